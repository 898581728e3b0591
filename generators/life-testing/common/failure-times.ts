import { at, range, sum, z } from "examsmith/authoring";

export const time = z.number().positive().min(1e-12).max(1e12);

export const failureTimes = z
  .array(time)
  .max(200)
  .transform((times) => times.toSorted((a, b) => a - b));

/** The whole failure times of `n` items whose normalised spacings are nearest to those wanted. */
export function timesFromSpacings(n: number, spacings: readonly number[]): number[] {
  const gaps = spacings.map((spacing, failed) => Math.max(1, Math.round(spacing / (n - failed))));
  return gaps.map((_, i) => sum(gaps.slice(0, i + 1)));
}

/** For verifying: the running time between two moments, added up item by item and not gap by gap. */
export function runningTime(n: number, failures: readonly number[], from: number, to: number): number {
  const lives = range(0, n - 1).map((item) => (item < failures.length ? at(failures, item) : Infinity));
  return sum(lives.map((life) => Math.max(0, Math.min(life, to) - from)));
}
