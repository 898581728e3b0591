import type { Range } from "./answers/ranges.js";
import type { Figure, Passage, Spot } from "./text.js";
import type { StepClaim, StepPrompt } from "./working.js";

export const LETTERS = ["A", "B", "C", "D", "E"] as const;
export const ITEM_TYPES = ["range", "choice", "numeric", "multiple", "hotspot", "matching"] as const;
export const NUMERALS = ["I", "II", "III", "IV", "V"] as const;
/** What an ask mainly tests: working a number out, knowing an idea, or reading a plot. */
export const SKILLS = ["calculation", "concept", "plot"] as const;
export const DIFFICULTIES = ["core", "advanced", "mastery"] as const;

export type ItemType = (typeof ITEM_TYPES)[number];
export type Skill = (typeof SKILLS)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];

/** A wrong method, and where it leads on this item. */
export interface NamedMistake {
  readonly id: string;
  /** `null` where the answer is not a number. */
  readonly value: number | null;
  /** The letter that it lands on; `null` for a numeric item. */
  readonly choice: string | null;
  readonly why: Passage;
}

export interface Choice {
  readonly label: string;
  /** Markdown. Where the choice is a figure, this is the figure in words. */
  readonly text: string;
  /** Where the choice is a number. */
  readonly value?: number | undefined;
  readonly figure?: Figure | undefined;
  /** Where the choice is a place in the item's figure. */
  readonly spot?: Spot;
}

/** One of the things that a matching item wants a letter for. */
export interface Prompt {
  readonly label: string;
  /** Markdown. */
  readonly text: string;
}

/** How an item is answered, and the right answer. */
export type AnswerForm =
  | {
      readonly type: "range";
      readonly choices: readonly (Range & { readonly label: string })[];
      readonly key: string;
    }
  | { readonly type: "choice"; readonly choices: readonly Choice[]; readonly key: string }
  | { readonly type: "multiple"; readonly choices: readonly Choice[]; readonly key: readonly string[] }
  | {
      readonly type: "hotspot";
      readonly figure: Figure;
      readonly choices: readonly (Choice & { readonly spot: Spot })[];
      readonly key: string;
    }
  | {
      readonly type: "matching";
      readonly prompts: readonly Prompt[];
      readonly choices: readonly Choice[];
      /** A letter for each prompt, in their order. */
      readonly key: readonly string[];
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
  /** The answer, where it is a number. */
  readonly value: number | null;
  readonly mistakes: readonly NamedMistake[];
  readonly hint: Passage;
  readonly solution: Passage;
};

/** A paragraph of a solution, with the result that it reaches. */
export interface Step {
  readonly text: Passage;
  readonly value: number | undefined;
  readonly claim: StepClaim | undefined;
  readonly prompt: StepPrompt | undefined;
}

/** An item as it is issued, with how it was reached. A key stores the item alone. */
export type IssuedItem = Item & {
  readonly story: unknown;
  /** The solution, taken apart. The last value is the answer. */
  readonly steps: readonly Step[];
  /** The answer of a student who rounds each step and reads the printed tables; `null` without a working. */
  readonly byHand: number | null;
};

/** Those among `Items` that can have this type. */
export type OfType<Items, Type extends ItemType> = Items extends { readonly type: infer Own }
  ? Type extends Own
    ? Items
    : never
  : never;

/** An item's choices; one that is typed has none. */
export function choicesOf(form: AnswerForm): readonly Choice[] {
  return "choices" in form ? form.choices : [];
}

export function promptsOf(form: AnswerForm): readonly Prompt[] {
  return "prompts" in form ? form.prompts : [];
}

/** The texts of an item's prompts and choices. */
export function wordingOf(form: AnswerForm): string[] {
  return [...promptsOf(form), ...choicesOf(form)].map(({ text }) => text);
}

/** The figure in which an item is answered, if it has one. */
export function figureOf(form: AnswerForm): Figure | undefined {
  return "figure" in form ? form.figure : undefined;
}

/** Absolute, and 0 where an answer must be exact. */
export function toleranceOf(form: { readonly type: ItemType; readonly tolerance?: number }): number {
  return form.tolerance ?? 0;
}
