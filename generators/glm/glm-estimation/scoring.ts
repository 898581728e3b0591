// The score, the information and a step of Fisher scoring, for an intercept and one slope.

import { at, given, md, real, sum, tex } from "examsmith/authoring";
import { FAMILIES, type Glm, meansAt, scoringStep } from "../../../src/engine/models/glm.js";
import { derivative, secondDerivative } from "../../../src/engine/numerics/differences.js";
import { dot, scaled, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, refuseUnequal } from "../../common/model-data.js";
import { weightedSum } from "../../common/model-steps.js";
import { columnTable, numbered } from "../../common/model-working.js";
import { once } from "../../common/once.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { drawCount, drawGamma, drawSuccesses, logLikelihood } from "../common/responses.js";
import { MODELS, type Start, startParams, TRIALS, workTerms } from "./score-terms.js";

const termsOf = once(({ family, x, y, start }: Start) => {
  const model = MODELS[family];
  const means = x.map((value) => model.mean(dot(start, [1, value])));
  const [scores, weights] = [
    means.map((mu, i) => model.score(at(y, i), mu)),
    means.map((mu) => model.weight(mu)),
  ];
  return {
    means,
    scores,
    weights,
    u0: sum(scores),
    u1: dot(scores, x),
    i00: sum(weights),
    i01: dot(weights, x),
    i11: dot(
      weights,
      x.map((value) => value ** 2),
    ),
  };
});

function stepOf(stated: Start): number {
  const { u0, u1, i00, i01, i11 } = termsOf(stated);
  return (i00 * u1 - i01 * u0) / (i00 * i11 - i01 ** 2);
}

const trialsOf = ({ family }: Start): number => (family === "binomial" ? TRIALS : 1);
const glmOf = (stated: Start): Glm => ({
  family: stated.family,
  link: stated.family === "binomial" ? "logit" : "log",
  predictors: [stated.x],
  y: scaled(stated.y, 1 / trialsOf(stated)),
  weights: stated.x.map(() => trialsOf(stated)),
});
const meansWithSlope = (stated: Start, slope: number): Vector =>
  meansAt(glmOf(stated), stated.start.with(1, slope));

