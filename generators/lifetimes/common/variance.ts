import { tex, type Working } from "examsmith/authoring";

export function workVariance(w: Working, mean: number, second: number): number {
  return w.step(
    "The variance is the second moment less the square of the mean.",
    tex`\operatorname{Var}(T) = E[T^2] - E[T]^2 = ${second} - ${mean}^2`,
    second - mean ** 2,
  );
}
