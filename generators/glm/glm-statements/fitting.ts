// Statements on fitting and comparing models.

import { at, md, sum } from "examsmith/authoring";
import { fitGlm, type Glm, glmStandardErrors, scoringStep } from "../../../src/engine/models/glm.js";
import { regress } from "../../../src/engine/models/least-squares.js";
import {
  difference,
  indicator,
  scaled,
  squaredLength,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { allNear, contrasts, isNear } from "../../common/contrasts.js";
import { AMOUNTS, COUNTS, NOISE, X } from "../common/examples.js";
import { logLikelihood } from "../common/responses.js";

const poisson = (predictors: readonly Vector[], more: Partial<Glm> = {}) =>
  fitGlm({ family: "poisson", link: "log", predictors, y: COUNTS, ...more });
const likelihoodOf = (predictors: readonly Vector[]): number =>
  logLikelihood("poisson", COUNTS, poisson(predictors).fitted);
const LEVELS = [0, 0, 1, 1, 2, 2];
const withLevels = (...levels: number[]): Vector[] => levels.map((level) => indicator(LEVELS, level));

export const FITTING = contrasts({
  saturated: {
    fact: "The saturated model has a deviance of 0.",
    fallacy: "The saturated Poisson model always has a log-likelihood of 0.",
    reason:
      "The deviance is measured from the saturated model. That model's own likelihood is still below 1, as a positive count may miss even a mean that equals it.",
    holds() {
      const predictors = X.slice(1).map((x) => indicator(X, x));
      return isNear(poisson(predictors).deviance, 0) && likelihoodOf(predictors) < -1;
    },
  },
  nested: {
    fact: "Adding a predictor never raises the unscaled deviance.",
    fallacy: "Adding a predictor never raises the AIC.",
    reason:
      "The larger model includes the smaller, so its likelihood is at least as high. The AIC also charges for the coefficient, and rises if the gain is small.",
    holds() {
      const idle = [1, 1, 0, 0, 1, 1];
      return (
        poisson([X, idle]).deviance <= poisson([X]).deviance &&
        2 * (likelihoodOf([X, idle]) - likelihoodOf([X])) < 2
      );
    },
  },
  ratio: {
    fact: "For two nested Poisson models, the drop in deviance is the likelihood ratio statistic.",
    fallacy: "For two nested Poisson models, the likelihood ratio statistic is twice the drop in deviance.",
    reason: md`A deviance is \(2(\ell_\text{sat} - \ell)\), so it already holds the factor 2. The saturated log-likelihood cancels from the drop, which leaves \(2(\ell_1 - \ell_0)\), the likelihood ratio statistic.`,
    holds: () =>
      isNear(
        poisson([X]).deviance - poisson([X, NOISE]).deviance,
        2 * (likelihoodOf([X, NOISE]) - likelihoodOf([X])),
      ),
  },
  balance: {
    fact: "With an intercept, equal weights and the canonical link, the fitted means add to the total of the responses.",
    fallacy:
      "With an intercept and equal weights, the fitted means add to the total of the responses, whatever the link.",
    reason: md`With the canonical link, the intercept's score equation is \(\sum (y_i - \mu_i) = 0\). With another link, its terms have unequal weights.`,
    holds: () =>
      isNear(sum(poisson([X]).fitted), sum(COUNTS)) &&
      !isNear(
        sum(fitGlm({ family: "gamma", link: "log", predictors: [X], y: AMOUNTS }).fitted),
        sum(AMOUNTS),
      ),
  },
  "quasi-estimates": {
    fact: "A quasi-Poisson model has the same estimated coefficients as the Poisson model with the same terms and link.",
    fallacy:
      "Where counts are overdispersed, a quasi-Poisson model shrinks the Poisson model's coefficients toward 0.",
    reason: md`The score equations are \(\sum x_i (y_i - \mu_i)/\phi = 0\) under the log link, and \(\phi\) cancels under any link. So the estimates stay the same, and only their standard errors change.`,
    holds: () =>
      allNear(poisson([X], { weights: X.map(() => 1 / 3) }).coefficients, poisson([X]).coefficients),
  },
  "quasi-errors": {
    fact: "If overdispersion is ignored, a Poisson model's standard errors tend to be too small.",
    fallacy: md`To allow for a dispersion of \(\phi\), a Poisson model's standard errors are multiplied by \(\phi\).`,
    reason: md`Overdispersion means \(\phi > 1\). It multiplies the variances by \(\phi\), and so the standard errors by \(\sqrt\phi\). With \(\phi = 4\), the true standard errors are twice the Poisson ones.`,
    holds: () =>
      allNear(
        glmStandardErrors(poisson([X], { weights: X.map(() => 1 / 4) })),
        scaled(glmStandardErrors(poisson([X])), 2),
      ),
  },
  "normal-deviance": {
    fact: "For a normal response with equal weights, the unscaled deviance is the residual sum of squares.",
    fallacy: "For a Poisson response, the deviance is the sum of the squared Pearson residuals.",
    reason:
      "The squared deviance residuals add to the deviance. They equal the squared Pearson residuals for a normal response, and differ from them for others.",
    holds: () =>
      isNear(
        fitGlm({ family: "normal", link: "identity", predictors: [X], y: AMOUNTS }).deviance,
        regress([X], AMOUNTS).rss,
      ) && !isNear(poisson([X]).deviance, poisson([X]).pearson),
  },
  "base-level": {
    fact: "Changing a factor's base level leaves the fitted means as they were.",
    fallacy: "Choosing the most common level of a factor as its base lowers the deviance.",
    reason:
      "The base level changes how the coefficients are written, and not which means the model can fit. So the fitted means and the deviance stay the same.",
    holds: () => allNear(poisson(withLevels(1, 2)).fitted, poisson(withLevels(0, 1)).fitted),
  },
  scoring: {
    fact: "Each step of Fisher scoring is a weighted least squares regression.",
    fallacy:
      "In a Poisson regression with the log link, the weights of Fisher scoring stay the same from step to step.",
    reason:
      "Each step regresses a working response on the predictors, with weights that depend on the current means. For the Poisson with the log link the weights are those means, so they change as the estimates do.",
    holds() {
      const model = { family: "poisson", link: "log", predictors: [X], y: COUNTS } as const;
      const { fitted, coefficients } = poisson([X]);
      const [first, last] = [scoringStep(model, COUNTS), scoringStep(model, fitted)];
      return (
        allNear(last.coefficients, coefficients) &&
        isNear(sum(difference(COUNTS, fitted)), 0) &&
        squaredLength(difference(at(first.columns, 0), at(last.columns, 0))) > 0.1
      );
    },
  },
  criteria: {
    fact: "With 8 observations or more, the BIC charges more for a coefficient than the AIC does.",
    fallacy: "In large samples, the BIC tends to choose larger models than the AIC does.",
    reason: md`The AIC adds 2 to \(-2\ell\) for each coefficient, and the BIC adds \(\ln n\). That passes 2 between \(n = 7\) and \(n = 8\), so from there the BIC favors smaller models.`,
    holds: () => Math.log(7) < 2 && Math.log(8) > 2,
  },
});
