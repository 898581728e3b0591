import * as z from "zod/v4";
import { isRecord, requireKnownVersion } from "../input/json.js";
import { type Locate, type Path, validate } from "../input/schema.js";
import { suggest } from "../input/suggest.js";
import { type InputFile, readText, type Warn } from "../input/text.js";
import { UserError } from "../input/user-error.js";
import { readYaml } from "../input/yaml.js";
import { DIFFICULTIES, ITEM_TYPES, SKILLS } from "../item/item.js";
import { SYLLABI } from "../item/topic.js";
import { MOST_QUESTIONS, MOST_VARIANTS, PAPER_SIZES } from "./limits.js";
import { rulesSchema } from "./rules.js";

const id = z.string().min(1);
const itemType = z.enum(ITEM_TYPES);
const points = z.number().positive().max(1000);
const skill = z.enum(SKILLS);
const syllabus = z.enum(SYLLABI).optional();

const entrySchema = z.strictObject({
  generator: id.optional().describe("A generator's id, as `examsmith list` shows it."),
  topic: z
    .union([id, z.array(id).min(1)], { error: "must be a topic's id, or a list of them." })
    .optional()
    .describe(
      "Picks from this topic, or from a list of them. With neither topic nor generator, from the whole bank.",
    ),
  from: z
    .enum(["banks", "built-in"])
    .optional()
    .describe("Picks only from your own banks, or only from examsmith's. Default: both."),
  ask: z
    .union([id, z.array(id).min(1).max(26)], { error: "must be an ask's id, or a list of up to 26 of them." })
    .optional()
    .describe("One of the generator's asks, or a list of them for a question in parts."),
  difficulty: z.enum(DIFFICULTIES).optional().describe("Picks only asks of this difficulty."),
  skill: z
    .union([skill, z.array(skill).min(1)], {
      error: `must be one of ${SKILLS.join(", ")}, or a list of them.`,
    })
    .optional()
    .describe("Picks only asks that mainly test this, or one of these."),
  syllabus: syllabus.describe("For this question, in place of the exam's."),
  count: z.int().min(1).max(MOST_QUESTIONS).optional().describe("How many such questions. Default: 1."),
  type: z
    .union([itemType, z.array(itemType).min(1)], {
      error: ({ input }) => {
        const unknown = [input].flat().find((type) => !itemType.safeParse(type).success);
        return `cannot be ${JSON.stringify(unknown ?? input)}. ${suggest(String(unknown), ITEM_TYPES)}`;
      },
    })
    .optional()
    .describe("How it is answered, or a list with one type per part. Default: each ask's usual type."),
  points: z
    .union([points, z.array(points).min(1)], {
      error: "must be a number above 0, or a list with one for each part.",
    })
    .optional()
    .describe("Points for each question or part, or a list with one number per part. Default: 1."),
});

export const blueprintSchema = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal("examsmith-blueprint").optional(),
    version: z.literal(1).optional(),
    title: z
      .union([z.string().min(1), z.number()], { error: "must be text. Fill it in, or remove it." })
      .optional()
      .describe("Printed on every paper."),
    instructions: z.string().optional().describe("Plain text for the cover."),
    institution: z.string().optional().describe("For the cover."),
    course: z.string().optional().describe("For the cover, and the head of each printed page."),
    date: z.string().optional().describe("For the cover, as it is typed here."),
    logo: id
      .optional()
      .describe("For the cover: a PNG, JPEG, GIF, WebP or SVG file, by its path from this file."),
    words: z
      .union([id, z.record(z.string(), z.string())], {
        error: "must be a file's path, or a set of fields (name: text).",
      })
      .optional()
      .describe("Replaces the paper's fixed words: a file like templates/words.yaml, or its fields."),
    paper: z.enum(PAPER_SIZES).optional().describe("The size of a PDF's pages. Default: a4."),
    minutes: z
      .number()
      .positive()
      .max(10_080)
      .optional()
      .describe("Time allowed. Without it there is no clock."),
    breakMinutes: z
      .number()
      .positive()
      .max(1440)
      .optional()
      .describe("One break, which the student may take at any time. The clock stops for it."),
    syllabus: syllabus.describe("Picks only asks that are on it."),
    variants: z
      .int()
      .min(1)
      .max(MOST_VARIANTS)
      .optional()
      .describe("How many papers, unless a roster is given. Default: 1."),
    tables: z
      .boolean()
      .optional()
      .describe(
        "Whether papers come with the statistical tables. Default: where a question's topic uses them.",
      ),
    spreadsheet: z
      .boolean()
      .optional()
      .describe("Whether papers have a scratch spreadsheet. Default: false."),
    shuffle: z.boolean().optional().describe("Orders the questions differently in each variant."),
    banks: z
      .union([id, z.array(id)], { error: "must be a folder, or a list of folders." })
      .optional()
      .describe("Folders of your own questions, by their paths from this file."),
    rules: rulesSchema
      .omit({ $schema: true, format: true, version: true, title: true })
      .optional()
      .describe("How the exam is marked."),
    questions: z.array(entrySchema).min(1).max(MOST_QUESTIONS),
  })
  .meta({ title: "examsmith blueprint" });

/** What an exam is to hold. */
export type Blueprint = z.infer<typeof blueprintSchema>;
export type Entry = Blueprint["questions"][number];

/** A blueprint that has passed its schema, and knows where each of its values came from. */
export interface CheckedBlueprint {
  readonly blueprint: Blueprint;
  readonly locate: Locate;
}

export function checkBlueprint(value: unknown, locate: Locate): CheckedBlueprint {
  if (!isRecord(value)) {
    throw new UserError(
      'This is not a blueprint. It needs a field "questions" with a list under it.',
      locate([]),
    );
  }
  requireKnownVersion(value.version, 1, locate(["version"]));
  const word = ["language", "direction"].find((name) => name in value);
  if (word)
    throw new UserError(`"${word}" is one of a paper's words. Put it under "words:".`, locate([word]));
  // People write "A4" and "Letter".
  const paper = typeof value.paper === "string" && { paper: value.paper.toLowerCase() };
  const blueprint = validate(blueprintSchema, { ...value, ...paper }, locate);
  if (blueprint.breakMinutes && !blueprint.minutes)
    throw new UserError(
      'A break needs a clock. Add "minutes", or remove "breakMinutes".',
      locate(["breakMinutes"]),
    );
  return { blueprint, locate };
}

/** A course may be 4.10, and a date 3.10. */
const TEXT_FIELDS = ["institution", "course", "date", "words"];

export function readBlueprint(file: InputFile, warn: Warn): CheckedBlueprint {
  const isText = ([field]: Path): boolean => TEXT_FIELDS.includes(String(field));
  const { value, locate } = readYaml(readText(file, warn), file.name, isText);
  return checkBlueprint(value, locate);
}
