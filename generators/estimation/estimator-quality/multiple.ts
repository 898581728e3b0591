// A multiple of one statistic, as an estimator of the scale.
import { type Content, exactly, given, md, real, type Tex, tex, type Working, z } from "examsmith/authoring";
import { expectation } from "../../../src/engine/distributions/loss-distributions.js";
import { orderExpectation } from "../../../src/engine/distributions/order-statistics.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";

const params = z.strictObject({
  statistic: z.enum(["uniform-maximum", "exponential-mean", "exponential-minimum"]),
  n: z.int().min(2).max(30),
  factor: z.number().min(0.1).max(100),
  theta: z.number().min(0.1).max(1e4),
});
type Params = z.infer<typeof params>;

interface Statistic {
  readonly population: Content;
  readonly name: string;
  /** Why it has the distribution that it has. */
  readonly law: (n: number) => Content;
  /** Each as a formula that ends in numbers, and as a value. */
  readonly mean: (n: number, theta: number) => readonly [Tex, number];
  readonly variance: (n: number, theta: number) => readonly [Tex, number];
  /** E[g(T)], by quadrature. */
  readonly average: (n: number, theta: number, g: (t: number) => number) => number;
}

const EXPONENTIAL = md`an exponential distribution with mean \(\theta\)`;
const STATISTICS: Readonly<Record<Params["statistic"], Statistic>> = {
  "uniform-maximum": {
    population: md`a uniform distribution on \((0, \theta)\)`,
    name: "largest",
    law: (n) =>
      md`The largest value is at most \(t\) only if all \(n = ${n}\) are, so \(P(T \le t) = (t/\theta)^n\). Integrating against its density gives \(E[T^k] = n\theta^k/(n + k)\).`,
    mean: (n, theta) => [
      tex`\frac{n\theta}{n + 1} = \frac{${n} \times ${theta}}{${n + 1}}`,
      (n * theta) / (n + 1),
    ],
    variance: (n, theta) => [
      tex`\frac{n\theta^2}{(n + 1)^2 (n + 2)} = \frac{${n} \times ${theta}^2}{${n + 1}^2 \times ${n + 2}}`,
      (n * theta ** 2) / ((n + 1) ** 2 * (n + 2)),
    ],
    average: (n, theta, g) => orderExpectation({ family: "uniform", a: 0, b: theta }, n, n, g),
  },
  "exponential-mean": {
    population: EXPONENTIAL,
    name: "mean",
    law: (n) =>
      md`One exponential value has mean \(\theta\) and variance \(\theta^2\). Averaging \(n = ${n}\) independent values keeps the mean, and divides the variance by \(n\).`,
    mean: (_n, theta) => [tex`\theta`, theta],
    variance: (n, theta) => [tex`\frac{\theta^2}{n} = \frac{${theta}^2}{${n}}`, theta ** 2 / n],
    average: (n, theta, g) => expectation({ family: "gamma", alpha: n, theta }, (total) => g(total / n)),
  },
  "exponential-minimum": {
    population: EXPONENTIAL,
    name: "smallest",
    law: (n) =>
      md`The smallest value exceeds \(t\) only if all \(n = ${n}\) do, so \(P(T > t) = e^{-nt/\theta}\). Thus \(T\) is itself exponential, with mean and standard deviation \(\theta/n\).`,
    mean: (n, theta) => [tex`\frac{\theta}{n} = \frac{${theta}}{${n}}`, theta / n],
    variance: (n, theta) => [tex`\frac{\theta^2}{n^2} = \frac{${theta}^2}{${n}^2}`, (theta / n) ** 2],
    average: (n, theta, g) => orderExpectation({ family: "exponential", theta }, n, 1, g),
  },
};

function workBias({ statistic, n, theta, factor }: Params, w: Working): number {
  const [formula, value] = STATISTICS[statistic].mean(n, theta);
  const write = statistic === "exponential-mean" ? w.note : w.step;
  const mean = write(
    md`The estimator is a multiple of \(T\), so its mean comes from that of \(T\).`,
    tex`E[T] = ${formula}`,
    value,
  );
  return w.step(
    "The bias is the estimator's mean minus the true value.",
    tex`\text{Bias} = E[\hat\theta] - \theta = ${factor} \times ${mean} - ${theta}`,
    factor * mean - theta,
  );
}

function workVariance({ statistic, n, theta, factor }: Params, w: Working): number {
  const [formula, value] = STATISTICS[statistic].variance(n, theta);
  const variance = w.step(
    md`All of the estimator's randomness is in \(T\), so find its variance.`,
    tex`\operatorname{Var}(T) = ${formula}`,
    value,
  );
  return w.step(
    md`A constant factor comes out of a variance squared: \(\operatorname{Var}(cT) = c^2 \operatorname{Var}(T)\).`,
    tex`\operatorname{Var}(\hat\theta) = ${factor}^2 \times ${variance}`,
    factor ** 2 * variance,
  );
}

