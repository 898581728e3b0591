import { aligned, at, given, md, real, sum, tex, z } from "examsmith/authoring";
import { leastSquares, regress } from "../../../src/engine/models/least-squares.js";
import { dot, indicator } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import {
  allToPlaces,
  data,
  drawPoints,
  drawResponses,
  recorded,
  refuseUnequal,
} from "../../common/model-data.js";
import { columnTable, linearForm, numbered, products, signed } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { FITTED_LINE } from "../common/line.js";

const residualParams = z.strictObject({ x: data(4, 8), residuals: data(2, 6) });
type Residuals = z.infer<typeof residualParams>;

/** What the two normal equations ask of the last two residuals, and where those stand. */
function balance({ x, residuals }: Residuals): {
  total: number;
  moment: number;
  before: number;
  last: number;
} {
  return {
    total: -sum(residuals),
    moment: -dot(residuals, x),
    before: at(x, x.length - 2),
    last: at(x, x.length - 1),
  };
}

function lastResidual(stated: Residuals): number {
  const { total, moment, before, last } = balance(stated);
  return (moment - before * total) / (last - before);
}

export const residuals = portfolioScenario(residualParams, {
  draw(rng, { shared }) {
    const { x: sorted } = drawPoints(rng, shared.int(5, 6));
    const x = rng.shuffle(sorted);
    return { x, residuals: allToPlaces(regress([x], drawResponses(rng, x)).residuals.slice(0, -2), 1) };
  },
  refuse: (stated) =>
    refuseUnequal(stated.x.slice(2), stated.residuals)
      ? '"residuals" must leave out the last two observations.'
      : balance(stated).before === balance(stated).last && 'The last two values of "x" must differ.',
  context: ({ x, residuals }, story) => [
    given([recorded(x.length, story), FITTED_LINE, "Two of the residuals are not shown."]),
    columnTable(
      [tex`i`, tex`x_i`, md`Residual \(e_i\)`],
      [numbered(x), x, [...aligned(residuals), "?", "?"]],
    ),
  ],
  asks: {
    "lost-residual": amountAsk({
      difficulty: "mastery",
      question: ({ x }) => md`Calculate \(e_${x.length}\).`,
      answer: real,
      work({ x, residuals }, w) {
        const n = x.length;
        const [before, last] = [at(x, n - 2), at(x, n - 1)];
        const total = w.step(
          md`The normal equations put two conditions on the residuals, enough for two unknowns. The intercept's is \(\sum e_i = 0\), so the missing two cancel the others.`,
          tex`e_${n - 1} + e_${n} = -(${signed(residuals)})`,
          -sum(residuals),
        );
        const moment = w.step(
          md`The slope's is \(\sum x_i e_i = 0\), so the same holds with each residual weighted by its \(x\).`,
          tex`${linearForm([before, last], [tex`e_${n - 1}`, tex`e_${n}`])} = -\big(${products(residuals, x)}\big)`,
          -dot(residuals, x),
        );
        return w.step(
          md`Subtract ${before} times the first equation from the second, to remove \(e_${n - 1}\).`,
          tex`e_${n} = \frac{${moment} - ${before} \times ${total}}{${last} - ${before}}`,
          (moment - before * total) / (last - before),
        );
      },
      verify({ x, residuals }) {
        // The residuals are what a line leaves of the known ones and two free amounts: those that leave the known ones alone.
        const places = numbered(x);
        const effect = (y: readonly number[]) => regress([x], y).coefficients;
        const free = [x.length - 1, x.length].map((place) => effect(indicator(places, place)));
        return -at(leastSquares(free, effect([...residuals, 0, 0])).coefficients, 1);
      },
      mistakes: {
        "sum-only": wrong(
          "Makes the residuals add to 0 with this one alone, although two are missing.",
          (stated) => balance(stated).total,
        ),
        halves: wrong(
          "Shares what is missing equally between the two. Their products with the predictor must add to 0 too.",
          (stated) => balance(stated).total / 2,
        ),
        other: wrong(
          "Gives the other lost residual.",
          (stated) => balance(stated).total - lastResidual(stated),
        ),
      },
      hint: () => "The normal equations put two conditions on the residuals.",
    }),
  },
});
