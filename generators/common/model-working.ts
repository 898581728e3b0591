import { aligned, at, type Content, join, md, plus, table, tex } from "examsmith/authoring";
import type { Vector } from "../../src/engine/numerics/vectors.js";

function signedSum(
  coefficients: Vector,
  term: (size: number, i: number) => Content,
  keepsZeros = false,
): Content {
  const present = coefficients.flatMap((c, i) =>
    c === 0 && !keepsZeros ? [] : [{ c, shown: term(Math.abs(c), i) }],
  );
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
  return signedSum(coefficients, (size, i) => (i === 0 ? tex`${size}` : tex`${size}(${at(values, i - 1)})`));
}

/** "2(4) − 3(1) + 0(5)" */
export function products(weights: Vector, values: Vector): Content {
  return signedSum(weights, (size, i) => tex`${size}(${at(values, i)})`, true);
}

/** "a, b, c" inside a formula, which may break after any comma. */
export function inTurn(values: Vector): Content {
  return tex`${join(
    values.map((value) => tex`${value}`),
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

/** A column of values that are carried to different decimals, which zeros must not pad. */
export const unpadded = (values: Vector): Content[] => values.map((value) => md`${value}`);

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

/** "3 − 2 + 5" */
export const signed = (terms: Vector): Content => signedSum(terms, (size) => tex`${size}`);

/** "3² + (−2)²" */
export const squares = (values: Vector): Content => plus(values.map((value) => tex`${value}^2`));
