import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences, verdicts } from "../support/references.js";

/** "123 24" is [[1, 2, 3], [2, 4]]. */
const sets = (text) => text.split(" ").map((set) => [...set].map(Number));
const S = (...series) => ({ series });
const P = (...parallel) => ({ parallel });
const each = (reliability) => ({ default: { reliability } });
const inTurn = (...p) => Object.fromEntries(p.map((reliability, i) => [i + 1, { reliability }]));

const small = { system: S(P(1, 2), P(S(3, 4), 5)), components: each(0.8) };
const timed = {
  ...small,
  t: 100,
  components: {
    1: { exponential: { mean: 500 } },
    2: { exponential: { rate: 0.001 } },
    3: { uniform: { max: 400 } },
    4: { weibull: { shape: 2, scale: 200 } },
    5: { pareto: { shape: 2, scale: 400 } },
  },
};
const [equal, unequal] = [
  { k: 3, n: 5, p: 0.9 },
  { k: 2, n: 3, p: [0.6, 0.7, 0.8] },
];
const byCuts = { system: { cuts: sets("4 13 23 56") }, components: each(0.95) };
const byPaths = { system: { paths: sets("124 134") }, components: inTurn(0.75, 0.75, 0.875, 0.875) };
const three = { system: { paths: sets("123 124 2345") }, components: inTurn(0.1, 0.9, 0.9, 0.9, 0.1) };
const bridge = { system: { bridge: [1, 2, 3, 4, 5] }, components: each(0.7) };
const stock = {
  parts: [
    { reliability: 0.6, stock: 4, cost: 26 },
    { reliability: 0.3, stock: 20, cost: 11 },
  ],
  target: 0.995,
};
const pair = { system: S(1, 2), components: each(0.9) };
const designs = {
  designs: [S(P(1, 2), P(3, 4)), S(1, P(2, 3, 4)), P(S(1, 2), S(3, 4))],
  components: each(0.9),
};
const nine = { system: S(P(1, S(2, 3, 4), S(5, 6)), P(7, S(8, 9))), components: each(0.75), to: 0.95 };

describeReferences({
  "series-parallel-reliability": [
    ["works", small, "0.89088"],
    ["works", { ...small, system: S(1, P(S(2, 3), S(4, 5)), 6, P(7, 8)) }, "0.5348"],
    ["works", { ...small, components: each(1) }, "1.000000"],
    ["fails", small, "0.10912"],
    ["survival", timed, "0.835609"],
    ["given-failed", { ...small, component: 5 }, "0.614400"],
    ["failed-posterior", { ...small, component: 5 }, "0.706745"],
    ["required", { ...small, component: 5, target: 0.93 }, "0.913194"],
  ],
  "k-out-of-n-reliability": [
    ["reliability", equal, "0.99144"],
    ["reliability", unequal, "0.788"],
    ["reliability", { k: 50, n: 99, p: 0.5 }, "0.500000"],
    ["unequal", unequal, "0.788000"],
    ["failure", equal, "0.00856"],
    ["given-failed", equal, "0.947700"],
    ["given-failed", unequal, "0.560000"],
    ["no-spare", equal, "0.073529"],
    ["no-spare", unequal, "0.573604"],
    ["part-posterior", equal, "0.095588"],
    ["part-posterior", unequal, "0.284264"],
  ],
  "reliability-from-sets": [
    ["from-cuts", byCuts, "0.943005"],
    ["failure", byPaths, "0.3643"],
    ["from-paths", byPaths, "0.635742"],
    ["from-paths", bridge, "0.80164"],
    ["two-sets", byCuts, "0.004875"],
    ["set-posterior", byCuts, "0.877275"],
    ["set-posterior", byPaths, "0.774194"],
  ],
  "pivotal-decomposition": [
    ["pivot-works", { ...three, pivot: 1 }, "0.891000"],
    ["pivot-failed", { ...three, pivot: 1 }, "0.072900"],
    ["reliability", { ...three, pivot: 1 }, "0.154710"],
    ["reliability", three, "0.154710"],
    ["reliability", { ...bridge, pivot: 3 }, "0.80164"],
    ["reliability", { ...byCuts, pivot: 4 }, "0.943005"],
    ["pivot-posterior", { ...three, pivot: 1 }, "0.987105"],
  ],
  "redundancy-sizing": [
    ["fewest", stock, "9"],
    ["fewest", { ...stock, parts: stock.parts.toReversed() }, "9"],
    // The four better units give exactly 0.9744.
    ["fewest", { ...stock, target: 0.9744 }, "4"],
    ["fewest", { ...stock, target: 0.9745 }, "5"],
    ["one-type", stock, "15"],
    ["one-type", { parts: [{ reliability: 0.9 }], target: 0.999 }, "3"],
    // Three of type A and eight of type B cost 166, two and ten 162, and four and five 159.
    ["least-cost", stock, "159"],
    ["voting", { ...stock, k: 2 }, "9"],
    ["unit-reliability", { target: 0.995, n: 4 }, "0.734085"],
  ],
  "rank-systems": [
    ["system-redundancy", pair, "0.9639"],
    ["component-redundancy", pair, "0.9801"],
    ["advantage", pair, "0.016200"],
    ["copies-to-match", { system: S(1, 2, 3, 4), components: each(0.6) }, "5"],
  ],
  "best-upgrade": [
    ["new-reliability", nine, "0.9163"],
    ["gain", nine, "0.081967"],
    ["named-gain", { ...nine, component: 8 }, "0.035129"],
  ],
  "component-importance": [
    ["birnbaum", { ...three, component: 2 }, "0.1719"],
    ["birnbaum", { ...three, component: 5 }, "0.6561"],
    ...["0.3125", "0.4375", "0.1875", "0.1875", "0.0625"].map((value, i) => [
      "structural",
      { system: three.system, component: i + 1 },
      value,
    ]),
    ["critical-count", { ...three, component: 2 }, "7"],
    ["criticality", { ...three, component: 1 }, "0.871050"],
  ],
});

