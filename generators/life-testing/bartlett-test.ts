import {
  aligned,
  at,
  chiSquareCdf,
  defineGenerator,
  exactly,
  listed,
  md,
  probability,
  type Rng,
  range,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { decision } from "./bartlett-test/decision.js";
import { exposures, likelihoodRatio, pValueByArea } from "./bartlett-test/second-methods.js";
import {
  bartlett,
  correction,
  degreesOf,
  gapsOf,
  needsStatistic,
  RAW_GAPS,
  type Sample,
  statisticOf,
  tailFormula,
  UNCORRECTED,
  workPValue,
  workStatistic,
} from "./bartlett-test/statistic.js";
import { failureTimes, timesFromSpacings } from "./common/failure-times.js";
import { LONG_STORIES, type Story } from "./common/stories.js";

interface Params extends Sample {
  /** The spacing that `spacing` asks for. By default the last. */
  readonly i?: number | undefined;
}

const indexOf = ({ i, failures }: Params): number => (i ?? failures.length) - 1;
const pValueOf = (x: number, sample: Sample): number => exactly((w) => workPValue(w, x, degreesOf(sample)));

function drawSample(rng: Rng, r: number): Params {
  // Spacings from very even to very uneven, so that every decision occurs.
  const [n, spread] = [rng.int(r + 2, 14), rng.pick([0.3, 0.5, 0.9, 1.4, 2, 2.6, 3])];
  const sizes = range(1, r).map(() => Math.exp(spread * rng.grid(-1, 1, 0.01)));
  const longest = rng.int(150, 900);
  const failures = timesFromSpacings(
    n,
    sizes.map((size) => (longest * size) / Math.max(...sizes)),
  );
  return { n, failures, i: rng.int(2, r) };
}

export default defineGenerator<Params, Story>({
  id: "bartlett-test",
  title: "Bartlett's test of exponential lifetimes",
  topic: "life-testing",
  stories: LONG_STORIES,
  params: z
    .strictObject({ n: z.int().min(2).max(10_000), failures: failureTimes, i: z.int().min(1).optional() })
    .refine(({ n, failures }) => failures.length >= 2 && failures.length <= Math.min(n, 100), {
      error: '"failures" needs from 2 to 100 times, and no more than "n".',
    })
    .refine(({ failures, i = 1 }) => i <= failures.length, {
      error: '"i" cannot be more than the number of failures.',
    }),
  draw(rng, { asks, shared }) {
    const r = shared.pick(asks.includes("p-value") ? [3, 5] : [4, 5]);
    // An answer near 0 would drown in the rounding of the logarithms.
    const isTooSmall = (sample: Sample): boolean =>
      (asks.includes("statistic") && statisticOf(sample) < 0.05) ||
      (asks.includes("p-value") && pValueOf(statisticOf(sample), sample) < 0.04);
    let sample = drawSample(rng, r);
    while (isTooSmall(sample)) sample = drawSample(rng, r);
    return sample;
  },
  context(sample, { item, setting, unit }, asks) {
    const statistic = md`
      With \(\bar D\) for the mean of the \(r\) spacings, Bartlett's statistic is
      \[B = \frac{2\left(r \ln \bar D - \sum_{i=1}^{r} \ln D_i\right)}{1 + (r + 1)/(6r)}.\]`;
    const law = md`If the lifetimes are independent and exponential with one rate, take \(B\) to be chi-square with \(r - 1\) degrees of freedom.`;
    const isTested = asks.some((ask) => ask !== "spacing");
    return md`
      In a reliability study, ${sample.n} new ${item}s are ${setting}, all starting together. None is replaced. By design, the test stops after ${isTested ? tex`r = ${sample.failures.length}` : sample.failures.length} failures. They occur ${listed(aligned(sample.failures))} ${unit}s after the start.

      The normalized spacing \(D_i\) is the total time on test that builds up between failure \(i - 1\) (or the start) and failure \(i\). ${isTested ? statistic : ""}
      ${asks.includes("decision") || asks.includes("p-value") ? law : ""}`;
  },
  asks: {
    spacing: amountAsk({
      difficulty: "core",
      refuse: (sample) => gapsOf(sample)[indexOf(sample)] === 0 && 'That spacing is 0. Give another "i".',
      question: (sample, { unit }) => md`Calculate \(D_${indexOf(sample) + 1}\), in ${unit}s.`,
      // Picking the two times that matter out of the record is the task.
      distractions: ["failures"],
      work(sample, w, { item }) {
        const i = indexOf(sample);
        const [from, to] = [sample.failures[i - 1] ?? 0, at(sample.failures, i)];
        const why = md`Time on test builds up as fast as there are ${item}s running. The one that ends the wait was running throughout it, so`;
        const running =
          i === 0
            ? w.note(md`${why} all count.`, tex`\text{Running}`, sample.n)
            : w.step(
                md`${why} leave out only the ${i === 1 ? "earlier failure" : md`${i} earlier failures`}.`,
                tex`\text{Running} = ${sample.n} - ${i}`,
                sample.n - i,
              );
        return w.step(
          md`Each of them runs for the whole wait, from time ${from} to time ${to}.`,
          tex`D_${i + 1} = ${running} \times ${i === 0 ? to : tex`(${to} - ${from})`}`,
          running * (to - from),
        );
      },
      verify: (sample) => at(exposures(sample), indexOf(sample)),
      mistakes: {
        "one-too-few": {
          value: (sample) => (sample.n - indexOf(sample) - 1) * at(gapsOf(sample), indexOf(sample)),
          why: "Multiplies by the number left after this failure. The one that fails was running during the wait too.",
        },
        "all-running": {
          value: (sample) => sample.n * at(gapsOf(sample), indexOf(sample)),
          why: "Multiplies by the size of the whole batch, although some have already failed.",
        },
        "since-start": {
          value: (sample) => (sample.n - indexOf(sample)) * at(sample.failures, indexOf(sample)),
          why: "Uses the time since the start, and not the time since the failure before.",
        },
      },
      hint: (_, { item }) => md`How many ${item}s are running during that wait?`,
    }),

    statistic: amountAsk({
      difficulty: "advanced",
      refuse: needsStatistic,
      question: () => md`Calculate \(B\).`,
      work: workStatistic,
      verify: likelihoodRatio,
      mistakes: {
        "raw-gaps": { value: (sample) => bartlett(gapsOf(sample)), why: RAW_GAPS },
        uncorrected: {
          value: (sample) => statisticOf(sample) * correction(sample.failures.length),
          why: UNCORRECTED,
        },
        "base-ten": {
          value: (sample) => statisticOf(sample) / Math.LN10,
          why: "Takes logarithms to base 10. The statistic needs natural ones.",
        },
      },
      hint: () => "Tabulate the number running, the wait, their product and its logarithm for each failure.",
    }),

    decision,

    "p-value": amountAsk({
      difficulty: "mastery",
      refuse: (sample) =>
        needsStatistic(sample) ||
        (degreesOf(sample) % 2 === 1 &&
          "By hand, the p-value needs an odd number of failures. Ask for the decision.") ||
        (pValueOf(statisticOf(sample), sample) < 0.001 &&
          "The p-value is too small to find with four decimals. Ask for the decision."),
      question: (sample) =>
        md`A chi-square variable with ${degreesOf(sample)} degrees of freedom exceeds \(x\) with probability \(${tailFormula(degreesOf(sample))}\). Calculate the two-sided p-value of Bartlett's test, as twice the smaller of the two tail probabilities.`,
      answer: probability,
      work: (sample, w, story) => workPValue(w, workStatistic(sample, w, story), degreesOf(sample)),
      verify: pValueByArea,
      mistakes: {
        "one-sided": {
          value: (sample) => 1 - chiSquareCdf(statisticOf(sample), degreesOf(sample)),
          why: "Gives the upper tail alone. The test is two-sided.",
        },
        "raw-gaps": { value: (sample) => pValueOf(bartlett(gapsOf(sample)), sample), why: RAW_GAPS },
        uncorrected: {
          value: (sample) => pValueOf(statisticOf(sample) * correction(sample.failures.length), sample),
          why: UNCORRECTED,
        },
      },
      hint: () => "Find the statistic first. Which of its two tails is the smaller?",
    }),
  },
});
