import stdlibGamma from "@stdlib/math-base-special-gamma";
import stdlibChiSquareQuantile from "@stdlib/stats-base-dists-chisquare-quantile";

// Wrapped so that our published types do not mention packages that users never install.

/** Γ(x). */
export function gamma(x: number): number {
  return stdlibGamma(x);
}

/** The x with P(X ≤ x) = `probability`, for X chi-square with `degrees` degrees of freedom. */
export function chiSquareQuantile(probability: number, degrees: number): number {
  return stdlibChiSquareQuantile(probability, degrees);
}
