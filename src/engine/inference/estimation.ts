// Point estimates from a sample, and the information that a sample holds.

import { distributionOf, type LossLaw } from "../distributions/loss-distributions.js";
import { at, sum } from "../numerics/arithmetic.js";

/** Σxᵏ/n, with the divisor n. */
export function sampleMoment(sample: readonly number[], k: number): number {
  return sum(sample.map((x) => x ** k)) / sample.length;
}

/** The value at rank (n + 1)p of the sorted sample, interpolated linearly. That rank must be from 1 to n. */
export function smoothedPercentile(sample: readonly number[], p: number): number {
  const sorted = sample.toSorted((a, b) => a - b);
  const rank = (sorted.length + 1) * p;
  const below = Math.max(1, Math.min(Math.floor(rank), sorted.length - 1));
  return at(sorted, below - 1) + (rank - below) * (at(sorted, below) - at(sorted, below - 1));
}

/** A loss law with one parameter left out: α for the Paretos and `power`, μ for the lognormal, and otherwise θ. */
export type Model =
  | { readonly family: "exponential" }
  | { readonly family: "inverse-exponential" }
  | { readonly family: "power" }
  | { readonly family: "gamma"; readonly alpha: number }
  | { readonly family: "weibull"; readonly tau: number }
  | { readonly family: "pareto"; readonly theta: number }
  | { readonly family: "single-pareto"; readonly theta: number }
  | { readonly family: "lognormal"; readonly sigma: number };

/** The law that the model becomes when its parameter has this value. */
export function lawAt(model: Model, value: number): LossLaw {
  switch (model.family) {
    case "power":
    case "pareto":
    case "single-pareto":
      return { ...model, alpha: value };
    case "lognormal":
      return { ...model, mu: value };
    default:
      return { ...model, theta: value };
  }
}

/** One observation's term in the model's sufficient statistic. */
export function statisticTerm(model: Model, x: number): number {
  switch (model.family) {
    case "exponential":
    case "gamma":
      return x;
    case "weibull":
      return x ** model.tau;
    case "inverse-exponential":
      return 1 / x;
    case "pareto":
      return Math.log1p(x / model.theta);
    case "single-pareto":
      return Math.log(x / model.theta);
    case "power":
      return -Math.log(x);
    case "lognormal":
      return Math.log(x);
  }
}

/** The maximum likelihood estimate, from the sufficient statistic divided by the number of exact observations. */
export function estimateFrom(model: Model, average: number): number {
  switch (model.family) {
    case "exponential":
    case "lognormal":
      return average;
    case "gamma":
      return average / model.alpha;
    case "weibull":
      return average ** (1 / model.tau);
    default:
      return 1 / average;
  }
}

export function sufficientStatistic(model: Model, sample: readonly number[]): number {
  return sum(sample.map((x) => statisticTerm(model, x)));
}

export function maximumLikelihood(model: Model, sample: readonly number[]): number {
  return estimateFrom(model, sufficientStatistic(model, sample) / sample.length);
}

/** Σ ln f(x) over a complete sample. */
export function logLikelihood(law: LossLaw, sample: readonly number[]): number {
  return sum(sample.map(distributionOf(law).logDensity));
}

/** Fisher's information about the parameter in one observation. */
export function information(model: Model, value: number): number {
  switch (model.family) {
    case "gamma":
      return model.alpha / value ** 2;
    case "weibull":
      return (model.tau / value) ** 2;
    case "lognormal":
      return 1 / model.sigma ** 2;
    default:
      return 1 / value ** 2;
  }
}
