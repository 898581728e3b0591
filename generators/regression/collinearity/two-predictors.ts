import { at, given, md, tex, z } from "examsmith/authoring";
import { crossProduct, scaled, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, drawCorrelated, size, toPlaces } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { inflation, varianceRatio } from "./inflation.js";

const FACTOR = { min: 1, max: Infinity, whole: false };

const pairParams = z.strictObject({ s11: size, s22: size, s12: datum });
type Pair = z.infer<typeof pairParams>;
const squaredCorrelation = ({ s11, s22, s12 }: Pair): number => s12 ** 2 / (s11 * s22);

export const pair = portfolioScenario(pairParams, {
  draw(rng) {
    const [a = [], b = []] = drawCorrelated(rng, 20, 2, 3).map((column) => scaled(column, rng.int(2, 6)));
    return {
      s11: Math.round(sumOfSquares(a)),
      s22: Math.round(sumOfSquares(b)),
      s12: toPlaces(crossProduct(a, b), 0),
    };
  },
  refuse: (stated) =>
    !(squaredCorrelation(stated) > 0.2 && squaredCorrelation(stated) < 0.96) &&
    "The squared correlation must be between 0.2 and 0.96.",
  context: ({ s11, s22, s12 }, { y, predictors }) =>
    given([
      md`A linear model for ${y} has an intercept and two predictors: ${at(predictors, 0)}, \(u\), and ${at(predictors, 1)}, \(v\).`,
      tex`\sum (u_i - \bar u)^2 = ${s11}`,
      tex`\sum (v_i - \bar v)^2 = ${s22}`,
      tex`\sum (u_i - \bar u)(v_i - \bar v) = ${s12}`,
    ]),
  asks: {
    "two-predictors": amountAsk({
      difficulty: "core",
      question: () => md`Calculate the variance inflation factor of \(u\).`,
      answer: FACTOR,
      work({ s11, s22, s12 }, w) {
        const explained = w.step(
          md`The factor depends on how well the other predictors explain \(u\), and not on the response. With only one other predictor, the \(R^2\) of that regression is the squared correlation.`,
          tex`R^2 = \frac{S_{uv}^2}{S_{uu} S_{vv}} = \frac{${s12}^2}{${s11} \times ${s22}}`,
          s12 ** 2 / (s11 * s22),
        );
        const factor = w.step(
          md`Only the unexplained share of \(u\) helps to estimate its coefficient, so the variance is divided by that share.`,
          tex`\text{VIF} = \frac{1}{1 - R^2} = \frac{1}{1 - ${explained}}`,
          inflation(explained),
        );
        w.say("A factor is never below 1, and with two predictors both have the same one.");
        return factor;
      },
      verify: ({ s11, s22, s12 }) =>
        varianceRatio([
          [s11, s12],
          [s12, s22],
        ]),
      mistakes: {
        "not-squared": wrong("Uses the correlation in place of its square.", (stated) =>
          inflation(Math.sqrt(squaredCorrelation(stated))),
        ),
        root: wrong(
          "Gives the factor for the standard error, which is the root of that for the variance.",
          (stated) => Math.sqrt(inflation(squaredCorrelation(stated))),
        ),
      },
      hint: () => md`What \(R^2\) would a regression of one predictor on the other have?`,
    }),
  },
});
