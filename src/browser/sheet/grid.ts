// The cells on the screen. Only the rows in sight, and the active one, are in the document.
import { range } from "../../engine/numerics/arithmetic.js";
import {
  type Area,
  areaBetween,
  COLUMNS,
  columnName,
  heightOf,
  holds,
  nearestOnSheet,
  type Place,
  placeName,
  ROWS,
  widthOf,
} from "../../sheet/address.js";
import { shownValue } from "../../sheet/display.js";
import { Fault, type Value } from "../../sheet/value.js";
import type { Workbook } from "../../sheet/workbook.js";
import { all, element, setText } from "../common/dom.js";
import { WORDS } from "../common/words.js";

/** Beyond those in sight, so that a scroll shows no gap. */
const SPARE_ROWS = 6;
const EVERY_COLUMN = range(0, COLUMNS - 1);

const cellId = (place: Place): string => `cell-${placeName(place)}`;
const kindOf = (value: Value): string =>
  value instanceof Fault ? "error" : value === null ? "" : typeof value;

/** Lays an element of the class "over-cells" over an area, or hides it. */
export function placeOver(cover: HTMLElement, area: Area | undefined): HTMLElement {
  cover.hidden = !area;
  const sides = area && { top: area.top, left: area.left, rows: heightOf(area), columns: widthOf(area) };
  for (const [name, count] of Object.entries(sides ?? {}))
    cover.style.setProperty(`--${name}`, String(count));
  return cover;
}

function emptyRow(row: number): HTMLElement {
  return element(
    "div",
    { role: "row", "aria-rowindex": row + 2, style: `--top:${row}` },
    element("div", { role: "rowheader" }, String(row + 1)),
    ...EVERY_COLUMN.map((column) => element("div", { role: "gridcell", id: cellId({ row, column }) })),
  );
}

export class Grid {
  private readonly corner = element(
    "div",
    { role: "columnheader" },
    element("span", { class: "unseen" }, WORDS.row),
  );
  private readonly headings = EVERY_COLUMN.map((column) =>
    element("div", { role: "columnheader" }, columnName(column)),
  );
  readonly cells = element(
    "div",
    {
      class: "cells",
      role: "grid",
      tabindex: 0,
      "aria-label": WORDS.spreadsheet,
      "aria-describedby": "spreadsheet-hint",
      "aria-multiselectable": "true",
      "aria-rowcount": ROWS + 1,
      style: `--rows:${ROWS};--columns:${COLUMNS}`,
    },
    element("div", { role: "row", "aria-rowindex": 1 }, this.corner, ...this.headings),
  );
  readonly handle = element("div", { class: "fill-handle", title: WORDS.fillHandle });
  private readonly frame = element("div", { class: "over-cells selected-cells" }, this.handle);
  private readonly marks = element("div");
  readonly scroller = element(
    "div",
    { class: "cells-scroller", dir: "ltr", tabindex: -1 },
    this.cells,
    this.marks,
    this.frame,
  );
  private readonly rows = new Map<number, HTMLElement>();

  constructor(private readonly book: Workbook) {
    this.scroller.addEventListener("scroll", () => this.showRows());
  }

  /** A cell's size and the row headings' width, in pixels. */
  private get sizes(): { height: number; width: number; margin: number } {
    const { height, width: margin } = this.corner.getBoundingClientRect();
    return { height: height || 1, width: this.headings[0]?.getBoundingClientRect().width || 1, margin };
  }

  get rowsInSight(): number {
    return Math.max(1, Math.floor(this.scroller.clientHeight / this.sizes.height) - 1);
  }

  focus(): void {
    this.cells.focus({ preventScroll: true });
  }

  /** The cell at a point of the window, or the nearest one. It may be out of sight. */
  placeAt({ clientX, clientY }: MouseEvent): Place {
    const [{ top, left }, { height, width, margin }] = [this.cells.getBoundingClientRect(), this.sizes];
    return nearestOnSheet({
      row: Math.floor((clientY - top) / height) - 1,
      column: Math.floor((clientX - left - margin) / width),
    });
  }

  reveal({ row, column }: Place): void {
    const [{ scroller }, { height, width, margin }] = [this, this.sizes];
    const within = (now: number, least: number, most: number): number => Math.min(Math.max(now, least), most);
    scroller.scrollTo(
      within(scroller.scrollLeft, margin + (column + 1) * width - scroller.clientWidth, column * width),
      within(scroller.scrollTop, (row + 2) * height - scroller.clientHeight, row * height),
    );
  }

  /** `marked` are outlined: what was copied, what a drag will fill, or what a formula refers to. */
  show(marked: readonly Area[]): void {
    const { area, selection } = this.book;
    placeOver(this.frame, area);
    this.marks.replaceChildren(
      ...marked.map((one) => placeOver(element("div", { class: "over-cells marked-cells" }), one)),
    );
    for (const [column, heading] of this.headings.entries())
      heading.classList.toggle("current", column >= area.left && column <= area.right);
    for (const [row, line] of this.rows) this.fillRow(row, line);
    this.showRows();
    this.cells.setAttribute("aria-activedescendant", cellId(selection.active));
  }

  showRows(): void {
    const first = Math.floor(this.scroller.scrollTop / this.sizes.height);
    const inSight = range(
      Math.max(0, first - SPARE_ROWS),
      Math.min(ROWS - 1, first + this.rowsInSight + SPARE_ROWS),
    );
    const wanted = [...new Set([...inSight, this.book.selection.active.row])].sort((a, b) => a - b);
    for (const [row, line] of this.rows) {
      if (wanted.includes(row)) continue;
      line.remove();
      this.rows.delete(row);
    }
    let above = this.corner.parentElement;
    for (const row of wanted) {
      const line = this.rows.get(row) ?? this.fillRow(row, emptyRow(row));
      if (!this.rows.has(row)) above?.after(line);
      this.rows.set(row, line);
      above = line;
    }
  }

  private fillRow(row: number, line: HTMLElement): HTMLElement {
    const { book } = this;
    const [area, active] = [book.area, areaBetween(book.selection.active)];
    line.firstElementChild?.classList.toggle("current", row >= area.top && row <= area.bottom);
    const values = EVERY_COLUMN.map((column) => book.valueAt({ row, column }));
    for (const [column, cell] of all("[role=gridcell]", line).entries()) {
      const [place, value] = [{ row, column }, values[column] ?? null];
      setText(cell, shownValue(value, book.entryAt(place)));
      const look = [kindOf(value), holds(active, place) && "active", book.sourceOf(place) && "spilled"];
      const [name, isSelected] = [look.filter(Boolean).join(" "), String(holds(area, place))];
      if (cell.className !== name) cell.className = name;
      if (cell.getAttribute("aria-selected") !== isSelected) cell.setAttribute("aria-selected", isSelected);
      if (typeof value !== "string") continue;
      // A label runs on over the blank cells after it.
      const next = values.findIndex((other, i) => i > column && other !== null);
      cell.style.setProperty("--room", String((next < 0 ? COLUMNS : next) - column - 1));
    }
    return line;
  }
}
