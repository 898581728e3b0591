import {
  counted,
  defineGenerator,
  md,
  positiveRoot,
  probability,
  series,
  systemLifetime,
  tex,
} from "examsmith/authoring";
import {
  estimatedRate,
  expectedDuration,
  type LifeTest,
  stopTime,
} from "../../src/engine/inference/life-test.js";
import { amountAsk } from "../common/asks.js";
import { durationLimit, rateLimit } from "./censored-exponential-test/limit-asks.js";
import { carriedThrough, wrongRates, wrongTotals } from "./censored-exponential-test/mistakes.js";
import {
  describeTest,
  drawTest,
  lengthOfRepeat,
  needsFailure,
  needsTypeTwo,
  type Params,
  paramsSchema,
} from "./censored-exponential-test/scenario.js";
import { exposure, likeliestRate, meanLength } from "./censored-exponential-test/second-methods.js";
import { workLength, workMean, workRate, workTotal } from "./censored-exponential-test/working.js";
import { STORIES, type Story } from "./common/stories.js";

const ESTIMATE = "Calculate the maximum likelihood estimate of";
/** With replacement the failure times do not matter, which is for the student to see. */
const UNUSED_TIMES = ["failures"];

export default defineGenerator<Params, Story>({
  id: "censored-exponential-test",
  title: "A censored exponential life test",
  topic: "life-testing",
  stories: STORIES,
  params: paramsSchema,
  draw(rng, { asks, shared }): Params {
    const [timed, replacement] = [shared.chance(0.5), shared.chance(0.35)];
    const aboutLength = asks.some((ask) => ask.startsWith("duration"));
    const design = {
      timed: timed && !aboutLength && !asks.some((ask) => ask.startsWith("rate-")),
      // With replacement, the estimated length is just the length that was seen.
      replacement: replacement && !aboutLength,
    };
    // Without it, the two are still so near that copying the last failure time would often score.
    const isTooPlain = (drawn: LifeTest): boolean =>
      asks.includes("duration") &&
      Math.abs(expectedDuration(drawn, estimatedRate(drawn)) / stopTime(drawn) - 1) < 0.08;
    let test = drawTest(rng, design);
    while (isTooPlain(test)) test = drawTest(rng, design);
    const t = Math.ceil(rng.grid(0.15, 1.6, 0.01) / estimatedRate(test));
    return { ...test, confidence: rng.pick([0.9, 0.95]), ...(asks.includes("reliability") ? { t } : {}) };
  },
  context: describeTest,
  asks: {
    "total-time": amountAsk({
      difficulty: "core",
      question: ({ replacement }, { item, unit }) =>
        md`Calculate the total time on test, that is, the running time of all the ${item}s together${replacement ? ", replacements included" : ""}, in ${unit}s.`,
      distractions: UNUSED_TIMES,
      work: workTotal,
      verify: exposure,
      mistakes: wrongTotals,
      hint: (_, { item }) => md`Every ${item} counts for as long as it ran, whether it failed or not.`,
    }),

    rate: amountAsk({
      difficulty: "core",
      refuse: needsFailure,
      question: (_, { unit }) => md`${ESTIMATE} the failure rate per ${unit}.`,
      distractions: UNUSED_TIMES,
      work: workRate,
      verify: likeliestRate,
      mistakes: wrongRates,
      hint: () => "Compare the number of failures with the total time on test.",
    }),

    mean: amountAsk({
      difficulty: "core",
      refuse: needsFailure,
      question: (_, { item, unit }) => md`${ESTIMATE} the mean lifetime of one ${item}, in ${unit}s.`,
      distractions: UNUSED_TIMES,
      work: workMean,
      verify: (test) => 1 / likeliestRate(test),
      mistakes: carriedThrough(wrongRates, (rate) => 1 / rate),
      hint: () => "How much time on test was there for each failure?",
    }),

    median: amountAsk({
      difficulty: "advanced",
      refuse: needsFailure,
      question: (_, { item, unit }) => md`${ESTIMATE} the median lifetime of one ${item}, in ${unit}s.`,
      work(test, w, story) {
        const mean = workMean(test, w, story);
        return w.step(
          md`The median \(m\) solves \(e^{-m/\mu} = 1/2\), and a function of a maximum likelihood estimate is the estimate of that function. It is below the mean, as the law has a long right tail.`,
          tex`\hat m = \hat\mu \ln 2 = ${mean} \ln 2`,
          mean * Math.LN2,
        );
      },
      verify(test) {
        const rate = likeliestRate(test);
        return positiveRoot((t) => Math.exp(-rate * t) - 0.5);
      },
      mistakes: {
        "gives-mean": {
          value: (test) => 1 / estimatedRate(test),
          why: "Gives the mean. The median of an exponential lifetime is shorter, by the factor ln 2.",
        },
        ...carriedThrough(wrongRates, (rate) => Math.LN2 / rate),
      },
      hint: () => "Estimate the rate, and find the time at which the survival function is one half.",
    }),

    reliability: amountAsk({
      difficulty: "advanced",
      refuse: (test) =>
        needsFailure(test) ||
        (test.t === undefined && 'The ask "reliability" needs a time. Add "t".') ||
        ((test.t ?? 0) * estimatedRate(test) > 25 && 'Hardly any would last that long. Lower "t".'),
      question: ({ t = 0 }, { item, unit }) =>
        md`${ESTIMATE} the probability that a new ${item} lasts longer than ${counted(t, unit)}.`,
      answer: probability,
      work(test, w, story) {
        const [rate, t] = [workRate(test, w, story), test.t ?? 0];
        return w.step(
          md`A function of a maximum likelihood estimate is the estimate of that function. So put the rate into the survival function.`,
          tex`\hat S(${t}) = e^{-\hat\lambda t} = e^{-${rate} \times ${t}}`,
          Math.exp(-rate * t),
        );
      },
      verify: (test) =>
        systemLifetime(series([1]), { law: "exponential", mean: 1 / likeliestRate(test) }).survival(
          test.t ?? 0,
        ),
      mistakes: {
        complement: {
          value: (test) => 1 - Math.exp(-(test.t ?? 0) * estimatedRate(test)),
          why: "Gives the probability of failing by that time.",
        },
        ...carriedThrough(wrongRates, (rate, { t = 0 }) => Math.exp(-rate * t)),
      },
      hint: () => "Estimate the rate, and put it into the exponential survival function.",
    }),

    "rate-lower": rateLimit("lower"),
    "rate-upper": rateLimit("upper"),

    duration: amountAsk({
      difficulty: "mastery",
      refuse: needsTypeTwo,
      question: (test, story) => md`${ESTIMATE} ${lengthOfRepeat(test, story)}.`,
      work: (test, w, story) => workLength(test, w, workRate(test, w, story), story),
      verify: (test) => meanLength(test, likeliestRate(test)),
      mistakes: {
        "constant-risk": {
          value: (test) =>
            test.replacement
              ? undefined
              : expectedDuration({ ...test, replacement: true }, estimatedRate(test)),
          why: "Gives every wait the same mean. The waits lengthen as fewer items are left running.",
        },
        "one-at-a-time": {
          value: (test) => test.failures.length / estimatedRate(test),
          why: "Adds whole mean lifetimes, as if the items were tested one after another.",
        },
        "length-seen": {
          value: (test) => (test.replacement ? undefined : stopTime(test)),
          why: "Gives the length of the test that was seen, and not the mean length at the estimated rate.",
        },
        "first-failure": {
          value: (test) => 1 / (test.n * estimatedRate(test)),
          why: "Gives the mean wait for the first failure only.",
        },
      },
      hint: () => "The test's length is a sum of waits between failures, each of them exponential.",
    }),

    "duration-lower": durationLimit("lower"),
    "duration-upper": durationLimit("upper"),
  },
});
