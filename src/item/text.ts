import { formatNumber, printable } from "./number-format.js";

/** A drawing, and the same information in words. */
export interface Figure {
  readonly svg: string;
  readonly description: string;
}

/** Markdown with TeX between `\(` `\)` or `\[` `\]`, and figures between its paragraphs. */
export type Passage = readonly (string | Figure)[];

export interface Markdown {
  readonly kind: "markdown";
  readonly passage: Passage;
}

/** A place in a figure that can be clicked, in shares of the figure's width and height. */
export interface Spot {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A figure and its legend, with the places in it that have names. */
export interface Drawing extends Markdown {
  readonly figure: Figure;
  readonly spots: ReadonlyMap<string, Spot>;
}

export interface Tex {
  readonly kind: "tex";
  readonly source: string;
}

/** What `${…}` may hold. A string is always plain text; only `md` and `tex` make markup. */
export type Content = string | number | Markdown | Tex | readonly Content[];

/** Makes text safe in Markdown. Brackets become entities, as `\[` would open a formula. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_<&|~#]/g, "\\$&").replace(/[[\]]/g, (c) => `&#${c.charCodeAt(0)};`);
}

const TEX_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "|": "\\textbar{}",
};

const SPACING = /(\s|\\[,;:! ]|\\q?quad|~)+$/;
const SIGN = /([-+−*/]|\\(times|cdot|div|pm|mp))$/;
/** Commands that stand between numbers, or before one, and take no argument. */
const INFIX = /\\(times|cdot|div|pm|mp|approx|[lg]eq?|neq?|to|sim|in|q?quad|ln|log|exp|c?dots)$/;
/** After these a minus sign can only be the number's own. */
const OPENING =
  /(^|[=<>,;:([{^_&]|\\\\|\\left.|\\(approx|[lg](eq?|t)|neq?|to|sim|in|[dt]?frac|sqrt|l(vert|floor|ceil|angle)|\w+arrow)|\\(begin|text)\{[^{}]*\})$/;

/** The TeX before a value, without spacing, and without the brace of a group that the value has to itself. */
export function leadOf(before: string, after: string): { lead: string; isAlone: boolean } {
  const lead = before.slice(-60).replace(SPACING, "");
  const isAlone = /(?<!\\)\{$/.test(lead) && /^\s*\}/.test(after);
  return { lead: isAlone ? lead.slice(0, -1).replace(SPACING, "") : lead, isAlone };
}

/** A printed number as TeX, safe between the TeX on either side of it. */
export function digitsInTex(printed: string, before: string, after: string): string {
  const { lead, isAlone } = leadOf(before, after);
  // Among a function's values, U(100,1,500) could not be read.
  const isListed = lead.endsWith(",") || /^,$|^,\d/.test(after);
  const digits = printed.replace("−", "-").replaceAll(",", isListed ? "" : "{,}");
  const isArgument = isAlone && /(\}|\]|\\[a-zA-Z]+)$/.test(lead) && !SIGN.test(lead);
  const isRaised = /^(\s|\\[,;:! ])*[\^!]/.test(isAlone ? after.replace(/^\s*\}/, "") : after);
  const isBare = (isArgument || OPENING.test(lead)) && !isRaised;
  const shown = digits.startsWith("-") && !isBare ? `(${digits})` : digits;
  // TeX takes one character as an argument: x^12 is x¹2, and \frac125 is a half and a five.
  const mayBeArgument =
    /[a-zA-Z]$/.test(before) ||
    (/([\^_}]|\\[a-zA-Z]+|frac ?\d|sqrt\[\w*\])$/.test(lead) && !INFIX.test(lead));
  return mayBeArgument && !isAlone ? `{${shown}}` : shown;
}

