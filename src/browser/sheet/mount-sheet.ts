// The scratch spreadsheet, for a paper and for the practice page. Its styles are templates/styles/sheet.css.
import { indexOf, isOneCell, placesIn } from "../../sheet/address.js";
import { describeCell, describeRange } from "../../sheet/display.js";
import { FUNCTIONS, signatureOf } from "../../sheet/functions/catalogue.js";
import { areasNamedIn, openFunction } from "../../sheet/references.js";
import { Workbook } from "../../sheet/workbook.js";
import { element, setText } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import { listenToClipboard } from "./clipboard.js";
import { Editor } from "./editor.js";
import { functionList } from "./function-list.js";
import { Grid } from "./grid.js";
import { KeptCells } from "./kept-cells.js";
import { listenToKeys } from "./keys.js";
import type { Parts } from "./parts.js";
import { listenToPointer } from "./pointer.js";
import { toolbar } from "./toolbar.js";

/** The longest that the page stands still for one calculation, in milliseconds. */
const PATIENCE = 2000;

/** The arguments of the function being typed, or else what is in the selection. */
function statusOf({ book, editor }: Parts): string {
  if (editor.mode) {
    const name = editor.isFormula && openFunction(editor.beforeCaret);
    return name && FUNCTIONS.has(name) ? signatureOf(name) : "";
  }
  const { area, selection } = book;
  if (isOneCell(area)) return describeCell(book.valueAt(selection.active), indexOf(selection.active), WORDS);
  return describeRange(
    placesIn(area).map((place) => book.valueAt(place)),
    WORDS,
  );
}

/**
 * Adds a spreadsheet to `container`, moves the focus into it, and gives the way to take it out again.
 * No key gets past it but an Escape for which it has no use.
 */
export function mountSheet(container: HTMLElement, { storageKey }: { storageKey: string }): () => void {
  const kept = new KeptCells(storageKey);
  const book = new Workbook(kept.read(), PATIENCE);
  let written = book.cells;
  const mounted = new AbortController();
  const { signal } = mounted;
  const [grid, editor] = [new Grid(book), new Editor(book, () => show())];
  const parts: Parts = { book, grid, editor, signal, outlined: undefined, show };

  const tools = toolbar(parts);
  const list = functionList((name) => {
    grid.reveal(book.selection.active);
    editor.insertFunction(name);
    show();
  });
  const status = element("span", { role: "status" });
  const warning = element("p", { class: "notice", role: "alert" });
  tools.buttons.append(list.opener);
  grid.scroller.append(editor.inCell);
  const root = element(
    "div",
    { class: "spreadsheet" },
    tools.buttons,
    element("div", { class: "formula-bar", dir: "ltr" }, tools.nameBox, editor.bar),
    warning,
    element("div", { class: "spreadsheet-body" }, list.panel, grid.scroller),
    element(
      "p",
      { class: "spreadsheet-status" },
      status,
      element("span", { id: "spreadsheet-hint" }, WORDS.spreadsheetHint),
    ),
  );

  function keep(): void {
    if (book.cells === written) return;
    written = book.cells;
    kept.write(written);
    parts.outlined = undefined;
  }

  function show(remark?: string): void {
    keep();
    editor.show();
    grid.show(editor.isFormula ? areasNamedIn(editor.text) : parts.outlined ? [parts.outlined] : []);
    tools.show();
    setText(status, remark ?? statusOf(parts));
    setText(warning, kept.isFailing ? WORDS.cellsNotKept : "");
  }

  function finishEntry(): void {
    editor.commit();
    show();
  }

  listenToKeys(parts);
  listenToPointer(parts);
  listenToClipboard(parts);
  root.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.defaultPrevented) event.stopPropagation();
  });
  addEventListener("pagehide", finishEntry, { signal });
  addEventListener(
    "storage",
    ({ key }) => {
      if (key !== storageKey) return;
      written = kept.read();
      book.cells = written;
      show();
    },
    { signal },
  );
  const resizing = new ResizeObserver(() => grid.showRows());
  resizing.observe(grid.scroller);

  container.append(root);
  show();
  grid.focus();
  return () => {
    finishEntry();
    mounted.abort();
    resizing.disconnect();
    root.remove();
  };
}
