// Apart from special-functions.ts, so that only what needs these has to load them.
import binomialCdfOf from "@stdlib/stats-base-dists-binomial-cdf";
import binomialPmfOf from "@stdlib/stats-base-dists-binomial-pmf";
import fCdfOf from "@stdlib/stats-base-dists-f-cdf";
import fQuantileOf from "@stdlib/stats-base-dists-f-quantile";
import poissonCdfOf from "@stdlib/stats-base-dists-poisson-cdf";
import poissonPmfOf from "@stdlib/stats-base-dists-poisson-pmf";
import tCdfOf from "@stdlib/stats-base-dists-t-cdf";
import tQuantileOf from "@stdlib/stats-base-dists-t-quantile";
import { chiSquareCdf, chiSquareQuantile } from "./special-functions.js";

export const binomialPmf: (k: number, n: number, p: number) => number = binomialPmfOf;
export const binomialCdf: (k: number, n: number, p: number) => number = binomialCdfOf;
export const poissonPmf: (k: number, mean: number) => number = poissonPmfOf;
export const poissonCdf: (k: number, mean: number) => number = poissonCdfOf;
export const tCdf: (x: number, degrees: number) => number = tCdfOf;
export const tQuantile: (probability: number, degrees: number) => number = tQuantileOf;
export const fCdf: (x: number, above: number, below: number) => number = fCdfOf;
export const fQuantile: (probability: number, above: number, below: number) => number = fQuantileOf;

/** P(X ≤ x) for X gamma with mean shape × scale. 2X / scale is chi-square on 2 × shape degrees. */
export function gammaCdf(x: number, shape: number, scale: number): number {
  return scale > 0 ? chiSquareCdf((2 * x) / scale, 2 * shape) : Number.NaN;
}

export function gammaQuantile(probability: number, shape: number, scale: number): number {
  return scale > 0 ? (scale * chiSquareQuantile(probability, 2 * shape)) / 2 : Number.NaN;
}
