import { at, given, md, tex, z } from "examsmith/authoring";
import { inverseGram, quadraticForm } from "../../../src/engine/models/least-squares.js";
import { dataWithMoments } from "../../../src/engine/models/matching-data.js";
import { combination, dot, indicator, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, datum, size, toDigits, toPlaces } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { drawCount, fitForPrint } from "../common/responses.js";

const estimateParams = z.strictObject({
  estimates: data(2),
  errors: z.array(size).length(2),
  covariance: datum,
});
type Estimates = z.infer<typeof estimateParams>;

const ratioOf = ({ estimates, errors }: Estimates): number => at(estimates, 0) / at(errors, 0);
const gapOf = ({ estimates: [a = 0, b = 0] }: Estimates): number => a - b;
const gapVariance = ({ errors, covariance }: Estimates, times = -2): number =>
  dot(errors, errors) + times * covariance;

/** The least squared distance, as the information measures it, from the estimates to the line of the null hypothesis. */
function distanceToLine({ estimates, errors: [a = 0, b = 0], covariance }: Estimates, line: Vector): number {
  const information = inverseGram(
    dataWithMoments(3, [
      [a ** 2, covariance],
      [covariance, b ** 2],
    ]),
  );
  return (
    quadraticForm(information, estimates) -
    dot(line, combination(information, estimates)) ** 2 / quadraticForm(information, line)
  );
}

export const estimates = portfolioScenario(estimateParams, {
  draw(rng) {
    const levels = [0, 1, 2, 0, 1, 2];
    const [base, effects] = [
      rng.int(8, 25),
      [0, ...rng.shuffle([rng.grid(0.3, 0.5, 0.05), rng.grid(0.7, 1, 0.05)])],
    ];
    const y = levels.map((level) => drawCount(rng, base * Math.exp(at(effects, level))));
    const fit = fitForPrint({
      family: "poisson",
      link: "log",
      predictors: [indicator(levels, 1), indicator(levels, 2)],
      y,
    });
    const matrix = inverseGram(fit.weightedColumns);
    return {
      estimates: allToPlaces(fit.coefficients.slice(1), 3),
      errors: [1, 2].map((j) => toPlaces(Math.sqrt(at(at(matrix, j), j)), 3)),
      covariance: toDigits(at(at(matrix, 1), 2), 3),
    };
  },
  refuse: ({ errors: [a = 0, b = 0], covariance }) =>
    Math.abs(covariance) >= a * b && "The covariance is too large for these standard errors.",
  context: ({ estimates, errors, covariance }, { factor, levels }, asks) => [
    given([
      md`A Poisson GLM for claim counts has the log link and the factor ${factor}, with the base level ${at(levels, 0)}.`,
      asks.includes("wald-contrast") &&
        md`The covariance of the two estimates in the table is ${covariance}.`,
    ]),
    columnTable(["Level", "Estimate", "Standard error"], [levels.slice(1, 3), estimates, errors]),
  ],
  asks: {
    wald: amountAsk({
      difficulty: "core",
      refuse: (stated) => Math.abs(ratioOf(stated)) < 0.5 && "The statistic is too near 0.",
      question: (_, { levels }) =>
        md`Calculate the Wald chi-square statistic for the hypothesis that ${at(levels, 1)} has the same mean as ${at(levels, 0)}.`,
      work({ estimates, errors }, w, { levels }) {
        const why = md`A level's coefficient measures its distance from the base level, so the hypothesis is that the coefficient of ${at(levels, 1)} is 0. A Wald test measures the estimate in standard errors.`;
        const score = divide(w, why, tex`z`, at(estimates, 0), at(errors, 0));
        const statistic = w.step(
          "That is about standard normal under the hypothesis, so its square is chi-square with one degree of freedom.",
          tex`W = z^2 = ${score}^2`,
          score ** 2,
        );
        w.say(md`For scale, the 5% critical value is \(1.96^2 \approx 3.84\).`);
        return statistic;
      },
      verify: (stated) => distanceToLine(stated, [0, 1]),
      mistakes: {
        "not-squared": wrong(md`Gives the \(z\) statistic, whose square is the chi-square one.`, ratioOf),
        "error-as-variance": wrong(
          "Divides the squared estimate by the standard error, and not by the variance.",
          (stated) => ratioOf(stated) * at(stated.estimates, 0),
        ),
      },
      hint: () => "A level's coefficient measures its distance from the base level.",
    }),
    "wald-contrast": amountAsk({
      difficulty: "advanced",
      refuse: (stated) => gapOf(stated) ** 2 < 0.25 * gapVariance(stated) && "The statistic is too near 0.",
      question: (_, { levels }) =>
        md`Calculate the Wald chi-square statistic for the hypothesis that ${at(levels, 1)} has the same mean as ${at(levels, 2)}.`,
      work({ estimates: [a = 0, b = 0], errors: [u = 0, v = 0], covariance }, w) {
        const gap = subtract(
          w,
          "Neither level is the base, so the hypothesis is that their two coefficients are equal. Estimate the difference.",
          tex`\hat\beta_1 - \hat\beta_2`,
          a,
          b,
        );
        const variance = w.step(
          md`Both are measured from the same base level, so they are correlated. Use \(\operatorname{Var}(X - Y) = \operatorname{Var} X + \operatorname{Var} Y - 2\operatorname{Cov}(X, Y)\).`,
          tex`V = ${u}^2 + ${v}^2 - 2 \times ${covariance}`,
          u ** 2 + v ** 2 - 2 * covariance,
        );
        return w.step(
          "The Wald statistic is the squared difference over its variance, with one degree of freedom.",
          tex`W = \frac{${gap}^2}{${variance}}`,
          gap ** 2 / variance,
        );
      },
      verify: (stated) => distanceToLine(stated, [1, 1]),
      mistakes: {
        "no-covariance": wrong(
          "Treats the two estimates as independent.",
          (stated) => gapOf(stated) ** 2 / gapVariance(stated, 0),
        ),
        "adds-covariance": wrong(
          "Adds twice the covariance, as for a sum. For a difference it is taken off.",
          (stated) => gapOf(stated) ** 2 / gapVariance(stated, 2),
        ),
        "covariance-once": wrong(
          "Takes the covariance off once, and not twice.",
          (stated) => gapOf(stated) ** 2 / gapVariance(stated, -1),
        ),
      },
      hint: () => "Find the variance of the difference of the two estimates.",
    }),
  },
});
