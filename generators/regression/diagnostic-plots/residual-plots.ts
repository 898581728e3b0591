// What plots of residuals share, whether against fitted values or against time.

import {
  at,
  type Content,
  type Drawing,
  md,
  normalQuantile,
  plot,
  type Rng,
  range,
} from "examsmith/authoring";
import { regress, straightLine } from "../../../src/engine/models/least-squares.js";
import { standardDeviation, type Vector } from "../../../src/engine/numerics/vectors.js";
import { allToPlaces } from "../../common/model-data.js";
import { tRatio } from "../../common/second-tests.js";

const SLICES = 5;
export const SLICE = 8;
export const COUNT = SLICES * SLICE;
export const TIMES = range(1, COUNT);

export const slicesOf = (values: Vector): Vector[] =>
  range(0, SLICES - 1).map((i) => values.slice(i * SLICE, (i + 1) * SLICE));

/** Each slice gets one error from each eighth of the normal law, so that chance draws no pattern of its own. */
export function drawEvenErrors(rng: Rng): number[] {
  return range(1, SLICES).flatMap(() =>
    rng.shuffle(range(0, SLICE - 1)).map((i) => normalQuantile((i + rng.grid(0.3, 0.7, 0.01)) / SLICE)),
  );
}

/** What a straight line leaves of the errors. */
export function residualsOf(rng: Rng, x: Vector, errors: Vector): number[] {
  const [{ intercept, slope }, unit] = [straightLine(x, errors), rng.int(3, 9)];
  return allToPlaces(
    errors.map((error, i) => unit * (error - intercept - slope * at(x, i))),
    1,
  );
}

export const SPREADS = {
  none: () => 1,
  widening: (i: number) => 0.15 + (2 * i) / COUNT,
  narrowing: (i: number) => 2.1 - (2 * i) / COUNT,
};
type Spread = keyof typeof SPREADS;

/** Compares the scatter at the two ends. In between a plain fan and a plain band, it gives nothing. */
export function spreadSeen(residuals: Vector): Spread | undefined {
  const spreads = slicesOf(residuals).map(standardDeviation);
  const ratio = at(spreads, SLICES - 1) / at(spreads, 0);
  if (ratio > 3.5 && at(spreads, 3) > 1.4 * at(spreads, 1)) return "widening";
  if (ratio < 1 / 3.5 && at(spreads, 1) > 1.4 * at(spreads, 3)) return "narrowing";
  return Math.abs(Math.log(ratio)) < 0.3 ? "none" : undefined;
}

export const lastRatio = (predictors: readonly Vector[], y: Vector): number =>
  tRatio(regress(predictors, y), predictors.length);

/** Glejser's test: the absolute residuals, regressed on the horizontal axis. */
export function spreadTested(x: Vector, residuals: Vector): Spread {
  const t = lastRatio([x], residuals.map(Math.abs));
  return t > 2.2 ? "widening" : t < -2.2 ? "narrowing" : "none";
}

export function residualPlot(
  label: string,
  x: Vector,
  residuals: Vector,
  description: string,
  isJoined = false,
): Drawing {
  const [reach, min, max] = [1.05 * Math.max(...residuals.map(Math.abs)), Math.min(...x), Math.max(...x)];
  const points = x.map((u, i) => [u, at(residuals, i)] as const);
  return plot({
    x: { label, min, max },
    y: { label: "residual", min: -reach, max: reach },
    curves: [
      {
        points: [
          [min, 0],
          [max, 0],
        ],
        dashed: true,
      },
      ...(isJoined ? [{ points }] : []),
    ],
    dots: points.map((point) => ({ at: point })),
    description,
  });
}

export const WIDENS = "the scatter about 0 widens from left to right";
export const NARROWS = "the scatter about 0 narrows from left to right";

export function describeSpread(residuals: Vector): Content {
  const widths = slicesOf(residuals).map((slice) => Math.round(Math.max(...slice) - Math.min(...slice)));
  return md`Here the first ${SLICE} residuals span about ${at(widths, 0)}, and the last ${SLICE} about ${at(widths, SLICES - 1)}.`;
}
