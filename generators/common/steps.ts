// Steps that many workings share. Each `name` is the left-hand side: a symbol, or a general formula.
import {
  type Content,
  choose,
  plus,
  product,
  sum,
  type Tex,
  tex,
  times,
  type Working,
} from "examsmith/authoring";

export function add(w: Working, why: Content, name: Tex, terms: readonly number[]): number {
  if (terms.length < 2) return w.note(why, name, sum(terms));
  return w.step(why, tex`${name} = ${plus(terms)}`, sum(terms));
}

export function multiply(w: Working, why: Content, name: Tex, factors: readonly number[]): number {
  if (factors.length < 2) return w.note(why, name, product(factors));
  return w.step(why, tex`${name} = ${times(factors)}`, product(factors));
}

export function divide(w: Working, why: Content, name: Tex, top: number, bottom: number): number {
  return w.step(why, tex`${name} = \frac{${top}}{${bottom}}`, top / bottom);
}

export function fromOne(w: Working, why: Content, name: Tex, chance: number): number {
  return w.step(why, tex`${name} = 1 - ${chance}`, 1 - chance);
}

export function squareRoot(w: Working, why: Content, name: Tex, square: number): number {
  return w.step(why, tex`${name} = \sqrt{${square}}`, Math.sqrt(square));
}

/** A sum of products, such as a mean over cases: each row is the factors of one term. */
export function addProducts(
  w: Working,
  why: Content,
  name: Tex,
  rows: readonly (readonly number[])[],
): number {
  return w.step(why, tex`${name} = ${plus(rows.map(times))}`, sum(rows.map(product)));
}

/** The chance of `k` successes in `n` trials. */
export function binomialMass(w: Working, why: Content, name: Tex, k: number, n: number, p: number): number {
  return w.step(
    why,
    tex`${name} = \binom{${n}}{${k}} (${p})^{${k}} (${1 - p})^{${n - k}}`,
    choose(n, k) * p ** k * (1 - p) ** (n - k),
  );
}
