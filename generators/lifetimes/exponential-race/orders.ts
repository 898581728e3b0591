// Orders of failure, as one race after another among those still running.
import { at, type Content, join, product, sum, tex, times, type Working } from "examsmith/authoring";

/** For each failure in turn, its rate and the total rate of all that still run. A last runner has no race. */
function racesOf(rates: readonly number[], order: readonly number[]): { rate: number; total: number }[] {
  return order.slice(0, rates.length - 1).map((index, turn) => ({
    rate: at(rates, index),
    total: sum(rates.filter((_, i) => !order.slice(0, turn).includes(i))),
  }));
}

export function chanceOfOrder(rates: readonly number[], order: readonly number[]): number {
  return product(racesOf(rates, order).map(({ rate, total }) => rate / total));
}

/** The chance of one order. Its components count from 0. */
export function workOrder(
  w: Working,
  why: Content,
  rates: readonly number[],
  order: readonly number[],
): number {
  const shares = racesOf(rates, order).map(({ rate, total }) => tex`\frac{${rate}}{${total}}`);
  const name = tex`P(${join(
    order.map((i) => i + 1),
    tex` \to `,
  )})`;
  return w.step(why, tex`${name} = ${times(shares)}`, chanceOfOrder(rates, order));
}

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

export function ordersEndingIn(rates: readonly number[], last: number): number[][] {
  return permutations([...rates.keys()].toSpliced(last, 1)).map((order) => [...order, last]);
}
