import {
  cellAt,
  findColumn,
  idKey,
  isStudentHeader,
  isSummaryRow,
  studentReader,
} from "../input/student-columns.js";
import { headerKey, type Row, readTable, rowFault } from "../input/table.js";
import { type InputFile, readText, type Warn } from "../input/text.js";
import { type Place, quoted, UserError } from "../input/user-error.js";
import { fileNameKey, safeFileName } from "./file-name.js";

export interface Student {
  readonly id: string;
  readonly name?: string | undefined;
  /** Added to the exam's time on this student's paper. */
  readonly extraMinutes?: number | undefined;
}

const EXTRA_HEADERS = ["extraminutes", "extratime", "extratimeminutes", "extramins", "extramin", "extra"];

/** Refuses a class in which two students would get one paper. */
export function checkRoster(students: readonly Student[], placeOf: (index: number) => Place): void {
  const seen = new Map<string, number>();
  students.forEach(({ id, extraMinutes = 0 }, index) => {
    const place = placeOf(index);
    if (typeof id !== "string" || id.trim() === "")
      throw new UserError("This student has no id. Add one, or remove the row.", place);
    if (!(extraMinutes >= 0 && extraMinutes <= 10_080)) {
      throw new UserError("Extra minutes must be from 0 to 10,080, which is a week.", place);
    }
    const file = safeFileName(id);
    for (const identity of [`id ${idKey(id)}`, `file ${fileNameKey(file)}`]) {
      const earlier = seen.get(identity);
      seen.set(identity, index);
      if (earlier === undefined) continue;
      const [other = "", row] = [students[earlier]?.id, placeOf(earlier).row];
      const clash =
        other === id
          ? `is already in row ${row}`
          : `and ${quoted(other)} in row ${row} would share the file name ${file}.html`;
      throw new UserError(`The id ${quoted(id)} ${clash}. Give each student a different id.`, place);
    }
  });
}

function readMinutes(cell: string, place: Place): number {
  if (cell === "" || cell === "-") return 0;
  const digits = /^\+?(\d+(?:[.,]\d\d?)?(?:e\+?\d+)?)\s*(?:min(?:ute)?s?\.?)?$/i.exec(
    cell.normalize("NFKC"),
  )?.[1];
  if (digits) return Number(digits.replace(",", "."));
  throw new UserError(
    `${quoted(cell)} is not a number of extra minutes. Write it as a number, such as 15.`,
    place,
  );
}

/** A class list: a table with the column `student`, and perhaps `name` and `extra_minutes`. */
export function readRoster(file: InputFile, warn: Warn = () => {}): Student[] {
  const expected = "A roster starts with a line such as: student,name,extra_minutes";
  const table = readTable(readText(file, warn), file.name, isStudentHeader, expected);
  const { header } = table;
  const placeOf = (row: Row | undefined): Place => ({ file: file.name, row: row?.number });
  const readStudent = studentReader(header, file.name);
  const extraColumn = findColumn(header, EXTRA_HEADERS, file.name);
  // Silently ignoring this column would take time from a student who is owed it.
  const stray = header.cells.find((cell) => /extra|minut|accommodat|additional/.test(headerKey(cell)));
  if (extraColumn === undefined && stray) {
    warn(
      new UserError(
        `The column ${quoted(stray)} is not used. If it gives extra time, head it "extra_minutes".`,
        placeOf(header),
      ),
    );
  }

  const rows = table.rows.filter((row) => !isSummaryRow(row, file.name, warn));
  const students = rows.map((row) => {
    const fault = rowFault(table, row, 0);
    if (fault) throw new UserError(fault, placeOf(row));
    return { ...readStudent(row), extraMinutes: readMinutes(cellAt(row, extraColumn), placeOf(row)) };
  });
  if (students.length === 0)
    throw new UserError("The roster lists no students. Add a row for each.", { file: file.name });
  checkRoster(students, (index) => placeOf(rows[index]));
  return students;
}
