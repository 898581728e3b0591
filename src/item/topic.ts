import { UserError } from "../input/user-error.js";

export const SYLLABI = ["mas-i", "reliability"] as const;
export type Syllabus = (typeof SYLLABI)[number];

/** An ask that names no syllabus, as an instructor's own may, is left out of none. */
export function isOn(syllabus: Syllabus | undefined, syllabi: readonly Syllabus[]): boolean {
  return syllabus === undefined || syllabi.length === 0 || syllabi.includes(syllabus);
}

/** The generators that have asks on a syllabus, with those asks alone. */
export function onSyllabus<
  Entry extends { readonly asks: readonly { readonly syllabi: readonly Syllabus[] }[] },
>(summaries: readonly Entry[], syllabus: Syllabus | undefined): Entry[] {
  const kept = summaries
    .map((summary) => ({ ...summary, asks: summary.asks.filter(({ syllabi }) => isOn(syllabus, syllabi)) }))
    .filter(({ asks }) => asks.length > 0);
  if (kept.length > 0) return kept;
  throw new UserError(`No ask of that topic is on the syllabus ${syllabus}. Leave one of them out.`, {
    file: "--topic",
  });
}

/** The three domains of MAS-I. */
export const DOMAINS = ["A", "B", "C"] as const;
export type SyllabusDomain = (typeof DOMAINS)[number];

export const IMPORTANCES = ["essential", "useful", "extra"] as const;
export type Importance = (typeof IMPORTANCES)[number];

export interface Topic {
  readonly id: string;
  readonly title: string;
  /** `null` for a topic that only a user's bank has. */
  readonly domain: SyllabusDomain | null;
  /** Its percentage of each syllabus that it is on. */
  readonly weights: Readonly<Partial<Record<Syllabus, number>>>;
}

/** One fact: a flashcard from `front` to `back`, and the formula sheet's entry of `title` and `back`. */
export interface Card {
  /** `<topic>/<name>`. Students' reviews are stored under it, so it never changes. */
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly importance: Importance;
  readonly syllabi: readonly Syllabus[];
  readonly front: string;
  readonly back: string;
}
