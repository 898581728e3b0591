import type { Range } from "./ranges.js";
import type { Passage } from "./text.js";

export const LETTERS = ["A", "B", "C", "D", "E"] as const;
export const ITEM_TYPES = ["range", "choice", "numeric"] as const;
export const DIFFICULTIES = ["core", "advanced", "mastery"] as const;

export type ItemType = (typeof ITEM_TYPES)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];

/** A wrong method, and where it leads on this item. */
export interface NamedMistake {
  readonly id: string;
  readonly value: number;
  /** The letter that it lands on; `null` for a numeric item. */
  readonly choice: string | null;
  readonly why: Passage;
}

/** How an item is answered, and the right answer. */
export type AnswerForm =
  | {
      readonly type: "range";
      readonly choices: readonly (Range & { readonly label: string })[];
      readonly key: string;
    }
  | {
      readonly type: "choice";
      readonly choices: readonly { readonly label: string; readonly text: string; readonly value: number }[];
      readonly key: string;
    }
  | {
      readonly type: "numeric";
      readonly key: number;
      /** Absolute. It is 0 for a count, which is exact. */
      readonly tolerance: number;
    };

/** One ask on one draw: solved, verified and worded. Plain data, so that it can be frozen in a key. */
export type Item = AnswerForm & {
  readonly generator: string;
  readonly ask: string;
  readonly topic: string;
  readonly difficulty: Difficulty;
  readonly params: unknown;
  /** The preamble, which the parts of one question share. */
  readonly context: Passage;
  readonly prompt: Passage;
  readonly value: number;
  readonly mistakes: readonly NamedMistake[];
  readonly hint: Passage;
  readonly solution: Passage;
};
