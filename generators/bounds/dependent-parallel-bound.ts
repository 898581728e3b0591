import {
  chancesAt,
  defineGenerator,
  exactly,
  integrate,
  type LifetimeNotation,
  lifetimeNotation,
  lifetimeOf,
  md,
  parallel,
  positiveRoot,
  type Rng,
  range,
  systemLifetime,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { STORIES, type Story } from "./common/stories.js";
import { type Law, lawOf } from "./dependent-parallel-bound/laws.js";

interface Params {
  readonly n: number;
  readonly lifetime: LifetimeNotation;
  /** For `given-c`. */
  readonly c?: number | undefined;
}

const law = ({ lifetime }: Params): Law => lawOf(lifetime);

function workBestC(given: Params, w: Working): number {
  const { n } = given;
  const why = md`Raising \(c\) adds to the first term at the rate 1, and takes \(S(c)\) from each integral. So the bound has the derivative \(1 - ${n}\,S(c)\), which rises through 0 at the minimum: there \(S(c) = 1/${n}\).`;
  return law(given).cut(w, why, n);
}

function workBound(given: Params, w: Working, c: number): number {
  const area = law(given).tail(
    w,
    md`The lifetimes have one law, so each integral is the same area \(A\) under the survival curve.`,
    c,
  );
  return w.step(
    md`Add \(c\) once, and the area once for each of the ${given.n} lifetimes.`,
    tex`\text{Bound} = c + nA = ${c} + ${given.n} \times ${area}`,
    c + given.n * area,
  );
}

const tailOf = (given: Params): number => exactly((w) => law(given).tail(w, "", given.c ?? Number.NaN));
const cutOf = (given: Params, n: number): number => exactly((w) => law(given).cut(w, "", n));
const longestOf = (given: Params): number => exactly((w) => law(given).longest(w, "", given.n));

const boundAt = (given: Params, c: number): number => exactly((w) => workBound(given, w, c));
const bestC = (given: Params): number => cutOf(given, given.n);
const leastBound = (given: Params): number => boundAt(given, bestC(given));

// The verifiers integrate the survival function numerically, and search for the minimum.
const survivalOf =
  ({ lifetime }: Params) =>
  (t: number): number =>
    chancesAt(lifetimeOf(lifetime), t).up;

function boundByArea(given: Params, c: number): number {
  const [survival, end] = [survivalOf(given), given.lifetime.uniform?.max];
  const scale = law(given).mean;
  const overLogTime = (u: number): number => scale * Math.exp(u) * survival(c + scale * Math.expm1(u));
  return c + given.n * (end ? integrate(survival, [c, end]) : integrate(overLogTime, [0, 2, 6, 20, 60, 300]));
}

/** Where a small step in c stops lowering the bound. */
function searchedC(given: Params): number {
  const STEP = 1e-6;
  return positiveRoot(
    (c) => given.n * integrate(survivalOf(given), [c * (1 - STEP), c * (1 + STEP)]) - 2 * STEP * c,
  );
}

function drawLaw(rng: Rng, name: string): LifetimeNotation {
  const [size, min] = [rng.grid(20, 150, 5), rng.pick([0, 0, 10, 20, 30])];
  if (name === "exponential") return { exponential: { mean: size } };
  return name === "uniform"
    ? { uniform: { min, max: min + size } }
    : { pareto: { shape: rng.int(2, 5), scale: 2 * size } };
}

export default defineGenerator<Params, Story>({
  id: "dependent-parallel-bound",
  title: "A bound on the mean life of a dependent parallel system",
  topic: "bounds",
  stories: STORIES,
  params: z
    .strictObject({
      n: z.int().min(2).max(50),
      lifetime: lifetimeNotation,
      c: z.number().min(0).max(1e12).optional(),
    })
    .refine(({ lifetime }) => !lifetime.weibull, {
      error: "A Weibull tail cannot be integrated by hand. Use an exponential, uniform or Pareto lifetime.",
    })
    .refine(({ lifetime }) => (lifetime.pareto?.shape ?? 2) >= 1.1, {
      error: 'A Pareto "shape" must be at least 1.1. At 1 the mean is infinite.',
    })
    .refine(
      ({ lifetime: { uniform }, c }) =>
        !uniform || c === undefined || (c >= (uniform.min ?? 0) && c < uniform.max),
      {
        error: '"c" must lie within the range of the uniform lifetime.',
      },
    ),
  draw(rng, { asks, shared }): Params {
    const names = asks.includes("excess") ? ["exponential", "uniform"] : ["exponential", "uniform", "pareto"];
    const given = { n: rng.int(3, 6), lifetime: drawLaw(rng, shared.pick(names)) };
    // A bound above a uniform lifetime's end would be true, and absurd.
    const min = given.lifetime.uniform?.min ?? 0;
    const [least, most] = given.lifetime.uniform ? [1 - 0.8 / given.n, 1 - 0.4 / given.n] : [0.3, 0.7];
    return { ...given, c: Math.round(min + (bestC(given) - min) * rng.grid(least, most, 0.01)) };
  },
  context: (given, { system, part, unit }) => md`
    A ${system} works while at least one of its ${given.n} ${part}s works. Each ${part}'s lifetime is ${law(given).describe(unit)}. The lifetimes may be dependent in any way. For every \(c \ge 0\), the expected lifetime of the ${system} is at most
    \[c + \sum_{i=1}^${given.n} \int_c^\infty S_i(t)\,dt,\]
    where \(S_i\) is the survival function of ${part} \(i\).`,
  asks: {
    "given-c": amountAsk({
      difficulty: "core",
      refuse: (given) =>
        !(tailOf(given) > 1e-9 * law(given).mean) && 'This ask needs a "c" that a lifetime may well exceed.',
      question: ({ c = 0 }, { unit }) => md`Calculate this bound, in ${unit}s, for \(c = ${c}\).`,
      work: (given, w) => workBound(given, w, given.c ?? 0),
      verify: (given) => boundByArea(given, given.c ?? 0),
      mistakes: {
        "one-tail": {
          value: (given) => boundAt({ ...given, n: 1 }, given.c ?? 0),
          why: "Adds the integral once, and not once for each component.",
        },
        "drops-c": {
          value: (given) => given.n * tailOf(given),
          why: "Leaves out the first term.",
        },
        "whole-areas": {
          value: (given) => (given.c ?? 0) + given.n * law(given).mean,
          why: "Integrates each survival function from 0.",
        },
      },
      hint: () => "All the integrals are the same. Find one.",
    }),

    "best-c": amountAsk({
      difficulty: "advanced",
      question: (_, { unit }) => md`Calculate the value of \(c\), in ${unit}s, that makes this bound least.`,
      work: workBestC,
      verify: searchedC,
      mistakes: {
        median: {
          value: (given) => cutOf(given, 2),
          why: "Takes the median of one lifetime, whatever the number of components.",
        },
        "wrong-tail": {
          value: (given) => cutOf(given, given.n / (given.n - 1)),
          why: "Sets the distribution function to 1/n, and not the survival function.",
        },
        mean: { value: (given) => law(given).mean, why: "Takes the mean of one lifetime." },
      },
      hint: () => md`Differentiate with respect to \(c\). There is no need to do the integrals.`,
    }),

    "least-bound": amountAsk({
      difficulty: "advanced",
      question: (_, { unit }) => md`Calculate the least value of this bound over all \(c\), in ${unit}s.`,
      work: (given, w) => workBound(given, w, workBestC(given, w)),
      verify: (given) => boundByArea(given, searchedC(given)),
      mistakes: {
        "gives-c": { value: bestC, why: "Gives the best c, and not the bound there." },
        "c-is-zero": {
          value: (given) => given.n * law(given).mean,
          why: "Takes c = 0, which gives the sum of the means.",
        },
        independent: {
          value: (given) => longestOf(given),
          why: "Gives the mean for independent lifetimes. Dependence can make it larger.",
        },
      },
      hint: () => md`Find the best \(c\) from the derivative, and then do the integral.`,
    }),

    excess: amountAsk({
      difficulty: "mastery",
      question: (_, { system, unit }) =>
        md`Calculate by how many ${unit}s the least value of this bound exceeds the expected lifetime that the ${system} would have if the lifetimes were independent.`,
      work(given, w) {
        const bound = workBound(given, w, workBestC(given, w));
        const longest = law(given).longest(
          w,
          "With independence, the system lasts as long as the longest of independent lifetimes.",
          given.n,
        );
        return w.step(
          "The bound covers every kind of dependence, so it cannot be the smaller.",
          tex`\text{Excess} = ${bound} - ${longest}`,
          bound - longest,
        );
      },
      verify: (given) =>
        boundByArea(given, searchedC(given)) -
        systemLifetime(parallel(range(1, given.n)), lifetimeOf(given.lifetime)).mean(),
      mistakes: {
        "one-component": {
          value: (given) => leastBound(given) - law(given).mean,
          why: "Subtracts the mean of one component, and not of the longest-lived.",
        },
        "c-is-zero": {
          value: (given) => given.n * law(given).mean - longestOf(given),
          why: "Takes c = 0, and not the best c.",
        },
        "c-is-mean": wrong(
          "Takes the mean of one lifetime for the best c.",
          (given) => boundAt(given, law(given).mean) - longestOf(given),
        ),
      },
      hint: () => "With independence, the system's life is the largest of the lifetimes. What is its mean?",
    }),
  },
});
