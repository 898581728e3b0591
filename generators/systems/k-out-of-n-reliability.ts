import {
  type Ask,
  at,
  type Content,
  defineGenerator,
  equals,
  kOutOf,
  md,
  range,
  reliability,
  rounded,
  series,
  tex,
  unreliability,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { chance, type Fault, reporting } from "../common/notation.js";
import { chanceAsk, FOUR_DECIMALS } from "../common/number-asks.js";
import { complement } from "../common/symbols.js";
import { except, type Reliabilities, showReliabilities } from "./common/reliabilities.js";
import {
  atLeast,
  between,
  exactly,
  explainExactly,
  explainTail,
  type Parts,
} from "./k-out-of-n-reliability/counts.js";

interface Params {
  readonly k: number;
  readonly n: number;
  /** One reliability for all parts, or one for each. */
  readonly p: number | readonly number[];
}

const STORIES = [
  { system: "system", part: "component" },
  { system: "pumping station", part: "pump" },
  { system: "power plant", part: "generator" },
  { system: "server cluster", part: "server" },
  { system: "cooling tower", part: "fan" },
];
type Story = (typeof STORIES)[number];

const MOST_UNEQUAL = 6;
const [N, M] = [tex`N`, tex`M`];

const partsIn = ({ n, p }: Params): Parts => (typeof p === "number" ? range(1, n).map(() => p) : p);
const others = (params: Params): Parts => partsIn(params).slice(1);
const firstIn = (params: Params): number => at(partsIn(params), 0);
const works = (params: Params): number => atLeast(partsIn(params), params.k);
const fails = (params: Params): number => between(partsIn(params), 0, params.k - 1);

function byName(params: Params): Reliabilities {
  const parts = partsIn(params);
  return (name) => at(parts, Number(name) - 1);
}

function byDiagram(params: Params, k = params.k): number {
  return k > params.n ? 0 : reliability(kOutOf(k, params.n), byName(params));
}

function paramsFault({ k, n, p }: Params): Fault {
  if (k > n) return '"k" cannot be more than "n". It is the number of parts that must work.';
  if (typeof p === "number") return false;
  if (p.length !== n)
    return `"p" lists ${p.length} reliabilities, but "n" is ${n}. Give one for each part, or one number for all.`;
  return (
    n > MOST_UNEQUAL &&
    `Unequal parts are worked case by case, which suits at most ${MOST_UNEQUAL}. Use fewer, or one "p" for all.`
  );
}

function refuseHopeless(params: Params): Fault {
  return (
    works(params) < 1e-6 &&
    "This system all but never works, so that cannot be given. Raise the reliabilities."
  );
}

/** A binomial coefficient multiplies the error of the powers that are rounded beside it. */
function rounding({ k, n, p }: Params): number {
  const ways =
    typeof p === "number"
      ? between(
          range(1, n).map(() => 0.5),
          k,
          n,
        ) *
        2 ** n
      : 10;
  return Math.min(0.02, Math.max(FOUR_DECIMALS, 5e-4 * ways));
}

const letN = ({ part }: Story): Content => md`Let \(N\) be the number of ${part}s that work.`;
const letM = ({ part }: Story): Content =>
  md`Let \(M\) be the number that work among the ${part}s other than ${part} 1.`;

const reliabilityAsk: Omit<Ask<Params, Story>, "difficulty" | "answer"> = {
  question: (_, { system }) => md`Calculate the probability that the ${system} works.`,
  leastWidth: rounding,
  solve: works,
  verify: (params) => byDiagram(params),
  mistakes: {
    "exactly-k": {
      value: (params) => exactly(partsIn(params), params.k),
      why: "Counts only the case in which exactly the required number of parts work. More than that will also do.",
    },
    "more-than-k": {
      value: (params) => atLeast(partsIn(params), params.k + 1),
      why: "Leaves out the case in which exactly the required number of parts work.",
    },
    "counts-failures": {
      value: (params) => atLeast(partsIn(params), params.n - params.k + 1),
      why: "Takes the number of parts that must work as the number of failures that stops the system.",
    },
  },
  hint: ({ p }) =>
    typeof p === "number"
      ? "The number of parts that work is binomial. Which of its values keep the system working?"
      : "The binomial formula needs equal parts. List the cases instead, by how many parts have failed.",
  solution: (params, _, story) => md`${letN(story)} ${explainTail(partsIn(params), params.k, "at-least", N)}`,
};

export default defineGenerator<Params, Story>({
  id: "k-out-of-n-reliability",
  title: "Reliability of a k-out-of-n system",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject({
      k: z.int().min(1),
      n: z.int().min(2).max(100),
      p: z.custom<Params["p"]>((p) => z.union([chance, z.array(chance)]).safeParse(p).success, {
        error: '"p" must be a probability from 0 to 1, or a list with one for each part.',
      }),
    })
    .superRefine(reporting(paramsFault)),
  draw(rng, { asks, shared }) {
    const isEqual = !asks.includes("unequal") && (asks.includes("reliability") || shared.chance(0.65));
    const spare = isEqual ? shared.int(1, 2) : 1;
    const n = isEqual ? rng.int(spare + 2, spare + 5) : shared.int(3, 4);
    return drawUntil(
      (): Params => ({
        k: n - spare,
        n,
        p: isEqual ? rng.grid(0.55, 0.92, 0.01) : range(1, n).map(() => rng.grid(0.5, 0.95, 0.05)),
      }),
      (params) =>
        works(params) > 0.4 && works(params) < 0.92 && (isEqual || new Set(partsIn(params)).size > 2),
    );
  },
  context(params, { system, part }) {
    const { k, n } = params;
    const needs = k === n ? (n === 2 ? "both" : "all") : md`at least ${k}`;
    return md`A ${system} has ${n} ${part}s, numbered from 1. It works when ${needs} of them ${k === 1 ? "works" : "work"}. ${showReliabilities(range(1, n).map(String), byName(params), part)}`;
  },
  asks: {
    reliability: chanceAsk({ ...reliabilityAsk, difficulty: "core", notWith: ["unequal", "failure"] }),

    unequal: chanceAsk({
      ...reliabilityAsk,
      difficulty: "advanced",
      notWith: ["failure"],
      refuse: ({ p }) =>
        typeof p === "number" &&
        'This ask is for unequal parts. Give "p" as a list, or use the ask "reliability".',
    }),

    failure: chanceAsk({
      difficulty: "core",
      question: (_, { system }) => md`Calculate the probability that the ${system} fails.`,
      leastWidth: rounding,
      solve: fails,
      verify: (params) => unreliability(kOutOf(params.k, params.n), byName(params)),
      mistakes: {
        "includes-k": {
          value: (params) => between(partsIn(params), 0, params.k),
          why: "Counts the system as failed when exactly the required number of parts work.",
        },
        "counts-failures": {
          value: (params) => between(partsIn(params), 0, params.n - params.k),
          why: "Takes the number of parts that must work as the number of failures that stops the system.",
        },
        complement: { value: works, why: "Gives the probability that the system works." },
      },
      hint: () => "How many parts can fail with the system still working? One more than that stops it.",
      solution: (params, _, story) =>
        md`${letN(story)} ${explainTail(partsIn(params), params.k, "below", N)}`,
    }),

    "given-failed": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        (params.k === params.n && 'With "k" equal to "n", one failure stops the system. Lower "k".') ||
        (firstIn(params) === 1 && "Part 1 never fails, so that cannot be given. Lower its reliability."),
      question: (_, { system, part }) =>
        md`Calculate the probability that the ${system} works, given that ${part} 1 has failed.`,
      leastWidth: rounding,
      solve: (params) => atLeast(others(params), params.k),
      verify: (params) => reliability(kOutOf(params.k, params.n), except(byName(params), "1", 0)),
      mistakes: {
        "lowers-k": {
          value: (params) => atLeast(others(params), params.k - 1),
          why: "Lowers the number that must work along with the number of parts. The system needs as many as before.",
        },
        joint: {
          value: (params) => (1 - firstIn(params)) * atLeast(others(params), params.k),
          why: "Multiplies by the chance that the part fails, although that is given.",
        },
        unconditional: {
          value: works,
          why: "Gives the reliability without using what is known about the part.",
        },
      },
      hint: () => "How many parts are left, and how many of those must work?",
      solution: (params, _, story) =>
        md`${letM(story)} The ${story.system} still needs ${params.k}. ${explainTail(others(params), params.k, "at-least", M)}`,
    }),

    "no-spare": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        (params.k === params.n && 'With "k" equal to "n", there is never a part to spare. Lower "k".') ||
        refuseHopeless(params),
      question: (_, { system, part }) =>
        md`Given that the ${system} works, calculate the probability that the failure of one more ${part} would stop it.`,
      leastWidth: (params) => rounding(params) / works(params),
      solve: (params) => exactly(partsIn(params), params.k) / works(params),
      verify: (params) => 1 - byDiagram(params, params.k + 1) / byDiagram(params),
      mistakes: {
        joint: {
          value: (params) => exactly(partsIn(params), params.k),
          why: "Gives the chance that exactly the required number work, without dividing by the chance that the system works.",
        },
        "one-too-many": {
          value: (params) => exactly(partsIn(params), params.k + 1) / works(params),
          why: "Takes the case with one part to spare. The system survives a failure in that case.",
        },
      },
      hint: () =>
        "How many parts are working in that event? Divide its chance by the chance of the condition.",
      solution(params, answer, story) {
        const { k, n } = params;
        // The lower tail, where that is the shorter, does not have the term that is needed.
        const extra = n - k + 1 > k ? explainExactly(partsIn(params), k, N) : "";
        return md`
          ${letN(story)} One more failure stops a working ${story.system} exactly when \(N = ${k}\). ${explainTail(partsIn(params), k, "at-least", N)}

          ${extra}

          The probability asked for is
          \[\frac{P(N = ${k})}{P(N \ge ${k})} = \frac{${rounded(exactly(partsIn(params), k))}}{${rounded(works(params))}} ${equals(answer)}.\]`;
      },
    }),

    "part-posterior": chanceAsk({
      difficulty: "mastery",
      refuse: refuseHopeless,
      question: (_, { system, part }) =>
        md`Calculate the probability that ${part} 1 has failed, given that the ${system} works.`,
      leastWidth: (params) => (rounding(params) * (1 - firstIn(params))) / works(params),
      solve: (params) => ((1 - firstIn(params)) * atLeast(others(params), params.k)) / works(params),
      verify: (params) =>
        1 - reliability(series([1, kOutOf(params.k, params.n)]), byName(params)) / byDiagram(params),
      mistakes: {
        prior: {
          value: (params) => 1 - firstIn(params),
          why: "Gives the part's own chance of failing. A working system makes that less likely.",
        },
        reversed: {
          value: (params) => atLeast(others(params), params.k),
          why: "Reverses the condition, and gives the chance that the system works given that the part has failed.",
        },
        "lowers-k": {
          value: (params) => ((1 - firstIn(params)) * atLeast(others(params), params.k - 1)) / works(params),
          why: "Asks one fewer of the other parts, which is right only when the first part works.",
        },
      },
      hint: () => "Use Bayes' theorem. If that part has failed, how many of the others must work?",
      solution: (params, answer, story) => md`
        ${letN(story)} ${explainTail(partsIn(params), params.k, "at-least", N)}

        ${letM(story)} ${explainTail(others(params), params.k, "at-least", M)}

        If ${story.part} 1 has failed, the ${story.system} works exactly when \(M \ge ${params.k}\). By Bayes' theorem, the probability asked for is
        \[\frac{${complement(firstIn(params))} \times ${rounded(atLeast(others(params), params.k))}}{${rounded(works(params))}} ${equals(answer)}.\]`,
    }),
  },
});
