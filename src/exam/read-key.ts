import * as z from "zod/v4";
import { isRecord, readJson, requireKnownVersion } from "../input/json.js";
import { type Path, validate } from "../input/schema.js";
import { type InputFile, readText, type Warn } from "../input/text.js";
import { type Place, UserError } from "../input/user-error.js";
import { DIFFICULTIES, ITEM_TYPES } from "../item/item.js";
import { figure, STORED_FORMS } from "./answer-types.js";
import { KEY_FORMAT, KEY_VERSION, type Key, type Question } from "./key.js";
import { rulesSchema } from "./rules.js";

const RESTORE = "Restore it from a copy, or run generate again with the same blueprint and seed.";

const passage = z.array(z.union([z.string(), figure]));
const common = {
  question: z.string(),
  slot: z.string(),
  generator: z.string(),
  ask: z.string(),
  topic: z.string(),
  difficulty: z.enum(DIFFICULTIES),
  points: z.number().min(0),
  value: z.number().nullable(),
  params: z.unknown(),
  context: passage,
  prompt: passage,
  mistakes: z.array(
    z.object({ id: z.string(), value: z.number().nullable(), choice: z.string().nullable(), why: passage }),
  ),
  hint: passage,
  solution: passage,
};

// Each form with the common fields is a question, which `map` cannot tell the compiler.
const forms = Object.values(STORED_FORMS).map((form) =>
  z.object({ ...common, ...form.shape }),
) as unknown as [z.ZodType<Question> & z.core.$ZodTypeDiscriminable];

const question = z
  .discriminatedUnion("type", forms, {
    error: `must be ${ITEM_TYPES.slice(0, -1).join(", ")} or ${ITEM_TYPES.at(-1)}.`,
  })
  .refine(
    (item) =>
      !("choices" in item) ||
      [item.key].flat().every((key) => item.choices.some(({ label }) => label === key)),
    { error: "The key is not the letter of one of the choices." },
  )
  .refine((item) => !("prompts" in item) || item.key.length === item.prompts.length, {
    error: "The key needs one letter for each prompt.",
  });

const variant = z.object({
  id: z.string(),
  fingerprint: z.string(),
  student: z.object({ id: z.string(), name: z.string(), aliases: z.array(z.string()).optional() }).nullable(),
  minutes: z.number().nullable(),
  questions: z.array(question).min(1),
});

const keySchema: z.ZodType<Key> = z.object({
  format: z.literal(KEY_FORMAT),
  version: z.literal(KEY_VERSION),
  exam: z.string(),
  seed: z.string(),
  title: z.string(),
  instructions: z.string(),
  institution: z.string().optional(),
  course: z.string().optional(),
  date: z.string().optional(),
  logo: z.string().startsWith("data:image/").optional(),
  words: z.record(z.string(), z.string()).optional(),
  breakMinutes: z.number().optional(),
  tables: z.boolean().optional(),
  spreadsheet: z.boolean().optional(),
  rules: rulesSchema.optional(),
  variants: z.array(variant).min(1),
});

export function readKey(file: InputFile, warn: Warn = () => {}): Key {
  const place = { file: file.name };
  const text = readText(file, warn);
  const value = text.trimStart().startsWith("{") ? readJson(text, place, RESTORE) : undefined;
  if (!isRecord(value) || value.format !== KEY_FORMAT) {
    throw new UserError(
      "This is not an exam's key. Give the exam's folder, or its instructor/key.json.",
      place,
    );
  }
  requireKnownVersion(value.version, KEY_VERSION, place);
  const locate = (path: Path): Place => ({
    file: path.length > 1 ? `${file.name}, at ${z.core.toDotPath([...path])}` : file.name,
  });
  try {
    return validate(keySchema, value, locate);
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(`The key is damaged: ${error.reason} ${RESTORE}`, error.place)
      : error;
  }
}
