// Analysis of variance from means, in closed form.
import { at, sum } from "../numerics/arithmetic.js";
import { mean, sumOfSquares, transposed, type Vector } from "../numerics/vectors.js";

/** A line of an ANOVA table. */
export interface Source {
  readonly squares: number;
  readonly degrees: number;
}

const meanSquare = ({ squares, degrees }: Source): number => squares / degrees;
export const fRatio = (effect: Source, error: Source): number => meanSquare(effect) / meanSquare(error);

export interface Group {
  readonly n: number;
  readonly mean: number;
  /** With the divisor n − 1. */
  readonly variance: number;
}

/** Between: Σ nᵢ(ȳᵢ − ȳ)² on k − 1 degrees of freedom. Within: Σ (nᵢ − 1)sᵢ² on n − k. */
export function oneWay(groups: readonly Group[]): { grandMean: number; between: Source; within: Source } {
  const total = (term: (group: Group) => number): number => sum(groups.map(term));
  const count = total(({ n }) => n);
  const grandMean = total((group) => group.n * group.mean) / count;
  return {
    grandMean,
    between: {
      squares: total((group) => group.n * (group.mean - grandMean) ** 2),
      degrees: groups.length - 1,
    },
    within: { squares: total(({ n, variance }) => (n - 1) * variance), degrees: count - groups.length },
  };
}

/** The additive model for a table with one observation in each cell. */
export function twoWay(cells: readonly Vector[]): { rows: Source; columns: Source; error: Source } {
  const effect = (lines: readonly Vector[]): Source => ({
    squares: at(lines, 0).length * sumOfSquares(lines.map(mean)),
    degrees: lines.length - 1,
  });
  const [rows, columns] = [effect(cells), effect(transposed(cells))];
  const squares = sumOfSquares(cells.flat()) - rows.squares - columns.squares;
  return { rows, columns, error: { squares, degrees: rows.degrees * columns.degrees } };
}
