import { sum } from "../engine/arithmetic.js";
import type { Key } from "../exam/key.js";
import type { InputFile } from "../input/text.js";
import { quoted } from "../input/user-error.js";
import { tidy } from "../item/number-format.js";
import { analyse } from "./analysis.js";
import { mark, unmarked } from "./mark.js";
import { type Sitting, variantMatcher } from "./match-variant.js";
import { isEmpty, onePerStudent } from "./one-per-student.js";
import { ProblemLog } from "./problem.js";
import { readAnswers } from "./read-answers.js";
import type { Results, StudentResult } from "./results.js";
import { isBlank } from "./submission.js";

function noteOddities(sitting: Sitting, log: ProblemLog): void {
  const { paper, place, answers, late = [], student } = sitting;
  const numbers = paper.questions.map(({ question }) => question);
  for (const [question, raw] of answers) {
    if (numbers.includes(question) || isBlank(raw)) continue;
    log.add(
      "error",
      { ...place, question },
      `The paper has no such question; it runs from ${numbers[0]} to ${numbers.at(-1)}. Check the headings, and that these answers are for this exam.`,
    );
  }
  if (isEmpty(sitting))
    log.add("warning", place, `${quoted(student.id)} has no answers at all, and scores 0.`);
  if (late.length > 0) {
    log.add(
      "warning",
      place,
      `After time ran out, ${quoted(student.id)} changed the answer to: ${late.join(", ")}. It is marked as saved.`,
    );
  }
}

/** A field, such as "answer_3", that has the question's number in its name. */
function fieldLike(question: string, { otherFields = [] }: Sitting): string | undefined {
  return otherFields.find((name) => Number(/\d+/.exec(name)?.[0]) === Number.parseInt(question, 10));
}

function score(sitting: Sitting, log: ProblemLog, missingColumns: Set<string>): StudentResult {
  const { paper, place, student } = sitting;
  noteOddities(sitting, log);
  const answers = paper.questions.map((item) => {
    const { question } = item;
    if (sitting.isTableRow && !sitting.answers.has(question)) {
      const column = `${question} ${place.file}`;
      if (!missingColumns.has(column))
        log.add(
          "error",
          { file: place.file, question },
          `The table has no column for it. Add one headed "${question}".`,
        );
      missingColumns.add(column);
      return unmarked(item, "unreadable", null);
    }
    const misnamed = !sitting.answers.has(question) && fieldLike(question, sitting);
    if (misnamed) {
      const reason = `The field ${quoted(misnamed)} may hold its answer. If so, name it "${question}"; if not, add "${question}": null.`;
      log.add("error", { ...place, question }, reason);
      return unmarked(item, "unreadable", null);
    }
    const { answer, fault } = mark(item, sitting);
    if (fault) log.add("error", { ...place, question }, fault);
    return answer;
  });
  const [earned, most] = [
    sum(answers.map(({ points }) => points)),
    sum(answers.map(({ maxPoints }) => maxPoints)),
  ];
  return { ...student, variant: paper.id, score: tidy(earned), maxScore: tidy(most), answers };
}

function noteAbsentees(key: Key, students: readonly StudentResult[], log: ProblemLog): void {
  const present = new Set(students.map(({ id }) => id));
  const absent = key.variants.flatMap(({ student }) =>
    student && !present.has(student.id) ? [student.id] : [],
  );
  if (absent.length > 0 && students.length > 0)
    log.add("warning", {}, `On the roster, but not graded: ${absent.join(", ")}.`);
}

/** Marks answer files against a key. Bad input becomes `problems`, and the rest is still graded. */
export function gradeFiles(key: Key, files: Iterable<InputFile>, log = new ProblemLog()): Results {
  const match = variantMatcher(key, log);
  const sittings: Sitting[] = [];
  for (const file of files) {
    for (const submission of readAnswers(file, log)) sittings.push(...log.attempt(() => [match(submission)]));
  }
  const missingColumns = new Set<string>();
  const students = onePerStudent(sittings, log).map((sitting) => score(sitting, log, missingColumns));
  noteAbsentees(key, students, log);
  return {
    format: "examsmith-results",
    version: 1,
    students,
    ...analyse(key, students),
    problems: log.problems,
  };
}
