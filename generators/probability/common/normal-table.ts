// Papers come with no tables, so a stem prints the values that it needs, among others.
import {
  type Content,
  equals,
  md,
  normalCdf,
  normalQuantile,
  range,
  rounded,
  table,
  tex,
} from "examsmith/authoring";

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

/** Ten times the most that an answer moves if the tail is read from this table or a full one, with z to two decimals or not. */
export function tailReading(z: number, answerFrom: (tail: number) => number): number {
  const short = Math.round(100 * z) / 100;
  const readings = [
    interpolated(z),
    interpolated(short),
    upperTail(short),
    Number(upperTail(z).toFixed(z < 3 ? 4 : 12)),
  ];
  return 10 * Math.max(...readings.map((tail) => Math.abs(answerFrom(tail) - answerFrom(upperTail(z)))));
}

/** "P(Z > 1.27) ≈ 0.102042", and what the table gives where that differs. */
export function explainTail(z: number): Content {
  const mirror = z < 0 ? tex`= 1 - P(Z > ${rounded(-z)})` : "";
  const [exact, read] = [upperTail(z), interpolated(z)].map((tail) => Number(tail.toPrecision(4)));
  return md`\(P(Z > ${rounded(z)}) ${mirror} ${equals(upperTail(z))}\)${exact === read ? "" : md` (the table gives ${read ?? 0}, which is near enough)`}`;
}

export const USUAL_TAILS = [0.1, 0.05, 0.025, 0.01, 0.005, 0.001];

/** The z with P(Z > z) = `tail`. */
export const cutting = (tail: number): number => -normalQuantile(tail);

/** Says why a solution's z has more digits than the stem's. */
export function tableNote(tail: number): Content {
  return md`The table's ${Math.abs(cutting(tail)).toFixed(3)} is used here with more digits, but is near enough.`;
}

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

/** Ten times the most that an answer moves when z is known to three decimals. */
export function quantileReading(tail: number, answerFrom: (z: number) => number): number {
  return 10 * Math.abs(answerFrom(cutting(tail) + 0.0006) - answerFrom(cutting(tail)));
}

export function normalDensity(x: number, mean: number, sd: number): number {
  return Math.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI));
}
