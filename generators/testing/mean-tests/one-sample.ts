import { given, md, real, tex, z } from "examsmith/authoring";
import { type LinearFit, regress } from "../../../src/engine/models/least-squares.js";
import { mean, sumOfSquares, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, datum } from "../../common/model-data.js";
import { scenario } from "../../common/scenarios.js";
import { largestAccepted, tAbove, tRatio } from "../../common/second-tests.js";
import { drawStatistic, significanceAsk, tLaw, wrongLaw } from "../../common/significance-ask.js";
import { CONFIDENCES, confidence, multiplier, readMultiplier, upperLimit } from "../../common/t-limits.js";
import { drawSample, inRow, MEASURES, type Measure, refuseConstant, varianceOf } from "../common/samples.js";
import { errorOf, workMean, workT } from "./standard-error.js";

/** With the divisor n in the variance. */
const naiveError = (x: Vector): number => Math.sqrt(sumOfSquares(x)) / x.length;
const DIVISOR = "Divides the sum of squares by the sample size, where the sample variance takes one less.";

const oneParams = z.strictObject({
  x: data(3, 12),
  mean: datum,
  sides: z.literal([1, 2]).default(2),
  confidence,
});
type One = z.infer<typeof oneParams>;

const tOf = ({ x, mean: claimed }: One, error = errorOf(x)): number => (mean(x) - claimed) / error;
/** The mean, less the null value, is the intercept of a regression on nothing else. */
const shiftedFit = ({ x, mean: claimed }: One): LinearFit =>
  regress(
    [],
    x.map((value) => value - claimed),
  );

export const one = scenario<One, Measure>({
  stories: MEASURES,
  params: oneParams,
  draw(rng, { shared }) {
    const [x, sides] = [
      drawSample(rng, shared.int(5, 7), rng.int(35, 80), rng.int(4, 8)),
      shared.pick([1, 2]),
    ];
    const claimed = mean(x) - drawStatistic(rng, tLaw(x.length - 1, sides)) * errorOf(x);
    return { x, mean: Math.round(claimed), sides, confidence: rng.pick(CONFIDENCES) };
  },
  context: ({ x }, { values }) =>
    given([
      md`${values} are normal with unknown mean \(\mu\) and unknown variance.`,
      md`A random sample gives ${inRow(x)}.`,
    ]),
  asks: {
    "one-sample": amountAsk({
      difficulty: "core",
      answer: real,
      refuse: (stated) =>
        refuseConstant(stated.x) || (Math.abs(tOf(stated)) < 0.1 && "The statistic is too near 0."),
      question: (stated) => md`Calculate the \(t\) statistic for a test of \(H_0: \mu = ${stated.mean}\).`,
      work({ x, mean: claimed }, w) {
        const { centre, error } = workMean(w, x);
        return workT(w, centre, claimed, error);
      },
      verify: (stated) => tRatio(shiftedFit(stated), 0),
      mistakes: {
        divisor: wrong(DIVISOR, (stated) => tOf(stated, naiveError(stated.x))),
        "no-root": wrong(
          "Divides by the sample's standard deviation in place of the standard error.",
          (stated) => tOf(stated, Math.sqrt(varianceOf(stated.x))),
        ),
      },
      hint: () => "Measure the distance from the null value in estimated standard errors.",
    }),
    decision: significanceAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        refuseConstant(stated.x) || (tOf(stated) <= 0 && 'This ask needs a sample mean above "mean".'),
      idea: md`The variance is estimated from a small normal sample, so the standardized mean follows the \(t\) distribution, and not the normal.`,
      question: ({ mean: claimed, sides }) =>
        md`Determine the result of the \(t\) test of \(H_0: \mu = ${claimed}\) against \(H_1: \mu ${sides === 2 ? tex`\ne` : tex`>`} ${claimed}\).`,
      work({ x, mean: claimed, sides }, w) {
        const { centre, error, degrees } = workMean(w, x);
        return { statistic: workT(w, centre, claimed, error), law: tLaw(degrees, sides) };
      },
      pValue(stated) {
        const fit = shiftedFit(stated);
        return stated.sides * tAbove(fit, tRatio(fit, 0));
      },
      mistakes: {
        sides: wrongLaw("Reads the table for the wrong number of tails.", ({ x, sides }) =>
          tLaw(x.length - 1, 3 - sides),
        ),
        divisor: wrong(DIVISOR, (stated) => tOf(stated, naiveError(stated.x))),
      },
      hint: () => "Check whether the alternative has one side or two before you read the table.",
    }),
    "upper-limit": amountAsk({
      difficulty: "core",
      answer: real,
      refuse: ({ x }) => refuseConstant(x),
      question: ({ confidence: level }) =>
        md`Calculate the upper limit of the two-sided ${100 * level}% confidence interval for \(\mu\).`,
      work({ x, confidence: level }, w) {
        const { centre, error, degrees } = workMean(w, x);
        return upperLimit(w, centre, readMultiplier(w, level, degrees), error);
      },
      verify: ({ x, confidence: level }) => largestAccepted(regress([], x), 0, level),
      mistakes: {
        "normal-table": wrong(
          "Uses the normal table, although the variance is estimated from a small sample.",
          ({ x, confidence: level }) => mean(x) + multiplier(level, 1e7) * errorOf(x),
        ),
        "no-root": wrong(
          "Multiplies by the sample's standard deviation in place of the standard error.",
          ({ x, confidence: level }) => mean(x) + multiplier(level, x.length - 1) * Math.sqrt(varianceOf(x)),
        ),
      },
      hint: () => md`The variance is estimated, so use the \(t\) table.`,
    }),
  },
});
