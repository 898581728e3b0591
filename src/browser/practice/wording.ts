// The page's fixed words, and what is said with them.

import { formatNumber } from "../../item/number-format.js";
import { PRACTICE_ENGLISH } from "../../item/practice-words.generated.js";
import type { Topic } from "../../item/topic.js";
import { say } from "../../item/words.js";
import { type Catalogue, titleOfTopic } from "../../practice/catalogue.js";
import type { Course } from "../../practice/course.js";
import type { Help } from "../../practice/entries.js";
import type { Unit } from "../../practice/needs.js";
import { taskOfCode } from "../../practice/question-code.js";
import { DAY, HOUR, MINUTE } from "../../practice/time.js";
import { WORDS } from "../common/words.js";

export { say };
export const W = { ...PRACTICE_ENGLISH, ...WORDS };

export const COURSE_NAMES: Readonly<Record<Course, string>> = {
  "mas-i": W.syllabusMas,
  reliability: W.syllabusReliability,
  bank: W.syllabusBank,
};

/** A tag can look right and still be refused. */
function knownLocale(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag === "en" ? "en-GB" : tag)[0] ?? "en-GB";
  } catch {
    return "en-GB";
  }
}

export function counted(count: number, one: string, many: string): string {
  return count === 1 ? one : say(many, { count: formatNumber(count) });
}

function inUnits(count: number, unit: "minute" | "hour" | "day"): string {
  return count.toLocaleString(knownLocale(W.language), { style: "unit", unit, unitDisplay: "long" });
}

/** "10 minutes", "3 days" */
export function roughly(milliseconds: number): string {
  if (milliseconds < 59.5 * MINUTE) return inUnits(Math.max(1, Math.round(milliseconds / MINUTE)), "minute");
  if (milliseconds < 23.5 * HOUR) return inUnits(Math.round(milliseconds / HOUR), "hour");
  return inUnits(Math.round(milliseconds / DAY), "day");
}

/** "50 minutes", "4 hours" */
export function duration(minutes: number): string {
  return minutes % 60 === 0 ? inUnits(minutes / 60, "hour") : inUnits(minutes, "minute");
}

export function dayInWords(at: number): string {
  const isThisYear = new Date(at).getFullYear() === new Date().getFullYear();
  return new Date(at).toLocaleDateString(knownLocale(W.language), {
    day: "numeric",
    month: "short",
    year: isThisYear ? undefined : "numeric",
  });
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function correctAfter(help: readonly Help[]): string {
  if (help.length === 0) return W.correct;
  return help.every((taken) => taken === "hint") ? W.correctWithHint : W.correctWithHelp;
}

export function domainTitle({ domain }: Pick<Topic, "domain">): string {
  return domain ? W[`domain${domain}`] : W.courseQuestions;
}

export function topicTitle({ topics }: Catalogue, id: string): string {
  return topics.find((topic) => topic.id === id)?.title ?? titleOfTopic(id);
}

export function unitTitle(catalogue: Catalogue, { lesson, topic }: Pick<Unit, "lesson" | "topic">): string {
  return catalogue.lessons.find(({ id }) => id === lesson)?.title ?? topicTitle(catalogue, topic);
}

export function questionTitle({ tasks }: Catalogue, code: string): string {
  return tasks.get(taskOfCode(code))?.title ?? `${code.split("/")[0]} (${W.notInPage})`;
}
