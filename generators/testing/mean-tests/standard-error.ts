import { md, tex, type Working } from "examsmith/authoring";
import type { Vector } from "../../../src/engine/numerics/vectors.js";
import { divide } from "../../common/steps.js";
import { varianceOf, workSquares } from "../common/samples.js";

export const errorOf = (x: Vector): number => Math.sqrt(varianceOf(x) / x.length);

/** A sample's mean, with its standard error and their degrees of freedom. */
export function workMean(w: Working, x: Vector): { centre: number; error: number; degrees: number } {
  const { centre, total } = workSquares(
    w,
    "Find the sample mean, and the sum of the squared deviations from it.",
    x,
  );
  const degrees = x.length - 1;
  const variance = divide(
    w,
    md`The deviations add to 0, so only \(n - 1 = ${degrees}\) of them are free. That is the divisor of the sample variance.`,
    tex`s^2`,
    total,
    degrees,
  );
  const error = w.step(
    md`A mean of \(n\) independent observations has \(1/n\) of their variance. The standard error is the root of that.`,
    tex`\text{SE} = \sqrt{\frac{s^2}{n}} = \sqrt{\frac{${variance}}{${x.length}}}`,
    Math.sqrt(variance / x.length),
  );
  return { centre, error, degrees };
}

export function workT(w: Working, estimate: number, claimed: number, error: number, name = tex`t`): number {
  const why = "The statistic is the distance from the null value, in standard errors.";
  return w.step(why, tex`${name} = \frac{${estimate} - ${claimed}}{${error}}`, (estimate - claimed) / error);
}
