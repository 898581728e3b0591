import { defineGenerator, given, md, positiveRoot, probability, tex, z } from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { add, multiply } from "../common/steps.js";
import {
  joints,
  type Params,
  posterior,
  STORIES,
  type Story,
  workJoints,
  workPosterior,
} from "./alarm-bayes/bayes.js";
import { outcomes, posteriorByListing } from "./alarm-bayes/second-methods.js";

const largestFalseAlarm = ({ prior, detection, target }: Params): number =>
  (prior * detection * (1 - target)) / (target * (1 - prior));

const openChance = z.number().min(1e-6).max(0.999999);

const EVEN_PRIOR = "Leaves out how rare the fault is, as if it were as likely as not beforehand.";

export default defineGenerator<Params, Story>({
  id: "alarm-bayes",
  title: "What an alarm says about a fault",
  topic: "probability",
  stories: STORIES,
  params: z
    .strictObject({
      prior: openChance,
      detection: openChance,
      falseAlarm: openChance,
      alarms: z.int().min(1).default(2),
      detectors: z.int().min(2).max(8).optional(),
      target: openChance.default(0.9),
    })
    .transform((params) => ({ ...params, detectors: params.detectors ?? Math.max(2, params.alarms) }))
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
  context: ({ prior, detection, falseAlarm }, { subject, fault, detector }, asks) =>
    given([
      md`A ${subject} has ${fault} with probability ${prior}.`,
      md`If it has ${fault}, a check by an ${detector} raises an alarm with probability ${detection}.`,
      asks.some((ask) => ask !== "false-alarm-needed") &&
        md`If it does not, the check raises an alarm with probability ${falseAlarm}.`,
    ]),
  asks: {
    alarm: amountAsk({
      difficulty: "core",
      question: () => "Calculate the probability that one check raises an alarm.",
      answer: probability,
      work: (params, w, story) =>
        add(
          w,
          "The two ways exclude one another, so they add. This is the law of total probability.",
          tex`P(\text{alarm})`,
          workJoints(params, w, 1, 1, story),
        ),
      verify: (params) =>
        1 -
        outcomes(params, 2)((_, alarms) => alarms === 0) -
        outcomes(params, 2)((_, alarms) => alarms === 1) / 2,
      mistakes: {
        "real-only": { value: (params) => joints(params, 1, 1)[0], why: "Leaves out the false alarms." },
        "false-only": { value: (params) => joints(params, 1, 1)[1], why: "Leaves out the real alarms." },
        unweighted: { value: ({ detection, falseAlarm }) => (detection + falseAlarm) / 2, why: EVEN_PRIOR },
      },
      hint: () => "An alarm can come about in two ways.",
    }),

    "one-alarm": amountAsk({
      difficulty: "core",
      question: (_, { subject, fault }) =>
        md`One check is made, and it raises an alarm. Calculate the probability that the ${subject} has ${fault}.`,
      answer: probability,
      work: (params, w, story) => workPosterior(params, w, 1, 1, story),
      verify: (params) => posteriorByListing(params, 1, 1),
      mistakes: {
        reversed: {
          value: ({ detection }) => detection,
          why: "Reverses the condition, and gives the chance of an alarm given a fault.",
        },
        "even-prior": { value: (params) => posterior({ ...params, prior: 0.5 }, 1, 1), why: EVEN_PRIOR },
        odds: {
          value: (params) => joints(params, 1, 1)[0] / joints(params, 1, 1)[1],
          why: "Divides by the chance of a false alarm, and not of any alarm. That gives the odds.",
        },
      },
      hint: () => "Of all alarms, what share are real?",
    }),

    "no-alarm": amountAsk({
      difficulty: "advanced",
      question: (_, { subject, fault }) =>
        md`One check is made, and it raises no alarm. Calculate the probability that the ${subject} has ${fault} all the same.`,
      answer: probability,
      work: (params, w, story) => workPosterior(params, w, 0, 1, story),
      verify: (params) => posteriorByListing(params, 0, 1),
      mistakes: {
        reversed: {
          value: ({ detection }) => 1 - detection,
          why: "Reverses the condition, and gives the chance of no alarm given a fault.",
        },
        joint: {
          value: (params) => joints(params, 0, 1)[0],
          why: "Gives the chance of a missed fault, without dividing by the chance of no alarm.",
        },
        prior: { value: ({ prior }) => prior, why: "Learns nothing from the silence." },
      },
      hint: () => "Silence, too, can come about in two ways.",
    }),

    "several-alarms": amountAsk({
      difficulty: "advanced",
      refuse: (params) =>
        posterior(params, params.alarms, params.detectors) > 1 - 1e-9 &&
        "The fault is then all but certain. Use fewer alarms.",
      question({ alarms, detectors }, { subject, fault, detector }) {
        const all = detectors === 2 ? "Both raise" : "All of them raise";
        const facts = [
          md`The ${subject} is checked by ${detectors} such ${detector}s.`,
          md`Conditional on whether it has ${fault}, their results are independent.`,
          md`${alarms === detectors ? all : md`Exactly ${alarms} of them ${alarms === 1 ? "raises" : "raise"}`} an alarm.`,
        ];
        return md`${given(facts, "You are also given:")}Calculate the probability that the ${subject} has ${fault}.`;
      },
      answer: probability,
      work: (params, w, story) => workPosterior(params, w, params.alarms, params.detectors, story),
      verify: (params) => posteriorByListing(params, params.alarms, params.detectors),
      mistakes: {
        "one-alarm": { value: (params) => posterior(params, 1, 1), why: "Uses only one of the results." },
        "ignores-silence": {
          value: (params) =>
            params.alarms < params.detectors ? posterior(params, params.alarms, params.alarms) : undefined,
          why: "Uses the alarms, but not the silence of the rest, which is evidence too.",
        },
        "combines-posteriors": {
          value: (params) => 1 - (1 - posterior(params, 1, 1)) ** params.alarms,
          why: "Treats each alarm as a separate chance that the fault is real. There is one fault, and the likelihoods multiply.",
        },
      },
      hint: () => "Find the chance of just these results with a fault, and without one.",
    }),

    "false-alarm-needed": amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        largestFalseAlarm(params) > params.falseAlarm * (1 + 1e-9) &&
        'The present detector already meets that target. Raise "target".',
      question: ({ target }, { subject, fault, detector }) =>
        md`The ${detector} is to be adjusted, with no change in its probability of finding ${fault} that is there. After one alarm, the probability that the ${subject} has ${fault} must be at least ${target}. Calculate the largest probability of an alarm that can be allowed when nothing is wrong.`,
      answer: probability,
      work({ prior, detection, target }, w, { fault }) {
        const real = multiply(w, md`A real alarm needs ${fault}, and a check that finds it.`, tex`a`, [
          prior,
          detection,
        ]);
        const spurious = w.step(
          md`Let \(b\) be the probability that nothing is wrong and there is an alarm. By Bayes' theorem, the target needs \(a/(a + b) \ge ${target}\), so \(b\) is at most`,
          tex`b = \frac{${real}\,(1 - ${target})}{${target}}`,
          (real * (1 - target)) / target,
        );
        return w.step(
          md`The question asks for the probability \(f\) of an alarm given that nothing is wrong, so divide by the probability of that.`,
          tex`f = \frac{${spurious}}{1 - ${prior}}`,
          spurious / (1 - prior),
        );
      },
      verify: (params) =>
        positiveRoot((falseAlarm) =>
          falseAlarm >= 1 ? -1 : posteriorByListing({ ...params, falseAlarm }, 1, 1) - params.target,
        ),
      mistakes: {
        reversed: {
          value: ({ target }) => 1 - target,
          why: "Confuses the share of alarms that are false with the chance of an alarm when nothing is wrong.",
        },
        "drops-target": {
          value: (params) => largestFalseAlarm(params) * params.target,
          why: "Limits the false alarms as a share of the real alarms, and not of all alarms.",
        },
        "perfect-detection": {
          value: (params) => largestFalseAlarm({ ...params, detection: 1 }),
          why: "Takes every fault to raise an alarm.",
        },
      },
      hint: () => "Write Bayes' theorem with the false-alarm probability as the unknown.",
    }),
  },
});
