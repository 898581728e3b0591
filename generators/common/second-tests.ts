// Second methods for tests and intervals. Degrees of freedom come from a fitted design, and never from a rule.

import { at, positiveRoot, range, sum } from "examsmith/authoring";
import { fCdf, tCdf } from "../../src/engine/distributions/distributions.js";
import {
  type LinearFit,
  leverages,
  partialF,
  regress,
  standardErrors,
} from "../../src/engine/models/least-squares.js";
import { contrast } from "../../src/engine/models/matching-data.js";
import { indicator, type Vector } from "../../src/engine/numerics/vectors.js";
import { remembered } from "./once.js";

/** The residual degrees of freedom of `n` observations on an intercept and `slopes` more columns: the trace of I − H. */
export const freeResiduals = remembered((n: number, slopes: number): number => {
  const columns = range(0, slopes - 1).map((j) => contrast(n, j));
  return Math.round(sum(leverages(regress(columns, range(1, n))).map((h) => 1 - h)));
});

/** A column for each level from 1 on. Level 0 is the base. */
export function indicators(levels: Vector): Vector[] {
  return range(1, Math.max(...levels)).map((level) => indicator(levels, level));
}

/** The t statistic of coefficient `j`. */
export function tRatio(fit: LinearFit, j: number): number {
  return at(fit.coefficients, j) / at(standardErrors(fit), j);
}

/** The chance that a t statistic of this fit exceeds `t`. */
export function tAbove(fit: LinearFit, t: number): number {
  return 1 - tCdf(t, fit.residualDegrees);
}

/** The p-value of the F test of the columns that `full` has and `reduced` lacks. */
export function nestedPValue(reduced: LinearFit, full: LinearFit): number {
  return (
    1 - fCdf(partialF(reduced, full), full.columns.length - reduced.columns.length, full.residualDegrees)
  );
}

const justRejected = remembered((level: number, degrees: number) =>
  positiveRoot((t) => 2 * tCdf(-t, degrees) - (1 - level)),
);

/** The distance from an estimate at which a two-sided test would just reject. */
export function marginByTesting(error: number, level: number, degrees: number): number {
  return error * justRejected(level, degrees);
}

/** The largest value of coefficient `j` that a two-sided test would not reject. */
export function largestAccepted(fit: LinearFit, j: number, level: number): number {
  return at(fit.coefficients, j) + marginByTesting(at(standardErrors(fit), j), level, fit.residualDegrees);
}
