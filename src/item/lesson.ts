// A lesson, read and ready to show. Its examples are named, not stored, as each is drawn when it is shown.
import type { Passage } from "./text.js";

/** Stands round a block of text that is code. */
export const CODE_FENCE = "````";

export type LessonBlock = { readonly line: number } & (
  | { readonly kind: "text"; readonly passage: Passage }
  | { readonly kind: "example"; readonly generator: string; readonly ask: string }
  /** Named mistakes, each as `generator/id`, told in general terms. */
  | { readonly kind: "trap"; readonly mistakes: readonly string[]; readonly passage: Passage }
);

export interface LessonHead {
  readonly id: string;
  readonly title: string;
  readonly topic: string;
  /** What it teaches: each is `generator` or `generator/ask`. */
  readonly covers: readonly string[];
  /** Whether it is from a user's bank. */
  readonly isOwn: boolean;
}

export interface Lesson extends LessonHead {
  readonly file: string;
  /** Its place among its topic's lessons. */
  readonly position: number;
  /** Other names that a search finds it by. */
  readonly keywords: readonly string[];
  readonly blocks: readonly LessonBlock[];
}

/** Gives the id of an ask's lesson: a user's before ours, and one that names the ask before one that names its generator. */
export function lessonFinder(
  lessons: readonly LessonHead[],
): (generator: string, ask: string) => string | undefined {
  const named = new Map(
    lessons.toReversed().flatMap((lesson) => lesson.covers.map((name) => [name, lesson] as const)),
  );
  return (generator, ask) => {
    const [ofAsk, ofAll] = [named.get(`${generator}/${ask}`), named.get(generator)];
    return (ofAll?.isOwn && !ofAsk?.isOwn ? ofAll : (ofAsk ?? ofAll))?.id;
  };
}

/** A mistake is one id within one generator. */
export function mistakeName(generator: string, id: string): string {
  return `${generator}/${id}`;
}
