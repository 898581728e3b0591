// The values come from test/reference/estimation.R.
import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences, verdicts } from "../support/references.js";

const data = [120, 260, 410, 700, 3300];
const largest = { scenario: "multiple", statistic: "uniform-maximum", n: 5, factor: 1.5, theta: 20 };
const pair = { scenario: "pair", first: 10, second: 30, covariance: 4, weight: 0.6 };
const moments = { scenario: "two-parameters", data, threshold: 1000 };
const sorted = { data: [90, 150, 360, 550, 710, 920, 1580, 2260, 2900, 4100], percent: 35, lower: 20 };
const weibull = { family: "weibull", tau: 2 };
const pareto = { family: "pareto", theta: 1000 };
const fit = { scenario: "one-parameter", model: weibull, data, threshold: 1000 };
const claims = [
  { deductible: 100, cap: 900, paid: 300 },
  { deductible: 250, cap: 2000, paid: 650 },
  { deductible: 100, cap: 900, paid: 900 },
];
const estimated = { model: weibull, n: 40, estimate: 8, threshold: 10 };
const smoothing = { data: [31, 34, 38, 45], kernel: "triangular", bandwidth: 5, x: 35 };
const ordered = {
  scenario: "known-law",
  law: { family: "exponential", theta: 1000 },
  n: 5,
  rank: 3,
  high: 2000,
  x: 800,
};

describeReferences({
  "estimator-quality": [
    ["bias", largest, "5.00000"],
    ["variance", largest, "17.8571"],
    ["mean-squared-error", largest, "42.8571"],
    ["efficiency", pair, "0.968992"],
    ["best-weight", pair, "0.812500"],
  ],
  "method-of-moments": [
    ["one-parameter", { scenario: "one-parameter", model: pareto, data }, "2.04384"],
    ["gamma", moments, "1470.00"],
    ["lognormal", moments, "601.761"],
    ["pareto", moments, "0.319054"],
    ["negative-binomial", { scenario: "counts", frequencies: [60, 22, 10, 8] }, "1.78232"],
  ],
  "percentile-matching": [
    ["smoothed", sorted, "521.500"],
    ["one-parameter", sorted, "1210.59"],
    ["weibull", sorted, "0.740057"],
    ["lognormal", { ...sorted, data: sorted.data.map((x) => x + 200) }, "2226.74"],
  ],
  "maximum-likelihood": [
    [
      "poisson-probability",
      { scenario: "counts", counts: [3, 6, 4, 5], event: { relation: "at most", count: 2 } },
      "0.173578",
    ],
    ["estimate", fit, "1525.13"],
    ["invariance", fit, "0.650562"],
    [
      "two-samples",
      { scenario: "two-samples", first: data, second: [900, 1500, 5200], factor: 3 },
      "915.417",
    ],
    ["lognormal-mean", { scenario: "lognormal", data }, "917.035"],
  ],
  "mle-incomplete-data": [
    [
      "censored",
      { scenario: "censored", model: { family: "exponential" }, data, limit: 4000, censored: 2 },
      "2558.00",
    ],
    ["truncated", { scenario: "truncated", model: weibull, data, deductible: 100 }, "1521.85"],
    ["grouped", { scenario: "grouped", family: "exponential", unit: 500, counts: [40, 15, 9] }, "509.773"],
    ["payments", { scenario: "payments", model: pareto, claims }, "1.59019"],
  ],
  "mle-variance": [
    ["information", estimated, "2.50000"],
    ["cramer-rao", estimated, "0.400000"],
    ["interval", estimated, "9.23959"],
    ["delta-method", estimated, "0.0517851"],
  ],
  "sufficient-statistics": [
    ["uniform-endpoint", { scenario: "uniform", data }, "3960.00"],
    ["exponential-variance", { scenario: "exponential", data: [5, 12, 9, 2] }, "39.2000"],
    ["exponential-tail", { scenario: "exponential", data: [5, 12, 9, 2], threshold: 6 }, "0.485058"],
    ["rao-blackwell", { scenario: "poisson", n: 4, total: 10, count: 1 }, "0.187712"],
  ],
  "kernel-density": [
    ["density", smoothing, "0.0700000"],
    ["density", { ...smoothing, kernel: "gaussian" }, "0.0533975"],
    ["distribution", { ...smoothing, kernel: "uniform" }, "0.425000"],
    ["variance", smoothing, "31.6667"],
  ],
  "order-statistics": [
    ["largest", ordered, "0.516676"],
    ["rank-probability", ordered, "0.594360"],
    ["rank-mean", ordered, "783.333"],
    ["range", ordered, "2083.33"],
    ["coverage", { scenario: "unknown-law", n: 8, low: 2, high: 7, percent: 50 }, "0.929688"],
  ],
});

it("takes the smallest value as sufficient when the parameter is where the density starts", () => {
  const { right } = verdicts("sufficient-statistics", "statistic", {
    scenario: "factorisation",
    density: "minimum",
  });
  expect(right).toEqual(["\\(\\min X_i\\)"]);
});

it("refuses a density at the very edge of a uniform kernel, where conventions differ", () => {
  const params = { ...smoothing, kernel: "uniform", x: 36 };
  expect(() => sample("kernel-density", { seed: "1", ask: "density", params })).toThrow("edge of a kernel");
});

it.each([
  ["mle-variance", "interval"],
  ["percentile-matching", "lognormal"],
])("keys the range that the normal table leads to in %s", (id, ask) => {
  for (const { byHand, key, choices } of sample(id, { seed: "table", ask, count: 200 }))
    expect(choices.find(({ max }) => max === null || byHand < max).label).toBe(key);
});

it("works the bound for a large scale without the tiny information in one observation", () => {
  const params = { model: { family: "exponential" }, n: 65, estimate: 24.5 };
  const [{ byHand, steps }] = sample("mle-variance", { seed: "1", ask: "cramer-rao", params });
  expect(byHand).toBe(9.2346);
  expect(steps.filter(({ value }) => value !== undefined)).toHaveLength(1);
});

it.each(["information", "cramer-rao"])(
  "accepts four decimals of any intermediate in mle-variance/%s",
  (ask) => {
    const four = (x) => Number(x.toFixed(4));
    const items = sample("mle-variance", { seed: "decimals", ask, type: "numeric", count: 200 });
    for (const { params, value, key, tolerance } of items) {
      const total = ask === "information" ? value : 1 / value;
      const routes = [four(total), 1 / four(1 / total), params.n * four(total / params.n)];
      for (const route of routes)
        expect(Math.abs((ask === "information" ? route : 1 / route) - key)).toBeLessThanOrEqual(tolerance);
    }
  },
);
