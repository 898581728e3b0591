import type { ProblemLog } from "../problem.js";

/** What a reader may know besides the file. */
export interface Reading {
  readonly file: string;
  readonly log: ProblemLog;
  /** The question numbers of the first paper, in order. */
  readonly questions: readonly string[];
  readonly variants: readonly string[];
}
