import { given, md, real, sum, tex, z } from "examsmith/authoring";
import type { Line } from "../../../src/engine/models/least-squares.js";
import { leastSquares, predict } from "../../../src/engine/models/least-squares.js";
import { dot, squaredLength } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, drawResponses, recorded, sampleSize, size } from "../../common/model-data.js";
import { slopeFrom, throughMeans } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { FITTED_LINE } from "../common/line.js";

const sumParams = z.strictObject({
  n: sampleSize,
  sumX: datum,
  sumY: datum,
  sumXX: size,
  sumXY: datum,
  newX: datum,
});
type Sums = z.infer<typeof sumParams>;

function lineFromSums({ n, sumX, sumY, sumXX, sumXY }: Sums): Line {
  const [sxx, sxy] = [sumXX - sumX ** 2 / n, sumXY - (sumX * sumY) / n];
  return {
    meanX: sumX / n,
    meanY: sumY / n,
    sxx,
    sxy,
    slope: sxy / sxx,
    intercept: (sumY - (sumX * sxy) / sxx) / n,
  };
}

export const sums = portfolioScenario(sumParams, {
  draw(rng) {
    const x = Array.from({ length: rng.int(8, 25) }, () => rng.int(1, 15));
    const y = drawResponses(rng, x);
    return {
      n: x.length,
      sumX: sum(x),
      sumY: sum(y),
      sumXX: squaredLength(x),
      sumXY: dot(x, y),
      newX: rng.pick([1, 2, 3, 12, 13, 14, 15]),
    };
  },
  refuse: (stated) => !(lineFromSums(stated).sxx > 0) && '"sumXX" is too small for these data to vary.',
  context: ({ n, sumX, sumY, sumXX, sumXY }, story) =>
    given([
      recorded(n, story),
      FITTED_LINE,
      md`\(\sum x_i = ${sumX}\) and \(\sum y_i = ${sumY}\)`,
      md`\(\sum x_i^2 = ${sumXX}\) and \(\sum x_i y_i = ${sumXY}\)`,
    ]),
  asks: {
    prediction: amountAsk({
      difficulty: "advanced",
      question: ({ newX }) => md`Calculate the predicted value of \(y\) at \(x = ${newX}\).`,
      answer: real,
      work({ n, sumX, sumY, sumXX, sumXY, newX }, w) {
        const sxx = w.step(
          md`The slope needs sums about the means. Center the raw sums by \(S_{xy} = \sum x_i y_i - \sum x_i \sum y_i / n\), and likewise for \(S_{xx}\).`,
          tex`S_{xx} = ${sumXX} - \frac{${sumX}^2}{${n}}`,
          sumXX - sumX ** 2 / n,
        );
        const sxy = w.step(
          "",
          tex`S_{xy} = ${sumXY} - \frac{${sumX} \times ${sumY}}{${n}}`,
          sumXY - (sumX * sumY) / n,
        );
        const slope = slopeFrom(w, { sxx, sxy });
        const means = {
          meanX: divide(w, "The line passes through the two means.", tex`\bar x`, sumX, n),
          meanY: divide(w, "", tex`\bar y`, sumY, n),
        };
        return throughMeans(
          w,
          "Move along the line from there. That saves finding the intercept.",
          means,
          slope,
          newX,
        );
      },
      // The two normal equations, solved as they stand.
      verify: ({ n, sumX, sumY, sumXX, sumXY, newX }) =>
        predict(
          leastSquares(
            [
              [n, sumX],
              [sumX, sumXX],
            ],
            [sumY, sumXY],
          ),
          [newX],
        ),
      mistakes: {
        uncentred: wrong(
          md`Takes the slope to be \(\sum x_i y_i / \sum x_i^2\), without taking off the means.`,
          ({ n, sumX, sumY, sumXX, sumXY, newX }) => sumY / n + (sumXY / sumXX) * (newX - sumX / n),
        ),
        "mean-as-intercept": wrong(
          md`Uses \(\bar y\) as the intercept.`,
          (stated) => stated.sumY / stated.n + lineFromSums(stated).slope * stated.newX,
        ),
        "no-intercept": wrong(
          "Leaves out the intercept.",
          (stated) => lineFromSums(stated).slope * stated.newX,
        ),
      },
      hint: () => md`\(S_{xy} = \sum x_i y_i - n \bar x \bar y\), and \(S_{xx}\) is found in the same way.`,
    }),
  },
});
