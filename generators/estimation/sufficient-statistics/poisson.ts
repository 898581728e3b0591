import { choose, counted, given, md, tex, z } from "examsmith/authoring";
import { binomialPmf, poissonPmf } from "../../../src/engine/distributions/distributions.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { BEST, PLUG_IN, RAO_BLACKWELL } from "./best-unbiased.js";

const params = z.strictObject({
  n: z.int().min(2).max(100),
  total: z.int().min(1).max(200),
  count: z.int().min(0).max(10),
});

export const poisson = scenario<z.infer<typeof params>, string>({
  stories: ["claim", "accident", "lawsuit"],
  params,
  draw(rng) {
    const n = rng.int(3, 6);
    return { n, total: rng.int(n + 1, 2 * n + 2), count: rng.int(0, 2) };
  },
  context: ({ n, total }, event) =>
    given([
      md`A company's annual number of ${event}s is Poisson with unknown mean, and years are independent.`,
      md`In ${n} years it had a total of ${counted(total, event)}.`,
    ]),
  asks: {
    "rao-blackwell": probabilityAsk({
      difficulty: "mastery",
      refuse: ({ total, count }) => count > total && '"count" cannot be more than "total".',
      question: ({ count }, event) =>
        md`${BEST} the probability of ${count === 0 ? `no ${event}s` : ["exactly ", counted(count, event)]} in a year.`,
      hint: () => "Start from a simple unbiased estimator, and condition it on the sufficient statistic.",
      work({ n, total, count }, w, event) {
        w.say(
          md`${RAO_BLACKWELL} The simplest start is the indicator that the first year's count \(X_1\) is ${count}. For a Poisson sample the total \(T\) is complete and sufficient.`,
        );
        const hits =
          count === 0 ? "" : tex`\binom{${total}}{${count}} \left(\frac{1}{${n}}\right)^{${count}}`;
        return w.step(
          md`Given the total, each ${event} is equally likely to fall in any of the ${n} years, whatever the mean is. So \(X_1\) is binomial, with ${counted(total, "trial")} and probability \(1/${n}\).`,
          tex`P(X_1 = ${count} \mid T = ${total}) = ${hits} \left(\frac{${n - 1}}{${n}}\right)^{${total - count}}`,
          choose(total, count) * n ** -count * ((n - 1) / n) ** (total - count),
        );
      },
      verify: ({ n, total, count }) =>
        (poissonPmf(count, 2) * poissonPmf(total - count, 2 * (n - 1))) / poissonPmf(total, 2 * n),
      mistakes: {
        likelihood: wrong(PLUG_IN, ({ n, total, count }) => poissonPmf(count, total / n)),
        "swaps-the-counts": wrong(
          "Swaps the number of years and the total in the binomial probability.",
          ({ n, total, count }) => binomialPmf(count, n, 1 / total),
        ),
      },
    }),
  },
});
