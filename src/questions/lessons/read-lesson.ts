// A lesson's Markdown file to its blocks.
import * as z from "zod/v4";
import type { ReadImage } from "../../input/image.js";
import { isRecord, requireKnownVersion } from "../../input/json.js";
import { validate } from "../../input/schema.js";
import { suggest } from "../../input/suggest.js";
import { type Place, quoted, UserError } from "../../input/user-error.js";
import { readYaml } from "../../input/yaml.js";
import { findAsk, findGenerator, type Generator } from "../../item/generator.js";
import type { Lesson, LessonBlock } from "../../item/lesson.js";
import { type Excerpt, isFence, partedAtFences } from "../markdown/front-matter.js";
import { withoutComments } from "../markdown/sections.js";
import { type FigureKind, figureIn } from "./figures.js";
import { fixedText, inFile } from "./fixed-text.js";

const FORMAT = "examsmith-lesson";
export const LESSON_ENDING = /(\.lesson)?\.(md|markdown)$/i;

const name = z.string().trim().min(1);
const fieldsSchema = z.strictObject({
  format: z.literal(FORMAT).optional(),
  version: z.unknown().optional(),
  title: name.optional(),
  topic: name.optional(),
  position: z.number().default(Infinity),
  covers: z.union([name.transform((names) => names.split(/\s*,\s*/)), z.array(name)]).default([]),
});

