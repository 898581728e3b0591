import {
  at,
  defineGenerator,
  enumerateMinimalSets,
  enumerateReliability,
  exactly,
  kOutOf,
  md,
  parallel,
  probability,
  range,
  type SetKind,
  type Structure,
  series,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { STORIES, type Story } from "./common/stories.js";
import {
  type Params,
  workCut,
  workLowerBound,
  workMoments,
  workReliability,
  workUpperBound,
  workWithoutFirst,
} from "./correlated-components/moments.js";

const moment = ({ p, alpha }: Params, m: number): number => p ** (m - (m - 1) * alpha);
const independent = (given: Params): Params => ({ ...given, alpha: 0 });

const resultOf =
  (work: (given: Params, w: Working, story: Story) => number) =>
  (given: Params): number =>
    exactly((w) => work(given, w, at(STORIES, 0)));
const exact = resultOf(workReliability);
const cutWorks = resultOf(workCut);
const lowerBound = resultOf(workLowerBound);
const upperBound = resultOf(workUpperBound);
const withoutOne = resultOf(workWithoutFirst);

/** Verifies on the model behind the moments: each component needs a common support, and its own part. */
function bySupport({ p, alpha }: Params, structure: Structure): number {
  return enumerateReliability(
    series(["support", structure]),
    (name) => p ** (name === "support" ? alpha : 1 - alpha),
  );
}

const setsOfSystem = ({ k, n }: Params, kind: SetKind): string[][] =>
  enumerateMinimalSets(kOutOf(k, n), kind);

const AS_INDEPENDENT = "Treats the components as independent.";

export default defineGenerator<Params, Story>({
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
  context({ k, n, p, alpha }, { system, part }, asks) {
    const setting = asks.every((ask) => ask === "correlation")
      ? md`The ${part}s of a ${system}`
      : md`A ${system} works while at least ${k} of its ${n} ${part}s ${k === 1 ? "works" : "work"}. The ${part}s`;
    return md`
      ${setting} share a supply, and so are associated. Any \(m\) given ${part}s all work with probability
      \[M_m = p^{\,m - (m - 1)\alpha},\]
      where \(p = ${p}\) and \(\alpha = ${alpha}\).`;
  },
  asks: {
    correlation: amountAsk({
      difficulty: "core",
      question: (_, { part }) =>
        md`Let \(X_i\) be 1 if ${part} \(i\) works, and 0 if it does not. Calculate the correlation coefficient of \(X_1\) and \(X_2\).`,
      answer: probability,
      work(given, w) {
        const { p } = given;
        const both = workMoments(
          w,
          given,
          [2],
          md`The product \(X_1 X_2\) is 1 just when both work, so its mean is \(M_2\).`,
        )(2);
        const covariance = w.step(
          md`Each \(X_i\) has mean \(M_1 = p\). The covariance is what \(M_2\) adds to the \(p^2\) of independence.`,
          tex`\operatorname{Cov} = M_2 - p^2 = ${both} - ${p}^2`,
          both - p ** 2,
        );
        return w.step(
          md`An indicator has variance \(p(1 - p)\), so that is also the product of the two standard deviations.`,
          tex`\rho = \frac{\text{Cov}}{p(1 - p)} = \frac{${covariance}}{${p}\,(1 - ${p})}`,
          covariance / (p * (1 - p)),
        );
      },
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
    }),

    reliability: amountAsk({
      difficulty: "advanced",
      question: (_, { system }) => md`Calculate the exact reliability of the ${system}.`,
      answer: probability,
      work: workReliability,
      verify: (given) => bySupport(given, kOutOf(given.k, given.n)),
      mistakes: {
        independent: { value: (given) => exact(independent(given)), why: AS_INDEPENDENT },
        "independent-paths": {
          value: upperBound,
          why: "Treats the minimal path sets as independent, which gives only an upper bound.",
        },
        "exactly-k": {
          value: (given) =>
            exact(given) - (given.k < given.n ? exact({ ...given, k: given.k + 1 }) : Number.NaN),
          why: "Leaves out the cases in which more work than are needed.",
        },
      },
      hint: () =>
        "Split the event by how many work. A failure is the complement of working, so each case is a difference of chances that are given.",
    }),

    "lower-bound": amountAsk({
      difficulty: "advanced",
      question: (_, { system, part }) =>
        md`Calculate the lower bound on the reliability of the ${system} that is the product, over the minimal cut sets, of the probability that some ${part} in the set works.`,
      answer: probability,
      work: workLowerBound,
      verify: (given) =>
        setsOfSystem(given, "cuts").reduce((bound, cut) => bound * bySupport(given, parallel(cut)), 1),
      mistakes: {
        independent: {
          value: (given) => lowerBound(independent(given)),
          why: "Treats the components within a cut set as independent.",
        },
        "one-cut": { value: cutWorks, why: "Uses a single cut set, which gives an upper bound." },
      },
      hint: () => "How many minimal cut sets are there? For one of them, use inclusion and exclusion.",
    }),

    "upper-bound": amountAsk({
      difficulty: "advanced",
      refuse: (given) => upperBound(given) > 1 - 1e-9 && 'That bound is all but 1. Lower "p".',
      question: (_, { system, part }) =>
        md`Calculate the upper bound on the reliability of the ${system} that is 1 minus the product, over the minimal path sets, of the probability that some ${part} in the set has failed.`,
      answer: probability,
      work: workUpperBound,
      verify: (given) =>
        setsOfSystem(given, "paths").reduce(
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
    }),

    "given-failure": amountAsk({
      difficulty: "mastery",
      refuse: ({ k, n }) => k === n && 'A series system fails with any of its components. Lower "k".',
      question: (_, { system, part }) =>
        md`Calculate the probability that the ${system} works, given that ${part} 1 has failed.`,
      answer: probability,
      work(given, w, story) {
        const both = workWithoutFirst(given, w, story);
        return w.step(
          md`Divide by the chance that ${story.part} 1 has failed, which is \(1 - M_1 = 1 - p\).`,
          tex`P = \frac{${both}}{1 - ${given.p}}`,
          both / (1 - given.p),
        );
      },
      verify(given) {
        const others = kOutOf(given.k, range(2, given.n));
        const first = bySupport(given, series([1]));
        return (bySupport(given, parallel([1, others])) - first) / (1 - first);
      },
      mistakes: {
        "no-news": {
          value: (given) => exact({ ...given, n: given.n - 1 }),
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
    }),
  },
});
