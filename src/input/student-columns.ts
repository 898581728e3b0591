import { headerKey, type Row } from "./table.js";
import type { Warn } from "./text.js";
import { quoted, UserError } from "./user-error.js";

/** The headers that people give each column, best first: `id` may be a form's own row number. */
const HEADERS = {
  student: ["student", "studentid", "studentnumber", "studentno", "idnumber", "candidate", "id"],
  name: ["name", "studentname", "fullname"],
  firstName: ["firstname", "givenname"],
  lastName: ["lastname", "surname", "familyname"],
} as const;

export function isStudentHeader(header: string): boolean {
  return Object.values<readonly string[]>(HEADERS).some((keys) => keys.includes(headerKey(header)));
}

/** The position of the column that has the first of `keys` to occur as its header. */
export function findColumn(header: Row, keys: readonly string[], file: string): number | undefined {
  const present = header.cells.map(headerKey);
  const key = keys.find((candidate) => present.includes(candidate));
  if (key === undefined) return undefined;
  if (present.indexOf(key) !== present.lastIndexOf(key)) {
    const reason = `Two columns are headed ${quoted(key)}. Remove or rename one.`;
    throw new UserError(reason, { file, row: header.number });
  }
  return present.indexOf(key);
}

export function cellAt(row: Row, column: number | undefined): string {
  return (column === undefined ? undefined : row.cells[column]) ?? "";
}

/** Reads who a row is about, in a roster or a table of answers. */
export function studentReader(header: Row, file: string): (row: Row) => { id: string; name: string } {
  const [id, name, first, last] = Object.values(HEADERS).map((keys) => findColumn(header, keys, file));
  if (id === undefined) {
    const reason = 'No column holds the students\' ids. Head that column "student".';
    throw new UserError(reason, { file, row: header.number });
  }
  return (row) => ({
    id: cellAt(row, id),
    name: (cellAt(row, name) || `${cellAt(row, first)} ${cellAt(row, last)}`).replace(/\s+/g, " ").trim(),
  });
}

/** Ids that differ only in case, width or spacing are one student. */
export function idKey(id: string): string {
  return id.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** A name's words, in a form and order that do not depend on how it was typed. */
export function nameWords(name: string): string[] {
  const plain = name
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).toSorted();
}

/** Why an id such as `1.23E+11` names nobody, if it is one. */
export function roundedIdFault(id: string): string | undefined {
  if (!/^\d([.,]\d+)?E\+\d+$/i.test(id)) return undefined;
  return `The id ${quoted(id)} has lost digits in a spreadsheet. Format that column as text, and enter the ids again.`;
}

/** Whether a row is a spreadsheet's closing line, such as "Total". Passing over one is never silent. */
export function isSummaryRow(row: Row, file: string, warn: Warn): boolean {
  const label = row.cells.find(Boolean) ?? "";
  if (!/^(grand )?(totals?|average):?$/i.test(label)) return false;
  warn(
    new UserError(`The row ${quoted(label)} is taken for a summary, not a student.`, {
      file,
      row: row.number,
    }),
  );
  return true;
}
