import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileNameKey, safeFileName } from "../exam/file-name.js";
import type { Key } from "../exam/key.js";
import type { StudentResult } from "../grade/results.js";
import { scoresTable } from "../grade/scores-table.js";
import { UserError } from "../input/user-error.js";
import { reportPage } from "../render/review.js";
import { onFile, writeWhole } from "./files.js";
import { formatOf } from "./format-of.js";

export const SCORES = "scores.csv";
export const REPORTS = "reports";

function isOurs(path: string, format: string): boolean {
  return formatOf(path) === `examsmith-${format}`;
}

/** Removes our reports from an earlier run, which could be handed out with marks that no longer hold. */
function removeStaleReports(folder: string, current: ReadonlySet<string>): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const path = join(folder, name);
    if (!current.has(path) && isOurs(path, "report")) rmSync(path);
  }
}

function requireReplaceable(path: string, format: string): void {
  if (!existsSync(path) || isOurs(path, format)) return;
  const reason =
    "The results would replace this file, which examsmith did not write. Move it, or choose another --out.";
  throw new UserError(reason, { file: path });
}

export function writeResults(folder: string, key: Key, students: readonly StudentResult[]): void {
  const taken = new Set<string>();
  const reports = students.map((student) => {
    const base = safeFileName(student.id);
    let name = base;
    for (let copy = 2; taken.has(fileNameKey(name)); copy++) name = `${base}-${copy}`;
    taken.add(fileNameKey(name));
    return { student, path: join(folder, REPORTS, `${name}.html`) };
  });
  requireReplaceable(join(folder, SCORES), "scores");
  for (const { path } of reports) requireReplaceable(path, "report");

  writeWhole(join(folder, SCORES), scoresTable(students));
  onFile(folder, () => removeStaleReports(join(folder, REPORTS), new Set(reports.map(({ path }) => path))));
  for (const { student, path } of reports) writeWhole(path, reportPage(key, student));
}
