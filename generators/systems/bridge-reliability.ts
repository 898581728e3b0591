import {
  at,
  blockDiagram,
  bridge,
  componentsOf,
  defineGenerator,
  enumerateReliability,
  kOutOf,
  md,
  probability,
  product,
  type Rng,
  type Structure,
  series,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, type Draft } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { chance } from "../common/notation.js";
import {
  type Block,
  blockWorks,
  type Five,
  pivot,
  withLink,
  withoutLink,
  workBlock,
  workPivot,
  workWithLink,
  workWithoutLink,
} from "./bridge-reliability/pivot.js";
import { showReliabilities } from "./common/reliabilities.js";

const STORIES = [
  { system: "system", part: "component", carries: "conducts" },
  { system: "water supply network", part: "valve", carries: "lets water through" },
  { system: "data network", part: "router", carries: "passes traffic" },
  { system: "switching circuit", part: "relay", carries: "conducts current" },
  { system: "gas supply network", part: "pipe section", carries: "carries gas" },
];
type Story = (typeof STORIES)[number];

interface Params {
  readonly p: Five;
  /** For `block-link`: the cross link becomes k-out-of-n copies of component 3. */
  readonly block?: Block | undefined;
}

const PAIR_IN_PARALLEL: Block = { k: 1, n: 2 };
const BLOCKS = [PAIR_IN_PARALLEL, { k: 1, n: 3 }, { k: 2, n: 2 }, { k: 2, n: 3 }, { k: 3, n: 3 }];
const BRIDGE = bridge([1, 2, 3, 4, 5]);

/** Visits every state. A copy of component 3 is named 3a, 3b and so on. */
function byEnumeration(structure: Structure, p: readonly number[]): number {
  return enumerateReliability(structure, (name) => p[Number.parseInt(name, 10) - 1] ?? Number.NaN);
}

function bridgeWith({ k, n }: Block): Structure {
  const copies = [..."abcde".slice(0, n)].map((letter) => `3${letter}`);
  return bridge([1, 2, k === n ? series(copies) : kOutOf(k, copies), 4, 5]);
}

function drawBridge(rng: Rng, equal: boolean, asks: readonly string[]): Params {
  const draw = (): Params => {
    const common = equal ? rng.grid(0.45, 0.88, 0.01) : undefined;
    const next = (): number => common ?? rng.grid(0.4, 0.9, 0.05);
    return {
      p: [next(), next(), next(), next(), next()],
      ...(asks.includes("block-link") && { block: rng.pick(BLOCKS) }),
    };
  };
  // A new block, or the news that the bridge works, must move the answer, or ignoring it would score.
  return drawUntil(
    draw,
    ({ p, block }) =>
      (!block || Math.abs(pivot(p, blockWorks(p[2], block)) - pivot(p)) >= 0.012) &&
      (!asks.includes("link-posterior") || (p[2] * withLink(p)) / pivot(p) - p[2] >= 0.025),
  );
}

/** Unlike `chanceAsk`, this keeps an answer of 0, which fixed parameters may give. */
const bridgeAsk = (draft: Draft<Params, Story>) => amountAsk({ ...draft, answer: probability });
/** Once the cross link's state is given, its reliability tempts a student to multiply by it. */
const OWN_RELIABILITY = ["p"];

const CONDITION =
  "A bridge is neither series nor parallel, but it becomes so once the state of its cross link is known.";

