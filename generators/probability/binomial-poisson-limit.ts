import {
  type Content,
  counted,
  defineGenerator,
  given,
  md,
  probability,
  type Rng,
  real,
  rounded,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { divide } from "../common/steps.js";
import {
  atLeast,
  atMost,
  binomial,
  type CountLaw,
  poisson,
  refuseTiny,
  workAtLeast,
  workTerm,
} from "./common/counts.js";
import { arrivalBetween, atLeastByTrials, exactlyByTrials } from "./common/counts-by-other-means.js";

interface Params {
  readonly n: number;
  /** The expected number of failures. Each item fails with probability mean / n. */
  readonly mean: number;
  readonly r: number;
}

const STORIES = [
  { whole: "display board", item: "lamp", period: "in its first year" },
  { whole: "server room", item: "disk", period: "within a year" },
  { whole: "wind farm", item: "turbine", period: "during the winter" },
  { whole: "sensor network", item: "sensor", period: "before the next service" },
];
type Story = (typeof STORIES)[number];

const exact = ({ n, mean }: Params): CountLaw => binomial(n, mean / n);
const limit = ({ mean }: Params): CountLaw => poisson(mean, tex`M`);
const errorOf = (params: Params): number => limit(params).chance(params.r) - exact(params).chance(params.r);

/** P(N = r) is the density of the arrival after the r-th, here as a difference of two areas. */
function poissonByArrivals({ mean, r }: Params): number {
  if (r > mean) return arrivalBetween(r, 0, mean) - arrivalBetween(r + 1, 0, mean);
  return arrivalBetween(r + 1, mean) - (r === 0 ? 0 : arrivalBetween(r, mean));
}

const tailRatio = (params: Params): number =>
  atLeast(limit(params), params.r + 1) / atLeast(exact(params), params.r + 1);

/** The two laws must differ by more than a range, or using the wrong one would score. */
function drawCase(rng: Rng, r: number, aboutTail: boolean): Params {
  const n = rng.int(8, 24);
  const percent = Math.round((rng.int(35, 125) * r) / n);
  const params = { n, mean: (n * percent) / 100, r };
  const isTelling = aboutTail
    ? tailRatio(params) > 1.12 && atLeast(exact(params), r + 1) > 0.025
    : Math.abs(errorOf(params)) >= 0.012;
  return percent <= 30 && isTelling ? params : drawCase(rng, r, aboutTail);
}

const isDecimal = ({ n, mean }: Params): boolean => Math.abs(rounded(mean / n) * n - mean) < 1e-12 * mean;
const chanceOfOne = (params: Params): Content =>
  isDecimal(params) ? rounded(params.mean / params.n) : tex`${params.mean}/${params.n}`;

function workLimit(params: Params, w: Working): CountLaw {
  const mean = w.step(
    md`Many independent trials, each with a small probability, give a count that is nearly Poisson. Call that Poisson count \(M\), and give it the mean of \(N\).`,
    tex`m = nq = ${params.n} \times ${chanceOfOne(params)}`,
    params.mean,
  );
  return poisson(mean, tex`M`);
}

function workExact(params: Params, w: Working): CountLaw {
  const { n, mean } = params;
  const why = md`The exact law of \(N\) is binomial, as it counts the failures in a fixed number of independent trials: \(n = ${n}\), with \(q = ${chanceOfOne(params)}\).`;
  if (!isDecimal(params)) return binomial(n, divide(w, why, tex`q`, mean, n));
  w.say(why);
  return exact(params);
}

const workMass = (w: Working, law: CountLaw, count: number): number => workTerm(w, law.rule, law, count);
const needsDigits = (params: Params): string | false =>
  refuseTiny(Math.min(exact(params).chance(params.r), limit(params).chance(params.r)));

export default defineGenerator<Params, Story>({
  id: "binomial-poisson-limit",
  title: "The Poisson approximation to a binomial count",
  topic: "probability",
  stories: STORIES,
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
  context: (params, { whole, item, period }) =>
    given([
      md`A ${whole} has ${params.n} ${item}s.`,
      md`Each fails ${period} with probability ${chanceOfOne(params)}, independently of the others.`,
      md`\(N\) is the number that fail.`,
    ]),
  asks: {
    poisson: amountAsk({
      difficulty: "core",
      refuse: needsDigits,
      question: ({ r }) => md`Calculate the Poisson approximation to \(P(N = ${r})\).`,
      answer: probability,
      work: (params, w) => workMass(w, workLimit(params, w), params.r),
      verify: poissonByArrivals,
      mistakes: {
        exact: {
          value: (params) => exact(params).chance(params.r),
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
    }),

    binomial: amountAsk({
      difficulty: "core",
      refuse: needsDigits,
      question: ({ r }) => md`Calculate the exact value of \(P(N = ${r})\).`,
      answer: probability,
      work: (params, w) => workMass(w, workExact(params, w), params.r),
      verify: ({ n, mean, r }) => exactlyByTrials(n, mean / n, r),
      mistakes: {
        approximation: {
          value: (params) => limit(params).chance(params.r),
          why: "Gives the Poisson approximation, and not the exact value.",
        },
        "whole-power": {
          value: (params) => exact(params).chance(params.r) * (1 - params.mean / params.n) ** params.r,
          why: "Raises the chance of not failing to the number of all the items, and not of the survivors.",
        },
        "one-arrangement": {
          value: ({ n, mean, r }) => (mean / n) ** r * (1 - mean / n) ** (n - r),
          why: "Leaves out the number of ways to choose those that fail.",
        },
      },
      hint: () => "A fixed number of independent trials, each with one chance: which law is that?",
    }),

    error: amountAsk({
      difficulty: "advanced",
      notWith: ["tail-ratio"],
      refuse: (params) =>
        needsDigits(params) ||
        (Math.abs(errorOf(params)) < 1e-4 && 'The two values agree to four decimals. Lower "n".'),
      question: ({ r }) => md`Calculate the Poisson approximation to \(P(N = ${r})\) minus its exact value.`,
      answer: real,
      work(params, w) {
        const approximate = workMass(w, workLimit(params, w), params.r);
        const actual = workMass(w, workExact(params, w), params.r);
        return w.step(
          md`The Poisson law has the larger variance, \(nq\) against \(nq(1-q)\). So it tends to be too low near the mean, and too high in the tails.`,
          tex`\text{Error} = ${approximate} - ${actual}`,
          approximate - actual,
        );
      },
      verify: (params) =>
        poissonByArrivals(params) - exactlyByTrials(params.n, params.mean / params.n, params.r),
      mistakes: {
        sign: { value: (params) => -errorOf(params), why: "Takes the approximation from the exact value." },
        relative: {
          value: (params) => errorOf(params) / exact(params).chance(params.r),
          why: "Gives the error as a share of the exact value.",
        },
        cumulative: wrong(
          "Compares the probabilities of at most that many failures, and not of exactly that many.",
          (params) => atMost(limit(params), params.r) - atMost(exact(params), params.r),
        ),
      },
      hint: () => "Work out both values to at least four decimals.",
    }),

    "tail-ratio": amountAsk({
      difficulty: "mastery",
      refuse: (params) => refuseTiny(params.r < params.n ? atLeast(exact(params), params.r + 1) : 0),
      question: ({ r }, { item }) =>
        md`${given(
          [
            md`A store holds ${counted(r, `spare ${item}`)}, and runs short if \(N\) is more than that.`,
            "A planner finds the probability of running short by the Poisson approximation.",
          ],
          "You are also given:",
        )}Calculate the planner's figure divided by the exact probability.`,
      work(params, w) {
        const { r } = params;
        w.say(md`The store copes with ${r}, so it runs short when there are at least ${r + 1}.`);
        const approximate = workAtLeast(w, workLimit(params, w), r + 1);
        const actual = workAtLeast(w, workExact(params, w), r + 1);
        return divide(
          w,
          "Divide. The Poisson law has the larger variance, so it overstates a far tail.",
          tex`\text{Ratio}`,
          approximate,
          actual,
        );
      },
      verify: ({ n, mean, r }) => arrivalBetween(r + 1, 0, mean) / atLeastByTrials(n, mean / n, r + 1),
      mistakes: {
        "no-difference": {
          value: () => 1,
          why: "Takes the approximation to be exact. In the far tail it is not.",
        },
        inverted: {
          value: (params) => atLeast(exact(params), params.r + 1) / atLeast(limit(params), params.r + 1),
          why: "Divides the exact probability by the planner's.",
        },
        "at-least": {
          value: (params) => atLeast(limit(params), params.r) / atLeast(exact(params), params.r),
          why: "Counts it as a shortage when the spares are exactly used up.",
        },
      },
      hint: () => "Find the upper tail of each law from its first few terms.",
    }),
  },
});
