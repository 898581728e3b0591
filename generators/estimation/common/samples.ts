import {
  aligned,
  type Content,
  join,
  md,
  plus,
  type Rng,
  range,
  sum,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { distributionOf, type LossLaw } from "../../../src/engine/distributions/loss-distributions.js";

export const sample = z.array(z.number().min(0.001).max(1e7)).min(3).max(20);

export const SUBJECTS = ["Claim amounts", "Repair costs", "Hospital bills", "Cargo losses"];

/** One value from each of `size` equally likely bands, in increasing order, rounded as data would be. */
export function drawSample(rng: Rng, law: LossLaw, size: number): number[] {
  const { quantile, min, max } = distributionOf(law);
  return range(0, size - 1).map((band) => {
    const x = quantile((band + rng.grid(0.15, 0.85, 0.01)) / size);
    return max === 1 ? Math.min(99, Math.ceil(100 * x)) / 100 : Math.max(min + 10, 10 * Math.round(x / 10));
  });
}

/** Semicolons part the values, as a comma may stand inside one. */
export function showSample(values: readonly number[]): Content {
  return md`${join(aligned(values), "; ")}.`;
}

export function sampleFact(values: readonly number[]): Content {
  return md`A random sample of size ${values.length} is: ${showSample(values)}`;
}

/** The average of the values' `power`th powers. */
export function workMoment(
  w: Working,
  why: Content,
  name: Tex,
  values: readonly number[],
  power = 1,
): number {
  const terms = values.map((x) => (power === 1 ? x : tex`${x}^{${power}}`));
  return w.step(
    why,
    tex`${name} = \frac{1}{${values.length}} (${plus(terms)})`,
    sum(values.map((x) => x ** power)) / values.length,
  );
}
