// Scanners write 1 to 5 for the bubbles A to E, and some programs 0 to 4.

import type { MarkingQuestion } from "../marking-key.js";
import type { ProblemLog } from "../problem.js";
import type { Sitting } from "./match-student.js";
import type { Source } from "./source.js";
import { STRING_LINES } from "./text/string-lines.js";
import { asLetters, verdictOn } from "./verdict.js";

const SAMPLED = 200;

interface Numbering {
  readonly said: string;
  /** Nothing, where the cell is no such digit. */
  read(item: MarkingQuestion, raw: unknown): string | undefined;
}

/** In a file of bubbles' numbers, a digit is one even where a choice has it as its text. */
function asBubbles(item: MarkingQuestion, raw: unknown): string | undefined {
  if (!("choices" in item)) return undefined;
  return asLetters({ ...item, choices: item.choices.map(({ label }) => ({ label, text: "" })) }, raw);
}

const FROM_ONE: Numbering = { said: "1 is read as A, 2 as B, and so on", read: asBubbles };
const WITH_ZERO: readonly Numbering[] = [
  {
    said: "0 is read as a blank, 1 as A, 2 as B, and so on",
    read: (item, raw) => (raw === "0" && "choices" in item ? "" : asBubbles(item, raw)),
  },
  {
    said: "0 is read as A, 1 as B, and so on",
    read: (item, raw) => (/^\d$/.test(String(raw)) ? asBubbles(item, String(Number(raw) + 1)) : undefined),
  },
];

/** Only where no answer is a letter, and the digits are too varied to be points for right and wrong. */
function numberingOf(sittings: readonly Sitting[], isChosen: boolean): Numbering | undefined {
  const cells = sittings.slice(0, SAMPLED).flatMap(({ paper, answers }) =>
    paper.questions.flatMap((item) => {
      const raw = answers.get(item.question);
      if (!("choices" in item) || raw === "*" || verdictOn(item, raw) === "blank") return [];
      // Among the counts 2 to 6, a 3 may be that count or the third bubble. The other questions decide.
      const isEither = /^\d$/.test(String(raw)) && item.choices.some(({ text }) => text === String(raw));
      return isEither ? [] : [{ item, raw }];
    }),
  );
  if (cells.some(({ item, raw }) => verdictOn(item, raw) !== "unreadable")) return undefined;
  const fits = ({ read }: Numbering): boolean => {
    const letters = cells.flatMap(({ item, raw }) => read(item, raw) ?? []);
    return new Set(letters).size >= (isChosen ? 1 : 3) && letters.length > 0.9 * cells.length;
  };
  if (!cells.some(({ raw }) => raw === "0")) return fits(FROM_ONE) ? FROM_ONE : undefined;
  // What 0 means shows only in the scores.
  const right = ({ read }: Numbering): number =>
    cells.filter(({ item, raw }) => verdictOn(item, read(item, raw)) === "right").length;
  return WITH_ZERO.find(
    (one) =>
      fits(one) &&
      right(one) >= Math.max(6, 0.4 * cells.length) &&
      WITH_ZERO.every((other) => other === one || right(one) > 2 * right(other)),
  );
}

export function withDigitsAsLetters(
  sittings: readonly Sitting[],
  { place, table, account }: Source,
  log: ProblemLog,
): readonly Sitting[] {
  const isScannerLike = table ? table.isPlain || table.isChosen : account.layout === STRING_LINES;
  const numbering = isScannerLike ? numberingOf(sittings, table?.isChosen ?? false) : undefined;
  if (!numbering) return sittings;
  log.add(
    "warning",
    { file: place.file },
    `The answers are digits and the key has letters, so ${numbering.said}.`,
  );
  return sittings.map((sitting) => {
    const answers = new Map(
      [...sitting.answers.keys()].map((question) => [question, sitting.answers.get(question)]),
    );
    for (const item of sitting.paper.questions) {
      const letters = numbering.read(item, answers.get(item.question));
      if (letters !== undefined) answers.set(item.question, letters);
    }
    return { ...sitting, answers };
  });
}
