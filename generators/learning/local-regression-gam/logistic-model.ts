import { at, given, md, positiveRoot, tex, z } from "examsmith/authoring";
import { logistic, logit } from "../../../src/engine/models/glm.js";
import { truncatedPowers } from "../../../src/engine/models/splines.js";
import { difference, dot } from "../../../src/engine/numerics/vectors.js";
import { chanceAsk, wrong } from "../../common/asks.js";
import { data, datum, drawSign } from "../../common/model-data.js";
import { fromLogOdds, weightedSum } from "../../common/model-steps.js";
import { columnTable, linearForm } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";

const modelParams = z.strictObject({
  intercept: datum,
  slopes: data(2),
  knot: datum,
  cuts: data(2),
  steps: data(3),
  u: datum,
  v: datum,
});
type Model = z.infer<typeof modelParams>;

const bentOf = ({ slopes: [before = 0, change = 0], knot, u }: Model): number =>
  before * u + change * Math.max(0, u - knot);
const stepOf = ({ cuts, steps, v }: Model): number => at(steps, cuts.filter((cut) => v >= cut).length);
const etaOf = (stated: Model): number => stated.intercept + bentOf(stated) + stepOf(stated);

export const model = portfolioScenario(modelParams, {
  draw(rng) {
    const [knot, cut, sign] = [rng.int(4, 8), rng.grid(10, 30, 5), drawSign(rng)];
    return {
      intercept: -rng.grid(0.5, 2, 0.1),
      slopes: [sign * rng.grid(0.04, 0.12, 0.01), -sign * rng.grid(0.13, 0.25, 0.01)],
      knot,
      cuts: [cut, cut + 20],
      steps: [0, rng.grid(0.3, 0.7, 0.05), rng.grid(0.8, 1.3, 0.05)],
      u: knot + rng.pick([-3, 3, 4, 5]),
      v: cut + rng.pick([0, 8, 14, 20, 27]),
    };
  },
  refuse: ({ cuts: [low = 0, high = 0] }) => low >= high && '"cuts" must increase.',
  context: ({ intercept, slopes, knot, cuts: [low = 0, high = 0], steps }, { unit, event, predictors }) => [
    given([
      md`A generalized additive model gives the probability \(p\) that a ${unit} has a ${event} within five years, from ${at(predictors, 0)}, \(u\), and ${at(predictors, 1)}, \(v\).`,
      tex`\operatorname{logit}(p) = ${intercept} + f_1(u) + f_2(v)`,
      tex`f_1(u) = ${linearForm(slopes, [tex`u`, tex`\max(0,\ u - ${knot})`])}`,
    ]),
    columnTable(
      [tex`v`, tex`f_2(v)`],
      [[tex`v < ${low}`, tex`${low} \le v < ${high}`, tex`v \ge ${high}`], steps],
    ),
  ],
  asks: {
    "gam-prediction": chanceAsk({
      difficulty: "core",
      question: ({ u, v }) => md`Calculate \(p\) where \(u = ${u}\) and \(v = ${v}\).`,
      work(stated, w) {
        const { intercept, slopes, knot, u, v } = stated;
        const why = md`In an additive model each predictor has its own function, so evaluate them one at a time. The second term of \(f_1\) counts only beyond the knot at ${knot}.`;
        const beyond = w.step(
          why,
          tex`\max(0,\ u - ${knot}) = \max(0, ${u} - ${knot})`,
          Math.max(0, u - knot),
        );
        const first = weightedSum(w, "", tex`f_1(${u})`, slopes, [u, beyond]);
        const second = w.note(
          md`\(f_2\) is a step function, so read the one row that holds ${v}. The steps do not accumulate.`,
          tex`f_2(${v})`,
          stepOf(stated),
        );
        const eta = add(w, "The parts add on the scale of the log-odds.", tex`\eta`, [
          intercept,
          first,
          second,
        ]);
        return fromLogOdds(w, md`Undo the logit, by \(p = 1/(1 + e^{-\eta})\).`, tex`p`, eta);
      },
      verify({ intercept, slopes, knot, cuts, steps, u, v }) {
        const rises = difference(steps, [0, ...steps]);
        const eta =
          dot([intercept, ...slopes], truncatedPowers(1, [knot], u)) +
          dot(rises, [1, ...cuts.map((cut) => Number(v >= cut))]);
        return 1 / (1 + positiveRoot((against) => logit(1 / (1 + against)) - eta));
      },
      mistakes: {
        odds: wrong("Gives the odds, and not the probability.", (stated) => Math.exp(etaOf(stated))),
        complement: wrong(
          "Has the sign of the exponent wrong, and so gives the probability of no such event.",
          (stated) => logistic(-etaOf(stated)),
        ),
        "no-step": wrong("Leaves out the second function.", (stated) =>
          logistic(stated.intercept + bentOf(stated)),
        ),
      },
      hint: () => "Evaluate each function, add, and undo the logit.",
    }),
  },
});
