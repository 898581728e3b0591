// What the page's loader offers to the scripts that it unpacks.
export interface Parts {
  text(name: string): string;
  /** The value of an expression; nothing where this browser cannot read it. */
  run<Result>(code: string): Result | undefined;
  /** A script's exports. It is run at its first use. */
  load(name: string): unknown;
}

declare const practiceParts: Parts;

export const PARTS = practiceParts;
