// A spreadsheet as it is being worked on: its cells, their values, the selection, and what can be undone.
import {
  type Area,
  areaFrom,
  type Cells,
  cornerOf,
  endOf,
  heightOf,
  holds,
  indexOf,
  mapArea,
  type Place,
  placeOf,
  WHOLE_SHEET,
  widthOf,
} from "./address.js";
import { Calculator, type Results } from "./calculate.js";
import { type Change, type Clip, changed, entryAt, filling, moving, pastedArea, pasting } from "./edits.js";
import { entryFor } from "./entry.js";
import { areaOf, type Selection, selectionAt, selectionOf } from "./selection.js";
import type { Value } from "./value.js";

interface Moment {
  readonly cells: Cells;
  readonly selection: Selection;
}

const MOST_UNDOS = 100;

export class Workbook {
  selection = selectionAt({ row: 0, column: 0 });
  private readonly calculator = new Calculator();
  private readonly past: Moment[] = [];
  private future: Moment[] = [];
  private calculated: { readonly cells: Cells; readonly results: Results } | undefined;

  constructor(
    public cells: Cells,
    /** How long one calculation may take. */
    private readonly milliseconds?: number,
  ) {}

  get area(): Area {
    return areaOf(this.selection);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  private get results(): Results {
    const { cells } = this;
    if (this.calculated?.cells !== cells)
      this.calculated = { cells, results: this.calculator.calculate(cells, this.milliseconds) };
    return this.calculated.results;
  }

  entryAt(place: Place): string {
    return entryAt(this.cells, place);
  }

  valueAt(place: Place): Value {
    return this.results.values[indexOf(place)] ?? null;
  }

  /** The cell whose array has spilled into this one, if any has. */
  sourceOf(place: Place): Place | undefined {
    const source = this.results.spilledFrom.get(indexOf(place));
    return source === undefined ? undefined : placeOf(source);
  }

  /** One step, to be undone as one. */
  apply(changes: readonly Change[]): void {
    const cells = changed(this.cells, changes);
    if (cells === this.cells) return;
    this.past.push({ cells: this.cells, selection: this.selection });
    if (this.past.length > MOST_UNDOS) this.past.shift();
    this.future = [];
    this.cells = cells;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Moment[], to: Moment[]): void {
    const moment = from.pop();
    if (!moment) return;
    to.push({ cells: this.cells, selection: moment.selection });
    ({ cells: this.cells, selection: this.selection } = moment);
  }

  /** Copies the selection's first row or column over the rest. A selection with no rest takes its neighbour's. */
  fill(direction: "down" | "right"): void {
    const { area } = this;
    const top = heightOf(area) > 1 ? area.top : area.top - 1;
    const left = widthOf(area) > 1 ? area.left : area.left - 1;
    const target = direction === "down" ? { ...area, top } : { ...area, left };
    const source = direction === "down" ? { ...target, bottom: top } : { ...target, right: left };
    if (holds(WHOLE_SHEET, cornerOf(source))) this.apply(filling(this.cells, source, target, "copies"));
  }

  /** Continues the selection over `target`, as dragging its handle does. */
  extend(target: Area): void {
    this.apply(filling(this.cells, this.area, target, "series"));
    this.selection = selectionOf(target);
  }

  /** Continues the selection as far down as the column beside it is filled. */
  extendAlongNeighbour(): void {
    const { area } = this;
    const isFilled = (row: number, column: number): boolean =>
      holds(WHOLE_SHEET, { row, column }) && this.valueAt({ row, column }) !== null;
    const column = isFilled(area.bottom + 1, area.left - 1) ? area.left - 1 : area.right + 1;
    let { bottom } = area;
    while (isFilled(bottom + 1, column)) bottom++;
    this.extend({ ...area, bottom });
  }

  /** The selection's entries. A part of an array that is taken without its formula is taken as values. */
  copy(): Clip {
    const { area } = this;
    const entries = mapArea(area, (place) => {
      const source = this.sourceOf(place);
      return source && !holds(area, source) ? entryFor(this.valueAt(place)) : this.entryAt(place);
    });
    return { entries, origin: cornerOf(area) };
  }

  /** Says whether all of it fitted on the sheet. */
  paste(clip: Clip): boolean {
    const area = pastedArea(clip, this.area);
    this.apply(pasting(clip, area));
    this.selection = selectionOf(area);
    return holds(WHOLE_SHEET, endOf(area));
  }

  /** Moves cells to the selection. It does nothing, and says so, if some would fall off the sheet. */
  move(area: Area): boolean {
    const to = cornerOf(this.area);
    const target = areaFrom(to, heightOf(area), widthOf(area));
    if (!holds(WHOLE_SHEET, endOf(target))) return false;
    this.apply(moving(this.cells, area, to));
    this.selection = selectionOf(target);
    return true;
  }
}
