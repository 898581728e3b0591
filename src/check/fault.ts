import type { ItemType } from "../item/item.js";
import type { ItemRule } from "./range-rules.js";

export type Rule =
  | "verification"
  | "drawing"
  | "text"
  | ItemRule
  | "letters"
  | "mistakes"
  | "variety"
  | "statements"
  | "parts"
  | "file"
  | "lesson"
  | "data"
  | "equation"
  | "noise";

/** In a user's bank, these are warnings. They do not make a key wrong, and a released bank must go on passing. */
const ADVICE: readonly Rule[] = [
  ...(["letters", "mistakes", "variety", "statements", "parts"] as const),
  ...(["data", "equation", "noise", "by-hand"] as const),
];

export function severityOf(rule: Rule, isOwn: boolean): Fault["severity"] {
  return isOwn && ADVICE.includes(rule) ? "warning" : "error";
}

/** Something that `check` has found. A fault of a whole generator has no ask, and one of the bank no generator. */
export interface Fault {
  /** Only an error fails the check. */
  readonly severity: "error" | "warning";
  readonly rule: Rule;
  /** In a user's bank. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly generator: string | null;
  readonly ask: string | null;
  readonly message: string;
  /** For a fault in single items: how many had it, and the first of them, as `sample` numbers it. */
  readonly first?: { readonly type: ItemType; readonly draw: number; readonly params: unknown };
  readonly items?: number;
}
