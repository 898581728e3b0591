// The scratch spreadsheet, as a drawer beside whatever screen is shown.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useDrawer } from "./hooks.js";
import { PARTS } from "./parts.js";
import { W } from "./wording.js";

export function Spreadsheet({ close }: { close(): void }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useDrawer("spreadsheet");
  useLayoutEffect(() => {
    // On a phone the sheet takes the lower half of the screen.
    document.querySelector("#prompt")?.scrollIntoView({ block: "nearest" });
    const { mountSheet } = PARTS.load("sheet") as typeof import("../sheet/mount-sheet.js");
    return holder.current
      ? mountSheet(holder.current, { storageKey: "examsmith-practice/spreadsheet" })
      : undefined;
  }, []);
  return (
    <aside id="spreadsheet" aria-label={W.spreadsheet} onKeyDown={({ key }) => key === "Escape" && close()}>
      <button type="button" id="close-spreadsheet" onClick={close}>
        {W.close}
      </button>
      <div ref={holder} style="display: contents" />
    </aside>
  );
}
