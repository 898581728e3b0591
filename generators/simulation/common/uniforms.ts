import { md, type Rng, range, z } from "examsmith/authoring";

export const uniformNumber = z.number().min(0.001).max(0.999);

/** Different numbers between 0 and 1, to two decimals. */
export function drawUniforms(rng: Rng, count: number): number[] {
  return rng
    .shuffle(range(4, 96))
    .slice(0, count)
    .map((hundredths) => hundredths / 100);
}

export const INVERSION = "The inversion method is used, with small uniform numbers giving small values.";
export const INVERSION_IDEA = md`If \(u\) is uniform, the \(x\) with \(F(x) = u\) has the distribution function \(F\). So each uniform number is turned into the percentile at that level.`;
export const REVERSED =
  "Sets the survival function, and not the distribution function, equal to the uniform number.";
