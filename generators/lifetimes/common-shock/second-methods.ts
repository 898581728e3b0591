// The verifiers. None uses the closed form of the joint survival function.
import { at, integrate, type Structure, series, sum, systemLifetime } from "examsmith/authoring";
import { decayPoints } from "../common/decay-points.js";

export interface Rates {
  /** Of the failures that strike component 1 alone, and component 2 alone. */
  readonly own: readonly [number, number];
  /** Of the shocks that strike both. */
  readonly common: number;
}

const SHOCK = "shock";

/** The shock is a third component, in series with whatever it can strike. */
export function momentsOf(
  { own, common }: Rates,
  struck: Structure | number,
): { mean: number; variance(): number } {
  const rateOf = (name: string): number => (name === SHOCK ? common : at(own, Number(name) - 1));
  const { survival } = systemLifetime(series([struck, SHOCK]), (name) => ({
    law: "exponential",
    mean: 1 / rateOf(name),
  }));
  const points = decayPoints(0, [...own, common]);
  const mean = integrate(survival, points);
  return { mean, variance: () => integrate((t) => 2 * t * survival(t), points) - mean ** 2 };
}

type Matrix = readonly (readonly number[])[];

function multiply(a: Matrix, b: Matrix): Matrix {
  return a.map((row) => row.map((_, j) => sum(row.map((entry, k) => entry * at(at(b, k), j)))));
}

/** exp(Qt), by a Taylor series over a short step that is then squared. */
function transitions(generator: Matrix, t: number): Matrix {
  const halvings = Math.max(0, Math.ceil(Math.log2(8 * t * Math.max(...generator.flat().map(Math.abs)))));
  const step = t / 2 ** halvings;
  let result: Matrix = generator.map((row) => row.map(() => 0));
  for (let order = 12; order >= 1; order--)
    result = multiply(generator, result).map((row, i) =>
      row.map((entry, j) => Number(i === j) + (entry * step) / order),
    );
  for (let i = 0; i < halvings; i++) result = multiply(result, result);
  return result;
}

/** By the chain whose states are both working, 1 alone and 2 alone. */
export function jointByChain(
  { own: [first, second], common }: Rates,
  [s, t]: readonly [number, number],
): number {
  const generator = [
    [-first - second - common, second, first],
    [0, -first - common, 0],
    [0, 0, -second - common],
  ];
  const together = at(at(transitions(generator, Math.min(s, t)), 0), 0);
  const later = at(transitions(generator, Math.abs(s - t)), 0);
  return together * (at(later, 0) + at(later, s > t ? 1 : 2));
}

/** The mean of `f` at the time of the first shock. */
function overShock({ own, common }: Rates, f: (u: number) => number): number {
  return integrate((u) => common * Math.exp(-common * u) * f(u), decayPoints(0, [...own, common]));
}

export function simultaneousByShock(rates: Rates): number {
  return overShock(rates, (u) => Math.exp(-rates.own[0] * u) * Math.exp(-rates.own[1] * u));
}

/** Given the time of the shock the lifetimes are independent, so only their conditional means covary. */
export function covarianceByShock(rates: Rates): number {
  const centred = (rate: number): ((u: number) => number) => {
    const given = (u: number): number => -Math.expm1(-rate * u) / rate;
    const mean = overShock(rates, given);
    return (u) => given(u) - mean;
  };
  const [first, second] = [centred(rates.own[0]), centred(rates.own[1])];
  return overShock(rates, (u) => first(u) * second(u));
}
