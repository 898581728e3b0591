import { at, given, md, real, tex, type z } from "examsmith/authoring";
import { regress, straightLine } from "../../../src/engine/models/least-squares.js";
import { centred, difference, dot } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import {
  allToPlaces,
  data,
  drawPoints,
  drawSign,
  pointsSchema,
  refusePoints,
  refuseUnequal,
} from "../../common/model-data.js";
import { centredSums } from "../../common/model-steps.js";
import { columnTable, inTurn } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";

const backfitParams = pointsSchema.extend({ other: data(3, 12) });
type Backfit = z.infer<typeof backfitParams>;
const partialsOf = ({ y, other }: Backfit): number[] => difference(y, other);

export const backfit = portfolioScenario(backfitParams, {
  draw(rng) {
    const { x, y } = drawPoints(rng, 5);
    const tilt = drawSign(rng) * rng.grid(0.4, 0.9, 0.1);
    const other = allToPlaces(centred(x.map((value) => Math.round(tilt * value) + rng.int(-3, 3))), 1);
    return { x, y: y.map((value, i) => Math.round(value + at(other, i))), other };
  },
  refuse: (stated) => refusePoints(stated) || refuseUnequal(stated.x, stated.other),
  context: ({ x, y, other }, story) => [
    given([
      md`The additive model \(y = \beta_0 + \beta_1 u + f(v) + \varepsilon\) for ${story.y} is being fitted by backfitting.`,
      md`The table shows the data, with the current estimate of \(f\) at each observation.`,
      md`The next step updates \(\beta_0\) and \(\beta_1\) together, by least squares.`,
    ]),
    columnTable([tex`y_i`, tex`u_i`, tex`\hat f(v_i)`], [y, x, other]),
  ],
  asks: {
    backfitting: amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate the new \(\hat\beta_1\).`,
      answer: real,
      work(stated, w) {
        const partials = partialsOf(stated).map((r) => w.carry(r));
        w.say(
          md`Backfitting updates one part of the model at a time, with the rest held fixed. So take \(\hat f\) off the response, which leaves the partial residuals \(r_i = y_i - \hat f(v_i)\): ${inTurn(partials)}.`,
        );
        const { sxx, sxy } = centredSums(
          w,
          md`Regress those on \(u\), as in a simple regression.`,
          stated.x,
          partials,
          [tex`u`, tex`r`],
        );
        return divide(w, "The least squares slope is their ratio.", tex`\hat\beta_1`, sxy, sxx);
      },
      verify: ({ x, y, other }) =>
        at(regress([x], y).coefficients, 1) - at(regress([x], other).coefficients, 1),
      mistakes: {
        "raw-response": wrong(
          "Regresses the response itself, without taking off the other function.",
          ({ x, y }) => straightLine(x, y).slope,
        ),
        "no-intercept": wrong(
          "Fits the partial residuals with no intercept.",
          (stated) => dot(stated.x, partialsOf(stated)) / dot(stated.x, stated.x),
        ),
      },
      hint: () => "Hold the other function fixed, and fit what it leaves of the response.",
    }),
  },
});
