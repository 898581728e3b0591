import { type Content, tex, type Working } from "examsmith/authoring";
import { squaredLength, type Vector } from "../../../src/engine/numerics/vectors.js";
import { squares } from "../../common/model-working.js";

export const meanSquare = (errors: Vector): number => squaredLength(errors) / errors.length;

export function workMeanSquare(w: Working, why: Content, errors: Vector): number {
  return w.step(
    why,
    tex`\text{MSE} = \big(${squares(errors)}\big)/${errors.length}`,
    squaredLength(errors) / errors.length,
  );
}
