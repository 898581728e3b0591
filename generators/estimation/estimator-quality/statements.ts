// Statements on bias and consistency, each tried exactly on samples of 0s and 1s.
import { md, range, type Statement, sum } from "examsmith/authoring";
import { binomialPmf } from "../../../src/engine/distributions/distributions.js";
import { orderExpectation } from "../../../src/engine/distributions/order-statistics.js";
import { statementScenario } from "../../common/scenarios.js";

/** From the number of 1s among n values. */
type Estimator = (ones: number, n: number) => number;

const P = 0.3;
const VARIANCE = P * (1 - P);
const [SMALL, LARGE] = [5, 200];

const average = (n: number, g: Estimator): number =>
  sum(range(0, n).map((ones) => binomialPmf(ones, n, P) * g(ones, n)));
const squaredError = (n: number, estimator: Estimator, target: number): number =>
  average(n, (ones) => (estimator(ones, n) - target) ** 2);
const missChance = (n: number, estimator: Estimator, target: number): number =>
  average(n, (ones) => Number(Math.abs(estimator(ones, n) - target) > 0.1));
const isUnbiased = (estimator: Estimator, target: number): boolean =>
  Math.abs(average(SMALL, estimator) - target) < 1e-12;
const isConsistent = (estimator: Estimator, target: number): boolean =>
  missChance(LARGE, estimator, target) < 0.01;

const mean: Estimator = (ones, n) => ones / n;
const shrunk: Estimator = (ones, n) => ones / (n + 1);
const plainVariance: Estimator = (ones, n) => (ones / n) * (1 - ones / n);
const sampleVariance: Estimator = (ones, n) => (plainVariance(ones, n) * n) / (n - 1);

