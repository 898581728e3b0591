import {
  type Content,
  defineGenerator,
  given,
  md,
  normalCdf,
  normalQuantile,
  positiveRoot,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { compoundMoments } from "../../src/engine/processes/poisson-process.js";
import { amountAsk, probabilityAsk } from "../common/asks.js";
import { fromOne, multiply } from "../common/steps.js";
import { readNormal, readZ, TABLED_LEVELS } from "../common/table-steps.js";
import { averageOverCounts } from "./common/second-methods.js";
import { arrivals, period, type Stream } from "./common/stories.js";
import {
  claimSize,
  drawSize,
  mistakenMean,
  sizeMoment,
  sizeWords,
  spreadByDefinition,
  workSizeMoment,
} from "./compound-poisson/sizes.js";

const params = z.strictObject({
  rate: z.number().min(0.1).max(500),
  t: z.number().min(0.1).max(60).default(1),
  size: claimSize,
  threshold: z.number().positive().optional(),
  /** The premium is 1 + `loading` times the expected claims, and is to suffice with probability `level`. */
  loading: z.number().min(0.01).max(2).default(0.1),
  level: z.literal(TABLED_LEVELS).default(0.95),
});
type Params = z.infer<typeof params>;

const momentsOf = ({ rate, t, size }: Pick<Params, "rate" | "t" | "size">) =>
  compoundMoments(rate * t, (k) => sizeMoment(size, k));
const sizeVariance = ({ size }: Params): number => sizeMoment(size, 2) - sizeMoment(size, 1) ** 2;
const scoreOf = (draw: Params, variance = momentsOf(draw).variance): number =>
  ((draw.threshold ?? 0) - momentsOf(draw).mean) / Math.sqrt(variance);
const horizon = ({ rate, size, loading }: Params, score: number, square = sizeMoment(size, 2)): number =>
  ((score / loading) ** 2 * square) / (rate * sizeMoment(size, 1) ** 2);

/** The total's mean and variance, by conditioning on the number of claims. */
function byConditioning({ rate, t, size }: Params): { mean: number; variance: number } {
  const one = spreadByDefinition(size);
  const mean = averageOverCounts(rate * t, (count) => count * one.mean);
  return {
    mean,
    variance: averageOverCounts(rate * t, (count) => count * one.variance + (count * one.mean - mean) ** 2),
  };
}

const workCount = (w: Working, { rate, t }: Params): number =>
  multiply(
    w,
    md`The total \(S\) is compound Poisson: a Poisson number of independent amounts \(X\). The expected number is the rate times the time.`,
    tex`\lambda t`,
    [rate, t],
  );
const MOMENTS = "Find the first two moments of one amount.";
const total = ({ t }: Params, { event, unit }: Stream): Content =>
  md`the total amount of the ${event}s in the next ${period(t, unit)}`;
const SIZE_VARIANCE =
  "Uses the variance of one amount in place of its second moment, which treats the count as fixed.";

export default defineGenerator<Params, Stream>({
  id: "compound-poisson",
  title: "A compound Poisson process",
  topic: "poisson",
  stories: [
    { event: "claim", happen: "Claims reach a dental plan", unit: "week" },
    { event: "refund", happen: "Refunds are paid by an airline", unit: "day" },
    { event: "repair", happen: "Repairs arise under a warranty program", unit: "month" },
  ],
  params,
  draw(rng, { shared }) {
    const stream = { rate: rng.int(8, 30), t: rng.int(3, 8), size: drawSize(rng, shared) };
    const { mean, variance } = momentsOf(stream);
    const threshold = 1000 * Math.ceil((mean + rng.grid(0.2, 1.3, 0.05) * Math.sqrt(variance)) / 1000);
    return { ...stream, threshold, loading: rng.grid(0.05, 0.2, 0.01), level: rng.pick(TABLED_LEVELS) };
  },
  context: ({ rate, size }, story) =>
    given([
      arrivals(rate, story),
      sizeWords(size, story.event),
      md`The amounts are independent of each other and of the number of ${story.event}s.`,
    ]),
  asks: {
    mean: amountAsk({
      difficulty: "core",
      question: (draw, story) => md`Calculate the expected value of ${total(draw, story)}.`,
      hint: () => "Multiply the expected count by the expected amount.",
      work(stream, w) {
        const count = workCount(w, stream);
        const mean = workSizeMoment(w, "Find the mean of one amount.", stream.size, 1);
        return multiply(
          w,
          md`Given a count \(n\), the total has mean \(n\,E[X]\). The count is independent of the amounts, so averaging over it multiplies the two means.`,
          tex`E[S] = \lambda t\,E[X]`,
          [count, mean],
        );
      },
      verify: (draw) => byConditioning(draw).mean,
      mistakes: {
        "one-period": {
          value: (draw) => momentsOf(draw).mean / draw.t,
          why: "Gives the expected total for one unit of time.",
        },
        "wrong-mean": {
          value: ({ rate, t, size }) => rate * t * mistakenMean(size),
          why: ({ size }) =>
            "amounts" in size
              ? "Averages the amounts without their probabilities."
              : "Takes a parameter of the distribution for the mean amount.",
        },
      },
    }),

    variance: amountAsk({
      difficulty: "core",
      question: (draw, story) => md`Calculate the variance of ${total(draw, story)}.`,
      hint: () => "For a Poisson count, the variance of the total needs only one moment of the amount.",
      work(stream, w) {
        const count = workCount(w, stream);
        w.say(
          md`Both the count and the amounts vary: \(\operatorname{Var}(S) = E[N] \operatorname{Var}(X) + \operatorname{Var}(N)\,E[X]^2\). A Poisson count has its mean as its variance, so the two terms join into \(\lambda t\,E[X^2]\).`,
        );
        const square = workSizeMoment(
          w,
          "So it is the second moment of one amount that is needed, and not its variance.",
          stream.size,
          2,
        );
        return multiply(w, "Multiply by the expected count.", tex`\operatorname{Var}(S)`, [count, square]);
      },
      verify: (draw) => byConditioning(draw).variance,
      mistakes: {
        "fixed-count": { value: (draw) => draw.rate * draw.t * sizeVariance(draw), why: SIZE_VARIANCE },
        "fixed-amount": {
          value: ({ rate, t, size }) => rate * t * sizeMoment(size, 1) ** 2,
          why: "Squares the mean amount in place of taking the second moment, which treats the amounts as fixed.",
        },
      },
    }),

    "normal-approximation": probabilityAsk({
      difficulty: "advanced",
      refuse: (draw) =>
        (draw.threshold === undefined || Math.abs(scoreOf(draw)) > 2) &&
        'This ask needs a "threshold" within two standard deviations of the mean.',
      question: (draw, story) =>
        md`Using the normal approximation, with no continuity correction, calculate the probability that ${total(draw, story)} exceeds ${draw.threshold ?? 0}.`,
      hint: () => "Find the mean and the variance of the total, and standardize.",
      work(stream, w) {
        const { size, threshold = 0 } = stream;
        const count = workCount(w, stream);
        const [first, second] = [workSizeMoment(w, MOMENTS, size, 1), workSizeMoment(w, "", size, 2)];
        const mean = multiply(
          w,
          "The total's mean and variance are the expected count times these moments. The variance takes the second moment, because the count varies too.",
          tex`E[S]`,
          [count, first],
        );
        const variance = multiply(w, "", tex`\operatorname{Var}(S)`, [count, second]);
        const score = w.step(
          "Standardize the amount in question.",
          tex`z = \frac{${threshold} - ${mean}}{\sqrt{${variance}}}`,
          (threshold - mean) / Math.sqrt(variance),
        );
        return fromOne(
          w,
          "The table gives the area below, and the question asks for that above.",
          tex`P(S > ${threshold})`,
          readNormal(w, score),
        );
      },
      verify(draw) {
        const { mean, variance } = byConditioning(draw);
        return normalCdf((mean - (draw.threshold ?? 0)) / Math.sqrt(variance));
      },
      mistakes: {
        "fixed-count": {
          value: (draw) => 1 - normalCdf(scoreOf(draw, draw.rate * draw.t * sizeVariance(draw))),
          why: SIZE_VARIANCE,
        },
        "lower-tail": {
          value: (draw) => normalCdf(scoreOf(draw)),
          why: "Gives the probability that the total stays below the amount.",
        },
        "fixed-amount": {
          value: (stream) =>
            1 - normalCdf(scoreOf(stream, stream.rate * stream.t * sizeMoment(stream.size, 1) ** 2)),
          why: "Squares the mean amount in place of taking the second moment, which treats the amounts as fixed.",
        },
      },
    }),

    horizon: amountAsk({
      difficulty: "mastery",
      // A student may find the percentile in the body of the table, to two decimals, and it is squared.
      leastWidth: ({ level }, answer) => (10 * answer * 0.0101) / normalQuantile(level),
      question: ({ loading, level }, { event, unit }) =>
        md`The budget for any period is ${100 * loading}% more than the expected total amount of its ${event}s. Using the normal approximation, with no continuity correction, calculate the length of the period, in ${unit}s, for which the budget is enough with probability ${level}. The length need not be a whole number.`,
      hint: () =>
        "The margin in the budget grows with time, and the standard deviation only with its square root.",
      work({ rate, size, loading, level }, w) {
        w.say(
          md`Over a time \(t\) the total has mean \(\lambda t\,E[X]\) and variance \(\lambda t\,E[X^2]\), where \(X\) is one amount. The budget's margin over the mean must be \(z\) standard deviations: \[${loading}\,\lambda t\,E[X] = z \sqrt{\lambda t\,E[X^2]}\]`,
        );
        const [first, second] = [workSizeMoment(w, MOMENTS, size, 1), workSizeMoment(w, "", size, 2)];
        const score = readZ(
          w,
          1 - level,
          md`Only a high total breaks the budget, so read the one-sided point for ${level} from the normal table.`,
        );
        return w.step(
          md`Square both sides, and solve for \(t\).`,
          tex`t = \frac{${score}^2 \times ${second}}{${loading}^2 \times ${rate} \times ${first}^2}`,
          (score ** 2 * second) / (loading ** 2 * rate * first ** 2),
        );
      },
      verify(draw) {
        const { mean, variance } = byConditioning({ ...draw, t: 1 });
        return positiveRoot(
          (t) => draw.level - normalCdf((draw.loading * mean * t) / Math.sqrt(variance * t)),
        );
      },
      mistakes: {
        "fixed-count": {
          value: (draw) => horizon(draw, normalQuantile(draw.level), sizeVariance(draw)),
          why: SIZE_VARIANCE,
        },
        "two-sided": {
          value: (draw) => horizon(draw, normalQuantile((1 + draw.level) / 2)),
          why: "Uses a two-sided percentile. Only a total that is too large breaks the budget.",
        },
      },
    }),
  },
});
