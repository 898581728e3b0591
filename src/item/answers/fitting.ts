import type { ItemType, NamedMistake } from "../item.js";
import type { Rng } from "../random.js";
import type { Words } from "../words.js";
import type { Line } from "../working.js";
import type { InstructedForm } from "./answer-type.js";

/** One draw, to which an ask's choices are to be fitted. */
export interface Fitting {
  readonly type: ItemType;
  readonly params: unknown;
  readonly story: unknown;
  /** The answer, where it is a number. */
  readonly value: number;
  /** Where the key may stand (0 for A), best first. */
  readonly positions: readonly number[];
  /** There will be no other draw, so choices must be found for this one. */
  readonly final: boolean;
  readonly rng: Rng;
  readonly words: Words;
}

export interface Answered extends InstructedForm {
  readonly value: number | null;
  readonly mistakes: readonly NamedMistake[];
  readonly lines: readonly Line[];
  readonly byHand: number | null;
}

/** Verifies and words an answer that fits. That is dear, so it waits until all parts fit. */
export type Finish = () => Answered;

/** The two methods disagree. */
export class Unverified extends RangeError {}

/** The two methods disagree, so either may be at fault. */
export class Disputed extends Unverified {}
