// The values come from test/reference/poisson.R.
import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences } from "../support/references.js";

const counts = { rate: 0.8, s: 2, t: 5, event: { relation: "at most", count: 2 }, early: 1, total: 4 };
const ramp = {
  pieces: [
    { start: 0, intercept: 0, slope: 0.2 },
    { start: 3, intercept: 0.6 },
  ],
  from: 2,
  to: 5,
  event: { relation: "at least", count: 2 },
  level: 0.75,
  early: 1,
  total: 4,
};
const arrivals = { rate: 0.5, rank: 3, t: 10, total: 5, s: 4, seen: 1 };
const types = {
  rate: 3,
  shares: [0.2, 0.3, 0.5],
  t: 2,
  event: { relation: "exactly", count: 2 },
  seen: 4,
  wins: 3,
  losses: 2,
  delay: 4,
};
const fleet = {
  groups: [
    { size: 2, rate: 0.5 },
    { size: 3, rate: 0.1 },
  ],
  event: { relation: "at least", count: 2 },
  own: 2,
  total: 4,
  years: 3,
  seen: 2,
};
const claims = {
  rate: 20,
  size: { family: "uniform", a: 0, b: 120 },
  threshold: 1500,
  loading: 0.1,
  level: 0.95,
};

describeReferences({
  "poisson-counts": [
    ["probability", counts, "0.569709"],
    ["joint", counts, "0.0675188"],
    ["given-total", counts, "0.345600"],
    ["product-moment", counts, "8.00000"],
  ],
  "nonhomogeneous-poisson": [
    ["mean", ramp, "1.70000"],
    ["count", ramp, "0.506754"],
    ["first-arrival", ramp, "0.547864"],
    ["first-percentile", ramp, "3.81049"],
    ["given-total", ramp, "0.404194"],
  ],
  "poisson-waiting-times": [
    ["mean-given-count", { ...arrivals, rank: 5 }, "8.33333"],
    ["mean-time", arrivals, "8.00000"],
    ["wait", arrivals, "0.124652"],
    ["probability-given-count", arrivals, "0.317440"],
  ],
  "poisson-thinning": [
    ["type-count", types, "0.216860"],
    ["total-given-type", types, "8.20000"],
    ["race", types, "0.179200"],
    ["every-type", types, "2.21825"],
    ["still-open", types, "2.36082"],
  ],
  "poisson-superposition": [
    ["total", fleet, "0.373177"],
    ["source", fleet, "0.189069"],
    ["mixed-probability", fleet, "0.120411"],
    ["mixed-variance", fleet, "1.12560"],
    ["updated-mean", fleet, "0.433554"],
  ],
  "compound-poisson": [
    ["mean", claims, "1200.00"],
    ["variance", claims, "96000.0"],
    ["normal-approximation", claims, "0.166461"],
    ["horizon", claims, "18.0370"],
  ],
});

it("keys the horizon that a percentile read to two decimals leads to", () => {
  const items = sample("compound-poisson", { seed: "table", ask: "horizon", count: 200 });
  for (const { params, value, key, choices } of items) {
    const z = { 0.9: 1.281552, 0.95: 1.644854, 0.975: 1.959964, 0.99: 2.326348 }[params.level];
    const byTable = value * (Number(z.toFixed(2)) / z) ** 2;
    expect(choices.find(({ max }) => max === null || byTable < max).label).toBe(key);
  }
});
