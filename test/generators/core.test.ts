import { expect, it } from "vitest";
import { range } from "../../src/engine/numerics/arithmetic.js";
import { sample } from "../../src/index.js";
import { describeReferences } from "../support/references.js";

const small = { system: { series: [{ parallel: [1, 2] }, { parallel: [{ series: [3, 4] }, 5] }] } };
const blocks = { A: { k: 3, of: range(1, 50) }, B: { k: 48, of: range(51, 100) } };
const complete = {
  links: Object.fromEntries(["ab", "ac", "ad", "bc", "bd", "cd"].map((link) => [link, [...link]])),
};
const test = { n: 10, failures: [0.46, 0.54, 3.09], stop: "last-failure" };
const equal = { p: [0.7, 0.7, 0.7, 0.7, 0.7] };

// Values are strings, to be matched to the digits shown.
const REFERENCES = {
  "minimal-path-count": [
    ["paths", small, "4"],
    ["cuts", small, "3"],
    ["paths", { system: { parallel: ["A", "B"] }, blocks }, "20825"],
    ["paths", { system: { series: ["A", "B"] }, blocks }, "24010000"],
    ["cuts", { system: { bridge: [1, 2, 3, 4, 5] } }, "4"],
    [
      "cuts",
      {
        system: {
          paths: [
            [1, 2, 4],
            [1, 3, 5],
            [5, 6],
          ],
        },
      },
      "6",
    ],
    [
      "paths",
      {
        system: {
          cuts: [
            [1, 2, 3],
            [2, 3, 4],
            [3, 5],
          ],
        },
      },
      "3",
    ],
    ["paths", { system: { network: complete } }, "16"],
    ["cuts", { system: { network: complete } }, "7"],
    ["paths", { system: "alone" }, "1"],
  ],
  "bridge-reliability": [
    ["reliability", equal, "0.80164"],
    ["reliability", { p: [0.85, 0.9, 0.925, 0.8, 0.95] }, "0.9735"],
    ["given-link-works", equal, "0.8281"],
    ["given-link-failed", equal, "0.7399"],
    ["block-link", equal, "0.820162"],
    ["link-posterior", equal, "0.723105"],
    ["reliability", { p: [0.99, 0.99, 0.99, 0.99, 0.99] }, "0.999798"],
    ["reliability", { p: [1, 1, 1, 1, 1] }, "1.000000"],
    ["reliability", { p: [0, 0, 1, 1, 1] }, "0.000000"],
  ],
  "k-out-of-n-lifetime": [
    ["mean", { k: 4, n: 5, lifetime: { exponential: { mean: 2 } } }, "0.900000"],
    ["mean", { k: 2, n: 4, lifetime: { exponential: { rate: 1 } } }, "1.083333"],
    ["mean", { k: 4, n: 4, lifetime: { uniform: { max: 100 } } }, "20.00000"],
    ["mean", { k: 2, n: 3, lifetime: { pareto: { shape: 3, scale: 100 } } }, "35.00000"],
    ["mean", { k: 3, n: 3, lifetime: { weibull: { shape: 2, scale: 1 } } }, "0.511663"],
    ["variance", { k: 4, n: 5, lifetime: { exponential: { mean: 2 } } }, "0.410000"],
    ["survival", { k: 3, n: 5, lifetime: { uniform: { max: 100 } }, t: 10 }, "0.99144"],
    ["survival", { k: 5, n: 12, lifetime: { weibull: { shape: 2, scale: 1000 } }, t: 500 }, "0.9988"],
    ["survival", { k: 2, n: 3, lifetime: { exponential: { mean: 1 } }, t: 0 }, "1.0000"],
  ],
  "censored-exponential-test": [
    ["total-time", test, "25.72"],
    ["rate", test, "0.116641"],
    ["mean", test, "8.573333"],
    ["median", test, "5.942582"],
    ["reliability", { ...test, t: 5.942582 }, "0.500000"],
    ["rate-lower", test, "0.0240541"],
    ["rate-upper", test, "0.2808977"],
    ["duration", test, "2.881593"],
    ["duration-lower", test, "1.19656"],
    ["duration-upper", test, "13.97312"],
    ["mean", { ...test, failures: [3.09, 0.46, 0.54] }, "8.573333"],
    ["mean", { ...test, stop: 4 }, "10.69667"],
    ["rate", { ...test, stop: 4, replacement: true }, "0.075000"],
    ["mean", { n: 1, failures: [2, 7], stop: 9, replacement: true }, "4.5"],
    ["reliability", { ...test, t: 0 }, "1.0000"],
    ["duration", { ...test, replacement: true }, "3.090000"],
  ],
};

describeReferences(REFERENCES);

it.each([
  ["bridge-reliability", undefined, { p: [0.9, 0.9] }, '"p" must have at least 5 entries'],
  [
    "bridge-reliability",
    undefined,
    { p: [90, 0.9, 0.9, 0.9, 0.9] },
    'Entry 1 of "p" must be at most 1, but is 90',
  ],
  [
    "k-out-of-n-lifetime",
    undefined,
    { k: 5, n: 3, lifetime: { uniform: { max: 1 } } },
    '"k" cannot be more than "n"',
  ],
  [
    "k-out-of-n-lifetime",
    "mean",
    { k: 1, n: 3, lifetime: { pareto: { shape: 1, scale: 1 } } },
    "The mean is infinite",
  ],
  ["k-out-of-n-lifetime", "survival", { k: 1, n: 3, lifetime: { uniform: { max: 1 } } }, 'Add "t"'],
  ["censored-exponential-test", "rate-upper", { ...test, stop: 4 }, "for a Type II test"],
  ["censored-exponential-test", undefined, { ...test, stop: 3 }, "after the end of the test"],
  ["censored-exponential-test", undefined, { ...test, confidance: 0.9 }, 'Did you mean "confidence"?'],
])("%s refuses impossible parameters (%#)", (id, ask, params, message) => {
  expect(() => sample(id, { ask, params })).toThrow(message);
});

it("covers only the asks that fixed parameters allow", () => {
  const asks = sample("censored-exponential-test", { params: { ...test, stop: 4 } }).map(({ ask }) => ask);
  expect(asks).toEqual(["total-time", "rate", "mean", "median"]);
});

it("works a long binomial sum by its shorter tail, with no terms that print as 0", () => {
  const params = { k: 3, n: 40, lifetime: { exponential: { mean: 1 } }, t: 2 };
  const [{ solution }] = sample("k-out-of-n-lifetime", { ask: "survival", params });
  expect(solution).toContain("1 - (0.002983 + 0.01867 + 0.05696)");
});

it("does not hint at the product rule where components are shared", () => {
  const [{ hint }] = sample("minimal-path-count", { params: { system: { network: complete } } });
  expect(hint).toContain("List the sets");
});
