import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences } from "../support/references.js";

const batch = { n: 10, q: 0.1, r: 2 };
const halving = { surviving: 0.5, t: 5, age: 2 };
const alarm = { prior: 0.01, detection: 0.99, falseAlarm: 0.01 };
const sixty = { n: 60, mean: 10, r: 10 };
const beam = { strength: { mean: 17.05, variance: 1.22 }, load: { mean: 10, sd: 3.1725 } };
const rod = { strength: { mean: 400, sd: 40 }, load: { mean: 300, sd: 30 }, target: 0.01 };
const lognormal = { x: { normal: { mean: 0, sd: 1 } }, c: 2, y: 2, level: 0.975 };
const falling = { x: { uniform: { min: 1, max: 3 } }, c: 8, power: -2, y: 2, level: 0.25 };
const surges = { rate: 1, mean: 100, sd: 15, threshold: 135, life: 100 };

describeReferences({
  "binomial-failures": [
    ["at-least", batch, "0.263901"],
    ["exactly", batch, "0.193710"],
    ["at-most", batch, "0.929809"],
    ["given-one", batch, "0.405178"],
    ["lots", batch, "0.388515"],
  ],
  "constant-failure-rate": [
    ["survival", halving, "0.031250"],
    ["rate", halving, "0.693147"],
    ["mean", halving, "1.442695"],
    ["memoryless", halving, "0.968750"],
    ["warranty", { surviving: 0.5, claims: 0.75 }, "2.000000"],
    ["found-failed", { surviving: 0.5, age: 1, t: 1 }, "0.333333"],
  ],
  "alarm-bayes": [
    ["one-alarm", alarm, "0.500000"],
    ["several-alarms", alarm, "0.990000"],
    ["several-alarms", { ...alarm, detectors: 3 }, "0.500000"],
    ["alarm", alarm, "0.019800"],
    ["no-alarm", alarm, "0.00010202"],
    ["false-alarm-needed", { ...alarm, target: 0.5 }, "0.010000"],
  ],
  "poisson-events": [
    ["none", { rate: 2 }, "0.1353"],
    ["periods-to-first", { rate: 2 }, "1.156518"],
    ["at-least", { rate: 2 }, "0.593994"],
    ["quiet-periods", { rate: Math.LN2 }, "0.375000"],
  ],
  "binomial-poisson-limit": [
    ["poisson", sixty, "0.125110"],
    ["binomial", sixty, "0.137013"],
    ["error", sixty, "-0.011903"],
    ["tail-ratio", { n: 2, mean: 1, r: 1 }, "1.056964"],
  ],
  "stress-strength": [
    ["failure", beam, "0.017923"],
    ["index", rod, "2.000000"],
    ["margin", rod, "116.3174"],
    ["strength-spread", rod, "30.786"],
  ],
  "transformed-variable": [
    ["distribution", lognormal, "0.500000"],
    ["density", lognormal, "0.199471"],
    ["hazard", lognormal, "0.398942"],
    ["quantile", lognormal, "14.198"],
    ["distribution", { ...falling, y: 1.28 }, "0.250000"],
    ["density", falling, "0.250000"],
    ["quantile", falling, "1.280000"],
    ["hazard", { x: { exponential: { rate: 3 } }, c: 1, y: 2 }, "1.500000"],
  ],
  "surge-failures": [
    ["mean", surges, "101.881"],
    ["reliability", surges, "0.990233"],
    ["harmful-rate", { rate: 4, mean: 100, threshold: 200 }, "0.541341"],
    ["threshold-needed", surges, "134.895"],
  ],
});

it("keys the range that a student reaches from the printed normal table", () => {
  for (const { stem, params, choices, key } of sample("stress-strength", {
    ask: "failure",
    seed: "table",
    count: 200,
  })) {
    const tails = stem.match(/^\| \d\.\d \|.*/gm).flatMap((row) => row.split("|").slice(2, -1).map(Number));
    const [strength, load] = [params.strength, params.load];
    const z =
      (strength.mean - load.mean) /
      Math.sqrt((strength.variance ?? strength.sd ** 2) + (load.variance ?? load.sd ** 2));
    const tenths = Math.round(100 * z) / 10;
    const below = Math.floor(tenths);
    const read = tails[below] + (tenths - below) * (tails[below + 1] - tails[below]);
    expect(choices.find(({ max }) => read < (max ?? 1)).label).toBe(key);
  }
});

it.each([
  ["binomial-failures", undefined, { ...batch, r: 11 }, '"r" cannot be more'],
  ["constant-failure-rate", "memoryless", { surviving: 0.5 }, 'needs an "age"'],
  ["alarm-bayes", undefined, { ...alarm, alarms: 3, detectors: 2 }, "cannot be more"],
  ["stress-strength", "strength-spread", { ...rod, target: 0.0001 }, "uses up the margin"],
  ["transformed-variable", "density", { ...falling, y: 9 }, 'needs a "y" between'],
  ["transformed-variable", undefined, { ...lognormal, power: 2 }, "never negative"],
  ["surge-failures", "mean", { ...surges, threshold: 300 }, "Move the threshold"],
])("%s refuses %s (%#)", (id, ask, params, message) => {
  expect(() => sample(id, { ask, params })).toThrow(message);
});
