// The YAML of a lesson or of cards, in which most values are prose.
import * as z from "zod/v4";
import { isRecord, requireKnownVersion } from "../../input/json.js";
import { UserError } from "../../input/user-error.js";
import type { YamlDocument } from "../../input/yaml.js";
import { refuseMangledText, yamlOf } from "../markdown/front-matter.js";

export const prose = z
  .string({
    error: ({ input }) =>
      input === undefined ? "is missing. Add it." : "must be text. Put it in single quotes.",
  })
  .trim()
  .min(1);

export const titleField = prose
  .refine(
    (title) => !/\$\S.*\$|\\[([a-z]/.test(title),
    "A title is plain text. Write its mathematics in words.",
  )
  .transform((title) => title.replaceAll("**", ""));

export function fieldsIn(lines: readonly string[], file: string): YamlDocument {
  const cut = lines.findIndex((line) => /^[\s-]*(title|front|back): +[^'"|>\s].* #/.test(line));
  if (cut >= 0)
    throw new UserError('All after this "#" would be lost, as a comment. Put the text in single quotes.', {
      file,
      line: cut + 1,
    });
  const read = yamlOf(lines, file, ([field]) => field !== "position" && field !== "version");
  if (isRecord(read.value)) requireKnownVersion(read.value.version, 1, read.locate(["version"]));
  refuseMangledText(read.value, [], read.locate, lines);
  return read;
}
