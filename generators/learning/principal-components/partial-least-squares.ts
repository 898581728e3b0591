import { at, given, md, real, tex, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { contrast } from "../../../src/engine/models/matching-data.js";
import { principalComponents } from "../../../src/engine/models/principal-components.js";
import {
  combination,
  correlation,
  dot,
  plusMultiple,
  scaled,
  squaredLength,
} from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, drawNormals, drawSign } from "../../common/model-data.js";
import { weightedSum } from "../../common/model-steps.js";
import { columnTable, squares } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { drawStandardised, OBSERVATIONS } from "./draw.js";

const directionParams = z.strictObject({
  correlations: z.array(z.number().gt(-1).lt(1)).length(3),
  values: data(3),
});
type Direction = z.infer<typeof directionParams>;
const lengthOf = ({ correlations }: Direction): number => Math.sqrt(squaredLength(correlations));
const rawScoreOf = ({ correlations, values }: Direction): number => dot(correlations, values);

export const direction = portfolioScenario(directionParams, {
  draw(rng) {
    const predictors = drawStandardised(rng, 3);
    const y = plusMultiple(combination(predictors, drawNormals(rng, 3)), 2, drawNormals(rng, OBSERVATIONS));
    return {
      correlations: allToPlaces(
        predictors.map((x) => correlation(x, y)),
        2,
      ),
      values: predictors.map(() => drawSign(rng) * rng.grid(0.3, 2.2, 0.1)),
    };
  },
  refuse: (stated) =>
    (lengthOf(stated) < 0.2 || stated.correlations.some((r) => Math.abs(r) === 1)) &&
    "The correlations are too weak to give a direction, or one is perfect.",
  context: ({ correlations, values }, { y, unit, predictors }) => [
    given([
      md`Partial least squares is used to predict ${y} from three standardized predictors.`,
      "The weights of the first direction have squares that add to 1, and its scores are positively correlated with the response.",
      md`The table shows each predictor's sample correlation with the response, and its standardized value for one ${unit}.`,
    ]),
    columnTable(
      ["Predictor", "Correlation", "Standardized value"],
      [predictors.slice(0, 3), correlations, values],
    ),
  ],
  asks: {
    pls: amountAsk({
      difficulty: "mastery",
      question: (_, { unit }) => md`Calculate this ${unit}'s score on the first direction.`,
      answer: real,
      work({ correlations, values }, w) {
        w.say(
          "Unlike principal components, partial least squares uses the response. Its first direction weights each predictor by the slope of the response on that predictor alone. For standardized predictors, those slopes are proportional to the correlations.",
        );
        const raw = weightedSum(
          w,
          "So use the correlations as weights for now.",
          tex`\sum r_j x_j`,
          correlations,
          values,
        );
        const length = w.step(
          "Their squares do not add to 1, so find their length.",
          tex`\lVert r \rVert = \sqrt{${squares(correlations)}}`,
          Math.sqrt(squaredLength(correlations)),
        );
        return divide(
          w,
          "Dividing every weight by that length divides the score by it too.",
          tex`\text{score}`,
          raw,
          length,
        );
      },
      verify({ correlations, values }) {
        // The direction of greatest covariance with y is the first principal component of the predictors' fits on y.
        const y = contrast(5, 0);
        const predictors = correlations.map((r, j) =>
          plusMultiple(scaled(y, r), Math.sqrt(1 - r ** 2), contrast(5, j + 1)),
        );
        const { loadings, scores } = at(
          principalComponents(predictors.map((x) => regress([y], x).fitted)),
          0,
        );
        return Math.sign(dot(scores, y)) * dot(loadings, values);
      },
      mistakes: {
        unscaled: wrong("Uses the correlations as the weights, without scaling them.", rawScoreOf),
        "no-root": wrong(
          "Divides by the sum of the squared correlations, and not by its root.",
          (stated) => rawScoreOf(stated) / lengthOf(stated) ** 2,
        ),
      },
      hint: () =>
        "The first direction weights each predictor by the slope of the response on that predictor alone.",
    }),
  },
});
