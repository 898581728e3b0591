// Finds lessons by their words.
import { sum } from "../engine/numerics/arithmetic.js";
import type { Lesson } from "../item/lesson.js";
import type { Catalogue } from "./catalogue.js";

export interface Hit {
  readonly lesson: Lesson;
  /** Markdown: the sentence that fits best. */
  readonly excerpt?: string | undefined;
}

const [IN_TITLE, AS_PHRASE, MOST_COUNTED] = [20, 10, 8];

/** Without case, accents or punctuation, and with British spellings made American. */
function folded(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}|['’]s\b/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(/(?<=\w{3})(?:is(?=e|at|ing)|our|lling)|\bageing/g, (british) => AMERICAN[british] ?? british);
}

const AMERICAN: Readonly<Record<string, string>> = { is: "iz", our: "or", lling: "ling", ageing: "aging" };

/** A formula's own full stops end no sentence. */
const SENTENCE = /(?:\\\(.*?\\\)|[^.?:]|[.?:](?=\S))+[.?:]?/gs;

function sentencesIn(text: string): string[] {
  return text
    .replace(/\\\[.*?\\\]/gs, "\n\n")
    .split(/\n\n|\n(?=[-*] |\d\. )/)
    .filter((paragraph) => !/^\s*[#|]/.test(paragraph))
    .flatMap((paragraph) => paragraph.replace(/^\s*([-*]|\d\.) |\*\*/g, "").match(SENTENCE) ?? [])
    .map((sentence) => sentence.trim().replace(/:$/, " …"));
}

/** A lesson must have a word that starts with each word of the query. The best come first. */
export function lessonSearch(lessons: readonly Lesson[], { tasks }: Catalogue): (query: string) => Hit[] {
  const entries = lessons.map((lesson) => {
    const text = lesson.blocks
      .flatMap((block) => ("passage" in block ? block.passage : []))
      .filter((piece) => typeof piece === "string")
      .join("\n\n");
    const questions = new Set(
      [...tasks.values()].flatMap((task) => (task.lesson === lesson.id ? task.title : [])),
    );
    const sentences = sentencesIn(text).map((shown) => ({ shown, plain: folded(shown) }));
    return {
      lesson,
      sentences,
      title: folded([lesson.title, ...lesson.keywords].join(" ")),
      body: folded([text, ...questions].join(" ")),
    };
  });
  return (query) => {
    // A plural finds its singular, a letter only itself, and words with a hyphen only each other.
    const stemOf = (word: string): string =>
      word.length === 1 ? `${word}(?![a-z])` : word.replace(/(?<=\w\w[^su])s$|(?<=\w{4}e)d$/, "");
    const stems = query
      .split(/\s+/)
      .map((typed) => folded(typed).split(" ").filter(Boolean).map(stemOf).join("[a-z]* "))
      .filter(Boolean);
    const starting = (pattern: string): RegExp => new RegExp(`(?<![a-z\\d])${pattern}`, "g");
    const [words, phrase] = [stems.map(starting), starting(stems.join("[a-z]* "))];
    const fit = (text: string): number =>
      words.filter((word) => text.match(word)).length + (text.match(phrase) ? AS_PHRASE : 0);
    return entries
      .flatMap(({ lesson, sentences, title, body }) => {
        const scores = words.map(
          (word) =>
            (title.match(word) ? IN_TITLE : 0) + Math.min(MOST_COUNTED, body.match(word)?.length ?? 0),
        );
        if (scores.length === 0 || scores.includes(0)) return [];
        const [best] = sentences
          .map(({ shown, plain }) => ({ shown, fit: fit(plain) }))
          .sort((a, b) => b.fit - a.fit);
        return { lesson, excerpt: best?.fit ? best.shown : undefined, score: sum(scores) + fit(body) };
      })
      .sort((a, b) => b.score - a.score);
  };
}
