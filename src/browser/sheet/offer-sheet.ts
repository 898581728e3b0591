// The script that a paper unpacks. It hands the spreadsheet to the paper's own script.
import { mountSheet } from "./mount-sheet.js";

declare global {
  var mountSpreadsheet: typeof mountSheet | undefined;
}

globalThis.mountSpreadsheet = mountSheet;
