import { given, md, probability, range, sum, table, tex, z } from "examsmith/authoring";
import { FAMILIES } from "../../../src/engine/models/glm.js";
import { mean } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size, toPlaces } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { gainBetween } from "../common/deviances.js";
import { drawCount, fitForPrint, logLikelihood } from "../common/responses.js";

const summaryParams = z.strictObject({
  nullDeviance: size,
  deviance: size,
  logLikelihood: z.number().min(-1e9).lt(0),
});
type Summary = z.infer<typeof summaryParams>;
const gainOf = ({ nullDeviance, deviance }: Summary): number => (nullDeviance - deviance) / 2;

export const summary = portfolioScenario(summaryParams, {
  draw(rng) {
    const [x, level, growth] = [range(1, rng.int(14, 24)), rng.grid(2, 6, 0.5), rng.grid(1.05, 1.11, 0.005)];
    const y = x.map((value) => drawCount(rng, level * growth ** value));
    const fit = fitForPrint({ family: "poisson", link: "log", predictors: [x], y });
    const nullDeviance = sum(y.map((value) => FAMILIES.poisson.unitDeviance(value, mean(y))));
    return {
      nullDeviance: toPlaces(nullDeviance, 2),
      deviance: toPlaces(fit.deviance, 2),
      logLikelihood: toPlaces(logLikelihood("poisson", y, fit.fitted), 2),
    };
  },
  refuse: (stated) =>
    !(gainOf(stated) > 1 && stated.deviance <= -2 * stated.logLikelihood) &&
    "The null deviance must exceed the residual one by more than 2, and no likelihood of counts can pass 1.",
  context: ({ nullDeviance, deviance, logLikelihood }, { units }) => [
    given([
      md`A Poisson GLM with an intercept is fitted to the claim counts of a portfolio of ${units}.`,
      "The software reports these values.",
    ]),
    table(
      ["Output", "Value"],
      [
        ["Null deviance", nullDeviance],
        ["Residual deviance", deviance],
        ["Log-likelihood", logLikelihood],
      ],
    ),
  ],
  asks: {
    "pseudo-r-squared": amountAsk({
      difficulty: "mastery",
      question: () => md`Calculate the pseudo-\(R^2\) that is based on log-likelihoods (McFadden's).`,
      answer: probability,
      work({ nullDeviance, deviance, logLikelihood }, w) {
        const gain = w.step(
          md`The measure needs \(\ell_0\), the log-likelihood with only an intercept, which is not printed. Each deviance is twice the distance below the same saturated log-likelihood, so half of their difference is the model's gain.`,
          tex`\ell - \ell_0 = \frac{${nullDeviance} - ${deviance}}{2}`,
          (nullDeviance - deviance) / 2,
        );
        const base = subtract(
          w,
          "The null model fits worse, so its log-likelihood is lower by that much.",
          tex`\ell_0`,
          logLikelihood,
          gain,
        );
        return w.step(
          md`The pseudo-\(R^2\) is the proportional improvement in the log-likelihood.`,
          tex`1 - \frac{\ell}{\ell_0} = 1 - \frac{${logLikelihood}}{${base}}`,
          1 - logLikelihood / base,
        );
      },
      verify({ nullDeviance, deviance, logLikelihood }) {
        const gain = gainBetween(nullDeviance, deviance);
        return gain / (gain - logLikelihood);
      },
      mistakes: {
        deviances: wrong(
          "Uses the ratio of the deviances, which is the same only where the saturated log-likelihood is 0.",
          ({ nullDeviance, deviance }) => 1 - deviance / nullDeviance,
        ),
        "no-half": wrong(
          "Takes the drop in deviance for the gain in log-likelihood. It is twice the gain.",
          (stated) => 1 - stated.logLikelihood / (stated.logLikelihood - 2 * gainOf(stated)),
        ),
        "fitted-base": wrong(
          "Divides the gain by the fitted model's log-likelihood, and not by the null model's.",
          (stated) => -gainOf(stated) / stated.logLikelihood,
        ),
      },
      hint: () => "A difference of deviances is twice a difference of log-likelihoods.",
    }),
  },
});
