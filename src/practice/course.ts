// What a student prepares for: a syllabus, or their instructor's own bank.
import type { GeneratorSummary } from "../item/sample.js";
import { SYLLABI } from "../item/topic.js";

export const COURSES = [...SYLLABI, "bank"] as const;
export type Course = (typeof COURSES)[number];

/** The generators that have asks in a course, with those asks alone. */
export function inCourse(summaries: readonly GeneratorSummary[], course: Course): GeneratorSummary[] {
  return summaries
    .map((summary) => ({
      ...summary,
      asks: summary.asks.filter(({ syllabi }) =>
        course === "bank" ? summary.file !== undefined : syllabi.includes(course),
      ),
    }))
    .filter(({ asks }) => asks.length > 0);
}
