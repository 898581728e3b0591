import { at, given, md, tex, z } from "examsmith/authoring";
import { standardErrors } from "../../../src/engine/models/least-squares.js";
import { dataWithMoments } from "../../../src/engine/models/matching-data.js";
import { dot } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, drawDistinct } from "../../common/model-data.js";
import { matrixOf } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide, squareRoot } from "../../common/steps.js";
import { drawCount, fitForPrint } from "../common/responses.js";

/** The entries for the intercept, for the two together, and for the slope. */
const informationParams = z.strictObject({ information: data(3) });
type Information = z.infer<typeof informationParams>;
const matrixFor = ({ information: [a = 0, b = 0, c = 0] }: Information): number[][] => [
  [a, b],
  [b, c],
];
const determinantOf = ({ information: [a = 0, b = 0, c = 0] }: Information): number => a * c - b ** 2;
const varianceOf = (stated: Information): number => at(stated.information, 0) / determinantOf(stated);

export const information = portfolioScenario(informationParams, {
  draw(rng) {
    const x = drawDistinct(rng, 5, 0, 6);
    const level = rng.grid(1.5, 5, 0.1);
    const {
      weightedColumns: [one = [], slope = []],
    } = fitForPrint({
      family: "poisson",
      link: "log",
      predictors: [x],
      y: x.map((value) => drawCount(rng, level * 1.2 ** value)),
    });
    return { information: allToPlaces([dot(one, one), dot(one, slope), dot(slope, slope)], 1) };
  },
  refuse: (stated) =>
    !(at(stated.information, 0) > 0 && determinantOf(stated) > 0) &&
    "An information matrix must be positive definite.",
  context: (stated, { x }) => [
    given([
      md`A Poisson GLM for claim counts has \(\ln \mu = \beta_0 + \beta_1 x\), where \(x\) is the ${x}.`,
      md`At the maximum likelihood estimates, the information matrix of \((\beta_0, \beta_1)\) is as follows.`,
    ]),
    md`\[${matrixOf(matrixFor(stated))}\]`,
  ],
  asks: {
    "standard-error": amountAsk({
      difficulty: "core",
      question: () => md`Calculate the asymptotic standard error of \(\hat\beta_1\).`,
      work({ information: [a = 0, b = 0, c = 0] }, w) {
        const determinant = w.step(
          "The covariance matrix of the estimates is the inverse of the whole information matrix. Inverting the slope's entry alone would treat the intercept as known.",
          tex`\det \mathbf I = ${a} \times ${c} - ${b}^2`,
          a * c - b ** 2,
        );
        const variance = divide(
          w,
          "Inverting a 2 × 2 matrix swaps its diagonal, so the slope's variance is the intercept's entry over the determinant.",
          tex`\operatorname{Var}(\hat\beta_1)`,
          a,
          determinant,
        );
        return squareRoot(w, "The standard error is the root of the variance.", tex`\text{SE}`, variance);
      },
      verify: (stated) =>
        at(standardErrors({ columns: dataWithMoments(3, matrixFor(stated)), errorVariance: 1 }), 1),
      mistakes: {
        "diagonal-only": wrong(
          "Inverts the slope's own entry, and not the matrix.",
          ({ information }) => at(information, 2) ** -0.5,
        ),
        variance: wrong("Gives the variance.", varianceOf),
        intercept: wrong(
          "Forgets that inversion swaps the diagonal, and so gives the intercept's standard error.",
          (stated) => Math.sqrt(at(stated.information, 2) / determinantOf(stated)),
        ),
      },
      hint: () => "The covariance matrix is the inverse of the information matrix.",
    }),
  },
});
