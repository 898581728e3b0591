// Sums of terms c·tᵏ·exp(−rt), which is what exponential and uniform lifetimes multiply out to.

import { type Content, type LifetimeNotation, rounded, sum, tex } from "examsmith/authoring";
import { once } from "../../common/once.js";
import type { Model } from "./system-model.js";
import { polynomialOf } from "./system-polynomial.js";
import { multiple, raised, signedSum } from "./working.js";

export interface Term {
  readonly coefficient: number;
  readonly power: number;
  readonly rate: number;
}

/** Like terms added up, slowest decay first. Those that cancel are dropped. */
export function collected(terms: readonly Term[]): Term[] {
  const areAlike = (a: Term, b: Term): boolean =>
    a.power === b.power && Math.abs(a.rate - b.rate) <= 1e-13 * a.rate;
  return terms
    .filter((term, i) => terms.findIndex((other) => areAlike(term, other)) === i)
    .flatMap((term) => {
      const parts = terms.filter((other) => areAlike(term, other)).map(({ coefficient }) => coefficient);
      const coefficient = sum(parts);
      return Math.abs(coefficient) > 1e-13 * sum(parts.map(Math.abs)) ? [{ ...term, coefficient }] : [];
    })
    .sort((a, b) => a.rate - b.rate || a.power - b.power);
}

/** Every term that is asked about at infinity decays. */
export function termAt({ coefficient, power, rate }: Term, t: number): number {
  return t === Infinity ? 0 : coefficient * t ** power * Math.exp(-rate * t);
}

export function termsShown(terms: readonly Term[]): Content {
  return signedSum(
    terms.map(({ coefficient, power, rate }) => ({
      coefficient,
      show(size) {
        const decay = tex`e^{-${rounded(rate) === 1 ? "" : rounded(rate)}t}`;
        if (power === 0) return rate === 0 ? multiple(size) : [size === 1 ? "" : multiple(size), decay];
        return [multiple(size, raised(tex`t`, power)), rate === 0 ? "" : decay];
      },
    })),
    terms.some(({ rate }) => rate > 0) ? 3 : 4,
  );
}

export function rateOf({ exponential }: LifetimeNotation): number {
  if (!exponential) throw new RangeError("Only an exponential lifetime has a rate.");
  return exponential.rate ?? 1 / (exponential.mean ?? Number.NaN);
}

/** The survival function of a system of exponential components. */
export const exponentialTerms = once((model: Model): readonly Term[] =>
  collected(
    polynomialOf(model).map(({ coefficient, factors }) => ({
      coefficient,
      power: 0,
      rate: sum(factors.map((name) => rateOf(model.lifetimeOf(name)))),
    })),
  ),
);
