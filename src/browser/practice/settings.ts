// Choices that are only remembered for convenience. They are no part of the history.
import * as z from "zod/v4";
import { DIFFICULTIES } from "../../item/item.js";
import { IMPORTANCES } from "../../item/topic.js";
import type { Catalogue } from "../../practice/catalogue.js";
import { AIMS } from "../../practice/pick.js";

const KEY = "examsmith-settings/1";
export const THEMES = ["auto", "light", "dark"] as const;

const schema = z.object({
  theme: z.enum(THEMES).catch("auto"),
  aim: z.enum(AIMS).catch("mixed"),
  topics: z.array(z.string()).catch([]),
  lesson: z.string().catch(""),
  difficulties: z.array(z.enum(DIFFICULTIES)).catch([]),
  importances: z.array(z.enum(IMPORTANCES)).catch([]),
  /** The course that was chosen, by the courses on offer, as pages share their settings. */
  courses: z.record(z.string(), z.string()).catch({}),
  backedUpAt: z.number().catch(0),
});

export type Settings = z.infer<typeof schema>;

export const NO_FILTERS: Partial<Settings> = { aim: "mixed", topics: [], lesson: "", difficulties: [] };

/** Another course, or another page, may have left topics or a lesson that this one lacks. */
export function within({ topics, lessons }: Catalogue, settings: Settings): Settings {
  return {
    ...settings,
    topics: settings.topics.filter((id) => topics.some((topic) => topic.id === id)),
    lesson: lessons.some(({ id }) => id === settings.lesson) ? settings.lesson : "",
  };
}

export function loadSettings(): Settings {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch {
    return schema.parse({});
  }
}

export function saveSettings(settings: Settings): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // The history's own warning covers this.
  }
}
