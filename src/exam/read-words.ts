import * as z from "zod/v4";
import { isRecord, requireKnownVersion } from "../input/json.js";
import { type Locate, validate } from "../input/schema.js";
import { type InputFile, readText, type Warn } from "../input/text.js";
import { UserError } from "../input/user-error.js";
import { readYaml } from "../input/yaml.js";
import { PRACTICE_ENGLISH } from "../item/practice-words.generated.js";
import { ENGLISH, type OwnWords, PLACEHOLDER } from "../item/words.js";

const OPTIONAL = "{fault}";
const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i;

const placeholdersIn = (phrase: string): string[] => phrase.match(PLACEHOLDER) ?? [];

function requirePlaceholders(id: string, phrase: string, english: string, locate: Locate): void {
  const [given, known] = [placeholdersIn(phrase), placeholdersIn(english)];
  const stray = given.find((name) => !known.includes(name));
  const missing = known.find((name) => name !== OPTIONAL && !given.includes(name));
  if (!stray && !missing) return;
  throw new UserError(
    `"${id}" ${stray ? `cannot hold ${stray}` : `needs ${missing}`}. Keep what stands between braces as in the English: ${english}`,
    locate([id]),
  );
}

/** Those of a course's words that differ from the English. */
export function checkWords(value: unknown, locate: Locate): OwnWords {
  if (!isRecord(value))
    throw new UserError('These are no words. Write lines such as "start: Commencer".', locate([]));
  const { format: _, version, ...phrases } = value;
  requireKnownVersion(version, 1, locate(["version"]));
  const braced = Object.keys(phrases).find((id) => isRecord(phrases[id]));
  if (braced) throw new UserError(`"${braced}" must be text. Put it in quotes.`, locate([braced]));
  const english: Readonly<Record<string, string>> = { ...ENGLISH, ...PRACTICE_ENGLISH };
  const shape = Object.fromEntries(Object.keys(english).map((id) => [id, z.string().trim().min(1)]));
  const direction = z
    .string()
    .toLowerCase()
    .pipe(z.enum(["ltr", "rtl"]));
  const language = z
    .string()
    .refine((tag) => LANGUAGE_TAG.test(tag), '"language" must be a tag such as fr, ar or pt-BR.');
  const schema = z.strictObject({ ...shape, direction, language }).partial();
  const entries = Object.entries(validate(schema, phrases, locate));
  for (const [id, phrase] of entries) requirePlaceholders(id, phrase, english[id] ?? "", locate);
  return Object.fromEntries(entries.filter(([id, phrase]) => phrase !== english[id]));
}

export function readWords(file: InputFile, warn: Warn): OwnWords {
  const { value, locate } = readYaml(readText(file, warn), file.name, ([id]) => id !== "version");
  return checkWords(value, locate);
}
