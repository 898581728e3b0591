import {
  type Content,
  given,
  md,
  plus,
  range,
  sum,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { binomialPmf } from "../../../src/engine/distributions/distributions.js";
import { distributionOf, meanOf } from "../../../src/engine/distributions/loss-distributions.js";
import {
  orderDistribution,
  orderExpectation,
  orderMean,
} from "../../../src/engine/distributions/order-statistics.js";
import { amountAsk, probabilityAsk, wrong } from "../../common/asks.js";
import { workBinomialTail } from "../../common/count-events.js";
import { drawLaw, LAWS, lawWords, roundQuantile } from "../../common/loss-laws.js";
import { scenario } from "../../common/scenarios.js";
import { ordinal } from "../../common/shares.js";
import { fromOne } from "../../common/steps.js";
import { SUBJECTS } from "../common/samples.js";

const params = z
  .strictObject({
    law: z.discriminatedUnion("family", [LAWS.exponential, LAWS.uniform]),
    n: z.int().min(3).max(12),
    rank: z.int().min(2).default(2),
    /** For `largest`, and for `rank-probability`. */
    high: z.number().positive().default(1),
    x: z.number().positive().default(1),
  })
  .refine(({ n, rank }) => rank <= n, { error: '"rank" cannot be more than "n".' });
type Params = z.infer<typeof params>;

const below = ({ law }: Params, x: number): number => 1 - distributionOf(law).survival(x);
const refuseOutside = ({ law }: Params, x: number): string | false =>
  law.family === "uniform" &&
  !(law.a < x && x < law.b) &&
  "The amount must lie inside the range of the distribution.";

function workBelow(w: Working, { law }: Params, x: number): number {
  const why = md`Start with the probability that one value is at most ${x}.`;
  if (law.family === "exponential")
    return w.step(why, tex`p = 1 - e^{-x/\theta} = 1 - e^{-${x}/${law.theta}}`, 1 - Math.exp(-x / law.theta));
  return w.step(
    why,
    tex`p = \frac{x - a}{b - a} = \frac{${x} - ${law.a}}{${law.b} - ${law.a}}`,
    (x - law.a) / (law.b - law.a),
  );
}

function workUniformGap(w: Working, n: number, a: number, b: number): number {
  return w.step(
    md`The \(n\) values cut the interval into \(n + 1\) gaps, counting the one at each end. By symmetry the gaps all have the same mean length, so no density has to be integrated.`,
    tex`g = \frac{b - a}{n + 1} = \frac{${b} - ${a}}{${n + 1}}`,
    (b - a) / (n + 1),
  );
}

/** The mean of the exponential gaps that end at the ranks `from` to `to`. */
function workExponentialGaps(
  w: Working,
  why: Content,
  name: Tex,
  theta: number,
  n: number,
  [from, to]: readonly [number, number],
): number {
  w.say(
    md`Climb from one ordered value to the next. The smallest of \(n\) exponential values is exponential with mean \(\theta/n\). By the memoryless property, the other \(n - 1\) then start afresh, so the next gap has mean \(\theta/(n - 1)\), and so on.`,
  );
  const left = range(from, to).map((rank) => n + 1 - rank);
  const share = w.step(
    why,
    tex`h = ${plus(left.map((count) => tex`\frac{1}{${count}}`))}`,
    sum(left.map((count) => 1 / count)),
  );
  return w.step(
    md`That sum is in units of \(\theta\), the mean of one value.`,
    tex`${name} = \theta h = ${theta} \times ${share}`,
    theta * share,
  );
}

export const knownLaw = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng, { shared }) {
    const least = rng.grid(100, 900, 100);
    const law = shared.chance(0.5)
      ? drawLaw(rng, "exponential")
      : { family: "uniform" as const, a: least, b: least + rng.grid(1000, 4000, 250) };
    const n = rng.int(4, 7);
    const rank = n - shared.int(1, 2);
    return {
      law,
      n,
      rank,
      high: roundQuantile(law, rng.grid(0.75, 0.92, 0.01)),
      x: roundQuantile(law, rank / (n + 1) + rng.grid(-0.15, 0.1, 0.05)),
    };
  },
  context: ({ law, n }, subject) =>
    given([md`${subject} follow ${lawWords(law)}.`, md`A random sample of size ${n} is drawn.`]),
  asks: {
    largest: probabilityAsk({
      difficulty: "core",
      refuse: (drawn) => refuseOutside(drawn, drawn.high),
      question: ({ high }) =>
        md`Calculate the probability that the largest value in the sample exceeds ${high}.`,
      hint: () => "When does the largest value not exceed it?",
      work(drawn, w) {
        const { n, high } = drawn;
        w.say(
          md`The largest value exceeds ${high} if any one value does, which can happen in many overlapping ways. The opposite event is simple: all ${n} values are at most ${high}.`,
        );
        const p = workBelow(w, drawn, high);
        const all = w.step(
          "The values are independent, so their probabilities multiply.",
          tex`P(\max \le ${high}) = p^n = ${p}^{${n}}`,
          p ** n,
        );
        return fromOne(w, "The event is the complement of that.", tex`P(\max > ${high})`, all);
      },
      verify: ({ law, n, high }) => 1 - orderExpectation(law, n, n, () => 1, high),
      mistakes: {
        smallest: wrong(
          "Requires every value to exceed the amount, which is the event for the smallest.",
          (drawn) => (1 - below(drawn, drawn.high)) ** drawn.n,
        ),
        "adds-chances": wrong(
          "Adds the probabilities for the single values, though several can exceed the amount together.",
          (drawn) => drawn.n * (1 - below(drawn, drawn.high)),
        ),
        complement: wrong(
          "Gives the probability that no value exceeds the amount.",
          (_, chance) => 1 - chance,
        ),
      },
    }),

    "rank-probability": probabilityAsk({
      difficulty: "advanced",
      refuse: (drawn) => refuseOutside(drawn, drawn.x),
      question: ({ rank, x }) =>
        md`Calculate the probability that the ${ordinal(rank)} smallest value in the sample is at most ${x}.`,
      hint: () => "How many of the values must be at most that amount?",
      work(drawn, w) {
        const { n, rank, x } = drawn;
        w.say(
          md`Turn the question about a rank into one about a count. Let \(K\) be how many of the ${n} values are at most ${x}. The ${ordinal(rank)} smallest is among them exactly when \(K \ge ${rank}\).`,
        );
        return workBinomialTail(w, n, rank, workBelow(w, drawn, x));
      },
      verify: ({ law, n, rank, x }) => orderExpectation(law, n, rank, () => 1, x),
      mistakes: {
        exactly: wrong("Requires exactly that many values to be small enough. More may be.", (drawn) =>
          binomialPmf(drawn.rank, drawn.n, below(drawn, drawn.x)),
        ),
        "one-more": wrong(
          "Leaves out the case in which exactly that many values are small enough.",
          (drawn) => orderDistribution(drawn.n, drawn.rank + 1, below(drawn, drawn.x)),
        ),
      },
    }),

    "rank-mean": amountAsk({
      difficulty: "advanced",
      question: ({ rank }) =>
        md`Calculate the expected value of the ${ordinal(rank)} smallest value in the sample.`,
      hint: () => "Add the expected gaps between one ordered value and the next.",
      work({ law, n, rank }, w) {
        const name = tex`E[X_{(${rank})}]`;
        if (law.family === "exponential")
          return workExponentialGaps(
            w,
            md`The ${ordinal(rank)} smallest value is the sum of the first ${rank} gaps, counting from 0.`,
            name,
            law.theta,
            n,
            [1, rank],
          );
        const gap = workUniformGap(w, n, law.a, law.b);
        return w.step(
          md`The ${ordinal(rank)} smallest value lies ${rank} gaps above the lower end of the interval, so start from that end.`,
          tex`${name} = a + ${rank}g = ${law.a} + ${rank} \times ${gap}`,
          law.a + rank * gap,
        );
      },
      verify: ({ law, n, rank }) => orderExpectation(law, n, rank, (x) => x),
      mistakes: {
        "from-the-top": wrong("Counts the rank from the largest value.", ({ law, n, rank }) =>
          orderMean(law, n, n + 1 - rank),
        ),
        percentile: wrong(
          md`Gives the percentile of the distribution at the rank divided by \(n\).`,
          ({ law, n, rank }) => distributionOf(law).quantile(rank / n),
        ),
      },
    }),

    range: amountAsk({
      difficulty: "advanced",
      question: () => "Calculate the expected value of the sample range.",
      hint: () => "The range is the sum of the gaps between the ordered values.",
      work({ law, n }, w) {
        const why = md`The range \(R\) is the largest value minus the smallest, so it is the sum of the ${n - 1} gaps between them. The gap below the smallest value is no part of it.`;
        if (law.family === "exponential") return workExponentialGaps(w, why, tex`E[R]`, law.theta, n, [2, n]);
        const gap = workUniformGap(w, n, law.a, law.b);
        return w.step(
          md`${why} Nor is the one above the largest.`,
          tex`E[R] = (n - 1)g = ${n - 1} \times ${gap}`,
          (n - 1) * gap,
        );
      },
      verify: ({ law, n }) => orderExpectation(law, n, n, (x) => x) - orderExpectation(law, n, 1, (x) => x),
      mistakes: {
        "largest-only": wrong(
          "Gives the mean of the largest value, without subtracting that of the smallest.",
          ({ law, n }) => orderMean(law, n, n),
        ),
        "from-the-mean": wrong(
          "Measures the largest value from the mean of the distribution, and not from the smallest value.",
          ({ law, n }) => orderMean(law, n, n) - meanOf(law),
        ),
      },
    }),
  },
});
