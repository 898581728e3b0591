// Where things are inside an exam's folder.
import { join } from "node:path";
import { safeFileName } from "../exam/file-name.js";

export const STUDENT = "student";
export const INSTRUCTOR = "instructor";
export const RESULTS = "results";
export const REPLACED = "replaced";
export const KEY = join(INSTRUCTOR, "key.json");
export const ANSWERS = join(INSTRUCTOR, "answers.csv");
export const SOLUTIONS = join(INSTRUCTOR, "solutions");

export function paperPath(variant: string): string {
  return join(STUDENT, `${safeFileName(variant)}.html`);
}

export function solutionsPath(variant: string): string {
  return join(SOLUTIONS, `${safeFileName(variant)}.html`);
}
