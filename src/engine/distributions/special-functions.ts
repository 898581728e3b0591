import stdlibGamma from "@stdlib/math-base-special-gamma";
import stdlibChiSquareCdf from "@stdlib/stats-base-dists-chisquare-cdf";
import stdlibChiSquareQuantile from "@stdlib/stats-base-dists-chisquare-quantile";
import stdlibNormalCdf from "@stdlib/stats-base-dists-normal-cdf";
import stdlibNormalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { gammaTails, LARGE_SHAPE, pointBetween } from "./tails.js";

// Wrapped so that our published types do not mention packages that users never install.

/** Γ(x). */
export function gamma(x: number): number {
  return stdlibGamma(x);
}

/** The x with P(X ≤ x) = `probability`, for X chi-square with `degrees` degrees of freedom. */
export function chiSquareQuantile(probability: number, degrees: number): number {
  if (degrees / 2 >= LARGE_SHAPE && probability > 0 && probability < 1)
    return pointBetween(gammaTails(degrees / 2, 2), probability, 1 - probability);
  return stdlibChiSquareQuantile(probability, degrees);
}

/** P(X ≤ x), for X chi-square with `degrees` degrees of freedom. */
export function chiSquareCdf(x: number, degrees: number): number {
  if (degrees / 2 >= LARGE_SHAPE && x > 0 && x < Infinity) return gammaTails(degrees / 2, 2).below(x);
  return stdlibChiSquareCdf(x, degrees);
}

/** Φ(z), the standard normal distribution function. */
export function normalCdf(z: number): number {
  return stdlibNormalCdf(z, 0, 1);
}

/** The z with Φ(z) = `probability`. */
export function normalQuantile(probability: number): number {
  return stdlibNormalQuantile(probability, 0, 1);
}
