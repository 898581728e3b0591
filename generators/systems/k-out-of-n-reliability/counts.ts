// The distribution of the number of parts that work.
import {
  at,
  type Content,
  choose,
  equals,
  md,
  paragraphs,
  product,
  range,
  rounded,
  sum,
  tex,
  times,
} from "examsmith/authoring";
import { subsetsOfSize } from "../../common/sets.js";
import { brokenSum, complement } from "../../common/symbols.js";

/** Each part's reliability. */
export type Parts = readonly number[];

const areAlike = (parts: Parts): boolean => parts.every((p) => p === parts[0]);

/** For each way in which exactly `up` parts can work, each part's chance of being in its state. */
function cases(parts: Parts, up: number): number[][] {
  const names = parts.map((_, i) => String(i));
  return subsetsOfSize(names, up).map((set) =>
    parts.map((p, i) => (set.includes(String(i)) ? p : complement(p))),
  );
}

export function exactly(parts: Parts, up: number): number {
  const [n, p = 0] = [parts.length, parts[0]];
  if (up < 0 || up > n) return 0;
  return areAlike(parts) ? choose(n, up) * p ** up * (1 - p) ** (n - up) : sum(cases(parts, up).map(product));
}

export function between(parts: Parts, from: number, to: number): number {
  return sum(range(from, to).map((up) => exactly(parts, up)));
}

export function atLeast(parts: Parts, k: number): number {
  return between(parts, k, parts.length);
}

export function explainExactly(parts: Parts, up: number, count: Content): Content {
  const [n, p] = [parts.length, at(parts, 0)];
  const terms = areAlike(parts)
    ? [tex`\binom{${n}}{${up}}(${p})^${up}(${complement(p)})^${n - up}`]
    : cases(parts, up).map(times);
  const chance = exactly(parts, up);
  // A long tail's smallest terms would print as rows of zeros.
  const result = chance > 0 && chance < 1e-9 ? tex`\approx 0` : equals(chance);
  return md`\[\begin{aligned} &P(${count} = ${up}) \\ &= ${brokenSum(
    terms.map((text) => ({ text })),
    1,
  )} \\ &${result} \end{aligned}\]`;
}

/** The working for P(count ≥ k) or for P(count < k), by the tail with fewer terms. */
export function explainTail(parts: Parts, k: number, tail: "at-least" | "below", count: Content): Content {
  const n = parts.length;
  const event = tail === "at-least" ? tex`P(${count} \ge ${k})` : tex`P(${count} < ${k})`;
  if (k < 1 || k > n) return md`With ${n} in all, \(${event} = ${Number((tail === "at-least") === k < 1)}\).`;
  const [upper, lower] = [range(k, n), range(0, k - 1)];
  const [wanted, other] = tail === "at-least" ? [upper, lower] : [lower, upper];
  const ups = wanted.length <= other.length ? wanted : other;
  const chances = ups.map((up) => exactly(parts, up)).map((chance) => (chance < 1e-9 ? 0 : rounded(chance)));
  const terms =
    ups === wanted
      ? chances.map((text) => ({ text }))
      : [{ text: 1 }, ...chances.map((text) => ({ negative: true, text }))];
  const total = equals(Math.min(1, sum(wanted.map((up) => exactly(parts, up)))));
  return paragraphs([
    areAlike(parts)
      ? md`The distribution of ${count} is binomial:`
      : md`For each value of ${count}, add over the ways in which it can come about:`,
    ...ups.map((up) => explainExactly(parts, up, count)),
    terms.length > 1
      ? md`So \[\begin{aligned} &${event} \\ &= ${brokenSum(terms, 3)} \\ &${total}. \end{aligned}\]`
      : md`So \(${event} ${total}\).`,
  ]);
}
