// Normal probabilities by quadrature, as a second method.

import { integrate, positiveRoot, range } from "examsmith/authoring";
import { remembered } from "../../common/once.js";

/** P(X > x) for a normal X, by integrating its density. */
export function areaAbove(x: number, mean = 0, sd = 1): number {
  const density = (u: number): number =>
    Math.exp(-(((u - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));
  const [from, to] = [Math.max(x, mean - 9 * sd), Math.max(x, mean) + 9 * sd];
  return integrate(
    density,
    range(0, 4).map((i) => from + ((to - from) * i) / 4),
  );
}

/** The z that has this much area above it, for a tail below a half. */
export const cutByArea = remembered((tail: number) => positiveRoot((x) => areaAbove(x) - tail));
