// A paper's spreadsheet, in a drawer. The script makes its controls, so that any template has them.
import { button, element, one } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import type { Attempt } from "./attempt.js";
import { keepingPlace } from "./keeping-place.js";

/** Set before a paper's script, where it has a spreadsheet: that one's script, deflated and in base 64. */
declare const packedSpreadsheet: string | undefined;

const FIELD = "spreadsheet";

async function runPacked(packed: string): Promise<void> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate"));
  document.body.append(element("script", {}, await new Response(inflated).text()));
}

/** Gives what brings the drawer up to date with the attempt, or nothing on a paper without a spreadsheet. */
export function addSpreadsheet(attempt: Attempt): (() => void) | undefined {
  if (typeof packedSpreadsheet === "undefined") return undefined;
  const packed = packedSpreadsheet;
  const root = document.documentElement;
  const isOpen = (): boolean => root.dataset.spreadsheet === "open";
  let storageKey = attempt.store.keyOf(FIELD);
  let unpacking: Promise<void> | undefined;
  let unmount: (() => void) | undefined;

  const opener = button(element("span", {}, WORDS.spreadsheet), () => (isOpen() ? close() : open()), {
    id: "open-spreadsheet",
    title: WORDS.spreadsheet,
    "aria-expanded": "false",
  });
  const drawer = element("aside", { id: "spreadsheet", "aria-label": WORDS.spreadsheet });
  drawer.append(button(WORDS.close, close, { id: "close-spreadsheet" }));

  function setOpen(wanted: boolean): void {
    if (wanted === isOpen()) return;
    keepingPlace(() => {
      root.dataset.spreadsheet = wanted ? "open" : "closed";
    });
    opener.setAttribute("aria-expanded", String(wanted));
  }

  function close(): void {
    setOpen(false);
    opener.focus({ preventScroll: true });
  }

  async function open(): Promise<void> {
    // The two drawers take the same place.
    if (root.dataset.tables === "open") one("#close-tables").click();
    setOpen(true);
    unpacking ??= runPacked(packed);
    await unpacking;
    if (!isOpen()) return;
    unmount ??= globalThis.mountSpreadsheet?.(drawer, { storageKey });
    (drawer.querySelector<HTMLElement>(".cell-field:not([hidden])") ?? one(".cells", drawer)).focus({
      preventScroll: true,
    });
  }

  drawer.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  const tables = document.querySelector("#open-tables");
  tables?.addEventListener("click", () => setOpen(false));
  (document.querySelector("#take-break") ?? one(".save")).before(opener);
  one("#paper").append(drawer);

  return () => {
    if (attempt.startedAt === null || attempt.rest.left > 0) setOpen(false);
    if (storageKey === attempt.store.keyOf(FIELD)) return;
    // The paper has been cleared for another student.
    unmount?.();
    unmount = undefined;
    attempt.store.discard(storageKey);
    storageKey = attempt.store.keyOf(FIELD);
  };
}
