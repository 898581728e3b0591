// Excel's keys. Tab leaves at either side of the grid, and Escape is left to the page, so the keyboard is never trapped.
import { COLUMNS, cornerOf, endOf, type Place, placeOf, ROWS, WHOLE_SHEET } from "../../sheet/address.js";
import { clearing } from "../../sheet/edits.js";
import { jumped, type Step, selectionAt, selectionOf, steered, stepped } from "../../sheet/selection.js";
import type { Parts } from "./parts.js";

const ARROWS: Readonly<Record<string, Step>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

type Move = (from: Place) => Place;

/** AltGr comes as Ctrl with Alt, and types a character. */
const isCommand = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => (ctrlKey || metaKey) && !altKey;

function moveFor(event: KeyboardEvent, { book, grid }: Parts): Move | undefined {
  const step = ARROWS[event.key];
  const isFar = isCommand(event);
  if (step)
    return (from) =>
      isFar ? jumped(from, step, (place) => book.valueAt(place) !== null) : stepped(from, step);
  const last = (side: keyof Place): number =>
    [...book.cells.keys()].reduce((most, index) => Math.max(most, placeOf(index)[side]), 0);
  const moves: Readonly<Record<string, Move>> = {
    Home: ({ row }) => (isFar ? cornerOf(WHOLE_SHEET) : { row, column: 0 }),
    End: ({ row }) => ({ row: isFar ? last("row") : row, column: last("column") }),
    PageUp: (from) => stepped(from, [-grid.rowsInSight, 0]),
    PageDown: (from) => stepped(from, [grid.rowsInSight, 0]),
  };
  return moves[event.key];
}

function commandFor(event: KeyboardEvent, parts: Parts): (() => void) | undefined {
  const { book, editor } = parts;
  const select = (sides: object): void => {
    book.selection = selectionOf({ ...book.area, ...sides });
  };
  const clear = (): void => book.apply(clearing(book.area));
  const commands: Readonly<Record<string, () => void>> = isCommand(event)
    ? {
        z: () => (event.shiftKey ? book.redo() : book.undo()),
        y: () => book.redo(),
        d: () => book.fill("down"),
        r: () => book.fill("right"),
        a: () => select(WHOLE_SHEET),
        " ": () => select({ top: 0, bottom: ROWS - 1 }),
      }
    : {
        delete: clear,
        backspace: clear,
        f2: () => editor.begin("editing"),
        ...(event.shiftKey && { " ": () => select({ left: 0, right: COLUMNS - 1 }) }),
      };
  return commands[event.key.toLowerCase()];
}

export function listenToKeys(parts: Parts): void {
  const { book, grid, editor } = parts;
  /** After a row entered with Tab, Enter goes back under its first cell. */
  let tabbed: { readonly from: number; readonly to: Place } | undefined;

  function advance({ key, shiftKey }: KeyboardEvent): void {
    const { active } = book.selection;
    const [by, from] = [shiftKey ? -1 : 1, tabbed?.to === active ? tabbed.from : active.column];
    const to = key === "Tab" ? stepped(active, [0, by]) : stepped({ ...active, column: from }, [by, 0]);
    tabbed = key === "Tab" ? { from, to } : undefined;
    book.selection = selectionAt(to);
  }

  /** Each of these two says whether the key was one of its own. */
  function pressOnGrid(event: KeyboardEvent): boolean {
    const { key, shiftKey, altKey } = event;
    const [move, command] = [altKey ? undefined : moveFor(event, parts), commandFor(event, parts)];
    const edge = shiftKey ? 0 : endOf(WHOLE_SHEET).column;
    if (command) command();
    else if (move) book.selection = steered(book.selection, shiftKey, move);
    else if (isCommand(event)) return false;
    else if (key === "Enter" || (key === "Tab" && book.selection.active.column !== edge)) advance(event);
    else if (key === "Escape" && parts.outlined) parts.outlined = undefined;
    else if ([...key].length === 1 && !(altKey && /\w/.test(key))) editor.begin("typing", key);
    else {
      // An accent or an input method goes on in the field.
      if (key === "Dead" || key === "Process") editor.begin("typing", "");
      return false;
    }
    if (!command || /^[zy]$/i.test(key)) grid.reveal(book.selection.reach);
    if (editor.mode) grid.reveal(book.selection.active);
    return true;
  }

  function pressInField(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { mode } = editor;
    const move = mode === "typing" && key in ARROWS ? moveFor(event, parts) : undefined;
    if (move && editor.canPoint) {
      const pointed = steered(editor.pointedAt ?? selectionAt(book.selection.active), shiftKey, move);
      editor.point(pointed);
      grid.reveal(pointed.reach);
      return true;
    }
    if (!["Shift", "Control", "Meta"].includes(key)) editor.stopPointing();
    if (key === "F4") editor.cycleAnchoring();
    else if (key === "F2") editor.mode = mode === "editing" ? "typing" : "editing";
    else if (key === "Escape" || key === "Enter" || move || (key === "Tab" && mode)) leaveField(event, move);
    else return false;
    return true;
  }

  function leaveField(event: KeyboardEvent, move: Move | undefined): void {
    const wasTouching = editor.mode === "touching";
    const fillsAll = event.key === "Enter" && isCommand(event);
    if (event.key === "Escape") editor.cancel();
    // Ctrl+Shift+Enter is the older way to enter an array, which here spills by itself.
    else editor.commit(fillsAll && !event.shiftKey ? "selected" : "active");
    if (move) book.selection = steered(book.selection, false, move);
    else if (event.key !== "Escape" && !fillsAll) advance(event);
    grid.reveal(book.selection.active);
    if (wasTouching && event.key === "Enter") {
      // A phone's keyboard stays up for the next cell.
      editor.begin("touching");
      editor.inCell.select();
    } else grid.focus();
  }

  const listen = (target: HTMLElement, press: (event: KeyboardEvent) => boolean): void =>
    target.addEventListener("keydown", (event) => {
      if (event.isComposing || !press(event)) return;
      event.preventDefault();
      parts.show();
    });
  // The grid can be reached while an entry is open, by a screen reader's own keys.
  listen(grid.cells, (event) => (editor.mode ? pressInField(event) : pressOnGrid(event)));
  listen(editor.inCell, pressInField);
  listen(editor.bar, pressInField);
}