const BANK: readonly Statement[] = [
  {
    id: "variance-unbiased",
    subject: "variance",
    text: md`\(\sum (X_i - \bar X)^2/(n - 1)\) is an unbiased estimator of the variance.`,
    isTrue: true,
    reason: md`The sum equals \(\sum (X_i - \mu)^2 - n(\bar X - \mu)^2\), whose mean is \(n\sigma^2 - \sigma^2\). Dividing by \(n - 1\) leaves exactly \(\sigma^2\).`,
    holds: () => isUnbiased(sampleVariance, VARIANCE),
  },
  {
    id: "deviation-unbiased",
    subject: "variance",
    text: md`The square root of \(\sum (X_i - \bar X)^2/(n - 1)\) is an unbiased estimator of the standard deviation.`,
    isTrue: false,
    reason: md`Call it \(S\). Then \(E[S^2] = \sigma^2\), so \(E[S]^2 = \sigma^2 - \operatorname{Var}(S)\), which is less than \(\sigma^2\). Unbiasedness does not survive a nonlinear function such as the square root.`,
    holds: () => isUnbiased((ones, n) => Math.sqrt(sampleVariance(ones, n)), Math.sqrt(VARIANCE)),
  },
  {
    id: "plain-variance-consistent",
    subject: "plain-variance",
    text: md`\(\sum (X_i - \bar X)^2/n\) is a consistent estimator of the variance.`,
    isTrue: true,
    reason: md`It equals \(\sum X_i^2/n - \bar X^2\), and by the law of large numbers these converge to \(E[X^2]\) and \(\mu^2\). Its bias, \(-\sigma^2/n\), vanishes in the limit.`,
    holds: () => isConsistent(plainVariance, VARIANCE),
  },
  {
    id: "likelihood-unbiased",
    subject: "plain-variance",
    text: "A maximum likelihood estimator is unbiased.",
    isTrue: false,
    reason: md`For a normal sample, the maximum likelihood estimator of the variance has the divisor \(n\), so its mean is \((n - 1)\sigma^2/n\). The bias vanishes only as \(n\) grows.`,
    holds: () => isUnbiased(plainVariance, VARIANCE),
  },
  {
    id: "shrunk-consistent",
    subject: "consistency",
    text: md`\(\sum X_i/(n + 1)\) is a consistent estimator of the mean.`,
    isTrue: true,
    reason: md`It is \(\bar X\) times \(n/(n + 1)\). Its bias, \(-\mu/(n + 1)\), and its variance, \(n\sigma^2/(n + 1)^2\), both tend to 0, which is enough for consistency.`,
    holds: () => isConsistent(shrunk, P),
  },
  {
    id: "consistent-is-unbiased",
    subject: "consistency",
    text: "A consistent estimator is unbiased.",
    isTrue: false,
    reason: md`Consistency is only about the limit. \(\sum X_i/(n + 1)\) converges to the mean \(\mu\), yet at every sample size it has the bias \(-\mu/(n + 1)\).`,
    holds: () => !isConsistent(shrunk, P) || isUnbiased(shrunk, P),
  },
  {
    id: "vanishing-error",
    subject: "limit",
    text: md`An estimator whose mean squared error tends to 0 as \(n\) grows is consistent.`,
    isTrue: true,
    reason: md`By Markov's inequality, the chance of missing by more than \(\varepsilon\) is at most the mean squared error over \(\varepsilon^2\).`,
    holds: () =>
      [mean, shrunk].every((one) =>
        [SMALL, LARGE].every((n) => missChance(n, one, P) <= squaredError(n, one, P) / 0.01),
      ),
  },
  {
    id: "unbiased-is-consistent",
    subject: "limit",
    text: "An unbiased estimator is consistent.",
    isTrue: false,
    reason: md`The first observation alone is unbiased for the mean, but comes no nearer to it as \(n\) grows.`,
    // However large the sample, the first observation is the mean of a sample of one.
    holds: () => !isUnbiased(mean, P) || missChance(1, mean, P) < 0.01,
  },
  {
    id: "error-at-least-variance",
    subject: "error",
    text: "An estimator's mean squared error is at least its variance.",
    isTrue: true,
    reason: md`The mean squared error is the variance plus the squared bias, and a square cannot be negative. The two are equal only for an unbiased estimator.`,
    holds: () =>
      [shrunk, plainVariance].every(
        (one) => squaredError(SMALL, one, P) >= squaredError(SMALL, one, average(SMALL, one)),
      ),
  },
  {
    id: "unbiased-is-best",
    subject: "error",
    text: "No biased estimator has a smaller mean squared error than the best unbiased one.",
    isTrue: false,
    reason: md`A little bias can buy a larger cut in variance. For an exponential mean, \(\sum X_i/(n + 1)\) has a mean squared error of \(\theta^2/(n + 1)\), against \(\theta^2/n\) for \(\bar X\), the best unbiased estimator.`,
    holds: () => squaredError(SMALL, shrunk, P) >= squaredError(SMALL, mean, P),
  },
  {
    id: "maximum-too-small",
    subject: "uniform",
    text: md`For a uniform distribution on \((0, \theta)\), the largest observation has a negative bias as an estimator of \(\theta\).`,
    isTrue: true,
    reason: md`No observation can exceed \(\theta\), so the largest always falls short. Its mean is \(n\theta/(n + 1)\), and its bias is \(-\theta/(n + 1)\).`,
    holds: () => orderExpectation({ family: "uniform", a: 0, b: 1 }, SMALL, SMALL, (x) => x) < 0.99,
  },
  {
    id: "square-unbiased",
    subject: "square",
    text: md`\(\bar X^2\) is an unbiased estimator of the square of the mean.`,
    isTrue: false,
    reason: md`A second moment is the squared mean plus the variance, so \(E[\bar X^2] = \mu^2 + \sigma^2/n\). It is too high on average, by \(\sigma^2/n\).`,
    holds: () => isUnbiased((ones, n) => mean(ones, n) ** 2, P ** 2),
  },
  {
    id: "square-consistent",
    subject: "square",
    text: md`\(\bar X^2\) is a consistent estimator of the square of the mean.`,
    isTrue: true,
    reason: md`\(\bar X\) converges to \(\mu\) by the law of large numbers, and a continuous function, such as the square, keeps that convergence. Its bias, \(\sigma^2/n\), vanishes in the limit.`,
    holds: () => isConsistent((ones, n) => mean(ones, n) ** 2, P ** 2),
  },
  {
    id: "small-variance-suffices",
    subject: "limit",
    text: md`An estimator whose variance tends to 0 as \(n\) grows is consistent.`,
    isTrue: false,
    reason: md`The bias must vanish too. \(\bar X + 1\) has the variance \(\sigma^2/n\), which tends to 0, but it settles on \(\mu + 1\) and not on \(\mu\).`,
    holds: () => isConsistent((ones, n) => mean(ones, n) + 1, P),
  },
];

export const statements = statementScenario("consistency", {
  difficulty: "advanced",
  bank: BANK,
  lead: md`They concern a random sample \(X_1, \ldots, X_n\), with \(n \ge 2\), from a distribution with a finite, positive variance. A statement counts as true only if it always holds.`,
  hint: "Bias is about the mean at one sample size. Consistency is about the limit as the sample grows.",
});
