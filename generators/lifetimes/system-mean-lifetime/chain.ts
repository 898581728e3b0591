// The verifier: a Markov chain on the sets of working components, which never expands R(t).
import { at, product, range, sum, works } from "examsmith/authoring";
import type { Model } from "../common/system-model.js";

export interface Chain {
  readonly mean: number;
  readonly variance: number;
  meanWithout(name: string): number;
  meanRemainingAt(t: number): number;
}

/** Bit i of a state is set while component i works. */
export function chainOf({ structure, names, lawOf }: Model): Chain {
  const rates = names.map(lawOf).map((law) => (law.law === "exponential" ? 1 / law.mean : Number.NaN));
  const all = 2 ** names.length - 1;
  const alive = range(0, all).filter((state) =>
    works(structure, (name) => (state & (1 << names.indexOf(name))) !== 0),
  );
  const [first, second] = [new Float64Array(all + 1), new Float64Array(all + 1)];
  for (const state of alive) {
    const exits = rates.flatMap((rate, i) => (state & (1 << i) ? [{ rate, next: state ^ (1 << i) }] : []));
    const leaving = sum(exits.map(({ rate }) => rate));
    const onwards = (moment: Float64Array): number =>
      sum(exits.map(({ rate, next }) => rate * at(moment, next)));
    first[state] = (1 + onwards(first)) / leaving;
    second[state] = (2 * at(first, state) + onwards(second)) / leaving;
  }
  return {
    mean: at(first, all),
    variance: at(second, all) - at(first, all) ** 2,
    meanWithout: (name) => at(first, all ^ (1 << names.indexOf(name))),
    meanRemainingAt(t) {
      const chances = alive.map((state) =>
        product(rates.map((rate, i) => (state & (1 << i) ? Math.exp(-rate * t) : -Math.expm1(-rate * t)))),
      );
      return sum(alive.map((state, i) => at(chances, i) * at(first, state))) / sum(chances);
    },
  };
}
