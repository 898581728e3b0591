import { given, md, range, sum, tex, z } from "examsmith/authoring";
import { orderExpectation } from "../../../src/engine/distributions/order-statistics.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { SUBJECTS, sample, sampleFact } from "../common/samples.js";
import { BEST, LEHMANN_SCHEFFE, PLUG_IN } from "./best-unbiased.js";

const params = z.strictObject({ data: sample });

export const uniform = scenario<z.infer<typeof params>, string>({
  stories: SUBJECTS,
  params,
  draw: (rng) => ({ data: range(1, rng.int(4, 6)).map(() => rng.grid(50, 1990, 10)) }),
  context: ({ data }, subject) =>
    given([md`${subject} follow a uniform distribution on \((0, \theta)\).`, sampleFact(data)]),
  asks: {
    "uniform-endpoint": amountAsk({
      difficulty: "advanced",
      question: () => md`${BEST} \(\theta\).`,
      hint: () => "Find the sufficient statistic, and scale it to be unbiased.",
      work({ data }, w) {
        const n = data.length;
        w.say(LEHMANN_SCHEFFE);
        const largest = w.note(
          md`The likelihood is \(1/\theta^n\) if \(\theta\) exceeds every value, and otherwise 0. So the largest value \(Y\) is sufficient, and it is also complete.`,
          tex`Y`,
          Math.max(...data),
        );
        const estimate = w.step(
          md`\(Y\) always falls short of \(\theta\): its mean is \(n\theta/(n + 1)\). Scale it up to remove that bias.`,
          tex`\hat\theta = \frac{n + 1}{n}\,Y = \frac{${n + 1}}{${n}} \times ${largest}`,
          ((n + 1) / n) * largest,
        );
        w.say(
          "Twice the sample mean is unbiased too, but it is not a function of the largest value, and its variance is greater.",
        );
        return estimate;
      },
      verify: ({ data }) =>
        Math.max(...data) /
        orderExpectation({ family: "uniform", a: 0, b: 1 }, data.length, data.length, (x) => x),
      mistakes: {
        likelihood: wrong(PLUG_IN, ({ data }) => Math.max(...data)),
        "twice-the-mean": wrong(
          "Gives twice the sample mean. That is unbiased, but not a function of the sufficient statistic.",
          ({ data }) => (2 * sum(data)) / data.length,
        ),
      },
    }),
  },
});
