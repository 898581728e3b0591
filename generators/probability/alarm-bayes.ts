import {
  type Content,
  choose,
  defineGenerator,
  equals,
  md,
  positiveRoot,
  probability,
  product,
  range,
  rounded,
  sum,
  tex,
  z,
} from "examsmith/authoring";

interface Params {
  readonly prior: number;
  readonly detection: number;
  readonly falseAlarm: number;
  /** For `several-alarms`: so many of `detectors` sound. */
  readonly alarms: number;
  readonly detectors: number;
  /** For `false-alarm-needed`. */
  readonly target: number;
}

const chance = z.number().min(1e-6).max(0.999999);

/** Four significant digits in each product, on the nearer side of 0 or 1. */
const rounding = (_: Params, answer: number): number => Math.min(answer, 1 - answer) / 25;

const likelihood = (p: number, alarms: number, detectors: number): number =>
  choose(detectors, alarms) * p ** alarms * (1 - p) ** (detectors - alarms);

/** P(fault and these alarms), and P(no fault and these alarms). */
function joints(
  { prior, detection, falseAlarm }: Params,
  alarms: number,
  detectors: number,
): [number, number] {
  return [
    prior * likelihood(detection, alarms, detectors),
    (1 - prior) * likelihood(falseAlarm, alarms, detectors),
  ];
}

function posterior(given: Params, alarms: number, detectors: number): number {
  const [real, spurious] = joints(given, alarms, detectors);
  return real / (real + spurious);
}

/** Verifies by listing every outcome, and adding those that fit. */
function outcomes(
  given: Params,
  detectors: number,
): (fits: (hasFault: boolean, alarms: number) => boolean) => number {
  const all = [true, false].flatMap((hasFault) =>
    range(0, 2 ** detectors - 1).map((pattern) => {
      const sounding = range(0, detectors - 1).map((i) => (pattern >> i) % 2);
      const p = hasFault ? given.detection : given.falseAlarm;
      const weight =
        (hasFault ? given.prior : 1 - given.prior) * product(sounding.map((sounds) => (sounds ? p : 1 - p)));
      return { hasFault, alarms: sum(sounding), weight };
    }),
  );
  return (fits) =>
    sum(all.filter(({ hasFault, alarms }) => fits(hasFault, alarms)).map(({ weight }) => weight));
}

function posteriorByListing(given: Params, seen: number, detectors: number): number {
  const chanceOf = outcomes(given, detectors);
  return (
    chanceOf((hasFault, alarms) => hasFault && alarms === seen) / chanceOf((_, alarms) => alarms === seen)
  );
}

function explainJoints(given: Params, alarms: number, detectors: number, fault: string): Content {
  const power = (p: number, count: number): Content =>
    count === 0 ? "" : count === 1 ? tex` \times ${p}` : tex` \times ${p}^${count}`;
  const ways = choose(detectors, alarms);
  const term = (weight: number, p: number): Content =>
    tex`${weight}${power(ways, Number(ways > 1))}${power(p, alarms)}${power(1 - p, detectors - alarms)}`;
  const [real, spurious] = joints(given, alarms, detectors);
  const event =
    detectors > 1 ? "Just these results can come" : alarms === 1 ? "An alarm can come" : "Silence can come";
  const silences =
    alarms < detectors
      ? md`A check stays silent with probability \(1 - ${given.detection} = ${1 - given.detection}\) if there is ${fault}, and \(1 - ${given.falseAlarm} = ${1 - given.falseAlarm}\) if not. `
      : "";
  return md`${silences}${event} with ${fault}, with probability \(${term(given.prior, given.detection)} ${equals(real)}\), or without, with probability \(${term(1 - given.prior, given.falseAlarm)} ${equals(spurious)}\).`;
}

function explainPosterior(given: Params, alarms: number, detectors: number, fault: string): Content {
  const [real, spurious] = joints(given, alarms, detectors).map(rounded);
  return md`
    ${explainJoints(given, alarms, detectors, fault)} By Bayes' theorem, the answer is the first case's share:
    \[\begin{aligned} &\frac{${real ?? 0}}{${real ?? 0} + ${spurious ?? 0}} \\ &${equals(posterior(given, alarms, detectors))}. \end{aligned}\]`;
}

