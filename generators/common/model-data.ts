// Data for statistical models: drawing them, rounding what is fitted to them, and reading them as parameters.

import {
  at,
  type Content,
  given,
  md,
  normalQuantile,
  type Rng,
  range,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { ascending, plusMultiple, sumOfSquares, type Vector } from "../../src/engine/numerics/vectors.js";
import { drawUntil } from "./draws.js";
import { columnTable, numbered } from "./model-working.js";
import type { Portfolio } from "./portfolios.js";

/** Adding 0 turns −0, which JSON cannot hold, into 0. */
export const toPlaces = (x: number, places: number): number => Number(x.toFixed(places)) + 0;
export const toDigits = (x: number, digits: number): number => Number(x.toPrecision(digits)) + 0;
export const allToPlaces = (values: Vector, places: number): number[] =>
  values.map((x) => toPlaces(x, places));

export const drawUniform = (rng: Rng): number => rng.int(1, 9999) / 1e4;
export const drawSign = (rng: Rng): number => rng.pick([-1, 1]);

export function drawNormals(rng: Rng, n: number, sd = 1): number[] {
  return range(1, n).map(() => sd * normalQuantile(drawUniform(rng)));
}

/** n different whole numbers, in increasing order. */
export function drawDistinct(rng: Rng, n: number, min: number, max: number): number[] {
  const left = range(min, max);
  return ascending(range(1, n).flatMap(() => left.splice(rng.int(0, left.length - 1), 1)));
}

/** Normal columns that share one factor, each with a weight of up to `tie`. */
export function drawCorrelated(rng: Rng, n: number, count: number, tie: number): number[][] {
  const common = drawNormals(rng, n);
  return range(1, count).map(() =>
    plusMultiple(drawNormals(rng, n), drawSign(rng) * tie * rng.grid(0.3, 1, 0.05), common),
  );
}

/** Whole, positive responses that scatter about a rising line. */
export function drawResponses(rng: Rng, x: Vector): number[] {
  const [intercept, slope] = [rng.int(6, 20), rng.grid(0.8, 3, 0.1)];
  return plusMultiple(drawNormals(rng, x.length, 3), slope, x).map((y) =>
    Math.max(1, Math.round(intercept + y)),
  );
}

export const datum = z.number().min(-1e9).max(1e9);
export const size = z.number().min(1e-9).max(1e12);
export const share = z.number().gt(0).lt(1);
export const sampleSize = z.int().min(4).max(500);
export const data = (least: number, most = least): z.ZodArray<z.ZodNumber> =>
  z.array(datum).min(least).max(most);

export function refuseUnequal(...columns: readonly (readonly unknown[])[]): string | false {
  return columns.some(({ length }) => length !== at(columns, 0).length) && "The lists must be equally long.";
}

export const pointsSchema = z.strictObject({ x: data(3, 12), y: data(3, 12) });
export type Points = z.infer<typeof pointsSchema>;

export const hasWholeMean = (values: Vector): boolean => sum(values) % values.length === 0;

/** Both means are whole, so that the time goes on the method and not on squaring decimals. */
export function drawPoints(rng: Rng, n: number): Points {
  const x = drawUntil(() => drawDistinct(rng, n, 2, 13), hasWholeMean);
  return { x, y: drawUntil(() => drawResponses(rng, x), hasWholeMean) };
}

export function refusePoints({ x, y }: Points): string | false {
  return refuseUnequal(x, y) || (sumOfSquares(x) === 0 && 'The values of "x" must not all be the same.');
}

export function recorded(n: number, { x, y, xScale, yScale, units }: Portfolio): Content {
  return md`For ${n} ${units}, \(x\) is the ${x} in ${xScale}, and \(y\) is the ${y} in ${yScale}.`;
}

/** The points in a table, after a list of what is known about them. */
export function givenPoints(
  { x, y }: Points,
  story: Portfolio,
  facts: readonly (Content | false)[],
): Content {
  const points = columnTable([tex`i`, tex`x_i`, tex`y_i`], [numbered(x), x, y]);
  return [given([recorded(x.length, story), ...facts]), points];
}

/** Fixed, irregular values between −1 and 1, on which a statement can be tried. */
export function irregular(n: number, pattern: number): number[] {
  return range(1, n).map((i) => Math.sin(i * i * (pattern + 0.37) + pattern));
}
