// What the command tells the page, as JSON inside it.
import type { Blueprint } from "../exam/blueprint.js";
import type { LessonHead } from "../item/lesson.js";
import type { GeneratorSummary } from "../item/sample.js";
import type { Topic } from "../item/topic.js";
import type { Course } from "./course.js";

/** A question of a user's bank, as the page reads it again. */
export type OwnSource = { readonly id: string; readonly file: string } & (
  | {
      readonly kind: "markdown";
      readonly text: string;
      /** Each path as the question types it, and the file in Base64. */
      readonly images: readonly (readonly [path: string, bytes: string])[];
    }
  | { readonly kind: "code"; readonly commonJs: string }
);

export interface ExamOffer {
  readonly course: Course;
  readonly blueprint: Blueprint;
  readonly questions: number;
  readonly parts: number;
}

export interface PageData {
  readonly title: string;
  /** The syllabi that a student chooses among. A lone one holds all of the page. */
  readonly courses: readonly Course[];
  readonly topics: readonly Topic[];
  readonly generators: readonly GeneratorSummary[];
  readonly lessons: readonly LessonHead[];
  readonly topicsWithCards: readonly string[];
  readonly own: readonly OwnSource[];
  readonly exams: readonly ExamOffer[];
}
