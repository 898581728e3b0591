// Two-sided limits from the t table.

import { md, tex, type Working, z } from "examsmith/authoring";
import { tQuantile } from "../../src/engine/distributions/distributions.js";
import { percentOf } from "./model-working.js";
import { remembered } from "./once.js";
import { degreesOfFreedom, readT } from "./table-steps.js";

export const CONFIDENCES = [0.9, 0.95, 0.99] as const;
export const confidence = z.literal(CONFIDENCES).default(0.95);
export const multiplier = remembered((level: number, degrees: number) => tQuantile((1 + level) / 2, degrees));

/** The multiplier of a two-sided interval, from the table. */
export function readMultiplier(w: Working, level: number, degrees: number): number {
  const tail = (1 - level) / 2;
  const why = md`The variance is estimated, so the multiplier comes from the \(t\) table, at ${degreesOfFreedom(degrees)}. A two-sided ${percentOf(level)} interval leaves ${tail} in each tail.`;
  return readT(w, tail, degrees, why);
}

export function upperLimit(w: Working, estimate: number, t: number, error: number): number {
  const why = md`The upper limit lies \(t\) standard errors above the estimate.`;
  return w.step(why, tex`\text{limit} = ${estimate} + ${t} \times ${error}`, estimate + t * error);
}
