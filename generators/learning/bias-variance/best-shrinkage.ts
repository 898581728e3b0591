import { given, md, positiveMaximiser, probability, tex, z } from "examsmith/authoring";
import { straightLine } from "../../../src/engine/models/least-squares.js";
import { plusMultiple, scaled } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { enumeratedError, twoPoint } from "./parts.js";

const slopeParams = z.strictObject({ slope: size, sxx: size, noise: size });
const bestFactor = (signal: number, variance: number): number => signal / (signal + variance);

export const slope = portfolioScenario(slopeParams, {
  draw: (rng) => ({ slope: rng.grid(1.4, 3, 0.1), sxx: rng.int(8, 30), noise: rng.grid(20, 120, 5) }),
  context: ({ slope, sxx, noise }, { x, y }) =>
    given([
      md`The mean ${y} is linear in the ${x}, \(x\), with a true slope of ${slope}.`,
      md`The errors are independent, with mean 0 and variance ${noise}.`,
      md`The inputs are fixed, with \(\sum (x_i - \bar x)^2 = ${sxx}\).`,
      md`The slope is estimated by \(c\hat\beta\), where \(\hat\beta\) is the least squares slope and \(c\) is a constant.`,
    ]),
  asks: {
    "best-shrinkage": amountAsk({
      difficulty: "mastery",
      question: () =>
        md`Calculate the value of \(c\) that minimizes the mean squared error of this estimator.`,
      answer: probability,
      work({ slope, sxx, noise }, w) {
        const v = divide(
          w,
          "The least squares slope is unbiased. Find its variance.",
          tex`v = \frac{\sigma^2}{S_{xx}}`,
          noise,
          sxx,
        );
        w.say(
          md`Multiplying by \(c\) gives the bias \((c - 1)\beta\) and the variance \(c^2 v\). So the mean squared error is \((c - 1)^2\beta^2 + c^2 v\), whose derivative is \(2(c - 1)\beta^2 + 2cv\).`,
        );
        const best = w.step(
          "Set the derivative to 0.",
          tex`c = \frac{\beta^2}{\beta^2 + v} = \frac{${slope}^2}{${slope}^2 + ${v}}`,
          bestFactor(slope ** 2, v),
        );
        w.say(
          "The best factor is always below 1: a little bias buys a larger fall in the variance. That is the idea behind ridge regression.",
        );
        return best;
      },
      verify({ slope, sxx, noise }) {
        // Every data set of two points with this spread, each of whose errors takes two values.
        const [x, errors] = [twoPoint(0, Math.sqrt(sxx / 2)), twoPoint(0, Math.sqrt(noise))];
        const fitted = errors.flatMap((a) =>
          errors.map((b) => straightLine(x, plusMultiple([a, b], slope, x)).slope),
        );
        return positiveMaximiser((c) => -enumeratedError(scaled(fitted, c), slope, 0));
      },
      mistakes: {
        "error-variance": wrong(
          "Uses the variance of the errors as the variance of the slope.",
          ({ slope, noise }) => bestFactor(slope ** 2, noise),
        ),
        "bias-not-squared": wrong("Uses the true slope where its square belongs.", ({ slope, sxx, noise }) =>
          bestFactor(slope, noise / sxx),
        ),
      },
      hint: () => md`Write the squared bias and the variance in terms of \(c\).`,
    }),
  },
});
