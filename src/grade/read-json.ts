import { at } from "../engine/arithmetic.js";
import { isRecord, readJson, repeatedField, requireKnownVersion } from "../input/json.js";
import { cellAt, findColumn, isStudentHeader, studentReader } from "../input/student-columns.js";
import { cleanCell } from "../input/table.js";
import { type Place, quoted, UserError } from "../input/user-error.js";
import type { ProblemLog } from "./problem.js";
import { questionColumns, VARIANT_HEADERS } from "./read-rows.js";
import { SHEET_FORMAT, SHEET_VERSION } from "./sheet.js";
import { questionNumber, type Submission } from "./submission.js";

const REMEDY = "Mend it, or have the sheet saved again from the paper.";

function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? cleanCell(String(value)) : "";
}

function requireExactId(id: unknown, place: Place): void {
  if (typeof id === "number" && id > Number.MAX_SAFE_INTEGER)
    throw new UserError("The student's id is too long for a JSON number. Put it in quotes.", place);
}

function answersIn(fields: Record<string, unknown>, place: Place): Map<string, unknown> {
  const names = Object.keys(fields);
  return new Map([...questionColumns(names, place)].map(([question, i]) => [question, fields[at(names, i)]]));
}

function fromSheet(sheet: Record<string, unknown>, place: Place): Submission {
  requireKnownVersion(sheet.version, SHEET_VERSION, place);
  const { answers, student, late } = sheet;
  if (!isRecord(answers))
    throw new UserError(`The sheet's "answers" must look like {"1": "B"}. ${REMEDY}`, place);
  const stray = Object.keys(answers).find((name) => questionNumber(name) === undefined);
  if (stray !== undefined)
    throw new UserError(`${quoted(stray)} in "answers" is not a question's number. ${REMEDY}`, place);
  const outside = Object.keys(sheet).find((name) => questionNumber(name) !== undefined);
  if (outside !== undefined)
    throw new UserError(`The answer to ${quoted(outside)} stands outside "answers". Move it inside.`, place);
  requireExactId(isRecord(student) ? student.id : student, place);
  return {
    place,
    student: isRecord(student)
      ? { id: textOf(student.id), name: textOf(student.name) }
      : { id: textOf(student), name: textOf(sheet.name) },
    variant: textOf(sheet.variant),
    answers: answersIn(answers, place),
    isTableRow: false,
    exam: textOf(sheet.exam) || undefined,
    fingerprint: textOf(sheet.fingerprint) || undefined,
    savedAt: Date.parse(textOf(sheet.savedAt)) || undefined,
    late: Array.isArray(late) ? late.map(textOf) : undefined,
  };
}

/** An object is a row of the plain table, with its fields' names as the header. */
function fromRow(fields: Record<string, unknown>, place: Place & { file: string }): Submission {
  const number = place.row ?? 0;
  const [header, row] = [
    { number, cells: Object.keys(fields) },
    { number, cells: Object.values(fields).map(textOf) },
  ];
  const answers = answersIn(fields, place);
  if (answers.size === 0) {
    throw new UserError(
      'This holds no answers. A row looks like {"student": "s001", "variant": "A", "1": "B"}.',
      place,
    );
  }
  for (const name of header.cells.filter(isStudentHeader)) requireExactId(fields[name], place);
  const student = studentReader(header, place.file)(row);
  return {
    place,
    student,
    variant: cellAt(row, findColumn(header, VARIANT_HEADERS, place.file)),
    answers,
    otherFields: header.cells.filter((name) => questionNumber(name) === undefined),
    isTableRow: false,
  };
}

function fromValue(value: unknown, place: Place & { file: string }): Submission[] {
  if (!isRecord(value))
    throw new UserError("This is neither an answer sheet nor a row of answers. Leave it out.", place);
  if (value.format !== undefined && value.format !== SHEET_FORMAT) {
    throw new UserError(
      `This has the format ${quoted(textOf(value.format))}, and is not an answer sheet. Leave it out.`,
      place,
    );
  }
  return [
    value.format === SHEET_FORMAT || "answers" in value ? fromSheet(value, place) : fromRow(value, place),
  ];
}

function parse(text: string, place: Place): unknown {
  const value = readJson(text, place, REMEDY);
  const repeated = repeatedField(text);
  if (repeated !== undefined)
    throw new UserError(`The field ${quoted(repeated)} is given twice. Remove one.`, place);
  return value;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Any one whole line is enough, so that damage to the others does not hide the kind. */
function isJsonLines(text: string): boolean {
  return /^\{\s*".*\}\s*$/m.test(text) && !/^\s*\[/.test(text) && !isJson(text);
}

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*[{\]])/.test(text) || isJsonLines(text);
}

/** A saved sheet, or an array or JSON Lines of sheets or rows. */
export function readJsonAnswers(text: string, file: string, log: ProblemLog): readonly Submission[] {
  if (isJsonLines(text) || /^\s*\{.*\}\s*\n\s*\{/.test(text)) {
    return text.split("\n").flatMap((line, i) => {
      const place = { file, row: i + 1 };
      return line.trim() === "" ? [] : log.attempt(() => fromValue(parse(line, place), place));
    });
  }
  const value = parse(text, { file });
  if (!Array.isArray(value)) return fromValue(value, { file });
  if (value.length === 0) log.add("warning", { file }, "The list has no students.");
  return value.flatMap((element, i) => log.attempt(() => fromValue(element, { file, row: i + 1 })));
}
