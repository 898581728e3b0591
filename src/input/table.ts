import { CsvError, parse } from "csv-parse/sync";
import { UserError } from "./user-error.js";

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Why the row could not be split into cells, if so. */
  readonly fault?: string;
}

export interface Table {
  readonly separator: string;
  readonly header: Row;
  /** The rows below the header, without empty ones, rules of dashes or repeats of the header. */
  readonly rows: readonly Row[];
}

/** How to know a kind of table by its header. */
export interface TableKind {
  isKnownHeader(header: string): boolean;
  /** For headers that could also be data. They count only beside a known one. */
  isLikelyHeader?(header: string): boolean;
  /** The remedy where there is no header. */
  readonly expected: string;
}

const SEPARATORS = [",", ";", "\t", "|"];
const MOST_LINES_ABOVE_HEADER = 50;

/** A header as it is compared: `Student ID`, `student_id` and `studentid` are the same. */
export function headerKey(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Trims, and undoes the apostrophe that keeps a spreadsheet from running a cell as a formula. */
export function cleanCell(cell: string): string {
  return cell
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, "")
    .trim()
    .replace(/^'(?=[=+\-@])/, "")
    .replace(/^="(.*)"$/, "$1");
}

function records(text: string, delimiter: string, quote: string | false): string[][] | undefined {
  try {
    const options = { relax_column_count: true, relax_quotes: true, record_delimiter: "\n" };
    // Trimming lets a quoted cell follow ", ", but would swallow tabs that separate empty cells.
    return parse(text, { ...options, delimiter, quote, ltrim: delimiter !== "\t" });
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

function splitRows(text: string, separator: string): Row[] {
  const toRow = (cells: string[], i: number): Row => ({ number: i + 1, cells: cells.map(cleanCell) });
  const whole = records(text, separator, '"');
  // A stray quote runs on into later rows, and those would vanish inside one cell.
  const swallowsRows = whole?.some((cells) =>
    cells.some((cell) => cell.includes("\n") && cell.split(separator).length >= Math.max(3, cells.length)),
  );
  if (whole && !swallowsRows) return whole.map(toRow);
  return text.split("\n").map((line, i) => {
    const parsed = records(line, separator, '"');
    if (parsed) return toRow(parsed[0] ?? [], i);
    const fault = 'A quotation mark (") is opened and never closed. Remove it, or close it.';
    return { ...toRow([line], i), fault };
  });
}

function headerCells({ cells }: Row, kind: TableKind): { sure: number; known: number } {
  const sure = cells.filter(kind.isKnownHeader).length;
  return { sure, known: sure && sure + cells.filter((cell) => kind.isLikelyHeader?.(cell)).length };
}

/** The separator, and the row near the top that looks most like a header under it. */
function clearestHeader(body: string, separators: readonly string[], kind: TableKind): [string, Row] | [] {
  const top = body.split("\n", MOST_LINES_ABOVE_HEADER).join("\n");
  let best: [string, Row] | [] = [];
  let most = 0;
  for (const separator of separators) {
    for (const row of splitRows(top, separator)) {
      const { known } = headerCells(row, kind);
      if (known > most) [best, most] = [[separator, row], known];
    }
  }
  return best;
}

function isFurtherHeader(row: Row, kind: TableKind): boolean {
  const { sure, known } = headerCells(row, kind);
  return sure >= 2 || (known >= 2 && known >= 0.75 * row.cells.filter(Boolean).length);
}

/**
 * Each header with the rows under it: two groups pasted into one file can order their columns
 * differently. `above` has what stands over the first header, which is most often a title.
 */
export function readTables(text: string, file: string, kind: TableKind): { tables: Table[]; above: Row[] } {
  // Excel obeys this line and does not show it, so it does not count as a row.
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const [separator, clearest] = clearestHeader(body, declared?.[1] ? [declared[1]] : SEPARATORS, kind);
  if (!separator || !clearest) {
    const cause = body.trim() === "" ? "The file is empty." : "No header row was found.";
    throw new UserError(`${cause} ${kind.expected}`, { file });
  }
  const tables: (Table & { rows: Row[] })[] = [];
  const above: Row[] = [];
  for (const row of splitRows(body, separator)) {
    const current = tables.at(-1);
    if (!row.cells.some((cell) => /[\p{L}\p{N}]/u.test(cell))) continue;
    if (row.cells.join("\n") === current?.header.cells.join("\n")) continue;
    if (row.number === clearest.number || isFurtherHeader(row, kind))
      tables.push({ separator, header: row, rows: [] });
    else (current?.rows ?? above).push(row);
  }
  const isTitle = ({ header, rows }: Table): boolean => rows.length === 0 && header.number < clearest.number;
  return { tables: tables.filter((table) => !isTitle(table)), above };
}

/** Why a row's cells may not stand under their headers, given that the first `needed` must be there. */
export function rowFault({ header, rows }: Table, row: Row, needed: number): string | undefined {
  if (row.fault) return row.fault;
  const { length } = row.cells;
  const named = header.cells.findLastIndex((cell) => cell !== "" && !isFormatTag(cell)) + 1;
  // An empty cell too many is harmless where every row has it. In one row it can be a shifted blank.
  const padded =
    length <= header.cells.length || (rows.length > 1 && rows.every(({ cells }) => cells.length === length));
  if (!padded || row.cells.slice(named).some(Boolean)) {
    return `This row has more cells than the header's ${named}. Remove the extra one, or put text or a number that holds a comma in quotes.`;
  }
  if (length < needed)
    return `This row has ${length} ${length === 1 ? "cell" : "cells"}, but the header has ${named}. Leave an empty cell for each blank.`;
  return undefined;
}

/** The header of the empty last column that names the format of a table that we write. */
export function isFormatTag(header: string): boolean {
  return /^examsmith-[a-z]+\/\d+$/.test(header);
}
