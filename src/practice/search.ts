// Finds lessons by their words.
import type { Lesson } from "../item/lesson.js";
import type { Catalogue } from "./catalogue.js";

export interface Hit {
  readonly lesson: Lesson;
  readonly excerpt?: readonly [before: string, found: string, after: string] | undefined;
}

const REACH = 70;
const [IN_TITLE, AS_PHRASE, MOST_COUNTED] = [20, 10, 8];

/** Letter for letter, so that a place in it is a place in the text. Accents and kinds of dash do not count. */
function folded(text: string): string {
  return text.replace(/[^a-z\d ]/gu, (sign) => {
    const [plain = " "] = sign.toLowerCase().normalize("NFD");
    return (/[\p{L}\d]/u.test(plain) ? plain : " ").padEnd(sign.length).slice(0, sign.length);
  });
}

/** Its words, with those inside formulas, such as AIC and lambda. */
function plainText({ blocks }: Lesson): string {
  return blocks
    .flatMap((block) => ("passage" in block ? block.passage : []))
    .map((piece) => (typeof piece === "string" ? piece : piece.description))
    .join(" ")
    .replace(
      /\\\[.*?\\\]/gs,
      (formula) => ` ${formula.match(/(?<=\{)\p{L}{3,}(?=\})/gu)?.join(" ") ?? ""} … `,
    )
    .replace(
      /\\(operatorname|text\w*|math\w+|[dt]?frac|left|right|big|hat|bar)\b|\\[()[\],;!]|[*#{}]|\|[-:| ]*/g,
      "",
    )
    .replace(/[\\\s]+/g, " ");
}

/** British and American spellings, and a plural, find each other. */
function patternOf(word: string): string {
  const stem = word.length > 3 ? word.replace(/(?<![su])s$/, "") : word;
  return stem
    .replace(/(?<=\w{3})i[sz](?=e|a|i)/, "i[sz]")
    .replace(/(?<=\w{3})ou?r/, "ou?r")
    .replace(/^age?ing/, "age?ing");
}

/** A lesson must have a word that starts with each word of the query. The best come first. */
export function lessonSearch(lessons: readonly Lesson[], { tasks }: Catalogue): (query: string) => Hit[] {
  const entries = lessons.map((lesson) => {
    const text = plainText(lesson);
    const questions = new Set(
      [...tasks.values()].flatMap((task) => (task.lesson === lesson.id ? task.title : [])),
    );
    return { lesson, text, title: folded(lesson.title), body: folded(`${text} ${[...questions].join(" ")}`) };
  });
  return (query) => {
    const patterns = folded(query).split(" ").filter(Boolean).map(patternOf);
    // Only in scripts with spaces between their words can a word's start be told.
    const starting = (pattern: string): RegExp => new RegExp(`(?<![a-z\\d])${pattern}[a-z]*`, "g");
    const [words, phrase] = [patterns.map(starting), starting(patterns.join("[a-z]* +"))];
    return entries
      .flatMap(({ lesson, text, title, body }) => {
        const scores = words.map(
          (word) =>
            (title.match(word) ? IN_TITLE : 0) + Math.min(MOST_COUNTED, body.match(word)?.length ?? 0),
        );
        if (scores.length === 0 || scores.includes(0)) return [];
        const [whole] = body.matchAll(phrase);
        const first = whole ?? words.flatMap((word) => [...body.matchAll(word)])[0];
        const [start, end] = first ? [first.index, first.index + first[0].length] : [Infinity, Infinity];
        const excerpt: Hit["excerpt"] =
          end > text.length
            ? undefined
            : [
                text
                  .slice(Math.max(0, start - REACH), start)
                  .replace(/^\S*/, (cut) => (start > REACH ? "…" : cut)),
                text.slice(start, end),
                text.slice(end, end + REACH).replace(/ \S*$/, " …"),
              ];
        return { lesson, excerpt, score: scores.reduce((a, b) => a + b, whole ? AS_PHRASE : 0) };
      })
      .sort((a, b) => b.score - a.score);
  };
}
