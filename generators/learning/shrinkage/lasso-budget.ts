import { at, type Content, given, md, plus, positiveRoot, sum, tex, z } from "examsmith/authoring";
import { contrast } from "../../../src/engine/models/matching-data.js";
import { lasso, softThreshold } from "../../../src/engine/models/shrinkage.js";
import { ascending, combination } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, drawDistinct, drawSign, size, toPlaces } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { columnTable, inTurn, numbered } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";

const budgetParams = z.strictObject({ estimates: data(2, 6), budget: size });
type Budget = z.infer<typeof budgetParams>;

const sizesOf = ({ estimates }: Budget): number[] => ascending(estimates.map(Math.abs)).toReversed();
const largestOf = (stated: Budget): number => at(sizesOf(stated), 0);
/** What each of the `kept` largest must give up to meet the budget. */
const cutFor = (stated: Budget, kept: number): number =>
  (sum(sizesOf(stated).slice(0, kept)) - stated.budget) / kept;
const keptOf = (stated: Budget): number =>
  1 + sizesOf(stated).findLastIndex((value, i) => value > cutFor(stated, i + 1));

export const budget = portfolioScenario(budgetParams, {
  draw(rng) {
    const sizes = drawDistinct(rng, 4, 3, 60).map((tenths) => tenths / 10);
    const cut = at(sizes, 0) + rng.grid(0.2, 1.2, 0.1);
    return {
      estimates: rng.shuffle(sizes).map((value) => drawSign(rng) * value),
      budget: Math.max(0.5, toPlaces(sum(sizes.map((value) => softThreshold(value, cut))), 0)),
    };
  },
  refuse: (stated) =>
    (sum(sizesOf(stated)) <= stated.budget || keptOf(stated) < 2) &&
    "The budget must bind, and leave at least two slopes.",
  context: ({ estimates, budget }, { y }) => [
    given([
      md`A linear model for ${y} has an intercept and ${estimates.length} standardized predictors, whose sample correlations are all 0.`,
      md`The lasso is fitted with the constraint \(\sum \lvert\beta_j\rvert \le ${budget}\) on the slopes.`,
    ]),
    columnTable([tex`j`, "Least squares slope"], [numbered(estimates), estimates]),
  ],
  asks: {
    "lasso-budget": amountAsk({
      difficulty: "mastery",
      question: () => "Calculate the largest absolute value among the lasso's slopes.",
      work(stated, w) {
        const sizes = sizesOf(stated);
        w.say(
          md`With uncorrelated standardized predictors, the lasso moves every slope toward 0 by the same amount \(c\), and stops any that reaches 0. Signs do not matter, so work with the sizes ${inTurn(sizes)}.`,
        );
        const cutAmong = (kept: number, why: Content): number => {
          const cut = w.step(
            why,
            tex`c = \frac{${plus(sizes.slice(0, kept))} - ${stated.budget}}{${kept}}`,
            cutFor(stated, kept),
          );
          const smallest = at(sizes, kept - 1);
          return cut <= smallest
            ? cut
            : cutAmong(
                kept - 1,
                md`That is more than ${smallest}, so that slope stops at 0. Share the excess among the other ${kept - 1}.`,
              );
        };
        const cut = cutAmong(sizes.length, "First try sharing the excess over the budget among all of them.");
        return subtract(
          w,
          "No remaining slope is smaller than that cut, so it stands. Take it off the largest.",
          tex`\max \lvert\hat\beta_j\rvert`,
          at(sizes, 0),
          cut,
        );
      },
      verify({ estimates, budget }) {
        const predictors = estimates.map((_, j) => contrast(estimates.length + 1, j));
        const y = combination(predictors, estimates);
        const sizesAt = (lambda: number): number[] => lasso(predictors, y, lambda).map(Math.abs);
        return Math.max(...sizesAt(positiveRoot((lambda) => sum(sizesAt(lambda)) - budget)));
      },
      mistakes: {
        proportional: wrong(
          "Shrinks every slope in the same proportion, as ridge regression would.",
          (stated) => (largestOf(stated) * stated.budget) / sum(sizesOf(stated)),
        ),
        "past-zero": wrong(
          "Shares the cut among all of the slopes, although the smallest stops at 0.",
          (stated) =>
            keptOf(stated) < stated.estimates.length
              ? largestOf(stated) - cutFor(stated, stated.estimates.length)
              : undefined,
        ),
        "keeps-largest": wrong(
          "Spends the budget on the largest slope first. The lasso shrinks all of them.",
          (stated) => Math.min(stated.budget, largestOf(stated)),
        ),
      },
      hint: () =>
        "With uncorrelated predictors, the lasso moves every slope toward 0 by the same amount, and stops it there.",
    }),
  },
});
