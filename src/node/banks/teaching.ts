// The lessons and cards in users' folders.
import { basename } from "node:path";
import { MEGABYTE } from "../../input/limits.js";
import { readText, type Warn } from "../../input/text.js";
import { type Place, quoted, UserError } from "../../input/user-error.js";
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

type Named = Place & { readonly id: string };

function refuseTwin({ id, file, line }: Named, earlier: readonly Named[]): void {
  const twin = earlier.find((one) => one.id === id);
  if (twin)
    throw new UserError(`${twin.file} has the id ${quoted(id)} too. Rename one of them.`, { file, line });
}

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
      if (CARDS_FILE.test(basename(file))) {
        const read = timed(() => readCards(text, file, bank));
        for (const card of read) refuseTwin(card, cards);
        cards.push(...read);
        continue;
      }
      const around = { file, bank, isOwn: true, readImage: imageReader(file, folder) };
      const lesson = timed(() => readLesson(idOf(file), text, around));
      refuseTwin(lesson, lessons);
      for (const name of lesson.covers) {
        const rival = lessons.find(({ covers }) => covers.includes(name));
        if (rival)
          warn(
            new UserError(
              `${rival.file} covers ${quoted(name)} too, and a question has one lesson. Remove it from one of them.`,
              { file },
            ),
          );
      }
      lessons.push(lesson);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.push(error);
    }
  return { lessons: inOrder(lessons), cards, errors };
}
