// The record in which a spreadsheet's cells are kept.
import { type Cells, cornerOf, indexOf, placeName, placeOf, readArea } from "./address.js";

const FORMAT = "examsmith-spreadsheet";
const VERSION = 1;

export function recordOf(cells: Cells): string {
  const named = [...cells].map(([index, entry]) => [placeName(placeOf(index)), entry]);
  return JSON.stringify({ format: FORMAT, version: VERSION, cells: Object.fromEntries(named) });
}

/** A damaged record has no cells. That of a later release is "newer", and must not be written over. */
export function cellsIn(record: string): Cells | "newer" {
  try {
    const { format, version, cells }: Record<string, unknown> = JSON.parse(record);
    if (format !== FORMAT) return new Map();
    if (Number(version) > VERSION) return "newer";
    return new Map(
      Object.entries(cells ?? {}).flatMap(([name, entry]) => {
        const area = readArea(name);
        return area && typeof entry === "string" && entry !== "" ? [[indexOf(cornerOf(area)), entry]] : [];
      }),
    );
  } catch {
    return new Map();
  }
}
