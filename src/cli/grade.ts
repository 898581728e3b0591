import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Key } from "../exam/key.js";
import { readKey } from "../exam/read-key.js";
import { gradeFiles } from "../grade/grade.js";
import { describeProblem, ProblemLog } from "../grade/problem.js";
import type { Results } from "../grade/results.js";
import { percentOf, unreadableIn } from "../grade/scores-table.js";
import { UserError } from "../input/user-error.js";
import { withUnit } from "../render/question-view.js";
import { answerFiles } from "./answer-files.js";
import { INSTRUCTOR, KEY, paperPath, REPLACED, RESULTS } from "./exam-layout.js";
import { isFolder, LARGEST_KEY, readInput } from "./files.js";
import { formatOf } from "./format-of.js";
import { REPORTS, SCORES, writeResults } from "./results-folder.js";
import { columns, print, printJson, shortPath, tell, warn } from "./terminal.js";

export interface GradeFlags {
  readonly out?: string;
  readonly json?: boolean;
}

function findKey(exam: string): string {
  if (!isFolder(exam)) return exam;
  const path = [KEY, basename(KEY)].map((inside) => join(exam, inside)).find(existsSync);
  if (path) return path;
  throw new UserError(`This folder has no ${KEY}. Give the folder that generate wrote before the answers.`, {
    file: exam,
  });
}

const OUTPUT_FORMATS = ["examsmith-solutions", "examsmith-report", "examsmith-scores"];

/**
 * Knows what we wrote ourselves, and so is no stray file when the answers' folder is the exam's too.
 * A paper in any other place was handed in by mistake, and must be reported.
 */
function ownFileTest(key: Key, keyPath: string, root: string, log: ProblemLog): (path: string) => boolean {
  const real = (paths: readonly string[]): Set<string> =>
    new Set(paths.filter(existsSync).map((path) => realpathSync(path)));
  const known = real([keyPath, ...key.variants.map(({ id }) => join(root, paperPath(id)))]);
  const replaced = real([join(root, REPLACED)]);
  return (path) => {
    if (!replaced.has(path)) return known.has(path) || OUTPUT_FORMATS.includes(formatOf(path) ?? "");
    const reason = "This holds earlier exams, and was passed over. To grade answers inside it, name them.";
    log.add("warning", { file: shortPath(path) }, reason);
    return true;
  };
}

function printScores({ students, summary }: Results, out: string): void {
  const rows = students.map((student) => {
    const unreadable = unreadableIn(student);
    const note = unreadable.length > 0 ? `provisional: could not read ${unreadable.join(", ")}` : "";
    return [
      student.id,
      student.name,
      student.variant,
      `${student.score} / ${student.maxScore}`,
      `${percentOf(student).toFixed(1)}%`,
      note,
    ];
  });
  print(columns([["Student", "Name", "Variant", "Score", "Percent", ""], ...rows], [3, 4]));
  print(`\n${withUnit(students.length, "student")}, mean score ${summary.mean?.toFixed(2)}.`);
  print(
    columns([
      ["Scores", join(out, SCORES)],
      ["Reports", join(out, REPORTS)],
    ]),
  );
}

export function grade(exam: string, paths: readonly string[], flags: GradeFlags): void {
  const keyPath = findKey(exam);
  const key = readKey(readInput(keyPath, LARGEST_KEY), warn);
  const keyFolder = dirname(resolve(keyPath));
  const root = basename(keyFolder) === INSTRUCTOR ? dirname(keyFolder) : keyFolder;
  const out = flags.out ?? shortPath(join(root, RESULTS));

  const log = new ProblemLog();
  const results = gradeFiles(key, answerFiles(paths, ownFileTest(key, keyPath, root, log), log), log);
  const graded = results.students.length > 0;
  if (graded) writeResults(out, key, results.students);

  if (flags.json) printJson(results);
  else if (graded) printScores(results, out);
  // Errors come last, where the eye falls.
  const byWeight = results.problems.toSorted((a, b) => b.severity.localeCompare(a.severity));
  for (const problem of byWeight) tell(`${problem.severity}: ${describeProblem(problem)}`);
  if (!graded) throw new UserError("No answers could be graded, so nothing was written.");
  if (results.problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
}
