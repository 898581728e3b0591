// Small samples from normal populations, and the settings that they are told in.

import { aligned, type Content, join, md, type Rng, sum, tex, type Working } from "examsmith/authoring";
import { sumOfSquares, type Vector } from "../../../src/engine/numerics/vectors.js";
import { drawNormals } from "../../common/model-data.js";
import { addSquares, average, deviations } from "../../common/model-steps.js";

export interface Measure {
  /** Plural, as in "Settlement times, in days". */
  readonly values: string;
  readonly groups: readonly [string, string];
}

export const MEASURES: readonly Measure[] = [
  { values: "Settlement times of claims, in days,", groups: ["the city office", "the rural office"] },
  { values: "Repair costs, in hundreds,", groups: ["approved repair shops", "other repair shops"] },
  { values: "Monthly hours of overtime", groups: ["the day shift", "the night shift"] },
];

/** Whole values with a whole mean, so that the time goes on the test and not on squaring decimals. */
export function drawSample(rng: Rng, n: number, centre: number, sd: number): number[] {
  const values = drawNormals(rng, n, sd).map((deviation) => Math.max(2, Math.round(centre + deviation)));
  const excess = sum(values) % n;
  return values.map((value, i) => value - Number(i < excess));
}

/** Semicolons part the values where one has a comma of its own. */
export const inRow = (values: Vector): Content =>
  join(aligned(values), values.some((x) => Math.abs(x) >= 1000) ? "; " : ", ");
export const varianceOf = (values: Vector): number => sumOfSquares(values) / (values.length - 1);

export function refuseConstant(...samples: readonly Vector[]): string | false {
  return samples.some((values) => sumOfSquares(values) < 1e-9) && "A sample's values must not all be equal.";
}

/** What is exponential, in a test of its mean. */
export const WAITS = ["Claim amounts", "Hours between breakdowns", "Days from accident to report"];

/** A sample's mean, and its sum of squares about that. `index` tells two samples apart. */
export function workSquares(
  w: Working,
  why: Content,
  values: Vector,
  index?: number,
): { centre: number; total: number } {
  const suffix = index === undefined ? tex`` : tex`_${index}`;
  const centre = average(w, why, tex`\bar x${suffix}`, values);
  return { centre, total: addSquares(w, "", tex`\text{SS}${suffix}`, deviations(w, values, centre)) };
}

/** One line for each of two independent samples. */
export function sampleFacts(x: Vector, y: Vector, { groups: [first, second] }: Measure): Content[] {
  return [
    md`A random sample for ${first} gives ${inRow(x)}.`,
    md`An independent random sample for ${second} gives ${inRow(y)}.`,
  ];
}
