// Verifiers. They use only the shape of the density of X and the forward map, both from the parameters:
// no inverse, derivative, normalizing constant or distribution function.
import { integrate, positiveRoot } from "examsmith/authoring";
import { once } from "../../common/once.js";
import type { Params } from "./working.js";

/** A multiple of the density of X, and where all but a negligible part of it lies. */
function shapeOf({ x: { normal, uniform, exponential } }: Params): {
  height(x: number): number;
  span: [number, number];
} {
  if (uniform) return { height: () => 1, span: [uniform.min, uniform.max] };
  if (!normal) {
    const rate = exponential?.rate ?? Number.NaN;
    return { height: (x) => Math.exp(-rate * x), span: [0, 60 / rate] };
  }
  const { mean, sd } = normal;
  return {
    height: (x) => Math.exp(-((x - mean) ** 2) / (2 * sd * sd)),
    span: [mean - 12 * sd, mean + 12 * sd],
  };
}

/** Where the map crosses y, by bisection; an end of the span if it never does. */
function crossing(params: Params, y: number): number {
  const { c, exponent = 1, power } = params;
  const lifetime = (x: number): number => c * (power === undefined ? Math.exp(exponent * x) : x ** power);
  let [low, high] = shapeOf(params).span;
  if (lifetime(low) > lifetime(high)) [low, high] = [high, low];
  for (let bit = 0; bit < 70; bit++) {
    const middle = (low + high) / 2;
    if (lifetime(middle) < y) low = middle;
    else high = middle;
  }
  return low;
}

const area = (params: Params, a: number, b: number): number =>
  integrate(shapeOf(params).height, [Math.min(a, b), (a + b) / 2, Math.max(a, b)]);
const wholeArea = once((params: Params) => area(params, ...shapeOf(params).span));

/** P(from < Y ≤ to) */
export function chanceOfY(params: Params, from: number, to: number): number {
  return area(params, crossing(params, from), crossing(params, to)) / wholeArea(params);
}

/** The probability of a narrow band over its width, extrapolated from two widths. */
export function densityOfY(params: Params, y: number): number {
  const mean = (half: number): number => chanceOfY(params, y - half, y + half) / (2 * half);
  return (4 * mean(y * 5e-6) - mean(y * 1e-5)) / 3;
}

export function quantileOfY(params: Params, level: number): number {
  return positiveRoot((y) => level - chanceOfY(params, 0, y));
}
