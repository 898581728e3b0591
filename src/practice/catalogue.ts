// What a practice page offers for one course, in the shape that picking and readiness need.
import { at, sum } from "../engine/numerics/arithmetic.js";
import type { Shelf } from "../exam/pool.js";
import type { Difficulty, ItemType } from "../item/item.js";
import { type LessonHead, lessonFinder } from "../item/lesson.js";
import { capitalised } from "../item/phrases.js";
import type { Topic } from "../item/topic.js";
import type { Course } from "./course.js";

/** One ask of one generator. */
export interface Task {
  readonly id: string;
  readonly generator: string;
  readonly title: string;
  readonly ask: string;
  readonly type: ItemType;
  readonly topic: string;
  readonly difficulty: Difficulty;
  /** The id of the lesson that teaches it. */
  readonly lesson: string | undefined;
}

export interface WeightedTopic extends Topic {
  readonly weight: number;
}

export interface Catalogue extends Shelf {
  readonly topics: readonly WeightedTopic[];
  readonly tasks: ReadonlyMap<string, Task>;
  /** In the order of study. */
  readonly lessons: readonly LessonHead[];
}

export function taskId(generator: string, ask: string): string {
  return `${encodeURIComponent(generator)}/${encodeURIComponent(ask)}`;
}

/** For a topic that has no title of ours. */
export function titleOfTopic(id: string): string {
  return capitalised(id.replaceAll("-", " "));
}

/** A topic that the syllabus gives no weight, as a user's own, weighs as much as an average one. */
function weighted(topics: readonly Topic[], course: Course): WeightedTopic[] {
  const stated = ({ weights }: Topic): number | undefined =>
    course === "bank" ? undefined : weights[course];
  const known = topics.flatMap((topic) => stated(topic) ?? []);
  const average = known.length > 0 ? sum(known) / known.length : 1;
  return topics.map((topic) => ({ ...topic, weight: stated(topic) ?? average }));
}

export function catalogueOf(
  shelf: Shelf,
  known: { readonly topics: readonly Topic[]; readonly lessons: readonly LessonHead[] },
  course: Course,
): Catalogue {
  const used = new Set(shelf.summaries.map(({ topic }) => topic));
  const own = [...used]
    .filter((id) => !known.topics.some((topic) => topic.id === id))
    .map((id): Topic => ({ id, title: titleOfTopic(id), domain: null, weights: {} }));
  const topics = weighted([...own, ...known.topics.filter(({ id }) => used.has(id))], course);
  const lessonOf = lessonFinder(known.lessons);
  const tasks = shelf.summaries.flatMap(({ id: generator, title, topic, asks }) =>
    asks.map(
      ({ id: ask, types, difficulty }): Task => ({
        id: taskId(generator, ask),
        generator,
        title,
        ask,
        type: at(types, 0),
        topic,
        difficulty,
        lesson: lessonOf(generator, ask),
      }),
    ),
  );
  const taught = new Set(tasks.map(({ lesson }) => lesson));
  const placeOf = (lesson: LessonHead): number => topics.findIndex(({ id }) => id === lesson.topic);
  return {
    ...shelf,
    topics,
    tasks: new Map(tasks.map((task) => [task.id, task])),
    lessons: known.lessons
      .filter(
        ({ id, covers, isOwn }) => taught.has(id) || (isOwn && (covers.length === 0 || course === "bank")),
      )
      .sort((a, b) => placeOf(a) - placeOf(b)),
  };
}
