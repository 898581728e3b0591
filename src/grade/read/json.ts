import { at } from "../../engine/arithmetic.js";
import { isRecord, readJson, repeatedField, requireKnownVersion } from "../../input/json.js";
import { cleanCell } from "../../input/rows.js";
import { isStudentHeader, studentColumns } from "../../input/student-columns.js";
import { cellAt, findColumn } from "../../input/table.js";
import { type Place, quoted, UserError } from "../../input/user-error.js";
import { decimalMarkOf } from "../read-number.js";
import { SHEET_FORMAT, SHEET_VERSION } from "../sheet.js";
import { NO_ANSWERS, questionNumber, type Submission } from "../submission.js";
import type { Reading } from "./context.js";
import {
  ANSWER_HEADERS,
  QUESTION_HEADERS,
  questionColumns,
  STRING_HEADERS,
  TIME_HEADERS,
  VARIANT_HEADERS,
} from "./headers.js";
import { type AnswerRow, gatherAnswers } from "./long.js";

type RowPlace = Place & { readonly file: string };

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
      ? { id: textOf(student.id), name: textOf(student.name), aliases: [] }
      : { id: textOf(student), name: textOf(sheet.name), aliases: [] },
    variant: textOf(sheet.variant),
    answers: answersIn(answers, place),
    exam: textOf(sheet.exam) || undefined,
    fingerprint: textOf(sheet.fingerprint) || undefined,
    savedAt: textOf(sheet.savedAt),
    late: Array.isArray(late) ? late.map(textOf) : undefined,
  };
}

/** An object is a row of a table in any layout, with its fields' names as the header. */
function fromRow(fields: Record<string, unknown>, place: RowPlace): Submission | AnswerRow {
  const number = place.row ?? 0;
  const values = Object.values(fields);
  const [header, row] = [
    { number, cells: Object.keys(fields) },
    { number, cells: values.map(textOf) },
  ];
  const column = (keys: readonly string[]): number | undefined => findColumn(header, keys, place.file);
  const [question, given] = [column(QUESTION_HEADERS), column([...ANSWER_HEADERS, ...STRING_HEADERS])];
  const inside = given === undefined ? undefined : values[given];
  const numbered = answersIn(fields, place);
  const answers = numbered.size === 0 && isRecord(inside) ? answersIn(inside, place) : numbered;
  const isSequence = typeof inside === "string" || Array.isArray(inside);
  if (answers.size === 0 && !isSequence && question === undefined)
    throw new UserError(
      'This holds no answers. A row looks like {"student": "s001", "variant": "A", "1": "B"}.',
      place,
    );

  for (const name of header.cells.filter(isStudentHeader)) requireExactId(fields[name], place);
  const columns = studentColumns({ header, rows: [] }, place.file);
  const person = columns.read(row);
  const who = {
    student: columns.hasId ? person : { ...person, id: person.name },
    isIdGuessed: !columns.hasId,
    variant: cellAt(row, column(VARIANT_HEADERS)),
  };
  if (answers.size === 0 && question !== undefined) {
    if (given === undefined)
      throw new UserError(
        'This row names a question, and has no "answer". Add it, as null for a blank.',
        place,
      );
    return {
      ...who,
      row: number,
      attempt: cellAt(row, column(["attempt"])),
      question: cellAt(row, question),
      answer: inside,
    };
  }
  const savedAt = cellAt(row, column(TIME_HEADERS));
  if (answers.size === 0 && isSequence)
    return { ...who, place, savedAt, answers: NO_ANSWERS, sequence: inside };
  return {
    ...who,
    place,
    savedAt,
    answers,
    otherFields: header.cells.filter((name) => questionNumber(name) === undefined),
  };
}

function fromValue(value: unknown, place: RowPlace): (Submission | AnswerRow)[] {
  if (!isRecord(value))
    throw new UserError("This is neither an answer sheet nor a row of answers. Leave it out.", place);
  if (value.format !== undefined && value.format !== SHEET_FORMAT)
    throw new UserError(
      `This has the format ${quoted(textOf(value.format))}, and is not an answer sheet. Leave it out.`,
      place,
    );
  const isSheet =
    value.format === SHEET_FORMAT ||
    isRecord(value.student) ||
    (isRecord(value.answers) && "student" in value);
  return [isSheet ? fromSheet(value, place) : fromRow(value, place)];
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

function entriesIn(text: string, { file, log }: Reading): readonly (Submission | AnswerRow)[] {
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

/** A saved sheet, or an array or JSON Lines of sheets or rows. */
export function readJsonAnswers(text: string, reading: Reading): readonly Submission[] {
  const entries = entriesIn(text, reading);
  const whole = entries.filter((entry) => "answers" in entry);
  // Students typed the texts in saved sheets, each in their own way. Rows share one source.
  const rows = whole.filter(({ otherFields }) => otherFields);
  const typed = rows.flatMap(({ answers }) => [...answers.keys()].map((question) => answers.get(question)));
  const decimalMark = decimalMarkOf(typed.filter((answer) => typeof answer === "string"));
  return [
    ...whole.map((one) => (one.otherFields ? { ...one, decimalMark } : one)),
    ...gatherAnswers(
      entries.filter((entry) => "answer" in entry),
      reading,
    ),
  ];
}
