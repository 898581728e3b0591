// A lesson's Markdown file to its blocks.
import * as z from "zod/v4";
import type { ReadImage } from "../../input/image.js";
import { validate } from "../../input/schema.js";
import { suggest } from "../../input/suggest.js";
import { type Place, quoted, UserError } from "../../input/user-error.js";
import { findAsk, findGenerator, type Generator } from "../../item/generator.js";
import { CODE_FENCE, type Lesson, type LessonBlock } from "../../item/lesson.js";
import { isFence, partedAtFences } from "../markdown/front-matter.js";
import { fieldsIn, prose, titleField } from "./fields.js";
import { figureIn } from "./figures.js";
import { fixedText, inFile } from "./fixed-text.js";
import { type Stretch, stretchesOf } from "./stretches.js";

const FORMAT = "examsmith-lesson";
export const LESSON_ENDING = /(\.lesson)?\.(md|markdown)$/i;

const list = z.union([prose.transform((names) => names.split(/\s*,\s*/)), z.array(prose)]).default([]);
const fieldsSchema = z.strictObject({
  format: z.literal(FORMAT).optional(),
  version: z.unknown().optional(),
  title: titleField.optional(),
  topic: prose.optional(),
  position: z.number().default(Infinity),
  covers: list,
  keywords: list,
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
  if (kind === "code")
    return [{ kind: "text", line, passage: [`${CODE_FENCE}\n${stretch.text}\n${CODE_FENCE}`] }];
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
  const { value, locate } = fieldsIn(head, file);
  const fields = validate(fieldsSchema, value ?? {}, locate);
  const covered = fields.covers.map((typed, i) => {
    const [generator, ask] = asksNamed(typed, bank, locate(["covers", i]));
    return { generator, name: typed.includes("/") ? `${generator.id}/${ask}` : generator.id };
  });
  // An opening heading is the title, and is not shown twice, unless the fields give another.
  const [heading = "", typed = id] = /^\s*# +(.*)/.exec(body.text) ?? [];
  const headed = typed.replaceAll("**", "").trim();
  const { title = validate(titleField, headed, () => ({ file, line: body.line })) } = fields;
  const rest = {
    ...body,
    text: body.text.replace(title === headed ? heading : "", (all) => all.replace(/[^\n]/g, "")),
  };
  const blocks = stretchesOf(rest, file).flatMap((stretch) => blocksOf(stretch, around));
  if (blocks.length === 0)
    throw new UserError("This lesson has no text. Write it below the fields.", { file });
  return {
    ...{ id, file, isOwn, blocks, position: fields.position, keywords: fields.keywords },
    title,
    topic: fields.topic ?? covered[0]?.generator.topic ?? "general",
    covers: covered.map(({ name }) => name),
  };
}

/** By `position`, and otherwise as they came. */
export function inOrder(lessons: readonly Lesson[]): Lesson[] {
  return lessons.toSorted((a, b) => a.position - b.position || 0);
}
