import {
  type Content,
  counted,
  defineGenerator,
  equals,
  md,
  probability,
  rounded,
  z,
} from "examsmith/authoring";
import {
  atLeast,
  atMost,
  binomial,
  type CountLaw,
  explainAtLeast,
  explainBetween,
  explainTerm,
  refuseTiny,
} from "./common/counts.js";
import { atLeastByTrials, atMostByTrials, exactlyByTrials } from "./common/counts-by-other-means.js";

interface Params {
  readonly n: number;
  /** The chance that one item is bad. */
  readonly q: number;
  readonly r: number;
  /** For `lots`. */
  readonly lots: number;
}

const lawOf = ({ n, q }: Params): CountLaw => binomial(n, q);
const FOUR_DECIMALS = 0.002;

function introduce({ n, q }: Params, item: string, bad: string): Content {
  return md`The number \(N\) of ${bad} ${item}s is binomial, with \(n = ${n}\) and probability ${q}.`;
}

const needsPositiveCount = (given: Params): string | false =>
  given.r === 0 ? 'At least 0 is certain. Make "r" positive.' : refuseTiny(atLeast(lawOf(given), given.r));

export default defineGenerator({
  id: "binomial-failures",
  title: "The number of defective items",
  topic: "probability",
  stories: [
    { item: "fuse", lot: "box", lots: "boxes", bad: "defective" },
    { item: "weld", lot: "frame", lots: "frames", bad: "flawed" },
    { item: "battery cell", lot: "pack", lots: "packs", bad: "weak" },
    { item: "gasket", lot: "kit", lots: "kits", bad: "leaky" },
    { item: "chip", lot: "tray", lots: "trays", bad: "faulty" },
  ],
  params: z
    .strictObject({
      n: z.int().min(2).max(1000),
      q: z.number().min(1e-6).max(0.999),
      r: z.int().min(0),
      lots: z.int().min(2).max(1000).default(2),
    })
    .refine(({ n, r }) => r <= n, { error: '"r" cannot be more than "n".' }),
  draw(rng, { shared }): Params {
    const [r, n] = [shared.int(2, 3), rng.int(6, 25)];
    return {
      n,
      q: Math.max(4, Math.min(35, Math.round((rng.int(45, 110) * r) / n))) / 100,
      r,
      lots: rng.int(2, 4),
    };
  },
  context: ({ n, q }, { item, lot, bad }) =>
    md`A ${lot} has ${n} ${item}s. Each ${item} is ${bad} with probability ${q}, independently of all others.`,
  asks: {
    exactly: {
      difficulty: "core",
      refuse: (given) => refuseTiny(lawOf(given).chance(given.r)),
      question: ({ r }, { item, lot, bad }) =>
        md`Calculate the probability that the ${lot} has exactly ${counted(r, `${bad} ${item}`)}.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (given) => lawOf(given).chance(given.r),
      verify: ({ n, q, r }) => exactlyByTrials(n, q, r),
      mistakes: {
        "one-arrangement": {
          value: ({ n, q, r }) => q ** r * (1 - q) ** (n - r),
          why: "Gives the chance of one particular arrangement, and leaves out the number of arrangements.",
        },
        "ignores-the-rest": {
          value: (given) => lawOf(given).chance(given.r) / (1 - given.q) ** (given.n - given.r),
          why: "Leaves out the chance that all the others are sound.",
        },
        "at-least": {
          value: (given) => atLeast(lawOf(given), given.r),
          why: "Counts the larger numbers too.",
        },
      },
      hint: () => "Find the chance of one arrangement of good and bad, and count the arrangements.",
      solution: (given, _, { item, bad }) =>
        md`${introduce(given, item, bad)} ${explainTerm(lawOf(given), given.r)}`,
    },

    "at-most": {
      difficulty: "core",
      refuse: (given) =>
        given.r === given.n
          ? 'At most all is certain. Lower "r".'
          : refuseTiny(atMost(lawOf(given), given.r)),
      question: ({ r }, { item, lot, bad }) =>
        md`Calculate the probability that the ${lot} has at most ${counted(r, `${bad} ${item}`)}.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (given) => atMost(lawOf(given), given.r),
      verify: ({ n, q, r }) => atMostByTrials(n, q, r),
      mistakes: {
        "fewer-than": {
          value: (given) => atMost(lawOf(given), given.r - 1),
          why: 'Stops one term short. "At most" includes the number itself.',
        },
        "skips-zero": {
          value: (given) => atMost(lawOf(given), given.r) - lawOf(given).chance(0),
          why: "Starts the sum at one, and leaves out the case of none.",
        },
        exactly: {
          value: (given) => lawOf(given).chance(given.r),
          why: "Takes only the last term of the sum.",
        },
      },
      hint: () => "Which counts qualify? Add their binomial probabilities.",
      solution: (given, _, { item, bad }) => md`
        ${introduce(given, item, bad)}

        ${explainBetween(lawOf(given), 0, given.r)}`,
    },

    "at-least": {
      difficulty: "core",
      refuse: needsPositiveCount,
      question: ({ r }, { item, lot, bad }) =>
        md`Calculate the probability that the ${lot} has at least ${counted(r, `${bad} ${item}`)}.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (given) => atLeast(lawOf(given), given.r),
      verify: ({ n, q, r }) => atLeastByTrials(n, q, r),
      mistakes: {
        "more-than": {
          value: (given) => atLeast(lawOf(given), given.r + 1),
          why: 'Takes away one term too many. "At least" includes the number itself.',
        },
        complement: {
          value: (given) => atMost(lawOf(given), given.r - 1),
          why: "Adds the smaller counts, and forgets to take their sum from 1.",
        },
        exactly: { value: (given) => lawOf(given).chance(given.r), why: "Leaves out the larger counts." },
      },
      hint: () => "Which tail has fewer terms?",
      solution: (given, _, { item, bad }) => md`
        ${introduce(given, item, bad)}

        ${explainAtLeast(lawOf(given), given.r)}`,
    },

    "given-one": {
      difficulty: "advanced",
      refuse: (given) =>
        given.r < 2 ? 'With one known, "r" must be at least 2.' : needsPositiveCount(given),
      question: ({ r }, { item, lot, bad }) =>
        md`A test of the whole ${lot} shows only that at least one of its ${item}s is ${bad}. Calculate the probability that at least ${r} are.`,
      answer: probability,
      leastWidth: 0.005,
      solve: (given) => atLeast(lawOf(given), given.r) / atLeast(lawOf(given), 1),
      verify({ n, q, r }) {
        // By the position of the first bad item, after which the rest must hold r − 1 more.
        let [both, some] = [0, 0];
        for (let after = n - 1, reach = q; after >= 0; after--, reach *= 1 - q) {
          both += reach * atLeastByTrials(after, q, r - 1);
          some += reach;
        }
        return both / some;
      },
      mistakes: {
        unconditional: {
          value: (given) => atLeast(lawOf(given), given.r),
          why: "Does not use what the test has shown.",
        },
        "sets-one-aside": {
          value: ({ n, q, r }) => atLeast(binomial(n - 1, q), r - 1),
          why: "Treats one particular item as known to be bad. The test does not say which, and that tells less.",
        },
      },
      hint: () => "One of the two events lies inside the other.",
      solution: (given, answer, { item, bad }) => md`
        ${introduce(given, item, bad)}

        ${explainAtLeast(lawOf(given), given.r)}

        That event lies inside \(N \ge 1\), whose probability is \(1 - ${lawOf(given).formula(0)} ${equals(atLeast(lawOf(given), 1))}\). The conditional probability is
        \[\frac{${rounded(atLeast(lawOf(given), given.r))}}{${rounded(atLeast(lawOf(given), 1))}} ${equals(answer)}.\]`,
    },

    lots: {
      difficulty: "mastery",
      refuse: (given) =>
        needsPositiveCount(given) ||
        refuseTiny(binomial(given.lots, atLeast(lawOf(given), given.r)).chance(1)),
      question: ({ r, lots }, story) =>
        md`A ${story.lot} is rejected if it has at least ${counted(r, `${story.bad} ${story.item}`)}. Calculate the probability that exactly one of ${lots} such ${story.lots} is rejected.`,
      answer: probability,
      leastWidth: 0.005,
      solve: (given) => binomial(given.lots, atLeast(lawOf(given), given.r)).chance(1),
      verify: ({ n, q, r, lots }) => exactlyByTrials(lots, atLeastByTrials(n, q, r), 1),
      mistakes: {
        "at-least-one": {
          value: (given) => 1 - atMost(lawOf(given), given.r - 1) ** given.lots,
          why: "Gives the chance that at least one is rejected.",
        },
        "one-arrangement": {
          value: (given) => binomial(given.lots, atLeast(lawOf(given), given.r)).chance(1) / given.lots,
          why: "Gives the chance that one named lot is the only one rejected.",
        },
        "more-than": {
          value: (given) => binomial(given.lots, atLeast(lawOf(given), given.r + 1)).chance(1),
          why: "Rejects only above the limit, and not at it.",
        },
      },
      hint: (_, { lot }) => md`There are two binomial counts here. Start with one ${lot}.`,
      solution(given, answer, story) {
        const rejected = atLeast(lawOf(given), given.r);
        return md`
          Take one ${story.lot} first. ${introduce(given, story.item, story.bad)}

          ${explainAtLeast(lawOf(given), given.r)}

          The ${story.lots} are rejected independently, each with that probability. Exactly one is with probability
          \[${given.lots} (${rounded(rejected)}) (${rounded(1 - rejected)})^${given.lots - 1} ${equals(answer)}.\]`;
      },
    },
  },
});
