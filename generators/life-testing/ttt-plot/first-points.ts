// Working back from a plot's first points to the failure times.
import {
  aligned,
  at,
  type Content,
  equals,
  md,
  paragraphs,
  plus,
  positiveRoot,
  type Rng,
  range,
  rounded,
  sum,
  tex,
} from "examsmith/authoring";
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

export function explainLastTime(given: FirstPoints, item: string): Content {
  const { n, mean, points } = given;
  const [gaps, heights] = [gapsOf(given), aligned(points)];
  const steps = gaps.map((gap, i) => {
    const rise = i === 0 ? tex`${at(heights, 0)}` : tex`(${at(heights, i)} - ${at(heights, i - 1)})`;
    return md`\[\frac{${rise} \times ${n * mean}}{${n - i}} ${equals(gap)}${i === gaps.length - 1 ? "." : ","}\]`;
  });
  return paragraphs([
    md`The total time on test at the last failure is the sum of all the lifetimes, \(T_${n} = ${n} \times ${mean} = ${n * mean}\). Each rise of the plot, times \(T_${n}\), is the running time between two failures. Dividing that by the number of ${item}s then running gives the wait for each failure:`,
    ...steps,
    gaps.length > 1
      ? md`Failure number ${gaps.length} comes at \(${plus(gaps.map(rounded))} ${equals(sum(gaps))}\).`
      : "",
  ]);
}
