import type { Place } from "../input/user-error.js";

/** Where a question in a user's bank came from. Built-in generators have none. */
export interface Origin {
  readonly file: string;
  readonly isCode: boolean;
  /** Asks whose author has ticked the key. They are meant to be the same on every draw. */
  readonly tickedAsks: readonly string[];
  /** What looks wrong in the file itself. */
  readonly cautions: readonly {
    readonly ask: string;
    readonly line: number | undefined;
    readonly message: string;
  }[];
  /** The place to mend: of an error that was thrown, of a message that quotes the text, or else of the ask. */
  placeOf(ask: string, cause?: unknown): Place;
  /** Runs the work on one item, and throws `TooSlow` if it does not end. */
  readonly timed?: <T>(work: () => T) => T;
}

export class TooSlow extends Error {}
