import { given, md, tex, z } from "examsmith/authoring";
import { mean, squaredLength, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk } from "../../common/asks.js";
import { allToPlaces, data, datum, drawNormals, drawSign, size } from "../../common/model-data.js";
import { average, deviations, subtract } from "../../common/model-steps.js";
import { inTurn, squares } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { enumeratedError, modelFact, omissions, type Parts, workTotal } from "./parts.js";

const fitParams = z.strictObject({ truth: datum, sd: size, predictions: data(2, 8) });
const partsOfFits = ({ truth, sd, predictions }: z.infer<typeof fitParams>): Parts => ({
  bias: mean(predictions) - truth,
  variance: sumOfSquares(predictions) / predictions.length,
  noise: sd ** 2,
});

export const fits = portfolioScenario(fitParams, {
  draw(rng, { shared }) {
    const [truth, bias] = [rng.int(20, 60), drawSign(rng) * rng.grid(2, 4, 0.5)];
    return {
      truth,
      sd: rng.grid(1.5, 4, 0.5),
      predictions: allToPlaces(
        drawNormals(rng, shared.int(4, 5), 3).map((error) => truth + bias + error),
        0,
      ),
    };
  },
  context: ({ truth, sd, predictions }, { y }) =>
    given([
      modelFact(y, sd),
      md`At a point \(x_0\), \(f(x_0) = ${truth}\).`,
      md`Depending on its training set, a method's prediction at \(x_0\) is equally likely to be each entry in this list: ${inTurn(predictions)}.`,
    ]),
  asks: {
    "test-error": amountAsk({
      difficulty: "advanced",
      question: () =>
        md`Calculate the expected squared error in predicting a new, independent observation at \(x_0\).`,
      work({ truth, sd, predictions }, w) {
        const centre = average(
          w,
          "The bias is how far the average prediction is from the truth.",
          tex`E[\hat f]`,
          predictions,
        );
        const bias = subtract(w, "", tex`\text{Bias}`, centre, truth);
        const gaps = deviations(w, predictions, centre);
        const variance = w.step(
          md`The variance is the spread about the prediction's own mean. The list is its whole distribution, and not a sample, so divide by ${gaps.length}.`,
          tex`\operatorname{Var}(\hat f) = \big(${squares(gaps)}\big)/${gaps.length}`,
          squaredLength(gaps) / gaps.length,
        );
        return workTotal(w, {
          bias,
          variance,
          noise: w.step("", tex`\operatorname{Var}(\varepsilon) = ${sd}^2`, sd ** 2),
        });
      },
      verify: ({ predictions, truth, sd }) => enumeratedError(predictions, truth, sd),
      mistakes: omissions(partsOfFits),
      hint: () =>
        "The error has three parts. The list is the prediction's whole distribution, and not a sample from it.",
    }),
  },
});
