import type { Answer } from "./mark.js";
import type { Problem } from "./problem.js";

export interface StudentResult {
  readonly id: string;
  readonly name: string;
  readonly variant: string;
  readonly score: number;
  readonly maxScore: number;
  /** In the order of the student's paper. */
  readonly answers: readonly Answer[];
}

export interface QuestionResult {
  /** Its number in the blueprint's order, whatever place it had on each paper. */
  readonly question: string;
  /** The mean share of its points that students earned. */
  readonly facility: number | null;
  /** The correlation between its points and the points for the rest of the exam. */
  readonly discrimination: number | null;
  /** How many students chose each letter. Empty for a numeric question. */
  readonly choices: Readonly<Record<string, number>>;
}

export interface Summary {
  readonly students: number;
  readonly mean: number | null;
  readonly sd: number | null;
  readonly alpha: number | null;
}

export interface Results {
  readonly format: "examsmith-results";
  readonly version: 1;
  readonly students: readonly StudentResult[];
  readonly questions: readonly QuestionResult[];
  readonly summary: Summary;
  readonly problems: readonly Problem[];
}
