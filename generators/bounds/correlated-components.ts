import {
  type Content,
  choose,
  defineGenerator,
  enumerateReliability,
  equals,
  join,
  kOutOf,
  md,
  parallel,
  probability,
  range,
  rounded,
  type Structure,
  series,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { STORIES } from "./common/stories.js";

interface Params {
  readonly k: number;
  readonly n: number;
  readonly p: number;
  /** From 0 for independence to 1 for components that always agree. */
  readonly alpha: number;
}

/** A sum of whole multiples of M(m), as pairs [multiple, m]. */
type Expansion = readonly (readonly [number, number])[];

const powerOf = ({ alpha }: Params, m: number): number => m - (m - 1) * alpha;
/** M(m), the chance that m given components all work. */
const moment = (given: Params, m: number): number => given.p ** powerOf(given, m);
const totalOf = (given: Params, terms: Expansion): number =>
  sum(terms.map(([multiple, m]) => multiple * moment(given, m)));
const independent = (given: Params): Params => ({ ...given, alpha: 0 });

/** P(at least k of n work) = Σ (−1)^(m − k) C(m − 1, k − 1) C(n, m) M(m), for m = k…n. */
function atLeast(k: number, n: number): Expansion {
  return range(k, n).map((m) => [(-1) ** (m - k) * choose(m - 1, k - 1) * choose(n, m), m]);
}

const exact = (given: Params): number => totalOf(given, atLeast(given.k, given.n));
const cutSize = ({ k, n }: Params): number => n - k + 1;
const cutWorks = (given: Params): number => totalOf(given, atLeast(1, cutSize(given)));
const lowerBound = (given: Params): number => cutWorks(given) ** choose(given.n, cutSize(given));
const upperBound = (given: Params): number => 1 - (1 - moment(given, given.k)) ** choose(given.n, given.k);
/** That the others suffice, and the same with one more component working. */
const byOthers = ({ k, n }: Params, more: number): Expansion =>
  atLeast(k, n - 1).map(([multiple, m]) => [multiple, m + more]);
const withoutOne = (given: Params): number =>
  totalOf(given, byOthers(given, 0)) - totalOf(given, byOthers(given, 1));

/** Verifies on the model behind the moments: each component needs a common support, and its own part. */
function bySupport({ p, alpha }: Params, structure: Structure): number {
  return enumerateReliability(
    series(["support", structure]),
    (name) => p ** (name === "support" ? alpha : 1 - alpha),
  );
}

function subsets(n: number, size: number): number[][] {
  const members = (mask: number): number[] => range(1, n).filter((i) => (mask >> (i - 1)) % 2 === 1);
  return range(1, 2 ** n - 1)
    .map(members)
    .filter(({ length }) => length === size);
}

function formula(terms: Expansion, symbol: (m: number) => Content): Content {
  return terms.map(([multiple, m], i) => [
    multiple < 0 ? tex` - ` : i > 0 ? tex` + ` : "",
    Math.abs(multiple) === 1 ? "" : tex`${Math.abs(multiple)}\,`,
    symbol(m),
  ]);
}

function explainMoments(given: Params, orders: readonly number[]): Content {
  const values = orders.map((m) =>
    m === 1
      ? md`\(M_1 = ${given.p}\)`
      : md`\(M_${m} = ${given.p}^${powerOf(given, m)} ${equals(moment(given, m))}\)`,
  );
  return md`Here ${join(values, ", ")}.`;
}

const inSymbols = (terms: Expansion): Content => formula(terms, (m) => tex`M_${m}`);
const ordersOf = (terms: Expansion): number[] => terms.map(([, m]) => m);
/** Ten times what four decimals in each moment can do to the sum. */
const roundingOf = (terms: Expansion): number => 5e-4 * sum(terms.map(([multiple]) => Math.abs(multiple)));

const AS_INDEPENDENT = "Treats the components as independent.";

export default defineGenerator({
  id: "correlated-components",
  title: "Components with a common cause",
  topic: "bounds",
  stories: STORIES,
  params: z
    .strictObject({
      k: z.int().min(1),
      n: z.int().min(2).max(6),
      p: z.number().min(0.05).max(0.999),
      alpha: z.number().min(0.01).max(0.99),
    })
    .refine(({ k, n }) => k <= n, { error: '"k" cannot be more than "n".' }),
  draw(rng, { shared }): Params {
    const n = shared.pick([3, 3, 4]);
    return { k: n - 1, n, p: rng.grid(0.55, 0.88, 0.01), alpha: rng.grid(0.15, 0.7, 0.05) };
  },
  context: ({ k, n, p, alpha }, { system, part }) => md`
    A ${system} works while at least ${k} of its ${n} ${part}s ${k === 1 ? "works" : "work"}. The ${part}s share a supply, and so are associated. Any \(m\) given ${part}s all work with probability
    \[M_m = p^{\,m - (m - 1)\alpha},\]
    where \(p = ${p}\) and \(\alpha = ${alpha}\).`,
  asks: {
    correlation: {
      difficulty: "core",
      question: (_, { part }) =>
        md`Let \(X_i\) be 1 if ${part} \(i\) works, and 0 if it does not. Calculate the correlation coefficient of \(X_1\) and \(X_2\).`,
      answer: probability,
      leastWidth: ({ p }) => Math.min(0.02, 6e-4 / (p * (1 - p))),
      solve: (given) => (moment(given, 2) - given.p ** 2) / (given.p * (1 - given.p)),
      verify(given) {
        // For two like indicators, it is also how much the first one's state moves the second's chance.
        const [one, both, either] = [series([1]), series([1, 2]), parallel([1, 2])].map((event) =>
          bySupport(given, event),
        ) as [number, number, number];
        return both / one - (either - one) / (1 - one);
      },
      mistakes: {
        covariance: {
          value: (given) => moment(given, 2) - given.p ** 2,
          why: "Gives the covariance, without dividing by the standard deviations.",
        },
        "one-deviation": {
          value: (given) => (moment(given, 2) - given.p ** 2) / Math.sqrt(given.p * (1 - given.p)),
          why: "Divides by one standard deviation, and not by the product of the two.",
        },
        alpha: { value: ({ alpha }) => alpha, why: "Takes the model's parameter for the correlation." },
      },
      hint: () => md`\(X_1 X_2\) is 1 just when both work.`,
      solution: (given, answer) => md`
        Each \(X_i\) has mean \(p\) and variance \(p(1 - p)\), and \(E[X_1 X_2] = M_2\). ${explainMoments(given, [2])} The correlation is
        \[\frac{${rounded(moment(given, 2))} - ${given.p}^2}{${given.p} \times ${1 - given.p}} ${equals(answer)}.\]`,
    },

    reliability: {
      difficulty: "advanced",
      question: (_, { system }) => md`Calculate the exact reliability of the ${system}.`,
      answer: probability,
      leastWidth: ({ k, n }, answer) => Math.min(roundingOf(atLeast(k, n)), answer / 10),
      solve: exact,
      verify: (given) => bySupport(given, kOutOf(given.k, given.n)),
      mistakes: {
        independent: { value: (given) => exact(independent(given)), why: AS_INDEPENDENT },
        "independent-paths": {
          value: upperBound,
          why: "Treats the minimal path sets as independent, which gives only an upper bound.",
        },
        "exactly-k": {
          value: (given) =>
            exact(given) - (given.k < given.n ? totalOf(given, atLeast(given.k + 1, given.n)) : Number.NaN),
          why: "Leaves out the cases in which more work than are needed.",
        },
      },
      hint: () => "Multiply out the structure function, and take the expectation of each product.",
      solution(given, answer) {
        const terms = atLeast(given.k, given.n);
        return md`
          Multiplied out, the structure function is a sum of products of indicators, and a product of \(m\) of them has mean \(M_m\). That gives
          \[R = ${inSymbols(terms)}.\]
          ${explainMoments(given, ordersOf(terms))} So \(R ${equals(answer)}\).`;
      },
    },

    "lower-bound": {
      difficulty: "advanced",
      question: (_, { system, part }) =>
        md`Calculate the lower bound on the reliability of the ${system} that is the product, over the minimal cut sets, of the probability that some ${part} in the set works.`,
      answer: probability,
      leastWidth: (given, bound) =>
        Math.min(choose(given.n, cutSize(given)) * 0.001 * (bound / cutWorks(given)), bound / 10),
      solve: lowerBound,
      verify: (given) =>
        subsets(given.n, cutSize(given)).reduce((bound, cut) => bound * bySupport(given, parallel(cut)), 1),
      mistakes: {
        independent: {
          value: (given) => lowerBound(independent(given)),
          why: "Treats the components within a cut set as independent.",
        },
        "one-cut": { value: cutWorks, why: "Uses a single cut set, which gives an upper bound." },
      },
      hint: () => "How many minimal cut sets are there? For one of them, use inclusion and exclusion.",
      solution(given, answer) {
        const [terms, count] = [atLeast(1, cutSize(given)), choose(given.n, cutSize(given))];
        return md`
          The minimal cut sets are the sets of size ${cutSize(given)}, and their number is ${count}. One such set has a working member with probability \(${inSymbols(terms)}\). ${explainMoments(given, ordersOf(terms))} That gives ${rounded(cutWorks(given))}, and the bound is
          \[${rounded(cutWorks(given))}^${count} ${equals(answer)}.\]`;
      },
    },

    "upper-bound": {
      difficulty: "advanced",
      refuse: (given) => upperBound(given) > 1 - 1e-9 && 'That bound is all but 1. Lower "p".',
      question: (_, { system, part }) =>
        md`Calculate the upper bound on the reliability of the ${system} that is 1 minus the product, over the minimal path sets, of the probability that some ${part} in the set has failed.`,
      answer: probability,
      leastWidth: (_, bound) => Math.min(0.002, bound / 10),
      solve: upperBound,
      verify: (given) =>
        subsets(given.n, given.k).reduce(
          (bound, path) => bound + (1 - bound) * bySupport(given, series(path)),
          0,
        ),
      mistakes: {
        independent: {
          value: (given) => upperBound(independent(given)),
          why: "Treats the components within a path set as independent.",
        },
        "one-path": {
          value: (given) => moment(given, given.k),
          why: "Uses a single path set, which gives a lower bound.",
        },
      },
      hint: () => "How many minimal path sets are there, and how likely is each to work?",
      solution: (given, answer) => md`
        The minimal path sets are the sets of size ${given.k}, and their number is ${choose(given.n, given.k)}. Each works with probability \(M_${given.k}\). ${explainMoments(given, [given.k])} The bound is
        \[1 - ${rounded(1 - moment(given, given.k))}^${choose(given.n, given.k)} ${equals(answer)}.\]`,
    },

    "given-failure": {
      difficulty: "mastery",
      refuse: ({ k, n }) => k === n && 'A series system fails with any of its components. Lower "k".',
      question: (_, { system, part }) =>
        md`Calculate the probability that the ${system} works, given that ${part} 1 has failed.`,
      answer: probability,
      leastWidth: (given, answer) =>
        Math.min((2 * roundingOf(byOthers(given, 0))) / (1 - given.p), answer / 10),
      solve: (given) => withoutOne(given) / (1 - given.p),
      verify(given) {
        const others = kOutOf(given.k, range(2, given.n));
        const first = bySupport(given, series([1]));
        return (bySupport(given, parallel([1, others])) - first) / (1 - first);
      },
      mistakes: {
        "no-news": {
          value: (given) => totalOf(given, byOthers(given, 0)),
          why: "Gives the chance that the others suffice, as if the failure said nothing about them.",
        },
        joint: { value: withoutOne, why: "Does not divide by the chance of the failure." },
        independent: {
          value: (given) => withoutOne(independent(given)) / (1 - given.p),
          why: AS_INDEPENDENT,
        },
      },
      hint: () =>
        "Find the chance that the others suffice, and subtract the chance that they do and the first works too.",
      solution(given, answer, { part }) {
        const [alone, together] = [byOthers(given, 0), byOthers(given, 1)];
        return md`
          The other ${part}s suffice with probability \(${inSymbols(alone)}\). They suffice, with ${part} 1 working too, with probability \(${inSymbols(together)}\). ${explainMoments(given, range(given.k, given.n))} The difference is the chance that they suffice and ${part} 1 has failed, so the answer is
          \[\frac{${rounded(totalOf(given, alone))} - ${rounded(totalOf(given, together))}}{${1 - given.p}} ${equals(answer)}.\]`;
      },
    },
  },
});
