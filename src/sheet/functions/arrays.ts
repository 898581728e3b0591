// Matrices, and looking things up.
import { LuDecomposition, Matrix } from "ml-matrix";
import { range } from "../../engine/numerics/arithmetic.js";
import { mapArea } from "../address.js";
import {
  asNumber,
  asTruth,
  type Block,
  blockOf,
  columnsIn,
  compare,
  Fault,
  insist,
  type Operand,
  type Value,
  valuesIn,
} from "../value.js";
import { arrayArea, elementwise, type Functions, matrixIn, single } from "./define.js";

/** A pivot this much smaller than the entries of its row and column is only rounding's remainder of 0. */
const LOST_PIVOT = 1e-14;

function factorised(operand: Operand): { lu: LuDecomposition; size: number; isSingular: boolean } {
  const matrix = new Matrix(matrixIn(operand));
  insist(matrix.isSquare(), "causeShape");
  const lu = new LuDecomposition(matrix);
  const upper = lu.upperTriangularMatrix;
  const sizes = lu.lowerTriangularMatrix.abs().mmul(upper.clone().abs());
  const isSingular = upper.diag().some((pivot, i) => Math.abs(pivot) <= LOST_PIVOT * sizes.get(i, i));
  return { lu, size: matrix.rows, isSingular };
}

const wholeNumber = (operand: Operand): number => Math.trunc(asNumber(single(operand)));

/** The one at a position that counts from 1, or all of them for 0. */
function picked<T>(list: readonly T[], position: number): readonly T[] {
  insist(position >= 0 && position <= list.length, "causeIndex");
  return position === 0 ? list : list.slice(position - 1, position);
}

/** With an order of 0, that of the first equal value. With 1 or −1, that of the last not past it in that order. */
function positionOf(wanted: Value, values: readonly Value[], order: number): number {
  if (wanted instanceof Fault) throw wanted;
  const isCandidate = (value: Value): boolean =>
    value !== null && typeof value === typeof wanted && !(value instanceof Fault);
  const index =
    order === 0
      ? values.findIndex((value) => isCandidate(value) && compare(value, wanted) === 0)
      : values.findLastIndex((value) => isCandidate(value) && order * compare(value, wanted) <= 0);
  insist(index >= 0, "causeNotFound");
  return index + 1;
}

function transposed(block: Block): Block {
  return range(0, columnsIn(block) - 1).map((column) => block.map((row) => row[column] ?? null));
}

export const ARRAYS: Functions = {
  MMULT: {
    parameters: "array1, array2",
    run(first, second) {
      const [a, b] = [new Matrix(matrixIn(first)), new Matrix(matrixIn(second))];
      insist(a.columns === b.rows, "causeShape");
      const area = arrayArea(a.rows, b.columns);
      const product = a.mmul(b);
      return mapArea(area, ({ row, column }) => product.get(row, column));
    },
  },
  MINVERSE: {
    parameters: "array",
    run(array) {
      const { lu, size, isSingular } = factorised(array);
      insist(!isSingular, "causeSingular");
      return lu.solve(Matrix.eye(size)).to2DArray();
    },
  },
  MDETERM: {
    parameters: "array",
    run(array) {
      const { lu, isSingular } = factorised(array);
      return isSingular ? 0 : lu.determinant;
    },
  },
  MUNIT: {
    parameters: "dimension",
    run(dimension) {
      const size = wholeNumber(dimension);
      insist(size > 0);
      return mapArea(arrayArea(size, size), ({ row, column }) => Number(row === column));
    },
  },
  TRANSPOSE: { parameters: "array", run: (array) => transposed(blockOf(array)) },
  SEQUENCE: {
    parameters: "rows, [columns], [start], [step]",
    run(rows, columns = null, start = null, step = null) {
      const [height, width] = [wholeNumber(rows), wholeNumber(columns ?? 1)];
      const [first, gap] = [asNumber(single(start ?? 1)), asNumber(single(step ?? 1))];
      insist(height > 0 && width > 0);
      return mapArea(arrayArea(height, width), ({ row, column }) => first + gap * (row * width + column));
    },
  },
  INDEX: {
    parameters: "array, row_num, [column_num]",
    run(array, first, second?: Operand) {
      const block = blockOf(array);
      // One position counts along a single row.
      const [row, column] = second === undefined && block.length === 1 ? [0, first] : [first, second ?? 0];
      return picked(block, wholeNumber(row)).map((values) => picked(values, wholeNumber(column)));
    },
  },
  MATCH: {
    parameters: "lookup_value, lookup_array, [match_type]",
    run(wanted, array, order = 1) {
      const block = blockOf(array);
      insist(block.length === 1 || columnsIn(block) === 1, "causeShape");
      const values = valuesIn(block);
      return elementwise([wanted], (each) => positionOf(each, values, wholeNumber(order)));
    },
  },
  VLOOKUP: {
    parameters: "lookup_value, table_array, col_index_num, [range_lookup]",
    run(wanted, array, column, isSorted = true) {
      const [keys = [], ...others] = transposed(blockOf(array));
      const [results = [], ...more] = picked([keys, ...others], wholeNumber(column));
      insist(more.length === 0, "causeIndex");
      const order = Number(asTruth(single(isSorted)));
      return elementwise([wanted], (each) => results[positionOf(each, keys, order) - 1] ?? null);
    },
  },
};
