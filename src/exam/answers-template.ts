import { writeTable } from "../input/write-table.js";
import type { Key } from "./key.js";

/** The plain table of answers, empty, with a row for each student on the roster. */
export function answersTemplate({ variants }: Key): string {
  const questions = variants[0]?.questions.map(({ question }) => question) ?? [];
  const rows = variants.flatMap(({ id, student }) =>
    student ? [[student.id, student.name, id, ...questions.map(() => "")]] : [],
  );
  return writeTable("examsmith-answers/1", ["student", "name", "variant", ...questions], rows);
}
