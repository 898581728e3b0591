import { basename } from "node:path";
import { TOPICS } from "../../generators/topics.generated.js";
import type { Shelf } from "../exam/pool.js";
import { readWords } from "../exam/read-words.js";
import { UserError } from "../input/user-error.js";
import { findGenerator, findTopic } from "../item/generator.js";
import { withUnit } from "../item/number-format.js";
import { PRACTICE_ENGLISH } from "../item/practice-words.generated.js";
import { type GeneratorSummary, summarise } from "../item/sample.js";
import { onSyllabus } from "../item/topic.js";
import type { OwnWords } from "../item/words.js";
import type { Bank } from "../node/banks/bank.js";
import { readInput, writeWhole } from "../node/files.js";
import { pathOfPage } from "../node/format-of.js";
import { useTemplates } from "../node/templates-folder.js";
import { COURSES, type Course, inCourse } from "../practice/course.js";
import { practicePage } from "../render/practice.js";
import { type BankFlags, openWholeBank } from "./flags/bank.js";
import { asksIn, examsFor } from "./practice-exams.js";
import { teachingFor } from "./practice-teaching.js";
import { progressBar } from "./terminal/progress-bar.js";
import { print, printJson, tell, warn } from "./terminal/terminal.js";

export interface PracticeFlags extends BankFlags {
  readonly topic?: readonly string[];
  readonly syllabus?: Course;
  readonly title?: string;
  readonly words?: string;
  readonly templates?: string;
  readonly out?: string;
  readonly json?: boolean;
}

/** With files' names and no paths, as the page is published. */
function summariesFor({ all, own }: Bank, { topic, syllabus }: PracticeFlags): GeneratorSummary[] {
  if (syllabus === "bank" && own.length === 0)
    throw new UserError(
      "There is no question of your own. Name a folder of them with --bank, or choose another syllabus.",
      {
        file: "--syllabus",
      },
    );
  const wanted = new Set(topic?.flatMap((id) => findTopic(all, id, { file: "--topic" })) ?? all);
  const inTopics = all
    .filter((generator) => wanted.has(generator))
    .map(summarise)
    .map((summary) => (summary.file ? { ...summary, file: basename(summary.file) } : summary));
  const summaries = syllabus === "bank" ? inCourse(inTopics, syllabus) : onSyllabus(inTopics, syllabus);
  if (own.length === 0 || summaries.some(({ file }) => file)) return summaries;
  throw topic
    ? new UserError("None of the bank's questions is in these topics. Add its topics, or leave --bank out.", {
        file: "--topic",
      })
    : new UserError("None of the bank's questions is on it. Leave it or --bank out.", { file: "--syllabus" });
}

async function wordsFor({ templates, words }: PracticeFlags): Promise<OwnWords | undefined> {
  const usual = await useTemplates(templates, warn);
  return words === undefined ? usual : { ...usual, ...readWords(readInput(words), warn) };
}

export async function practice(flags: PracticeFlags): Promise<void> {
  const { syllabus, title = "examsmith", out = "out", bank: folders = [] } = flags;
  const file = pathOfPage(out, "practice.html", "practice");
  const words = await wordsFor(flags);
  const bank = await openWholeBank(folders);
  const summaries = summariesFor(bank, flags);
  const teaching = await teachingFor(bank, summaries, !flags.topic && (syllabus ?? "bank") === "bank");
  const own = bank.own.filter(({ id }) => summaries.some((summary) => summary.id === id));
  const courses = syllabus ? [syllabus] : COURSES.filter((course) => inCourse(summaries, course).length > 0);
  const shelfFor = (course: Course): Shelf => ({
    summaries: courses.length > 1 ? inCourse(summaries, course) : summaries,
    generator: (id) => findGenerator(bank.all, id),
  });

  const data = {
    ...{ title, courses, topics: TOPICS, generators: summaries },
    lessons: teaching.lessons.map(({ id, title, topic, covers, isOwn }) => ({
      id,
      title,
      topic,
      covers,
      isOwn,
    })),
    topicsWithCards: [...new Set(teaching.cards.map(({ topic }) => topic))],
    own:
      own.length > 0
        ? (await import("../node/banks/pack-questions.js")).packQuestions(own, folders, progressBar)
        : [],
    exams: courses.flatMap((course) => examsFor(shelfFor(course), course, { ...PRACTICE_ENGLISH, ...words })),
  };
  const page = practicePage(data, teaching, words);
  writeWhole(file, page);

  const bytes = Buffer.byteLength(page);
  const topics = [...new Set(summaries.map(({ topic }) => topic))];
  const [asks, lessons, cards] = [asksIn(summaries), teaching.lessons.length, teaching.cards.length];
  if (own.length > 0)
    tell(
      "The page holds the source of your questions, with their keys and comments. Keep exam questions out of it.",
    );
  if (flags.json)
    printJson({
      out: file,
      bytes,
      syllabi: courses,
      topics,
      generators: summaries.length,
      asks,
      lessons,
      cards,
    });
  else
    print(
      `A practice page with ${withUnit(asks, "ask")} and ${withUnit(lessons, "lesson")} in ${withUnit(topics.length, "topic")}. It is one file of ${(bytes / 1e6).toFixed(1)} MB, and needs no network.\n\nOpen ${file}`,
    );
}
