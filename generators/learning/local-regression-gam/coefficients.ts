import { at, given, md, sum, tex, z } from "examsmith/authoring";
import { splineDimension } from "../../../src/engine/models/splines.js";
import { countAsk, wrong } from "../../common/asks.js";
import { subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";

const count = z.int().min(2).max(20);
const termParams = z.strictObject({ cubicKnots: count, naturalKnots: count, cuts: count, degree: count });
type Terms = z.infer<typeof termParams>;
/** Each function's coefficients, with its own constant. */
const sizesOf = ({ cubicKnots, naturalKnots, cuts, degree }: Terms): number[] => [
  cubicKnots + 4,
  naturalKnots,
  cuts + 1,
  degree + 1,
];

export const terms = portfolioScenario(termParams, {
  draw: (rng) => ({
    cubicKnots: rng.int(2, 8),
    naturalKnots: rng.int(4, 9),
    cuts: rng.int(2, 7),
    degree: rng.int(2, 4),
  }),
  context: ({ cubicKnots, naturalKnots, cuts, degree }, { y, predictors }) =>
    given([
      md`An additive model for ${y} has an intercept and a function of each of four predictors. It is fitted by least squares.`,
      md`${at(predictors, 0)} has a cubic spline with ${cubicKnots} interior knots.`,
      md`${at(predictors, 1)} has a natural cubic spline with ${naturalKnots} knots, counting the two boundary knots.`,
      md`${at(predictors, 2)} has a step function with ${cuts} cut points.`,
      md`${at(predictors, 3)} has a polynomial of degree ${degree}.`,
    ]),
  asks: {
    "gam-coefficients": countAsk({
      difficulty: "advanced",
      question: () => "Calculate the number of regression coefficients, including the intercept.",
      work({ cubicKnots, naturalKnots, cuts, degree }, w) {
        w.say(
          "One intercept serves all four functions, so count each function without a constant of its own.",
        );
        const cubic = add(
          w,
          md`A cubic spline has \(x\), \(x^2\) and \(x^3\), and one truncated cube for each knot.`,
          tex`k_1`,
          [3, cubicKnots],
        );
        const natural = subtract(
          w,
          "A natural spline is linear beyond its boundary knots, which leaves as many coefficients as knots. One of those is the constant.",
          tex`k_2`,
          naturalKnots,
          1,
        );
        const why = md`The step function has an indicator for each interval but the first, which makes ${cuts}. The polynomial has one coefficient for each power. Add them all to the intercept.`;
        return add(w, why, tex`k`, [1, cubic, natural, cuts, degree]);
      },
      verify({ cubicKnots, naturalKnots, cuts, degree }) {
        const shapes = [
          { degree: 3, knots: cubicKnots, matched: 3 },
          { degree: 3, knots: naturalKnots, matched: 3, isNatural: true },
          { degree: 0, knots: cuts, matched: 0 },
          { degree, knots: 0, matched: 0 },
        ];
        // Spaces of functions of different predictors meet only in the constants.
        return shapes.map(splineDimension).reduce((both, next) => both + next - 1);
      },
      mistakes: {
        "own-constants": wrong(
          "Gives each function a constant of its own. The intercept serves for all of them.",
          (stated) => 1 + sum(sizesOf(stated)),
        ),
        "knots-only": wrong(
          "Gives the cubic spline one coefficient for each knot, and none for its cubic.",
          (stated) => sum(sizesOf(stated)) - 6,
        ),
      },
      hint: () => "Count each function as if it stood alone, and then see what they have in common.",
    }),
  },
});
