// A user's flashcards, which are also the entries of the formula sheet.
import * as z from "zod/v4";
import { isRecord, requireKnownVersion } from "../../input/json.js";
import { validate } from "../../input/schema.js";
import { quoted, UserError } from "../../input/user-error.js";
import { readYaml } from "../../input/yaml.js";
import { findTopic, type Generator } from "../../item/generator.js";
import { inWords } from "../../item/text.js";
import { type Card, IMPORTANCES } from "../../item/topic.js";
import { refuseMangledText } from "../markdown/front-matter.js";
import { fixedText } from "./fixed-text.js";

const text = z
  .string({
    error: ({ input }) =>
      input === undefined ? "is missing. Add it." : "must be text. Put it in single quotes.",
  })
  .trim()
  .min(1);
const schema = z.strictObject({
  format: z.literal("examsmith-cards").optional(),
  version: z.unknown().optional(),
  topic: text.optional(),
  cards: z.array(
    z.strictObject({
      id: text,
      title: text.optional(),
      topic: text.optional(),
      importance: z.enum(IMPORTANCES).default("useful"),
      front: text,
      back: text,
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
  const { value, locate } = readYaml(source, file, ([field]) => field !== "version");
  if (!isRecord(value))
    throw new UserError('These are no cards. Start with "cards:", and list them below it.', { file });
  requireKnownVersion(value.version, 1, locate(["version"]));
  refuseMangledText(value, [], locate, source.split("\n"));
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
