import {
  chiSquareCdf,
  chiSquareQuantile,
  given,
  md,
  positiveRoot,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { type LinearFit, regress } from "../../../src/engine/models/least-squares.js";
import { sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, size } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { percentOf } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { chiSquareLaw, drawStatistic, significanceAsk, wrongLaw } from "../../common/significance-ask.js";
import { divide } from "../../common/steps.js";
import { readChiSquare } from "../../common/table-steps.js";
import {
  drawSample,
  inRow,
  MEASURES,
  type Measure,
  refuseConstant,
  varianceOf,
  workSquares,
} from "../common/samples.js";
import { confidence, tailOf } from "./tails.js";

const oneParams = z.strictObject({ x: data(4, 12), variance: size, confidence });
type One = z.infer<typeof oneParams>;

const SLIPS = {
  "sample-size": wrong<One>(
    "Multiplies the sample variance by the sample size, and not by one less.",
    ({ x, variance }) => (x.length * varianceOf(x)) / variance,
  ),
  "ratio-only": wrong<One>(
    "Divides the sample variance by the null variance, and leaves out the degrees of freedom.",
    ({ x, variance }) => varianceOf(x) / variance,
  ),
};

const SQUARES = md`For a normal sample, \((n - 1)s^2/\sigma^2\) is chi-square. Its numerator is just the sum of the squared deviations from the sample mean, so \(s^2\) itself is not needed.`;

function workStatistic({ x, variance }: One, w: Working): number {
  const { total } = workSquares(w, SQUARES, x);
  return divide(
    w,
    md`Divide by the variance that \(H_0\) claims. If the claim is right, the result should be near \(n - 1\), the mean of that chi-square distribution.`,
    tex`\chi^2 = \frac{\text{SS}}{\sigma_0^2}`,
    total,
    variance,
  );
}

const workDegrees = ({ x }: One, w: Working): number =>
  subtract(w, "Estimating the mean costs one degree of freedom.", tex`\text{df}`, x.length, 1);

/** The chance of a smaller sum of squares, if this is the variance. */
const chanceBelow = ({ rss, residualDegrees }: LinearFit, variance: number): number =>
  chiSquareCdf(rss / variance, residualDegrees);

export const one = scenario<One, Measure>({
  stories: MEASURES,
  params: oneParams,
  draw(rng, { shared }) {
    const x = drawSample(rng, shared.int(6, 7), rng.int(35, 80), rng.int(5, 9));
    const variance = Math.max(
      2,
      Math.round(sumOfSquares(x) / drawStatistic(rng, chiSquareLaw(x.length - 1))),
    );
    return { x, variance, confidence: rng.pick([0.9, 0.95]) };
  },
  context: ({ x }, { values }) =>
    given([
      md`${values} are normal with unknown mean and unknown variance \(\sigma^2\).`,
      md`A random sample gives ${inRow(x)}.`,
    ]),
  asks: {
    "chi-square": amountAsk({
      difficulty: "core",
      refuse: ({ x }) => refuseConstant(x),
      question: ({ variance }) =>
        md`Calculate the chi-square statistic for a test of \(H_0: \sigma^2 = ${variance}\).`,
      work: workStatistic,
      verify: ({ x, variance }) => regress([], x).rss / variance,
      mistakes: SLIPS,
      hint: () => "Compare the sum of squared deviations with the null variance.",
    }),
    decision: significanceAsk({
      difficulty: "advanced",
      refuse: ({ x }) => refuseConstant(x),
      idea: md`A sample that is more spread out than \(H_0\) allows is evidence for \(H_1\), so the test uses the upper tail alone.`,
      question: ({ variance }) =>
        md`Determine the result of the chi-square test of \(H_0: \sigma^2 = ${variance}\) against \(H_1: \sigma^2 > ${variance}\).`,
      work: (stated, w) => ({
        statistic: workStatistic(stated, w),
        law: chiSquareLaw(workDegrees(stated, w)),
      }),
      pValue: ({ x, variance }) => 1 - chanceBelow(regress([], x), variance),
      mistakes: {
        ...SLIPS,
        degrees: wrongLaw("Forgets that estimating the mean costs a degree of freedom.", ({ x }) =>
          chiSquareLaw(x.length),
        ),
      },
      hint: () => "A large sum of squares is evidence for the alternative.",
    }),
    "upper-limit": amountAsk({
      difficulty: "advanced",
      refuse: ({ x }) => refuseConstant(x),
      question: (stated) =>
        md`Calculate the upper limit of the equal-tailed ${percentOf(stated.confidence)} confidence interval for \(\sigma^2\).`,
      work(stated, w) {
        const { total } = workSquares(w, SQUARES, stated.x);
        const why = md`A large \(\sigma^2\) makes that ratio small, so the upper limit comes from the lower percentile: the point with ${tailOf(stated)} below it and ${1 - tailOf(stated)} above.`;
        const point = readChiSquare(w, 1 - tailOf(stated), workDegrees(stated, w), why);
        return divide(
          w,
          md`Set the ratio equal to that point, and solve for \(\sigma^2\).`,
          tex`\text{limit} = \frac{\text{SS}}{\chi^2}`,
          total,
          point,
        );
      },
      verify({ x, confidence: level }) {
        const fit = regress([], x);
        return positiveRoot((variance) => level - (1 - 2 * chanceBelow(fit, variance)));
      },
      mistakes: {
        "other-tail": wrong(
          "Divides by the upper percentile, which gives the lower limit.",
          (stated) => sumOfSquares(stated.x) / chiSquareQuantile(1 - tailOf(stated), stated.x.length - 1),
        ),
        "one-tail": wrong(
          "Puts the whole error probability in one tail.",
          (stated) => sumOfSquares(stated.x) / chiSquareQuantile(2 * tailOf(stated), stated.x.length - 1),
        ),
      },
      hint: () =>
        "The variance is in the denominator of the statistic, so a small percentile gives a large limit.",
    }),
  },
});
