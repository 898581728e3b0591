import {
  type Entry,
  entrySchema,
  type History,
  NO_HISTORY,
  newIn,
  withEntries,
} from "../../practice/entries.js";
import { HISTORY_FORMAT } from "../../practice/history-file.js";

const FAMILY = `${HISTORY_FORMAT}/`;
/** Entries of every version stand here, as a page leaves alone the kinds that it does not know. */
const PREFIX = `${FAMILY}1/`;
const PROBE = "examsmith-probe";

const keyOf = ({ kind, id }: Entry): string => `${PREFIX}${kind}/${id}`;

function readEntry(key: string, text: string | null): Entry | undefined {
  try {
    const entry = entrySchema.parse(JSON.parse(text ?? ""));
    return keyOf(entry) === key ? entry : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The history in `localStorage`, with a key for each entry, so that one tab never writes over what
 * another has added. What the browser refuses stays in memory, and can still be exported.
 */
export class HistoryStore {
  history: History = NO_HISTORY;
  trouble: "blocked" | "full" | undefined;
  /** Stored entries that are damaged, or are a later release's. They are left as they are. */
  unreadable = 0;
  private readonly unstored = new Map<string, Entry>();

  constructor(private readonly changed: () => void) {
    this.reload();
    addEventListener("storage", ({ key, newValue }) => this.follow(key, newValue));
    // A page that comes back from the browser's cache has missed those events.
    addEventListener("pageshow", ({ persisted }) => persisted && this.reload());
    addEventListener("beforeunload", (event) => this.unstored.size > 0 && event.preventDefault());
  }

  reload(): void {
    let stored: (Entry | undefined)[] = [];
    try {
      stored = Object.keys(localStorage)
        .filter((key) => key.startsWith(FAMILY))
        .map((key) => readEntry(key, localStorage.getItem(key)));
    } catch {
      // `flush` finds the same, and says so.
    }
    const readable = stored.filter((entry) => entry !== undefined);
    this.unreadable = stored.length - readable.length;
    this.history = withEntries(NO_HISTORY, [...readable, ...this.unstored.values()]);
    this.flush();
  }

  /** A new version of an entry is always later than the old, even after a clock is put back. */
  put(entry: Entry): void {
    const earlier = this.history[entry.kind].get(entry.id);
    this.keep([{ ...entry, at: Math.max(entry.at, (earlier?.at ?? -1) + 1) }]);
  }

  /** Adds an imported history, and gives the number of entries that were new. */
  merge(entries: readonly Entry[]): number {
    this.reload();
    const added = newIn(this.history, entries);
    this.keep(added);
    return added.length;
  }

  erase(): void {
    this.unstored.clear();
    try {
      for (const key of Object.keys(localStorage)) if (key.startsWith(FAMILY)) localStorage.removeItem(key);
    } catch {
      // Blocked storage holds nothing.
    }
    this.reload();
  }

  private keep(entries: readonly Entry[]): void {
    for (const entry of entries) this.unstored.set(keyOf(entry), entry);
    this.history = withEntries(this.history, entries);
    this.flush();
  }

  private flush(): void {
    try {
      for (const [key, entry] of this.unstored) {
        localStorage.setItem(key, JSON.stringify(entry));
        this.unstored.delete(key);
      }
      // Warns before the first answer is at risk.
      localStorage.setItem(PROBE, "x".repeat(500));
      localStorage.removeItem(PROBE);
      this.trouble = undefined;
    } catch (error) {
      this.trouble =
        error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
    this.changed();
  }

  private arriving: Entry[] | "all" | undefined;

  /** Another tab's import or deletion is thousands of events, so they are taken together. */
  private follow(key: string | null, text: string | null): void {
    if (key !== null && !key.startsWith(FAMILY)) return;
    if (this.arriving === undefined) setTimeout(() => this.catchUp());
    const entry = key === null ? undefined : readEntry(key, text);
    const arriving = this.arriving ?? [];
    if (entry && arriving !== "all") arriving.push(entry);
    this.arriving = entry ? arriving : "all";
  }

  private catchUp(): void {
    const { arriving = [] } = this;
    this.arriving = undefined;
    if (arriving === "all") this.reload();
    else {
      const later = arriving.filter(({ kind, id, at }) => at >= (this.history[kind].get(id)?.at ?? 0));
      for (const entry of later) this.unstored.delete(keyOf(entry));
      this.history = withEntries(this.history, later);
      this.changed();
    }
  }
}
