import { at, given, listed, md, range, tex, z } from "examsmith/authoring";
import { ascending, mean, squaredLength } from "../../../src/engine/numerics/vectors.js";
import { amountAsk } from "../../common/asks.js";
import { data, datum, drawDistinct, size } from "../../common/model-data.js";
import { inTurn, linearForm, squares } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { enumeratedError, omissions, type Parts, twoPoint, workTotal } from "./parts.js";

const neighbourParams = z.strictObject({
  x: data(3, 9),
  target: datum,
  k: z.int().min(1).max(6),
  curvature: datum,
  noise: size,
});
type Neighbours = z.infer<typeof neighbourParams>;

const distancesOf = ({ x, target }: Neighbours): number[] =>
  ascending(x.map((value) => Math.abs(value - target)));
const nearestOf = (stated: Neighbours): number[] =>
  stated.x.filter((value) => Math.abs(value - stated.target) <= at(distancesOf(stated), stated.k - 1));
const truthAt = ({ curvature }: Neighbours, x: number): number => curvature * x ** 2;
const partsOfNeighbours = (stated: Neighbours): Parts => ({
  bias: mean(nearestOf(stated).map((x) => truthAt(stated, x))) - truthAt(stated, stated.target),
  variance: stated.noise / stated.k,
  noise: stated.noise,
});

export const neighbours = portfolioScenario(neighbourParams, {
  draw: (rng, { shared }) => ({
    x: drawDistinct(rng, 6, 1, 12),
    target: rng.int(3, 9),
    k: shared.int(2, 4),
    curvature: rng.grid(0.1, 0.5, 0.1),
    noise: rng.int(2, 12),
  }),
  refuse(stated) {
    if (stated.k > stated.x.length || nearestOf(stated).length !== stated.k)
      return "The nearest neighbors are too few, or tied.";
    const { bias, noise } = partsOfNeighbours(stated);
    return !(bias ** 2 > noise / 8 && bias ** 2 < 5 * noise) && "The bias is negligible, or swamps the rest.";
  },
  context: ({ x, curvature, noise, k }) =>
    given([
      md`Responses follow \(Y = ${linearForm([curvature], [tex`x^2`])} + \varepsilon\), with independent errors of mean 0 and variance ${noise}.`,
      md`The training set has one observation at each of these fixed values of \(x\): ${inTurn(x)}.`,
      md`Predictions are made by \(K\)-nearest neighbors regression, with \(K = ${k}\).`,
    ]),
  asks: {
    "nearest-neighbours": amountAsk({
      difficulty: "mastery",
      question: ({ target }) =>
        md`Calculate the expected squared error in predicting a new observation at \(x = ${target}\).`,
      work(stated, w) {
        const { curvature, k, target, noise } = stated;
        const nearest = nearestOf(stated);
        const centre = w.step(
          md`The prediction averages the responses at the nearest inputs, ${listed(nearest)}. The errors have mean 0, so its mean is the average of the true curve at those.`,
          tex`E[\hat f] = ${curvature} \times \frac{${squares(nearest)}}{${k}}`,
          (curvature * squaredLength(nearest)) / k,
        );
        const bias = w.step(
          md`The bias compares that with the curve at ${target} itself.`,
          tex`\text{Bias} = ${centre} - ${curvature} \times ${target}^2`,
          centre - curvature * target ** 2,
        );
        const variance = divide(
          w,
          md`An average of \(K\) independent responses has the variance \(\sigma^2/K\).`,
          tex`\operatorname{Var}(\hat f)`,
          noise,
          k,
        );
        return workTotal(w, { bias, variance, noise });
      },
      verify(stated) {
        const sd = Math.sqrt(stated.noise);
        const chosen = stated.x
          .toSorted((a, b) => (a - stated.target) ** 2 - (b - stated.target) ** 2)
          .slice(0, stated.k);
        const predictions = range(0, 2 ** stated.k - 1).map((signs) =>
          mean(chosen.map((x, i) => at(twoPoint(truthAt(stated, x), sd), (signs >> i) & 1))),
        );
        return enumeratedError(predictions, truthAt(stated, stated.target), sd);
      },
      mistakes: omissions(partsOfNeighbours),
      hint: () =>
        md`The prediction is the average of \(K\) independent responses. Find its mean and its variance.`,
    }),
  },
});
