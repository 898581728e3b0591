import {
  type Content,
  counted,
  defineGenerator,
  equals,
  integrate,
  md,
  positive,
  positiveRoot,
  probability,
  rounded,
  z,
} from "examsmith/authoring";

interface Params {
  /** The share that survives `period`. */
  readonly surviving: number;
  readonly period: number;
  readonly t: number;
  /** For `memoryless`. */
  readonly age: number;
  /** For `warranty`: the share that may fail. */
  readonly claims: number;
}

const time = z.number().min(1e-6).max(1e9);

const rateOf = ({ surviving, period }: Params): number => -Math.log(surviving) / period;
const survival = ({ surviving, period }: Params, t: number): number => surviving ** (t / period);
/** The chance of failure per unit of time, taken as if it did not compound. */
const linearRate = ({ surviving, period }: Params): number => (1 - surviving) / period;
const LINEAR =
  "Spreads the failures evenly over time. A constant rate acts on the survivors, who become fewer.";
/** Ten times the relative error of a rate kept to four decimals. Smaller rates keep three digits. */
const rounding = (given: Params): number => 10 * Math.min(5e-5 / rateOf(given), 0.005);

/** Verifies with no logarithm: fits the density's area to the data, and then takes areas under it. */
function fitted({ surviving, period }: Params): {
  rate: number;
  area(from: number, to?: number, weight?: (t: number) => number): number;
} {
  const under = (rate: number, from: number, to = from + 60 / rate, weight = (_: number) => 1): number =>
    integrate((t) => weight(t) * rate * Math.exp(-rate * t), [from, Math.min(to, from + 60 / rate)]);
  const rate = positiveRoot((perPeriod) => 1 - surviving - under(perPeriod / period, 0, period)) / period;
  return { rate, area: (from, to, weight) => under(rate, from, to, weight) };
}

function explainRate(given: Params, unit: string): Content {
  return md`
    With a constant rate \(\lambda\), the survival function is \(S(t) = e^{-\lambda t}\). From \(S(${given.period}) = ${given.surviving}\), the rate per ${unit} is
    \[\lambda = \frac{-\ln ${given.surviving}}{${given.period}} ${equals(rateOf(given))}.\]`;
}

function explainSurvival(given: Params, t: number): Content {
  return md`With a constant rate, \(S(t) = e^{-\lambda t}\), so the survival chance over any span is a power of the one given:
    \[S(${t}) = ${given.surviving}^{${t}/${given.period}} ${equals(survival(given, t))}.\]`;
}

function needsSurvivors(given: Params): string | false {
  if (survival(given, given.t) > 1 - 1e-6) return 'Hardly any fail in so short a time. Raise "t".';
  return survival(given, given.t + given.age) < 1e-12 && 'Hardly any survive that long. Lower "t" or "age".';
}

