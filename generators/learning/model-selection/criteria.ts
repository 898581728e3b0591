import { at, counted, given, md, sum, tex, z } from "examsmith/authoring";
import { leverages, regress } from "../../../src/engine/models/least-squares.js";
import { dataWithSums } from "../../../src/engine/models/matching-data.js";
import { combination, plusMultiple } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawCorrelated, drawNormals, sampleSize, size } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";

const fitParams = z.strictObject({
  n: sampleSize,
  p: z.int().min(2).max(20),
  d: z.int().min(1),
  rss: size,
  fullRss: size,
});
type Fits = z.infer<typeof fitParams>;

const varianceOf = ({ n, p, fullRss }: Fits): number => fullRss / (n - p - 1);
const cpWith = ({ n, rss, d }: Fits, variance: number): number => (rss + 2 * d * variance) / n;
const fitTermOf = ({ n, rss }: Fits): number => n * (Math.log((2 * Math.PI * rss) / n) + 1);

function refit({ n, p, d, rss, fullRss }: Fits) {
  const { predictors, y } = dataWithSums(
    n,
    [
      [d, 1],
      [p - d, rss - fullRss],
    ],
    fullRss,
  );
  return { small: regress(predictors.slice(0, d), y), full: regress(predictors, y) };
}

export const fits = portfolioScenario(fitParams, {
  draw(rng) {
    const [n, p, d] = [rng.int(16, 30), rng.int(6, 8), rng.int(3, 5)];
    const predictors = drawCorrelated(rng, n, p, 0.5);
    const y = plusMultiple(
      combination(predictors, drawNormals(rng, p, 2)),
      rng.int(3, 7),
      drawNormals(rng, n),
    );
    return {
      n,
      p,
      d,
      rss: Math.ceil(regress(predictors.slice(0, d), y).rss),
      fullRss: Math.ceil(regress(predictors, y).rss),
    };
  },
  refuse: ({ n, p, d, rss, fullRss }) =>
    !(d < p && p + 1 < n && rss > fullRss) &&
    "The candidate must have fewer predictors, and a larger RSS, than the full model, which needs more observations than coefficients.",
  context: ({ n, p, d, rss, fullRss }, { y, units }, asks) =>
    given([
      md`A candidate linear model for the ${y} of ${n} ${units} has an intercept, ${counted(d, "predictor")} and normal errors.`,
      md`Its residual sum of squares is ${rss}.`,
      asks.includes("cp") &&
        md`The full model has those predictors and ${p - d} more, and a residual sum of squares of ${fullRss}.`,
    ]),
  asks: {
    cp: amountAsk({
      difficulty: "core",
      question: () =>
        md`Calculate the candidate's \(C_p\), in the form that estimates the test MSE and does not charge for the intercept. Use the full model's unbiased estimate of the error variance.`,
      work({ n, p, d, rss, fullRss }, w) {
        w.say(
          md`The training error understates the test error, by more for each predictor that is fitted. With \(d\) predictors, \(C_p\) corrects for that by adding \(2d\hat\sigma^2\) to the RSS.`,
        );
        const variance = w.step(
          md`Every candidate uses the same \(\hat\sigma^2\), from the full model. That has ${p} predictors and an intercept, and each costs a degree of freedom.`,
          tex`\hat\sigma^2 = \frac{${fullRss}}{${n} - ${p} - 1}`,
          fullRss / (n - p - 1),
        );
        return w.step(
          md`The RSS and \(d\) are the candidate's own. Dividing by \(n\) puts the result on the scale of an MSE.`,
          tex`C_p = \frac{\text{RSS} + 2d\hat\sigma^2}{n} = \frac{${rss} + 2 \times ${d} \times ${variance}}{${n}}`,
          (rss + 2 * d * variance) / n,
        );
      },
      verify(stated) {
        // The penalty is twice the covariance of each response with its own fitted value, less the intercept's part.
        const { small, full } = refit(stated);
        return (
          sum(
            leverages(small).map(
              (h, i) => at(small.residuals, i) ** 2 + 2 * full.errorVariance * (h - 1 / stated.n),
            ),
          ) / stated.n
        );
      },
      mistakes: {
        "divisor-n": wrong(
          md`Estimates the variance with the divisor \(n\), and not the residual degrees of freedom.`,
          (stated) => cpWith(stated, stated.fullRss / stated.n),
        ),
        "full-size": wrong("Charges for all of the full model's predictors.", (stated) =>
          cpWith({ ...stated, d: stated.p }, varianceOf(stated)),
        ),
      },
      hint: () => "The full model's residual degrees of freedom allow for its intercept too.",
    }),
    bic: amountAsk({
      difficulty: "advanced",
      refuse: ({ n, rss }) => rss < n / 10 && "The RSS is too small for a positive BIC.",
      question: () =>
        "Calculate the candidate's BIC from its log-likelihood, with all constants included and the error variance counted as a parameter.",
      work({ n, d, rss }, w) {
        const variance = divide(
          w,
          md`The BIC is \(-2\ell + k \ln n\), at the maximum of the likelihood. There the variance has the divisor \(n\), and not the residual degrees of freedom.`,
          tex`\hat\sigma^2`,
          rss,
          n,
        );
        const fit = w.step(
          md`For normal errors, \(-2\ell = n \ln(2\pi\sigma^2) + \text{RSS}/\sigma^2\). At that estimate, the last term is just \(n\).`,
          tex`-2\ell = ${n} \ln(2\pi \times ${variance}) + ${n}`,
          n * Math.log(2 * Math.PI * variance) + n,
        );
        return w.step(
          md`The parameters are the ${counted(d, "slope")}, the intercept and the variance. Each is charged \(\ln n\).`,
          tex`\text{BIC} = ${fit} + ${d + 2} \ln ${n}`,
          fit + (d + 2) * Math.log(n),
        );
      },
      verify(stated) {
        const { residuals, coefficients, rss } = refit(stated).small;
        const sd = Math.sqrt(rss / residuals.length);
        const densities = residuals.map(
          (e) => Math.exp(-0.5 * (e / sd) ** 2) / (sd * Math.sqrt(2 * Math.PI)),
        );
        return Math.log(stated.n ** (coefficients.length + 1)) - 2 * sum(densities.map(Math.log));
      },
      mistakes: {
        aic: wrong(
          "Charges 2 for each parameter, as the AIC does.",
          (stated) => fitTermOf(stated) + 2 * (stated.d + 2),
        ),
        "slopes-only": wrong(
          "Counts neither the intercept nor the error variance.",
          (stated) => fitTermOf(stated) + stated.d * Math.log(stated.n),
        ),
        "no-constants": wrong(
          md`Takes \(-2\ell\) to be \(n \ln(\text{RSS}/n)\), without its constants.`,
          ({ n, d, rss }) => n * Math.log(rss / n) + (d + 2) * Math.log(n),
        ),
      },
      hint: () => md`The likelihood is greatest at \(\sigma^2 = \text{RSS}/n\).`,
    }),
  },
});
