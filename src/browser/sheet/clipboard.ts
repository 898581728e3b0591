// The clipboard gets values, which any program can take. Formulas stay here, and are used if the same text comes back.
import { type Area, type Cells, mapArea } from "../../sheet/address.js";
import type { Clip } from "../../sheet/edits.js";
import { clipOf, rowsInText } from "../../sheet/pasted-text.js";
import { numberIn, textOf } from "../../sheet/value.js";
import { WORDS } from "../common/words.js";
import type { Parts } from "./parts.js";
import { rowsInHtml } from "./pasted-html.js";

interface Taken {
  readonly area: Area;
  readonly clip: Clip;
  readonly text: string;
  /** For a cut, the cells at the time. Once they have changed it is only a copy. */
  readonly cutFrom: Cells | undefined;
}

export function listenToClipboard(parts: Parts): void {
  const { book, grid, editor, signal } = parts;
  let taken: Taken | undefined;
  let wantsValues = false;
  const isOnGrid = (): boolean => document.activeElement === grid.cells;

  function take(event: ClipboardEvent): void {
    if (!isOnGrid()) return;
    event.preventDefault();
    const { area, cells } = book;
    // The last line's end keeps the text of one blank cell from being no text at all.
    const text = mapArea(area, (place) => textOf(book.valueAt(place)))
      .map((row) => `${row.join("\t")}\n`)
      .join("")
      .replace(/^([^\t\n]+)\n$/, "$1");
    event.clipboardData?.setData("text/plain", text);
    taken = { area, clip: book.copy(), text, cutFrom: event.type === "cut" ? cells : undefined };
    parts.outlined = area;
    parts.show();
  }

  function paste(rows: string[][], text: string): void {
    const own = !wantsValues && taken?.text === text.replaceAll("\r", "") ? taken : undefined;
    const isMove = own?.cutFrom === book.cells && parts.outlined === own.area;
    const fits = isMove ? book.move(own.area) : book.paste(own?.clip ?? clipOf(rows));
    parts.show(fits ? undefined : WORDS.pasteTooLarge);
  }

  function receive(event: ClipboardEvent): void {
    const isInField = [editor.bar, editor.inCell].some((field) => field === document.activeElement);
    if (!event.clipboardData || !(isInField || isOnGrid())) return;
    const text = event.clipboardData.getData("text/plain");
    const typeset = rowsInHtml(event.clipboardData.getData("text/html"));
    const rows = typeset ?? (text ? rowsInText(text) : []);
    // A phone can paste only into a field, so a table goes from there to the cells.
    const isForField = isInField && (editor.isFormula || rows.flat().length === 1);
    if (rows.length === 0 || (isForField && !typeset)) return;
    event.preventDefault();
    if (isForField) {
      editor.insert(
        rows
          .flat()
          .map((piece) => (editor.isFormula ? (numberIn(piece) ?? piece) : piece))
          .join(","),
      );
      parts.show();
    } else {
      editor.cancel();
      grid.focus();
      paste(rows, text);
    }
  }

  // On the document, as browsers differ in the element that they send these to where no text is selected.
  document.addEventListener("copy", take, { signal });
  document.addEventListener("cut", take, { signal });
  document.addEventListener("paste", receive, { signal });
  // Without this, Safari allows no copy or paste outside text.
  for (const type of ["beforecopy", "beforecut", "beforepaste"])
    document.addEventListener(type, (event) => isOnGrid() && event.preventDefault(), { signal });
  grid.cells.addEventListener("keydown", ({ key, shiftKey }) => {
    wantsValues = shiftKey && key.toLowerCase() === "v";
  });
}
