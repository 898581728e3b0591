// The verifiers: integrals over the densities, which never use the lack of memory.
import { at, integrate, type LifetimeNotation, lifetimeOf, product, sum } from "examsmith/authoring";
import { decayPoints } from "../common/decay-points.js";

type Rates = readonly number[];

/** The rates, by way of the means that the engine reads, and not as the working has them. */
export function engineRates({ lifetimes }: { readonly lifetimes: readonly LifetimeNotation[] }): number[] {
  return lifetimes.map(lifetimeOf).map((law) => (law.law === "exponential" ? 1 / law.mean : Number.NaN));
}

const density = (rate: number, t: number): number => rate * Math.exp(-rate * t);
const failedBy = (rate: number, t: number): number => -Math.expm1(-rate * t);
const allOutlive = (rates: Rates, t: number): number => product(rates.map((rate) => Math.exp(-rate * t)));

function without(rates: Rates, indices: readonly number[]): number[] {
  return rates.filter((_, i) => !indices.includes(i));
}

/** The chance that `index` fails between two times, and before all the others. */
export function failsFirst(rates: Rates, index: number, from = 0, to = Infinity): number {
  const others = without(rates, [index]);
  const points = decayPoints(from, [sum(rates)]).map((t) => Math.min(t, to));
  return integrate((t) => density(at(rates, index), t) * allOutlive(others, t), points);
}

export function failsLast(rates: Rates, index: number): number {
  const others = without(rates, [index]);
  return integrate(
    (t) => density(at(rates, index), t) * product(others.map((rate) => failedBy(rate, t))),
    decayPoints(0, rates),
  );
}

/** The chance that the first two or three failures come in this order, over the time of the second. */
export function failInOrder(rates: Rates, order: readonly number[]): number {
  const [first = 0, second = 0, third] = order;
  const left = without(rates, [first, second]);
  const place = third === undefined ? 0 : third - [first, second].filter((i) => i < third).length;
  const afterwards = (t: number): number =>
    third === undefined || left.length === 1 ? allOutlive(left, t) : failsFirst(left, place, t);
  return integrate(
    (t) => failedBy(at(rates, first), t) * density(at(rates, second), t) * afterwards(t),
    decayPoints(0, [sum(rates), sum(without(rates, [first]))]),
  );
}

/** The area under the chance that at most `failures`, 0 or 1, have happened. */
export function meanTimeBeyond(rates: Rates, failures: 0 | 1): number {
  const justOne = (t: number): number =>
    sum(rates.map((rate, i) => failedBy(rate, t) * allOutlive(without(rates, [i]), t)));
  return integrate((t) => allOutlive(rates, t) + (failures === 1 ? justOne(t) : 0), decayPoints(0, rates));
}
