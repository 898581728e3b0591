// Simulated students of the practice page.

import { GENERATORS } from "../../generators/index.generated.js";
import { LESSONS } from "../../generators/lessons.generated.js";
import { TOPICS } from "../../generators/topics.generated.js";
import { findGenerator } from "../../src/item/generator.js";
import { summarise } from "../../src/item/sample.js";
import { catalogueOf } from "../../src/practice/catalogue.js";
import { inCourse } from "../../src/practice/course.js";
import { codeFor } from "../../src/practice/pick.js";

export const lessons = LESSONS;

/** Without a course, the whole bank, with every topic of one weight. */
export function catalogueWith(bank, course = undefined) {
  const summaries = bank.map(summarise);
  const generator = (id) => findGenerator(bank, id);
  const shelf = { summaries: course ? inCourse(summaries, course) : summaries, generator };
  return catalogueOf(shelf, { topics: TOPICS, lessons }, course ?? "bank");
}
export const catalogue = catalogueWith(GENERATORS);
export const masI = catalogueWith(GENERATORS, "mas-i");
export const tasks = [...catalogue.tasks.values()];
export const START = Date.UTC(2027, 0, 5, 9);

let serial = 0;

export const attempt = (task, correct, more = {}) => ({
  ...{ at: START, question: codeFor(task, String(serial++)), task: task.id, fingerprint: "f" },
  ...{ given: "A", correct, help: [], mistakes: [] },
  ...more,
});
