// The simulated exams that a practice page offers.
import type { Blueprint } from "../exam/blueprint.js";
import type { Shelf } from "../exam/pool.js";
import { PRESETS } from "../exam/presets.generated.js";
import { readPreset } from "../exam/presets.js";
import { slotsFrom } from "../exam/slots.js";
import { UserError } from "../input/user-error.js";
import type { GeneratorSummary } from "../item/sample.js";
import type { Course } from "../practice/course.js";
import type { ExamOffer } from "../practice/page-data.js";

const [MOST_IN_MIXED_EXAM, MINUTES_EACH] = [12, 5];

export const asksIn = (summaries: readonly GeneratorSummary[]): number =>
  summaries.flatMap(({ asks }) => asks).length;

function mixedExam(title: string, summaries: readonly GeneratorSummary[], from?: "banks"): Blueprint[] {
  const count = Math.min(MOST_IN_MIXED_EXAM, asksIn(summaries));
  return count > 0
    ? [{ title, minutes: MINUTES_EACH * count, questions: [{ count, ...(from && { from }) }] }]
    : [];
}

/** Nothing where the shelf cannot fill it. */
function offerOf(blueprint: Blueprint, shelf: Shelf, course: Course): ExamOffer[] {
  try {
    const slots = slotsFrom({ blueprint, locate: () => ({}) }, shelf, "");
    return [
      { course, blueprint, questions: slots.length, parts: slots.flatMap(({ parts }) => parts).length },
    ];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** An exam of the user's own questions, and then each preset of the course that its questions can fill. */
export function examsFor(
  shelf: Shelf,
  course: Course,
  titles: { readonly courseQuestions: string; readonly mixedExam: string },
): ExamOffer[] {
  const offers = (blueprints: readonly Blueprint[]): ExamOffer[] =>
    blueprints.flatMap((blueprint) => offerOf(blueprint, shelf, course));
  const own = shelf.summaries.filter(({ file }) => file !== undefined);
  const presets = offers(
    [...PRESETS.keys()]
      .map((name) => readPreset(name).blueprint)
      .filter(({ syllabus }) => syllabus === course),
  );
  const isMixedWanted = presets.length === 0 && own.length < shelf.summaries.length;
  return [
    ...offers(mixedExam(titles.courseQuestions, own, "banks")),
    ...(isMixedWanted ? offers(mixedExam(titles.mixedExam, shelf.summaries)) : presets),
  ];
}
