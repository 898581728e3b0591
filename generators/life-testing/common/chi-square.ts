import { type Content, chiSquareQuantile, tex, type Working } from "examsmith/authoring";
import { remembered } from "../../common/once.js";

/** A quantile is found by iteration, and every draw asks for the same few. */
export const quantileOf = remembered((level: number, degrees: number) => chiSquareQuantile(level, degrees));

/** Three decimals, as printed tables have, and more where that would be under four digits. */
export function tabulated(level: number, degrees: number): string {
  const quantile = quantileOf(level, degrees);
  return quantile < 1 ? quantile.toFixed(3 - Math.floor(Math.log10(quantile))) : quantile.toFixed(3);
}

/** The quantile with `level` to its left, which a student reads from the question's own table. */
export function readQuantile(w: Working, why: Content, level: number, degrees: number): number {
  return w.lookUp(why, tex`x`, quantileOf(level, degrees), Number(tabulated(level, degrees)));
}
