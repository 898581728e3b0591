// Places on the spreadsheet. Rows and columns count from 0.
import { parseA1Range, toCol } from "@borgar/fx";

export const ROWS = 1000;
export const COLUMNS = 26;

export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, with all four of its sides. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** What was typed into each cell that is not blank, by the cell's index. */
export type Cells = ReadonlyMap<number, string>;

export const indexOf = ({ row, column }: Place): number => row * COLUMNS + column;
export const placeOf = (index: number): Place => ({
  row: Math.floor(index / COLUMNS),
  column: index % COLUMNS,
});

export const heightOf = ({ top, bottom }: Area): number => bottom - top + 1;
export const widthOf = ({ left, right }: Area): number => right - left + 1;
export const cornerOf = ({ top, left }: Area): Place => ({ row: top, column: left });
export const endOf = ({ bottom, right }: Area): Place => ({ row: bottom, column: right });
export const isOneCell = (area: Area): boolean => heightOf(area) * widthOf(area) === 1;

export function areaBetween(from: Place, to: Place = from): Area {
  return {
    top: Math.min(from.row, to.row),
    left: Math.min(from.column, to.column),
    bottom: Math.max(from.row, to.row),
    right: Math.max(from.column, to.column),
  };
}

export function areaFrom({ row, column }: Place, height: number, width: number): Area {
  return { top: row, left: column, bottom: row + height - 1, right: column + width - 1 };
}

export function holds({ top, left, bottom, right }: Area, { row, column }: Place): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

export const WHOLE_SHEET = areaFrom({ row: 0, column: 0 }, ROWS, COLUMNS);

export function nearestOnSheet({ row, column }: Place): Place {
  return { row: Math.max(0, Math.min(row, ROWS - 1)), column: Math.max(0, Math.min(column, COLUMNS - 1)) };
}

/** `make` of each place, row by row. */
export function mapArea<T>({ top, left, bottom, right }: Area, make: (place: Place) => T): T[][] {
  const rows: T[][] = [];
  for (let row = top; row <= bottom; row++) {
    // Of just its length, as a range is mostly rows of one cell, and `push` would make room for many.
    const made = Array<T>(right - left + 1);
    for (let column = left; column <= right; column++) made[column - left] = make({ row, column });
    rows.push(made);
  }
  return rows;
}

export const placesIn = (area: Area): Place[] => mapArea(area, (place) => place).flat();

export const columnName = (column: number): string => toCol(column);
export const placeName = ({ row, column }: Place): string => `${columnName(column)}${row + 1}`;

export function areaName(area: Area): string {
  return placeName(cornerOf(area)) + (isOneCell(area) ? "" : `:${placeName(endOf(area))}`);
}

/** `B2`, `$B$2:C9`, `B:B` or `2:2`, cut off at the sheet's edge. Nothing if none of it is on the sheet. */
export function readArea(name: string): Area | undefined {
  const range = parseA1Range(name);
  if (!range) return undefined;
  const corner = { row: range.top ?? 0, column: range.left ?? 0 };
  const end = nearestOnSheet({ row: range.bottom ?? ROWS, column: range.right ?? COLUMNS });
  return holds(WHOLE_SHEET, corner) ? areaBetween(corner, end) : undefined;
}
