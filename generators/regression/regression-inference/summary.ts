// The summary of a simple regression, and data that have it.

import { at, type Rng, z } from "examsmith/authoring";
import {
  inverseGram,
  type LinearFit,
  quadraticForm,
  regress,
  standardErrors,
  straightLine,
} from "../../../src/engine/models/least-squares.js";
import { dataWithMoments } from "../../../src/engine/models/matching-data.js";
import { indicator, plusMultiple } from "../../../src/engine/numerics/vectors.js";
import { datum, drawResponses, drawSign, sampleSize, size, toPlaces } from "../../common/model-data.js";
import { numbered } from "../../common/model-working.js";
import { drawStatistic, tLaw } from "../../common/significance-ask.js";
import { CONFIDENCES, confidence, multiplier } from "../../common/t-limits.js";

export const lineParams = z.strictObject({
  n: sampleSize,
  intercept: datum,
  slope: datum,
  meanX: datum,
  sxx: size,
  rss: size,
  newX: datum.default(0),
  confidence,
  nullSlope: datum.default(0),
});
export type Summary = z.infer<typeof lineParams>;

const varianceOf = ({ n, rss }: Summary): number => rss / (n - 2);
const slopeError = (stated: Summary): number => Math.sqrt(varianceOf(stated) / stated.sxx);
export const tOf = (stated: Summary): number =>
  Math.abs(stated.slope - stated.nullSlope) / slopeError(stated);
export const centreOf = ({ intercept, slope, newX }: Summary): number => intercept + slope * newX;
export const leverageOf = ({ n, newX, meanX, sxx }: Summary): number => 1 / n + (newX - meanX) ** 2 / sxx;
export const errorWith = (stated: Summary, factor: number): number => Math.sqrt(varianceOf(stated) * factor);
export const limitWith = (stated: Summary, factor: number): number =>
  centreOf(stated) + multiplier(stated.confidence, stated.n - 2) * errorWith(stated, factor);

export function refit({
  n,
  intercept,
  slope,
  meanX,
  sxx,
  rss,
}: Pick<Summary, "n" | "intercept" | "slope" | "meanX" | "sxx" | "rss">): LinearFit {
  const [x = [], y = []] = dataWithMoments(
    n,
    [
      [sxx, slope * sxx],
      [slope * sxx, slope ** 2 * sxx + rss],
    ],
    [meanX, intercept + slope * meanX],
  );
  return regress([x], y);
}

export const meanError = (fit: LinearFit, x: number): number =>
  Math.sqrt(fit.errorVariance * quadraticForm(inverseGram(fit.columns), [1, x]));

/** A new observation with an indicator of its own: that coefficient's standard error is the prediction's. */
export function predictionError({ columns, fitted, residuals }: LinearFit, newX: number): number {
  const x = [...at(columns, 1), newX];
  return at(
    standardErrors(
      regress([x, indicator(numbered(x), x.length)], [...plusMultiple(fitted, 1, residuals), 0]),
    ),
    2,
  );
}

export function drawSummary(rng: Rng): Summary {
  const x = Array.from({ length: rng.int(8, 22) }, () => rng.grid(1, 6, 0.1));
  const y = drawResponses(rng, x);
  const line = straightLine(x, y);
  const summary = {
    n: x.length,
    intercept: toPlaces(line.intercept, 2),
    slope: toPlaces(line.slope, 2),
    meanX: toPlaces(line.meanX, 1),
    sxx: toPlaces(line.sxx, 1),
    rss: toPlaces(regress([x], y).rss, 1),
    newX: rng.pick([1, 5.5, 6, 6.5, 7]),
    confidence: rng.pick(CONFIDENCES),
    nullSlope: 0,
  };
  const distance = drawStatistic(rng, tLaw(x.length - 2, 1)) * slopeError(summary);
  // Nobody would claim that these losses fall as the predictor rises.
  const side = distance > summary.slope ? 1 : drawSign(rng);
  return { ...summary, nullSlope: toPlaces(summary.slope + side * distance, 1) };
}
