// Which cells are selected, and where the keys take them.
import {
  type Area,
  areaBetween,
  cornerOf,
  endOf,
  holds,
  nearestOnSheet,
  type Place,
  WHOLE_SHEET,
} from "./address.js";

/** From the cell that typing goes to, to the corner that Shift and the arrows move. */
export interface Selection {
  readonly active: Place;
  readonly reach: Place;
}

/** Rows down, and columns to the right. */
export type Step = readonly [number, number];

export const selectionAt = (place: Place): Selection => ({ active: place, reach: place });
export const selectionOf = (area: Area): Selection => ({
  active: cornerOf(area),
  reach: nearestOnSheet(endOf(area)),
});
export const areaOf = ({ active, reach }: Selection): Area => areaBetween(active, reach);

const beyond = ({ row, column }: Place, [down, across]: Step): Place => ({
  row: row + down,
  column: column + across,
});

export const stepped = (place: Place, step: Step): Place => nearestOnSheet(beyond(place, step));

/** Ctrl and an arrow: to the end of a run of filled cells, else to the next filled cell, else to the edge. */
export function jumped(from: Place, step: Step, isFilled: (place: Place) => boolean): Place {
  const isInRun = isFilled(from) && isFilled(stepped(from, step));
  let place = from;
  for (let next = beyond(place, step); holds(WHOLE_SHEET, next); next = beyond(place, step)) {
    if (isFilled(next) !== isInRun) return isInRun ? place : next;
    place = next;
  }
  return place;
}

/** Moves the whole selection to one cell, or with Shift only its reach. */
export function steered(selection: Selection, isExtending: boolean, move: (from: Place) => Place): Selection {
  return isExtending ? { ...selection, reach: move(selection.reach) } : selectionAt(move(selection.active));
}

/** What dragging the handle of `source` to a place fills: rows or columns, whichever it has gone further in. */
export function draggedArea(source: Area, { row, column }: Place): Area {
  const rows = Math.max(source.top - row, row - source.bottom);
  const columns = Math.max(source.left - column, column - source.right);
  return rows >= columns
    ? { ...source, top: Math.min(source.top, row), bottom: Math.max(source.bottom, row) }
    : { ...source, left: Math.min(source.left, column), right: Math.max(source.right, column) };
}
