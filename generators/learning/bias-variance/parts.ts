// The three parts of an expected test error.

import { type Content, md, tex, type Working } from "examsmith/authoring";
import { mean, type Vector } from "../../../src/engine/numerics/vectors.js";
import { wrong } from "../../common/asks.js";

export const MODEL = tex`Y = f(x) + \varepsilon`;

/** Two equally likely values with this mean and standard deviation. A squared error needs no more of a law. */
export const twoPoint = (centre: number, sd: number): number[] => [centre - sd, centre + sd];

/** The mean squared gap between every prediction and every new response. */
export function enumeratedError(predictions: Vector, truth: number, sd: number): number {
  return mean(predictions.flatMap((prediction) => twoPoint(truth, sd).map((y) => (y - prediction) ** 2)));
}

export interface Parts {
  readonly bias: number;
  readonly variance: number;
  readonly noise: number;
}
const totalOf = ({ bias, variance, noise }: Parts): number => bias ** 2 + variance + noise;

export function omissions<Params>(partsOf: (params: Params) => Parts) {
  return {
    "no-noise": wrong("Leaves out the irreducible error of the new observation.", (stated: Params) =>
      totalOf({ ...partsOf(stated), noise: 0 }),
    ),
    "no-bias": wrong("Leaves out the squared bias.", (stated: Params) =>
      totalOf({ ...partsOf(stated), bias: 0 }),
    ),
    "no-variance": wrong("Leaves out the variance of the fit.", (stated: Params) =>
      totalOf({ ...partsOf(stated), variance: 0 }),
    ),
  };
}

export function workTotal(w: Working, { bias, variance, noise }: Parts): number {
  return w.step(
    md`The expected squared error has three parts: the squared bias, the variance of the prediction, and the variance of the new observation's own error, which no method can reduce.`,
    tex`\text{MSE} = ${bias}^2 + ${variance} + ${noise}`,
    bias ** 2 + variance + noise,
  );
}

export function modelFact(y: string, sd: number): Content {
  return md`The ${y} follows ${MODEL}, where \(\varepsilon\) has mean 0 and standard deviation ${sd}.`;
}
