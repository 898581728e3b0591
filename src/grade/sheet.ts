export const SHEET_FORMAT = "examsmith-sheet";
export const SHEET_VERSION = 1;

/** What a paper saves. The fields after `answers` may be left out of a sheet made by other means. */
export interface Sheet {
  readonly format: typeof SHEET_FORMAT;
  readonly version: typeof SHEET_VERSION;
  readonly exam: string;
  readonly variant: string;
  readonly student: { readonly id: string; readonly name: string };
  /** A letter, a list of letters, a number as the page echoed it, or the text of one that it could not read. */
  readonly answers: Readonly<Record<string, string | readonly string[] | number>>;
  /** Numeric answers as they were typed. */
  readonly typed?: Readonly<Record<string, string>>;
  readonly fingerprint?: string;
  readonly startedAt?: string;
  readonly savedAt?: string;
  /** The questions whose answers changed after time ran out. */
  readonly late?: readonly string[];
}
