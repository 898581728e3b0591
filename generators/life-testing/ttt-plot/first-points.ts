// Working back from a plot's first points to the failure times.
import { at, md, positiveRoot, type Rng, range, sum, tex, type Working } from "examsmith/authoring";
import { add, multiply } from "../../common/steps.js";
import { runningTime } from "../common/failure-times.js";

export interface FirstPoints {
  readonly n: number;
  /** Of all n lifetimes. */
  readonly mean: number;
  /** The heights at 1/n, 2/n, … */
  readonly points: readonly number[];
}

export function drawFirstPoints(rng: Rng, count: number): FirstPoints {
  const n = rng.int(6, 12);
  const rises = range(1, count).map(() => Math.round(rng.int(40, 170) / n));
  return { n, mean: rng.grid(40, 400, 10), points: rises.map((_, i) => sum(rises.slice(0, i + 1)) / 100) };
}

export function risesOf({ points }: FirstPoints): number[] {
  return points.map((height, i) => height - (points[i - 1] ?? 0));
}

/** tᵢ − tᵢ₋₁ = (Tᵢ − Tᵢ₋₁) / (n − i + 1), with Tₙ = n × mean. */
export function gapsOf(given: FirstPoints): number[] {
  return risesOf(given).map((rise, failed) => (rise * given.n * given.mean) / (given.n - failed));
}

/** Searches for each failure time in turn, until the running time up to it matches its point. */
export function lastTimeBySearch({ n, mean, points }: FirstPoints): number {
  const times: number[] = [];
  for (const height of points)
    times.push(positiveRoot((t) => height - runningTime(n, times, 0, t) / n / mean));
  return at(times, times.length - 1);
}

export function workLastTime(w: Working, { n, mean, points }: FirstPoints, item: string): number {
  const total = multiply(
    w,
    "The heights are shares of the last total time on test, which is the sum of all the lifetimes.",
    tex`T_${n}`,
    [n, mean],
  );
  const why = md`So each rise of the plot, times \(T_${n}\), is the running time between two failures. The ${item}s then running share it equally: divide by their number for the wait \(d_i\).`;
  const waits = points.map((height, i) => {
    const before = points[i - 1] ?? 0;
    return w.step(
      i === 0 ? why : "",
      tex`d_${i + 1} = \frac{${i === 0 ? height : tex`(${height} - ${before})`} \times ${total}}{${n - i}}`,
      ((height - before) * total) / (n - i),
    );
  });
  return waits.length === 1
    ? at(waits, 0)
    : add(w, "The time on the clock is the sum of the waits.", tex`t_${waits.length}`, waits);
}
