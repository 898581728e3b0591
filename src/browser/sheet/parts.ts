// What the keys, the pointer, the clipboard and the buttons all act on.
import type { Area } from "../../sheet/address.js";
import type { Workbook } from "../../sheet/workbook.js";
import type { Editor } from "./editor.js";
import type { Grid } from "./grid.js";

export interface Parts {
  readonly book: Workbook;
  readonly grid: Grid;
  readonly editor: Editor;
  /** Ends the listening to the window and the document. */
  readonly signal: AbortSignal;
  /** What is outlined for a paste or a fill, until the cells change. */
  outlined: Area | undefined;
  /** Keeps the cells and brings the screen up to date. A remark stands until the next time. */
  show(remark?: string): void;
}
