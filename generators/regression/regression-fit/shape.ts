// The size of a multiple regression, and data that have it.

import { type Rng, z } from "examsmith/authoring";
import { type LinearFit, regress } from "../../../src/engine/models/least-squares.js";
import { dataWithSums } from "../../../src/engine/models/matching-data.js";
import { sampleSize } from "../../common/model-data.js";

export const shape = z.strictObject({ n: sampleSize, p: z.int().min(1).max(20) });
export type Shape = z.infer<typeof shape>;

export const errorDegrees = ({ n, p }: Shape): number => n - p - 1;
export const refuseShape = (stated: Shape): string | false =>
  errorDegrees(stated) < 2 && '"n" is too small for so many predictors.';

export function drawShape(rng: Rng): Shape {
  const p = rng.int(3, 7);
  return { n: p + 1 + rng.int(8, 26), p };
}

/** Fits, with and without the last `dropped` predictors, to data that have these sums of squares. */
export function fitsWith(
  { n, p }: Shape,
  dropped: number,
  kept: number,
  extra: number,
  rss: number,
): [LinearFit, LinearFit] {
  const { predictors, y } = dataWithSums(
    n,
    [
      [p - dropped, kept],
      [dropped, extra],
    ],
    rss,
  );
  return [regress(predictors.slice(0, p - dropped), y), regress(predictors, y)];
}
