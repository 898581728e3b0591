import { at, md, real, sum, tex, z } from "examsmith/authoring";
import { leastSquares, regress, straightLine } from "../../../src/engine/models/least-squares.js";
import {
  centred,
  dot,
  plusMultiple,
  squaredLength,
  sumOfSquares,
} from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawPoints, givenPoints, type Points, pointsSchema, refusePoints } from "../../common/model-data.js";
import {
  addSquares,
  centredSums,
  slopeFrom,
  subtract,
  throughMeans,
  weightedSum,
} from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { FITTED_LINE } from "../common/line.js";

const lineOf = ({ x, y }: Points) => straightLine(x, y);
const originSlope = ({ x, y }: Points): number => dot(x, y) / squaredLength(x);

const pointParams = pointsSchema.extend({ i: z.int().min(1).default(1) });
type AtPoint = z.infer<typeof pointParams>;
const fittedAt = (stated: AtPoint): number =>
  lineOf(stated).intercept + lineOf(stated).slope * at(stated.x, stated.i - 1);
const residualOf = (stated: AtPoint): number => at(stated.y, stated.i - 1) - fittedAt(stated);

const CENTRE = "With an intercept, the least squares line passes through the two means, so start with those.";

export const points = portfolioScenario(pointParams, {
  draw(rng, { shared }) {
    const n = shared.int(4, 6);
    return { ...drawPoints(rng, n), i: rng.int(1, n) };
  },
  refuse: (stated) =>
    refusePoints(stated) || (stated.i > stated.x.length && '"i" is beyond the last observation.'),
  context: (stated, story, asks) =>
    givenPoints(stated, story, [asks.some((ask) => ask !== "through-origin") && FITTED_LINE]),
  asks: {
    slope: amountAsk({
      difficulty: "core",
      question: () => md`Calculate \(\hat\beta_1\).`,
      answer: real,
      work: ({ x, y }, w) => slopeFrom(w, centredSums(w, CENTRE, x, y)),
      verify: ({ x, y }) => at(regress([x], y).coefficients, 1),
      mistakes: {
        uncentred: wrong(
          "Uses the raw sums of products and squares, without taking off the means.",
          originSlope,
        ),
        reversed: wrong(
          md`Regresses \(x\) on \(y\): divides by \(S_{yy}\) in place of \(S_{xx}\).`,
          (stated) => lineOf(stated).sxy / sumOfSquares(stated.y),
        ),
        intercept: wrong("Gives the intercept.", (stated) => lineOf(stated).intercept),
        "end-points": wrong(
          "Joins the first point to the last, and ignores the points between.",
          ({ x, y }) => (at(y, y.length - 1) - at(y, 0)) / (at(x, x.length - 1) - at(x, 0)),
        ),
      },
      hint: () => "Take the means off both variables first.",
    }),
    residual: amountAsk({
      difficulty: "advanced",
      question: ({ i }) => md`Calculate the residual of observation ${i}.`,
      answer: real,
      work({ x, y, i }, w) {
        const sums = centredSums(w, CENTRE, x, y);
        const fitted = throughMeans(
          w,
          "Move along the line from the means to this observation. That saves finding the intercept.",
          sums,
          slopeFrom(w, sums),
          at(x, i - 1),
        );
        return subtract(
          w,
          "A residual is the observed value minus the fitted one, so it is positive above the line.",
          tex`e_${i}`,
          at(y, i - 1),
          fitted,
        );
      },
      verify: ({ x, y, i }) => at(regress([x], y).residuals, i - 1),
      mistakes: {
        sign: wrong(
          "Takes the observed value from the fitted one. A residual is observed minus fitted.",
          (stated) => -residualOf(stated),
        ),
        "from-mean": wrong(
          md`Measures from \(\bar y\), and not from the fitted line.`,
          (stated) => at(stated.y, stated.i - 1) - lineOf(stated).meanY,
        ),
        "through-origin": wrong(
          "Fits the line through the origin, with sums that are not centered.",
          (stated) => at(stated.y, stated.i - 1) - originSlope(stated) * at(stated.x, stated.i - 1),
        ),
        reversed: wrong(
          md`Uses the line from regressing \(x\) on \(y\).`,
          ({ x, y, i }) => at(centred(y), i - 1) - at(centred(x), i - 1) / straightLine(y, x).slope,
        ),
      },
      hint: () => "Fit the line, which passes through the two means.",
    }),
    "through-origin": amountAsk({
      difficulty: "advanced",
      refuse: ({ x, y }) =>
        squaredLength(y) - dot(x, y) ** 2 / squaredLength(x) < 0.03 * Math.abs(dot(x, y)) &&
        "A line through the origin fits too well for work to four decimals.",
      question: () =>
        md`Calculate the residual sum of squares of the least squares fit of \(y = \beta x + \varepsilon\), which has no intercept.`,
      work({ x, y }, w) {
        const cross = weightedSum(
          w,
          md`Setting the derivative of \(\sum (y_i - \beta x_i)^2\) to 0 gives \(\hat\beta = \sum x_i y_i / \sum x_i^2\). With no intercept the line need not pass through the means, so the sums are not centered.`,
          tex`\sum x_i y_i`,
          x,
          y,
        );
        const [across, up] = [addSquares(w, "", tex`\sum x_i^2`, x), addSquares(w, "", tex`\sum y_i^2`, y)];
        return w.step(
          md`The fit explains \(\hat\beta \sum x_i y_i\) of \(\sum y_i^2\), and the residuals hold the rest. Keep \(\hat\beta\) as a fraction, since the two terms are close.`,
          tex`\text{RSS} = ${up} - \frac{${cross}^2}{${across}}`,
          up - cross ** 2 / across,
        );
      },
      verify: ({ x, y }) => leastSquares([x], y).rss,
      mistakes: {
        "with-intercept": wrong("Fits a line with an intercept.", ({ x, y }) => regress([x], y).rss),
        "centred-slope": wrong(
          md`Takes the slope to be \(S_{xy}/S_{xx}\). Without an intercept, the sums are not centered.`,
          (stated) => sum(stated.x.map((x, i) => (at(stated.y, i) - lineOf(stated).slope * x) ** 2)),
        ),
        "mean-square": wrong(
          "Divides the sum of squares by its degrees of freedom.",
          ({ x, y }) => leastSquares([x], y).errorVariance,
        ),
        "through-means": wrong(
          md`Takes the slope to be \(\bar y/\bar x\). Without an intercept, the line need not pass through the means.`,
          ({ x, y }) => squaredLength(plusMultiple(y, -sum(y) / sum(x), x)),
        ),
      },
      hint: () => md`Differentiate \(\sum (y_i - \beta x_i)^2\) with respect to \(\beta\).`,
    }),
  },
});
