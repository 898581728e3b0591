// Verifiers. They fit two likelihoods and integrate a density: no mean of logarithms, and no table.
import { gamma, integrate, positiveMaximiser, sum } from "examsmith/authoring";
import { runningTime } from "../common/failure-times.js";
import type { Sample } from "./statistic.js";

export function exposures({ n, failures }: Sample): number[] {
  return failures.map((time, i) => runningTime(n, failures, failures[i - 1] ?? 0, time));
}

/** The greatest log-likelihood of one failure in each of these exposures, at one rate. */
function bestFit(spans: readonly number[]): number {
  const logLikelihood = (rate: number): number => sum(spans.map((span) => Math.log(rate) - rate * span));
  return logLikelihood(positiveMaximiser(logLikelihood));
}

/** One rate against a rate for each wait, with Bartlett's factor for groups of 2 degrees of freedom. */
export function likelihoodRatio(sample: Sample): number {
  const spans = exposures(sample);
  const groups = spans.length;
  const deviance = 2 * (sum(spans.map((span) => bestFit([span]))) - bestFit(spans));
  return deviance / (1 + (groups / 2 - 1 / (2 * groups)) / (3 * (groups - 1)));
}

/** Integrates the density of the statistic's square root, which has no pole at 0. */
export function pValueByArea(sample: Sample): number {
  const [root, degrees] = [Math.sqrt(likelihoodRatio(sample)), sample.failures.length - 1];
  const density = (u: number): number =>
    (2 * u ** (degrees - 1) * Math.exp((-u * u) / 2)) / (2 ** (degrees / 2) * gamma(degrees / 2));
  return 2 * Math.min(integrate(density, [0, root]), integrate(density, [root, root + 4, root + 25]));
}
