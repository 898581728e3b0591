// The values come from test/reference/markov.R.
import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences, verdicts } from "../support/references.js";

const matrix = [
  [0.5, 0.3, 0.2],
  [0.1, 0.6, 0.3],
  [0.4, 0.2, 0.4],
];
const leaky = [
  [0.5, 0.2, 0.3, 0],
  [0.1, 0.2, 0.2, 0.5],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];
const scale = {
  scenario: "discount",
  premiums: [1000, 900, 800, 700],
  claims: [0.7, 0.2, 0.1],
  drop: 1,
  level: 3,
};
const memory = { scenario: "memory", chances: [0.7, 0.5, 0.4, 0.2], start: 1, ahead: 2 };
const steps = { matrix, from: 1, to: 3, steps: 3, via: 2, initial: [0.2, 0.3, 0.5] };
const game = { p: 0.6, start: 5, goal: 10, won: 1, lost: 3, dip: 3 };
const longRun = { matrix, state: 2, costs: [50, 200, 900] };
const loan = { matrix: leaky, from: 2, costs: [100, 400] };
const family = { offspring: [0.25, 0.25, 0.3, 0.2], founders: 2, generation: 2 };
const roads = [
  { a: 1, b: 2, weight: 2 },
  { a: 1, b: 3, weight: 5 },
  { a: 2, b: 3, weight: 3 },
];

describeReferences({
  "transition-matrix": [
    ["premium", scale, "790.000"],
    ["two-step-memory", memory, "0.610000"],
    ["memory-long-run", memory, "0.400000"],
  ],
  "multi-step-probability": [
    ["n-step", steps, "0.291000"],
    ["from-distribution", steps, "0.300000"],
    ["first-passage", steps, "0.119200"],
    ["visit-by", steps, "0.545000"],
    ["looking-back", steps, "0.329897"],
  ],
  "gamblers-ruin": [
    ["goal", game, "0.883636"],
    ["after-some-rounds", game, "0.283878"],
    ["final-amount", game, "8.83636"],
    ["duration", game, "19.1818"],
    ["dip-and-recover", game, "0.293544"],
  ],
  "classify-states": [["ending", { scenario: "classes", matrix: leaky }, "0.736842"]],
  "stationary-distribution": [
    ["share", longRun, "0.385965"],
    ["cost", longRun, "361.404"],
    ["return-time", longRun, "2.59091"],
    ["change-rate", longRun, "0.491228"],
  ],
  "transient-time": [
    ["time-in-state", loan, "0.263158"],
    ["time-to-absorption", loan, "1.57895"],
    ["ever-visits", loan, "0.125000"],
    ["cost", loan, "552.632"],
    ["absorbed-in", loan, "0.342105"],
  ],
  "branching-process": [
    ["mean", family, "4.20500"],
    ["variance", family, "8.15299"],
    ["extinction", family, "0.182373"],
    ["extinct-in", family, "0.0493066"],
  ],
  "time-reversibility": [
    ["graph-walk", { scenario: "graph", links: roads, node: 3 }, "0.400000"],
    [
      "detailed-balance",
      {
        scenario: "neighbours",
        matrix: [
          [0.4, 0.6, 0],
          [0.1, 0.7, 0.2],
          [0, 0.5, 0.5],
        ],
        state: 3,
      },
      "0.255319",
    ],
    ["reversed", { scenario: "reversed", matrix, now: 1, before: 3 }, "0.377778"],
    [
      "missing-entry",
      { scenario: "missing-entry", first: matrix[0], second: matrix[1], stay: 0.4 },
      "0.109091",
    ],
  ],
});

it("puts a claim-free year one level up, and adds the claims that lead to one level", () => {
  expect(verdicts("transition-matrix", "row", { ...scale, level: 2 }).right).toEqual([
    "(0.3, 0.0, 0.7, 0.0)",
  ]);
});

it("keeps two states that can be left for good in one transient class", () => {
  const params = {
    scenario: "classes",
    matrix: [
      [0.5, 0, 0, 0.5, 0],
      [0, 0, 1, 0, 0],
      [0.3, 0.7, 0, 0, 0],
      [1, 0, 0, 0, 0],
      [0, 0, 0, 0, 1],
    ],
  };
  expect(verdicts("classify-states", "classes", params).right).toEqual(["{1, 4}, {2, 3}, {5}"]);
  expect(verdicts("classify-states", "transient", params).right).toEqual(["State 2", "State 3"]);
});

it("finds a period of 1 with cycles of 2 and 3, though no state can stay put", () => {
  const params = {
    scenario: "period",
    matrix: [
      [0, 1, 0],
      [0.5, 0, 0.5],
      [1, 0, 0],
    ],
  };
  expect(verdicts("classify-states", "period", params).right).toEqual(["1"]);
});

it("refuses an ask of another scenario, and names the one that it needs", () => {
  expect(() => sample("transition-matrix", { seed: "1", ask: "premium", params: memory })).toThrow(
    '"scenario": "discount"',
  );
});

it("refuses a matrix with a row that does not add up to 1", () => {
  const params = {
    matrix: [
      [0.5, 0.4],
      [0.2, 0.8],
    ],
  };
  expect(() => sample("stationary-distribution", { seed: "1", params })).toThrow("add up to 1");
});

const answerTo = (id, ask, params) => sample(id, { seed: "1", ask, params })[0].value;

it("gives a fair game the product of the distances to its ends as its duration", () => {
  expect(answerTo("gamblers-ruin", "duration", { p: 0.5, start: 3, goal: 10 })).toBe(21);
});

it("takes the smaller root as the chance of extinction when two offspring are the most", () => {
  expect(answerTo("branching-process", "extinction", { offspring: [0.25, 0.25, 0.5] })).toBe(0.5);
});

it("solves the balance equations of a periodic chain with four states by substitution", () => {
  const cycle = [
    [0, 1, 0, 0],
    [0.5, 0, 0.5, 0],
    [0, 0.5, 0, 0.5],
    [0, 0, 1, 0],
  ];
  expect(answerTo("stationary-distribution", "share", { matrix: cycle, state: 2 })).toBeCloseTo(1 / 3, 12);
});

// Each pattern of zeros takes the substitution down another branch.
it.each([
  [
    [
      [0.7, 0.3],
      [0.1, 0.9],
    ],
    1 / 4,
  ],
  [
    [
      [0.5, 0, 0.5],
      [0, 0.75, 0.25],
      [0.5, 0.5, 0],
    ],
    1 / 4,
  ],
  [
    [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
    1 / 3,
  ],
  [
    [
      [0.5, 0, 0.5],
      [1, 0, 0],
      [0, 1, 0],
    ],
    1 / 2,
  ],
  [
    [
      [0, 0.5, 0.5],
      [1, 0, 0],
      [1, 0, 0],
    ],
    1 / 2,
  ],
])("solves the balance equations of %j", (matrix, share) => {
  expect(answerTo("stationary-distribution", "share", { matrix, state: 1 })).toBeCloseTo(share, 12);
});