const biasOf = (drawn: Params): number => exactly((w) => workBias(drawn, w));
const varianceOf = (drawn: Params): number => exactly((w) => workVariance(drawn, w));
const averageError = ({ statistic, n, theta, factor }: Params, power: number): number =>
  STATISTICS[statistic].average(n, theta, (t) => (factor * t - theta) ** power);

export const multiple = scenario<Params, string>({
  stories: ["waiting times", "claim delays", "repair times"],
  params,
  draw(rng, { shared }) {
    const statistic = shared.pick(params.shape.statistic.options);
    const n = rng.int(3, 9);
    const factors = {
      "uniform-maximum": rng.pick([0.9, 1.4, 1.5, 1.6]),
      "exponential-mean": rng.pick([0.6, 0.7, 0.75, 0.8, 1.2, 1.25, 1.4]),
      "exponential-minimum": n + rng.pick([-1, 1]) * Math.ceil(n / 3),
    };
    return { statistic, n, factor: factors[statistic], theta: rng.int(6, 40) };
  },
  context: ({ statistic, n, factor, theta }, things) =>
    given([
      md`A random sample of ${n} ${things} is drawn from ${STATISTICS[statistic].population}.`,
      md`\(\theta\) is estimated by \(\hat\theta = ${factor === 1 ? "" : factor}T\), where \(T\) is the ${STATISTICS[statistic].name} of the ${n} values.`,
      md`The true value of \(\theta\) is ${theta}.`,
    ]),
  asks: {
    bias: amountAsk({
      difficulty: "core",
      answer: real,
      refuse: (drawn) =>
        Math.abs(biasOf(drawn)) < drawn.theta / 100 &&
        'The estimator is unbiased, or nearly so. Change "factor".',
      question: () => md`Calculate the bias of \(\hat\theta\).`,
      hint: () => md`Find \(E[T]\) first.`,
      work(drawn, w) {
        w.say(STATISTICS[drawn.statistic].law(drawn.n));
        const bias = workBias(drawn, w);
        w.say(md`The sign matters: on average this estimator is too ${bias > 0 ? "high" : "low"}.`);
        return bias;
      },
      verify: (drawn) => averageError(drawn, 1),
      mistakes: {
        "wrong-sign": wrong(
          "Subtracts the estimator's mean from the true value, and not the other way around.",
          (_, bias) => -bias,
        ),
        "mean-only": wrong(
          "Gives the estimator's mean, without subtracting the true value.",
          ({ theta }, bias) => bias + theta,
        ),
        "factor-outside": wrong(
          md`Multiplies the bias of \(T\) by the factor. The factor scales \(T\), and not the true value.`,
          (drawn) => drawn.factor * biasOf({ ...drawn, factor: 1 }) || undefined,
        ),
        "as-unbiased": wrong(
          md`Takes \(E[T]\) to be \(\theta\), though the largest value always falls short of \(\theta\).`,
          ({ statistic, factor, theta }) =>
            statistic === "uniform-maximum" ? (factor - 1) * theta : undefined,
        ),
      },
    }),

    variance: amountAsk({
      difficulty: "core",
      question: () => md`Calculate the variance of \(\hat\theta\).`,
      hint: () => md`Find the variance of \(T\). What does a constant factor do to it?`,
      work(drawn, w) {
        w.say(STATISTICS[drawn.statistic].law(drawn.n));
        return workVariance(drawn, w);
      },
      verify: (drawn) => averageError(drawn, 2) - averageError(drawn, 1) ** 2,
      mistakes: {
        "factor-not-squared": wrong(
          "Multiplies the statistic's variance by the factor, and not by its square.",
          ({ factor }, variance) => variance / factor,
        ),
        "second-moment": wrong(
          "Gives the second moment, without subtracting the square of the mean.",
          (drawn, variance) => variance + (biasOf(drawn) + drawn.theta) ** 2,
        ),
        "about-the-truth": wrong(
          "Measures the spread about the true value, which gives the mean squared error.",
          (drawn, variance) => variance + biasOf(drawn) ** 2,
        ),
      },
    }),

    "mean-squared-error": amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate the mean squared error of \(\hat\theta\).`,
      hint: () => "Add the squared bias to the variance.",
      work(drawn, w) {
        w.say(STATISTICS[drawn.statistic].law(drawn.n));
        const [bias, variance] = [workBias(drawn, w), workVariance(drawn, w)];
        return w.step(
          "The error has two parts: the spread about the estimator's own mean, and the distance of that mean from the truth.",
          tex`\text{MSE} = \operatorname{Var}(\hat\theta) + \text{Bias}^2 = ${variance} + ${bias}^2`,
          variance + bias ** 2,
        );
      },
      verify: (drawn) => averageError(drawn, 2),
      mistakes: {
        "variance-only": wrong(
          "Gives the variance, which is the mean squared error only for an unbiased estimator.",
          varianceOf,
        ),
        "bias-not-squared": wrong(
          "Adds the bias to the variance without squaring it.",
          (drawn) => varianceOf(drawn) + biasOf(drawn),
        ),
        "bias-only": wrong("Gives the squared bias, without the variance.", (drawn) => biasOf(drawn) ** 2),
      },
    }),
  },
});
