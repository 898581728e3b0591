import { requireKnownVersion } from "../input/json.js";
import {
  cellAt,
  findColumn,
  isStudentHeader,
  isSummaryRow,
  studentReader,
} from "../input/student-columns.js";
import { isFormatTag, type Row, readTable, rowFault } from "../input/table.js";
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

export function variantColumn(header: Row, file: string): number | undefined {
  return findColumn(header, ["variant", "variantid"], file);
}

function requireAnswersTag(header: Row, place: Place): void {
  const [format, version] = header.cells.find(isFormatTag)?.split("/") ?? [];
  if (format === undefined) return;
  if (format !== "examsmith-answers")
    throw new UserError("This table holds results, not answers. Leave it out.", place);
  requireKnownVersion(Number(version), 1, place);
}

/** The plain table: a row for each student and a column for each question. */
export function readRows(text: string, file: string, log: ProblemLog): Submission[] {
  const table = readTable(
    text,
    file,
    isStudentHeader,
    EXPECTED,
    (cell) => questionNumber(cell) !== undefined,
  );
  const { header } = table;
  const headerPlace = { file, row: header.number };
  requireAnswersTag(header, headerPlace);
  const readStudent = studentReader(header, file);
  const variant = variantColumn(header, file);
  const columns = [...questionColumns(header.cells, headerPlace)];
  if (columns.length === 0)
    throw new UserError(`No column is headed with a question's number. ${EXPECTED}`, headerPlace);

  const rows = table.rows.filter((row) => !isSummaryRow(row, file, log.warn));
  if (rows.length === 0) log.add("warning", { file }, "The table has a header, but no students.");
  const needed = Math.max(...columns.map(([, column]) => column)) + 1;
  const decimalMark = decimalMarkOf(rows.flatMap((row) => columns.map(([, column]) => cellAt(row, column))));
  return rows.flatMap((row) =>
    log.attempt((): Submission[] => {
      const place = { file, row: row.number };
      const fault = rowFault(table, row, needed);
      if (fault) throw new UserError(`${fault} It was not graded.`, place);
      const answers = new Map(columns.map(([question, column]) => [question, cellAt(row, column)]));
      return [
        {
          place,
          student: readStudent(row),
          variant: cellAt(row, variant),
          answers,
          isTableRow: true,
          decimalMark,
        },
      ];
    }),
  );
}
