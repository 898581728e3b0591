// Apart from special-functions.ts, so that only what needs these has to load them.
import binomialCdfOf from "@stdlib/stats-base-dists-binomial-cdf";
import binomialPmfOf from "@stdlib/stats-base-dists-binomial-pmf";
import fCdfOf from "@stdlib/stats-base-dists-f-cdf";
import fQuantileOf from "@stdlib/stats-base-dists-f-quantile";
import poissonCdfOf from "@stdlib/stats-base-dists-poisson-cdf";
import poissonPmfOf from "@stdlib/stats-base-dists-poisson-pmf";
import tCdfOf from "@stdlib/stats-base-dists-t-cdf";
import tQuantileOf from "@stdlib/stats-base-dists-t-quantile";
import { at, choose, range, sum } from "../numerics/arithmetic.js";
import { chiSquareCdf, chiSquareQuantile } from "./special-functions.js";
import { gammaTails, LARGE_SHAPE } from "./tails.js";

export const binomialPmf: (k: number, n: number, p: number) => number = binomialPmfOf;
export const binomialCdf: (k: number, n: number, p: number) => number = binomialCdfOf;
export const poissonPmf: (k: number, mean: number) => number = poissonPmfOf;
export const tCdf: (x: number, degrees: number) => number = tCdfOf;
export const tQuantile: (probability: number, degrees: number) => number = tQuantileOf;
export const fCdf: (x: number, above: number, below: number) => number = fCdfOf;
export const fQuantile: (probability: number, above: number, below: number) => number = fQuantileOf;

/** At most k events come by the time `mean` when event k + 1, whose time is gamma, comes later. */
export function poissonCdf(k: number, mean: number): number {
  const isLarge = k >= LARGE_SHAPE && mean > 0 && Number.isFinite(k + mean);
  return isLarge ? gammaTails(Math.floor(k) + 1, 1).above(mean) : poissonCdfOf(k, mean);
}

/** P(X ≤ x) for X gamma with mean shape × scale. 2X / scale is chi-square on 2 × shape degrees. */
export function gammaCdf(x: number, shape: number, scale: number): number {
  return scale > 0 ? chiSquareCdf((2 * x) / scale, 2 * shape) : Number.NaN;
}

export function gammaQuantile(probability: number, shape: number, scale: number): number {
  return scale > 0 ? (scale * chiSquareQuantile(probability, 2 * shape)) / 2 : Number.NaN;
}

/**
 * P(D < d) for the two-sided Kolmogorov–Smirnov statistic of n observations, by Steck's recursion for the
 * chance that each ordered uniform stays in its band. Its terms alternate, so it suits small n only.
 */
export function kolmogorovCdf(d: number, n: number): number {
  const chances = [1];
  for (const k of range(1, n)) {
    const floor = Math.max(0, k / n - d);
    const terms = chances.map(
      (chance, i) => -chance * choose(k, i) * (-Math.max(0, Math.min(1, i / n + d) - floor)) ** (k - i),
    );
    chances.push(sum(terms));
  }
  return at(chances, n);
}
