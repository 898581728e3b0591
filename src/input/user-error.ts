/** Where in a user's input something is. Rows and lines count from 1, as editors show them. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly row?: number | undefined;
  readonly question?: string | undefined;
}

/** `answers.csv, row 14, question 3: <message>` */
export function withPlace({ file, line, row, question }: Place, message: string): string {
  const where = [file, line && `line ${line}`, row && `row ${row}`, question && `question ${question}`];
  const prefix = where.filter(Boolean).join(", ");
  return prefix ? `${prefix}: ${message}` : message;
}

/** A fault in what the user gave us. Its message names the place, the cause and the remedy. */
export class UserError extends Error {
  override readonly name = "UserError";

  constructor(
    /** The cause and the remedy, without the place. */
    readonly reason: string,
    readonly place: Place = {},
  ) {
    super(withPlace(place, reason));
  }
}

/** User text inside a message: quoted, on one line and not endless. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
