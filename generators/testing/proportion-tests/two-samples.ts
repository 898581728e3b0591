import {
  chiSquareCdf,
  given,
  md,
  normalCdf,
  normalQuantile,
  range,
  real,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, probabilityAsk, wrong } from "../../common/asks.js";
import { percentOf } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { divide } from "../../common/steps.js";
import { CONFIDENCES, confidence } from "../../common/t-limits.js";
import { readZ } from "../../common/table-steps.js";
import { cutByArea } from "../common/normal-tails.js";
import { homogeneityStatistic } from "../common/score-statistic.js";
import { twoTails } from "../common/tail-steps.js";
import { APPROXIMATION, count, refuseCounts, SURVEYS, type Survey } from "./surveys.js";

const twoParams = z.strictObject({ n1: count, x1: count, n2: count, x2: count, confidence });
type Two = z.infer<typeof twoParams>;

const gapOf = ({ n1, x1, n2, x2 }: Two): number => x1 / n1 - x2 / n2;
const pooled = ({ n1, x1, n2, x2 }: Two): number => (x1 + x2) / (n1 + n2);
const pooledError = (stated: Two): number =>
  Math.sqrt(pooled(stated) * (1 - pooled(stated)) * (1 / stated.n1 + 1 / stated.n2));
const errorsOf = ({ n1, x1, n2, x2 }: Two): [number, number] => [
  Math.sqrt((x1 * (n1 - x1)) / n1 ** 3),
  Math.sqrt((x2 * (n2 - x2)) / n2 ** 3),
];
const ownError = (stated: Two): number => Math.hypot(...errorsOf(stated));
const pooledZ = (stated: Two): number => gapOf(stated) / pooledError(stated);
const pearson = ({ n1, x1, n2, x2 }: Two): number =>
  homogeneityStatistic([
    [x1, n1 - x1],
    [x2, n2 - x2],
  ]);
const asOneSample = (stated: Two): number =>
  gapOf(stated) / Math.sqrt((pooled(stated) * (1 - pooled(stated))) / (stated.n1 + stated.n2));
const ONE_SAMPLE = "Divides by the total sample size. The variances of the two proportions add.";
const cutFor = (level: number): number => normalQuantile((1 + level) / 2);
const refuseTwo = (stated: Two): string | false =>
  refuseCounts([stated.x1, stated.n1], [stated.x2, stated.n2]) ||
  (gapOf(stated) <= 0 && "Give the sample with the larger proportion first.");

const refuseReading = (stated: Two): string | false =>
  pooledZ(stated) > 2.3 && "The p-value is too small to be read fairly from the normal table.";

function workProportions({ n1, x1, n2, x2 }: Two, w: Working): [number, number] {
  return [
    divide(w, "Each sample estimates its own group's proportion.", tex`\hat p_1`, x1, n1),
    divide(w, "", tex`\hat p_2`, x2, n2),
  ];
}

function workPooled(stated: Two, w: Working): number {
  const { n1, x1, n2, x2 } = stated;
  const [first, second] = workProportions(stated, w);
  const p = w.step(
    md`Under \(H_0\) the groups share one proportion, which is best estimated from both samples together.`,
    tex`\hat p = \frac{${x1} + ${x2}}{${n1} + ${n2}}`,
    (x1 + x2) / (n1 + n2),
  );
  const error = w.step(
    md`Each sample proportion has the variance \(p(1 - p)/n\) for its own \(n\). The samples are independent, so these add.`,
    tex`\text{SE} = \sqrt{${p} \times ${1 - p} \Big(\frac{1}{${n1}} + \frac{1}{${n2}}\Big)}`,
    Math.sqrt(p * (1 - p) * (1 / n1 + 1 / n2)),
  );
  return w.step(
    "The statistic is the difference, in standard errors.",
    tex`z = \frac{${first} - ${second}}{${error}}`,
    (first - second) / error,
  );
}

