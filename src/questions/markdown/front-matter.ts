import { isRecord, requireKnownVersion } from "../../input/json.js";
import { type Locate, type Path, validate } from "../../input/schema.js";
import { withoutCodeFence } from "../../input/text.js";
import { quoted, UserError } from "../../input/user-error.js";
import { readYaml, type YamlDocument } from "../../input/yaml.js";
import { type FrontMatter, frontMatterSchema } from "./schema.js";

/** A stretch of a file, and the line on which it starts. */
export interface Excerpt {
  readonly text: string;
  readonly line: number;
}

export interface QuestionSource {
  readonly file: string;
  readonly fields: FrontMatter;
  readonly locate: Locate;
  readonly body: Excerpt;
}

// A word processor turns three hyphens into a dash.
export const isFence = (line: string): boolean => /^\s{0,3}(-{3,}|[—–]-?)\s*$/.test(line);

/** Whether a Markdown file was meant as a question, and not as somebody's notes. */
export function looksLikeQuestion(text: string): boolean {
  return isFence(text.trimStart().split("\n", 1)[0] ?? "") || /^(#+\s*question\b|answer:|draw:)/im.test(text);
}

/** Components 1.1 and 1.10 are two. */
const isName = (path: Path): boolean =>
  ["title", "topic", "system", "blocks"].includes(String(path[0])) && path.at(-1) !== "k";

export function yamlOf(
  lines: readonly string[],
  file: string,
  isText: (path: Path) => boolean,
): YamlDocument {
  try {
    return readYaml(lines.join("\n"), file, isText);
  } catch (error) {
    if (!(error instanceof UserError) || !/\{\{|\\|\?|: *[[!]/.test(lines[(error.place.line ?? 0) - 1] ?? ""))
      throw error;
    throw new UserError(
      "This line cannot be read. Put its text or formula in single quotes, as in why: 'Uses {{p}} twice.'",
      error.place,
    );
  }
}

export function refuseMangledText(
  value: unknown,
  path: Path,
  locate: Locate,
  lines: readonly string[],
): void {
  // In double quotes, YAML reads the start of \times as a tab, and of \frac as a form feed.
  if (
    typeof value === "string" &&
    /[^\P{Cc}\n]/u.test(value) &&
    /"[^"]*\\[a-z]/.test(lines[(locate(path).line ?? 0) - 1] ?? "")
  )
    throw new UserError("Between double quotes a backslash is lost. Use single quotes.", locate(path));
  if (path.length > 200)
    throw new UserError("This is nested too deeply. Flatten it.", locate(path.slice(0, 1)));
  if (Array.isArray(value))
    for (const [i, one] of value.entries()) refuseMangledText(one, [...path, i], locate, lines);
  if (!isRecord(value)) return;
  for (const [name, one] of Object.entries(value)) {
    if (one === null && /[ ().]/.test(name) && !name.startsWith("{"))
      throw new UserError(
        `${quoted(name)} stands alone. Between { }, a comma ends a value, so put text or a formula with a comma in single quotes. A name needs ": " after it.`,
        locate([...path, name]),
      );
    refuseMangledText(one, [...path, name], locate, lines);
  }
}

/** YAML reads [1,500, 2,500] as four numbers, and [0,5, 0,6] too. */
function refuseCommasInNumbers(lines: readonly string[], file: string): void {
  let isInDraw = false;
  for (const [i, typed] of lines.entries()) {
    if (/^\w/.test(typed)) isInDraw = typed.startsWith("draw");
    const line = typed.replace(/'[^']*'|"[^"]*"|\([^()]*\)|\s#.*/g, "");
    const isMixed = /\d,\d/.test(line) && /\d, +-?\d|\d,0\d|\b(from|to|step): *-?\d+,\d/.test(line);
    if (isInDraw && isMixed)
      throw new UserError(
        "A comma seems to stand inside a number. Write 1500 or 0.5, and a space after each comma between values.",
        { file, line: i + 1 },
      );
  }
}

/** The fields' lines, with blank ones in place of all before them, and what follows. */
export function partedAtFences(text: string): { head: string[]; body: Excerpt } | undefined {
  const lines = withoutCodeFence(text).split("\n");
  const first = lines.findIndex((line) => line.trim() !== "");
  const last = lines.findIndex((line, i) => i > first && isFence(line));
  if (!isFence(lines[first] ?? "") || last < 0) return undefined;
  return {
    head: lines.slice(0, last).map((line, i) => (i > first ? line : "")),
    body: { text: lines.slice(last + 1).join("\n"), line: last + 2 },
  };
}

export function splitQuestion(text: string, file: string): QuestionSource {
  const parted = partedAtFences(text);
  if (!parted) {
    const lines = withoutCodeFence(text).split("\n");
    const first = lines.findIndex((line) => line.trim() !== "");
    throw new UserError(
      `A question starts with its fields between two lines of "---", and the ${isFence(lines[first] ?? "") ? "second" : "first"} is missing. Add it. If this file is no question, start its name with "_".`,
      { file, line: first + 1 },
    );
  }
  const { head: own, body } = parted;
  refuseCommasInNumbers(own, file);
  const { value, locate } = yamlOf(own, file, isName);
  if (value !== null && !isRecord(value))
    throw new UserError('Between the lines of "---", write fields such as "answer: p * q".', locate([]));
  requireKnownVersion(value?.version, 1, locate(["version"]));
  refuseMangledText(value, [], locate, own);
  const stray = Object.entries(value ?? {}).find(
    ([name, field]) =>
      !(name in frontMatterSchema.shape) && isRecord(field) && ("from" in field || "value" in field),
  );
  if (stray)
    throw new UserError(
      `Unknown field ${quoted(stray[0])}. Indent it by two spaces, under "draw:" or "mistakes:".`,
      locate([stray[0]]),
    );
  // A heading whose entries are all commented out.
  const filled = Object.entries(value ?? {}).filter(
    ([name, field]) => field !== null || !["draw", "derive", "mistakes", "require"].includes(name),
  );
  return {
    file,
    fields: validate(frontMatterSchema, Object.fromEntries(filled), locate),
    locate,
    body,
  };
}
