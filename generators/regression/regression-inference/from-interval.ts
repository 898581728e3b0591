import { given, md, positiveRoot, real, tex, z } from "examsmith/authoring";
import { inverseGram, predict, quadraticForm } from "../../../src/engine/models/least-squares.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, recorded, sampleSize, size, toDigits, toPlaces } from "../../common/model-data.js";
import { percentOf } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { freeResiduals, marginByTesting } from "../../common/second-tests.js";
import { tLaw, UNTABLED } from "../../common/significance-ask.js";
import { confidence, multiplier, readMultiplier, upperLimit } from "../../common/t-limits.js";
import { FITTED_LINE, NORMAL_ERRORS } from "../common/line.js";
import {
  centreOf,
  drawSummary,
  errorWith,
  leverageOf,
  limitWith,
  predictionError,
  refit,
} from "./summary.js";

const intervalParams = z.strictObject({ n: sampleSize, s: size, lower: datum, upper: datum, confidence });
type Interval = z.infer<typeof intervalParams>;

const halfOf = ({ lower, upper }: Interval): number => (upper - lower) / 2;
const middleOf = ({ lower, upper }: Interval): number => (upper + lower) / 2;
const noiseOf = ({ n, s, confidence }: Interval): number => multiplier(confidence, n - 2) * s;

export const interval = portfolioScenario(intervalParams, {
  draw(rng) {
    const stated = drawSummary(rng);
    const upper = limitWith(stated, leverageOf(stated));
    return {
      n: stated.n,
      s: toDigits(errorWith(stated, 1), 3),
      lower: toPlaces(2 * centreOf(stated) - upper, 2),
      upper: toPlaces(upper, 2),
      confidence: stated.confidence,
    };
  },
  refuse: (stated) =>
    tLaw(stated.n - 2, 2).isTabled
      ? halfOf(stated) <= noiseOf(stated) / Math.sqrt(stated.n) && "No regression gives so short an interval."
      : UNTABLED,
  context: ({ n, s, lower, upper, confidence }, story) =>
    given([
      recorded(n, story),
      md`${FITTED_LINE} ${NORMAL_ERRORS}`,
      md`The residual standard error is ${s}.`,
      md`At \(x = x_0\), the two-sided ${percentOf(confidence)} confidence interval for the mean of \(y\) runs from ${lower} to ${upper}.`,
    ]),
  asks: {
    "interval-to-prediction": amountAsk({
      difficulty: "mastery",
      question: ({ confidence }, { unit }) =>
        md`Calculate the upper limit of the two-sided ${percentOf(confidence)} prediction interval for a new ${unit} with \(x = x_0\).`,
      answer: real,
      work({ n, s, lower, upper, confidence }, w) {
        const centre = w.step(
          "Both intervals are centered on the fitted value, so that is the midpoint.",
          tex`\hat y = \frac{${lower} + ${upper}}{2}`,
          (lower + upper) / 2,
        );
        const t = readMultiplier(w, confidence, n - 2);
        const fitted = w.step(
          md`Half of the given width is \(t\) times the standard error of the fitted mean.`,
          tex`\text{SE}_\text{mean} = \frac{${upper} - ${lower}}{2 \times ${t}}`,
          (upper - lower) / (2 * t),
        );
        const error = w.step(
          "A new observation has an independent error of its own. Add the variances, and not the standard errors.",
          tex`\text{SE}_\text{new} = \sqrt{${fitted}^2 + ${s}^2}`,
          Math.hypot(fitted, s),
        );
        return upperLimit(w, centre, t, error);
      },
      verify({ n, s, lower, upper, confidence }) {
        const fit = refit({
          n,
          intercept: (lower + upper) / 2,
          slope: 0,
          meanX: 0,
          sxx: 1,
          rss: freeResiduals(n, 1) * s ** 2,
        });
        const [t, gram] = [marginByTesting(1, confidence, fit.residualDegrees), inverseGram(fit.columns)];
        const x = positiveRoot(
          (x) => upper - predict(fit, [x]) - t * s * Math.sqrt(quadraticForm(gram, [1, x])),
        );
        return predict(fit, [x]) + t * predictionError(fit, x);
      },
      mistakes: {
        "adds-margins": wrong(
          "Adds the two standard errors. It is the variances that add.",
          (stated) => stated.upper + noiseOf(stated),
        ),
        "known-line": wrong(
          "Counts only the new observation's error, as if the line were known exactly.",
          (stated) => middleOf(stated) + noiseOf(stated),
        ),
      },
      hint: () => "The interval shows the fitted value and its standard error.",
    }),
  },
});
