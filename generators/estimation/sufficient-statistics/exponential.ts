import { counted, given, integrate, md, sum, tex, type Working, z } from "examsmith/authoring";
import { distributionOf, expectation } from "../../../src/engine/distributions/loss-distributions.js";
import { amountAsk, probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { add } from "../../common/steps.js";
import { drawSample, sample, sampleFact } from "../common/samples.js";
import { BEST, LEHMANN_SCHEFFE, PLUG_IN, RAO_BLACKWELL } from "./best-unbiased.js";

const params = z.strictObject({ data: sample, threshold: z.number().positive().default(1) });

function workTotal(w: Working, data: readonly number[]): number {
  const why = md`The likelihood, \(\theta^{-n} e^{-\sum x_i/\theta}\), depends on the data only through their total. In an exponential family such a statistic is complete as well as sufficient.`;
  return add(w, why, tex`T`, data);
}

export const exponential = scenario<z.infer<typeof params>, string>({
  stories: ["Times between claims", "Repair times", "Reporting delays"],
  params,
  draw(rng) {
    const mean = rng.int(6, 20);
    const data = drawSample(rng, { family: "exponential", theta: 10 * mean }, rng.int(4, 6)).map(
      (x) => x / 10,
    );
    return { data: rng.shuffle(data), threshold: Math.round(mean * rng.grid(0.6, 1.1, 0.1)) };
  },
  context: ({ data }, subject) =>
    given([
      md`${subject}, in days, follow an exponential distribution with unknown mean \(\theta\).`,
      sampleFact(data),
    ]),
  asks: {
    "exponential-variance": amountAsk({
      difficulty: "advanced",
      question: () => md`${BEST} the variance of the distribution.`,
      hint: () => "The total is sufficient. What is the mean of its square?",
      work({ data }, w) {
        const n = data.length;
        w.say(md`The variance is \(\theta^2\). ${LEHMANN_SCHEFFE}`);
        const total = workTotal(w, data);
        return w.step(
          md`\(T\) is gamma, with mean \(n\theta\) and variance \(n\theta^2\). So \(E[T^2] = n\theta^2 + (n\theta)^2 = n(n + 1)\theta^2\), and dividing by \(n(n + 1)\) makes \(T^2\) unbiased for \(\theta^2\).`,
          tex`\frac{T^2}{n(n + 1)} = \frac{${total}^2}{${n} \times ${n + 1}}`,
          total ** 2 / (n * (n + 1)),
        );
      },
      verify: ({ data }) =>
        sum(data) ** 2 /
        expectation({ family: "gamma", alpha: data.length, theta: 1 }, (total) => total ** 2),
      mistakes: {
        likelihood: wrong(PLUG_IN, ({ data }) => (sum(data) / data.length) ** 2),
        "sample-variance": wrong(
          "Gives the sample variance. That is unbiased, but not a function of the sufficient statistic.",
          ({ data }) => sum(data.map((x) => (x - sum(data) / data.length) ** 2)) / (data.length - 1),
        ),
      },
    }),

    "exponential-tail": probabilityAsk({
      difficulty: "mastery",
      refuse: ({ data, threshold }) =>
        threshold >= sum(data) && 'The "threshold" must be less than the total of the data.',
      question: ({ threshold }) =>
        md`${BEST} the probability that a value exceeds ${counted(threshold, "day")}.`,
      hint: () => "Find the probability that the first value exceeds the amount, given the total.",
      work({ data, threshold }, w) {
        const cuts = data.length - 1;
        w.say(md`${RAO_BLACKWELL} The simplest start is the indicator that \(X_1 > ${threshold}\).`);
        const total = workTotal(w, data);
        return w.step(
          md`Given \(T\), the values are the gaps made by \(n - 1 = ${cuts}\) independent uniform points in \((0, T)\), as in a Poisson process. The first gap exceeds ${threshold} only if all ${cuts} points do.`,
          tex`P(X_1 > ${threshold} \mid T) = \left(1 - \frac{${threshold}}{${total}}\right)^{${cuts}}`,
          (1 - threshold / total) ** cuts,
        );
      },
      verify({ data, threshold }) {
        const [total, theta] = [sum(data), sum(data) / data.length];
        const others = distributionOf({ family: "gamma", alpha: data.length - 1, theta });
        const joint = (x: number): number =>
          x < total ? Math.exp(others.logDensity(total - x) - x / theta) : 0;
        return integrate(joint, [threshold, total]) / integrate(joint, [0, total]);
      },
      mistakes: {
        likelihood: wrong(PLUG_IN, ({ data, threshold }) => Math.exp((-threshold * data.length) / sum(data))),
        "power-n": wrong(
          md`Uses the power \(n\). The total is cut at only \(n - 1\) points.`,
          ({ data, threshold }) => (1 - threshold / sum(data)) ** data.length,
        ),
      },
    }),
  },
});
