import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileNameKey, safeFileName } from "../exam/file-name.js";
import type { Key } from "../exam/key.js";
import type { StudentResult } from "../grade/results.js";
import { scoresTable } from "../grade/scores-table.js";
import { reportPage } from "../render/review.js";
import { onFile, writeWhole } from "./files.js";

export const SCORES = "scores.csv";
export const REPORTS = "reports";

/** Removes our reports from an earlier run, which could be handed out with marks that no longer hold. */
function removeStaleReports(folder: string, current: ReadonlySet<string>): void {
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    const path = join(folder, entry.name);
    const stale = entry.isFile() && entry.name.endsWith(".html") && !current.has(entry.name);
    if (stale && readFileSync(path, "utf8").includes('content="examsmith-report/')) rmSync(path);
  }
}

export function writeResults(folder: string, key: Key, students: readonly StudentResult[]): void {
  writeWhole(join(folder, SCORES), scoresTable(students));
  const taken = new Set<string>();
  const reports = students.map((student) => {
    const base = safeFileName(student.id);
    let name = base;
    for (let copy = 2; taken.has(fileNameKey(name)); copy++) name = `${base}-${copy}`;
    taken.add(fileNameKey(name));
    return { student, file: `${name}.html` };
  });
  onFile(folder, () => removeStaleReports(join(folder, REPORTS), new Set(reports.map(({ file }) => file))));
  for (const { student, file } of reports) writeWhole(join(folder, REPORTS, file), reportPage(key, student));
}
