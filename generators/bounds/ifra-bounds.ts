import {
  counted,
  defineGenerator,
  exactly,
  integrate,
  md,
  positiveRoot,
  probability,
  real,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { divide } from "../common/steps.js";
import { complement } from "../common/symbols.js";
import { STORIES, type Story } from "./common/stories.js";
import { guaranteed } from "./ifra-bounds/guaranteed.js";
import { pointAsk } from "./ifra-bounds/point-ask.js";
import {
  boundAt,
  least,
  onDiagram,
  type Params,
  principle,
  survivalsAt,
  workAtLeastK,
  workBoundAt,
} from "./ifra-bounds/quantile.js";

const span = z.number().min(1e-6).max(1e9);

const rateOf = ({ time, failed }: Params): number => -Math.log1p(-failed) / time;
const alphaOf = ({ before = 0, time }: Params): number => before / time;

const atLeastK = (given: Params, p: number): number => exactly((w) => workAtLeastK(w, "", tex`r`, given, p));

const fromParts = (given: Params): number => atLeastK(given, boundAt(given, given.before ?? 0));
const fromWhole = (given: Params): number => atLeastK(given, 1 - given.failed) ** alphaOf(given);
const needsBefore = ({ before }: Params): string | false =>
  before === undefined && 'This ask needs "before".';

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
    md`The lifetime of a type of ${part}, in ${unit}s, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that ${100 * failed}% of such ${part}s fail within ${counted(time, unit)}.`,
  asks: {
    lower: pointAsk("before"),
    upper: pointAsk("after"),
    guaranteed,

    "safe-time": amountAsk({
      difficulty: "advanced",
      refuse: ({ target = 0, failed }) =>
        target <= 1 - failed && 'This ask needs a "target" above the known survival chance.',
      question: ({ target = 0 }, { part, unit }) =>
        md`Calculate the longest time, in ${unit}s, for which a new ${part} is guaranteed to survive with probability at least ${target}.`,
      work(given, w) {
        const { time, failed, target = 0 } = given;
        w.say(principle(given));
        return w.step(
          md`The target is above ${complement(failed)}, so it is reached before ${time}, where the curve is a lower bound. Set \(${complement(failed)}^{t/${time}} = ${target}\), and take logarithms.`,
          tex`t = ${time} \times \frac{\ln ${target}}{\ln ${complement(failed)}}`,
          (time * Math.log(target)) / Math.log(1 - failed),
        );
      },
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
    }),

    "system-lower": amountAsk({
      difficulty: "advanced",
      refuse: needsBefore,
      question: ({ k, n, before = 0 }, { system, part, unit }) =>
        md`A ${system} has ${n} new, independent ${part}s of this type, and needs at least ${k} of them. Calculate the best lower bound on the probability that it survives for ${counted(before, unit)}.`,
      answer: probability,
      work(given, w, { system, part }) {
        w.say(principle(given));
        const p = workBoundAt(
          w,
          md`The time is before the known point, so each ${part} survives with probability at least`,
          tex`p`,
          given,
          given.before ?? 0,
        );
        const why = md`Better ${part}s never make a worse ${system}, so use that bound as their reliability. The number that survive is then binomial, and must be at least ${given.k}.`;
        return workAtLeastK(w, why, tex`\text{Bound}`, given, p);
      },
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
    }),

    "two-bounds": amountAsk({
      difficulty: "mastery",
      notWith: ["system-lower", "lower"],
      refuse: (given) =>
        needsBefore(given) ||
        (fromParts(given) - fromWhole(given) < 1e-4 &&
          'The two bounds all but agree, as they do for a series system. Lower "k", or raise "failed".'),
      question: ({ k, n, time, before = 0 }, { system, part, unit }) =>
        md`A ${system} has ${n} new, independent ${part}s of this type, and needs at least ${k} of them. Its reliability is \(r(p)\) when each works with probability \(p\). With \(p = S(${time})\) and \(\alpha = ${before}/${time}\), both \(r(p^\alpha)\) and \(r(p)^\alpha\) are lower bounds on the probability that it survives for ${counted(before, unit)}. Calculate \(r(p^\alpha) - r(p)^\alpha\).`,
      answer: real,
      work(given, w, { system, part }) {
        const { time, failed, before = 0, k } = given;
        const early = workBoundAt(
          w,
          md`The first bound takes each ${part} back to time ${before}, and then builds the ${system}. Note that \(p\) is the share that survives.`,
          tex`p^\alpha`,
          given,
          before,
        );
        const first = workAtLeastK(
          w,
          md`The number that work is binomial, and must be at least ${k}.`,
          tex`r(p^\alpha)`,
          given,
          early,
        );
        const late = workAtLeastK(
          w,
          md`The second builds the ${system} at time ${time}, and then takes that back.`,
          tex`r(p)`,
          given,
          complement(failed),
        );
        const second = w.step("", tex`r(p)^\alpha = ${late}^{${before}/${time}}`, late ** (before / time));
        return w.step(
          md`For a monotone system and \(0 \le \alpha \le 1\) the difference is never negative, which is why independent IFRA components make an IFRA system.`,
          tex`r(p^\alpha) - r(p)^\alpha = ${first} - ${second}`,
          first - second,
        );
      },
      verify(given) {
        const whole = { ...given, failed: 1 - onDiagram(given, 1 - given.failed) };
        return onDiagram(given, least(given, given.before ?? 0)) - least(whole, given.before ?? 0);
      },
      mistakes: {
        sign: {
          value: (given) => fromWhole(given) - fromParts(given),
          why: "Subtracts the other way around.",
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
    }),

    "mean-lower": amountAsk({
      difficulty: "mastery",
      question: (_, { part, unit }) =>
        md`Calculate the best lower bound on the expected lifetime of such a ${part}, in ${unit}s.`,
      work(given, w) {
        const { time, failed } = given;
        w.say(principle(given));
        const rate = w.step(
          md`Write that curve as \(e^{-\lambda t}\).`,
          tex`\lambda = \frac{-\ln(1 - ${failed})}{${time}}`,
          -Math.log1p(-failed) / time,
        );
        return divide(
          w,
          md`The mean is the area under \(S\). Just after ${time}, \(S\) may drop to 0 as fast as we like, so only the area up to there is guaranteed.`,
          tex`\int_0^{${time}} e^{-\lambda t}\,dt = \frac{1 - S(${time})}{\lambda}`,
          failed,
          rate,
        );
      },
      verify: (given) => integrate((t) => least(given, t), [0, given.time]),
      mistakes: {
        "whole-exponential": {
          value: (given) => 1 / rateOf(given),
          why: "Integrates the exponential curve forever. Beyond the known time it is an upper bound, and not a lower one.",
        },
        rectangle: {
          value: ({ time, failed }) => time * (1 - failed),
          why: "Uses only that a survival function falls, and not the aging.",
        },
      },
      hint: () =>
        "The mean is the area under the survival curve. How low can the curve be on each side of the known point?",
    }),
  },
});
