// The body of a question file, cut at its headings.

import { suggest } from "../../input/suggest.js";
import { quoted, UserError } from "../../input/user-error.js";
import { capitalised } from "../../item/phrases.js";
import type { Excerpt, QuestionSource } from "./front-matter.js";

const KINDS = ["question", "choices", "statements", "matches", "hint", "solution"] as const;
export type SectionKind = (typeof KINDS)[number];

export interface Sections {
  /** What stands above the first heading. */
  readonly opening: Excerpt;
  /** The section headed with this ask's name, or without `ask`, the one that has no name. */
  find(kind: SectionKind, ask?: string): Excerpt | undefined;
}

/** Lines that were not meant for students, the sections in which students would see them, and the remedy. */
const LEAKS: readonly (readonly [RegExp, readonly SectionKind[], string])[] = [
  [
    /^\s*(#+\s*|[*_]+|\\textbf\{|\\begin\{)(worked |model |correct )?(solution|answer|explanation|key)s?[.:]?\s*([*_}]|$)|^(solution|(correct )?answer|explanation)(:|\.?\s*$)/i,
    ["question"],
    'Put it under the heading "## Solution", or reword it.',
  ],
  [/^\s*[-*+]\s*\[[xX]\]/, ["question"], 'Put the list under the heading "## Choices" or "## Statements".'],
  [
    /(^|[.?!] +)%+ ?\p{L}[^$]*\{\{/u,
    ["question", "choices", "statements", "matches"],
    "Write a comment as <!-- … -->.",
  ],
];

function headingIn(
  line: string,
  asks: readonly string[],
): { kind: SectionKind; ask: string } | string | undefined {
  const [, marks = "", word = "", rest = ""] = /^\s{0,3}(#+)\s*[*_]*(\p{L}+)(.*)$/u.exec(line) ?? [];
  const stem = word.toLowerCase().replace(/s$/, "");
  const kind = KINDS.find((known) => known.replace(/s$/, "") === stem);
  const name = rest.replace(/^[\s:*(–—-]+|[\s:*)#]+$/g, "");
  const ask = name === "" ? "" : asks.find((known) => known.toLowerCase() === name.toLowerCase());
  if (kind && ask !== undefined) return { kind, ask };
  if (marks.length !== 2) return undefined;
  // Left in place, "## Soluton" would print the solution in the question.
  if (!kind) {
    const remedy = suggest(word, KINDS).replace(
      /question|choices|statements|matches|hint|solution/g,
      capitalised,
    );
    return `There is no section ${quoted(word)}. ${remedy} For a heading inside a section, use ###.`;
  }
  return `There is no ask ${quoted(name)}. ${asks.length > 0 ? suggest(name, asks) : 'Remove the name, or list it under "asks".'}`;
}

/** Keeps the lines' numbers. */
export function withoutComments(text: string): string {
  return text.replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ""));
}

export function sectionsOf({ file, body }: QuestionSource, asks: readonly string[]): Sections {
  const opening = { lines: [] as string[], line: body.line };
  const found = new Map<string, typeof opening>();
  let [current, kind]: [typeof opening, SectionKind] = [opening, "question"];
  for (const [i, text] of withoutComments(body.text).split("\n").entries()) {
    const [line, heading] = [body.line + i, headingIn(text, asks)];
    const refusal = (reason: string): UserError => new UserError(reason, { file, line });
    if (typeof heading === "string") throw refusal(heading);
    if (text.includes("<!--")) throw refusal('This comment never ends. Close it with "-->".');
    if (!heading) {
      const leak = LEAKS.find(([pattern, kinds]) => kinds.includes(kind) && pattern.test(text));
      if (leak) throw refusal(`Students would see this line. ${leak[2]}`);
      current.lines.push(current === opening && /^# /.test(text) ? "" : text);
      continue;
    }
    const key = `${heading.kind} ${heading.ask}`;
    if (found.has(key)) throw refusal(`${quoted(text.trim())} stands twice. Join the two sections.`);
    current = { lines: [], line: line + 1 };
    found.set(key, current);
    kind = heading.kind;
  }
  const excerptOf = ({ lines, line }: typeof opening): Excerpt => ({ text: lines.join("\n"), line });
  return {
    opening: excerptOf(opening),
    find(kind, ask = "") {
      const section = found.get(`${kind} ${ask}`);
      return section && excerptOf(section);
    },
  };
}
