import type { Cells } from "../../sheet/address.js";
import { cellsIn, recordOf } from "../../sheet/stored.js";

/** A tenth of what browsers allow. Answers share that room, and scratch work must never crowd them out. */
const LONGEST_RECORD = 500_000;

/** What the browser would not keep, so that it lasts at least as long as the page. */
const unstored = new Map<string, Cells>();

/** One spreadsheet's cells in `localStorage`. */
export class KeptCells {
  constructor(private readonly key: string) {}

  get isFailing(): boolean {
    return unstored.has(this.key);
  }

  private stored(): ReturnType<typeof cellsIn> {
    try {
      return cellsIn(localStorage.getItem(this.key) ?? "");
    } catch {
      return new Map();
    }
  }

  read(): Cells {
    const cells = unstored.get(this.key) ?? this.stored();
    return cells === "newer" ? new Map() : cells;
  }

  write(cells: Cells): void {
    unstored.set(this.key, cells);
    const record = recordOf(cells);
    if (record.length > LONGEST_RECORD || this.stored() === "newer") return;
    try {
      localStorage.setItem(this.key, record);
      unstored.delete(this.key);
    } catch {
      // Blocked or full. `isFailing` says so, and the next write tries again.
    }
  }
}
