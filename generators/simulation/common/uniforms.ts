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
export const INVERSION_IDEA = md`Inversion turns a uniform number \(u\) into the \(x\) with \(F(x) = u\), the percentile at that level. This works because the result is at most some \(t\) exactly when \(u \le F(t)\), which has probability \(F(t)\). Small numbers are to give small values, so use \(F\), and not \(1 - F\).`;
export const REVERSED =
  "Sets the survival function, and not the distribution function, equal to the uniform number.";
