import type { Student } from "../exam/roster.js";
import type { CheckedRules } from "../exam/rules.js";
import { idFinder, idKey } from "../input/identity.js";
import type { InputFile } from "../input/text.js";
import { quoted, UserError } from "../input/user-error.js";
import { unpacked } from "../input/zip.js";
import { analyse } from "./analysis.js";
import type { MarkingKey } from "./marking-key.js";
import { classOf, type Sitting, sittingMatcher } from "./match-student.js";
import { onePerStudent } from "./one-per-student.js";
import { betterKeyFinder } from "./other-key.js";
import { ProblemLog } from "./problem.js";
import { readAnswers } from "./read/answers.js";
import type { Results } from "./results.js";
import { schemeOf } from "./scheme.js";
import { overridesByStudent, score } from "./score.js";

/** Students times questions, in all files together. */
export const MOST_ANSWERS = 20_000_000;
const MOST_NAMED = 50;

export interface GradingOptions {
  readonly rules?: CheckedRules | undefined;
  /** The class, where the key has none or this has more. */
  readonly roster?: readonly Student[] | undefined;
}

function readSittings(
  key: MarkingKey,
  files: Iterable<InputFile>,
  expected: readonly Student[],
  log: ProblemLog,
): Sitting[] {
  const match = sittingMatcher(key, expected, log);
  const questions = key.variants[0]?.questions.map(({ question }) => question) ?? [];
  const about = { log, questions, variants: key.variants.map(({ id }) => id) };
  const sittings: Sitting[] = [];
  for (const given of files) {
    for (const file of unpacked(given, log.refuse)) {
      const submissions = readAnswers(file, about);
      if ((sittings.length + submissions.length) * questions.length > MOST_ANSWERS)
        throw new UserError(
          `Students times questions come to more than ${MOST_ANSWERS.toLocaleString("en")}. Grade the class in parts.`,
          { file: file.name },
        );
      for (const submission of submissions) sittings.push(...log.attempt(() => [match(submission)]));
    }
  }
  return sittings;
}

/** Marks answer files against a key. Bad answers become `problems`, and the rest is still graded. */
export function gradeFiles(
  key: MarkingKey,
  files: Iterable<InputFile>,
  { rules, roster }: GradingOptions = {},
  log = new ProblemLog(),
): Results {
  const scheme = schemeOf(key, rules);
  const expected = classOf(key, roster);
  const sittings = readSittings(key, files, expected, log);

  const ids =
    scheme.overrides.length > 0 ? sittings.map(({ student: { id } }) => [id, idKey(id)] as const) : [];
  const overridesOf = overridesByStudent(scheme, idFinder(ids), log);
  const scoreOf = (sitting: Sitting): number =>
    score(sitting, scheme, overridesOf(sitting), new ProblemLog()).score;
  const findBetterKey = betterKeyFinder(key, scheme);
  const students = onePerStudent(sittings, scheme.duplicates, scoreOf, log).map((sitting) => {
    const student = score(sitting, scheme, overridesOf(sitting), log);
    const better = findBetterKey(student, sitting.paper);
    if (better)
      log.add(
        "warning",
        sitting.place,
        `${quoted(student.id)} has ${better.own} right under variant ${student.variant}, but ${better.right} under variant ${better.variant}. Check the variant. The score is under ${student.variant}.`,
      );
    return student;
  });

  const present = new Set(students.map(({ id }) => id));
  const absent = expected.flatMap(({ id }) => (present.has(id) ? [] : [id]));
  if (absent.length > 0 && students.length > 0) {
    const more = absent.length > MOST_NAMED ? `, and ${absent.length - MOST_NAMED} more` : "";
    log.add(
      "warning",
      {},
      `On the roster, but not graded: ${absent.slice(0, MOST_NAMED).join(", ")}${more}.`,
    );
  }
  return {
    format: "examsmith-results",
    version: 1,
    students,
    absent,
    ...analyse(key, scheme, students),
    problems: log.problems,
  };
}
