import type { Item } from "../item/item.js";
import type { OwnWords } from "../item/words.js";
import type { Rules } from "./rules.js";

export const KEY_FORMAT = "examsmith-key";
export const KEY_VERSION = 1;

/** An item in its place on one paper. */
export type Question = Item & {
  /** The number printed on this paper: "3" or "4b". */
  readonly question: string;
  /** Its number in the blueprint's order, which is the same in every variant. */
  readonly slot: string;
  readonly points: number;
};

export interface Variant {
  readonly id: string;
  /** Of all that the student sees, and nothing else. A sheet carries it back. */
  readonly fingerprint: string;
  /** Whose paper it is, where the exam has a roster. */
  readonly student: {
    readonly id: string;
    readonly name: string;
    readonly aliases?: readonly string[] | undefined;
  } | null;
  /** The time allowed, extra minutes included; `null` for no limit. */
  readonly minutes: number | null;
  readonly questions: readonly Question[];
}

/** A whole exam, frozen. Papers, solutions and marks all come from it, and never from a generator. */
export interface Key {
  readonly format: typeof KEY_FORMAT;
  readonly version: typeof KEY_VERSION;
  readonly exam: string;
  readonly seed: string;
  readonly title: string;
  readonly instructions: string;
  readonly institution?: string | undefined;
  readonly course?: string | undefined;
  readonly date?: string | undefined;
  /** A `data:` address. */
  readonly logo?: string | undefined;
  /** The fixed words that the course has replaced. */
  readonly words?: OwnWords | undefined;
  /** The length of the one break, where the exam has one. */
  readonly breakMinutes?: number | undefined;
  /** Whether papers come with the statistical tables. */
  readonly tables?: boolean | undefined;
  /** Whether papers have a scratch spreadsheet. */
  readonly spreadsheet?: boolean | undefined;
  /** From the blueprint. */
  readonly rules?: Rules | undefined;
  readonly variants: readonly Variant[];
}

/** All of a key that its variants share. */
export type KeyHead = Omit<Key, "variants">;