function inTex(value: Content, before: string, after: string): string {
  if (typeof value === "number") return digitsInTex(formatNumber(printable(value)), before, after);
  if (typeof value === "string") {
    return value && `\\text{${value.replace(/[\\^~|{}$&#%_]/g, (c) => TEX_ESCAPES[c] ?? `\\${c}`)}}`;
  }
  if (isList(value)) {
    return value.reduce<string>((done, next) => done + inTex(next, before + done, ""), "");
  }
  if (value?.kind !== "tex") throw new TypeError(`A formula cannot hold ${JSON.stringify(value)}.`);
  if (/[\^_]\s*$/.test(before)) return `{${value.source}}`;
  return /\\[a-zA-Z]+$/.test(before) ? ` ${value.source}` : value.source;
}

function isList(value: Content): value is readonly Content[] {
  return Array.isArray(value);
}

function inProse(value: Content): Passage {
  if (typeof value === "number") return [formatNumber(printable(value))];
  if (typeof value === "string") return [escapeMarkdown(value)];
  if (isList(value)) return value.flatMap(inProse);
  if (value?.kind === "tex") return [`\\(${value.source}\\)`];
  if (value?.kind === "markdown") return value.passage;
  throw new TypeError(`A text cannot hold ${JSON.stringify(value)}.`);
}

/** Joins neighbouring strings, and drops the blank ones around figures. */
export function toPassage(content: Content): Passage {
  const joined: (string | Figure)[] = [];
  for (const piece of inProse(content)) {
    const last = joined.at(-1);
    if (typeof piece === "string" && typeof last === "string") joined[joined.length - 1] = last + piece;
    else joined.push(piece);
  }
  return joined
    .map((piece) => (typeof piece === "string" ? piece.trim().replace(/\n{3,}/g, "\n\n") : piece))
    .filter((piece) => piece !== "");
}

/** The literal parts of a template as typed, without the indentation of the source around it. */
function dedent({ raw }: TemplateStringsArray): string[] {
  const indents = raw.join("x").match(/\n *(?=\S)/g) ?? ["\n"];
  const common = new RegExp(`\n {0,${Math.min(...indents.map((indent) => indent.length - 1))}}`, "g");
  return raw.map((literal, i) => {
    const flush = literal.replace(common, "\n");
    const opened = i === 0 ? flush.replace(/^\n/, "") : flush;
    return i === raw.length - 1 ? opened.replace(/\n *$/, "") : opened;
  });
}

/** A formula, or a piece of one. In prose it is set inline. Backslashes need no doubling. */
export function tex(template: TemplateStringsArray, ...values: readonly Content[]): Tex {
  const [first = "", ...literals] = dedent(template);
  const source = literals.reduce(
    (done, literal, i) => done + inTex(values[i] as Content, done, literal) + literal,
    first,
  );
  return { kind: "tex", source };
}

/** Markdown, in which each value is written as its place requires: as prose, or inside a formula. */
export function md(template: TemplateStringsArray, ...values: readonly Content[]): Markdown {
  const literals = dedent(template);
  const passage: (string | Figure)[] = [];
  let formula: string | undefined;
  literals.forEach((literal, i) => {
    passage.push(literal);
    if (formula !== undefined) formula += literal;
    for (const mark of literal.matchAll(/\\[\\()[\]]/g)) {
      if ("([".includes(mark[0].charAt(1))) formula = literal.slice(mark.index + 2);
      else if (mark[0] !== "\\\\") formula = undefined;
    }
    if (i === values.length) return;
    const value = values[i] as Content;
    if (formula === undefined) {
      passage.push(...inProse(value));
      return;
    }
    const source = inTex(value, formula, literals[i + 1] ?? "");
    passage.push(source);
    formula += source;
  });
  return { kind: "markdown", passage };
}

/** A passage as Markdown alone, with each figure in words. */
export function inWords(passage: Passage): string {
  return passage
    .map((piece) => (typeof piece === "string" ? piece : `*Figure.* ${escapeMarkdown(piece.description)}`))
    .join("\n\n");
}
