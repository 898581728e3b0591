import { at, type Content, given, md, type Rng, z } from "examsmith/authoring";
import { regress, studentisedResiduals } from "../../../src/engine/models/least-squares.js";
import { ascending, mean, standardDeviation, type Vector } from "../../../src/engine/numerics/vectors.js";
import { drawUntil } from "../../common/draws.js";
import { allToPlaces, data, drawSign, toPlaces } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { regressedOn } from "../common/line.js";
import { type Reading, readingAsk } from "./reading.js";
import {
  COUNT,
  describeSpread,
  drawEvenErrors,
  lastRatio,
  NARROWS,
  residualPlot,
  residualsOf,
  SLICE,
  SPREADS,
  slicesOf,
  spreadSeen,
  spreadTested,
  TIMES,
  WIDENS,
} from "./residual-plots.js";

const FITTED_READINGS = {
  none: {
    verdict: "The assumptions of the model look sound",
    look: "the points lie in a level band of even width",
  },
  curve: {
    verdict: "The mean is not linear in the predictor",
    look: "the points follow a curve, with both ends on one side of 0 and the middle on the other",
  },
  widening: { verdict: "The error variance rises with the mean", look: WIDENS },
  narrowing: { verdict: "The error variance falls as the mean rises", look: NARROWS },
  outlier: {
    verdict: "The model fits well but for one outlier",
    look: "one point lies far outside a level band that holds all of the others",
  },
} satisfies Record<string, Reading>;
type FittedPattern = keyof typeof FITTED_READINGS;

/** In increasing order of the fitted values. */
const fittedParams = z.strictObject({ fitted: data(COUNT), residuals: data(COUNT) });
type AgainstFitted = z.infer<typeof fittedParams>;

function fittedSeen({ residuals }: AgainstFitted): FittedPattern | undefined {
  const [second = 0, first = 0] = ascending(residuals.map(Math.abs)).slice(-2);
  if (first > 2.6 * second) return "outlier";
  const slices = slicesOf(residuals);
  const [left = 0, , middle = 0, , right = 0] = slices.map(mean);
  const bend = Math.abs((left + right) / 2 - middle) / mean(slices.map(standardDeviation));
  if (first > 1.4 * second) return undefined;
  if (bend > 2.5) return spreadSeen(residuals) === "none" ? "curve" : undefined;
  return bend < 0.3 ? spreadSeen(residuals) : undefined;
}

function fittedTested({ fitted, residuals }: AgainstFitted): FittedPattern {
  if (Math.max(...studentisedResiduals(regress([fitted], residuals)).map(Math.abs)) > 3.5) return "outlier";
  return Math.abs(lastRatio([fitted, fitted.map((x) => x ** 2)], residuals)) > 4
    ? "curve"
    : spreadTested(fitted, residuals);
}

function drawAgainstFitted(rng: Rng, pattern: FittedPattern): AgainstFitted {
  const [start, sign, stray] = [rng.grid(60, 160, 20), drawSign(rng), rng.int(SLICE, COUNT - SLICE)];
  const fitted = TIMES.map((i) => toPlaces(start + 2 * i - rng.grid(0.2, 1.8, 0.1), 1));
  const errors = drawEvenErrors(rng).map((error, i) => {
    if (pattern === "curve") return 0.6 * error + sign * ((i - 19.5) / 9.5) ** 2;
    if (pattern === "outlier") return i === stray ? sign * rng.grid(5.5, 7, 0.1) : error;
    return error * SPREADS[pattern](i);
  });
  return { fitted, residuals: residualsOf(rng, fitted, errors) };
}

function describeSlices(residuals: Vector): string {
  const slices = slicesOf(residuals).map((slice) => ascending(slice).join(", "));
  return `${COUNT} residuals against their fitted values. In five equal groups from left to right, each put in increasing order, the residuals are: ${slices.join("; then ")}.`;
}

function describePattern(stated: AgainstFitted, pattern: FittedPattern): Content {
  const { residuals } = stated;
  // A sound model is ruled out by whichever fault the plot has.
  const feature = pattern === "none" ? fittedSeen(stated) : pattern;
  if (feature === "outlier") {
    const [second = 0, first = 0] = ascending(residuals.map((e) => Math.round(Math.abs(e)))).slice(-2);
    return md`Here the farthest point is about ${first} from 0, and the next about ${second}.`;
  }
  if (feature !== "curve") return describeSpread(residuals);
  const [left = 0, , middle = 0, , right = 0] = allToPlaces(slicesOf(residuals).map(mean), 0);
  return md`Here the residuals average about ${left} on the left, ${middle} in the middle and ${right} on the right.`;
}

export const againstFitted = portfolioScenario(fittedParams, {
  draw(rng) {
    const pattern = rng.pick(["none", "curve", "widening", "narrowing", "outlier"]);
    return drawUntil(
      () => drawAgainstFitted(rng, pattern),
      (drawn) => fittedSeen(drawn) === pattern,
    );
  },
  refuse: ({ fitted }) =>
    !fitted.slice(1).every((value, i) => value > at(fitted, i)) && '"fitted" must increase.',
  context: ({ fitted, residuals }, story) => [
    given([regressedOn(COUNT, story.x, story), "The plot shows the residuals against the fitted values."]),
    residualPlot("fitted value", fitted, residuals, describeSlices(residuals)),
  ],
  asks: {
    "residual-plot": readingAsk({
      difficulty: "core",
      // Only the order of the fitted values matters.
      distractions: ["fitted"],
      readings: FITTED_READINGS,
      seen: fittedSeen,
      tested: fittedTested,
      hint: () => "Follow the center of the points from left to right, and then their spread.",
      principle:
        "Where the model is right, the residuals are centered on 0 and equally spread at every fitted value. So check three things in turn: the center of the points, their spread, and any stray point.",
      measured: describePattern,
    }),
  },
});
