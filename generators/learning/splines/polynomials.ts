import { type Content, range, type Tex, tex, type Working } from "examsmith/authoring";
import type { Vector } from "../../../src/engine/numerics/vectors.js";
import { linear } from "../../common/model-steps.js";
import { linearForm } from "../../common/model-working.js";

export const POWERS = ["", tex`x`, tex`x^2`, tex`x^3`];
export const cubicOf = (coefficients: Vector): Content => linearForm(coefficients, POWERS);

/** A polynomial's value, term by term. */
export function workPolynomial(w: Working, why: Content, name: Tex, coefficients: Vector, x: number): number {
  const powers = range(1, coefficients.length - 1).map((power) => w.carry(x ** power));
  return linear(w, why, name, coefficients, powers);
}
