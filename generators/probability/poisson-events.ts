import { counted, defineGenerator, equals, md, probability, rounded, z } from "examsmith/authoring";
import {
  atLeast,
  atMost,
  binomial,
  explainAtLeast,
  explainTerm,
  poisson,
  refuseTiny,
} from "./common/counts.js";
import { arrivalBetween, exactlyByTrials } from "./common/counts-by-other-means.js";

interface Params {
  /** Events per period. */
  readonly rate: number;
  /** In periods. */
  readonly t: number;
  /** For `at-least`. */
  readonly r: number;
  /** For `quiet-periods`: so many of `periods` have no event. */
  readonly quiet: number;
  readonly periods: number;
}

const FOUR_DECIMALS = 0.002;
const meanOf = ({ rate, t }: Params): number => rate * t;
const quietLaw = ({ periods, rate }: Params): ReturnType<typeof binomial> =>
  binomial(periods, Math.exp(-rate));

/** The mean of the first event's time, rounded up, from its density period by period. */
function meanPeriodOfFirst({ rate }: Params): number {
  let total = 0;
  for (let period = 1; (period - 1) * rate < 30; period++)
    total += period * arrivalBetween(1, (period - 1) * rate, period * rate);
  return total;
}

export default defineGenerator({
  id: "poisson-events",
  title: "Failures as a Poisson process",
  topic: "probability",
  stories: [
    { event: "failure", place: "A plant's pumps have failures", unit: "year" },
    { event: "power cut", place: "A village has power cuts", unit: "year" },
    { event: "burst", place: "A town's water mains have bursts", unit: "week" },
    { event: "breakdown", place: "A fleet of buses has breakdowns", unit: "day" },
    { event: "disk fault", place: "A data centre has disk faults", unit: "month" },
  ],
  params: z
    .strictObject({
      rate: z.number().min(0.001).max(100),
      t: z.number().min(1e-3).max(1000).default(1),
      r: z.int().min(1).max(50).default(2),
      quiet: z.int().min(0).default(1),
      periods: z.int().min(2).max(1000).default(3),
    })
    .refine(({ quiet, periods }) => quiet <= periods, { error: '"quiet" cannot be more than "periods".' })
    .refine(({ rate, t }) => rate * t <= 100, {
      error: 'More than 100 events are expected. Lower "rate" or "t".',
    }),
  draw(rng, { shared }): Params {
    const [t, periods] = [rng.int(2, 5), rng.int(4, 7)];
    const rate = rng.grid(0.25, Math.floor(300 / t) / 100, 0.01);
    return {
      rate,
      t,
      r: shared.int(2, 4),
      quiet: Math.max(1, Math.min(periods - 1, Math.round(periods * Math.exp(-rate)) + rng.int(-1, 1))),
      periods,
    };
  },
  context: ({ rate }, { place, unit }) =>
    md`${place} according to a Poisson process, at a rate of ${rate} per ${unit}.`,
  asks: {
    none: {
      difficulty: "core",
      refuse: (given) => refuseTiny(Math.exp(-meanOf(given))),
      question: ({ t }, { event, unit }) =>
        md`Calculate the probability that there is no ${event} in the next ${t === 1 ? unit : counted(t, unit)}.`,
      answer: probability,
      leastWidth: (_, answer) => Math.min(0.001, answer / 50),
      solve: (given) => poisson(meanOf(given)).chance(0),
      verify: (given) => arrivalBetween(1, meanOf(given)),
      mistakes: {
        "one-period": {
          value: ({ rate }) => Math.exp(-rate),
          why: "Uses the rate as the mean, without multiplying by the length of time.",
        },
        "rate-as-chance": {
          value: ({ rate, t }) => (rate < 1 ? (1 - rate) ** t : undefined),
          why: "Takes the rate for the chance of an event in one period. A period can hold several events.",
        },
        "at-least-one": {
          value: (given) => 1 - Math.exp(-meanOf(given)),
          why: "Gives the chance of at least one.",
        },
      },
      hint: () => "How many events are expected in that time?",
      solution: (given) =>
        md`The number \(N\) in that time is Poisson, with mean \(${given.rate} \times ${given.t} = ${meanOf(given)}\). ${explainTerm(poisson(meanOf(given)), 0)}`,
    },

    "at-least": {
      difficulty: "advanced",
      refuse: (given) => refuseTiny(atLeast(poisson(meanOf(given)), given.r)),
      question: ({ t, r }, { event, unit }) =>
        md`Calculate the probability of at least ${counted(r, event)} in the next ${t === 1 ? unit : counted(t, unit)}.`,
      answer: probability,
      leastWidth: (_, answer) => Math.min(FOUR_DECIMALS, answer / 10),
      solve: (given) => atLeast(poisson(meanOf(given)), given.r),
      verify: (given) => arrivalBetween(given.r, 0, meanOf(given)),
      mistakes: {
        "more-than": {
          value: (given) => atLeast(poisson(meanOf(given)), given.r + 1),
          why: 'Takes away one term too many. "At least" includes the number itself.',
        },
        complement: {
          value: (given) => atMost(poisson(meanOf(given)), given.r - 1),
          why: "Adds the smaller counts, and forgets to take their sum from 1.",
        },
        "one-period": {
          value: ({ rate, r }) => atLeast(poisson(rate), r),
          why: "Uses the rate as the mean, without multiplying by the length of time.",
        },
      },
      hint: () => "The count has no upper limit, so work with the other tail.",
      solution: (given) =>
        md`The number \(N\) in that time is Poisson, with mean \(${given.rate} \times ${given.t} = ${meanOf(given)}\). ${explainAtLeast(poisson(meanOf(given)), given.r)}`,
    },

    "periods-to-first": {
      difficulty: "advanced",
      question: (_, { event, unit }) =>
        md`The coming ${unit}s are numbered 1, 2, 3 and so on. The first ${event} occurs in ${unit} number \(K\). Calculate \(E[K]\).`,
      answer: { min: 1, max: Infinity, whole: false },
      leastWidth: (_, answer) => Math.min(5e-4 * answer ** 2, answer / 20, (answer - 1) / 5),
      refuse: ({ rate }) =>
        rate > 10 && 'The first event is all but certain to come in the first period. Lower "rate".',
      solve: ({ rate }) => 1 / (1 - Math.exp(-rate)),
      verify: meanPeriodOfFirst,
      mistakes: {
        "waiting-time": {
          value: ({ rate }) => 1 / rate,
          why: "Gives the mean waiting time. The period's number is that time rounded up.",
        },
        "adds-one": {
          value: ({ rate }) => 1 / rate + 1,
          why: "Adds a whole period to the mean waiting time. Rounding up adds less than that.",
        },
        "quiet-periods": {
          value: ({ rate }) => 1 / Math.expm1(rate),
          why: "Counts only the periods before the one with the event.",
        },
      },
      hint: (_, { unit }) => md`Treat each ${unit} as a trial. What is the chance of success?`,
      solution: ({ rate }, answer, { event, unit }) => md`
        Each ${unit} has at least one ${event} with probability \(p = 1 - e^{-${rate}} ${equals(1 - Math.exp(-rate))}\), independently of the others. So \(K\) is geometric, with mean
        \[\frac{1}{p} ${equals(answer)}.\]`,
    },

    "quiet-periods": {
      difficulty: "mastery",
      refuse: (given) => refuseTiny(Math.min(quietLaw(given).chance(given.quiet), Math.exp(-given.rate))),
      question: ({ quiet, periods }, { event, unit }) =>
        md`Calculate the probability that exactly ${quiet} of the next ${periods} ${unit}s ${quiet === 1 ? "passes" : "pass"} without a ${event}.`,
      answer: probability,
      leastWidth: (_, answer) => Math.min(FOUR_DECIMALS, answer / 10),
      solve: (given) => quietLaw(given).chance(given.quiet),
      verify: ({ rate, quiet, periods }) => exactlyByTrials(periods, arrivalBetween(1, rate), quiet),
      mistakes: {
        "counts-events": {
          value: ({ rate, quiet, periods }) => poisson(rate * periods).chance(periods - quiet),
          why: "Counts events over the whole time, and not periods. A period can hold several events.",
        },
        "one-arrangement": {
          value: ({ rate, quiet, periods }) =>
            Math.exp(-rate * quiet) * (1 - Math.exp(-rate)) ** (periods - quiet),
          why: "Gives the chance for one particular choice of the quiet periods.",
        },
        swapped: {
          value: (given) =>
            2 * given.quiet === given.periods
              ? undefined
              : quietLaw(given).chance(given.periods - given.quiet),
          why: "Counts the periods with an event in place of those without.",
        },
      },
      hint: (_, { unit }) => md`Find the chance that one ${unit} is quiet, and then count quiet ${unit}s.`,
      solution: (given, _, { unit }) =>
        md`One ${unit} is quiet with probability \(e^{-${given.rate}} \approx ${rounded(Math.exp(-given.rate))}\). Counts in different ${unit}s are independent, so the number \(N\) of quiet ones is binomial. ${explainTerm(quietLaw(given), given.quiet)}`,
    },
  },
});
