// Steps that read the printed tables. Each `tail` is an upper-tail probability.
import {
  type Content,
  chiSquareQuantile,
  counted,
  md,
  normalCdf,
  normalQuantile,
  tex,
  type Working,
} from "examsmith/authoring";
import { fQuantile, tQuantile } from "../../src/engine/distributions/distributions.js";
import {
  tabledChiSquare,
  tabledF,
  tabledNormalCdf,
  tabledT,
  tabledZ,
} from "../../src/engine/distributions/tables.js";
import { remembered } from "./once.js";

/** Levels whose percentiles the normal table gives to three decimals. */
export const TABLED_LEVELS = [0.9, 0.95, 0.975, 0.99] as const;

export const degreesOfFreedom = (degrees: number): Content => [counted(degrees, "degree"), " of freedom"];

/** Φ(z) */
export function readNormal(w: Working, z: number, why?: Content): number {
  const mirrored = z < 0 ? md` For a negative value, \(\Phi(-z) = 1 - \Phi(z)\).` : "";
  return w.lookUp(
    why ?? md`Read the normal table, with \(z\) to two decimals.${mirrored}`,
    tex`\Phi(${Number(z.toFixed(2)) + 0})`,
    normalCdf(z),
    tabledNormalCdf(z),
  );
}

// Quantiles are dear, and few different ones are asked for.
type Entry = readonly [exact: number, printed: number];
const zEntry = remembered((tail: number): Entry => [normalQuantile(1 - tail), tabledZ(tail)]);
const tEntry = remembered((tail: number, n: number): Entry => [tQuantile(1 - tail, n), tabledT(tail, n)]);
const chiSquareEntry = remembered(
  (tail: number, n: number): Entry => [chiSquareQuantile(1 - tail, n), tabledChiSquare(tail, n)],
);
const fEntry = remembered(
  (tail: number, m: number, n: number): Entry => [fQuantile(1 - tail, m, n), tabledF(tail, m, n)],
);

export function readZ(w: Working, tail: number, why?: Content): number {
  const usual = md`The normal table gives the point with ${tail} of the probability above it.`;
  return w.lookUp(why ?? usual, tex`z`, ...zEntry(tail));
}

export function readT(w: Working, tail: number, degrees: number, why?: Content): number {
  const usual = md`Read the \(t\) table at ${degreesOfFreedom(degrees)}, with ${tail} in the upper tail.`;
  return w.lookUp(why ?? usual, tex`t`, ...tEntry(tail, degrees));
}

export function readChiSquare(w: Working, tail: number, degrees: number, why?: Content): number {
  const usual = md`Read the chi-square table at ${degreesOfFreedom(degrees)}, with ${tail} in the upper tail.`;
  return w.lookUp(why ?? usual, tex`\chi^2`, ...chiSquareEntry(tail, degrees));
}

export function readF(w: Working, tail: number, above: number, below: number, why?: Content): number {
  const usual = md`Read the \(F\) table at ${above} and ${below} degrees of freedom, with ${tail} in the upper tail.`;
  return w.lookUp(why ?? usual, tex`F`, ...fEntry(tail, above, below));
}
