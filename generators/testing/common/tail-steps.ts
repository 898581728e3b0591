import { type Content, type Tex, tex, type Working } from "examsmith/authoring";
import { fromOne } from "../../common/steps.js";
import { readNormal } from "../../common/table-steps.js";

/** The chance that a standard normal variable exceeds `score`. */
export function upperTail(w: Working, why: Content, name: Tex, score: number): number {
  return fromOne(w, why, name, readNormal(w, score));
}

/** The p-value against a two-sided alternative, for a positive `score`. */
export function twoTails(w: Working, score: number): number {
  const below = readNormal(w, score);
  const why =
    "The alternative has two sides, so a result this far out in either direction counts. Double the tail.";
  return w.step(why, tex`\text{p-value} = 2\big(1 - \Phi(z)\big) = 2(1 - ${below})`, 2 * (1 - below));
}
