// The buttons, which do for a finger what the keys do, and the box that names the selection.
import { areaName, cornerOf, readArea, WHOLE_SHEET } from "../../sheet/address.js";
import { clearing } from "../../sheet/edits.js";
import { selectionAt, selectionOf } from "../../sheet/selection.js";
import { button, element, setValue } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import { textField } from "./editor.js";
import type { Parts } from "./parts.js";

export interface Toolbar {
  readonly buttons: HTMLElement;
  readonly nameBox: HTMLElement;
  show(): void;
}

export function toolbar(parts: Parts): Toolbar {
  const { book, grid, editor } = parts;
  const run = (action: () => void, remark?: string): void => {
    editor.commit();
    action();
    grid.focus();
    grid.reveal(book.selection.active);
    parts.show(remark);
  };
  const clearAll = (): void => {
    book.apply(clearing(WHOLE_SHEET));
    book.selection = selectionAt(cornerOf(WHOLE_SHEET));
  };
  const undo = button(WORDS.undo, () => run(() => book.undo()));
  const redo = button(WORDS.redo, () => run(() => book.redo()));
  const buttons = element(
    "div",
    { class: "spreadsheet-tools" },
    undo,
    redo,
    button(WORDS.fillDown, () => run(() => book.fill("down"))),
    button(WORDS.fillRight, () => run(() => book.fill("right"))),
    button(WORDS.clearCells, () => run(clearAll, WORDS.cellsCleared)),
  );

  const nameBox = textField(WORDS.nameBox, "name-box");
  nameBox.addEventListener("focus", () => nameBox.select());
  nameBox.addEventListener("blur", () => setValue(nameBox, areaName(book.area)));
  nameBox.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const area = readArea(nameBox.value.replace(/\s/g, ""));
    if (!area) return parts.show(WORDS.noSuchCells);
    run(() => {
      book.selection = selectionOf(area);
    });
  });

  return {
    buttons,
    nameBox,
    show() {
      undo.disabled = !book.canUndo;
      redo.disabled = !book.canRedo;
      if (document.activeElement !== nameBox) setValue(nameBox, areaName(book.area));
    },
  };
}
