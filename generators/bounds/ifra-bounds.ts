import {
  type Ask,
  type Content,
  choose,
  counted,
  defineGenerator,
  equals,
  integrate,
  kOutOf,
  md,
  plus,
  positive,
  positiveRoot,
  probability,
  range,
  real,
  reliability,
  rounded,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { STORIES, type Story } from "./common/stories.js";
import { guaranteed } from "./ifra-bounds/guaranteed.js";
import { boundAt, boundWorking, type Params, PRINCIPLE, survivalsAt } from "./ifra-bounds/quantile.js";

const span = z.number().min(1e-6).max(1e9);

const rateOf = ({ time, failed }: Params): number => -Math.log1p(-failed) / time;
const least = (given: Params, t: number): number => Math.min(...survivalsAt(given, t));
const alphaOf = ({ before = 0, time }: Params): number => before / time;

/** r(p) for the k-out-of-n system. */
function atLeastK({ k, n }: Params, p: number): number {
  return sum(range(k, n).map((up) => choose(n, up) * p ** up * (1 - p) ** (n - up)));
}

function systemWorking(given: Params, p: number): Content {
  const { k, n } = given;
  const terms = range(k, n).map((up) =>
    up === n
      ? tex`${rounded(p)}^${n}`
      : tex`${choose(n, up)}(${rounded(p)})^${up}(${rounded(1 - p)})^${n - up}`,
  );
  return md`\(r(${rounded(p)}) = ${plus(terms)} ${equals(atLeastK(given, p))}\)`;
}

const fromParts = (given: Params): number => atLeastK(given, boundAt(given, given.before ?? 0));
const fromWhole = (given: Params): number => atLeastK(given, 1 - given.failed) ** alphaOf(given);
const onDiagram = ({ k, n }: Params, p: number): number => reliability(kOutOf(k, n), () => p);
const needsBefore = ({ before }: Params): string | false =>
  before === undefined && 'This ask needs "before".';

function pointAsk(field: "before" | "after"): Ask<Params, Story> {
  const [side, pick] = field === "before" ? ["lower", Math.min] : ["upper", Math.max];
  const timeOf = (given: Params): number => given[field] ?? Number.NaN;
  return {
    difficulty: "core",
    refuse: (given) =>
      !(boundAt(given, timeOf(given)) > 1e-9) &&
      `This ask needs "${field}", at which the bound is above a billionth.`,
    question: (given) => md`Calculate the best ${side} bound on \(S(${timeOf(given)})\).`,
    answer: probability,
    leastWidth: (_, bound) => Math.min(0.001, bound / 20),
    solve: (given) => boundAt(given, timeOf(given)),
    verify: (given) => pick(...survivalsAt(given, timeOf(given))),
    mistakes: {
      linear: {
        value: (given) => Math.max(0, 1 - (given.failed * timeOf(given)) / given.time),
        why: "Lets the share that has failed grow in proportion to time.",
      },
      inverted: {
        value: (given) => (1 - given.failed) ** (given.time / timeOf(given)),
        why: "Turns the ratio of the times upside down.",
      },
      "monotone-only": {
        value: ({ failed }) => 1 - failed,
        why: "Uses only that a survival function falls, and not the ageing.",
      },
    },
    hint: () => "Which IFRA law through the known point ages least?",
    solution: (given) =>
      md`${PRINCIPLE} At ${timeOf(given)}, that curve has the height ${boundWorking(given, timeOf(given))}.`,
  };
}

export default defineGenerator<Params, Story>({
  id: "ifra-bounds",
  title: "Bounds from one quantile of an IFRA lifetime",
  topic: "bounds",
  stories: STORIES,
  params: z
    .strictObject({
      time: span,
      failed: z.number().min(0.001).max(0.99),
      before: span.optional(),
      after: span.optional(),
      target: z.number().min(0.01).max(0.9999).optional(),
      k: z.int().min(1).default(2),
      n: z.int().min(2).max(8).default(3),
    })
    .refine(({ time, before = 0, after = Infinity }) => before < time && time < after, {
      error: '"before" must be less than "time", and "after" more.',
    })
    .refine(({ k, n }) => k <= n, { error: '"k" cannot be more than "n".' }),
  draw(rng, { asks, shared }) {
    const [time, [k, n]] = [
      rng.grid(20, 120, 20),
      shared.pick([
        [1, 2],
        [2, 3],
        [3, 4],
      ]),
    ];
    // Two bounds on a system differ visibly only where failures are common.
    const failed = asks.includes("two-bounds") ? rng.grid(0.35, 0.6, 0.01) : rng.grid(0.15, 0.45, 0.01);
    const [before, after] = [(time * rng.int(5, 15)) / 20, (time * rng.int(14, 30)) / 10];
    return { time, failed, before, after, target: rng.pick([0.9, 0.92, 0.95]), k, n };
  },
  context: ({ time, failed }, { part, unit }) =>
    md`The lifetime of a type of ${part}, in ${unit}s, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. All else that is known is that ${100 * failed}% of such ${part}s fail within ${counted(time, unit)}.`,
  asks: {
    lower: pointAsk("before"),
    upper: pointAsk("after"),
    guaranteed,

    "safe-time": {
      difficulty: "advanced",
      refuse: ({ target = 0, failed }) =>
        target <= 1 - failed && 'This ask needs a "target" above the known survival chance.',
      question: ({ target = 0 }, { part, unit }) =>
        md`Calculate the longest time, in ${unit}s, for which a new ${part} is guaranteed to survive with probability at least ${target}.`,
      answer: positive,
      leastWidth: (_, time) => time / 50,
      solve: (given) => -Math.log(given.target ?? 0) / rateOf(given),
      verify: (given) => positiveRoot((t) => least(given, t) - (given.target ?? 0)),
      mistakes: {
        linear: {
          value: ({ time, failed, target = 0 }) => (time * (1 - target)) / failed,
          why: "Lets the share that has failed grow in proportion to time.",
        },
        inverted: {
          value: ({ time, failed, target = 0 }) => (time * Math.log(1 - failed)) / Math.log(target),
          why: "Turns the ratio of the logarithms upside down.",
        },
      },
      hint: () => "Set the lower bound on the survival function equal to the target.",
      solution: ({ time, failed, target = 0 }, answer) => md`
        ${PRINCIPLE} That curve, \(${1 - failed}^{t/${time}}\), falls to ${target} at
        \[t = ${time} \times \frac{\ln ${target}}{\ln ${1 - failed}} ${equals(answer)}.\]`,
    },

    "system-lower": {
      difficulty: "advanced",
      refuse: needsBefore,
      question: ({ k, n, before = 0 }, { system, part, unit }) =>
        md`A ${system} has ${n} new, independent ${part}s of this type, and needs at least ${k} of them. Calculate the best lower bound on the probability that it survives for ${counted(before, unit)}.`,
      answer: probability,
      leastWidth: (_, bound) => Math.min(0.002, bound / 10),
      solve: fromParts,
      verify: (given) => Math.min(...survivalsAt(given, given.before ?? 0).map((p) => onDiagram(given, p))),
      mistakes: {
        "bounds-the-system": {
          value: fromWhole,
          why: "Applies the IFRA bound to the system as a whole. That is valid, but weaker than bounding the components.",
        },
        "one-component": {
          value: (given) => boundAt(given, given.before ?? 0),
          why: "Gives the bound for one component.",
        },
      },
      hint: () => "Bound one component at that time, and then use the reliability function.",
      solution: (given) => md`
        ${PRINCIPLE} So each survives with probability at least ${boundWorking(given, given.before ?? 0)}.

        The reliability function \(r\) rises with its argument, so the bound is ${systemWorking(given, boundAt(given, given.before ?? 0))}.`,
    },

    "two-bounds": {
      difficulty: "mastery",
      notWith: ["system-lower", "lower"],
      refuse: (given) =>
        needsBefore(given) ||
        (fromParts(given) - fromWhole(given) < 1e-4 &&
          'The two bounds all but agree, as they do for a series system. Lower "k", or raise "failed".'),
      question: ({ k, n, time, before = 0 }, { system, part, unit }) =>
        md`A ${system} has ${n} new, independent ${part}s of this type, and needs at least ${k} of them. Its reliability is \(r(p)\) when each works with probability \(p\). With \(p = S(${time})\) and \(\alpha = ${before}/${time}\), both \(r(p^\alpha)\) and \(r(p)^\alpha\) are lower bounds on the probability that it survives for ${counted(before, unit)}. Calculate \(r(p^\alpha) - r(p)^\alpha\).`,
      answer: real,
      leastWidth: 0.003,
      solve: (given) => fromParts(given) - fromWhole(given),
      verify(given) {
        const whole = { ...given, failed: 1 - onDiagram(given, 1 - given.failed) };
        return onDiagram(given, least(given, given.before ?? 0)) - least(whole, given.before ?? 0);
      },
      mistakes: {
        sign: {
          value: (given) => fromWhole(given) - fromParts(given),
          why: "Subtracts the other way round.",
        },
        "wrong-p": {
          value: (given) =>
            fromParts({ ...given, failed: 1 - given.failed }) -
            fromWhole({ ...given, failed: 1 - given.failed }),
          why: "Takes the share that fails for p.",
        },
        "no-power": {
          value: (given) => fromParts(given) - atLeastK(given, 1 - given.failed),
          why: "Does not raise the system's reliability to the power.",
        },
      },
      hint: () => "One takes the power before the reliability function, and the other after it.",
      solution: (given, answer) => md`
        Here \(p = ${1 - given.failed}\), and \(p^\alpha\) is ${boundWorking(given, given.before ?? 0)}. So ${systemWorking(given, boundAt(given, given.before ?? 0))}.

        Next, ${systemWorking(given, 1 - given.failed)}, whose power is \(r(p)^\alpha ${equals(fromWhole(given))}\).

        The difference is ${rounded(answer)}. For a monotone system and \(0 \le \alpha \le 1\) it is never negative, which is why a system of independent IFRA components is IFRA.`,
    },

    "mean-lower": {
      difficulty: "mastery",
      question: (_, { part, unit }) =>
        md`Calculate the best lower bound on the expected lifetime of such a ${part}, in ${unit}s.`,
      answer: positive,
      leastWidth: (_, bound) => bound / 100,
      solve: (given) => given.failed / rateOf(given),
      verify: (given) => integrate((t) => least(given, t), [0, given.time]),
      mistakes: {
        "whole-exponential": {
          value: (given) => 1 / rateOf(given),
          why: "Integrates the exponential curve for ever. Beyond the known time it is an upper bound, and not a lower one.",
        },
        rectangle: {
          value: ({ time, failed }) => time * (1 - failed),
          why: "Uses only that a survival function falls, and not the ageing.",
        },
      },
      hint: () =>
        "The mean is the area under the survival curve. How low can the curve be on each side of the known point?",
      solution: (given, answer) => md`
        ${PRINCIPLE} Just after that point it may fall as fast as we like, so only the area up to it is guaranteed. The exponential curve has the rate \(\lambda = -\ln(${1 - given.failed})/${given.time} ${equals(rateOf(given))}\), and the area is
        \[\int_0^${given.time} e^{-\lambda t}\,dt = \frac{${given.failed}}{\lambda} ${equals(answer)}.\]`,
    },
  },
});
