import * as z from "zod/v4";
import { isRecord, readJson } from "../input/json.js";
import { validate } from "../input/schema.js";
import { type InputFile, readText, type Warn } from "../input/text.js";
import { UserError } from "../input/user-error.js";
import { type Entry, entriesOf, entrySchema, type History } from "./entries.js";

export const HISTORY_FORMAT = "examsmith-history";
const HISTORY_VERSION = 2;
/** What version 2 adds. A history without these is written as version 1, which every page opens. */
const LATER_KINDS = ["diagnosis", "time", "read", "goal"] as const;

const EXPORT_AGAIN = "Export it again from the browser that has it.";

/** One entry a line. */
export function writeHistory(history: History): string {
  const entries = entriesOf(history).map((entry) => `\n${JSON.stringify(entry)}`);
  const version = LATER_KINDS.some((kind) => history[kind].size > 0) ? HISTORY_VERSION : 1;
  return `{"format":"${HISTORY_FORMAT}","version":${version},"entries":[${entries.join(",")}\n]}\n`;
}

/** All the entries, or a `UserError`. Nothing is taken from a file that is damaged anywhere. */
export function readHistory(file: InputFile, warn: Warn): Entry[] {
  const place = { file: file.name };
  const text = readText(file, warn);
  const value = text.trimStart().startsWith("{") ? readJson(text, place, EXPORT_AGAIN) : undefined;
  if (!isRecord(value) || value.format !== HISTORY_FORMAT)
    throw new UserError('This is not a practice history. Choose a file that "Export history" saved.', place);
  if (typeof value.version === "number" && value.version > HISTORY_VERSION)
    throw new UserError("A newer practice page wrote this history. Import it into that page.", place);
  const schema = z.object({ version: z.literal([1, HISTORY_VERSION]), entries: z.array(entrySchema) });
  try {
    return validate(schema, value, ([, index]) => ({
      file: typeof index === "number" ? `${file.name}, entry ${index + 1}` : file.name,
    })).entries;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const [cause] = error.reason.split(/(?<=\.) /);
    throw new UserError(`The history is damaged: ${cause} ${EXPORT_AGAIN}`, error.place);
  }
}
