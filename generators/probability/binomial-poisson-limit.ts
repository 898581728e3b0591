import {
  type Content,
  defineGenerator,
  equals,
  md,
  positive,
  probability,
  type Rng,
  real,
  rounded,
  tex,
  z,
} from "examsmith/authoring";
import {
  atLeast,
  binomial,
  type CountLaw,
  explainAtLeast,
  explainTerm,
  poisson,
  refuseTiny,
} from "./common/counts.js";
import { arrivalBetween, atLeastByTrials, exactlyByTrials } from "./common/counts-by-other-means.js";

interface Params {
  readonly n: number;
  /** The expected number of failures. Each item fails with probability mean / n. */
  readonly mean: number;
  readonly r: number;
}

const exact = ({ n, mean }: Params): CountLaw => binomial(n, mean / n);
const limit = ({ mean }: Params): CountLaw => poisson(mean, tex`M`);
const errorOf = (given: Params): number => limit(given).chance(given.r) - exact(given).chance(given.r);

/** P(N = r) is the density of the arrival after the r-th, here as a difference of two areas. */
function poissonByArrivals({ mean, r }: Params): number {
  if (r > mean) return arrivalBetween(r, 0, mean) - arrivalBetween(r + 1, 0, mean);
  return arrivalBetween(r + 1, mean) - (r === 0 ? 0 : arrivalBetween(r, mean));
}

const tailRatio = (given: Params): number =>
  atLeast(limit(given), given.r + 1) / atLeast(exact(given), given.r + 1);

/** The two laws must differ by more than a range, or using the wrong one would score. */
function drawCase(rng: Rng, r: number, aboutTail: boolean): Params {
  const n = rng.int(8, 24);
  const percent = Math.round((rng.int(35, 125) * r) / n);
  const given = { n, mean: (n * percent) / 100, r };
  const isTelling = aboutTail
    ? tailRatio(given) > 1.12 && atLeast(exact(given), r + 1) > 0.025
    : Math.abs(errorOf(given)) >= 0.012;
  return percent <= 30 && isTelling ? given : drawCase(rng, r, aboutTail);
}

function chanceOfOne({ n, mean }: Params): Content {
  return Math.abs(rounded(mean / n) * n - mean) < 1e-12 * mean ? rounded(mean / n) : tex`${mean}/${n}`;
}

const explainLimit = (given: Params): Content =>
  md`The approximation is a Poisson count \(M\) with the same mean, \(${given.n} \times ${chanceOfOne(given)} = ${given.mean}\).`;
const explainExact = ({ n }: Params): Content => md`The exact law of \(N\) is binomial, with ${n} trials.`;
const needsDigits = (given: Params): string | false =>
  refuseTiny(Math.min(exact(given).chance(given.r), limit(given).chance(given.r)));
const rounding = (_: Params, answer: number): number => Math.min(0.002, answer / 10);

