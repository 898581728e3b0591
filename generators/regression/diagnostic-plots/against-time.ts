import { at, type Content, given, md, type Rng, z } from "examsmith/authoring";
import { difference, dot, mean, squaredLength } from "../../../src/engine/numerics/vectors.js";
import { drawUntil } from "../../common/draws.js";
import { data, drawNormals } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { type Reading, readingAsk } from "./reading.js";
import {
  COUNT,
  describeSpread,
  drawEvenErrors,
  NARROWS,
  residualPlot,
  residualsOf,
  SLICE,
  SPREADS,
  spreadSeen,
  spreadTested,
  TIMES,
  WIDENS,
} from "./residual-plots.js";

const TIME_READINGS = {
  none: {
    verdict: "The errors are uncorrelated, with constant variance",
    look: "about half of the steps cross 0, and the scatter keeps its width",
  },
  positive: {
    verdict: "Adjacent errors are positively correlated",
    look: "the residuals stay on one side of 0 for long runs",
  },
  negative: { verdict: "Adjacent errors are negatively correlated", look: "nearly every step crosses 0" },
  widening: { verdict: "The error variance rises as time passes", look: WIDENS },
  narrowing: { verdict: "The error variance falls as time passes", look: NARROWS },
} satisfies Record<string, Reading>;
type TimePattern = keyof typeof TIME_READINGS;

const timeParams = z.strictObject({ residuals: data(COUNT) });
type InTime = z.infer<typeof timeParams>;

function timeSeen({ residuals }: InTime): TimePattern | undefined {
  const later = residuals.slice(1);
  const crossings = mean(later.map((e, i) => Number(e * at(residuals, i) < 0)));
  const lagged = dot(later, residuals) / squaredLength(residuals);
  // A correlated series that also starts or ends quietly would look like a change of variance too.
  const growth = (count: number): number =>
    Math.abs(Math.log(squaredLength(residuals.slice(-count)) / squaredLength(residuals.slice(0, count))));
  const isLevel = growth(COUNT / 2) < 0.5 && growth(SLICE) < 0.8;
  if (isLevel && crossings < 0.21 && lagged > 0.65) return "positive";
  if (isLevel && crossings > 0.84 && lagged < -0.65) return "negative";
  return Math.abs(crossings - 0.5) < 0.1 && Math.abs(lagged) < 0.15 ? spreadSeen(residuals) : undefined;
}

function timeTested({ residuals }: InTime): TimePattern {
  const durbinWatson = squaredLength(difference(residuals.slice(1), residuals)) / squaredLength(residuals);
  return durbinWatson < 1 ? "positive" : durbinWatson > 2.7 ? "negative" : spreadTested(TIMES, residuals);
}

function drawInTime(rng: Rng, pattern: TimePattern): InTime {
  if (pattern !== "positive") {
    const errors = drawEvenErrors(rng).map((error, i) =>
      pattern === "negative" ? 0.6 * error + (-1) ** i : error * SPREADS[pattern](i),
    );
    return { residuals: residualsOf(rng, TIMES, errors) };
  }
  const errors: number[] = [];
  for (const shock of drawNormals(rng, COUNT)) errors.push(0.9 * (errors.at(-1) ?? 2 * shock) + shock);
  return { residuals: residualsOf(rng, TIMES, errors) };
}

function describePattern(stated: InTime, pattern: TimePattern): Content {
  const { residuals } = stated;
  const feature = pattern === "none" ? timeSeen(stated) : pattern;
  if (feature === "widening" || feature === "narrowing") return describeSpread(residuals);
  const crossings = residuals.slice(1).filter((e, i) => e * at(residuals, i) < 0).length;
  return md`Here the sign changes at ${crossings} of the ${COUNT - 1} steps.`;
}

export const inTime = portfolioScenario(timeParams, {
  draw(rng) {
    const pattern = rng.pick(["none", "positive", "negative", "widening", "narrowing"]);
    return drawUntil(
      () => drawInTime(rng, pattern),
      (drawn) => timeSeen(drawn) === pattern,
    );
  },
  context: ({ residuals }, { y, units }) => [
    given([
      md`A linear trend is fitted to the average ${y} of a portfolio of ${units} in each of ${COUNT} quarters.`,
      "The plot shows the residuals in time order.",
    ]),
    residualPlot(
      "quarter",
      TIMES,
      residuals,
      `In time order, the residuals are ${residuals.join(", ")}.`,
      true,
    ),
  ],
  asks: {
    "time-plot": readingAsk({
      difficulty: "advanced",
      readings: TIME_READINGS,
      seen: timeSeen,
      tested: timeTested,
      hint: () => "Does one residual tell you anything about the sign of the next?",
      principle:
        "Independent errors change sign at about half of the steps. Positively correlated ones do so less often, and negatively correlated ones more often.",
      measured: describePattern,
    }),
  },
});
