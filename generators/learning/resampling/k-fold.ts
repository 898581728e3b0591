import { at, given, md, range, sum, tex, z } from "examsmith/authoring";
import { leastSquares } from "../../../src/engine/models/least-squares.js";
import { centred, mean, squaredLength } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, drawPoints } from "../../common/model-data.js";
import { deviations } from "../../common/model-steps.js";
import { columnTable, numbered, signed } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { meanSquare, workMeanSquare } from "./mean-square.js";

const foldParams = z.strictObject({ folds: z.array(data(2, 3)).min(2).max(5) });
type Folds = z.infer<typeof foldParams>;
const restOf = ({ folds }: Folds, k: number): number[] => folds.toSpliced(k, 1).flat();
const heldOutErrors = (stated: Folds): number[] =>
  stated.folds.flatMap((fold, k) => fold.map((y) => y - mean(restOf(stated, k))));

export const folds = portfolioScenario(foldParams, {
  draw(rng, { shared }) {
    const count = shared.int(3, 4);
    const { y } = drawPoints(rng, 2 * count);
    return { folds: rng.shuffle(range(0, count - 1).map((k) => y.slice(2 * k, 2 * k + 2))) };
  },
  refuse: ({ folds }) =>
    folds.some((fold) => fold.length !== at(folds, 0).length) && "The folds must be equally large.",
  context: ({ folds }, { y, units }) => [
    given([
      md`A model for ${y} has only an intercept, and is fitted by least squares.`,
      md`The data for ${folds.flat().length} ${units} are split into ${folds.length} folds.`,
    ]),
    columnTable(["Fold", "Responses"], [numbered(folds), folds.map((fold) => fold.join(", "))]),
  ],
  asks: {
    "k-fold": amountAsk({
      difficulty: "advanced",
      question: ({ folds }) =>
        md`Calculate the ${folds.length}-fold cross-validation estimate of the test mean squared error.`,
      work({ folds }, w) {
        const n = folds.flat().length;
        const total = add(
          w,
          "With only an intercept, least squares predicts the mean of its training data. Start from the total of all the responses.",
          tex`T`,
          folds.flat(),
        );
        const why = md`Each fold is held out in turn, and is predicted by the mean of the other folds. So take its own responses out of \(T\).`;
        const predictions = folds.map((fold, k) =>
          w.step(
            k === 0 ? why : "",
            tex`\hat y_${k + 1} = \frac{${total} - (${signed(fold)})}{${n - fold.length}}`,
            (total - sum(fold)) / (n - fold.length),
          ),
        );
        const errors = folds.flatMap((fold, k) => deviations(w, fold, at(predictions, k)));
        return workMeanSquare(
          w,
          "An error is a response minus its own fold's prediction. The folds are equally large, so the average of their MSEs is the mean of all these squared errors.",
          errors,
        );
      },
      verify({ folds }) {
        // An indicator for each observation that is held out takes it out of the fit, and estimates its error.
        const y = folds.flat();
        const labels = folds.flatMap((fold, k) => fold.map(() => k));
        const foldError = (k: number): number => {
          const held = labels.flatMap((label, i) => (label === k ? [y.map((_, j) => Number(i === j))] : []));
          return meanSquare(leastSquares([...held, y.map(() => 1)], y).coefficients.slice(0, -1));
        };
        return mean(folds.map((_, k) => foldError(k)));
      },
      mistakes: {
        training: wrong(
          "Predicts with the mean of all of the data, the held-out fold included.",
          ({ folds }) => meanSquare(centred(folds.flat())),
        ),
        "own-fold": wrong("Predicts each fold by its own mean.", ({ folds }) =>
          meanSquare(folds.flatMap(centred)),
        ),
        "fold-sums": wrong(
          "Averages the folds' sums of squared errors, and not their means.",
          (stated) => squaredLength(heldOutErrors(stated)) / stated.folds.length,
        ),
      },
      hint: () => "Predict each fold by the mean of all of the other folds.",
    }),
  },
});
