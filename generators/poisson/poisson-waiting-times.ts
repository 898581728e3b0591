import {
  type Content,
  counted,
  defineGenerator,
  given,
  integrate,
  md,
  range,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { binomialPmf, poissonPmf } from "../../src/engine/distributions/distributions.js";
import { expectation } from "../../src/engine/distributions/loss-distributions.js";
import { amountAsk, probabilityAsk } from "../common/asks.js";
import { poissonChance, workBinomialTail, workPoisson } from "../common/count-events.js";
import { ordinal } from "../common/shares.js";
import { divide, multiply } from "../common/steps.js";
import { near } from "./common/draws.js";
import { arrivals, period, STREAMS, type Stream } from "./common/stories.js";

const params = z
  .strictObject({
    rate: z.number().min(0.01).max(20),
    /** The arrival whose time is asked for. */
    rank: z.int().min(2).max(12),
    t: z.number().min(0.01).max(100),
    /** N(t), where it is known. */
    total: z.int().min(2).max(20),
    /** An earlier time, and the count by then. */
    s: z.number().positive(),
    seen: z.int().min(0).default(0),
  })
  .refine(({ rank, t, total, s, seen }) => seen < rank && rank <= total && s < t, {
    error: 'The parameters must have "seen" < "rank" ≤ "total", and "s" < "t".',
  });
type Params = z.infer<typeof params>;

/** E[g(T); T < `to` | N(t) = total], from the gamma density of T and the chance of the remaining events. */
function givenTotal({ rate, rank, t, total }: Params, g: (time: number) => number, to: number): number {
  const joint = (x: number): number =>
    x ** (rank - 1) * Math.exp(-rate * x) * (t - x) ** (total - rank) * Math.exp(-rate * (t - x));
  return integrate((x) => g(x) * joint(x), [0, to]) / integrate(joint, [0, t]);
}

/** E[T | N(s) = seen], as the area under P(N(x) < rank | N(s) = seen), which is 1 up to s. */
function meanByCounts({ rate, rank, s, seen }: Params): number {
  const isStillAwaited = (x: number): number =>
    sum(range(0, rank).map((more) => (seen + more < rank ? poissonPmf(more, rate * (x - s)) : 0)));
  return (
    s +
    integrate(
      isStillAwaited,
      [0, 4, 16, 90].map((events) => s + events / rate),
    )
  );
}

const countBy = (time: number, count: number, { event, unit }: Stream): Content =>
  md`The first ${period(time, unit)} brought exactly ${counted(count, event)}.`;

export default defineGenerator<Params, Stream>({
  id: "poisson-waiting-times",
  title: "Arrival times in a Poisson process",
  topic: "poisson",
  stories: STREAMS,
  params,
  draw(rng, { shared }) {
    const rank = shared.int(3, 4);
    const t = rng.int(5, 12);
    const total = rank + rng.int(0, 2);
    const rate = rng.grid(0.25, Math.floor(120 / t) / 20, 0.05);
    return {
      rate,
      rank,
      t,
      total,
      s: near((t * rank) / (total + 1), rng.int(-2, 1), 1, t - 1),
      seen: rng.int(1, rank - 1),
    };
  },
  context: ({ rate }, story) => given([arrivals(rate, story)]),
  asks: {
    "mean-time": amountAsk({
      difficulty: "core",
      notWith: ["mean-given-count", "probability-given-count", "wait"],
      question: ({ rank, s, seen }, story) =>
        md`${countBy(s, seen, story)} Calculate the expected time of the ${ordinal(rank)} ${story.event}, in ${story.unit}s from the start of the process.`,
      hint: () => "The process starts afresh at any fixed time.",
      work({ rate, rank, s, seen }, w, { event }) {
        const gap = divide(
          w,
          md`A Poisson process has no memory, so at time ${s} it starts afresh, however long ago the last ${event} was. The gaps from then on are exponential, and their mean is the reciprocal of the rate.`,
          tex`1/\lambda`,
          1,
          rate,
        );
        return w.step(
          md`With ${seen} in already, the ${ordinal(rank)} needs ${counted(rank - seen, "more gap")}. Add the expected wait to the time that has passed.`,
          tex`E[T] = ${s} + ${rank - seen > 1 ? tex`${rank - seen} \times ` : ""}${gap}`,
          s + (rank - seen) * gap,
        );
      },
      verify: meanByCounts,
      mistakes: {
        unconditional: {
          value: ({ rate, rank }) => rank / rate,
          why: "Ignores what is known about the count so far.",
        },
        "further-wait": {
          value: ({ rate, rank, seen }) => (rank - seen) / rate,
          why: "Gives the further wait, without the time that has already passed.",
        },
        "rate-as-mean": {
          value: ({ rate, rank, s, seen }) => s + (rank - seen) * rate,
          why: "Takes the rate for the mean gap between events. The mean gap is its reciprocal.",
        },
      },
    }),

    wait: probabilityAsk({
      difficulty: "advanced",
      notWith: ["mean-given-count", "probability-given-count"],
      question: ({ rank, t }, { event, unit }) =>
        md`Calculate the probability that the wait for the ${ordinal(rank)} ${event} is longer than ${counted(t, unit)}.`,
      hint: () => "Turn the statement about a time into one about a count.",
      work({ rate, rank, t }, w, { event }) {
        w.say(
          md`The wait is gamma, but a count is quicker than an integral. The ${ordinal(rank)} ${event} comes after time ${t} exactly when the count \(N\) by then is at most ${rank - 1}.`,
        );
        const mean = multiply(
          w,
          "That count is Poisson, with the rate times the time as its mean.",
          tex`m = \lambda t`,
          [rate, t],
        );
        return workPoisson(w, { relation: "at most", count: rank - 1 }, mean);
      },
      verify: ({ rate, rank, t }) =>
        expectation({ family: "gamma", alpha: rank, theta: 1 / rate }, () => 1, t),
      mistakes: {
        "extra-term": {
          value: ({ rate, rank, t }) => poissonChance({ relation: "at most", count: rank }, rate * t),
          why: "Adds one term too many. If the count has reached the event's number, that event has already come.",
        },
        exponential: {
          value: ({ rate, rank, t }) => Math.exp((-rate * t) / rank),
          why: "Treats the whole wait as exponential. A sum of exponential gaps is gamma.",
        },
        complement: {
          value: ({ rate, rank, t }) => poissonChance({ relation: "at least", count: rank }, rate * t),
          why: "Gives the probability that the event has come by that time.",
        },
      },
    }),

    "mean-given-count": amountAsk({
      difficulty: "advanced",
      distractions: ["rate"],
      question: ({ t, total, rank }, story) =>
        md`${countBy(t, total, story)} Calculate the expected time of the ${ordinal(rank)} of them, in ${story.unit}s from the start of that period.`,
      hint: () => "Given the count, the times are ordered uniform values.",
      work({ rank, t, total }, w, { event }) {
        const gap = w.step(
          md`Once the count is known, the rate no longer matters. The times are \(n = ${total}\) independent uniform values on \((0, ${t})\), put in order. With the gap after the last one, they cut the period into \(n + 1\) gaps, which by symmetry have the same mean length.`,
          tex`\frac{t}{n + 1} = \frac{${t}}{${total} + 1}`,
          t / (total + 1),
        );
        return multiply(w, md`The ${ordinal(rank)} ${event} ends the ${ordinal(rank)} gap.`, tex`E[T]`, [
          rank,
          gap,
        ]);
      },
      verify: (draw) => givenTotal(draw, (time) => time, draw.t),
      mistakes: {
        "too-few-gaps": {
          value: ({ rank, t, total }) => (rank * t) / total,
          why: "Divides the interval into as many gaps as there are events. There is one more gap, after the last.",
        },
        unconditional: {
          value: ({ rate, rank }) => rank / rate,
          why: "Uses the rate, which no longer matters once the count is known.",
        },
      },
    }),

    "probability-given-count": probabilityAsk({
      difficulty: "mastery",
      distractions: ["rate"],
      question: ({ t, total, rank, s }, story) =>
        md`${countBy(t, total, story)} Calculate the probability that the ${ordinal(rank)} of them came within the first ${period(s, story.unit)}.`,
      hint: () => "How many of the events must be early? Given the total, that number is binomial.",
      work({ total, rank, s, t }, w, { event }) {
        const p = divide(
          w,
          md`Once the count is known, the rate no longer matters: the ${total} times are independent and uniform on \((0, ${t})\). Each is early, before time ${s}, with the same probability.`,
          tex`p`,
          s,
          t,
        );
        w.say(
          md`The ${ordinal(rank)} ${event} is early exactly when at least ${rank} of the ${total} are early. Call their number \(K\).`,
        );
        return workBinomialTail(w, total, rank, p);
      },
      verify: (draw) => givenTotal(draw, () => 1, draw.s),
      mistakes: {
        exactly: {
          value: ({ rank, s, t, total }) => binomialPmf(rank, total, s / t),
          why: "Requires exactly that many early events. Later events may be early too.",
        },
        unconditional: {
          value: ({ rate, rank, s }) => poissonChance({ relation: "at least", count: rank }, rate * s),
          why: "Uses the Poisson law, as though the total were not known.",
        },
      },
    }),
  },
});
