// Selecting, pointing and filling with a mouse or a finger. A finger scrolls, unless it starts on the active cell or the handle.
import { type Area, areaBetween, COLUMNS, holds, type Place, ROWS } from "../../sheet/address.js";
import { draggedArea, type Selection, selectionAt } from "../../sheet/selection.js";
import type { Parts } from "./parts.js";

/** How often a drag that rests beyond the edge scrolls on, in milliseconds. */
const SCROLL_INTERVAL = 80;

const targetOf = (event: Event): Element | null => (event.target instanceof Element ? event.target : null);

/** Tells of each new cell that the pointer comes to, until it is let go. */
function drag(parts: Parts, start: PointerEvent, reach: (place: Place) => void, drop?: () => void): void {
  const ended = new AbortController();
  let latest = start;
  let place = parts.grid.placeAt(start);
  const follow = (): void => {
    const next = parts.grid.placeAt(latest);
    if (holds(areaBetween(place), next)) return;
    place = next;
    reach(place);
    parts.show();
  };
  const timer = setInterval(() => {
    if (latest !== start) parts.grid.reveal(place);
    follow();
  }, SCROLL_INTERVAL);
  const end = (): void => {
    clearInterval(timer);
    ended.abort();
  };
  const listen = (
    type: "pointermove" | "pointerup" | "pointercancel",
    act: (event: PointerEvent) => void,
  ): void => addEventListener(type, act, { signal: ended.signal });
  listen("pointermove", (event) => {
    latest = event;
    follow();
  });
  listen("pointerup", () => {
    end();
    drop?.();
  });
  listen("pointercancel", end);
  parts.signal.addEventListener("abort", end, { signal: ended.signal });
}

/** A heading stands for its whole column or row, and the corner for both. */
function widened({ active, reach }: Selection, pressed: Element | null): Selection {
  const isColumn = pressed?.closest("[role=columnheader]");
  const isRow = pressed?.closest("[role=row] > :first-child");
  return {
    active: { row: isColumn ? 0 : active.row, column: isRow ? 0 : active.column },
    reach: { row: isColumn ? ROWS - 1 : reach.row, column: isRow ? COLUMNS - 1 : reach.column },
  };
}

export function listenToPointer(parts: Parts): void {
  const { book, grid, editor } = parts;
  let isTouch = false;

  /** Selects or points at what was pressed, and gives the way to extend that. */
  function press(event: MouseEvent): (reach: Place) => void {
    const [place, isPointing, pressed] = [grid.placeAt(event), editor.canPoint, targetOf(event)];
    const earlier = isPointing ? editor.pointedAt : book.selection;
    const { active } = (event.shiftKey && earlier) || selectionAt(place);
    if (!isPointing) {
      editor.commit();
      grid.focus();
    }
    const extend = (reach: Place): void => {
      const selection = widened({ active, reach }, pressed);
      if (isPointing) editor.point(selection);
      else book.selection = selection;
    };
    extend(place);
    parts.show();
    return extend;
  }

  function open(mode: "editing" | "touching"): void {
    grid.reveal(book.selection.active);
    editor.begin(mode);
    parts.show();
  }

  grid.handle.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    editor.commit();
    grid.focus();
    let target: Area | undefined;
    const reach = (place: Place): void => {
      target = draggedArea(book.area, place);
      parts.outlined = target;
    };
    drag(parts, event, reach, () => {
      if (target) book.extend(target);
      parts.outlined = undefined;
      parts.show();
    });
  });
  grid.handle.addEventListener("dblclick", () => {
    book.extendAlongNeighbour();
    parts.show();
  });

  grid.cells.addEventListener("pointerdown", (event) => {
    isTouch = event.pointerType === "touch";
    if (!isTouch && event.button === 0) drag(parts, event, press(event));
    else if (isTouch && !editor.mode && targetOf(event)?.matches(".active"))
      drag(parts, event, (reach) => {
        book.selection = { ...book.selection, reach };
      });
  });
  grid.cells.addEventListener("click", (event) => {
    if (!isTouch) return;
    if (!editor.mode && targetOf(event)?.matches(".active")) open("touching");
    else press(event);
  });
  grid.cells.addEventListener("dblclick", (event) => {
    if (!editor.mode && targetOf(event)?.matches(".active")) open("editing");
  });
  // A press on a scroll bar must not take the keys away.
  grid.scroller.addEventListener("focus", () => (editor.mode ? editor : grid).focus());
  // The focus stays where it was put, which is in the field while a formula points.
  for (const target of [grid.cells, grid.handle])
    target.addEventListener("mousedown", (event) => event.preventDefault());
}
