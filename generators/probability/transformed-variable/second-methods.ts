// Verifiers. They use only the density of X and the forward map: no inverse, derivative or distribution function.
import { integrate, positiveRoot } from "examsmith/authoring";
import type { Mapping } from "./mapping.js";
import type { Source } from "./source.js";

/** Where the map crosses y, by bisection; an end of the span if it never does. */
function crossing({ span }: Source, { forward }: Mapping, y: number): number {
  let [low, high] = span;
  if (forward(low) > forward(high)) [low, high] = [high, low];
  for (let bit = 0; bit < 70; bit++) {
    const middle = (low + high) / 2;
    if (forward(middle) < y) low = middle;
    else high = middle;
  }
  return low;
}

/** P(from < Y ≤ to) */
export function chanceOfY(source: Source, mapping: Mapping, from: number, to: number): number {
  const [a, b] = [crossing(source, mapping, from), crossing(source, mapping, to)];
  return integrate(source.density, [Math.min(a, b), (a + b) / 2, Math.max(a, b)]);
}

/** The probability of a narrow band over its width, extrapolated from two widths. */
export function densityOfY(source: Source, mapping: Mapping, y: number): number {
  const mean = (half: number): number => chanceOfY(source, mapping, y - half, y + half) / (2 * half);
  return (4 * mean(y * 5e-6) - mean(y * 1e-5)) / 3;
}

export function quantileOfY(source: Source, mapping: Mapping, level: number): number {
  return positiveRoot((y) => level - chanceOfY(source, mapping, 0, y));
}
