import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { LARGEST_WORKBOOK } from "./limits.js";
import { cleanCell, type Row, requireWithinLimits } from "./rows.js";
import type { InputFile, Warn } from "./text.js";
import { UserError } from "./user-error.js";
import { entriesOf, isZip, type Packed, unzipped } from "./zip.js";

export interface Worksheet {
  /** The file's name, with the sheet's where there are several. */
  readonly name: string;
  readonly rows: readonly Row[];
}

const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

export function isWorkbook(file: InputFile): file is Packed {
  const { content } = file;
  return isZip(file) || (typeof content !== "string" && OLD_OFFICE.every((byte, i) => content[i] === byte));
}

/** A number as text with one reading. An id keeps the zeros that its format shows. */
function numberText(value: number, format: string): string {
  if (SSF.is_date(format)) return SSF.format("yyyy-mm-dd hh:mm:ss", value);
  if (format.includes("%")) return `${Number((100 * value).toPrecision(15)).toExponential()}%`;
  // With an exponent, 1.250 cannot be taken for a thousand and more, nor a rounded id for a whole one.
  if (!Number.isInteger(value) || Math.abs(value) >= 1e15)
    return Number(value.toPrecision(15)).toExponential();
  return /^0+$/.test(format) ? String(value).padStart(format.length, "0") : String(value);
}

function cellText(cell: CellObject | undefined): string {
  if (!cell) return "";
  // Neither an error nor a formula that was never calculated may pass for a blank.
  if (cell.t === "e") return cell.w ?? "#ERROR";
  if (cell.f && (cell.t === "z" || cell.v === undefined)) return `=${cell.f}`;
  if (cell.t === "z") return "";
  if (typeof cell.v === "number") return numberText(cell.v, String(cell.z ?? "General"));
  return cleanCell(String(cell.v ?? "").normalize("NFC"));
}

/** A cell that is merged downwards stands in each of its rows, as a student's id does over their answers. */
function cellsOf(sheet: WorkSheet | undefined): readonly (readonly CellObject[] | undefined)[] {
  const grid: (CellObject[] | undefined)[] = sheet?.["!data"] ?? [];
  for (const { s: start, e: end } of sheet?.["!merges"] ?? []) {
    const cell = grid[start.r]?.[start.c];
    for (const row of grid.slice(start.r + 1, end.r + 1))
      if (cell && row?.some((other) => cellText(other) !== "")) row[start.c] = cell;
  }
  return grid;
}

/** The parts that hold cells, unpacked within our limit and packed again as they are. */
function bounded(zip: Packed): Uint8Array {
  const entries = entriesOf(zip);
  if (!entries.some(({ name }) => /^(xl\/workbook\.(xml|bin)|content\.xml)$/.test(name))) {
    const reason =
      "This is an archive or a document, and not a workbook. Unpack it, or save its table as CSV or xlsx.";
    throw new UserError(reason, { file: zip.name });
  }
  const wanted = entries.filter(({ name }) => !/^(xl\/media|Pictures)\//.test(name));
  return zipSync(unzipped(zip, wanted, LARGEST_WORKBOOK), { level: 0 });
}

function open(file: Packed): WorkBook {
  const bytes = isZip(file) ? bounded(file) : (file as Packed).content;
  try {
    // WTF makes a damaged sheet an error. Without it, the sheet would be left out in silence.
    return read(bytes, { dense: true, cellNF: true, cellHTML: false, sheetStubs: true, WTF: true });
  } catch {
    const reason =
      "This cannot be opened as a workbook. It may be damaged, or have a password. Save its table as CSV.";
    throw new UserError(reason, { file: file.name });
  }
}

/** The visible sheets that hold anything, from xlsx, xls or ods. */
export function readWorkbook(file: Packed, warn: Warn): Worksheet[] {
  const book = open(file);
  const sheets = book.SheetNames.flatMap((title, index) => {
    const grid = cellsOf(book.Sheets[title]);
    const filled = grid.flatMap((cells, i) => {
      const last = cells?.findLastIndex((cell) => cell && cellText(cell) !== "") ?? -1;
      return cells && last >= 0 ? [{ number: i + 1, cells, width: last + 1 }] : [];
    });
    if (filled.length === 0) return [];
    if (book.Workbook?.Sheets?.[index]?.Hidden) {
      warn(
        new UserError("This sheet is hidden, and was passed over.", { file: `${file.name}, sheet ${title}` }),
      );
      return [];
    }
    const length = filled.reduce((most, { width }) => Math.max(most, width), 0);
    requireWithinLimits(filled.length, filled.length * length, file.name);
    const rows = filled.map(({ number, cells }) => ({
      number,
      cells: Array.from({ length }, (_, i) => cellText(cells[i])),
    }));
    return [{ title, rows }];
  });
  if (sheets.length === 0)
    throw new UserError("The workbook is empty. Check that it is the right one.", { file: file.name });
  return sheets.map(({ title, rows }) => ({
    name: sheets.length > 1 ? `${file.name}, sheet ${title}` : file.name,
    rows,
  }));
}