export const two = scenario<Two, Survey>({
  stories: SURVEYS,
  params: twoParams,
  draw(rng) {
    const [n1, n2, base] = [rng.grid(100, 300, 10), rng.grid(100, 300, 10), rng.grid(0.3, 0.7, 0.01)];
    return {
      n1,
      x1: Math.round(n1 * (base + rng.grid(0.03, 0.14, 0.01))),
      n2,
      x2: Math.round(n2 * base),
      confidence: rng.pick(CONFIDENCES),
    };
  },
  context: ({ n1, x1, n2, x2 }, { units, did, groups: [first, second] }) =>
    given([
      md`In a random sample of ${n1} ${units} ${first}, ${x1} ${did}.`,
      md`In an independent random sample of ${n2} ${units} ${second}, ${x2} ${did}.`,
      md`The true proportions are \(p_1\) and \(p_2\), in that order.`,
      APPROXIMATION,
    ]),
  asks: {
    "two-sample": amountAsk({
      difficulty: "advanced",
      refuse: refuseTwo,
      question: () =>
        md`Calculate the absolute value of the \(z\) statistic for a test of \(H_0: p_1 = p_2\), using the pooled proportion.`,
      work: workPooled,
      verify: (stated) => Math.sqrt(pearson(stated)),
      mistakes: {
        "one-sample": wrong(ONE_SAMPLE, asOneSample),
        "adds-errors": wrong(
          "Adds the two standard errors. It is their squares that add.",
          (stated) => gapOf(stated) / (errorsOf(stated)[0] + errorsOf(stated)[1]),
        ),
      },
      hint: () => "If the proportions are equal, both samples estimate the same one.",
    }),
    "p-value": probabilityAsk({
      difficulty: "advanced",
      refuse: (stated) => refuseTwo(stated) || refuseReading(stated),
      question: () =>
        md`Calculate the p-value for a test of \(H_0: p_1 = p_2\) against \(H_1: p_1 \ne p_2\), using the pooled proportion.`,
      work: (stated, w) => twoTails(w, workPooled(stated, w)),
      verify: (stated) => 1 - chiSquareCdf(pearson(stated), 1),
      mistakes: {
        "one-tail": wrong("Counts one tail, but the alternative is two-sided.", (stated) =>
          normalCdf(-pooledZ(stated)),
        ),
        "one-sample": wrong(ONE_SAMPLE, (stated) => 2 * normalCdf(-asOneSample(stated))),
      },
      hint: () => "Standardize the difference with the pooled proportion, and count both tails.",
    }),
    "lower-limit": amountAsk({
      difficulty: "advanced",
      answer: real,
      refuse: refuseTwo,
      question: (stated) =>
        md`Calculate the lower limit of the two-sided ${percentOf(stated.confidence)} confidence interval for \(p_1 - p_2\), without pooling the proportions.`,
      work(stated, w) {
        const { n1, n2, confidence: level } = stated;
        const [first, second] = workProportions(stated, w);
        const error = w.step(
          md`An interval does not assume that the proportions are equal, so each keeps its own variance, \(\hat p(1 - \hat p)/n\). The samples are independent, so these add.`,
          tex`\text{SE} = \sqrt{\frac{${first} \times ${1 - first}}{${n1}} + \frac{${second} \times ${1 - second}}{${n2}}}`,
          Math.sqrt((first * (1 - first)) / n1 + (second * (1 - second)) / n2),
        );
        const cut = readZ(
          w,
          (1 - level) / 2,
          md`A two-sided ${percentOf(level)} interval leaves ${(1 - level) / 2} in each tail of the normal distribution.`,
        );
        return w.step(
          "The lower limit lies that many standard errors below the observed difference.",
          tex`\text{limit} = ${first} - ${second} - ${cut} \times ${error}`,
          first - second - cut * error,
        );
      },
      verify({ n1, x1, n2, x2, confidence: level }) {
        const varianceOfMean = (x: number, n: number): number =>
          sumOfSquares(range(1, n).map((i) => Number(i <= x))) / n ** 2;
        return (
          (x1 * n2 - x2 * n1) / (n1 * n2) -
          cutByArea((1 - level) / 2) * Math.sqrt(varianceOfMean(x1, n1) + varianceOfMean(x2, n2))
        );
      },
      mistakes: {
        "one-tail": wrong(
          "Puts the whole error probability in one tail.",
          (stated) => gapOf(stated) - normalQuantile(stated.confidence) * ownError(stated),
        ),
        "adds-errors": wrong(
          "Adds the two standard errors. It is their squares that add.",
          (stated) => gapOf(stated) - cutFor(stated.confidence) * (errorsOf(stated)[0] + errorsOf(stated)[1]),
        ),
      },
      hint: () => "The variance of a difference of independent proportions is the sum of their variances.",
    }),
  },
});
