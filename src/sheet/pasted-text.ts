// Text from the clipboard, as rows of entries.
import { range } from "../engine/numerics/arithmetic.js";
import { COLUMNS, ROWS } from "./address.js";
import type { Clip } from "./edits.js";
import { entryOf } from "./entry.js";
import { numberIn } from "./value.js";

/** Tabs part cells. So do spaces in a list of numbers, such as a question's "310, 1,250, and 2,400." */
function cellsIn(line: string): string[] {
  if (line.includes("\t")) return line.split("\t");
  const items = line
    .trim()
    .replace(/\.$/, "")
    .split(/[,;]?\s+(?:and\s+)?/);
  return items.length > 1 && items.every((item) => numberIn(item) !== undefined) ? items : [line];
}

export function rowsInText(text: string): string[][] {
  return text
    .replace(/(\r?\n)+$/, "")
    .split(/\r\n?|\n/)
    .map(cellsIn);
}

/** It keeps one row and column more than a sheet has, by which the paste knows that some did not fit. */
export function clipOf(rows: readonly (readonly string[])[]): Clip {
  const kept = rows.slice(0, ROWS + 1);
  const width = Math.min(COLUMNS + 1, Math.max(1, ...kept.map(({ length }) => length)));
  return { entries: kept.map((row) => range(0, width - 1).map((column) => entryOf(row[column] ?? ""))) };
}
