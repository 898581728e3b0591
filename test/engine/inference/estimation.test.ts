import { describe, expect, it } from "vitest";
import {
  information,
  lawAt,
  logLikelihood,
  maximumLikelihood,
  smoothedPercentile,
} from "../../../src/engine/inference/estimation.js";
import { KERNELS } from "../../../src/engine/inference/kernel-density.js";
import { integrate, positiveMaximiser } from "../../../src/engine/numerics/calculus.js";

it("puts the smoothed percentiles of four values at 20%, 40%, 60% and 80%, in any order", () => {
  const percentiles = [0.2, 0.5, 0.8].map((p) => smoothedPercentile([40, 10, 80, 20], p));
  expect(percentiles).toEqual([10, 30, 80]);
});

describe.each([
  { family: "exponential" },
  { family: "inverse-exponential" },
  { family: "power" },
  { family: "gamma", alpha: 3 },
  { family: "weibull", tau: 2 },
  { family: "pareto", theta: 2 },
  { family: "single-pareto", theta: 1 },
  { family: "lognormal", sigma: 0.8 },
])("$family", (model) => {
  const sample = model.family === "power" ? [0.3, 0.6, 0.9] : [1.5, 2, 6];
  const curve = (value) => logLikelihood(lawAt(model, value), sample);
  const estimate = maximumLikelihood(model, sample);

  it("has its estimate where the likelihood is greatest", () => {
    expect(estimate).toBeCloseTo(positiveMaximiser(curve), 7);
  });

  it("has the information that the likelihood's curvature shows at the estimate", () => {
    const h = 1e-4;
    const curvature = (2 * curve(estimate) - curve(estimate + h) - curve(estimate - h)) / h ** 2;
    expect(sample.length * information(model, estimate)).toBeCloseTo(curvature, 4);
  });
});

it.each(Object.entries(KERNELS))(
  "gives the %s kernel the variance of its density",
  (name, { density, variance }) => {
    const ends = name === "gaussian" ? [-9, 0, 9] : [-1, 0, 1];
    expect(integrate((u) => u * u * density(u), ends)).toBeCloseTo(variance, 9);
  },
);