/** A question whose name happens to end as a lesson's does stays a question. */
export function isLesson(fileName: string, text: string): boolean {
  if (/^(covers|format: *["']?examsmith-lesson)\b/m.test(text) && isFence(firstLine(text))) return true;
  return (
    /\.lesson\.[a-z]+$/i.test(fileName) &&
    !/^(answer|asks|steps):|^#+ *(choices|statements|matches)\s*$/im.test(text)
  );
}

function firstLine(text: string): string {
  return text.trimStart().split("\n", 1)[0] ?? "";
}

/** Without an ask, it names all of the generator's. */
function asksNamed(typed: string, bank: readonly Generator[], place: Place): [Generator, ...string[]] {
  const [id = "", ...rest] = typed.split("/").map((part) => part.trim());
  const generator = findGenerator(bank, id.replace(LESSON_ENDING, ""), place);
  if (rest.length === 0) return [generator, ...Object.keys(generator.asks)];
  findAsk(generator, rest.join("/"), place);
  return [generator, rest.join("/")];
}

type Stretch = Excerpt &
  ({ readonly kind: "text" | FigureKind } | { readonly kind: "example" | "trap"; readonly names: string });

const DIRECTIVE = /^\s*(?:[-*+]\s+)?\{\{\s*(example|trap)\b:?\s*([^}]*?)\s*\}\}\s*(.*)$/i;
const FIGURE_FENCE = /^\s*(?:```|~~~)+\s*(plot|system)\s*$/i;

function isInMathematics(text: string): boolean {
  return (text.match(/\$\$|(?<!\\)\\[[\]]|\\(begin|end)\b/g)?.length ?? 0) % 2 === 1;
}

/** A trap runs to a blank line, and a figure to its closing fence. */
function stretchesOf(body: Excerpt, file: string): Stretch[] {
  const lines = withoutComments(body.text).split("\n");
  const stretches: Stretch[] = [];
  const endFrom = (start: number, isEnd: (line: string, at: number) => boolean): number => {
    const end = lines.findIndex((line, i) => i > start && isEnd(line, i));
    return end < 0 ? lines.length : end;
  };
  const opensBlock = (line: string): boolean => DIRECTIVE.test(line) || FIGURE_FENCE.test(line);
  for (let i = 0; i < lines.length; ) {
    const [text = "", line] = [lines[i], body.line + i];
    const [, directive, names = "", rest = ""] = DIRECTIVE.exec(text) ?? [];
    const figure = FIGURE_FENCE.exec(text)?.[1]?.toLowerCase() as FigureKind | undefined;
    let end: number;
    if (figure) {
      end = endFrom(i, (next) => /^\s*(```|~~~)/.test(next)) + 1;
      if (end > lines.length)
        throw new UserError("This figure never ends. Close it with a line of ```.", { file, line });
      stretches.push({ kind: figure, text: lines.slice(i + 1, end - 1).join("\n"), line: line + 1 });
    } else if (directive?.toLowerCase() === "example") {
      end = i + 1;
      stretches.push({ kind: "example", names, text: "", line }, { kind: "text", text: rest, line });
    } else if (directive) {
      end = endFrom(i, (next) => /^(\s*$|#|[-*+] )/.test(next) || opensBlock(next));
      stretches.push({ kind: "trap", names, text: [rest, ...lines.slice(i + 1, end)].join("\n"), line });
    } else {
      // A paragraph at a time, so that a fault has its line. A list, or mathematics, may hold blank lines.
      const isNew = (next: string, at: number): boolean =>
        lines[at - 1]?.trim() === "" &&
        /^(#|\p{Lu})/u.test(next) &&
        !isInMathematics(lines.slice(i, at).join("\n"));
      end = endFrom(i, (next, at) => opensBlock(next) || isNew(next, at));
      stretches.push({ kind: "text", text: lines.slice(i, end).join("\n"), line });
    }
    i = end;
  }
  return stretches;
}

interface Surroundings {
  readonly isOwn: boolean;
  readonly file: string;
  readonly bank: readonly Generator[];
  readonly readImage: ReadImage;
}

function blocksOf(stretch: Stretch, { file, bank, readImage }: Surroundings): LessonBlock[] {
  const { line } = stretch;
  const place = { file, line };
  if (stretch.kind === "example") {
    const [generator, ask = ""] = asksNamed(stretch.names, bank, place);
    return [{ kind: "example", line, generator: generator.id, ask }];
  }
  if (stretch.kind === "trap") {
    const mistakes = stretch.names.split(/\s*,\s*/).map((typed) => {
      const [id = "", ...mistake] = typed.split("/");
      if (mistake.length === 0)
        throw new UserError(`Name a question and its mistake, as in {{trap two-pumps/added}}.`, place);
      return `${findGenerator(bank, id, place).id}/${mistake.join("/")}`;
    });
    const passage = fixedText(stretch, file, readImage);
    if (passage.length === 0) throw new UserError("This trap has no text. Write it on the same line.", place);
    return [{ kind: "trap", line, mistakes, passage }];
  }
  const { kind } = stretch;
  if (kind !== "text")
    return [{ kind: "text", line, passage: inFile(file, () => figureIn(kind, stretch, file)) }];
  const stray = /\{\{\s*(\p{L}+):?\s+[\p{L}\d_-]+(\/|\s*\}\})/u.exec(stretch.text);
  if (stray) {
    const word = (stray[1] ?? "").toLowerCase();
    const remedy = /^(example|trap)$/.test(word)
      ? "Start a line with it."
      : suggest(word, ["example", "trap"]);
    throw new UserError(`${quoted(`{{${stray[1]} …}}`)} cannot stand here. ${remedy}`, {
      file,
      line: line + stretch.text.slice(0, stray.index).split("\n").length - 1,
    });
  }
  const passage = fixedText(stretch, file, readImage);
  return passage.length > 0 ? [{ kind: "text", line, passage }] : [];
}

export function readLesson(id: string, text: string, around: Surroundings): Lesson {
  const { file, bank, isOwn } = around;
  const { head, body } = partedAtFences(text) ?? { head: [], body: { text, line: 1 } };
  if (head.length === 0 && isFence(firstLine(text)))
    throw new UserError('The fields of this lesson never end. Add a second line of "---".', {
      file,
      line: 1,
    });
  const { value, locate } = readYaml(
    head.join("\n"),
    file,
    ([field]) => !/^(position|version)$/.test(String(field)),
  );
  if (isRecord(value)) requireKnownVersion(value.version, 1, locate(["version"]));
  const fields = validate(fieldsSchema, value ?? {}, locate);
  const covered = fields.covers.map((typed, i) => {
    const [generator, ask] = asksNamed(typed, bank, locate(["covers", i]));
    return { generator, name: typed.includes("/") ? `${generator.id}/${ask}` : generator.id };
  });
  // A first-level heading is the title, and is not shown twice.
  const [heading = "", title] = /^\s*# +(.*)/.exec(body.text) ?? [];
  const rest = { ...body, text: body.text.replace(heading, heading.replace(/[^\n]/g, "")) };
  const blocks = stretchesOf(rest, file).flatMap((stretch) => blocksOf(stretch, around));
  if (blocks.length === 0)
    throw new UserError("This lesson has no text. Write it below the fields.", { file });
  return {
    ...{ id, file, isOwn, blocks, position: fields.position },
    title: fields.title ?? title?.trim() ?? id,
    topic: fields.topic ?? covered[0]?.generator.topic ?? "general",
    covers: covered.map(({ name }) => name),
  };
}

/** By `position`, and otherwise as they came. */
export function inOrder(lessons: readonly Lesson[]): Lesson[] {
  return lessons.toSorted((a, b) => a.position - b.position || 0);
}
