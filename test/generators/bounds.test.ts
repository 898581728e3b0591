import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences, verdicts } from "../support/references.js";

const sets = (words) => words.split(" ").map((word) => [...word].map(Number));
const bridge = { paths: sets("14 25 135 234"), p: 0.3 };
const twoOfThree = { paths: sets("12 13 23"), p: 0.8 };
const common = { k: 2, n: 3, p: 0.8, alpha: 0.5 };
const pareto = { n: 4, lifetime: { pareto: { shape: 3, scale: 100 } } };
const means = (n) => new Array(n).fill(Math.sqrt(Math.PI) / 2);
// Its minimal cuts are {4}, {1, 3}, {2, 3} and {5, 6}.
const plant = { series: [4, { parallel: [3, { series: [1, 2] }] }, { parallel: [5, 6] }] };
const quantile = { time: 100, failed: 0.19, before: 50, after: 200, target: 0.9 };

describeReferences({
  "inclusion-exclusion-bounds": [
    ["paths-upper", bridge, "0.234000"],
    ["paths-lower", bridge, "0.191070"],
    ["cuts-lower", { cuts: sets("1 23 4 56"), p: 0.9 }, "0.780000"],
    ["cuts-upper", { cuts: sets("1 23 4 56"), p: 0.9 }, "0.794100"],
    ["error", bridge, "0.007290"],
  ],
  "associated-bounds": [
    ["min-max-lower", twoOfThree, "0.640000"],
    ["min-max-upper", twoOfThree, "0.960000"],
    ["product-lower", twoOfThree, "0.884736"],
    ["product-upper", { cuts: twoOfThree.paths, p: 0.8 }, "0.953344"],
    ["narrowest", { ...twoOfThree, p: 0.9 }, "0.019701"],
  ],
  "correlated-components": [
    ["correlation", common, "0.472136"],
    ["reliability", common, "0.866625"],
    ["lower-bound", common, "0.691882"],
    ["upper-bound", common, "0.976983"],
    ["given-failure", common, "0.377709"],
  ],
  "dependent-parallel-bound": [
    ["least-bound", pareto, "138.1102"],
    ["best-c", pareto, "58.7401"],
    ["given-c", { ...pareto, c: 100 }, "150.0000"],
    ["excess", { n: 3, lifetime: { uniform: { max: 120 } } }, "10.0000"],
    ["excess", { n: 2, lifetime: { exponential: { rate: 1 } } }, "0.193147"],
    ["excess", { ...pareto, n: 2 }, "8.9882"],
  ],
  "ihr-bounds": [
    ["survival", { system: plant, means: means(6), t: 0.5 }, "0.328006"],
    ["component", { system: plant, means: means(6), t: 0.5 }, "0.568821"],
    ["series-mean", { system: { series: [1, 2, 3] }, means: means(3) }, "0.295409"],
    ["parallel-mean", { system: { parallel: [1, 2] }, means: [15, 30] }, "35.0000"],
    ["mission", { system: { series: [1, 2] }, means: [15, 30], target: 0.9 }, "1.053605"],
  ],
  "ifra-bounds": [
    ["lower", quantile, "0.900000"],
    ["upper", quantile, "0.656100"],
    ["safe-time", quantile, "50.0000"],
    ["system-lower", quantile, "0.972000"],
    ["two-bounds", { ...quantile, failed: 0.51, k: 1, n: 2 }, "0.049826"],
    ["mean-lower", quantile, "90.1666"],
  ],
});

it.each([
  [0.8, "lower", "The product bound, by more than 0.06"],
  [0.1, "lower", "The min–max bound, by less than 0.02"],
  [0.8, "upper", "The product bound, by less than 0.02"],
])("finds the tighter bound on 2-out-of-3 at p = %d, on the %s side", (p, side, verdict) => {
  expect(verdicts("associated-bounds", "tighter", { ...twoOfThree, p, side }).right).toEqual([verdict]);
});

it("guarantees only floors before an IFRA law's known quantile, and only ceilings after it", () => {
  const claims = ({ right }) => right.map((text) => /S\((\d+)\) \\(..) ([\d.]+)/.exec(text).slice(1));
  const guaranteed = claims(verdicts("ifra-bounds", "guaranteed", quantile));
  expect(guaranteed.length).toBeGreaterThan(10);
  for (const [t, sign, level] of guaranteed)
    expect([sign, level < 0.81 ** (t / 100)]).toEqual(t < 100 ? ["ge", true] : ["le", false]);
});

it.each([
  ["inclusion-exclusion-bounds", "paths-upper", { ...bridge, p: 0.9 }, "says nothing about a probability"],
  ["inclusion-exclusion-bounds", "cuts-lower", bridge, 'needs "cuts"'],
  ["inclusion-exclusion-bounds", undefined, { paths: sets("12 123"), p: 0.5 }, "Give minimal sets"],
  ["associated-bounds", undefined, { ...twoOfThree, p: [0.5, 0.5] }, "one entry for each component"],
  ["dependent-parallel-bound", undefined, { n: 2, lifetime: { pareto: { shape: 1, scale: 1 } } }, "infinite"],
  ["ihr-bounds", "survival", { system: plant, means: means(6), t: 1 }, "below every mean"],
  [
    "ihr-bounds",
    undefined,
    { system: { bridge: [1, 2, 3, 4, 5] }, means: means(5) },
    "series and parallel groups",
  ],
  ["ihr-bounds", undefined, { system: { serie: [1, 2] }, means: means(2) }, "system notation"],
  ["ifra-bounds", undefined, { ...quantile, before: 150 }, '"before" must be less'],
])("%s refuses %s (%#)", (id, ask, params, message) => {
  expect(() => sample(id, { ask, params })).toThrow(message);
});
