import { aligned, at, given, md, tex, z } from "examsmith/authoring";
import { fitGlm, logit, meansAt } from "../../../src/engine/models/glm.js";
import { straightLine } from "../../../src/engine/models/least-squares.js";
import { chanceAsk, wrong } from "../../common/asks.js";
import { data, share } from "../../common/model-data.js";
import { fromLogOdds } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";

const pointParams = z.strictObject({ x: data(3), chances: z.array(share).length(2) });
type Points = z.infer<typeof pointParams>;

/** The line through the two known points on some scale, at the third. */
function extended({ x, chances }: Points, scale: (p: number) => number): number {
  const { intercept, slope } = straightLine(x.slice(0, 2), chances.map(scale));
  return intercept + slope * at(x, 2);
}

export const points = portfolioScenario(pointParams, {
  draw(rng) {
    const [first, step, chance] = [rng.int(1, 8), rng.int(3, 6), rng.grid(0.05, 0.25, 0.01)];
    return {
      x: [first, first + step, first + 2 * step + rng.int(1, 6)],
      chances: [chance, rng.grid(chance + 0.08, chance + 0.2, 0.01)],
    };
  },
  refuse: ({ x }) => at(x, 0) === at(x, 1) && "The first two values of x must differ.",
  context: ({ x, chances }, story) => [
    given([
      md`A logistic regression models the probability that a ${story.unit} has a ${story.event} within five years.`,
      md`It has an intercept and a linear term in \(x\), the ${story.x} in ${story.xScale}.`,
    ]),
    columnTable([tex`x`, "Predicted probability"], [x, [...aligned(chances), "?"]]),
  ],
  asks: {
    "two-points": chanceAsk({
      difficulty: "advanced",
      question: ({ x }) => md`Calculate the predicted probability at \(x = ${at(x, 2)}\).`,
      work({ x: [a = 0, b = 0, c = 0], chances }, w) {
        const why = md`It is the log-odds that are linear in \(x\), and not the probabilities. So move the two known points to that scale.`;
        const [first = 0, second = 0] = chances.map((p, i) =>
          w.step(i === 0 ? why : "", tex`\eta_${i + 1} = \ln \frac{${p}}{${1 - p}}`, Math.log(p / (1 - p))),
        );
        const slope = w.step(
          "Two points fix the line.",
          tex`\beta_1 = \frac{${second} - ${first}}{${b} - ${a}}`,
          (second - first) / (b - a),
        );
        const eta = w.step(
          "Extend it from the second point to the third.",
          tex`\eta_3 = ${second} + ${slope} (${c} - ${b})`,
          second + slope * (c - b),
        );
        return fromLogOdds(w, md`Return to a probability, by \(p = 1/(1 + e^{-\eta})\).`, tex`p`, eta);
      },
      verify({ x, chances }) {
        const model = { family: "binomial", link: "logit", predictors: [x.slice(0, 2)], y: chances } as const;
        return at(meansAt({ ...model, predictors: [x.slice(2)], y: [0] }, fitGlm(model).coefficients), 0);
      },
      mistakes: {
        linear: wrong(
          "Extends the probabilities along a straight line. It is the log-odds that are linear.",
          (stated) => extended(stated, (p) => p),
        ),
        log: wrong("Extends the logs of the probabilities, as for a log link.", (stated) =>
          Math.exp(extended(stated, Math.log)),
        ),
        odds: wrong("Gives the odds, and not the probability.", (stated) =>
          Math.exp(extended(stated, logit)),
        ),
      },
      hint: () => "On what scale do the three points lie on a line?",
    }),
  },
});
