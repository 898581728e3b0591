// The lessons and cards in users' folders.
import { basename } from "node:path";
import { MEGABYTE } from "../../input/limits.js";
import { readText, type Warn } from "../../input/text.js";
import { quoted, UserError } from "../../input/user-error.js";
import type { Generator } from "../../item/generator.js";
import type { Lesson } from "../../item/lesson.js";
import { type OwnCard, readCards } from "../../questions/lessons/read-cards.js";
import { inOrder, LESSON_ENDING, readLesson } from "../../questions/lessons/read-lesson.js";
import { readInput } from "../files.js";
import { CARDS_FILE, imageReader } from "./bank-files.js";
import type { OwnQuestions } from "./load-banks.js";
import { timed } from "./time-limit.js";

export interface OwnTeaching {
  readonly lessons: readonly Lesson[];
  readonly cards: readonly OwnCard[];
  /** One for each file that cannot be used. */
  readonly errors: readonly UserError[];
}

const idOf = (file: string): string => basename(file).replace(LESSON_ENDING, "").normalize("NFC");

export function ownTeaching(
  { own, teaching }: OwnQuestions,
  all: readonly Generator[],
  warn: Warn,
): OwnTeaching {
  const [lessons, cards, errors]: [Lesson[], OwnCard[], UserError[]] = [[], [], []];
  const bank = [...own, ...all.filter(({ origin }) => !origin)];
  for (const { file, folder } of teaching)
    try {
      const text = readText(readInput(file, MEGABYTE), warn);
      const isCards = CARDS_FILE.test(basename(file));
      const around = { file, bank, isOwn: true, readImage: imageReader(file, folder) };
      const newCards = isCards ? timed(() => readCards(text, file, bank)) : [];
      const newLessons = isCards ? [] : [timed(() => readLesson(idOf(file), text, around))];
      const twin = [
        ...newCards.map(({ id }) => cards.find((card) => card.id === id)),
        ...newLessons.map(({ id }) => lessons.find((lesson) => lesson.id === id)),
      ].find(Boolean);
      if (twin)
        throw new UserError(`${twin.file} has the id ${quoted(twin.id)} too. Rename one of them.`, { file });
      cards.push(...newCards);
      lessons.push(...newLessons);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.push(error);
    }
  return { lessons: inOrder(lessons), cards, errors };
}