it.each([
  ["pivotal-decomposition", "polynomial", { system: three.system }, [String.raw`\(2p^{3} - p^{5}\)`]],
  ["pivotal-decomposition", "polynomial", byCuts, [String.raw`\(2p^{3} + p^{4} - 3p^{5} + p^{6}\)`]],
  ["rank-systems", "order", designs, [String.raw`\(R_{\text{II}} < R_{\text{III}} < R_{\text{I}}\)`]],
  ["best-upgrade", "which", nine, ["Component 7"]],
  ["best-upgrade", "spare", nine, ["Component 7"]],
  ["component-importance", "ranking", { ...three, rank: [1, 2, 5] }, [String.raw`\(I_{2} < I_{5} < I_{1}\)`]],
  [
    "component-importance",
    "critical-sets",
    { ...three, component: 1 },
    ["{1, 2, 3, 4}", "{1, 2, 3, 5}", "{1, 2, 3}", "{1, 2, 4, 5}", "{1, 2, 4}"],
  ],
])("%s, %s keys exactly the right choices", (id, ask, params, expected) => {
  const { right, wrong } = verdicts(id, ask, params);
  expect(right).toEqual(expected);
  expect(wrong.filter((text) => right.includes(text))).toEqual([]);
});

it.each([
  ["series-parallel-reliability", undefined, bridge, "only series and parallel groups"],
  ["series-parallel-reliability", undefined, { system: small.system }, "no reliability or lifetime"],
  ["series-parallel-reliability", undefined, { ...timed, t: undefined }, 'Add "t"'],
  [
    "series-parallel-reliability",
    undefined,
    { ...small, components: { ...each(0.8), 9: { reliability: 0.5 } } },
    'no component "9"',
  ],
  ["series-parallel-reliability", "fails", { ...small, components: each(1) }, "0 to six decimals"],
  ["series-parallel-reliability", "survival", small, "No component has a lifetime"],
  ["series-parallel-reliability", "given-failed", small, 'Add "component"'],
  [
    "series-parallel-reliability",
    "required",
    { ...small, component: 5, target: 0.99 },
    "between 0.6144 and 0.96",
  ],
  ["k-out-of-n-reliability", undefined, { ...equal, k: 6 }, '"k" cannot be more than "n"'],
  ["k-out-of-n-reliability", undefined, { ...unequal, n: 4 }, "lists 3 reliabilities"],
  ["k-out-of-n-reliability", undefined, { ...equal, p: 90 }, "must be a probability"],
  ["k-out-of-n-reliability", "unequal", equal, 'Give "p" as a list'],
  ["k-out-of-n-reliability", "no-spare", { ...equal, k: 5 }, "never a part to spare"],
  ["reliability-from-sets", "from-paths", byCuts, "starts from path sets"],
  [
    "reliability-from-sets",
    "two-sets",
    { ...byCuts, system: { cuts: sets("12 34") } },
    "No two of the sets share",
  ],
  ["pivotal-decomposition", "pivot-works", { system: three.system }, "has no reliability"],
  ["pivotal-decomposition", "pivot-failed", { ...three, pivot: 2 }, "0 to six decimals"],
  ["redundancy-sizing", "fewest", { ...stock, target: 0.99999 }, "does not reach the target"],
  ["redundancy-sizing", "one-type", { parts: [{ reliability: 0.01 }], target: 0.99 }, "more than 60 units"],
  ["redundancy-sizing", "least-cost", { parts: [{ reliability: 0.5 }], target: 0.99 }, 'each with a "cost"'],
  ["redundancy-sizing", "voting", stock, 'Add "k"'],
  ["rank-systems", undefined, { ...pair, ...designs }, "Give either"],
  ["rank-systems", "order", { ...designs, designs: [S(1, 2), S(2, 1), P(1, 2)] }, "too near to be ranked"],
  ["rank-systems", "advantage", { ...pair, system: P(1, 2) }, "0 to six decimals"],
  ["rank-systems", "copies-to-match", { ...pair, system: P(1, 2) }, "ties with the other plan"],
  ["best-upgrade", "which", { ...nine, system: S(1, 2, P(3, 4, 5)) }, "too near to be told apart"],
  ["best-upgrade", "which", { ...nine, system: S(1, P(2, 3)) }, "offers five components"],
  ["best-upgrade", "gain", { ...nine, to: 0.5 }, "worse than some component"],
  ["component-importance", "ranking", { ...three, rank: [1, 3, 4] }, "too near to be ranked"],
  ["component-importance", undefined, { ...three, rank: [1, 1, 2] }, "names a component twice"],
  ["component-importance", "structural", { system: { paths: sets("12 123") }, component: 3 }, "irrelevant"],
])("%s refuses impossible parameters (%#)", (id, ask, params, message) => {
  expect(() => sample(id, { ask, params })).toThrow(message);
});
