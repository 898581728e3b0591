// Regression on principal components.

import { at, given, md, real, tex, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { contrast } from "../../../src/engine/models/matching-data.js";
import { principalComponents } from "../../../src/engine/models/principal-components.js";
import { combination, dot, plusMultiple } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, drawNormals } from "../../common/model-data.js";
import { weightedSum } from "../../common/model-steps.js";
import { columnTable, linearForm } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { drawStandardised, OBSERVATIONS } from "./draw.js";

const fitParams = z.strictObject({
  loadings: z.array(data(4)).length(2),
  coefficients: data(3),
  j: z.int().min(1).max(4),
});
type Fit = z.infer<typeof fitParams>;
const rowOf = ({ loadings, j }: Fit): number[] => loadings.map((component) => at(component, j - 1));

export const fit = portfolioScenario(fitParams, {
  draw(rng) {
    const predictors = drawStandardised(rng, 4);
    const y = plusMultiple(
      combination(predictors, drawNormals(rng, 4, 8)),
      4,
      drawNormals(rng, OBSERVATIONS),
    );
    const components = principalComponents(predictors).slice(0, 2);
    const { coefficients } = regress(
      components.map(({ scores }) => scores),
      y.map((value) => value + 100),
    );
    return {
      loadings: components.map(({ loadings }) => allToPlaces(loadings, 3)),
      coefficients: allToPlaces(coefficients, 2),
      j: rng.int(1, 4),
    };
  },
  context: ({ loadings, coefficients }, { y, predictors }) => [
    given([
      md`The ${y} is regressed on the scores \(z_1\) and \(z_2\) of the first two principal components of four standardized predictors.`,
      md`The fit is \(\hat y = ${linearForm(coefficients, ["", tex`z_1`, tex`z_2`])}\).`,
    ]),
    columnTable(["Predictor", "First loading", "Second loading"], [predictors.slice(0, 4), ...loadings]),
  ],
  asks: {
    pcr: amountAsk({
      difficulty: "advanced",
      question: ({ j }, { predictors }) =>
        md`The fit is rewritten as a linear function of the four standardized predictors. Calculate the coefficient of ${at(predictors, j - 1)}.`,
      answer: real,
      work(stated, w, { predictors }) {
        const name = at(predictors, stated.j - 1);
        w.say(
          md`Each score is a sum of loadings times predictors, \(z_m = \sum_j \phi_{jm} x_j\). So a fit that is linear in the scores is linear in the predictors too, with \(\beta_j = \sum_m \theta_m \phi_{jm}\), where \(\theta_m\) is the coefficient of \(z_m\).`,
        );
        const why = md`One more unit of ${name} moves each score by its loading, so read across the row for ${name}. The intercept belongs to no predictor.`;
        return weightedSum(w, why, tex`\beta`, stated.coefficients.slice(1), rowOf(stated));
      },
      verify({ loadings, coefficients, j }) {
        const predictors = [0, 1, 2, 3].map((k) => contrast(6, k));
        const scores = loadings.map((component) => combination(predictors, component));
        return at(regress(predictors, combination(scores, coefficients.slice(1))).coefficients, j);
      },
      mistakes: {
        "first-only": wrong(
          "Uses the first component alone.",
          (stated) => at(rowOf(stated), 0) * at(stated.coefficients, 1),
        ),
        "adds-intercept": wrong("Adds the intercept, which belongs to no predictor.", (stated) =>
          dot([1, ...rowOf(stated)], stated.coefficients),
        ),
        squared: wrong("Weights the coefficients by the squared loadings.", (stated) =>
          dot(
            rowOf(stated).map((x) => x ** 2),
            stated.coefficients.slice(1),
          ),
        ),
      },
      hint: () => "Each score is a sum of loadings times predictors. Substitute, and collect terms.",
    }),
  },
});
