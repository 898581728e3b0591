import katex from "katex";
import markdownIt, { type MarkdownIt } from "markdown-it";
import { quoted, UserError } from "../input/user-error.js";
import { RecentTexts } from "../item/recent-texts.js";
import type { Figure, Passage } from "../item/text.js";
import { withMoulds } from "./digit-moulds.js";
import { leaner } from "./lean-math.js";
import { addMathSyntax } from "./math-syntax.js";

/** Text, in which TeX's marks for wrapping are errors, or else a short bracket. */
const TEXT_OR_BRACKET = /\\(?:text\w*|[fhm]box|colorbox|tag|verb)\b(?:\{[^{}()]*\}|.*)|(\([^()\\]{1,30}\))/gs;

/** A line may wrap after any sign, but "(1 − p)(1 − q)" reads better wrapped between its brackets. */
function withWholeBrackets(source: string): string {
  return source.replace(TEXT_OR_BRACKET, (found, bracket: string | undefined, at: number) => {
    const whole = bracket?.replace(/ ([-+=]) /g, " $1\\nobreak ") ?? found;
    return whole !== found && source[at + found.length] === "(" ? `${whole}\\allowbreak` : whole;
  });
}

export function typesetAfresh(source: string, displayMode: boolean): string {
  try {
    const html = katex.renderToString(withWholeBrackets(source), {
      displayMode,
      output: "htmlAndMathml",
      strict: "ignore",
    });
    // A wide formula scrolls on a small screen, and a keyboard must be able to scroll it.
    return leaner(html).replace('class="katex-display"', '$& tabindex="0"');
  } catch (error) {
    const cause = error instanceof katex.ParseError ? error.rawMessage : String(error);
    throw new UserError(
      `The formula ${quoted(source).replaceAll("\\\\", "\\")} cannot be typeset: ${cause}. Correct the TeX.`,
    );
  }
}

const typesetInline = withMoulds((source) => typesetAfresh(source, false));
const typesetDisplay = withMoulds((source) => typesetAfresh(source, true));

export function typeset(source: string, isDisplay: boolean): string {
  return isDisplay ? typesetDisplay(source) : typesetInline(source);
}

/** No raw HTML, links or images: text stays text, and a page never reaches for the network. */
export function markdownWith(formula: (source: string, isDisplay: boolean) => string): MarkdownIt {
  const parser = markdownIt({ html: false, typographer: true });
  parser.disable(["link", "image", "reference", "autolink", "code", "replacements"]);
  addMathSyntax(parser, formula);
  return parser;
}

const markdown = markdownWith(typeset);
// A wide table scrolls as a wide formula does.
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
markdown.renderer.rules.table_close = () => "</table></div>\n";

export interface RenderedFigure {
  readonly svg: string;
  readonly leastWidth: number;
}

/** A passage ready for a template: each piece has either HTML or a figure. */
export type RenderedPassage = readonly {
  readonly html: string;
  readonly figure: RenderedFigure | null;
}[];

// A figure shrinks to fit a phone, but scrolls rather than become too small to read.
const LEAST_SCALE = 0.6;

export function renderFigure(figure: Figure): RenderedFigure {
  const width = Number(/ width="([\d.]+)"/.exec(figure.svg)?.[1] ?? 0);
  return { svg: figure.svg, leastWidth: Math.round(width * LEAST_SCALE) };
}

// A paper and its solutions have the same stems, and variants the same reasons for mistakes.
const rendered = new RecentTexts<string>(1_000_000, ({ length }) => length);

/** A column is announced by its header's name, and MathML gives a header none. */
export function asHeader(html: string): string {
  return html.replace(
    /<math>(.*?)<\/math>/gs,
    (_, inner: string) =>
      `<math aria-label="${inner.replace(/(<[^>]*>|["\s])+/g, " ").trim()}">${inner}</math>`,
  );
}

function renderAfresh(text: string): string {
  const html = markdown.render(text);
  return text.includes("|") ? html.replace(/<thead>.*?<\/thead>/gs, asHeader) : html;
}

function renderText(text: string): string {
  return rendered.get(text) ?? rendered.set(text, renderAfresh(text));
}

export function renderPassage(passage: Passage): RenderedPassage {
  return passage.map((piece) =>
    typeof piece === "string"
      ? { html: renderText(piece), figure: null }
      : { html: "", figure: renderFigure(piece) },
  );
}

/** Markdown with no paragraph around it. */
export function renderLine(text: string): string {
  // Most choices are words and numbers alone.
  return /^[a-zA-Z\d .,−]*$/.test(text) ? text : markdown.renderInline(text);
}
