import seedrandom from "seedrandom";
import { at, sum } from "../engine/arithmetic.js";
import { digest } from "./digest.js";
import { tidy } from "./number-format.js";

/** A seeded stream of random draws. Bounds are included. */
export interface Rng {
  int(min: number, max: number): number;
  /** One of min, min + step, …, max, with no floating-point dust. */
  grid(min: number, max: number, step: number): number;
  /** True with the given probability. */
  chance(probability: number): boolean;
  pick<const T>(options: readonly T[]): T;
  /** An option, with a chance in proportion to its weight. */
  weighted<T>(options: readonly T[], weight: (option: T) => number): T;
  shuffle<T>(items: readonly T[]): T[];
}

/** Different lists of labels give unrelated streams. */
export function createRng(labels: readonly string[]): Rng {
  // seedrandom repeats a short seed ("1" is "11") and keeps 8 bits of a character. A digest has
  // one length and is ASCII, so neither can make two streams alike.
  const next = seedrandom(digest(labels));
  const int = (min: number, max: number): number => {
    if (!(Number.isInteger(min) && Number.isInteger(max) && min <= max)) {
      throw new RangeError(`There is no whole number to draw from ${min} to ${max}.`);
    }
    return min + Math.floor(next() * (max - min + 1));
  };
  return {
    int,
    grid: (min, max, step) => tidy(min + step * int(0, Math.floor((max - min) / step + 1e-9)), step),
    chance: (probability) => next() < probability,
    pick: (options) => at(options, int(0, options.length - 1)),
    weighted(options, weight) {
      const weights = options.map(weight);
      let left = next() * sum(weights);
      const index = weights.findIndex((share) => {
        left -= share;
        return left < 0;
      });
      return at(options, index < 0 ? options.length - 1 : index);
    },
    shuffle(items) {
      const left = [...items];
      return items.flatMap(() => left.splice(int(0, left.length - 1), 1));
    },
  };
}
