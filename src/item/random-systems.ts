// Small systems for questions. Their components are numbered from 1.
import { at, range, sum } from "../engine/arithmetic.js";
import type { Rng } from "./random.js";
import type { SystemNode } from "./system-notation.js";

// What stays legible on a phone, and leaves room for the choices on a printed page.
const MOST_COLUMNS = 5;
const MOST_ROWS = 4;

/** Series and parallel groups of `n` components, from 2 to 12, numbered in reading order. */
export function drawSeriesParallel(rng: Rng, n: number): SystemNode {
  if (!(n >= 2 && n <= 12)) throw new RangeError(`A diagram is drawn with 2 to 12 components, not ${n}.`);
  let numbered = 0;
  const group = (size: number, inSeries: boolean): { node: SystemNode; columns: number; rows: number } => {
    if (size === 1) return { node: ++numbered, columns: 1, rows: 1 };
    // Above three components, at least one part is itself a group.
    const splits = rng
      .shuffle(range(1, size - 1))
      .slice(0, rng.int(1, 2))
      .sort((a, b) => a - b);
    const parts = [...splits, size].map((end, i) => group(end - (splits[i - 1] ?? 0), !inSeries));
    const [nodes, columns, rows] = [
      parts.map(({ node }) => node),
      parts.map((part) => part.columns),
      parts.map((part) => part.rows),
    ];
    return inSeries
      ? { node: { series: nodes }, columns: sum(columns), rows: Math.max(...rows) }
      : { node: { parallel: nodes }, columns: Math.max(...columns), rows: sum(rows) };
  };
  const { node, columns, rows } = group(n, rng.chance(0.5));
  return columns <= MOST_COLUMNS && rows <= MOST_ROWS ? node : drawSeriesParallel(rng, n);
}

/**
 * `count` sets that can be a coherent system's minimal path sets or cut sets: none contains another,
 * some overlap, and each of the components 1 to `n` is in one. Shortest first.
 */
export function drawMinimalSets(rng: Rng, n: number, count: number): number[][] {
  const components = range(1, n);
  for (let tries = 0; tries < 10_000; tries++) {
    const sets = range(1, count).map(() => {
      const size = Math.min(n - 1, rng.pick([1, 2, 2, 2, 3, 3, 3, 4]));
      return rng
        .shuffle(components)
        .slice(0, size)
        .sort((a, b) => a - b);
    });
    const nested = sets.some((a) => sets.some((b) => a !== b && a.every((member) => b.includes(member))));
    if (nested || new Set(sets.flat()).size < n || sets.flat().length === n) continue;
    return sets.sort(
      (a, b) => a.length - b.length || (a.map((member, i) => member - at(b, i)).find(Boolean) ?? 0),
    );
  }
  throw new RangeError(`No ${count} minimal sets of ${n} components were found.`);
}
