// What every screen can reach.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Attempt } from "../../practice/attempts.js";
import type { Catalogue } from "../../practice/catalogue.js";
import type { Course } from "../../practice/course.js";
import type { History } from "../../practice/entries.js";
import type { Return } from "../../practice/missed-asks.js";
import type { PageData } from "../../practice/page-data.js";
import type { Readiness } from "../../practice/readiness.js";
import type { Settings } from "./settings.js";
import type { HistoryStore } from "./store.js";

export type Drawer = "tables" | "spreadsheet";

export interface Page {
  readonly data: PageData;
  /** Nothing until the student has chosen. */
  readonly course: Course | undefined;
  /** What is in the course. */
  readonly catalogue: Catalogue;
  /** All that the page holds, as a link or the history may lead outside the course. */
  readonly whole: Catalogue;
  readonly store: HistoryStore;
  readonly history: History;
  readonly attempts: readonly Attempt[];
  readonly readiness: Readiness;
  readonly returns: readonly Return[];
  readonly settings: Settings;
  readonly drawer: Drawer | undefined;
  setDrawer(drawer: Drawer | undefined): void;
  choose(course: Course): void;
  /** Goes to practice, with no filter but these. */
  practise(filters: Partial<Settings>): void;
  change(settings: Partial<Settings>): void;
  /** `replace` leaves no step for the browser's Back button. */
  go(address: string, how?: "replace"): void;
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new RangeError("A screen was shown outside the page.");
  return page;
}
