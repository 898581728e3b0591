// Answers in the order of the paper, with no numbers: `BDA-C`, `B D A - C` or `B(AC)D`.
import { type Place, quoted, UserError } from "../../input/user-error.js";
import type { ProblemLog } from "../problem.js";

const asBlank = (token: string): string => (/^[-–—._ ]$/.test(token) ? "" : token);

/** One mark each, and a bracketed group as one. */
function marksIn(text: string): string[] {
  return text.match(/\([^()]*\)|\[[^[\]]*\]|./gsu) ?? [];
}

/** Only a reading with exactly one answer for each question is taken, as any other would shift them. */
export function inPaperOrder(
  sequence: string | readonly unknown[],
  questions: readonly string[],
  place: Place,
  log: ProblemLog,
): Map<string, unknown> {
  const numbered = (answers: readonly unknown[]): Map<string, unknown> =>
    new Map(questions.map((question, i) => [question, answers[i]]));
  const refusal = (what: string, count: number): UserError =>
    new UserError(
      `${what} has ${count} ${count === 1 ? "answer" : "answers"}, but the paper has ${questions.length} questions. Write - for each blank, and put several marks or a number in brackets. It was not graded.`,
      place,
    );
  if (typeof sequence !== "string") {
    if (sequence.length === questions.length) return numbered(sequence);
    throw refusal("The list", sequence.length);
  }
  const text = sequence.trim();
  if (text === "") return numbered([]);
  const unbracketed = (token: string): string => asBlank(token.replace(/^[([](.*)[)\]]$/s, "$1").trim());
  const separated = [/\s*[;|]\s*/, /\s*,\s*/, /\s+/].map((separator) => text.split(separator));
  const marks = marksIn(text);
  const packed = marks.filter((mark) => mark.trim() !== "");
  const fitting = [
    ...separated,
    ...(/[;|,]/.test(packed.filter(({ length }) => length === 1).join("")) ? [] : [packed, marks]),
  ].find(({ length }) => length === questions.length);
  if (!fitting)
    throw refusal(
      quoted(text),
      separated.slice(0, 2).find(({ length }) => length > 1)?.length ?? packed.length,
    );
  if (fitting === marks) log.add("warning", place, `In ${quoted(text)}, each space is read as a blank.`);
  return numbered(fitting.map(unbracketed));
}