export default defineGenerator<Params, Story>({
  id: "bridge-reliability",
  title: "Reliability of a bridge",
  topic: "systems",
  stories: STORIES,
  params: z.strictObject({
    p: z.tuple([chance, chance, chance, chance, chance]),
    block: z
      .strictObject({ k: z.int().min(1), n: z.int().min(2).max(5) })
      .refine(({ k, n }) => k <= n, { error: 'In "block", "k" cannot be more than "n".' })
      .optional(),
  }),
  draw: (rng, { asks, shared }) => drawBridge(rng, shared.chance(0.3), asks),
  context: ({ p }, { system, part, carries }) => md`
    A ${system} has five ${part}s, arranged as the bridge shown. It works when a chain of working ${part}s joins its two ends. The cross link, ${part} 3, ${carries} in either direction.

    ${blockDiagram({ structure: BRIDGE })}

    ${showReliabilities(componentsOf(BRIDGE), (name) => at(p, Number(name) - 1), part)}`,
  asks: {
    reliability: bridgeAsk({
      difficulty: "advanced",
      question: (_, { system }) => md`Calculate the probability that the ${system} works.`,
      work({ p }, w) {
        w.say(CONDITION);
        return workPivot(w, p).total;
      },
      verify: ({ p }) => byEnumeration(BRIDGE, p),
      mistakes: {
        "ignores-link": {
          value: ({ p }) => withoutLink(p),
          why: "Leaves out the cross link, and with it the routes 1–3–5 and 2–3–4.",
        },
        "perfect-link": {
          value: ({ p }) => withLink(p),
          why: "Treats the cross link as certain to work.",
        },
        "independent-paths": {
          value: ({ p: [p1, p2, p3, p4, p5] }) =>
            1 - product([p1 * p4, p2 * p5, p1 * p3 * p5, p2 * p3 * p4].map((path) => 1 - path)),
          why: "Treats the four routes as independent. They share components, so this is only an upper bound.",
        },
      },
      hint: () => "What does the diagram become if the cross link works, and what if it has failed?",
    }),

    "given-link-works": bridgeAsk({
      difficulty: "core",
      distractions: OWN_RELIABILITY,
      refuse: ({ p }) =>
        p[2] === 0 && "The cross link never works, so that cannot be given. Make p3 positive.",
      question: (_, { system, part }) =>
        md`Calculate the probability that the ${system} works, given that ${part} 3 works.`,
      work: ({ p }, w) => workWithLink(w, p),
      verify: ({ p }) => byEnumeration(BRIDGE, p.with(2, 1)),
      mistakes: {
        joint: {
          value: ({ p }) => p[2] * withLink(p),
          why: "Multiplies by the chance that the cross link works, although that is given.",
        },
        "separate-branches": {
          value: ({ p }) => withoutLink(p),
          why: "Keeps the branches apart, which is the case of a failed cross link.",
        },
        unconditional: {
          value: ({ p }) => pivot(p),
          why: "Gives the reliability of the bridge without using what is known about the cross link.",
        },
      },
      hint: () => "Replace the cross link with a plain wire, and draw the diagram again.",
    }),

    "given-link-failed": bridgeAsk({
      difficulty: "core",
      distractions: OWN_RELIABILITY,
      refuse: ({ p }) =>
        p[2] === 1 && "The cross link never fails, so that cannot be given. Make p3 less than 1.",
      question: (_, { system, part }) =>
        md`Calculate the probability that the ${system} works, given that ${part} 3 has failed.`,
      work: ({ p }, w) => workWithoutLink(w, p),
      verify: ({ p }) => byEnumeration(BRIDGE, p.with(2, 0)),
      mistakes: {
        joint: {
          value: ({ p }) => (1 - p[2]) * withoutLink(p),
          why: "Multiplies by the chance that the cross link fails, although that is given.",
        },
        "joined-branches": {
          value: ({ p }) => withLink(p),
          why: "Joins the branches in the middle, which is the case of a working cross link.",
        },
        "adds-branches": {
          value: ({ p: [p1, p2, , p4, p5] }) => p1 * p4 + p2 * p5,
          why: "Adds the chances of the two branches, and so counts twice the case in which both work.",
        },
      },
      hint: () => "Erase the cross link. Which routes are left?",
    }),

    "block-link": bridgeAsk({
      difficulty: "advanced",
      question({ p, block: { k, n } = PAIR_IN_PARALLEL }, { system, part }) {
        const needs =
          k === n
            ? n === 2
              ? "both of them work"
              : "all of them work"
            : md`at least ${k} of them ${k === 1 ? "works" : "work"}`;
        return md`Suppose that ${part} 3 is replaced by a block of ${n} ${part}s, each of which works with probability ${p[2]}, independently of all others. The block acts as a working cross link exactly when ${needs}. Calculate the probability that the modified ${system} works.`;
      },
      work({ p, block = PAIR_IN_PARALLEL }, w) {
        w.say(CONDITION);
        return workPivot(w, p, workBlock(w, p[2], block)).total;
      },
      verify: ({ p, block = PAIR_IN_PARALLEL }) => byEnumeration(bridgeWith(block), p),
      mistakes: {
        "opposite-block": {
          value: ({ p, block: { k, n } = PAIR_IN_PARALLEL }) =>
            2 * k === n + 1 ? undefined : pivot(p, blockWorks(p[2], { k: n - k + 1, n })),
          why: "Mixes up how many parts of the block must work with how many must fail, as in taking series for parallel.",
        },
        "keeps-old-link": {
          value: ({ p }) => pivot(p),
          why: "Gives the reliability of the bridge as it was before the change.",
        },
        "ignores-link": {
          value: ({ p }) => withoutLink(p),
          why: "Leaves out the cross link, and with it both routes that change branch.",
        },
        "perfect-link": {
          value: ({ p }) => withLink(p),
          why: "Treats the block as certain to work.",
        },
      },
      hint: () => "Reduce the block to one component first, and then condition on its state.",
    }),

    "link-posterior": bridgeAsk({
      difficulty: "mastery",
      refuse: ({ p }) =>
        pivot(p) === 0 && "This bridge never works, so that cannot be given. Give it a route.",
      question: (_, { system, part }) =>
        md`Calculate the probability that ${part} 3 works, given that the ${system} works.`,
      work({ p }, w) {
        w.say(
          md`Bayes' theorem needs the reliability \(R\), and the part of it in which the cross link works. Conditioning on that link gives both.`,
        );
        const { up, total } = workPivot(w, p);
        return w.step(
          md`The answer is the first case's share of \(R\). It cannot be below ${p[2]}, as a working system is evidence of a working link.`,
          tex`\frac{p_3 R_{\text{up}}}{R} = \frac{${p[2]} \times ${up}}{${total}}`,
          (p[2] * up) / total,
        );
      },
      verify: ({ p }) => byEnumeration(series([3, BRIDGE]), p) / byEnumeration(BRIDGE, p),
      mistakes: {
        prior: {
          value: ({ p }) => p[2],
          why: "Gives the cross link's own reliability. A working system makes a working cross link more likely.",
        },
        joint: {
          value: ({ p }) => p[2] * withLink(p),
          why: "Gives the chance that the cross link and the system both work, without dividing by the chance that the system works.",
        },
        reversed: {
          value: ({ p }) => withLink(p),
          why: "Reverses the condition, and gives the chance that the system works given that the cross link does.",
        },
      },
      hint: () =>
        "Use Bayes' theorem. Conditioning on the cross link gives both the numerator and the denominator.",
    }),
  },
});
