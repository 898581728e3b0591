import {
  at,
  defineGenerator,
  kOutOf,
  md,
  range,
  reliability,
  series,
  tex,
  unreliability,
  z,
} from "examsmith/authoring";
import { chanceAsk, type Draft, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { chance, type Fault, reporting } from "../common/notation.js";
import { divide } from "../common/steps.js";
import { complement } from "../common/symbols.js";
import { except, type Reliabilities, showReliabilities } from "./common/reliabilities.js";
import { atLeast, between, justSo, workMass, workTail } from "./k-out-of-n-reliability/counts.js";
import {
  firstIn,
  letN,
  N,
  others,
  type Params,
  partsIn,
  STORIES,
  type Story,
  works,
  workWithoutFirst,
  workWorks,
} from "./k-out-of-n-reliability/system.js";

const MOST_UNEQUAL = 6;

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

const reliabilityAsk: Omit<Draft<Params, Story>, "difficulty"> = {
  question: (_, { system }) => md`Calculate the probability that the ${system} works.`,
  work: (params, w, story) => workWorks(params, w, story).chance,
  verify: (params) => byDiagram(params),
  mistakes: {
    "exactly-k": {
      value: (params) => justSo(partsIn(params), params.k),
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
    // With one to spare, a known failure would leave a plain series system.
    const spare = asks.includes("given-failed") ? 2 : isEqual ? shared.int(1, 2) : 1;
    const n = isEqual ? rng.int(spare + 2, spare + 5) : shared.int(spare + 2, 4);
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
  context(params, { system, part }, asks) {
    const { k, n, p } = params;
    const needs = k === n ? (n === 2 ? "both" : "all") : md`at least ${k}`;
    const isNumbered =
      typeof p !== "number" || asks.includes("given-failed") || asks.includes("part-posterior");

    return md`A ${system} has ${n} ${part}s${isNumbered ? md`, numbered 1 to ${n}` : ""}. It works when ${needs} of them ${k === 1 ? "works" : "work"}. ${showReliabilities(range(1, n).map(String), byName(params), part)}`;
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
      work(params, w, story) {
        const lead = md`${letN(story)} With ${params.k} the ${story.system} still works, so it fails when \(N < ${params.k}\).`;
        return workTail(w, lead, partsIn(params), params.k, "below", N).chance;
      },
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
        "one-term": wrong(
          "Counts only the case of one part too few. The system also fails when more than that have failed.",
          (params) => justSo(partsIn(params), params.k - 1),
        ),
      },
      hint: () => "How many parts can fail with the system still working? One more than that stops it.",
    }),

    "given-failed": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        (params.k === params.n && 'With "k" equal to "n", one failure stops the system. Lower "k".') ||
        (firstIn(params) === 1 && "Part 1 never fails, so that cannot be given. Lower its reliability."),
      question: (_, { system, part }) =>
        md`Calculate the probability that the ${system} works, given that ${part} 1 has failed.`,
      work: (params, w, story) => workWithoutFirst(params, w, story),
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
        "exactly-k": wrong(
          "Counts only the case in which exactly the required number of the others work.",
          (params) => justSo(others(params), params.k),
        ),
      },
      hint: () => "How many parts are left, and how many of those must work?",
    }),

    "no-spare": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        (params.k === params.n && 'With "k" equal to "n", there is never a part to spare. Lower "k".') ||
        refuseHopeless(params),
      question: (_, { system, part }) =>
        md`Given that the ${system} works, calculate the probability that the failure of one more ${part} would stop it.`,
      work(params, w, story) {
        const { k } = params;
        const { chance, masses } = workWorks(params, w, story);
        const bare =
          masses.get(k) ??
          workMass(w, "The case with nothing to spare is needed too.", partsIn(params), k, N);
        return divide(
          w,
          md`One more failure stops a working ${story.system} exactly when \(N = ${k}\). That event lies within the condition, so divide its chance by the condition's.`,
          tex`\frac{P(N = ${k})}{P(N \ge ${k})}`,
          bare,
          chance,
        );
      },
      verify: (params) => 1 - byDiagram(params, params.k + 1) / byDiagram(params),
      mistakes: {
        joint: {
          value: (params) => justSo(partsIn(params), params.k),
          why: "Gives the chance that exactly the required number work, without dividing by the chance that the system works.",
        },
        "one-too-many": {
          value: (params) => justSo(partsIn(params), params.k + 1) / works(params),
          why: "Takes the case with one part to spare. The system survives a failure in that case.",
        },
      },
      hint: () =>
        "How many parts are working in that event? Divide its chance by the chance of the condition.",
    }),

    "part-posterior": chanceAsk({
      difficulty: "mastery",
      refuse: refuseHopeless,
      question: (_, { system, part }) =>
        md`Calculate the probability that ${part} 1 has failed, given that the ${system} works.`,
      work(params, w, story) {
        const { chance } = workWorks(params, w, story);
        const [q, rest] = [complement(firstIn(params)), workWithoutFirst(params, w, story, true)];
        return w.step(
          md`By Bayes' theorem, divide the chance that ${story.part} 1 has failed and the ${story.system} works by the chance that the ${story.system} works. The result must be below \(q_1 = ${q}\), the ${story.part}'s own chance of failing.`,
          tex`\frac{q_1\,P(M \ge ${params.k})}{P(N \ge ${params.k})} = \frac{${q} \times ${rest}}{${chance}}`,
          (q * rest) / chance,
        );
      },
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
        joint: wrong(
          "Gives the chance that the part has failed and the system works, without dividing by the chance that the system works.",
          (params) => (1 - firstIn(params)) * atLeast(others(params), params.k),
        ),
      },
      hint: () => "Use Bayes' theorem. If that part has failed, how many of the others must work?",
    }),
  },
});
