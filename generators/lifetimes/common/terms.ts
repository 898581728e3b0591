// Sums of terms c·tᵏ·exp(−rt), which is what exponential and uniform lifetimes multiply out to.

import { type Content, type LifetimeNotation, rounded, sum, tex } from "examsmith/authoring";
import { multiple, raised, signedSum } from "./sums.js";
import type { Model } from "./system-model.js";
import { polynomialOf } from "./system-polynomial.js";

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

/** A rate as a short decimal if it is one, and otherwise as a fraction. */
const rateShown = (rate: number): Content =>
  Math.abs(rounded(rate) - rate) <= 1e-13 * rate ? rate : multiple(rate);

/** The terms as a formula in t, or with `time` put in for it. */
export function termsShown(terms: readonly Term[], time?: number): Content {
  const [t, between] = time === undefined ? [tex`t`, ""] : [time, tex`\times`];
  const summands = terms
    .filter(({ power }) => time !== 0 || power === 0)
    .map(({ coefficient, power, rate }) => ({
      coefficient,
      show(size: number): Content {
        const decay =
          rate === 0 || time === 0
            ? ""
            : tex`e^{-${rate === 1 ? "" : tex`${rateShown(rate)} ${between}`} ${t}}`;
        if (power > 0) return [multiple(size, raised(t, power), between), decay];
        return [decay !== "" && Math.abs(size - 1) < 1e-12 ? "" : multiple(size), decay];
      },
    }));
  return signedSum(summands);
}

export function rateOf({ exponential }: LifetimeNotation): number {
  if (!exponential) throw new RangeError("Only an exponential lifetime has a rate.");
  return exponential.rate ?? 1 / (exponential.mean ?? Number.NaN);
}

/** The survival function of a system of exponential components, with `rate` for each symbol. */
export function exponentialTerms(
  model: Model,
  rate = (symbol: string): number => rateOf(model.lifetimeOf(symbol)),
): Term[] {
  return collected(
    polynomialOf(model).map(({ coefficient, factors }) => ({
      coefficient,
      power: 0,
      rate: sum(factors.map(rate)),
    })),
  );
}
