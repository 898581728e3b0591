// How often two ordered values enclose a percentile, whatever the continuous law.
import { given, md, range, tex, z } from "examsmith/authoring";
import { orderDistribution, orderExpectation } from "../../../src/engine/distributions/order-statistics.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { ordinal } from "../../common/shares.js";
import { add, binomialMass } from "../../common/steps.js";
import { SUBJECTS } from "../common/samples.js";

const params = z
  .strictObject({
    n: z.int().min(3).max(20),
    low: z.int().min(1),
    high: z.int(),
    percent: z.int().min(5).max(95),
  })
  .refine(({ n, low, high }) => low < high && high <= n, {
    error: 'The ranks must have "low" < "high" ≤ "n".',
  });
type Params = z.infer<typeof params>;

const covers = ({ n, percent }: Params, low: number, high: number): number =>
  orderDistribution(n, low, percent / 100) - orderDistribution(n, high, percent / 100);

export const coverage = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng) {
    const [n, percent] = [rng.int(6, 10), rng.pick([40, 50, 60, 70, 75])];
    const high = Math.min(n, Math.round((n * percent) / 100) + rng.int(1, 2));
    return { n, low: Math.max(1, high - rng.int(3, 4)), high, percent };
  },
  context: ({ n }, subject) =>
    given([
      md`${subject} follow an unknown continuous distribution.`,
      md`\(Y_1 < \cdots < Y_{${n}}\) are the order statistics of a random sample of size ${n}.`,
    ]),
  asks: {
    coverage: probabilityAsk({
      difficulty: "mastery",
      question: ({ low, high, percent }) =>
        md`Calculate the probability that the interval \((Y_{${low}}, Y_{${high}})\) contains the ${ordinal(percent)} percentile of the distribution.`,
      hint: () => "How many of the values must lie below the percentile? That number is binomial.",
      work({ n, low, high, percent }, w) {
        const p = percent / 100;
        w.say(
          md`Whatever the distribution, each value falls below the percentile with probability ${p}. So the number \(K\) that do is binomial. \(Y_{${low}}\) is below the percentile when \(K \ge ${low}\), and \(Y_{${high}}\) is above it when \(K \le ${high - 1}\): with \(K = ${high}\), it would be below too.`,
        );
        const why = md`Use \(P(K = k) = \binom{n}{k} p^k (1 - p)^{n - k}\) for each count that meets both conditions.`;
        const masses = range(low, high - 1).map((k) =>
          binomialMass(w, k === low ? why : "", tex`P(K = ${k})`, k, n, p),
        );
        return add(
          w,
          "These cases exclude one another, so their probabilities add.",
          tex`P(${low} \le K \le ${high - 1})`,
          masses,
        );
      },
      verify({ n, low, high, percent }) {
        const isBelow = (rank: number): number =>
          orderExpectation(
            { family: "exponential", theta: 1 },
            n,
            rank,
            () => 1,
            -Math.log(1 - percent / 100),
          );
        return isBelow(low) - isBelow(high);
      },
      mistakes: {
        "extra-term": wrong(
          "Includes the case in which the upper end of the interval is itself below the percentile.",
          (drawn) => covers(drawn, drawn.low, drawn.high + 1),
        ),
        "missing-term": wrong(
          "Leaves out the case in which the lower end is the last value below the percentile.",
          (drawn) => covers(drawn, drawn.low + 1, drawn.high),
        ),
      },
    }),
  },
});
