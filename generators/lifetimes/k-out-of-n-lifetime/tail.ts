// The chance that at least k of the n parts work, when each does with chance p.
import { choose, md, plus, range, sum, tex, type Working } from "examsmith/authoring";
import { workBinomialTail } from "../../common/count-events.js";
import { binomialMass } from "../../common/steps.js";
import { MOST_TERMS, type Params } from "./moments.js";

/** Below this, a chance loses its digits when it is found as a complement. */
const LEAST_COMPLEMENT = 0.01;

export function justSoMany({ n }: Params, up: number, p: number): number {
  return choose(n, up) * p ** up * (1 - p) ** (n - up);
}

export function atLeast(params: Params, k: number, p: number): number {
  return Math.min(1, sum(range(k, params.n).map((up) => justSoMany(params, up, p))));
}

/** By whichever tail is short enough to write out. The text has called the number that work K. */
export function workAtLeast(w: Working, params: Params, p: number): number {
  const { k, n } = params;
  if (n - k < MOST_TERMS) return workBinomialTail(w, n, k, p);
  const chance = atLeast(params, k, p);
  const counts = range(0, k - 1).filter((up) => w.carry(justSoMany(params, up, p)) > 0);
  if (k > MOST_TERMS || counts.length === 0 || chance < LEAST_COMPLEMENT) {
    const why = md`The count \(K\) is binomial, so add its probabilities from ${k} to ${n}.`;
    return w.note(why, tex`\sum_{j=${k}}^{${n}} \binom{${n}}{j} p^j (1 - p)^{${n} - j}`, chance);
  }
  const why = md`The count \(K\) is binomial. The opposite event, \(K < ${k}\), has fewer terms, so find those.`;
  const masses = counts.map((up, i) => binomialMass(w, i === 0 ? why : "", tex`P(K = ${up})`, up, n, p));
  return w.step(
    "The system works in all of the other cases.",
    tex`P(K \ge ${k}) = 1 - (${plus(masses)})`,
    1 - sum(masses),
  );
}
