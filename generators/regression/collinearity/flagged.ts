import { at, given, md, type Offer, range, table, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { scaled, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { allToPlaces, drawCorrelated, size, toDigits, toPlaces } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { pairExplaining, varianceRatio } from "./inflation.js";

const PREDICTORS = range(0, 4);
const auxiliaryParams = z.strictObject({
  totals: z.array(size).length(5),
  residuals: z.array(size).length(5),
  threshold: z.number().min(1.5).max(20),
});
type Auxiliary = z.infer<typeof auxiliaryParams>;
const factorOf = ({ totals, residuals }: Auxiliary, j: number): number => at(totals, j) / at(residuals, j);

const explainedOf = ({ totals, residuals }: Auxiliary, j: number): number =>
  toDigits(at(totals, j) - at(residuals, j), 12);

export const auxiliary = portfolioScenario(auxiliaryParams, {
  draw(rng) {
    const columns = drawCorrelated(rng, 24, 5, 3.4).map((column) => scaled(column, rng.grid(1.5, 5, 0.1)));
    const residuals = columns.map((column, j) => regress(columns.toSpliced(j, 1), column).rss);
    return {
      totals: allToPlaces(columns.map(sumOfSquares), 0),
      residuals: allToPlaces(residuals, 0),
      threshold: rng.pick([4, 5]),
    };
  },
  refuse: (stated) =>
    PREDICTORS.some(
      (j) => factorOf(stated, j) <= 1 || Math.abs(factorOf(stated, j) / stated.threshold - 1) < 0.02,
    ) && "A factor is not above 1, or is within 2% of the threshold.",
  context: (stated, { y, predictors }) => [
    given([
      md`A linear model for ${y} has five predictors.`,
      "Each predictor is regressed on the other four and an intercept, with these sums of squares.",
    ]),
    table(
      ["Predictor", "Regression", "Residual"],
      PREDICTORS.map((j) => [at(predictors, j), explainedOf(stated, j), at(stated.residuals, j)]),
    ),
  ],
  asks: {
    flagged: {
      kind: "selection",
      types: ["multiple"],
      ordered: true,
      difficulty: "core",
      question: ({ threshold }) =>
        md`Determine which predictors have a variance inflation factor above ${threshold}.`,
      candidates: (stated, { predictors }) =>
        PREDICTORS.map((j) => ({
          value: j,
          text: at(predictors, j),
          mistake: {
            id: "below-threshold",
            why: md`Its factor is the total sum of squares over the residual one, which is only ${toPlaces(factorOf(stated, j), 2)}.`,
          },
        })),
      solve: (stated, j: number) => factorOf(stated, j) > stated.threshold,
      verify: ({ totals, residuals, threshold }, j: number) =>
        varianceRatio(pairExplaining(1 - at(residuals, j) / at(totals, j))) > threshold,
      hint: () => md`Each factor is \(1 / (1 - R^2)\), for that predictor's own regression.`,
      solution: () =>
        md`A predictor's variance inflation factor is \(1/(1 - R^2)\), where \(R^2\) comes from its regression on the other predictors. Since \(1 - R^2\) is the residual sum of squares over the total, the factor is the total over the residual. The total is the sum of the two columns.`,
      reason(stated, { value: j, isRight }: Offer<number>) {
        const left = at(stated.residuals, j);
        return md`Its factor is \((${explainedOf(stated, j)} + ${left})/${left} \approx ${toPlaces(factorOf(stated, j), 3)}\), which is ${isRight ? "above" : "below"} ${stated.threshold}.`;
      },
    },
  },
});
