import { counted, defineGenerator, given, md, probability, tex, type Working, z } from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { divide } from "../common/steps.js";
import { complement } from "../common/symbols.js";
import {
  atLeast,
  atMost,
  binomial,
  type CountLaw,
  refuseTiny,
  workAtLeast,
  workAtMost,
  workTerm,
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

const STORIES = [
  { item: "fuse", lot: "box", lots: "boxes", bad: "defective" },
  { item: "weld", lot: "frame", lots: "frames", bad: "flawed" },
  { item: "battery cell", lot: "pack", lots: "packs", bad: "weak" },
  { item: "gasket", lot: "kit", lots: "kits", bad: "leaky" },
  { item: "chip", lot: "tray", lots: "trays", bad: "faulty" },
];
type Story = (typeof STORIES)[number];

const lawOf = ({ n, q }: Params): CountLaw => binomial(n, q);

function introduce(params: Params, w: Working, { item, lot, bad }: Story): CountLaw {
  w.say(
    md`The ${item}s are a fixed number of independent trials with one probability. So the number \(N\) of ${bad} ones in a ${lot} is binomial, with \(n = ${params.n}\) and \(q = ${params.q}\).`,
  );
  return lawOf(params);
}

const needsPositiveCount = (params: Params): string | false =>
  params.r === 0 ? 'At least 0 is certain. Make "r" positive.' : refuseTiny(atLeast(lawOf(params), params.r));

export default defineGenerator<Params, Story>({
  id: "binomial-failures",
  title: "The number of defective items",
  topic: "probability",
  stories: STORIES,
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
    given([
      md`A ${lot} has ${n} ${item}s.`,
      md`Each ${item} is ${bad} with probability ${q}, independently of all others.`,
    ]),
  asks: {
    exactly: amountAsk({
      difficulty: "core",
      refuse: (params) => refuseTiny(lawOf(params).chance(params.r)),
      question: ({ r }, { item, lot, bad }) =>
        md`Calculate the probability that the ${lot} has exactly ${counted(r, `${bad} ${item}`)}.`,
      answer: probability,
      work(params, w, story) {
        const law = introduce(params, w, story);
        return workTerm(w, law.rule, law, params.r);
      },
      verify: ({ n, q, r }) => exactlyByTrials(n, q, r),
      mistakes: {
        "one-arrangement": {
          value: ({ n, q, r }) => q ** r * (1 - q) ** (n - r),
          why: "Gives the chance of one particular arrangement, and leaves out the number of arrangements.",
        },
        "ignores-the-rest": {
          value: (params) => lawOf(params).chance(params.r) / (1 - params.q) ** (params.n - params.r),
          why: "Leaves out the chance that all the others are sound.",
        },
        "at-least": {
          value: (params) => atLeast(lawOf(params), params.r),
          why: "Counts the larger numbers too.",
        },
        "whole-power": wrong(
          "Raises the probability of a sound item to the number of all the items, and not of the sound ones.",
          (params) => lawOf(params).chance(params.r) * (1 - params.q) ** params.r,
        ),
      },
      hint: () => "Find the chance of one arrangement of good and bad, and count the arrangements.",
    }),

    "at-most": amountAsk({
      difficulty: "core",
      refuse: (params) =>
        params.r === params.n
          ? 'At most all is certain. Lower "r".'
          : refuseTiny(atMost(lawOf(params), params.r)),
      question: ({ r }, { item, lot, bad }) =>
        md`Calculate the probability that the ${lot} has at most ${counted(r, `${bad} ${item}`)}.`,
      answer: probability,
      work: (params, w, story) => workAtMost(w, introduce(params, w, story), params.r),
      verify: ({ n, q, r }) => atMostByTrials(n, q, r),
      mistakes: {
        "fewer-than": {
          value: (params) => atMost(lawOf(params), params.r - 1),
          why: 'Stops one term short. "At most" includes the number itself.',
        },
        "skips-zero": {
          value: (params) => atMost(lawOf(params), params.r) - lawOf(params).chance(0),
          why: "Starts the sum at one, and leaves out the case of none.",
        },
        exactly: {
          value: (params) => lawOf(params).chance(params.r),
          why: "Takes only the last term of the sum.",
        },
      },
      hint: () => "Which counts qualify? Add their binomial probabilities.",
    }),

    "at-least": amountAsk({
      difficulty: "core",
      refuse: needsPositiveCount,
      question: ({ r }, { item, lot, bad }) =>
        md`Calculate the probability that the ${lot} has at least ${counted(r, `${bad} ${item}`)}.`,
      answer: probability,
      work: (params, w, story) => workAtLeast(w, introduce(params, w, story), params.r),
      verify: ({ n, q, r }) => atLeastByTrials(n, q, r),
      mistakes: {
        "more-than": {
          value: (params) => atLeast(lawOf(params), params.r + 1),
          why: 'Takes away one term too many. "At least" includes the number itself.',
        },
        complement: {
          value: (params) => atMost(lawOf(params), params.r - 1),
          why: "Adds the smaller counts, and forgets to take their sum from 1.",
        },
        exactly: { value: (params) => lawOf(params).chance(params.r), why: "Leaves out the larger counts." },
      },
      hint: () => "Which tail has fewer terms?",
    }),

    "given-one": amountAsk({
      difficulty: "advanced",
      refuse: (params) =>
        params.r < 2 ? 'With one known, "r" must be at least 2.' : needsPositiveCount(params),
      question: ({ r }, { item, lot, bad }) =>
        md`A test of the whole ${lot} shows only that at least one of its ${item}s is ${bad}. Calculate the probability that at least ${r} are.`,
      answer: probability,
      work(params, w, story) {
        const { n, q, r } = params;
        const tail = workAtLeast(w, introduce(params, w, story), r);
        const some = w.step(
          md`The test does not say which ${story.item} is ${story.bad}, so the condition is just \(N \ge 1\).`,
          tex`P(N \ge 1) = 1 - ${complement(q)}^{${n}}`,
          1 - (1 - q) ** n,
        );
        return divide(
          w,
          "The event lies inside the condition, so the probability of both is its own. Divide.",
          tex`P(N \ge ${r} \mid N \ge 1)`,
          tail,
          some,
        );
      },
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
          value: (params) => atLeast(lawOf(params), params.r),
          why: "Does not use what the test has shown.",
        },
        "sets-one-aside": {
          value: ({ n, q, r }) => atLeast(binomial(n - 1, q), r - 1),
          why: "Treats one particular item as known to be bad. The test does not say which, and that tells less.",
        },
      },
      hint: () => "One of the two events lies inside the other.",
    }),

    lots: amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        needsPositiveCount(params) ||
        refuseTiny(binomial(params.lots, atLeast(lawOf(params), params.r)).chance(1)),
      question: ({ r, lots }, story) =>
        md`A ${story.lot} is rejected if it has at least ${counted(r, `${story.bad} ${story.item}`)}. Calculate the probability that exactly one of ${lots} such ${story.lots} is rejected.`,
      answer: probability,
      work(params, w, story) {
        const { lots } = params;
        const rejected = workAtLeast(w, introduce(params, w, story), params.r);
        return w.step(
          md`That is the probability of rejecting one ${story.lot}. The ${story.lots} are independent, so the number rejected is binomial too: any of the ${lots} may be the one, and the rest must pass.`,
          tex`P = ${lots}\,(${rejected})(1 - ${rejected})${lots > 2 ? tex`^{${lots - 1}}` : ""}`,
          lots * rejected * (1 - rejected) ** (lots - 1),
        );
      },
      verify: ({ n, q, r, lots }) => exactlyByTrials(lots, atLeastByTrials(n, q, r), 1),
      mistakes: {
        "at-least-one": {
          value: (params) => 1 - atMost(lawOf(params), params.r - 1) ** params.lots,
          why: "Gives the chance that at least one is rejected.",
        },
        "one-arrangement": {
          value: (params) => binomial(params.lots, atLeast(lawOf(params), params.r)).chance(1) / params.lots,
          why: "Gives the chance that one named lot is the only one rejected.",
        },
        "more-than": {
          value: (params) => binomial(params.lots, atLeast(lawOf(params), params.r + 1)).chance(1),
          why: "Rejects only above the limit, and not at it.",
        },
      },
      hint: (_, { lot }) => md`There are two binomial counts here. Start with one ${lot}.`,
    }),
  },
});
