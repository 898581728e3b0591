// The lessons and cards, which are unpacked when a screen first needs them.
import type { Lesson } from "../../item/lesson.js";
import { type Card, isOn } from "../../item/topic.js";
import type { Page } from "./context.js";
import { PARTS } from "./parts.js";

let lessons: readonly Lesson[] | undefined;
let cards: readonly Card[] | undefined;

export function allLessons(): readonly Lesson[] {
  lessons ??= JSON.parse(PARTS.text("lessons")) as Lesson[];
  return lessons;
}

/** Those of the course, in the order of study. */
export function lessonsOf({ catalogue }: Page): Lesson[] {
  return catalogue.lessons.flatMap(({ id }) => allLessons().filter((lesson) => lesson.id === id));
}

export function cardsOf({ catalogue, course }: Page): Card[] {
  cards ??= JSON.parse(PARTS.text("cards")) as Card[];
  // Only a user's cards name no syllabus.
  const own = cards.filter(({ syllabi }) => syllabi.length === 0);
  if (course === "bank" && own.length > 0) return own;
  const syllabus = course === "bank" ? undefined : course;
  return cards.filter(
    ({ topic, syllabi }) => isOn(syllabus, syllabi) && catalogue.topics.some(({ id }) => id === topic),
  );
}
