// The ways in which a function takes its arguments.
import { type Area, areaFrom, COLUMNS, mapArea, ROWS } from "../address.js";
import {
  asNumber,
  type Block,
  blockOf,
  caught,
  columnsIn,
  Fault,
  insist,
  isBlock,
  type Operand,
  type Value,
  valuesIn,
} from "../value.js";

export interface SheetFunction {
  /** As Excel's help has them. Brackets mark an optional one, and "…" allows any number more. */
  readonly parameters: string;
  run(...operands: Operand[]): Operand;
}

export type Functions = Readonly<Record<string, SheetFunction>>;

export function takes({ parameters }: SheetFunction, count: number): boolean {
  const names = parameters === "" ? [] : parameters.split(", ");
  const least = names.filter((name) => /^\w/.test(name)).length;
  return count >= least && (count <= names.length || names.includes("…"));
}

/** The places of an array, which may be no larger than the sheet. */
export function arrayArea(height: number, width: number): Area {
  insist(height * width <= ROWS * COLUMNS, "causeWork");
  return areaFrom({ row: 0, column: 0 }, height, width);
}

/** Applies `compute` to values, or to each element of arrays. A single row or column is repeated to fit. */
export function elementwise(operands: readonly Operand[], compute: (...values: Value[]) => Value): Operand {
  const blocks = operands.map(blockOf);
  const height = Math.max(1, ...blocks.map(({ length }) => length));
  const width = Math.max(1, ...blocks.map(columnsIn));
  const resultAt = (row: number, column: number): Value => {
    const values = blocks.map((block) => {
      const value = block[block.length > 1 ? row : 0]?.[columnsIn(block) > 1 ? column : 0];
      return value === undefined ? new Fault("causeUnpaired") : value;
    });
    return caught(() => compute(...values));
  };
  if (height * width === 1) return resultAt(0, 0);
  return mapArea(arrayArea(height, width), ({ row, column }) => resultAt(row, column));
}

export function ofValues(parameters: string, compute: (...values: Value[]) => Value): SheetFunction {
  return { parameters, run: (...operands) => elementwise(operands, compute) };
}

export function ofNumbers(parameters: string, compute: (...numbers: number[]) => number): SheetFunction {
  return ofValues(parameters, (...values) => compute(...values.map(asNumber)));
}

/** In a range, text, truth values and blanks are passed over. Given directly, they count as numbers. */
export function numbersIn(...operands: Operand[]): number[] {
  const numbers: number[] = [];
  for (const operand of operands) {
    for (const value of isBlock(operand) ? valuesIn(operand) : [asNumber(operand)]) {
      if (value instanceof Fault) throw value;
      if (typeof value === "number") numbers.push(value);
    }
  }
  return numbers;
}

export function ofSample(compute: (sample: number[]) => number): SheetFunction {
  return { parameters: "number1, [number2], …", run: (...operands) => compute(numbersIn(...operands)) };
}

/** The numbers of two ranges, without the pairs in which one is missing. */
export function pairsIn(first: Operand, second: Operand): [number[], number[]] {
  const [a, b] = [valuesIn(first), valuesIn(second)];
  insist(a.length === b.length, "causeUnpaired");
  const counts = (value: Value, i: number): boolean =>
    value instanceof Fault || (typeof a[i] === "number" && typeof b[i] === "number");
  return [numbersIn([a.filter(counts)]), numbersIn([b.filter(counts)])];
}

export function matrixIn(operand: Operand): number[][] {
  return blockOf(operand).map((row) => {
    const numbers = numbersIn([row]);
    insist(numbers.length === row.length, "causeGaps");
    return numbers;
  });
}

export function haveOneShape(blocks: readonly Block[]): boolean {
  return new Set(blocks.map((block) => `${block.length} ${columnsIn(block)}`)).size === 1;
}

/** An argument that is one value, though it may be given as a reference. */
export function single(operand: Operand): Value {
  const [value = null, ...others] = valuesIn(operand);
  insist(others.length === 0, "causeShape");
  return value;
}
