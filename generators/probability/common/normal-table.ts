// A stem prints the values that it needs, among others.
import {
  type Content,
  md,
  normalCdf,
  normalQuantile,
  range,
  rounded,
  table,
  tex,
  type Working,
} from "examsmith/authoring";
import { remembered } from "../../common/once.js";

/** Interpolation is too rough beyond this. */
export const LARGEST_Z = 5;

export const upperTail = (z: number): number => normalCdf(-z);
const entry = (tenths: number): string => upperTail(tenths / 10).toPrecision(4);
const plain = (tenths: number): string =>
  upperTail(tenths / 10) < 1e-6
    ? Number(entry(tenths)).toFixed(3 - Math.floor(Math.log10(upperTail(tenths / 10))))
    : entry(tenths);

export function tailTable(z: number): Content {
  const rows = range(0, Math.max(4, Math.floor((Math.abs(z) + 0.1) * 2))).map((row) => [
    (row / 2).toFixed(1),
    ...range(0, 4).map((column) => plain(5 * row + column)),
  ]);
  return md`
    The table gives \(P(Z > z)\) for a standard normal \(Z\), where \(z\) is the row's number plus the column's. Interpolate linearly if needed.

    ${table(["Row", "0.0", "0.1", "0.2", "0.3", "0.4"], rows)}`;
}

function interpolated(z: number): number {
  if (z < 0) return 1 - interpolated(-z);
  const below = Math.floor(10 * z + 1e-9);
  const share = 10 * z - below;
  return (1 - share) * Number(entry(below)) + share * Number(entry(below + 1));
}

/** P(Z > z), which a student reads from the question's own table. */
export function readTail(w: Working, lead: Content, z: number): number {
  // A wrong method can lead far beyond any table, where an entry has no digits to print.
  const short = Number(Math.max(-2 * LARGEST_Z, Math.min(2 * LARGEST_Z, z)).toFixed(2)) + 0;
  const hundredths = Math.round(100 * Math.abs(short));
  const [below, part] = [Math.floor(hundredths / 10), hundredths % 10];
  const between =
    part === 0
      ? md`Read the table at ${below / 10}.`
      : md`Keep two decimals of \(z\). In the table, go ${part / 10} of the way from ${plain(below)}, at ${below / 10}, to ${plain(below + 1)}, at ${(below + 1) / 10}.`;
  const mirror = short < 0 ? " The value is negative, so by symmetry take the result from 1." : "";
  return w.lookUp(
    md`${lead} ${between}${mirror}`,
    tex`P(Z > ${short})`,
    upperTail(z),
    w.carry(interpolated(short)),
  );
}

export const USUAL_TAILS = [0.1, 0.05, 0.025, 0.01, 0.005, 0.001];

/** The z with P(Z > z) = `tail`. */
export const cutting = remembered((tail: number): number => -normalQuantile(tail));

export function quantileTable(needed: number): Content {
  const tails = [...new Set([...USUAL_TAILS, rounded(Math.min(needed, 1 - needed))])].sort((a, b) => b - a);
  const entries = tails.map((tail) => [tail, Math.abs(cutting(tail)).toFixed(3)]);
  // Two columns of pairs, as one long row would not fit a phone.
  const half = Math.ceil(entries.length / 2);
  const rows = entries.slice(0, half).map((left, i) => [...left, ...(entries[half + i] ?? ["", ""])]);
  return md`
    A standard normal variable exceeds each value with the probability beside it.

    ${table(["Probability", "Value", "Probability", "Value"], rows)}`;
}

export function normalDensity(x: number, mean: number, sd: number): number {
  return Math.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));
}

/** The z with P(Z > z) = `tail`, which a student reads from the question's own table. */
export function readCutting(w: Working, why: Content, tail: number): number {
  const exact = cutting(tail);
  return w.lookUp(why, tex`z`, exact, Number(exact.toFixed(3)) + 0);
}
