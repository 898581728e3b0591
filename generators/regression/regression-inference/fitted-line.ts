// Inference from the summary of a simple regression.

import { given, md, real, tex, type Working } from "examsmith/authoring";
import { predict } from "../../../src/engine/models/least-squares.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { recorded } from "../../common/model-data.js";
import { linear, subtract } from "../../common/model-steps.js";
import { linearForm, percentOf } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { marginByTesting, tAbove, tRatio } from "../../common/second-tests.js";
import { significanceAsk, tLaw, UNTABLED, wrongLaw } from "../../common/significance-ask.js";
import { divide } from "../../common/steps.js";
import { readMultiplier, upperLimit } from "../../common/t-limits.js";
import { FITTED_LINE, NORMAL_ERRORS } from "../common/line.js";
import {
  drawSummary,
  leverageOf,
  limitWith,
  lineParams,
  meanError,
  predictionError,
  refit,
  type Summary,
  tOf,
} from "./summary.js";

function workVariance({ n, rss }: Summary, w: Working): { variance: number; degrees: number } {
  const degrees = subtract(
    w,
    "Estimate the error variance. The intercept and the slope cost two degrees of freedom.",
    tex`\text{df}`,
    n,
    2,
  );
  return { variance: divide(w, "", tex`s^2 = \frac{\text{RSS}}{n - 2}`, rss, degrees), degrees };
}

/** The upper limit for the mean response, or for a new observation. */
function workLimit(stated: Summary, w: Working, isNew: boolean): number {
  const { n, newX, meanX, sxx } = stated;
  const centre = linear(
    w,
    "The interval is centered on the fitted value.",
    tex`\hat y`,
    [stated.intercept, stated.slope],
    [newX],
  );
  const { variance, degrees } = workVariance(stated, w);
  const h = w.step(
    md`The fitted value has the variance \(\sigma^2 h\), which grows with the distance from \(\bar x\).`,
    tex`h = \frac{1}{n} + \frac{(x - \bar x)^2}{S_{xx}} = \frac{1}{${n}} + \frac{(${newX} - ${meanX})^2}{${sxx}}`,
    1 / n + (newX - meanX) ** 2 / sxx,
  );
  const error = isNew
    ? w.step(
        md`A new observation also has an error of its own, which adds another \(\sigma^2\).`,
        tex`\text{SE} = \sqrt{s^2 (1 + h)} = \sqrt{${variance} (1 + ${h})}`,
        Math.sqrt(variance * (1 + h)),
      )
    : w.step(
        "The mean response has no error of its own, so that is the only uncertainty.",
        tex`\text{SE} = \sqrt{s^2 h} = \sqrt{${variance} \times ${h}}`,
        Math.sqrt(variance * h),
      );
  return upperLimit(w, centre, readMultiplier(w, stated.confidence, degrees), error);
}

export const line = portfolioScenario(lineParams, {
  draw: drawSummary,
  refuse: ({ n }) => !tLaw(n - 2, 2).isTabled && UNTABLED,
  context({ n, intercept, slope, meanX, sxx, rss }, story, asks) {
    const needsLine = asks.some((ask) => ask !== "slope-test");
    return given([
      recorded(n, story),
      md`${FITTED_LINE} ${NORMAL_ERRORS}`,
      needsLine
        ? md`The fitted line is \(\hat y = ${linearForm([intercept, slope], ["", tex`x`])}\), and \(\bar x = ${meanX}\).`
        : tex`\hat\beta_1 = ${slope}`,
      tex`\sum (x_i - \bar x)^2 = ${sxx}`,
      md`The residual sum of squares is ${rss}.`,
    ]);
  },
  asks: {
    "slope-test": significanceAsk({
      difficulty: "advanced",
      idea: md`The estimate lies on the side of \(H_1\), so measure its distance from the null value in standard errors.`,
      question: ({ slope, nullSlope }) =>
        md`Determine the result of the \(t\) test of \(H_0: \beta_1 = ${nullSlope}\) against \(H_1: \beta_1 ${slope > nullSlope ? tex`>` : tex`<`} ${nullSlope}\).`,
      work(stated, w) {
        const { slope, nullSlope, sxx } = stated;
        const { variance, degrees } = workVariance(stated, w);
        const error = w.step(
          md`The slope is known better the more the values of \(x\) are spread out.`,
          tex`\text{SE} = \sqrt{\frac{s^2}{S_{xx}}} = \sqrt{\frac{${variance}}{${sxx}}}`,
          Math.sqrt(variance / sxx),
        );
        const statistic = w.step(
          md`Measure from the slope that \(H_0\) claims.`,
          tex`|t| = \frac{|${slope} - ${nullSlope}|}{${error}}`,
          Math.abs(slope - nullSlope) / error,
        );
        return { statistic, law: tLaw(degrees, 1) };
      },
      pValue(stated) {
        // Taking the null line off the responses leaves a slope to be tested against 0.
        const fit = refit({ ...stated, slope: stated.slope - stated.nullSlope });
        return tAbove(fit, Math.abs(tRatio(fit, 1)));
      },
      mistakes: {
        "two-tails": wrongLaw(
          "Puts half of the level in each tail, although the alternative is one-sided.",
          ({ n }) => tLaw(n - 2, 2),
        ),
        "against-zero": wrong(
          "Tests the slope against 0, and not against the value in the null hypothesis.",
          (stated) => tOf({ ...stated, nullSlope: 0 }),
        ),
      },
      hint: () => md`The slope's variance is estimated by \(s^2 / S_{xx}\).`,
    }),
    "mean-limit": amountAsk({
      difficulty: "advanced",
      question: ({ newX, confidence }) =>
        md`Calculate the upper limit of the two-sided ${percentOf(confidence)} confidence interval for the mean of \(y\) at \(x = ${newX}\).`,
      answer: real,
      work: (stated, w) => workLimit(stated, w, false),
      verify(stated) {
        const fit = refit(stated);
        return (
          predict(fit, [stated.newX]) +
          marginByTesting(meanError(fit, stated.newX), stated.confidence, fit.residualDegrees)
        );
      },
      mistakes: {
        prediction: wrong(
          "Gives the limit for one new observation, which includes that observation's own error.",
          (stated) => limitWith(stated, 1 + leverageOf(stated)),
        ),
        "at-the-mean": wrong(md`Uses \(s^2/n\) as the variance, which holds only at \(\bar x\).`, (stated) =>
          limitWith(stated, 1 / stated.n),
        ),
      },
      hint: () => md`The fitted mean is less certain the further \(x\) is from \(\bar x\).`,
    }),
    "prediction-limit": amountAsk({
      difficulty: "advanced",
      question: ({ newX, confidence }, { unit }) =>
        md`Calculate the upper limit of the two-sided ${percentOf(confidence)} prediction interval for \(y\), for a new ${unit} with \(x = ${newX}\).`,
      answer: real,
      work: (stated, w) => workLimit(stated, w, true),
      verify(stated) {
        const fit = refit(stated);
        return (
          predict(fit, [stated.newX]) +
          marginByTesting(predictionError(fit, stated.newX), stated.confidence, fit.residualDegrees)
        );
      },
      mistakes: {
        mean: wrong(
          "Gives the limit for the mean response, without the new observation's own error.",
          (stated) => limitWith(stated, leverageOf(stated)),
        ),
        "known-line": wrong(
          "Counts only the new observation's error, as if the line were known exactly.",
          (stated) => limitWith(stated, 1),
        ),
      },
      hint: () => "Two things are uncertain: the line, and the new observation's own error.",
    }),
  },
});
