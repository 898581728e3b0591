// Orders of failure, as one race after another among those still running.
import { at, type Content, join, product, sum, tex, times, type Working } from "examsmith/authoring";

/** For each failure in turn, its rate and those of the failures before it. A last runner has no race. */
function racesOf(rates: readonly number[], order: readonly number[]): { rate: number; gone: number[] }[] {
  const failing = order.slice(0, rates.length - 1).map((index) => at(rates, index));
  return failing.map((rate, turn) => ({ rate, gone: failing.slice(0, turn) }));
}

export function chanceOfOrder(
  rates: readonly number[],
  order: readonly number[],
  total = sum(rates),
): number {
  return product(racesOf(rates, order).map(({ rate, gone }) => rate / (total - sum(gone))));
}

/** The chance of one order. Its components count from 0. */
export function workOrder(
  w: Working,
  why: Content,
  { rates, total }: { readonly rates: readonly number[]; readonly total: number },
  order: readonly number[],
): number {
  const shares = racesOf(rates, order).map(
    ({ rate, gone }) => tex`\frac{${rate}}{${join([total, ...gone], tex` - `)}}`,
  );
  const name = tex`P(${join(
    order.map((i) => i + 1),
    tex` \to `,
  )})`;
  return w.step(why, tex`${name} = ${times(shares)}`, chanceOfOrder(rates, order, total));
}

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

export function ordersEndingIn(rates: readonly number[], last: number): number[][] {
  return permutations([...rates.keys()].toSpliced(last, 1)).map((order) => [...order, last]);
}
