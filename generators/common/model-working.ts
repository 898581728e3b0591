// Pieces of the stems and solutions of questions on statistical models.
import { aligned, at, type Content, equals, join, rounded, table, tex } from "examsmith/authoring";
import type { Vector } from "../../src/engine/numerics/vectors.js";

/** A mistake whose explanation is the same on every draw. */
export type Slip<Params> = { readonly value: (params: Params) => number | undefined; readonly why: Content };

/** A wrong method, by what it does and what it gives. */
export function wrong<Params>(why: Content, value: (params: Params) => number | undefined): Slip<Params> {
  return { why, value };
}

/** A sum of residuals comes to 10⁻¹⁶ where it should be 0. */
const withoutDust = (x: number): number => (Math.abs(x) < 1e-10 ? 0 : x);

/** An intermediate result, as a solution prints it. */
export const about = (x: number): number => rounded(withoutDust(x));
export const comesTo = (x: number): Content => equals(withoutDust(x));

function signedSum(coefficients: Vector, term: (size: number, i: number) => Content): Content {
  const present = coefficients.flatMap((c, i) => (c === 0 ? [] : [{ c, shown: term(Math.abs(c), i) }]));
  if (present.length === 0) return tex`0`;
  return tex`${present.map(({ c, shown }, i) => {
    if (i === 0) return c < 0 ? tex`-${shown}` : shown;
    return c < 0 ? tex` - ${shown}` : tex` + ${shown}`;
  })}`;
}

/** "3 − 2x + y", from coefficients and what they multiply. A term whose coefficient is 0 is left out. */
export function linearForm(coefficients: Vector, terms: readonly Content[]): Content {
  return signedSum(coefficients, (size, i) => (size === 1 && terms[i]) || tex`${size}${terms[i] ?? ""}`);
}

/** "3 − 2(4) + 5(1)": an intercept, and slopes times values. */
export function substituted(coefficients: Vector, values: Vector): Content {
  return signedSum(coefficients, (size, i) =>
    i === 0 ? tex`${size}` : tex`${size}(${about(at(values, i - 1))})`,
  );
}

/** "a, b, c" inside a formula, which may break after any comma. */
export function inTurn(values: Vector): Content {
  return tex`${join(
    values.map((value) => tex`${about(value)}`),
    tex`,\allowbreak\ `,
  )}`;
}

/** A table by its columns. Those that are numbers are printed to one number of decimals. */
export function columnTable(header: readonly Content[], columns: readonly (readonly Content[])[]): Content {
  const printed = columns.map((column) =>
    column.every((cell) => typeof cell === "number") ? aligned(column) : column,
  );
  return table(
    header,
    at(printed, 0).map((_, i) => printed.map((column) => at(column, i))),
  );
}

export function matrixOf(rows: readonly (readonly Content[])[]): Content {
  return tex`\begin{pmatrix} ${join(
    rows.map((row) =>
      join(
        row.map((cell) => tex`${cell}`),
        tex` & `,
      ),
    ),
    tex` \\ `,
  )} \end{pmatrix}`;
}

/** 1, 2, …, to number the rows of a table. */
export const numbered = (rows: readonly unknown[]): number[] => rows.map((_, i) => i + 1);
export const percentOf = (share: number): Content => [100 * share, "%"];
