import { at, given, md, type Offer, range, real, z } from "examsmith/authoring";
import { tabledT } from "../../../src/engine/distributions/tables.js";
import { regress, standardErrors } from "../../../src/engine/models/least-squares.js";
import { combination, plusMultiple } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import {
  allToPlaces,
  data,
  drawCorrelated,
  drawNormals,
  drawSign,
  sampleSize,
  size,
  toPlaces,
} from "../../common/model-data.js";
import { residualDegrees } from "../../common/model-steps.js";
import { columnTable, percentOf } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { freeResiduals, marginByTesting } from "../../common/second-tests.js";
import { tLaw, UNTABLED } from "../../common/significance-ask.js";
import { CONFIDENCES, confidence, multiplier, readMultiplier, upperLimit } from "../../common/t-limits.js";
import { readT } from "../../common/table-steps.js";
import { NORMAL_ERRORS, regressedOn } from "../common/line.js";

const PREDICTORS = range(1, 5);
const outputParams = z.strictObject({
  n: sampleSize,
  estimates: data(6),
  errors: z.array(size).length(6),
  j: z.int().min(1).max(5).default(1),
  confidence,
});
type Output = z.infer<typeof outputParams>;

const degreesOf = ({ n, estimates }: Output): number => n - estimates.length;
const ratioOf = ({ estimates, errors }: Output, j: number): number =>
  Math.abs(at(estimates, j) / at(errors, j));
const criticalOf = (stated: Output): number => tabledT((1 - stated.confidence) / 2, degreesOf(stated));

const limitAt = ({ estimates, errors, j }: Output, t: number): number => at(estimates, j) + t * at(errors, j);

export const output = portfolioScenario(outputParams, {
  draw(rng) {
    const n = rng.int(14, 30);
    const predictors = drawCorrelated(rng, n, PREDICTORS.length, 0.6);
    const slopes = PREDICTORS.map(() => (drawSign(rng) * rng.grid(6, 40, 1)) / Math.sqrt(n));
    const level = rng.int(40, 90);
    const fit = regress(
      predictors,
      plusMultiple(combination(predictors, slopes), 8, drawNormals(rng, n)).map((y) => y + level),
    );
    return {
      n,
      estimates: allToPlaces(fit.coefficients, 3),
      errors: allToPlaces(standardErrors(fit), 3),
      j: rng.pick(PREDICTORS),
      confidence: rng.pick(CONFIDENCES),
    };
  },
  refuse: (stated) => !tLaw(degreesOf(stated), 2).isTabled && UNTABLED,
  context: ({ n, estimates, errors }, story) => [
    given([regressedOn(n, "five predictors", story), NORMAL_ERRORS]),
    columnTable(
      ["Term", "Estimate", "Standard error"],
      [["Intercept", ...story.predictors], estimates, errors],
    ),
  ],
  asks: {
    "coefficient-limit": amountAsk({
      difficulty: "core",
      question: ({ j, confidence }, { predictors }) =>
        md`Calculate the upper limit of the two-sided ${percentOf(confidence)} confidence interval for the coefficient of ${at(predictors, j - 1)}.`,
      answer: real,
      work({ n, estimates, errors, j, confidence }, w) {
        w.say(
          md`The interval is the estimate, plus or minus \(t\) standard errors. The printed standard error already allows for the sample size and for the other predictors.`,
        );
        return upperLimit(
          w,
          at(estimates, j),
          readMultiplier(w, confidence, residualDegrees(w, n, PREDICTORS.length)),
          at(errors, j),
        );
      },
      verify: ({ n, estimates, errors, j, confidence }) =>
        at(estimates, j) + marginByTesting(at(errors, j), confidence, freeResiduals(n, errors.length - 1)),
      mistakes: {
        "one-tail": wrong("Puts all of the missing probability in one tail.", (stated) =>
          limitAt(stated, multiplier(2 * stated.confidence - 1, degreesOf(stated))),
        ),
        "divides-again": wrong(
          md`Divides the standard error by \(\sqrt n\). It already allows for the size of the sample.`,
          (stated) => limitAt(stated, multiplier(stated.confidence, degreesOf(stated)) / Math.sqrt(stated.n)),
        ),
      },
      hint: () => "Each estimated coefficient costs a degree of freedom.",
    }),
    significant: {
      kind: "selection",
      types: ["multiple"],
      ordered: true,
      difficulty: "core",
      refuse: (stated) =>
        PREDICTORS.some((j) => Math.abs(ratioOf(stated, j) / criticalOf(stated) - 1) < 0.02) &&
        "A t statistic is within 2% of the critical value.",
      question: ({ confidence }) =>
        md`Determine which predictors are significant at the ${percentOf(toPlaces(1 - confidence, 2))} level, by two-sided \(t\) tests.`,
      candidates: (stated, { predictors }) =>
        PREDICTORS.map((j) => ({
          value: j,
          text: at(predictors, j - 1),
          mistake: {
            id: "below-critical-value",
            why: md`Its \(|t|\) is ${toPlaces(ratioOf(stated, j), 2)}, below the two-sided critical value of ${criticalOf(stated)}.`,
          },
        })),
      solve: (stated, j: number) => ratioOf(stated, j) > criticalOf(stated),
      verify({ n, estimates, errors, confidence }, j: number) {
        // Whether the confidence interval leaves out 0.
        const margin = marginByTesting(at(errors, j), confidence, freeResiduals(n, errors.length - 1));
        return (at(estimates, j) - margin) * (at(estimates, j) + margin) > 0;
      },
      hint: () => "Divide each estimate by its standard error.",
      solution: () =>
        md`A predictor's \(t\) statistic is its estimate over its standard error. A two-sided test rejects a coefficient of 0 when that exceeds the critical value in size, whatever its sign.`,
      work: ({ n, confidence }, w) =>
        readT(w, (1 - confidence) / 2, residualDegrees(w, n, PREDICTORS.length)),
      reason: (stated, { value: j, isRight }: Offer<number>) =>
        md`\(|t| = ${Math.abs(at(stated.estimates, j))}/${at(stated.errors, j)} \approx ${toPlaces(ratioOf(stated, j), 3)}\), which is ${isRight ? "above" : "below"} ${criticalOf(stated)}.`,
    },
  },
});
