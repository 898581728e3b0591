import { at, md, range, sum } from "examsmith/authoring";
import { leverages, refitWithout, regress } from "../../../src/engine/models/least-squares.js";
import { smootherMatrix } from "../../../src/engine/models/splines.js";
import {
  ascending,
  difference,
  indexOfSmallest,
  mean,
  plusMultiple,
  squaredLength,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { allNear, contrasts, falls, isNear, rises } from "../../common/contrasts.js";
import { irregular } from "../../common/model-data.js";

const N = 10;
const X = range(1, N).map((i) => i / 5 - 1.1);
const DEGREES = range(0, 5);
const NOISE_VARIANCE = 0.09;
const truth = (): Vector => X.map((x) => Math.exp(1.5 * x));
const observed = (): Vector => plusMultiple(truth(), 0.4, irregular(N, 2));
const polynomial = (degree: number, y: Vector) =>
  regress(
    range(1, degree).map((power) => X.map((x) => x ** power)),
    y,
  );

// Both are averaged over the training inputs.
const squaredBias = (degree: number): number => polynomial(degree, truth()).rss / N;
const variance = (degree: number): number => NOISE_VARIANCE * mean(leverages(polynomial(degree, truth())));
const testError = (degree: number): number => squaredBias(degree) + variance(degree) + NOISE_VARIANCE;

function leftOutErrors(y: Vector): number[] {
  const fit = polynomial(1, y);
  return y.map((value, i) => value - at(refitWithout(fit, i).predictions, i));
}

export const STATEMENTS = contrasts({
  training: {
    fact: "Raising the degree of a least squares polynomial never raises its training MSE.",
    fallacy:
      "As the degree of a least squares polynomial rises, its training MSE first falls and then rises.",
    reason:
      "Each polynomial includes those of lower degree, so it fits the training data at least as well. It is the test MSE that turns up again.",
    holds: () => falls(DEGREES.map((degree) => polynomial(degree, observed()).rss)),
  },
  test: {
    fact: "A more flexible method can have a higher expected test MSE than a less flexible one.",
    fallacy: "Of two methods, the one with the lower training MSE always has the lower expected test MSE.",
    reason:
      "Past some point, flexibility adds more variance than it takes from the squared bias, while the training MSE goes on falling.",
    holds: () => indexOfSmallest(DEGREES.map(testError)) < DEGREES.length - 1,
  },
  variance: {
    fact: "More flexible methods generally have higher variance.",
    fallacy: "More flexible methods generally have lower variance.",
    reason:
      "A flexible fit follows the noise in its training set, so it changes more from one training set to another.",
    holds: () => rises(DEGREES.map(variance)),
  },
  bias: {
    fact: "More flexible methods generally have lower squared bias.",
    fallacy: "More flexible methods generally have higher squared bias.",
    reason:
      "Bias comes from a form too rigid to follow the true function. A straight line misses a curve however much data it has, and a more flexible fit can bend to follow it.",
    holds: () => falls(DEGREES.map(squaredBias)),
  },
  floor: {
    fact: md`No method has an expected test MSE below the variance of \(\varepsilon\).`,
    fallacy: md`An unbiased method with enough training data has an expected test MSE below the variance of \(\varepsilon\).`,
    reason: md`The expected test MSE is the variance of \(\varepsilon\) plus two terms that cannot be negative: the squared bias and the variance of the fit.`,
    holds: () =>
      DEGREES.every((degree) => {
        const { fitted } = polynomial(degree, observed());
        return (
          mean(
            [-0.3, 0.3].map(
              (noise) =>
                squaredLength(
                  difference(
                    truth().map((y) => y + noise),
                    fitted,
                  ),
                ) / N,
            ),
          ) >= NOISE_VARIANCE
        );
      }),
  },
  neighbours: {
    fact: md`In \(K\)-nearest-neighbors regression, a larger \(K\) gives a less flexible fit.`,
    fallacy: md`In \(K\)-nearest-neighbors regression, a larger \(K\) gives a fit with higher variance.`,
    reason: md`The fit is an average of \(K\) responses, so it is smoother as \(K\) grows, with the variance \(\sigma^2/K\) at fixed inputs.`,
    holds: () =>
      falls(
        [1, 3, 5].map((k) => {
          const distances = X.map((x) => Math.abs(x - 0.03));
          return squaredLength(
            distances.map((distance) => Number(distance <= at(ascending(distances), k - 1)) / k),
          );
        }),
      ),
  },
  smoothing: {
    fact: md`A cubic smoothing spline's effective degrees of freedom fall toward 2 as its penalty \(\lambda\) grows.`,
    fallacy: md`A cubic smoothing spline's effective degrees of freedom rise as its penalty \(\lambda\) grows.`,
    reason:
      "A heavier penalty on curvature leaves a stiffer curve. In the limit it is the least squares line, with 2 degrees of freedom.",
    holds() {
      const traces = [0.001, 0.1, 1e6].map((lambda) =>
        sum(smootherMatrix(X, lambda).map((row, i) => at(row, i))),
      );
      return falls(traces) && Math.abs(at(traces, 2) - 2) < 1e-3;
    },
  },
  "one-fit": {
    fact: "For a least squares regression, the leave-one-out error can be found from a single fit.",
    fallacy:
      "For a least squares regression, the leave-one-out error can be found only by refitting the model once for each observation.",
    reason: md`The error in predicting an observation that is left out is its residual over \(1 - h\), where \(h\) is its leverage.`,
    holds() {
      const fit = polynomial(1, observed());
      return allNear(
        leftOutErrors(observed()),
        leverages(fit).map((h, i) => at(fit.residuals, i) / (1 - h)),
      );
    },
  },
  optimism: {
    fact: "For a least squares regression, the leave-one-out MSE is never below the training MSE.",
    fallacy: "For a least squares regression, the leave-one-out MSE is usually below the training MSE.",
    reason: md`Leaving an observation out divides its residual by \(1 - h\), where \(h\) is its leverage. That is at most 1, so no error gets smaller.`,
    holds: () =>
      [1, 2, 3].every(
        (pattern) =>
          squaredLength(leftOutErrors(irregular(N, pattern))) > polynomial(1, irregular(N, pattern)).rss,
      ),
  },
  bootstrap: {
    fact: "A bootstrap sample from a large data set holds, on average, about 63% of the original observations.",
    fallacy:
      "A bootstrap sample from a large data set holds, on average, about 37% of the original observations.",
    reason: md`An observation is missed with probability \((1 - 1/n)^n\), which tends to \(e^{-1}\), or about 37%. The other 63% appear.`,
    holds: () => isNear(Math.round(range(1, 1000).reduce((seen) => seen + (1 - seen / 1000), 0) / 10), 63),
  },
});
