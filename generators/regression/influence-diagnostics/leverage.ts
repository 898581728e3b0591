import { at, given, md, probability, tex, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { mean, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, drawDistinct } from "../../common/model-data.js";
import { addSquares, average, deviations } from "../../common/model-steps.js";
import { inTurn } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { regressedOn } from "../common/line.js";
import { leverageByNudging } from "./second-methods.js";

const valueParams = z.strictObject({ x: data(3, 12), i: z.int().min(1) });
type Values = z.infer<typeof valueParams>;
const distanceOf = ({ x, i }: Values): number => at(x, i - 1) - mean(x);
const excessOf = (stated: Values): number => distanceOf(stated) ** 2 / sumOfSquares(stated.x);

export const values = portfolioScenario(valueParams, {
  draw(rng, { shared }) {
    const n = shared.int(5, 7);
    return { x: drawDistinct(rng, n, 1, 24), i: rng.pick([1, 2, n - 1, n]) };
  },
  refuse: ({ x, i }) =>
    (i > x.length || new Set(x).size < 3) && '"x" needs three different values, and "i" must name one.',
  context: ({ x }, story) =>
    given([
      regressedOn(x.length, md`${story.x}, \(x\),`, story),
      md`The values of \(x\), in ${story.xScale}, are ${inTurn(x)}.`,
    ]),
  asks: {
    leverage: amountAsk({
      difficulty: "core",
      question: ({ x, i }) => md`Calculate the leverage of the observation with \(x = ${at(x, i - 1)}\).`,
      answer: probability,
      work({ x, i }, w) {
        const centre = average(
          w,
          "Leverage measures how unusual an observation's predictor is, so the responses are not needed. Start from the mean of the predictor, and the sum of squares about it.",
          tex`\bar x`,
          x,
        );
        const sxx = addSquares(w, "", tex`S_{xx}`, deviations(w, x, centre));
        const own = at(x, i - 1);
        const h = w.step(
          md`Every observation has \(1/n\) from the intercept, plus its own share of that sum of squares.`,
          tex`h = \frac{1}{n} + \frac{(x_i - \bar x)^2}{S_{xx}} = \frac{1}{${x.length}} + \frac{(${own} - ${centre})^2}{${sxx}}`,
          1 / x.length + (own - centre) ** 2 / sxx,
        );
        w.say(
          md`As a check, a leverage lies between \(1/n\) and 1, and in a simple regression the leverages add to 2.`,
        );
        return h;
      },
      verify: ({ x, i }) => leverageByNudging(regress([x], x), i - 1),
      mistakes: {
        "no-intercept-term": wrong(md`Leaves out the term \(1/n\).`, excessOf),
        average: wrong(md`Gives the average leverage, \(2/n\).`, ({ x }) => 2 / x.length),
        variance: wrong(
          "Divides by the sample variance in place of the sum of squares.",
          (stated) => 1 / stated.x.length + excessOf(stated) * (stated.x.length - 1),
        ),
      },
      hint: () => "Leverage grows with the squared distance from the mean of the predictor.",
    }),
  },
});
