import { type Content, md, tex } from "examsmith/authoring";
import type { Portfolio } from "../../common/portfolios.js";

const LINE = tex`y = \beta_0 + \beta_1 x + \varepsilon`;
export const NORMAL_ERRORS = "The errors are independent and normal, with constant variance.";
export const FITTED_LINE = md`The model ${LINE} is fitted by least squares.`;

/** "The repair cost of 20 vehicles is regressed on 3 predictors and an intercept." */
export function regressedOn(n: number, predictors: Content, { y, units }: Portfolio): Content {
  return md`The ${y} of ${n} ${units} is regressed on ${predictors} and an intercept.`;
}
