import { sum } from "examsmith/authoring";

/** Panels for the quadrature, from `from` to infinity, of a function that decays at sums of `rates`. */
export function decayPoints(from: number, rates: readonly number[]): number[] {
  const points = [from];
  const longest = 40 / Math.min(...rates);
  for (let reach = 3 / sum(rates); reach < longest; reach *= 3) points.push(from + reach);
  return [...points, from + longest];
}
