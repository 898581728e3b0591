import { at, md, range, sum } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { lasso, ridge } from "../../../src/engine/models/shrinkage.js";
import {
  centred,
  combination,
  difference,
  indicator,
  plusMultiple,
  scaled,
  squaredLength,
  transposed,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { allNear, contrasts, falls, isNear, rises } from "../../common/contrasts.js";
import { irregular } from "../../common/model-data.js";

const N = 8;
const PENALTIES = [0, 1, 4, 16];
const predictors = (): Vector[] => [1, 2, 3].map((pattern) => centred(irregular(N, pattern)));
const truth = (): Vector => combination(predictors(), [2, -1, 0.1]);
const response = (): Vector => plusMultiple(truth(), 0.3, irregular(N, 7));
const ridgeAt = (lambda: number, y = response()): Vector => ridge(predictors(), y, lambda);
const rssOf = (slopes: Vector): number =>
  squaredLength(difference(centred(response()), combination(predictors(), slopes)));
/** The slopes are linear in the responses, so their variances add up from one response at a time. */
const variancesAt = (lambda: number): number[] =>
  transposed(range(1, N).map((i) => ridgeAt(lambda, indicator(range(1, N), i)))).map(squaredLength);
const varianceAt = (lambda: number): number => sum(variancesAt(lambda));
const squaredBiasAt = (lambda: number): number =>
  squaredLength(difference(ridgeAt(lambda, truth()), [2, -1, 0.1]));

export const STATEMENTS = contrasts({
  selection: {
    fact: md`The lasso can set some coefficients to exactly 0 at a finite \(\lambda\).`,
    fallacy: md`Ridge regression selects predictors, by setting the weaker coefficients to exactly 0 once \(\lambda\) is large enough.`,
    reason:
      "The lasso's penalty has a corner at 0, where a coefficient can rest. The ridge penalty is flat at 0, so it only shrinks.",
    holds: () => lasso(predictors(), response(), 4).includes(0) && !ridgeAt(1000).includes(0),
  },
  "no-penalty": {
    fact: md`At \(\lambda = 0\), both methods give the least squares coefficients.`,
    fallacy: md`As \(\lambda\) grows without limit, the ridge coefficients approach those of least squares.`,
    reason: md`With \(\lambda = 0\) only the RSS is left to minimize. As \(\lambda\) grows, the slopes go to 0.`,
    holds: () =>
      [ridgeAt(0), lasso(predictors(), response(), 0)].every((slopes) =>
        allNear(slopes, regress(predictors(), response()).coefficients.slice(1)),
      ) && allNear(ridgeAt(1e9), [0, 0, 0]),
  },
  training: {
    fact: md`The training RSS never falls as \(\lambda\) rises.`,
    fallacy: md`As \(\lambda\) rises from 0, the training RSS first falls and then rises.`,
    reason:
      "Least squares has the lowest training RSS, and a heavier penalty moves the fit further from it. It is the test error that can fall at first.",
    holds: () =>
      [ridge, lasso].every((method) =>
        rises(PENALTIES.map((lambda) => rssOf(method(predictors(), response(), lambda)))),
      ),
  },
  variance: {
    fact: md`The variance of each ridge slope falls as \(\lambda\) rises.`,
    fallacy: md`The variance of each ridge slope rises with \(\lambda\).`,
    reason: md`A heavier penalty makes the fit less flexible, so that it depends less on the noise in the data. With one predictor the variance is \(\sigma^2 S_{xx}/(S_{xx} + \lambda)^2\), which falls as \(\lambda\) rises.`,
    holds: () => transposed(PENALTIES.map(variancesAt)).every(falls),
  },
  bias: {
    fact: md`Where the linear model is correct and some slope is not 0, ridge regression with \(\lambda > 0\) is biased.`,
    fallacy: md`Where the linear model is correct, the ridge coefficients are unbiased at every \(\lambda\).`,
    reason: md`Least squares is unbiased, and the penalty pulls its coefficients toward 0. With one predictor, the ridge slope has the mean \(\beta S_{xx}/(S_{xx} + \lambda)\), which is \(\beta\) only at \(\lambda = 0\).`,
    holds: () => isNear(squaredBiasAt(0), 0) && rises(PENALTIES.map(squaredBiasAt)),
  },
  accuracy: {
    fact: "Even where the linear model is correct, ridge coefficients can have a lower mean squared error than those of least squares.",
    fallacy:
      "Where the linear model is correct, no ridge coefficients have a lower mean squared error than those of least squares.",
    reason:
      "Least squares is best only among linear unbiased estimators. A small penalty takes more from the variance than it adds to the squared bias.",
    holds: () => squaredBiasAt(0.05) + varianceAt(0.05) < varianceAt(0),
  },
  scale: {
    fact: "Unless the predictors are standardized, changing the unit of one of them can change the ridge predictions.",
    fallacy:
      "As with least squares, ridge predictions do not depend on the units of the predictors, standardized or not.",
    reason:
      "The penalty is on the size of the coefficients, which depends on the units. That is why predictors are standardized first.",
    holds() {
      const rescaled = predictors().with(0, scaled(at(predictors(), 0), 10));
      return !allNear(
        combination(rescaled, ridge(rescaled, response(), 4)),
        combination(predictors(), ridgeAt(4)),
      );
    },
  },
  length: {
    fact: md`The sum of the squared ridge slopes never rises as \(\lambda\) rises.`,
    fallacy: md`Every single ridge slope must move toward 0 whenever \(\lambda\) rises.`,
    reason:
      "The penalty shrinks the slopes as a whole. Among correlated predictors, one slope can grow for a while as it takes over from another.",
    holds() {
      const twins = [at(predictors(), 0), plusMultiple(at(predictors(), 0), 0.3, at(predictors(), 1))];
      const path = PENALTIES.map((lambda) => ridge(twins, at(twins, 0), lambda));
      return (
        falls(path.map(squaredLength)) && rises(path.slice(0, 2).map((slopes) => Math.abs(at(slopes, 1))))
      );
    },
  },
  budget: {
    fact: md`If the lasso is written as least squares subject to \(\sum \lvert\beta_j\rvert \le s\), and the budget \(s\) is used up, a smaller budget corresponds to a larger \(\lambda\).`,
    fallacy: md`If the lasso is written as least squares subject to \(\sum \lvert\beta_j\rvert \le s\), and the budget \(s\) is used up, a larger budget corresponds to a larger \(\lambda\).`,
    reason: md`A tight budget and a heavy penalty both force the slopes toward 0, so they move in opposite directions. A budget of 0 matches a very large \(\lambda\), and a budget that covers the least squares slopes matches \(\lambda = 0\).`,
    holds: () => falls(PENALTIES.map((lambda) => sum(lasso(predictors(), response(), lambda).map(Math.abs)))),
  },
});