const largestFalseAlarm = ({ prior, detection, target }: Params): number =>
  (prior * detection * (1 - target)) / (target * (1 - prior));

const EVEN_PRIOR = "Leaves out how rare the fault is, as if it were as likely as not beforehand.";

export default defineGenerator({
  id: "alarm-bayes",
  title: "What an alarm says about a fault",
  topic: "probability",
  stories: [
    { subject: "pipeline section", fault: "a leak", detector: "acoustic detector" },
    { subject: "turbine blade", fault: "a crack", detector: "ultrasonic probe" },
    { subject: "transformer", fault: "a hot spot", detector: "infrared camera" },
    { subject: "gearbox", fault: "a worn tooth", detector: "oil analyser" },
  ],
  params: z
    .strictObject({
      prior: chance,
      detection: chance,
      falseAlarm: chance,
      alarms: z.int().min(1).default(2),
      detectors: z.int().min(2).max(8).optional(),
      target: chance.default(0.9),
    })
    .transform((given) => ({ ...given, detectors: given.detectors ?? Math.max(2, given.alarms) }))
    .refine(({ alarms, detectors }) => alarms <= detectors && detectors <= 8, {
      error: '"alarms" cannot be more than "detectors", of which there are at most 8.',
    }),
  draw(rng, { shared }): Params {
    const [alarms, detectors] = shared.pick([
      [2, 2],
      [2, 3],
    ]);
    const [prior, detection, falseAlarm] = [
      rng.grid(0.01, 0.08, 0.005),
      rng.grid(0.75, 0.97, 0.01),
      rng.grid(0.04, 0.16, 0.01),
    ];
    return { prior, detection, falseAlarm, alarms, detectors, target: rng.grid(0.7, 0.9, 0.05) };
  },
  context: ({ prior, detection, falseAlarm }, { subject, fault, detector }) =>
    md`A ${subject} has ${fault} with probability ${prior}. An ${detector} that checks it raises an alarm with probability ${detection} if it has ${fault}, and with probability ${falseAlarm} if it does not.`,
  asks: {
    alarm: {
      difficulty: "core",
      question: () => "Calculate the probability that one check raises an alarm.",
      answer: probability,
      leastWidth: (_, answer) => Math.min(0.001, answer / 50),
      solve: (given) => sum(joints(given, 1, 1)),
      verify: (given) =>
        1 -
        outcomes(given, 2)((_, alarms) => alarms === 0) -
        outcomes(given, 2)((_, alarms) => alarms === 1) / 2,
      mistakes: {
        "real-only": { value: (given) => joints(given, 1, 1)[0], why: "Leaves out the false alarms." },
        "false-only": { value: (given) => joints(given, 1, 1)[1], why: "Leaves out the real alarms." },
        unweighted: { value: ({ detection, falseAlarm }) => (detection + falseAlarm) / 2, why: EVEN_PRIOR },
      },
      hint: () => "An alarm can come about in two ways.",
      solution: (given, answer, { fault }) =>
        md`${explainJoints(given, 1, 1, fault)} These add up to ${rounded(answer)}.`,
    },

    "one-alarm": {
      difficulty: "core",
      question: (_, { subject, fault }) =>
        md`One check is made, and it raises an alarm. Calculate the probability that the ${subject} has ${fault}.`,
      answer: probability,
      leastWidth: rounding,
      solve: (given) => posterior(given, 1, 1),
      verify: (given) => posteriorByListing(given, 1, 1),
      mistakes: {
        reversed: {
          value: ({ detection }) => detection,
          why: "Reverses the condition, and gives the chance of an alarm given a fault.",
        },
        "even-prior": { value: (given) => posterior({ ...given, prior: 0.5 }, 1, 1), why: EVEN_PRIOR },
        odds: {
          value: (given) => joints(given, 1, 1)[0] / joints(given, 1, 1)[1],
          why: "Divides by the chance of a false alarm, and not of any alarm. That gives the odds.",
        },
      },
      hint: () => "Of all alarms, what share are real?",
      solution: (given, _, { fault }) => explainPosterior(given, 1, 1, fault),
    },

    "no-alarm": {
      difficulty: "advanced",
      question: (_, { subject, fault }) =>
        md`One check is made, and it raises no alarm. Calculate the probability that the ${subject} has ${fault} all the same.`,
      answer: probability,
      leastWidth: rounding,
      solve: (given) => posterior(given, 0, 1),
      verify: (given) => posteriorByListing(given, 0, 1),
      mistakes: {
        reversed: {
          value: ({ detection }) => 1 - detection,
          why: "Reverses the condition, and gives the chance of no alarm given a fault.",
        },
        joint: {
          value: (given) => joints(given, 0, 1)[0],
          why: "Gives the chance of a missed fault, without dividing by the chance of no alarm.",
        },
        prior: { value: ({ prior }) => prior, why: "Learns nothing from the silence." },
      },
      hint: () => "Silence, too, can come about in two ways.",
      solution: (given, _, { fault }) => explainPosterior(given, 0, 1, fault),
    },

    "several-alarms": {
      difficulty: "advanced",
      refuse: (given) =>
        posterior(given, given.alarms, given.detectors) > 1 - 1e-9 &&
        "The fault is then all but certain. Use fewer alarms.",
      question({ alarms, detectors }, { subject, fault, detector }) {
        const all = detectors === 2 ? "Both raise" : "All of them raise";
        return md`The ${subject} is checked by ${detectors} such ${detector}s. Given whether or not it has ${fault}, their results are independent. ${alarms === detectors ? all : md`Exactly ${alarms} of them ${alarms === 1 ? "raises" : "raise"}`} an alarm. Calculate the probability that it has ${fault}.`;
      },
      answer: probability,
      leastWidth: rounding,
      solve: (given) => posterior(given, given.alarms, given.detectors),
      verify: (given) => posteriorByListing(given, given.alarms, given.detectors),
      mistakes: {
        "one-alarm": { value: (given) => posterior(given, 1, 1), why: "Uses only one of the results." },
        "ignores-silence": {
          value: (given) =>
            given.alarms < given.detectors ? posterior(given, given.alarms, given.alarms) : undefined,
          why: "Uses the alarms, but not the silence of the rest, which is evidence too.",
        },
        "combines-posteriors": {
          value: (given) => 1 - (1 - posterior(given, 1, 1)) ** given.alarms,
          why: "Treats each alarm as a separate chance that the fault is real. There is one fault, and the likelihoods multiply.",
        },
      },
      hint: () => "Find the chance of just these results with a fault, and without one.",
      solution: (given, _, { fault }) => explainPosterior(given, given.alarms, given.detectors, fault),
    },

    "false-alarm-needed": {
      difficulty: "mastery",
      refuse: (given) =>
        largestFalseAlarm(given) > given.falseAlarm * (1 + 1e-9) &&
        'The present detector already meets that target. Raise "target".',
      question: ({ target }, { fault, detector }) =>
        md`A better ${detector} is wanted, with the same chance of finding ${fault} that is there. After a single check that raises an alarm, the probability of ${fault} must be at least ${target}. Calculate the largest false-alarm probability that it may have: its chance of an alarm when nothing is wrong.`,
      answer: probability,
      leastWidth: rounding,
      solve: largestFalseAlarm,
      verify: (given) =>
        positiveRoot((falseAlarm) =>
          falseAlarm >= 1 ? -1 : posteriorByListing({ ...given, falseAlarm }, 1, 1) - given.target,
        ),
      mistakes: {
        reversed: {
          value: ({ target }) => 1 - target,
          why: "Confuses the share of alarms that are false with the chance of an alarm when nothing is wrong.",
        },
        "drops-target": {
          value: (given) => largestFalseAlarm(given) * given.target,
          why: "Limits the false alarms as a share of the real alarms, and not of all alarms.",
        },
        "perfect-detection": {
          value: (given) => largestFalseAlarm({ ...given, detection: 1 }),
          why: "Takes every fault to raise an alarm.",
        },
      },
      hint: () => "Write Bayes' theorem with the false-alarm probability as the unknown.",
      solution(given, answer) {
        const { prior, detection, target } = given;
        const real = rounded(prior * detection);
        return md`
          A real alarm has probability \(${prior} \times ${detection} ${equals(prior * detection)}\). With a false-alarm probability \(f\), Bayes' theorem requires
          \[\frac{${real}}{${real} + ${1 - prior} f} \ge ${target},\]
          and so
          \[f \le \frac{${real} \times ${1 - target}}{${target} \times ${1 - prior}} ${equals(answer)}.\]`;
      },
    },
  },
});
