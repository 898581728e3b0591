import { tex, type Working } from "examsmith/authoring";
import { squareRoot } from "../../common/steps.js";

/** The standard deviation, from the first two raw moments. */
export function workDeviation(w: Working, mean: number, square: number): number {
  const variance = w.step(
    "The variance is the second moment less the square of the mean.",
    tex`\operatorname{Var}(X) = E[X^2] - E[X]^2 = ${square} - ${mean}^2`,
    square - mean ** 2,
  );
  return squareRoot(
    w,
    "The standard deviation is its square root, which is in the same unit as the losses.",
    tex`\sigma_X`,
    variance,
  );
}
