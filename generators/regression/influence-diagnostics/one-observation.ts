import { at, counted, given, md, type Rng, real, tex, type Working, z } from "examsmith/authoring";
import {
  type LinearFit,
  leverages,
  refitWithout,
  regress,
  standardErrors,
} from "../../../src/engine/models/least-squares.js";
import { dataWithCase } from "../../../src/engine/models/matching-data.js";
import {
  indexOfLargest,
  indicator,
  plusMultiple,
  sumOfSquares,
} from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawUntil } from "../../common/draws.js";
import {
  datum,
  drawCorrelated,
  drawNormals,
  drawSign,
  sampleSize,
  share,
  size,
  toPlaces,
} from "../../common/model-data.js";
import { residualDegrees } from "../../common/model-steps.js";
import { numbered } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { regressedOn } from "../common/line.js";
import { cookByRefitting } from "./second-methods.js";

const caseParams = z.strictObject({
  n: sampleSize,
  p: z.int().min(1).max(20),
  rss: size,
  leverage: share,
  residual: datum,
});
type Case = z.infer<typeof caseParams>;

const degreesOf = ({ n, p }: Case): number => n - p - 1;
const varianceOf = (stated: Case): number => stated.rss / degreesOf(stated);
const studentisedBy = ({ residual, leverage }: Case, variance: number): number =>
  residual / Math.sqrt(variance * (1 - leverage));
const studentisedOf = (stated: Case): number => studentisedBy(stated, varianceOf(stated));
const cookOf = (stated: Case): number =>
  (studentisedOf(stated) ** 2 * stated.leverage) / ((stated.p + 1) * (1 - stated.leverage));
const restOf = ({ rss, residual, leverage }: Case): number => rss - residual ** 2 / (1 - leverage);
function refit({ n, p, leverage, residual, rss }: Case): LinearFit {
  const { predictors, y } = dataWithCase(n, p, leverage, residual, rss);
  return regress(predictors, y);
}

function workVariance({ n, p, rss }: Case, w: Working): number {
  return divide(
    w,
    "The residual mean square estimates the error variance.",
    tex`s^2`,
    rss,
    residualDegrees(w, n, p),
  );
}

/** `name` is the statistic with its general formula. */
function workStudentised(
  { residual, leverage }: Case,
  w: Working,
  variance: number,
  name = tex`r = \frac{e}{\sqrt{s^2 (1 - h)}}`,
): number {
  return w.step(
    md`An observation pulls the fit toward itself, so its residual has the variance \(\sigma^2(1 - h)\), and not \(\sigma^2\). Divide by the root of that.`,
    tex`${name} = \frac{${residual}}{\sqrt{${variance} (1 - ${leverage})}}`,
    residual / Math.sqrt(variance * (1 - leverage)),
  );
}

function drawCase(rng: Rng): Case {
  const [n, p] = [rng.int(14, 26), rng.int(2, 4)];
  const predictors = drawCorrelated(rng, n, p, 0.5);
  const noise = drawNormals(rng, n, rng.int(3, 12));
  const hat = leverages(regress(predictors, noise));
  const i = indexOfLargest(hat);
  const fit = regress(
    predictors,
    noise.with(i, drawSign(rng) * rng.grid(0.5, 1.1, 0.01) * Math.sqrt(sumOfSquares(noise))),
  );
  return {
    n,
    p,
    rss: toPlaces(fit.rss, 0),
    leverage: toPlaces(at(hat, i), 2),
    residual: toPlaces(at(fit.residuals, i), 1),
  };
}

