// What the three chi-square tests share.

import { at, md, plus, type Rng, sum, tex, type Working, z } from "examsmith/authoring";
import { difference, plusMultiple, type Vector } from "../../../src/engine/numerics/vectors.js";
import { drawNormals } from "../../common/model-data.js";
import { chiSquareLaw, drawStatistic } from "../../common/significance-ask.js";

export const counts = (least: number, most: number): z.ZodArray<z.ZodInt> =>
  z.array(z.int().min(1).max(1e6)).min(least).max(most);
export const termsOf = (observed: Vector, expected: Vector, divisors = expected): number[] =>
  observed.map((count, i) => (count - at(expected, i)) ** 2 / at(divisors, i));
export const scatter = (rng: Rng, expected: Vector): number[] =>
  drawNormals(rng, expected.length, 1.7).map((score, i) =>
    Math.max(1, Math.round(at(expected, i) + score * Math.sqrt(at(expected, i)))),
  );
/** The counts, moved towards or away from their fit, so that each verdict is about as likely as the others. */
export function stretched(rng: Rng, observed: Vector, expected: Vector, degrees: number): number[] {
  const factor = Math.sqrt(
    drawStatistic(rng, chiSquareLaw(degrees)) / Math.max(0.01, sum(termsOf(observed, expected))),
  );
  return plusMultiple(expected, factor, difference(observed, expected)).map((count) =>
    Math.max(1, Math.round(count)),
  );
}
export const refuseSparse = (expected: Vector, statistic: number): string | false =>
  (expected.some((count) => count < 5) && "Each expected count must be at least 5.") ||
  ((statistic < 1 || statistic > 30) && "The statistic must be from 1 to 30.");
export const BY_OBSERVED =
  "Divides each squared difference by the observed count, in place of the expected one.";

export function workPearson(w: Working, observed: Vector, expected: Vector): number {
  const terms = observed.map((count, i) => tex`\frac{(${count} - ${at(expected, i)})^2}{${at(expected, i)}}`);
  return w.step(
    md`Each cell adds its squared gap between the observed count \(O\) and the expected one \(E\). Dividing by \(E\) allows for the wider scatter of a large count.`,
    tex`\chi^2 = \sum \frac{(O - E)^2}{E} = ${plus(terms)}`,
    sum(termsOf(observed, expected)),
  );
}
