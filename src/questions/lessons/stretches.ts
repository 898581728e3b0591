// A lesson's body, cut into paragraphs, fenced blocks, examples and traps.
import { UserError } from "../../input/user-error.js";
import type { Excerpt } from "../markdown/front-matter.js";
import { withoutComments } from "../markdown/sections.js";
import type { FigureKind } from "./figures.js";

export type Stretch = Excerpt &
  (
    | { readonly kind: "text" | "code" | FigureKind }
    | { readonly kind: "example" | "trap"; readonly names: string }
  );

const DIRECTIVE = /^\s*(?:[-*+•]\s+)?\{\{\s*(example|trap)\b:?\s*([^}]*?)\s*\}\}\s*(.*)$/i;
const FENCE = /^\s*(?:`{3,}|~{3,})\s*([^`\s]*)\s*$/;

function isInMathematics(text: string): boolean {
  return (text.match(/\$\$|(?<!\\)\\[[\]]|\\(begin|end)\b/g)?.length ?? 0) % 2 === 1;
}

function asTable(rows: string): string {
  const [head = [], ...body] = rows.split("\n").map((row) => row.split("\t"));
  return [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A word processor's bullets and tables, and headings of the title's level, as the Markdown that is meant. */
function evened(text: string): string {
  return text
    .replace(/^( *)[•●▪◦·][ \t]+/gm, "$1- ")
    .replace(/^(\d+[.)])\t/gm, "$1 ")
    .replace(/^# /gm, "## ")
    .replace(/^\S.*\t.*\S(\n\S.*\t.*\S)+$/gm, asTable);
}

/** A trap runs to a blank line, and a fenced block to its closing fence. */
export function stretchesOf(body: Excerpt, file: string): Stretch[] {
  const lines = withoutComments(body.text).split("\n");
  const stretches: Stretch[] = [];
  const opensBlock = (line: string): boolean => DIRECTIVE.test(line) || FENCE.test(line);
  for (let i = 0, end = 1; i < lines.length; i = end++) {
    const [text = "", line] = [lines[i], body.line + i];
    const upTo = (isEnd: (next: string) => boolean): string[] => {
      while (end < lines.length && !isEnd(lines[end] ?? "")) end++;
      return lines.slice(i + 1, end);
    };
    const [, directive, names = "", rest = ""] = DIRECTIVE.exec(text) ?? [];
    const language = FENCE.exec(text)?.[1]?.toLowerCase();
    if (language !== undefined) {
      const inside = upTo((next) => FENCE.test(next)).join("\n");
      if (end++ === lines.length)
        throw new UserError("This block never ends. Close it with a line of ```.", { file, line });
      const kind = language === "plot" || language === "system" ? language : "code";
      stretches.push({ kind, text: inside, line: line + 1 });
    } else if (directive?.toLowerCase() === "example")
      stretches.push({ kind: "example", names, text: "", line }, { kind: "text", text: rest, line });
    else if (directive) {
      const more = upTo((next) => /^(\s*$|#|[-*+•] )/.test(next) || opensBlock(next));
      stretches.push({ kind: "trap", names, text: [rest, ...more].join("\n"), line });
    } else if (text.trim() !== "") {
      // A paragraph at a time, so that a fault has its line. A list, or mathematics, may hold blank lines.
      const isNew = (next: string): boolean =>
        lines[end - 1]?.trim() === "" &&
        /^(?![-*+] |\d+[.)] )\S/.test(next) &&
        !isInMathematics(lines.slice(i, end).join("\n"));
      const more = upTo((next) => opensBlock(next) || isNew(next));
      stretches.push({ kind: "text", text: evened([text, ...more].join("\n")), line });
    }
  }
  return stretches;
}
