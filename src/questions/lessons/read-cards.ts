// A user's flashcards, which are also the entries of the formula sheet.
import * as z from "zod/v4";
import { isRecord } from "../../input/json.js";
import { validate } from "../../input/schema.js";
import { quoted, UserError } from "../../input/user-error.js";
import { findTopic, type Generator } from "../../item/generator.js";
import { inWords } from "../../item/text.js";
import { type Card, IMPORTANCES } from "../../item/topic.js";
import { fieldsIn, prose, titleField } from "./fields.js";
import { fixedText } from "./fixed-text.js";

const schema = z.strictObject({
  format: z.literal("examsmith-cards").optional(),
  version: z.unknown().optional(),
  topic: prose.optional(),
  cards: z.array(
    z.strictObject({
      id: prose,
      title: titleField.optional(),
      topic: prose.optional(),
      importance: z.enum(IMPORTANCES).default("useful"),
      front: prose,
      back: prose,
    }),
  ),
});

export interface OwnCard extends Card {
  readonly file: string;
  readonly line: number | undefined;
}

function noImage(): never {
  throw new UserError("A card cannot hold one. Put it in a lesson.");
}

/** Without a topic, cards take that of the first of `bank`. */
export function readCards(source: string, file: string, bank: readonly Generator[]): OwnCard[] {
  const { value, locate } = fieldsIn(source.split("\n"), file);
  if (!isRecord(value))
    throw new UserError('These are no cards. Start with "cards:", and list them below it.', { file });
  const { topic: usual = bank[0]?.topic ?? "", cards } = validate(schema, value, locate);
  return cards.map(({ id, title = id, topic = usual, importance, front, back }, i) => {
    const placeOf = (field: string): { line?: number | undefined } => locate(["cards", i, field]);
    findTopic(bank, topic, topic === usual ? locate(["topic"]) : placeOf("topic"));
    if (cards.findIndex((card) => card.id === id) < i)
      throw new UserError(`Two cards have the id ${quoted(id)}. Give this one another.`, placeOf("id"));
    const side = (field: string, text: string): string =>
      inWords(fixedText({ text, line: placeOf(field).line ?? 1 }, file, noImage));
    return {
      ...{ id: `${topic}/${id}`, topic, title, importance, syllabi: [], file, line: placeOf("id").line },
      front: side("front", front),
      back: side("back", back),
    };
  });
}
