import { requireKnownVersion } from "../input/json.js";
import {
  cellAt,
  findColumn,
  isStudentHeader,
  isSummaryRow,
  studentReader,
} from "../input/student-columns.js";
import { isFormatTag, type Row, readTables, rowFault, type Table } from "../input/table.js";
import { type Place, UserError } from "../input/user-error.js";
import type { ProblemLog } from "./problem.js";
import { decimalMarkOf } from "./read-number.js";
import { questionNumber, type Submission } from "./submission.js";

const EXPECTED = "A table of answers starts with a line such as: student,name,variant,1,2,3";

/** Each question's column. */
export function questionColumns(headers: readonly string[], place: Place): Map<string, number> {
  const columns = new Map<string, number>();
  headers.forEach((header, column) => {
    const question = questionNumber(header);
    if (question === undefined) return;
    if (columns.has(question))
      throw new UserError(`Question ${question} is given twice. Remove or rename one.`, place);
    columns.set(question, column);
  });
  return columns;
}

export const VARIANT_HEADERS = ["variant", "variantid"];

function requireAnswersTag(header: Row, place: Place): void {
  const [format, version] = header.cells.find(isFormatTag)?.split("/") ?? [];
  if (format === undefined) return;
  if (format !== "examsmith-answers")
    throw new UserError("This table holds results, not answers. Leave it out.", place);
  requireKnownVersion(Number(version), 1, place);
}

/** Sorting a spreadsheet can move its header down among the students. */
function noteStudentsAbove(above: readonly Row[], { header }: Table, file: string, log: ProblemLog): void {
  const isAnswer = (cell: string): boolean => /^\(?[a-z][).]?$|^[-+]?[\d.,]+$/i.test(cell);
  const questions = header.cells.flatMap((cell, column) => (questionNumber(cell) ? [column] : []));
  for (const row of above) {
    const answers = questions.filter((column) => isAnswer(cellAt(row, column)));
    if (answers.length === 0 || row.cells.length <= Math.max(...questions)) continue;
    if (row.cells.filter(Boolean).length === answers.length) continue;
    const reason = `This row stands above the header in row ${header.number}, and was not graded. Move it below, or remove it.`;
    log.add("error", { file, row: row.number }, reason);
  }
}

function submissionsIn(table: Table, file: string, log: ProblemLog): Submission[] {
  const { header } = table;
  const headerPlace = { file, row: header.number };
  requireAnswersTag(header, headerPlace);
  const readStudent = studentReader(header, file);
  const variant = findColumn(header, [...VARIANT_HEADERS, "version", "paper"], file);
  const columns = [...questionColumns(header.cells, headerPlace)];
  if (columns.length === 0)
    throw new UserError(`No column is headed with a question's number. ${EXPECTED}`, headerPlace);

  const rows = table.rows.filter((row) => !isSummaryRow(row, file, log.warn));
  if (rows.length === 0) log.add("warning", headerPlace, "This header has no students under it.");
  const needed = Math.max(...columns.map(([, column]) => column)) + 1;
  const spare = new Set(
    header.cells.flatMap((cell, column) => (questionNumber(cell) || column === variant ? [] : [column])),
  );
  const decimalMark = decimalMarkOf(rows.flatMap((row) => columns.map(([, column]) => cellAt(row, column))));
  return rows.flatMap((row) =>
    log.attempt((): Submission[] => {
      const place = { file, row: row.number };
      const fault = rowFault(table, row, needed);
      if (fault) throw new UserError(`${fault} It was not graded.`, place);
      const byQuestion = <T>(read: (column: number) => T): Map<string, T> =>
        new Map(columns.map(([question, column]) => [question, read(column)]));
      const nextTo = (column: number): { cell: string; isSpare: boolean } => ({
        cell: cellAt(row, column + 1),
        isSpare: spare.has(column + 1),
      });
      return [
        {
          place,
          student: readStudent(row),
          variant: cellAt(row, variant),
          answers: byQuestion((column) => cellAt(row, column)),
          isTableRow: true,
          decimalMark,
          afterComma: table.separator === "," ? byQuestion(nextTo) : undefined,
        },
      ];
    }),
  );
}

/** The plain table: a row for each student and a column for each question. */
export function readRows(text: string, file: string, log: ProblemLog): Submission[] {
  const { tables, above } = readTables(text, file, {
    isKnownHeader: isStudentHeader,
    isLikelyHeader: (cell) => questionNumber(cell) !== undefined,
    expected: EXPECTED,
  });
  if (tables[0]) noteStudentsAbove(above, tables[0], file, log);
  return tables.flatMap((table) => log.attempt(() => submissionsIn(table, file, log)));
}
