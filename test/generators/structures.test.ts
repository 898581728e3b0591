import { describe, expect, it } from "vitest";
import { systemOf, works } from "../../src/authoring.js";
import { sample } from "../../src/index.js";
import { describeReferences, verdicts } from "../support/references.js";

/** "123 24" is [[1, 2, 3], [2, 4]]. */
const sets = (text) => text.split(" ").map((set) => [...set].map(Number));
const printed = (text) =>
  sets(text)
    .map((set) => `{${set.join(", ")}}`)
    .sort();
const paths = (text) => ({ system: { paths: sets(text) } });
const cuts = (text) => ({ system: { cuts: sets(text) } });
const graph = (text) => ({
  system: { network: { links: Object.fromEntries(text.split(" ").map((ends, i) => [i + 1, [...ends]])) } },
});
const each = (reliability) => ({ components: { default: { reliability } } });

const bridge = { system: { bridge: [1, 2, 3, 4, 5] } };
const small = { system: { series: [{ parallel: [1, 2] }, { parallel: [{ series: [3, 4] }, 5] }] } };
const complete = graph("AB AC AD BC BD CD");
const bowTie = graph("AB AC BC CD CE DE");

describeReferences({
  "dual-sets": [
    ["cut-count", paths("123 124 2345"), "5"],
    ["cut-count", paths("135 136 245 246"), "5"],
    ["cut-count", paths("124 135 56"), "6"],
    ["path-count", cuts("123 234 35"), "3"],
    ["cut-count", paths("12 123 12"), "2"],
  ],
  "random-graph": [
    ["path-count", complete, "16"],
    ["cut-count", complete, "7"],
    ["connected", { ...complete, ...each(0.5) }, "0.59375"],
    // Three failures split the network when they are the three links of one node: 4 of the 20 sets.
    ["given-failures", { ...complete, failures: 3 }, "0.800000"],
    // Two triangles, each of which needs two of its three links.
    ["path-count", bowTie, "9"],
    ["cut-count", bowTie, "6"],
    ["given-failures", bowTie, "0.600000"],
    ["connected", { ...bowTie, ...each(0.9) }, "0.944784"],
    ["connected", { ...graph("AB AB"), ...each(0.9) }, "0.990000"],
    ["connected", { ...complete, ...each(1) }, "1.000000"],
  ],
});

it.each([
  ["identify-minimal-sets", "cuts", bridge, printed("12 45 135 234")],
  ["identify-minimal-sets", "paths", bridge, printed("14 25 135 234")],
  ["identify-minimal-sets", "cuts-after-failure", { ...bridge, failed: [3] }, printed("12 15 24 45")],
  ["identify-minimal-sets", "single-cut", { system: { series: [bridge.system, 6] } }, ["Component 6"]],
  [
    "identify-minimal-sets",
    "last-straw",
    { system: { series: [bridge.system, { parallel: [6, 7] }] }, failed: [1] },
    ["Component 2"],
  ],
  // The cut set {2} is not offered, as a set of one is minimal at a glance.
  ["dual-sets", "cuts", paths("123 124 2345"), printed("13 14 15 34")],
  ["dual-sets", "dual-system", paths("123 124 2345"), printed("13 14 15 34")],
  ["dual-sets", "paths", cuts("123 234 35"), printed("25 145")],
  ["dual-sets", "stops-system", paths("14 25 135 234"), printed("12 45")],
  [
    "structure-function",
    "formula",
    small,
    [String.raw`\([1 - (1 - x_{1})(1 - x_{2})][1 - (1 - x_{3}x_{4})(1 - x_{5})]\)`],
  ],
  [
    "structure-function",
    "dual",
    { ...small, form: "min-max" },
    [String.raw`\(\max(\min(x_{1}, x_{2}), \min(\max(x_{3}, x_{4}), x_{5}))\)`],
  ],
  ["structure-function", "states", bridge, ["(0, 1, 0, 0, 1)", "(1, 0, 0, 1, 0)"]],
  ["structure-function", "irrelevant", paths("12 34 125"), ["Component 5"]],
  ["random-graph", "cuts", bowTie, printed("12 13 23 45 46 56")],
  ["random-graph", "paths", bowTie, printed("1245 1246 1256 1345 1346 1356 2345 2346 2356")],
])("%s, %s keys exactly the right choices", (id, ask, params, expected) => {
  const { right, wrong } = verdicts(id, ask, params);
  expect(right).toEqual(expected);
  expect(wrong.filter((text) => right.includes(text))).toEqual([]);
});

