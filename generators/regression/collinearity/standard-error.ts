import { at, given, join, md, positiveRoot, probability, tex, type Working, z } from "examsmith/authoring";
import { regress, rSquared, standardErrors } from "../../../src/engine/models/least-squares.js";
import { contrast, dataWithMoments } from "../../../src/engine/models/matching-data.js";
import {
  crossProduct,
  plusMultiple,
  scaled,
  standardDeviation,
  sumOfSquares,
} from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import {
  drawCorrelated,
  drawNormals,
  sampleSize,
  share,
  size,
  toDigits,
  toPlaces,
} from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { regressedOn } from "../common/line.js";
import { inflation, pairExplaining } from "./inflation.js";

const slopeParams = z.strictObject({
  n: sampleSize,
  s: size,
  sd: size,
  /** For `standard-error`. */ explained: share.default(0.5),
  /** For `from-error`. */ error: size.default(1),
});
type Slope = z.infer<typeof slopeParams>;
const loneError = ({ n, s, sd }: Slope): number => s / (sd * Math.sqrt(n - 1));

/** The slope's standard error in a fit to data with these summaries. */
function fittedError({ n, s, sd }: Slope, explained: number): number {
  const [own = [], other = []] = dataWithMoments(n, pairExplaining(explained));
  const fit = regress([scaled(own, sd / standardDeviation(own)), other], contrast(n, 2));
  return at(standardErrors({ ...fit, errorVariance: s ** 2 }), 1);
}

function workLoneError({ n, s, sd }: Slope, w: Working): number {
  const sxx = w.step(
    md`A slope's variance is \(s^2/S_{xx}\) times its inflation factor. Recover \(S_{xx}\) from the predictor's sample standard deviation.`,
    tex`S_{xx} = (n - 1) s_x^2 = ${n - 1} \times ${sd}^2`,
    (n - 1) * sd ** 2,
  );
  return w.step(
    "If the predictor were uncorrelated with the others, the factor would be 1, and this would be the standard error.",
    tex`\text{SE}_0 = \frac{s}{\sqrt{S_{xx}}} = \frac{${s}}{\sqrt{${sxx}}}`,
    s / Math.sqrt(sxx),
  );
}

export const slope = portfolioScenario(slopeParams, {
  draw(rng) {
    const n = rng.int(16, 36);
    const [first = [], ...others] = drawCorrelated(rng, n, 3, 2.4);
    const own = scaled(first, rng.grid(1.5, 4, 0.1));
    const fit = regress([own, ...others], plusMultiple(drawNormals(rng, n, rng.int(8, 40)), 3, own));
    return {
      n,
      s: toDigits(Math.sqrt(fit.errorVariance), 3),
      sd: toDigits(standardDeviation(own), 3),
      error: toDigits(at(standardErrors(fit), 1), 3),
      explained: Math.min(0.99, Math.max(0.01, toPlaces(rSquared(regress(others, own)), 2))),
    };
  },
  context: ({ n, s, sd }, story) =>
    given([
      regressedOn(n, join(story.predictors.slice(0, 3), ", "), story),
      md`The residual standard error is ${s}.`,
      md`The sample standard deviation of ${at(story.predictors, 0)}, with the divisor \(n - 1\), is ${sd}.`,
    ]),
  asks: {
    "standard-error": amountAsk({
      difficulty: "advanced",
      notWith: ["from-error"],
      refuse: ({ explained }) => explained < 0.25 && "The predictors are hardly collinear.",
      question: ({ explained }, { y, predictors }) =>
        md`A regression of ${at(predictors, 0)} on the other two predictors has \(R^2 = ${explained}\). Calculate the standard error of the coefficient of ${at(predictors, 0)} in the model for ${y}.`,
      work(stated, w) {
        const lone = workLoneError(stated, w);
        const factor = w.step(
          "The other predictors explain part of this one, and only the rest helps to estimate its coefficient.",
          tex`\text{VIF} = \frac{1}{1 - R^2} = \frac{1}{1 - ${stated.explained}}`,
          inflation(stated.explained),
        );
        return w.step(
          "The factor multiplies the variance, so its root multiplies the standard error.",
          tex`\text{SE} = ${lone} \sqrt{${factor}}`,
          lone * Math.sqrt(factor),
        );
      },
      verify: (stated) => fittedError(stated, stated.explained),
      mistakes: {
        "no-inflation": wrong("Ignores the other predictors, as in a simple regression.", loneError),
        "no-root": wrong(
          "Multiplies the standard error by the inflation factor, which applies to the variance.",
          (stated) => loneError(stated) * inflation(stated.explained),
        ),
      },
      hint: () => "Start from the variance that the slope would have if the predictors were uncorrelated.",
    }),
    "from-error": amountAsk({
      difficulty: "mastery",
      refuse: (stated) =>
        !(stated.error > 1.15 * loneError(stated) && stated.error < 5 * loneError(stated)) &&
        '"error" must be 1.15 to 5 times what uncorrelated predictors would give.',
      question: ({ error }, { predictors }) =>
        md`The coefficient of ${at(predictors, 0)} has the standard error ${error}. Calculate the \(R^2\) of a regression of ${at(predictors, 0)} on the other two predictors.`,
      answer: probability,
      work(stated, w) {
        const lone = workLoneError(stated, w);
        const factor = w.step(
          "The inflation factor is a ratio of variances, so square the ratio of the standard errors.",
          tex`\text{VIF} = \left(\frac{${stated.error}}{${lone}}\right)^2`,
          (stated.error / lone) ** 2,
        );
        return w.step(
          md`The factor is \(1/(1 - R^2)\), for the regression of this predictor on the others. Solve for \(R^2\).`,
          tex`R^2 = 1 - \frac{1}{${factor}}`,
          1 - 1 / factor,
        );
      },
      verify({ n, s, sd, error }) {
        // A slope's variance is s² over the sum of squares that the other predictors leave of its own.
        const [own, left] = [contrast(n, 0), contrast(n, 1)];
        const x = scaled(own, sd / standardDeviation(own));
        const unexplained = (tilt: number): number => {
          const other = plusMultiple(left, tilt, own);
          return sumOfSquares(x) - crossProduct(x, other) ** 2 / sumOfSquares(other);
        };
        const tilt = positiveRoot((tilt) => unexplained(tilt) - (s / error) ** 2);
        return rSquared(regress([plusMultiple(left, tilt, own)], x));
      },
      mistakes: {
        "not-squared": wrong(
          "Takes the ratio of the standard errors for the inflation factor, which is the ratio of the variances.",
          (stated) => 1 - loneError(stated) / stated.error,
        ),
        tolerance: wrong(
          md`Gives \(1 - R^2\), the reciprocal of the inflation factor.`,
          (stated) => (loneError(stated) / stated.error) ** 2,
        ),
      },
      hint: () => "Compare the slope's variance with what it would be if the predictors were uncorrelated.",
    }),
  },
});