export default defineGenerator({
  id: "binomial-poisson-limit",
  title: "The Poisson approximation to a binomial count",
  topic: "probability",
  stories: [
    { whole: "display board", item: "lamp", period: "in its first year" },
    { whole: "server room", item: "disk", period: "within a year" },
    { whole: "wind farm", item: "turbine", period: "during the winter" },
    { whole: "sensor network", item: "sensor", period: "before the next service" },
  ],
  params: z
    .strictObject({
      n: z.int().min(2).max(100_000),
      mean: z.number().min(0.001).max(100),
      r: z.int().min(0).max(50),
    })
    .refine(({ n, mean, r }) => mean < n && r <= n, {
      error: '"mean" must be less than "n", and "r" no more than "n".',
    }),
  draw: (rng, { asks, shared }) => drawCase(rng, shared.int(2, 3), asks.includes("tail-ratio")),
  context: (given, { whole, item, period }) =>
    md`A ${whole} has ${given.n} ${item}s. Each fails ${period} with probability ${chanceOfOne(given)}, independently of the others. Let \(N\) be the number that fail.`,
  asks: {
    poisson: {
      difficulty: "core",
      refuse: needsDigits,
      question: ({ r }) =>
        md`Calculate the approximation to \(P(N = ${r})\) that a Poisson distribution with the same mean gives.`,
      answer: probability,
      leastWidth: rounding,
      solve: (given) => limit(given).chance(given.r),
      verify: poissonByArrivals,
      mistakes: {
        exact: {
          value: (given) => exact(given).chance(given.r),
          why: "Gives the exact binomial value, and not the approximation.",
        },
        "chance-as-mean": {
          value: ({ n, mean, r }) => poisson(mean / n).chance(r),
          why: "Uses one item's chance of failure as the Poisson mean.",
        },
        "no-factorial": {
          value: ({ mean, r }) => mean ** r * Math.exp(-mean),
          why: "Leaves out the factorial.",
        },
      },
      hint: () => "How many failures are expected?",
      solution: (given) => md`${explainLimit(given)} ${explainTerm(limit(given), given.r)}`,
    },

    binomial: {
      difficulty: "core",
      refuse: needsDigits,
      question: ({ r }) => md`Calculate the exact value of \(P(N = ${r})\).`,
      answer: probability,
      leastWidth: rounding,
      solve: (given) => exact(given).chance(given.r),
      verify: ({ n, mean, r }) => exactlyByTrials(n, mean / n, r),
      mistakes: {
        approximation: {
          value: (given) => limit(given).chance(given.r),
          why: "Gives the Poisson approximation, and not the exact value.",
        },
        "whole-power": {
          value: (given) => exact(given).chance(given.r) * (1 - given.mean / given.n) ** given.r,
          why: "Raises the chance of not failing to the number of all the items, and not of the survivors.",
        },
        "one-arrangement": {
          value: ({ n, mean, r }) => (mean / n) ** r * (1 - mean / n) ** (n - r),
          why: "Leaves out the number of ways to choose those that fail.",
        },
      },
      hint: () => "A fixed number of independent trials, each with one chance: which law is that?",
      solution: (given) => md`${explainExact(given)} ${explainTerm(exact(given), given.r)}`,
    },

    error: {
      difficulty: "advanced",
      notWith: ["tail-ratio"],
      refuse: (given) =>
        needsDigits(given) ||
        (Math.abs(errorOf(given)) < 1e-4 && 'The two values agree to four decimals. Lower "n".'),
      question: ({ r }) =>
        md`\(P(N = ${r})\) is approximated by a Poisson distribution with the same mean. Calculate the error: the approximation minus the exact value.`,
      answer: real,
      leastWidth: 0.002,
      solve: errorOf,
      verify: (given) => poissonByArrivals(given) - exactlyByTrials(given.n, given.mean / given.n, given.r),
      mistakes: {
        sign: { value: (given) => -errorOf(given), why: "Takes the approximation from the exact value." },
        relative: {
          value: (given) => errorOf(given) / exact(given).chance(given.r),
          why: "Gives the error as a share of the exact value.",
        },
      },
      hint: () => "Work out both values to at least four decimals.",
      solution: (given, answer) => md`
        ${explainLimit(given)} ${explainTerm(limit(given), given.r)}
        ${explainExact(given)} ${explainTerm(exact(given), given.r)}
        The error is \(${rounded(limit(given).chance(given.r))} - ${rounded(exact(given).chance(given.r))} ${equals(answer)}\).`,
    },

    "tail-ratio": {
      difficulty: "mastery",
      refuse: (given) => refuseTiny(given.r < given.n ? atLeast(exact(given), given.r + 1) : 0),
      question: ({ r }, { item }) =>
        md`A store holds ${r} spare ${item}${r === 1 ? "" : "s"}, and runs short if \(N\) is more than that. A planner finds the probability of running short from a Poisson distribution with the same mean as \(N\). Calculate the planner's figure divided by the exact probability.`,
      answer: positive,
      leastWidth: (given) => Math.min(0.2, 0.002 / atLeast(exact(given), given.r + 1)),
      solve: tailRatio,
      verify: ({ n, mean, r }) => arrivalBetween(r + 1, 0, mean) / atLeastByTrials(n, mean / n, r + 1),
      mistakes: {
        "no-difference": {
          value: () => 1,
          why: "Takes the approximation to be exact. In the far tail it is not.",
        },
        inverted: {
          value: (given) => atLeast(exact(given), given.r + 1) / atLeast(limit(given), given.r + 1),
          why: "Divides the exact probability by the planner's.",
        },
        "at-least": {
          value: (given) => atLeast(limit(given), given.r) / atLeast(exact(given), given.r),
          why: "Counts it as a shortage when the spares are exactly used up.",
        },
      },
      hint: () => "Find the upper tail of each law from its first few terms.",
      solution: (given, answer) => md`
        ${explainLimit(given)} ${explainAtLeast(limit(given), given.r + 1)}

        ${explainExact(given)}

        ${explainAtLeast(exact(given), given.r + 1)}

        The ratio is \(${rounded(atLeast(limit(given), given.r + 1))} / ${rounded(atLeast(exact(given), given.r + 1))} ${equals(answer)}\).`,
    },
  },
});
