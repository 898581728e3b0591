// The ageing classes straight from their definitions, on a grid of times. For verification.
import { at } from "examsmith/authoring";

export interface Ageing {
  readonly ifr: boolean;
  readonly dfr: boolean;
  readonly ifra: boolean;
}

interface Reading {
  readonly value: number;
  /** How far rounding may have moved it. */
  readonly noise: number;
}

function neverFalls(readings: readonly Reading[]): boolean {
  let highest = -Infinity;
  return readings.every(({ value, noise }) => {
    highest = Math.max(highest, value - noise);
    return value + noise >= highest;
  });
}

export function logGrid(from: number, to: number, ratio = 1.2): number[] {
  return Array.from(
    { length: Math.ceil(Math.log(to / from) / Math.log(ratio)) + 1 },
    (_, i) => from * ratio ** i,
  );
}

/** `cumulative` holds the cumulative hazard at each of the increasing, positive `times`. */
export function ageingOnGrid(times: readonly number[], cumulative: readonly number[]): Ageing {
  const rate = (i: number, since: number): Reading => {
    const [length, reached] = [at(times, i) - (times[since] ?? 0), at(cumulative, i)];
    const value = (reached - (cumulative[since] ?? 0)) / length;
    return { value, noise: 1e-10 * Math.abs(value) + (1e-14 * (1 + reached)) / length };
  };
  const hazards = times.map((_, i) => rate(i, i - 1));
  return {
    ifr: neverFalls(hazards),
    dfr: neverFalls(hazards.toReversed()),
    ifra: neverFalls(times.map((_, i) => rate(i, -1))),
  };
}

/** The times at which the survival function has run out of digits are left out. */
export function ageingOfSurvival(survival: (t: number) => number, times: readonly number[]): Ageing {
  const chances = times.map(survival).filter((chance) => chance > 1e-280);
  return ageingOnGrid(
    times.slice(0, chances.length),
    chances.map((chance) => -Math.log(chance)),
  );
}
