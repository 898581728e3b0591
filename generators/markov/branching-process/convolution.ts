// A second method: the whole law of a generation's size.
import { at, range, sum } from "examsmith/authoring";

function convolve(a: readonly number[], b: readonly number[]): number[] {
  const total = range(1, a.length + b.length - 1).fill(0);
  for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) total[i + j] = at(total, i + j) + x * y;
  return total;
}

/** The law of a sum of independent copies of `each`, whose number has the law `count`. */
function randomSum(count: readonly number[], each: readonly number[]): number[] {
  return count.reduceRight<number[]>(
    (inner, chance) => convolve(inner, each).map((mass, k) => mass + (k === 0 ? chance : 0)),
    [0],
  );
}

/** The whole law of a generation's size, by convolution. */
export function sizeLaw(
  { offspring, founders }: { readonly offspring: readonly number[]; readonly founders: number },
  generation: number,
): number[] {
  const line = range(1, generation).reduce((law) => randomSum(offspring, law), [0, 1]);
  return range(1, founders).reduce((law) => convolve(law, line), [1]);
}

export const sizeMoment = (law: readonly number[], k: number): number =>
  sum(law.map((mass, size) => mass * size ** k));