export const single = portfolioScenario(caseParams, {
  // With a small residual, leaving the observation out would change almost nothing.
  draw: (rng) =>
    drawUntil(
      () => drawCase(rng),
      (drawn) => Math.abs(studentisedOf(drawn)) > 1.3,
    ),
  refuse: (stated) =>
    !(degreesOf(stated) > 2 && stated.leverage > 1 / stated.n && restOf(stated) > 0.1 * stated.rss) &&
    "No regression that can be worked by hand has these figures.",
  context: ({ n, p, rss, leverage, residual }, story) =>
    given([
      regressedOn(n, counted(p, "predictor"), story),
      md`The residual sum of squares is ${rss}.`,
      md`One ${story.unit} has a residual of ${residual} and a leverage of ${leverage}.`,
    ]),
  asks: {
    studentised: amountAsk({
      difficulty: "core",
      question: () => "Calculate the internally studentized (standardized) residual of that observation.",
      answer: real,
      work(stated, w) {
        const ratio = workStudentised(stated, w, workVariance(stated, w));
        w.say(
          '"Internally" means that the variance is estimated from all of the observations, this one included.',
        );
        return ratio;
      },
      verify(stated) {
        // Its square is the fall in the RSS when the observation is left out, in units of s².
        const fit = refit(stated);
        return (
          Math.sign(at(fit.residuals, 0)) *
          Math.sqrt((fit.rss - refitWithout(fit, 0).fit.rss) / fit.errorVariance)
        );
      },
      mistakes: {
        "no-leverage": wrong(
          md`Divides by \(s\) alone. A residual's variance is \(\sigma^2(1 - h)\).`,
          (stated) => stated.residual / Math.sqrt(varianceOf(stated)),
        ),
        "no-root": wrong(
          md`Divides by \(s(1 - h)\), without the root of \(1 - h\).`,
          (stated) => studentisedOf(stated) / Math.sqrt(1 - stated.leverage),
        ),
      },
      hint: () => "A point of high leverage pulls the fit toward itself, so its residual varies less.",
    }),
    cook: amountAsk({
      difficulty: "advanced",
      refuse: (stated) => cookOf(stated) < 0.05 && "The distance is too small to be worked to four decimals.",
      question: () => "Calculate Cook's distance for that observation.",
      work(stated, w) {
        const { p, leverage } = stated;
        const ratio = workStudentised(stated, w, workVariance(stated, w));
        return w.step(
          "Cook's distance measures how far the fitted values move when the observation is left out. That takes both a large residual and leverage. It is scaled by the number of coefficients, with the intercept.",
          tex`D = \frac{r^2}{p + 1} \cdot \frac{h}{1 - h} = \frac{${ratio}^2}{${p + 1}} \times \frac{${leverage}}{${1 - leverage}}`,
          ((ratio ** 2 / (p + 1)) * leverage) / (1 - leverage),
        );
      },
      verify: (stated) => cookByRefitting(refit(stated), 0),
      mistakes: {
        "not-studentised": wrong(
          md`Divides by \(1 - h\) once. The studentized residual brings in a second such factor.`,
          (stated) => cookOf(stated) * (1 - stated.leverage),
        ),
        "no-intercept": wrong(
          "Divides by the number of predictors, without the intercept.",
          (stated) => (cookOf(stated) * (stated.p + 1)) / stated.p,
        ),
      },
      hint: () =>
        md`It comes to the squared studentized residual times \(h / (1 - h)\), over the number of coefficients.`,
    }),
    deleted: amountAsk({
      difficulty: "mastery",
      question: () =>
        "Calculate the externally studentized residual of that observation, for which the error variance is estimated without it.",
      answer: real,
      work(stated, w) {
        const { n, p, rss, residual, leverage } = stated;
        const rest = w.step(
          md`An outlier inflates \(s\), and so can hide itself. No second fit is needed to remove it: leaving an observation out lowers the residual sum of squares by \(e^2/(1 - h)\).`,
          tex`\text{RSS}_{(i)} = ${rss} - \frac{${residual}^2}{1 - ${leverage}}`,
          rss - residual ** 2 / (1 - leverage),
        );
        const variance = w.step(
          md`Estimate the variance from that fit, which has one observation fewer and the same ${p + 1} coefficients.`,
          tex`s_{(i)}^2 = \frac{${rest}}{${n - 1} - ${p + 1}}`,
          rest / (n - p - 2),
        );
        return workStudentised(stated, w, variance, tex`t = \frac{e}{\sqrt{s_{(i)}^2 (1 - h)}}`);
      },
      verify(stated) {
        // It is the t statistic of an indicator for the observation.
        const { columns, fitted, residuals } = refit(stated);
        const fit = regress(
          [indicator(numbered(fitted), 1), ...columns.slice(1)],
          plusMultiple(fitted, 1, residuals),
        );
        return at(fit.coefficients, 1) / at(standardErrors(fit), 1);
      },
      mistakes: {
        internal: wrong("Estimates the error variance from all of the observations.", studentisedOf),
        "no-leverage": wrong(
          md`Divides by the new \(s\) alone, without \(\sqrt{1 - h}\).`,
          (stated) => stated.residual / Math.sqrt(restOf(stated) / (degreesOf(stated) - 1)),
        ),
      },
      hint: () => md`Leaving an observation out lowers the residual sum of squares by \(e^2 / (1 - h)\).`,
    }),
  },
});
