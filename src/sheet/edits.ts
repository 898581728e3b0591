// Filling, pasting and moving, as lists of changes to cells.
import { at, range } from "../engine/numerics/arithmetic.js";
import { tidy } from "../item/number-format.js";
import {
  type Area,
  areaFrom,
  type Cells,
  cornerOf,
  heightOf,
  holds,
  indexOf,
  type Place,
  placeOf,
  placesIn,
  WHOLE_SHEET,
  widthOf,
} from "./address.js";
import { constantIn, isFormula } from "./entry.js";
import { deviations, mean } from "./functions/summaries.js";
import { copiedEntry, followingMove } from "./references.js";
import { columnsIn } from "./value.js";

/** A cell's new entry. An empty one clears it. */
export type Change = readonly [Place, string];

export const entryAt = (cells: Cells, place: Place): string => cells.get(indexOf(place)) ?? "";

/** The same object if nothing differs. What falls off the sheet is dropped. */
export function changed(cells: Cells, changes: readonly Change[]): Cells {
  const next = new Map(cells);
  for (const [place, entry] of changes.filter(([place]) => holds(WHOLE_SHEET, place))) {
    if (entry === "") next.delete(indexOf(place));
    else next.set(indexOf(place), entry);
  }
  const isSame = next.size === cells.size && [...next].every(([index, entry]) => cells.get(index) === entry);
  return isSame ? cells : next;
}

export const clearing = (area: Area): Change[] => placesIn(area).map((place) => [place, ""]);

const wrapped = (position: number, length: number): number => ((position % length) + length) % length;

/** Continues two or more numbers along their straight line, or a lone label such as "Year 1". */
function seriesOf(entries: readonly string[]): ((position: number) => string) | undefined {
  const values = entries.map((entry) => (isFormula(entry) ? null : constantIn(entry)));
  if (values.length === 1) {
    const [, label, count] =
      (typeof values[0] === "string" && /^(\p{L}\D*)(\d{1,9})$/u.exec(values[0])) || [];
    return label ? (position) => `${label}${Math.abs(Number(count) + position)}` : undefined;
  }
  if (!values.every((value) => typeof value === "number")) return undefined;
  const offsets = deviations(range(0, values.length - 1));
  const step = mean(deviations(values).map((y, i) => y * at(offsets, i))) / mean(offsets.map((x) => x * x));
  const centre = mean(values);
  return (position) => String(tidy(centre + step * (position + at(offsets, 0)), Math.abs(step)));
}

/** Repeats `source` over `target`, which extends it along its columns or along its rows. */
export function filling(cells: Cells, source: Area, target: Area, kind: "copies" | "series"): Change[] {
  const isVertical = heightOf(target) > heightOf(source);
  const [length, lines] = isVertical
    ? [heightOf(source), widthOf(source)]
    : [widthOf(source), heightOf(source)];
  const [first, last] = isVertical
    ? [target.top - source.top, target.bottom - source.top]
    : [target.left - source.left, target.right - source.left];
  return range(0, lines - 1).flatMap((line) => {
    const placeAt = (position: number): Place => ({
      row: source.top + (isVertical ? position : line),
      column: source.left + (isVertical ? line : position),
    });
    const entries = range(0, length - 1).map((position) => entryAt(cells, placeAt(position)));
    const series = kind === "series" ? seriesOf(entries) : undefined;
    return range(first, last)
      .filter((position) => position < 0 || position >= length)
      .map((position): Change => {
        const [model, place] = [wrapped(position, length), placeAt(position)];
        return [place, series?.(position) ?? copiedEntry(at(entries, model), placeAt(model), place)];
      });
  });
}

/** Entries to be pasted, in rows of one length. With an origin, their references move with them. */
export interface Clip {
  readonly entries: readonly (readonly string[])[];
  readonly origin?: Place;
}

/** As in Excel, a clip is repeated over a selection that holds it a whole number of times. */
export function pastedArea({ entries }: Clip, selected: Area): Area {
  const fit = (room: number, size: number): number => (room % size === 0 ? room : size);
  return areaFrom(
    cornerOf(selected),
    fit(heightOf(selected), entries.length),
    fit(widthOf(selected), columnsIn(entries)),
  );
}

export function pasting({ entries, origin }: Clip, area: Area): Change[] {
  return placesIn(area).map((place) => {
    const [row, column] = [
      (place.row - area.top) % entries.length,
      (place.column - area.left) % columnsIn(entries),
    ];
    const entry = at(at(entries, row), column);
    const from = origin && { row: origin.row + row, column: origin.column + column };
    return [place, from ? copiedEntry(entry, from, place) : entry];
  });
}

/** Cut and paste: every formula goes on referring to the same contents. */
export function moving(cells: Cells, area: Area, to: Place): Change[] {
  const followed = [...cells].map(
    ([index, entry]): Change => [placeOf(index), followingMove(entry, area, to)],
  );
  const arrivals = placesIn(area).map(
    (place): Change => [
      { row: place.row - area.top + to.row, column: place.column - area.left + to.column },
      followingMove(entryAt(cells, place), area, to),
    ],
  );
  return [...followed, ...clearing(area), ...arrivals];
}
