import { at, md, positiveRoot, real, tex, type Working, type z } from "examsmith/authoring";
import { straightLine } from "../../../src/engine/models/least-squares.js";
import { ridge, softThreshold } from "../../../src/engine/models/shrinkage.js";
import { derivative } from "../../../src/engine/numerics/differences.js";
import { mean, plusMultiple, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, drawPoints, givenPoints, pointsSchema, refusePoints, size } from "../../common/model-data.js";
import { centredSums, throughMeans } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";

const pointParams = pointsSchema.extend({ lambda: size, newX: datum.default(0) });
type Penalised = z.infer<typeof pointParams>;

const lineOf = ({ x, y }: Penalised) => straightLine(x, y);
const ridgeSlope = (stated: Penalised): number => lineOf(stated).sxy / (lineOf(stated).sxx + stated.lambda);
const lassoSlope = (stated: Penalised, amount = stated.lambda / 2): number =>
  softThreshold(lineOf(stated).sxy, amount) / lineOf(stated).sxx;
const predictionWith = (stated: Penalised, slope: number): number =>
  lineOf(stated).meanY + slope * (stated.newX - lineOf(stated).meanX);

const CENTRE =
  "The intercept is not penalized, so the line passes through the means, just as in least squares.";

function workRidge({ x, y, lambda }: Penalised, w: Working): { meanX: number; meanY: number; slope: number } {
  const { meanX, meanY, sxx, sxy } = centredSums(w, CENTRE, x, y);
  const slope = w.step(
    md`Ridge regression minimizes \(\text{RSS} + \lambda\beta_1^2\), whose derivative is \(-2S_{xy} + 2\beta_1 S_{xx} + 2\lambda\beta_1\). Setting that to 0 adds \(\lambda\) to the usual denominator, which shrinks the slope.`,
    tex`\hat\beta_1 = \frac{S_{xy}}{S_{xx} + \lambda} = \frac{${sxy}}{${sxx} + ${lambda}}`,
    sxy / (sxx + lambda),
  );
  return { meanX, meanY, slope };
}

export const points = portfolioScenario(pointParams, {
  draw(rng, { shared }) {
    const drawn = drawPoints(rng, shared.int(4, 5));
    return {
      ...drawn,
      lambda: 2 * Math.ceil(sumOfSquares(drawn.x) * rng.grid(0.15, 0.6, 0.05)),
      newX: rng.pick([1, 14, 15, 16]),
    };
  },
  refuse: refusePoints,
  context: (stated, story) =>
    givenPoints(stated, story, [
      md`The model ${tex`y = \beta_0 + \beta_1 x + \varepsilon`} is fitted by minimizing the residual sum of squares plus \(\lambda\) times a penalty on the slope, where \(\lambda = ${stated.lambda}\).`,
      "The predictor is not standardized.",
    ]),
  asks: {
    "ridge-slope": amountAsk({
      difficulty: "core",
      notWith: ["ridge-prediction"],
      question: () => md`Calculate the ridge regression estimate of \(\beta_1\).`,
      answer: real,
      work: (stated, w) => workRidge(stated, w).slope,
      verify: ({ x, y, lambda }) => at(ridge([x], y, lambda), 0),
      mistakes: {
        "least-squares": wrong("Ignores the penalty.", (stated) => lineOf(stated).slope),
        orthonormal: wrong(
          md`Divides the least squares slope by \(1 + \lambda\), which holds only where \(S_{xx} = 1\).`,
          (stated) => lineOf(stated).slope / (1 + stated.lambda),
        ),
        "half-penalty": wrong(
          md`Adds \(\lambda/2\) to \(S_{xx}\). The derivative of the penalty has a factor of 2, just as that of the RSS has.`,
          (stated) => ridgeSlope({ ...stated, lambda: stated.lambda / 2 }),
        ),
      },
      hint: () => "Center both variables, and differentiate with respect to the slope.",
    }),
    "ridge-prediction": amountAsk({
      difficulty: "advanced",
      question: ({ newX }) => md`Calculate the ridge regression prediction of \(y\) at \(x = ${newX}\).`,
      answer: real,
      work(stated, w) {
        const line = workRidge(stated, w);
        return throughMeans(
          w,
          "Move along the flatter line from the means. The least squares intercept no longer applies.",
          line,
          line.slope,
          stated.newX,
        );
      },
      verify({ x, y, lambda, newX }) {
        const slope = at(ridge([x], y, lambda), 0);
        return mean(plusMultiple(y, -slope, x)) + slope * newX;
      },
      mistakes: {
        "least-squares": wrong("Ignores the penalty.", (stated) =>
          predictionWith(stated, lineOf(stated).slope),
        ),
        "old-intercept": wrong(
          "Keeps the least squares intercept. The intercept is not penalized, but it moves with the slope.",
          (stated) => lineOf(stated).intercept + ridgeSlope(stated) * stated.newX,
        ),
      },
      hint: () => "The intercept is not penalized. What point must the line pass through?",
    }),
    "lasso-slope": amountAsk({
      difficulty: "advanced",
      refuse: (stated) => lassoSlope(stated) < 0.1 && "The lasso's slope must be at least 0.1.",
      question: () => md`Calculate the lasso estimate of \(\beta_1\).`,
      answer: real,
      work({ x, y, lambda }, w) {
        const { sxx, sxy } = centredSums(w, CENTRE, x, y);
        const slope = w.step(
          md`The lasso minimizes \(\text{RSS} + \lambda\lvert\beta_1\rvert\). For a positive slope, the derivative is \(-2S_{xy} + 2\beta_1 S_{xx} + \lambda\). Setting that to 0 takes \(\lambda/2\) off the usual numerator.`,
          tex`\hat\beta_1 = \frac{S_{xy} - \lambda/2}{S_{xx}} = \frac{${sxy} - ${lambda / 2}}{${sxx}}`,
          (sxy - lambda / 2) / sxx,
        );
        w.say(
          md`The result is positive, as supposed. Had \(\lambda/2\) exceeded \(S_{xy}\), the slope would be exactly 0.`,
        );
        return slope;
      },
      verify: ({ x, y, lambda }) =>
        positiveRoot(
          (slope) =>
            -derivative((b) => sumOfSquares(plusMultiple(y, -b, x)) + lambda * Math.abs(b), slope, slope / 4),
        ),
      mistakes: {
        "whole-penalty": wrong(
          md`Takes \(\lambda\) from \(S_{xy}\), and not \(\lambda/2\). The derivative of the RSS has a factor of 2.`,
          (stated) => lassoSlope(stated, stated.lambda),
        ),
        "least-squares": wrong("Ignores the penalty.", (stated) => lineOf(stated).slope),
      },
      hint: () =>
        "Suppose that the slope is positive, so that the absolute value can be dropped, and check that it is.",
    }),
  },
});
