// The lessons and cards that go into a practice page.
import { CARDS } from "../../generators/cards.generated.js";
import { LESSONS } from "../../generators/lessons.generated.js";
import { UserError } from "../input/user-error.js";
import type { LessonHead } from "../item/lesson.js";
import type { GeneratorSummary } from "../item/sample.js";
import type { Card } from "../item/topic.js";
import { type Bank, readTeaching } from "../node/banks/bank.js";
import type { Teaching } from "../render/practice.js";
import { stopAt } from "./flags/bank.js";
import { warn } from "./terminal/terminal.js";

/** A user's lesson or card takes the place of ours with its id. */
function notAmong<Ours extends { readonly id: string }>(
  own: readonly { readonly id: string }[],
  ours: readonly Ours[],
): Ours[] {
  return ours.filter((one) => !own.some(({ id }) => id === one.id));
}

/** What belongs to the page's questions. With `keepsOwn`, all of a user's belongs. */
export async function teachingFor(
  bank: Bank,
  summaries: readonly GeneratorSummary[],
  keepsOwn: boolean,
): Promise<Teaching> {
  const own = await readTeaching(bank, warn);
  stopAt(own.errors);
  const names = new Set(summaries.flatMap(({ id, asks }) => [id, ...asks.map((ask) => `${id}/${ask.id}`)]));
  const isTaught = ({ covers }: LessonHead): boolean => covers.some((name) => names.has(name));
  const isInTopic = (card: Card): boolean => summaries.some(({ topic }) => topic === card.topic);
  const ownLessons = own.lessons.filter(
    (lesson) => keepsOwn || lesson.covers.length === 0 || isTaught(lesson),
  );
  const ownCards = own.cards.filter((card) => keepsOwn || isInTopic(card));
  for (const file of new Set(
    [...notAmong(ownLessons, own.lessons), ...notAmong(ownCards, own.cards)].map((one) => one.file),
  ))
    warn(
      new UserError(
        "What is about questions outside this page was left out. Widen --topic or --syllabus to have it.",
        { file },
      ),
    );

  // Ours do not teach a user's question that has taken a built-in id.
  const isOurs = (name: string): boolean => !bank.own.some(({ id }) => id === name.split("/")[0]);
  const ourLessons = notAmong(own.lessons, LESSONS).map((lesson) => ({
    ...lesson,
    covers: lesson.covers.filter(isOurs),
  }));
  // The page is published, so it holds no paths.
  return {
    lessons: [...ownLessons, ...ourLessons.filter(isTaught)].map((lesson) => ({
      ...lesson,
      file: "",
      position: 0,
    })),
    cards: [
      ...ownCards.map(({ file: _file, line: _line, ...card }) => card),
      ...notAmong(own.cards, CARDS).filter(isInTopic),
    ],
  };
}
