// The distribution of the number of parts that work.
import {
  at,
  type Content,
  join,
  md,
  product,
  range,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { binomialPmf } from "../../../src/engine/distributions/distributions.js";
import { subsetsOfSize } from "../../common/sets.js";
import { add, addProducts, binomialMass } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";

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

/** The chance that from `from` to `to` parts work, with no working, for draws and mistakes. */
export function between(parts: Parts, from: number, to: number): number {
  const mass = (up: number): number =>
    areAlike(parts) ? binomialPmf(up, parts.length, at(parts, 0)) : sum(cases(parts, up).map(product));
  return sum(range(Math.max(0, from), Math.min(to, parts.length)).map(mass));
}

export const atLeast = (parts: Parts, k: number): number => between(parts, k, parts.length);
export const justSo = (parts: Parts, up: number): number => between(parts, up, up);

function lawOfCount(parts: Parts, count: Tex): Content {
  return areAlike(parts)
    ? md`The parts are independent and alike, so ${count} is binomial: \(P(${count} = j) = \binom{n}{j} p^j (1-p)^{n-j}\).`
    : md`The parts differ, so ${count} is not binomial. Add over the ways in which each value can come about, with \(p\) for a part that works and \(1 - p\) for one that has failed.`;
}

export function workMass(w: Working, why: Content, parts: Parts, up: number, count: Tex): number {
  const name = tex`P(${count} = ${up})`;
  if (!areAlike(parts)) return addProducts(w, why, name, cases(parts, up));
  const [n, p] = [parts.length, at(parts, 0)];
  if (up === n) return w.step(why, tex`${name} = ${p}^{${n}}`, p ** n);
  return up === 0
    ? w.step(why, tex`${name} = (1 - ${p})^{${n}}`, (1 - p) ** n)
    : binomialMass(w, why, name, up, n, p);
}

export interface Tail {
  readonly chance: number;
  /** The masses that were found on the way, by their counts. */
  readonly masses: ReadonlyMap<number, number>;
}

/** P(count ≥ k) or P(count < k), by the tail with fewer terms. `lead` says what the count is. */
export function workTail(
  w: Working,
  lead: Content,
  parts: Parts,
  k: number,
  tail: "at-least" | "below",
  count: Tex,
  isKnown = false,
): Tail {
  const event = tail === "at-least" ? tex`P(${count} \ge ${k})` : tex`P(${count} < ${k})`;
  if (k < 1 || k > parts.length) {
    const chance = w.note(
      md`${lead} That is ${k < 1 ? "certain" : "impossible"}.`,
      event,
      Number((tail === "at-least") === k < 1),
    );
    return { chance, masses: new Map() };
  }
  const [upper, lower] = [range(k, parts.length), range(0, k - 1)];
  const [wanted, other] = tail === "at-least" ? [upper, lower] : [lower, upper];
  // Near 0 or 1 only the smaller tail keeps its digits, however many terms it has.
  const size = between(parts, at(wanted, 0), at(wanted, wanted.length - 1));
  const isDirect = size < 1e-3 || (size < 1 - 1e-3 && wanted.length <= other.length);
  const why = md`${lead}${isDirect ? "" : " The opposite event is easier, so find that first."} ${isKnown ? "" : lawOfCount(parts, count)}`;
  const masses = new Map(
    (isDirect ? wanted : other).map((up, i) => [up, workMass(w, i === 0 ? why : "", parts, up, count)]),
  );
  const terms = [...masses.values()];
  if (isDirect && terms.length === 1) return { chance: at(terms, 0), masses };
  const chance = isDirect
    ? add(w, isKnown ? "" : "These cases exclude one another, so their chances add.", event, terms)
    : w.step(
        isKnown ? "" : `Take ${terms.length > 1 ? "these" : "that"} from 1.`,
        tex`${event} = 1 - ${join(terms, tex` - `)}`,
        1 - sum(terms),
      );
  return { chance, masses };
}
