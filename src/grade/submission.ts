import type { Place } from "../input/user-error.js";

/** One student's answers as a file gave them, not yet compared with the key. */
export interface Submission {
  readonly place: Place;
  readonly student: { readonly id: string; readonly name: string };
  /** Empty where the file does not say. */
  readonly variant: string;
  /** By question number, as `questionNumber` writes it. */
  readonly answers: ReadonlyMap<string, unknown>;
  /** In a table, a question with no entry is a missing column. Elsewhere it is an omission. */
  readonly isTableRow: boolean;
  readonly decimalMark?: "." | "," | undefined;
  /** In a comma-separated table, the cell that follows each answer. A spare one is no question's. */
  readonly afterComma?: ReadonlyMap<string, { readonly cell: string; readonly isSpare: boolean }> | undefined;
  /** The names of a JSON row's fields that were not taken for questions. */
  readonly otherFields?: readonly string[] | undefined;
  readonly exam?: string | undefined;
  readonly fingerprint?: string | undefined;
  /** In milliseconds since 1970. */
  readonly savedAt?: number | undefined;
  readonly late?: readonly string[] | undefined;
}

/** "4b" for `4b`, `Q4b`, `q04B` or `Question 4 (b)`, and nothing for any other header. */
export function questionNumber(header: string): string | undefined {
  const match = /^(?:q(?:uestion)?)?[\s._#-]*0*(\d+)(?:\.0)?[\s._-]*(?:\(([a-z])\)|([a-z]))?[.:)]?$/i.exec(
    header.normalize("NFKC").trim(),
  );
  return match ? `${match[1]}${(match[2] ?? match[3] ?? "").toLowerCase()}` : undefined;
}

export function isBlank(answer: unknown): boolean {
  if (Array.isArray(answer)) return answer.length === 0;
  return (
    answer === null || answer === undefined || (typeof answer === "string" && /^\s*[-–—]?\s*$/.test(answer))
  );
}