export const start = portfolioScenario(startParams, {
  draw(rng, { shared }) {
    const family = shared.pick(["poisson", "binomial", "gamma"]);
    const x = rng.pick([
      [0, 1, 2],
      [1, 2, 3],
      [0, 1, 3],
      [0, 2, 3],
      [1, 2, 4],
    ]);
    const truth = [
      family === "binomial" ? -rng.grid(0.8, 1.6, 0.1) : rng.grid(1.2, 2.2, 0.1),
      rng.grid(0.3, 0.5, 0.1),
    ];
    const y = x.map((value) => {
      const mean = MODELS[family].mean(dot(truth, [1, value]));
      if (family === "gamma") return Math.min(200, Math.ceil(drawGamma(rng, mean, 5)));
      return family === "poisson" ? drawCount(rng, mean) : drawSuccesses(rng, TRIALS, mean / TRIALS);
    });
    return {
      family,
      x: [...x],
      y,
      start: allToPlaces(
        [at(truth, 0) + rng.grid(-0.2, 0.4, 0.1), at(truth, 1) + rng.pick([-0.2, -0.1, 0.1])],
        1,
      ),
    };
  },
  refuse: ({ family, x, y }) =>
    refuseUnequal(x, y) ||
    ((new Set(x).size < 2 || (family === "binomial" && Math.max(...y) > TRIALS)) &&
      `"x" must vary, and a binomial count cannot pass ${TRIALS}.`),
  context: ({ family, x, y, start }, _, asks) => [
    given([
      ...MODELS[family].facts,
      md`The current estimates are \(\beta_0 = ${at(start, 0)}\) and \(\beta_1 = ${at(start, 1)}\).`,
    ]),
    asks.some((ask) => ask !== "information")
      ? columnTable([tex`i`, tex`x_i`, tex`y_i`], [numbered(x), x, y])
      : columnTable([tex`i`, tex`x_i`], [numbered(x), x]),
  ],
  asks: {
    score: amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate the score for \(\beta_1\) at the current estimates.`,
      refuse: (stated) => Math.abs(termsOf(stated).u1) < 0.1 && "The score is too near 0.",
      answer: real,
      work(stated, w) {
        const { score } = workTerms(stated, w, ["score"]);
        const why = md`The score is the derivative of the whole log-likelihood in \(\beta_1\). Since \(\partial\eta/\partial\beta_1 = x\), the chain rule multiplies each \(r\) by its \(x\).`;
        return weightedSum(w, why, tex`U_1 = \sum r_i x_i`, score, stated.x);
      },
      verify: (stated) =>
        derivative(
          (slope) =>
            logLikelihood(
              stated.family,
              stated.y,
              scaled(meansWithSlope(stated, slope), trialsOf(stated)),
              trialsOf(stated),
            ),
          at(stated.start, 1),
          4e-4,
        ),
      mistakes: {
        intercept: wrong(
          "Does not multiply each term by its predictor, and so gives the intercept's score.",
          (stated) => termsOf(stated).u0,
        ),
        sign: wrong(
          "Takes the observed values from the means, and so has the wrong sign.",
          (stated) => -termsOf(stated).u1,
        ),
      },
      hint: () => "Write the log-likelihood in terms of the linear predictor, and use the chain rule.",
    }),
    information: amountAsk({
      difficulty: "advanced",
      question: () =>
        md`Calculate the diagonal entry for \(\beta_1\) in the expected information matrix, at the current estimates.`,
      work(stated, w) {
        const { weight } = workTerms(stated, w, ["weight"]);
        const why = md`The information is the variance of the score \(\sum r_i x_i\). The terms are independent, so each adds its weight times \(x^2\). The observed responses play no part.`;
        return weightedSum(
          w,
          why,
          tex`I_{11} = \sum w_i x_i^2`,
          weight,
          stated.x.map((x) => x ** 2),
        );
      },
      verify(stated) {
        // The curvature of the expected log-likelihood, which is half the deviance of data that equal their means.
        const expected = meansWithSlope(stated, at(stated.start, 1));
        const deviance = (slope: number): number =>
          trialsOf(stated) *
          sum(
            meansWithSlope(stated, slope).map((mu, i) =>
              FAMILIES[stated.family].unitDeviance(at(expected, i), mu),
            ),
          );
        return secondDerivative(deviance, at(stated.start, 1)) / 2;
      },
      mistakes: {
        "not-squared": wrong(
          "Does not square the predictor, and so gives the entry off the diagonal.",
          (stated) => termsOf(stated).i01,
        ),
        intercept: wrong("Gives the intercept's entry.", (stated) => termsOf(stated).i00),
        "poisson-weights": wrong(
          "Uses the mean as the weight, which holds only for a Poisson response.",
          (stated) =>
            dot(
              termsOf(stated).means,
              stated.x.map((x) => x ** 2),
            ),
        ),
      },
      hint: () =>
        md`The information is \(\mathbf X^\top \mathbf W \mathbf X\). What is each observation's weight?`,
    }),
    "scoring-step": amountAsk({
      difficulty: "mastery",
      question: () =>
        md`Calculate the estimate of \(\beta_1\) after one step of Fisher scoring, which updates both estimates.`,
      answer: real,
      work(stated, w) {
        const { x } = stated;
        const { score, weight } = workTerms(stated, w, ["score", "weight"]);
        const u0 = add(w, md`By the chain rule, the two scores add up \(r\) and \(rx\).`, tex`U_0`, score);
        const u1 = weightedSum(w, "", tex`U_1`, score, x);
        const i00 = add(
          w,
          md`The information matrix is their covariance matrix, so its entries add up \(w\), \(wx\) and \(wx^2\).`,
          tex`I_{00}`,
          weight,
        );
        const i01 = weightedSum(w, "", tex`I_{01}`, weight, x);
        const i11 = weightedSum(
          w,
          "",
          tex`I_{11}`,
          weight,
          x.map((value) => value ** 2),
        );
        const top = w.step(
          md`Scoring adds \(\mathbf I^{-1} \mathbf U\) to the estimates. Its second entry is \(I_{00} U_1 - I_{01} U_0\) over the determinant.`,
          tex`I_{00} U_1 - I_{01} U_0 = ${i00}(${u1}) - ${i01}(${u0})`,
          i00 * u1 - i01 * u0,
        );
        const determinant = w.step("", tex`\det \mathbf I = ${i00}(${i11}) - ${i01}^2`, i00 * i11 - i01 ** 2);
        return w.step(
          "",
          tex`\beta_1 = ${at(stated.start, 1)} + \frac{${top}}{${determinant}}`,
          at(stated.start, 1) + top / determinant,
        );
      },
      verify: (stated) =>
        at(scoringStep(glmOf(stated), meansAt(glmOf(stated), stated.start)).coefficients, 1),
      mistakes: {
        "diagonal-only": wrong(
          "Divides the slope's score by its own information, as if the intercept were held fixed.",
          (stated) => at(stated.start, 1) + termsOf(stated).u1 / termsOf(stated).i11,
        ),
        subtracts: wrong(
          "Subtracts the step. With the information in place of the second derivative, it is added.",
          (stated) => at(stated.start, 1) - stepOf(stated),
        ),
        "step-only": wrong("Gives the step, and not the new estimate.", stepOf),
      },
      hint: () => "The step is the inverse of the information matrix times the score vector.",
    }),
  },
});
