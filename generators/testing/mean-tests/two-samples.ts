// Independent samples with equal variances.

import { given, md, real, tex, type Working, z } from "examsmith/authoring";
import { type LinearFit, regress } from "../../../src/engine/models/least-squares.js";
import { mean, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { scenario } from "../../common/scenarios.js";
import { largestAccepted, tRatio } from "../../common/second-tests.js";
import { divide } from "../../common/steps.js";
import { CONFIDENCES, confidence, multiplier, readMultiplier, upperLimit } from "../../common/t-limits.js";
import {
  drawSample,
  MEASURES,
  type Measure,
  refuseConstant,
  sampleFacts,
  workSquares,
} from "../common/samples.js";

const twoParams = z.strictObject({ x: data(3, 12), y: data(3, 12), confidence });
type Two = z.infer<typeof twoParams>;

const degreesOf = ({ x, y }: Two): number => x.length + y.length - 2;
const pooled = (stated: Two): number => (sumOfSquares(stated.x) + sumOfSquares(stated.y)) / degreesOf(stated);
const gapOf = ({ x, y }: Two): number => mean(x) - mean(y);
const pooledError = (stated: Two): number =>
  Math.sqrt(pooled(stated) * (1 / stated.x.length + 1 / stated.y.length));
const asOneSample = (stated: Two): number => Math.sqrt(pooled(stated) / (stated.x.length + stated.y.length));
const ONE_SAMPLE =
  "Divides the pooled variance by the total sample size. The variances of the two means add.";
/** The difference of the means is the coefficient of an indicator for the first sample. */
const byIndicator = ({ x, y }: Two): LinearFit =>
  regress([[...x.map(() => 1), ...y.map(() => 0)]], [...x, ...y]);

function workDifference({ x, y }: Two, w: Working): { gap: number; error: number; degrees: number } {
  const first = workSquares(
    w,
    "Find each sample's mean, and its sum of squared deviations from its own mean.",
    x,
    1,
  );
  const second = workSquares(w, "", y, 2);
  const gap = subtract(w, "", tex`\bar x_1 - \bar x_2`, first.centre, second.centre);
  const degrees = w.step(
    "The variances are equal, so pool the two sums for one estimate. Each mean costs a degree of freedom.",
    tex`\text{df} = ${x.length} + ${y.length} - 2`,
    x.length + y.length - 2,
  );
  const variance = w.step(
    "",
    tex`s_p^2 = \frac{${first.total} + ${second.total}}{${degrees}}`,
    (first.total + second.total) / degrees,
  );
  const error = w.step(
    "The two means are independent, so their variances add, even in a difference.",
    tex`\text{SE} = \sqrt{\frac{s_p^2}{n_1} + \frac{s_p^2}{n_2}} = \sqrt{\frac{${variance}}{${x.length}} + \frac{${variance}}{${y.length}}}`,
    Math.sqrt(variance / x.length + variance / y.length),
  );
  return { gap, error, degrees };
}

export const two = scenario<Two, Measure>({
  stories: MEASURES,
  params: twoParams,
  draw(rng, { shared }) {
    const [centre, sd] = [rng.int(30, 70), rng.int(3, 7)];
    const [x, y] = [
      drawSample(rng, shared.int(5, 6), centre + rng.int(3, 10), sd),
      drawSample(rng, 4, centre, sd),
    ];
    return { x, y, confidence: rng.pick(CONFIDENCES) };
  },
  context: ({ x, y }, story) =>
    given([
      md`${story.values} are normal, with mean \(\mu_1\) for ${story.groups[0]} and \(\mu_2\) for ${story.groups[1]}.`,
      "The two variances are equal but unknown.",
      ...sampleFacts(x, y, story),
    ]),
  asks: {
    "two-sample": amountAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        refuseConstant(stated.x, stated.y) ||
        (Math.abs(gapOf(stated)) < 0.5 && "The two means are too close."),
      question: () =>
        md`Calculate the absolute value of the \(t\) statistic for a test of \(H_0: \mu_1 = \mu_2\).`,
      work(stated, w) {
        const { gap, error } = workDifference(stated, w);
        return divide(
          w,
          md`\(H_0\) puts the difference at 0, so measure its size in standard errors.`,
          tex`|t|`,
          Math.abs(gap),
          error,
        );
      },
      verify: (stated) => Math.abs(tRatio(byIndicator(stated), 1)),
      mistakes: {
        "one-sample": wrong(ONE_SAMPLE, (stated) => Math.abs(gapOf(stated)) / asOneSample(stated)),
        "no-root": wrong(
          "Divides by the pooled standard deviation in place of the standard error.",
          (stated) => Math.abs(gapOf(stated)) / Math.sqrt(pooled(stated)),
        ),
        "divisor-n": wrong(
          "Divides the pooled sum of squares by the total sample size, with nothing off for the two means.",
          (stated, answer) => answer * Math.sqrt(1 + 2 / degreesOf(stated)),
        ),
      },
      hint: () => "Pool the two sums of squares for one estimate of the variance.",
    }),
    "difference-limit": amountAsk({
      difficulty: "advanced",
      answer: real,
      refuse: (stated) => refuseConstant(stated.x, stated.y),
      question: ({ confidence: level }) =>
        md`Calculate the upper limit of the two-sided ${100 * level}% confidence interval for \(\mu_1 - \mu_2\).`,
      work(stated, w) {
        const { gap, error, degrees } = workDifference(stated, w);
        return upperLimit(w, gap, readMultiplier(w, stated.confidence, degrees), error);
      },
      verify: (stated) => largestAccepted(byIndicator(stated), 1, stated.confidence),
      mistakes: {
        "one-sample": wrong(
          ONE_SAMPLE,
          (stated) => gapOf(stated) + multiplier(stated.confidence, degreesOf(stated)) * asOneSample(stated),
        ),
        "one-tail": wrong(
          "Puts the whole error probability in one tail.",
          (stated) =>
            gapOf(stated) + multiplier(2 * stated.confidence - 1, degreesOf(stated)) * pooledError(stated),
        ),
      },
      hint: () => "Each sample loses one degree of freedom to its own mean.",
    }),
  },
});
