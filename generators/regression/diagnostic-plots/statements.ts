import { at, md, range, sum } from "examsmith/authoring";
import {
  cooksDistances,
  inverseGram,
  leastSquares,
  leverages,
  regress,
  rSquared,
  standardErrors,
} from "../../../src/engine/models/least-squares.js";
import {
  correlation,
  dot,
  indicator,
  plusMultiple,
  scaled,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { allNear, contrasts, isNear, rises } from "../../common/contrasts.js";
import { irregular } from "../../common/model-data.js";

const N = 12;
const PLACES = range(0, N - 1);
const column = (pattern: number): Vector => irregular(N, pattern);
const response = (): Vector => plusMultiple(column(9), 2, column(1));
const fit = () => regress([column(1), column(2)], response());
/** How much each response counts in the first slope. */
const slopeWeights = (predictors: readonly Vector[]): number[] =>
  PLACES.map((i) => at(regress(predictors, indicator(PLACES, i)).coefficients, 1));

export const STATEMENTS = contrasts({
  "residual-sum": {
    fact: "The residuals add to 0, even where the true relationship is curved.",
    fallacy: "Residuals that add to 0 are evidence that the true relationship is linear.",
    reason: md`The normal equation for the intercept makes the residuals add to 0, whatever the data. A line through points on \(y = x^2\) at \(x = -1\), 0 and 1 leaves \(1/3\), \(-2/3\) and \(1/3\). Only their pattern shows the curve.`,
    holds: () =>
      isNear(
        sum(
          regress(
            [PLACES],
            PLACES.map((x) => x ** 3),
          ).residuals,
        ),
        0,
      ),
  },
  "fitted-axis": {
    fact: "The sample correlation of the residuals with the fitted values is always 0.",
    fallacy: "The sample correlation of the residuals with the observed responses is always 0.",
    reason: md`Residuals are orthogonal to the fitted values. Their correlation with the responses is \(\sqrt{1 - R^2}\), since each response contains its own residual. That is why they are plotted against the fitted values.`,
    holds: () =>
      isNear(correlation(fit().residuals, fit().fitted), 0) && correlation(fit().residuals, response()) > 0.1,
  },
  "leverage-sum": {
    fact: md`With \(p\) slopes and \(n\) observations, the average leverage is \((p + 1)/n\).`,
    fallacy: "The leverages of the observations add to 1, however many predictors there are.",
    reason: md`The leverages add to the trace of the hat matrix, which is the number of coefficients: \(p + 1\), for \(p\) slopes and the intercept. In a simple regression they add to 2, so their average is \(2/n\).`,
    holds: () => isNear(sum(leverages(fit())), 3),
  },
  "leverage-response": {
    fact: "An observation's leverage does not depend on its response.",
    fallacy: "An observation's leverage rises as its response moves away from the fitted value.",
    reason: md`The leverages are the diagonal of \(\mathbf X (\mathbf X^\top \mathbf X)^{-1} \mathbf X^\top\), which is made from the predictors alone. An unusual response gives a large residual, and not a high leverage.`,
    holds() {
      const pull = (y: Vector): number =>
        at(leastSquares(fit().columns, y.with(0, at(y, 0) + 1)).fitted, 0) -
        at(leastSquares(fit().columns, y).fitted, 0);
      return isNear(pull(response()), pull(response().with(0, 50)));
    },
  },
  "residual-variance": {
    fact: "Where the errors are independent with constant variance, a residual's variance is smaller the higher its leverage.",
    fallacy:
      "Where the errors are independent with constant variance, the residuals always have constant variance too.",
    reason: md`A residual has the variance \(\sigma^2(1 - h)\), where \(h\) is its leverage. A point of high leverage pulls the fit toward itself, and so tends to leave a small residual.`,
    holds() {
      const variances = PLACES.map((i) => leastSquares(fit().columns, indicator(PLACES, i)).rss);
      return (
        allNear(
          variances,
          leverages(fit()).map((h) => 1 - h),
        ) && !isNear(at(variances, 0), at(variances, 1))
      );
    },
  },
  influence: {
    fact: "An observation with high leverage can have a Cook's distance of 0.",
    fallacy: "The observation with the highest leverage always has the largest Cook's distance.",
    reason:
      "Cook's distance needs a residual as well as leverage. A distant point that lies on the line of the others changes nothing.",
    holds() {
      const { coefficients } = regress([column(1)], response());
      return isNear(
        at(cooksDistances(regress([[9, ...column(1)]], [dot(coefficients, [1, 9]), ...response()])), 0),
        0,
      );
    },
  },
  "more-predictors": {
    fact: md`Adding a predictor never lowers \(R^2\), even if it is unrelated to the response.`,
    fallacy: md`Adding a predictor that is unrelated to the response usually lowers \(R^2\).`,
    reason: md`The larger model can give the new predictor a coefficient of 0, so its residual sum of squares is never higher. Only the adjusted \(R^2\) can fall.`,
    holds: () => rises(range(1, 5).map((p) => rSquared(regress(range(1, p).map(column), response())))),
  },
  "unequal-variance": {
    fact: "If the mean is modeled correctly but the error variance is not constant, the least squares coefficients are still unbiased.",
    fallacy:
      "Even if the mean is modeled correctly, an error variance that is not constant biases the least squares coefficients.",
    reason:
      "The estimates are linear in the errors, which have mean 0 whatever their variances. It is the usual standard errors that go wrong.",
    holds() {
      const slopes = [-1, 1].map((sign) =>
        at(
          regress(
            [PLACES],
            PLACES.map((x) => 2 * x + sign * x * at(column(3), x)),
          ).coefficients,
          1,
        ),
      );
      return isNear(sum(slopes) / 2, 2);
    },
  },
  "correlated-errors": {
    fact: "Where a trend is fitted to a long series whose errors are positively correlated, the usual standard error of the slope tends to be too small.",
    fallacy:
      "Where a trend is fitted to a long series whose errors are positively correlated, the usual confidence interval for the slope tends to be too wide.",
    reason:
      "Correlated errors repeat one another, so the data hold less information than the usual formula assumes. Its intervals are too narrow.",
    holds() {
      const weights = slopeWeights([PLACES]);
      const variance = sum(
        PLACES.flatMap((i) => PLACES.map((j) => at(weights, i) * at(weights, j) * 0.5 ** Math.abs(i - j))),
      );
      return variance > at(at(inverseGram(regress([PLACES], response()).columns), 1), 1);
    },
  },
  collinearity: {
    fact: "Other things being equal, correlation between two predictors raises the standard errors of their coefficients.",
    fallacy:
      "Correlation between two predictors biases their least squares coefficients, even where the model is correct.",
    reason: md`Collinearity leaves the estimates unbiased, since least squares needs only a correct mean for that. It multiplies each variance by \(1/(1 - R_j^2)\), where \(R_j^2\) is the share of that predictor that the others explain.`,
    holds() {
      const close = [column(1), plusMultiple(column(1), 0.1, column(2))];
      const errorOf = (predictors: readonly Vector[]): number =>
        at(standardErrors({ ...regress(predictors, response()), errorVariance: 1 }), 1);
      return (
        errorOf(close) > 3 * errorOf([column(1), column(2)]) &&
        allNear(
          close.map((x) => dot(slopeWeights(close), x)),
          [1, 0],
        )
      );
    },
  },
  units: {
    fact: md`Changing the unit of a predictor, from miles to kilometers say, leaves its \(t\) statistic as it was.`,
    fallacy: md`Changing the unit of a predictor, from miles to kilometers say, changes its \(t\) statistic.`,
    reason: md`Multiplying a predictor by 1.6 divides both its coefficient and that coefficient's standard error by 1.6. The \(t\) statistic is their ratio, so it stays the same.`,
    holds() {
      const [miles = 0, kilometres = 1] = [1, 1.6]
        .map((unit) => regress([scaled(column(1), unit)], response()))
        .map((one) => at(one.coefficients, 1) / at(standardErrors(one), 1));
      return isNear(miles, kilometres);
    },
  },
});