export default defineGenerator({
  id: "constant-failure-rate",
  title: "A constant failure rate",
  topic: "probability",
  stories: [
    { item: "power supply unit", unit: "year" },
    { item: "street lamp", unit: "year" },
    { item: "pressure sensor", unit: "month" },
    { item: "drive belt", unit: "month" },
    { item: "water meter", unit: "year" },
  ],
  params: z.strictObject({
    surviving: z.number().min(0.001).max(0.99999),
    period: time.default(1),
    t: time.default(1),
    age: z.number().min(0).max(1e9).default(0),
    claims: z.number().min(1e-6).max(0.999).default(0.1),
  }),
  draw(rng, { asks }): Params {
    // Nobody gives a warranty on something that soon fails.
    const isDurable = asks.includes("warranty");
    const period = isDurable ? rng.int(6, 12) : rng.int(2, 6);
    const t = rng.pick([1, 3, 5, 7, 8, 9, 10, 11].filter((span) => span !== period && span <= 3 * period));
    return {
      surviving: rng.grid(isDurable ? 0.6 : 0.4, 0.82, 0.01),
      period,
      t,
      age: rng.int(1, 8),
      claims: rng.grid(0.04, 0.15, 0.01),
    };
  },
  context: ({ surviving, period }, { item, unit }) =>
    md`A type of ${item} has a constant failure rate. Of all new ones, ${100 * surviving}% still work after ${counted(period, unit)}.`,
  asks: {
    rate: {
      difficulty: "core",
      question: (_, { unit }) => md`Calculate the failure rate per ${unit}.`,
      answer: positive,
      leastWidth: (given, rate) => rate * rounding(given),
      solve: rateOf,
      verify: (given) => fitted(given).rate,
      mistakes: {
        linear: { value: linearRate, why: LINEAR },
        "wrong-share": {
          value: ({ surviving, period }) => -Math.log(1 - surviving) / period,
          why: "Takes the logarithm of the share that fails, and not of the share that survives.",
        },
        "whole-period": {
          value: (given) => rateOf(given) * given.period,
          why: "Gives the rate for the whole period, without dividing by its length.",
        },
      },
      hint: () => "Which survival function has a constant failure rate?",
      solution: (given, _, { unit }) => explainRate(given, unit),
    },

    mean: {
      difficulty: "core",
      question: (_, { item, unit }) => md`Calculate the expected lifetime of a new ${item}, in ${unit}s.`,
      answer: positive,
      leastWidth: (given, mean) => mean * rounding(given),
      solve: (given) => 1 / rateOf(given),
      verify: (given) => fitted(given).area(0, undefined, (t) => t),
      mistakes: {
        linear: { value: (given) => 1 / linearRate(given), why: LINEAR },
        median: {
          value: (given) => Math.LN2 / rateOf(given),
          why: "Gives the median, the time by which half have failed.",
        },
      },
      hint: () => "Find the failure rate first.",
      solution: (given, answer, { unit }) =>
        md`${explainRate(given, unit)} The mean is \(1/\lambda ${equals(answer)}\) ${unit}s.`,
    },

    survival: {
      difficulty: "core",
      refuse: needsSurvivors,
      question: ({ t }, { item, unit }) =>
        md`Calculate the probability that a new ${item} still works after ${counted(t, unit)}.`,
      answer: probability,
      leastWidth: (given, answer) => answer * Math.max(0.002, rateOf(given) * given.t * rounding(given)),
      solve: (given) => survival(given, given.t),
      verify: (given) => fitted(given).area(given.t),
      mistakes: {
        linear: { value: (given) => Math.max(0, 1 - linearRate(given) * given.t), why: LINEAR },
        "counts-periods": {
          value: ({ surviving, t }) => surviving ** t,
          why: "Takes the given share to be for one unit of time.",
        },
        "linear-rate": {
          value: (given) => Math.exp(-linearRate(given) * given.t),
          why: "Takes the share that fails, per unit of time, as the rate. The rate comes from a logarithm.",
        },
      },
      hint: () => "How many of the given periods fit into this span?",
      solution: (given) => explainSurvival(given, given.t),
    },

    memoryless: {
      difficulty: "advanced",
      refuse: (given) => (given.age === 0 ? 'This ask needs an "age" above 0.' : needsSurvivors(given)),
      question: ({ t, age }, { item, unit }) =>
        md`One ${item} has already worked for ${counted(age, unit)}. Calculate the probability that it fails before it is ${counted(age + t, unit)} old.`,
      answer: probability,
      leastWidth: (given, answer) => Math.min(0.003, answer * rounding(given)),
      solve: (given) => 1 - survival(given, given.t),
      verify(given) {
        const { area } = fitted(given);
        return area(given.age, given.age + given.t) / area(given.age);
      },
      mistakes: {
        "from-new": {
          value: (given) => 1 - survival(given, given.age + given.t),
          why: "Gives the chance for a new one, and ignores that this one has survived so far.",
        },
        unconditional: {
          value: (given) => survival(given, given.age) - survival(given, given.age + given.t),
          why: "Gives the chance that a new one fails in this window, without dividing by its chance of reaching the window.",
        },
        survives: { value: (given) => survival(given, given.t), why: "Gives the chance that it survives." },
      },
      hint: () => "With a constant failure rate, how does a used one differ from a new one?",
      solution: (given, answer, { unit }) => md`
        A constant failure rate has no memory: a survivor is as good as new, and only the further ${counted(given.t, unit)} ${given.t === 1 ? "counts" : "count"}. ${explainSurvival(given, given.t)}
        It fails with probability \(1 - ${rounded(survival(given, given.t))} ${equals(answer)}\).`,
    },

    warranty: {
      difficulty: "advanced",
      question: ({ claims }, { item, unit }) =>
        md`Calculate the longest warranty period, in ${unit}s, within which no more than ${100 * claims}% of new ${item}s are expected to fail. It need not be a whole number.`,
      answer: positive,
      leastWidth: (given, span) => span * (rounding(given) + 0.015),
      solve: (given) => -Math.log1p(-given.claims) / rateOf(given),
      verify(given) {
        const { area } = fitted(given);
        return positiveRoot((t) => given.claims - area(0, t));
      },
      mistakes: {
        linear: { value: (given) => given.claims / linearRate(given), why: LINEAR },
        "wrong-share": {
          value: (given) => -Math.log(given.claims) / rateOf(given),
          why: "Finds the time at which that share is left, and not the time by which it has failed.",
        },
      },
      hint: () => "Find the rate, and then the time at which the survival function has fallen far enough.",
      solution: (given, answer, { unit }) => md`
        ${explainRate(given, unit)}
        The warranty can last until \(S(t) = ${1 - given.claims}\), that is, until
        \[t = \frac{-\ln ${1 - given.claims}}{${rounded(rateOf(given))}} ${equals(answer)}.\]`,
    },

    "found-failed": {
      difficulty: "mastery",
      refuse: (given) => (given.age === 0 ? 'This ask needs an "age" above 0.' : needsSurvivors(given)),
      question: ({ t, age }, { item, unit }) =>
        md`A new ${item} is left unattended for ${counted(age + t, unit)}, and is then found to have failed. Calculate the probability that it worked for at least ${counted(age, unit)}.`,
      answer: probability,
      leastWidth: (_, answer) => Math.min(0.005, answer / 10),
      solve: (given) =>
        (survival(given, given.age) - survival(given, given.age + given.t)) /
        (1 - survival(given, given.age + given.t)),
      verify(given) {
        const { area } = fitted(given);
        return area(given.age, given.age + given.t) / area(0, given.age + given.t);
      },
      mistakes: {
        "even-times": {
          value: ({ t, age }) => t / (age + t),
          why: "Takes all failure times in the span to be equally likely. Early ones are likelier.",
        },
        unconditional: {
          value: (given) => survival(given, given.age),
          why: "Does not use the fact that it has failed.",
        },
        joint: {
          value: (given) => survival(given, given.age) - survival(given, given.age + given.t),
          why: "Gives the chance of failing in the later part of the span, without dividing by the chance of failing at all.",
        },
      },
      hint: () => "Condition on failure by the time of the visit. The lack of memory does not help here.",
      solution(given, answer) {
        const { age, surviving, period } = given;
        const end = age + given.t;
        const [early, late] = [survival(given, age), survival(given, end)];
        return md`
          With a constant rate, \(S(t) = ${surviving}^{t/${period}}\). So \(S(${age}) ${equals(early)}\) and \(S(${end}) ${equals(late)}\). Of those that fail by time ${end}, the share that outlive time ${age} is
          \[\frac{${rounded(early)} - ${rounded(late)}}{1 - ${rounded(late)}} ${equals(answer)}.\]`;
      },
    },
  },
});
