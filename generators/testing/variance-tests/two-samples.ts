import { given, md, positiveRoot, tex, type Working, z } from "examsmith/authoring";
import { fCdf, fQuantile } from "../../../src/engine/distributions/distributions.js";
import { regress } from "../../../src/engine/models/least-squares.js";
import type { Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawUntil } from "../../common/draws.js";
import { data } from "../../common/model-data.js";
import { percentOf } from "../../common/model-working.js";
import { remembered } from "../../common/once.js";
import { scenario } from "../../common/scenarios.js";
import { drawStatistic, fLaw, significanceAsk, wrongLaw } from "../../common/significance-ask.js";
import { divide, multiply } from "../../common/steps.js";
import { readF } from "../../common/table-steps.js";
import {
  drawSample,
  MEASURES,
  type Measure,
  refuseConstant,
  sampleFacts,
  varianceOf,
  workSquares,
} from "../common/samples.js";
import { confidence, tailOf } from "./tails.js";

const fPercentile = remembered(fQuantile);

const twoParams = z.strictObject({ x: data(3, 11), y: data(3, 11), confidence });
type Two = z.infer<typeof twoParams>;

const ratio = ({ x, y }: Two): number => varianceOf(x) / varianceOf(y);
const degrees = (sample: Vector): number => sample.length - 1;
function workRatio({ x, y }: Two, w: Working): number {
  const [first = 0, second = 0] = [x, y].map((sample, i) => {
    const why =
      i === 0
        ? md`Find the first sample's variance: its squared deviations from its mean, over \(n - 1\).`
        : "Do the same for the second, with its own mean and its own divisor.";
    return divide(w, "", tex`s_${i + 1}^2`, workSquares(w, why, sample, i + 1).total, degrees(sample));
  });
  return divide(
    w,
    "Variances are compared by their ratio, which is free of the unit of measurement.",
    tex`\frac{s_1^2}{s_2^2}`,
    first,
    second,
  );
}

/** The chance of a smaller ratio of sample variances, as a function of the true ratio. */
function chanceBelow({ x, y }: Two): (truth: number) => number {
  const [first, second] = [regress([], x), regress([], y)];
  return (truth) =>
    fCdf(first.errorVariance / second.errorVariance / truth, first.residualDegrees, second.residualDegrees);
}

export const two = scenario<Two, Measure>({
  stories: MEASURES,
  params: twoParams,
  draw(rng, { shared }) {
    const [n, m] = shared.pick([
      [4, 6],
      [6, 4],
      [4, 7],
    ]);
    const sd = rng.int(2, 4);
    const wider = sd * Math.sqrt(drawStatistic(rng, fLaw(n - 1, m - 1)));
    // A ratio near or below 1 would give the verdict with no table.
    return drawUntil(
      () => ({
        x: drawSample(rng, n, rng.int(55, 80), wider),
        y: drawSample(rng, m, rng.int(40, 70), sd),
        confidence: rng.pick([0.9, 0.95]),
      }),
      (drawn) => ratio(drawn) > 1.5,
    );
  },
  context: ({ x, y }, story) =>
    given([
      md`${story.values} are normal with unknown means. The variance is \(\sigma_1^2\) for ${story.groups[0]} and \(\sigma_2^2\) for ${story.groups[1]}.`,
      ...sampleFacts(x, y, story),
    ]),
  asks: {
    "f-decision": significanceAsk({
      difficulty: "advanced",
      refuse: ({ x, y }) => refuseConstant(x, y),
      idea: md`Put on top the variance that \(H_1\) says is larger, so that the test uses the upper tail. The numerator's degrees of freedom come first in the table.`,
      question: () =>
        md`Determine the result of the \(F\) test of \(H_0: \sigma_1^2 = \sigma_2^2\) against \(H_1: \sigma_1^2 > \sigma_2^2\).`,
      work: (stated, w) => ({
        statistic: workRatio(stated, w),
        law: fLaw(degrees(stated.x), degrees(stated.y)),
      }),
      pValue: (stated) => 1 - chanceBelow(stated)(1),
      mistakes: {
        swapped: wrongLaw("Swaps the numerator's and the denominator's degrees of freedom.", ({ x, y }) =>
          fLaw(degrees(y), degrees(x)),
        ),
        deviations: wrong("Uses the ratio of the standard deviations.", (_, statistic) =>
          Math.sqrt(statistic),
        ),
      },
      hint: () => "The statistic is the ratio of the two sample variances.",
    }),
    "ratio-limit": amountAsk({
      difficulty: "mastery",
      refuse: (stated) =>
        refuseConstant(stated.x, stated.y) ||
        (Math.abs(Math.log(ratio(stated))) > 2.5 && "The two variances are too far apart."),
      question: (stated) =>
        md`Calculate the upper limit of the equal-tailed ${percentOf(stated.confidence)} confidence interval for \(\sigma_1^2/\sigma_2^2\).`,
      work(stated, w) {
        const observed = workRatio(stated, w);
        const [above, below] = [degrees(stated.y), degrees(stated.x)];
        const why = md`The true ratio over the observed one is \((s_2^2/\sigma_2^2)/(s_1^2/\sigma_1^2)\). The second sample is on top, so this is \(F\) with ${above} and ${below} degrees of freedom, in that order. Read the point with ${tailOf(stated)} above it.`;
        const point = readF(w, tailOf(stated), above, below, why);
        return multiply(
          w,
          "At the upper limit, the true ratio is that many times the observed one.",
          tex`\text{limit}`,
          [observed, point],
        );
      },
      verify(stated) {
        const below = chanceBelow(stated);
        return positiveRoot((truth) => stated.confidence - (1 - 2 * below(truth)));
      },
      mistakes: {
        "not-swapped": wrong(
          "Does not swap the degrees of freedom when it turns the lower percentile into an upper one.",
          (stated) => ratio(stated) * fPercentile(1 - tailOf(stated), degrees(stated.x), degrees(stated.y)),
        ),
        "one-tail": wrong(
          "Puts the whole error probability in one tail.",
          (stated) => ratio(stated) * fPercentile(stated.confidence, degrees(stated.y), degrees(stated.x)),
        ),
      },
      hint: () =>
        md`The table has only upper percentiles. The reciprocal of an \(F\) variable is \(F\) with its degrees of freedom swapped.`,
    }),
  },
});