it("finds the cut set of one component among the cuts of given paths", () => {
  const [{ solution }] = sample("dual-sets", { ask: "cut-count", params: paths("123 124 2345") });
  expect(solution.replaceAll("\u00A0", " ")).toContain("{2}, {1, 3}, {1, 4}, {1, 5} and {3, 4}");
});

describe("structure-function", () => {
  /** The value of a formula, read from the text that a student sees. */
  function evaluate(text, x) {
    const source = text
      .slice(2, -2)
      .replace(/x_\{(\d)\}/g, (_, i) => `(${x(i)})`)
      .replace(/\\(min|max)/g, "Math.$1")
      .replaceAll("[", "(")
      .replaceAll("]", ")")
      .replaceAll(")(", ")*(");
    return new Function(`return ${source}`)();
  }
  const states = Array.from({ length: 64 }, (_, state) => (i) => (state >> (i - 1)) & 1);

  it.each(["formula", "dual"])("prints five different functions for %s, of which the key is right", (ask) => {
    for (const { params, choices, key } of sample("structure-function", {
      seed: "printed",
      ask,
      count: 40,
    })) {
      const { structure } = systemOf(params);
      const truth = states.map((x) =>
        Number(ask === "dual" ? !works(structure, (i) => !x(i)) : works(structure, (i) => !!x(i))),
      );
      const tables = choices.map(({ text }) => states.map((x) => evaluate(text, x)).join(""));
      expect(new Set(tables).size).toBe(5);
      expect(choices[tables.indexOf(truth.join(""))].label).toBe(key);
    }
  });

  it("offers diagrams for a formula, and shows none in the stem", () => {
    const params = { system: { parallel: [{ series: [1, 2] }, { series: [3, 4] }] }, given: "formula" };
    const { right } = verdicts("structure-function", "diagram", params);
    expect(right).toHaveLength(1);
    expect(right[0]).toMatch(/blocks A and B in parallel.*3 and 4 in series.*1 and 2 in series/);
    expect(sample("structure-function", { ask: "diagram", params })[0].stem).not.toContain("Figure");
  });
});

it.each([
  ["identify-minimal-sets", "single-cut", bridge, "No one failure stops this system"],
  ["identify-minimal-sets", "single-cut", paths("126 136 456"), "exactly one place"],
  ["identify-minimal-sets", "last-straw", bridge, 'Add "failed"'],
  ["identify-minimal-sets", "cuts-after-failure", { ...bridge, failed: [1, 2] }, "already stop the system"],
  ["identify-minimal-sets", undefined, { ...bridge, failed: [9] }, 'There is no component "9"'],
  ["identify-minimal-sets", undefined, { system: 1 }, "2 to 12 components"],
  ["identify-minimal-sets", undefined, { system: { seris: [1, 2] } }, 'Did you mean "series"?'],
  ["identify-minimal-sets", undefined, { system: { k: 2, of: [1, 2, 3, 4, 5, 6] } }, "hides their names"],
  ["dual-sets", "paths", paths("12 23"), "are given, so they cannot be asked for"],
  [
    "dual-sets",
    undefined,
    { system: { series: sets("123 456 78").map((parallel) => ({ parallel })) } },
    "too many",
  ],
  ["structure-function", "diagram", small, 'Add "given": "formula"'],
  ["structure-function", "formula", { ...small, given: "formula" }, "The formula is given"],
  ["structure-function", "irrelevant", small, "Every component of this system is relevant"],
  ["random-graph", undefined, bridge, "takes a network"],
  [
    "random-graph",
    undefined,
    { system: { network: { ...complete.system.network, terminals: ["A", "B"] } } },
    'Leave out "terminals"',
  ],
  ["random-graph", undefined, graph("AB BC CD DE EF FG"), "too large"],
  ["random-graph", "connected", complete, "has no reliability"],
  [
    "random-graph",
    "connected",
    { ...complete, components: { default: { reliability: 0.5 }, 1: { reliability: 0.6 } } },
    "one reliability",
  ],
  ["random-graph", "given-failures", { ...complete, failures: 4 }, "always split"],
])("%s refuses impossible parameters (%#)", (id, ask, params, message) => {
  expect(() => sample(id, { ask, params })).toThrow(message);
});
