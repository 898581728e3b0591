import { at, given, md, range, real, tex, z } from "examsmith/authoring";
import { leastSquares } from "../../../src/engine/models/least-squares.js";
import { principalComponents } from "../../../src/engine/models/principal-components.js";
import { difference, dot, squaredLength } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, drawSign, size } from "../../common/model-data.js";
import { weightedSum } from "../../common/model-steps.js";
import { columnTable, numbered } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { drawStandardised } from "./draw.js";

const scoreParams = z.strictObject({
  means: data(3),
  sds: z.array(size).length(3),
  loadings: data(3),
  values: data(3),
});
type Observation = z.infer<typeof scoreParams>;
const standardisedOf = ({ means, sds, values }: Observation): number[] =>
  difference(values, means).map((gap, j) => gap / at(sds, j));

export const observation = portfolioScenario(scoreParams, {
  draw(rng) {
    const [means, sds] = [
      range(1, 3).map(() => rng.int(30, 90)),
      range(1, 3).map(() => rng.grid(2, 12, 0.5)),
    ];
    const { loadings } = at(principalComponents(drawStandardised(rng, 3)), 0);
    return {
      means,
      sds,
      loadings: allToPlaces(loadings, 3),
      values: means.map((mean, j) => Math.round(mean + drawSign(rng) * rng.grid(0.4, 2, 0.1) * at(sds, j))),
    };
  },
  context: ({ means, sds, loadings, values }, { unit, units }) => [
    given([
      md`Three variables for a portfolio of ${units} are standardized, and their principal components are found.`,
      md`The table shows each variable's original mean and standard deviation, its loading on the first component, and its value for one ${unit}.`,
    ]),
    columnTable(
      ["Variable", "Mean", "SD", "Loading", "Value"],
      [numbered(means).map((j) => tex`X_${j}`), means, sds, loadings, values],
    ),
  ],
  asks: {
    score: amountAsk({
      difficulty: "core",
      question: (_, { unit }) => md`Calculate this ${unit}'s score on the first principal component.`,
      answer: real,
      work({ means, sds, loadings, values }, w) {
        const why =
          "The components were found from standardized variables, so the loadings apply only to standardized values. Take off each mean, and divide by the standard deviation.";
        const standard = values.map((x, j) =>
          w.step(
            j === 0 ? why : "",
            tex`z_${j + 1} = \frac{${x} - ${at(means, j)}}{${at(sds, j)}}`,
            (x - at(means, j)) / at(sds, j),
          ),
        );
        return weightedSum(
          w,
          "The score is the observation's position along the component: each loading times its standardized value, added up with their signs.",
          tex`\text{score} = \sum \phi_j z_j`,
          loadings,
          standard,
        );
      },
      // As a projection on the loadings, whose printed length is not quite 1.
      verify: ({ means, sds, loadings, values }) =>
        squaredLength(loadings) *
        at(
          leastSquares(
            [loadings],
            values.map((x, j) => x / at(sds, j) - at(means, j) / at(sds, j)),
          ).coefficients,
          0,
        ),
      mistakes: {
        "not-scaled": wrong(
          "Takes off the means, but does not divide by the standard deviations.",
          ({ loadings, values, means }) => dot(loadings, difference(values, means)),
        ),
        raw: wrong("Applies the loadings to the raw values.", ({ loadings, values }) =>
          dot(loadings, values),
        ),
        "by-variance": wrong("Divides by each variance, and not by the standard deviation.", (stated) =>
          dot(
            stated.loadings,
            standardisedOf(stated).map((value, j) => value / at(stated.sds, j)),
          ),
        ),
      },
      hint: () => "The loadings apply to the standardized values.",
    }),
  },
});
