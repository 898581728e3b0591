import { UserError } from "../input/user-error.js";
import { choicesOf, type Item, promptsOf } from "../item/item.js";
import type { Origin } from "../item/origin.js";
import { RecentTexts } from "../item/recent-texts.js";
import { type Figure, inWords } from "../item/text.js";
import { markdownWith, typesetAfresh } from "../render/markdown.js";

/** Words that end in s, and yet may follow the number 1: verbs, and singular nouns. */
const FOLLOWS_ONE =
  /^(is|was|has|does|as|its|this|thus|plus|minus|times|versus|less|unless|whereas|always|perhaps|\w+ss|(work|fail|give|run|join|last|make|keep|mean|leave|lie|stop|need|add|come|occur|survive|appear|belong|contain|cost|gain|raise|remain|become|equal|follow|hold|stand|start|stay|take|tend|use|carrie|matter|outlive|outlast|show|count|fall|rise|get|goe|let|turn|break|conduct|depend|exceed|share|sit|decide|rank|move|lift|yield|reache|passe)s)$/;
/** Nouns that the number after them names, as in "component 1 supplies". */
const NAMED =
  /(component|part|pump|valve|relay|router|link|node|unit|block|design|system|type|point|step|plot|section|number|stage|and|or|source|path|cut|set|sensor|switch|line|state|age|class|group|time|year|case|model)s?\s$/i;

const MISSING =
  /\b(undefined|NaN|Infinity|null(?! (hypothes|recurrent|deviance|model|distribution|value|mean|variance|proportion|law)))\b|\[object/;
const UNROUNDED = /\d\.\d*[1-9]\d{9}|\d\.\d*(0{7}|9{7})\d(?<=[1-9]\d{9})|\d\.?e[-+]\d/;
/** A probability that keeps four digits of its distance from 1. */
const NEAR_ONE = /\b0\.9{3,10}\d{1,4}\b/g;
const ARTICLE =
  /(?:^|[.?] )A (?=[aeio])(?!one|once|eu|is\b|and\b|or\b|in\b)\w+|\ba (?=[aeio])(?!one|once|eu|is\b|and\b|or\b|in\b)\w+/;
/** One quick pass that finds the start of each slip above, and of a plural after 1. Most texts have none. */
const MAY_SLIP = /undefined|NaN|Infinity|null|\[object|\d{8}|e[-+]\d|\b[aA] [aeio]|1 [a-z]/;
const ENGLISH = /\b(the|of|and|with|that|what|calculate|find)\b/i;

/** What can be judged in a text, which depends on who wrote it and how. */
interface Reading {
  /** In a question file a value cannot be missing, so "undefined" is the author's own word. */
  readonly isCode: boolean;
  readonly isEnglish: boolean;
}

function around(text: string, index: number): string {
  return JSON.stringify(text.slice(Math.max(0, index - 25), index + 35));
}

function slipIn(text: string, { isCode, isEnglish }: Reading): string | undefined {
  if (!MAY_SLIP.test(text)) return undefined;
  const prose = text.replace(/\\\(.*?\\\)|\\\[.*?\\\]/gs, (formula) => "#".repeat(formula.length));
  const slips = [
    [isCode && MISSING.exec(text), "a value is missing"],
    [
      UNROUNDED.exec(text.replace(NEAR_ONE, (number) => "#".repeat(number.length))),
      `a number is not rounded${isCode ? "" : '. Round it under "derive", so that the key uses what is printed'}`,
    ],
    [isEnglish && ARTICLE.exec(prose), '"a" should be "an"'],
  ] as const;
  for (const [match, fault] of slips) if (match) return `In ${around(text, match.index)}, ${fault}.`;
  if (!isEnglish) return undefined;
  for (const { 1: word = "", index } of prose.matchAll(/(?<![\w.,/–])(?<!, )1 ([a-z]+s)\b/g)) {
    if (!FOLLOWS_ONE.test(word) && !NAMED.test(prose.slice(Math.max(0, index - 12), index)))
      return `In ${around(text, index)}, a plural follows 1.${isCode ? "" : ' Write it as {{counted(n, "pump")}}, or reword it.'}`;
  }
  return undefined;
}

/** What is left of a sum that should cancel. */
const NOISE = /(?<![\d.])0\.0{12,}[1-9]\d\d+/;

export function noiseIn({ context, prompt, hint, solution }: Item): string | undefined {
  const text = inWords([...context, ...prompt, ...hint, ...solution]);
  const noise = text.includes("000000000000") && NOISE.exec(text);
  return noise
    ? `In ${around(text, noise.index)}, rounding noise is printed where 0 is meant. Round the value, or leave the term out.`
    : undefined;
}

/** Typesetting is slow, and texts that differ only in their numbers typeset alike. */
const shapeOf = (text: string): string => text.replace(/\d+(\.\d+)?/g, "0");
const withoutTags = (html: string): string => html.replace(/<[^>]*>/g, "");

const formulas = new RecentTexts<string>(1_000_000, ({ length }) => length);
/** Gives of each formula only the text that it shows. */
const markdown = markdownWith((source, isDisplay) => {
  const shape = `${isDisplay} ${shapeOf(source)}`;
  return formulas.get(shape) ?? formulas.set(shape, withoutTags(typesetAfresh(source, isDisplay)));
});

export function renderingFault(text: string): string | undefined {
  try {
    const prose = withoutTags(markdown.render(text));
    const raw = /\\[a-zA-Z([]|\*\*|\| ---|[\^_]\{|\$\{/.exec(prose);
    return raw
      ? `Markup shows as text in ${around(prose, raw.index).replaceAll("\\\\", "\\").replaceAll("&amp;", "&")}. Put mathematics between \\( and \\), and write tables and lists in Markdown.`
      : undefined;
  } catch (error) {
    if (error instanceof UserError) return error.reason;
    throw error;
  }
}

function figureFault({ svg, description }: Figure, reading: Reading): string | undefined {
  if (description.trim() === "") return "A figure has no description.";
  const isPicture = svg.includes("<image ");
  return !isPicture && /NaN|undefined|Infinity/.test(svg)
    ? "In a figure, a value is missing."
    : slipIn(description, reading);
}

/** Gives the function that says what is wrong with an item's texts, if anything is. */
export function textChecker(origin?: Origin): (item: Item) => string | undefined {
  const rendered = new Map<string, string | null>();
  const paragraphFault = (paragraph: string): string | undefined => {
    const shape = shapeOf(paragraph);
    let fault = rendered.get(shape);
    if (fault === undefined) {
      fault = renderingFault(paragraph) ?? null;
      rendered.set(shape, fault);
    }
    return fault ?? undefined;
  };
  // Hints, reasons and the like are often the same from draw to draw.
  const sound = new Set<string>();
  return (item) => {
    const required = { question: item.prompt, hint: item.hint, solution: item.solution };
    const empty = Object.entries(required).find(
      ([name, passage]) => passage.length === 0 && !(origin && name === "hint"),
    );
    const reading = {
      isCode: origin?.isCode ?? true,
      isEnglish:
        !origin ||
        ENGLISH.test(
          inWords([...item.context, item.prompt[0] ?? ""]).replace(
            /(Choose the nearest|An answer within|Give the exact|Select all that|Determine which).*/s,
            "",
          ),
        ),
    };
    if (empty) return `The ${empty[0]} is empty.`;
    const pieces = [...item.context, ...item.prompt, ...item.hint, ...item.solution];
    for (const { why } of item.mistakes) pieces.push(...why);
    for (const { text, figure } of choicesOf(item)) pieces.push(figure ?? text);
    for (const { text } of promptsOf(item)) pieces.push(text);
    if ("figure" in item) pieces.push(item.figure);
    for (const piece of pieces) {
      if (typeof piece === "string" && sound.has(piece)) continue;
      const fault =
        typeof piece === "string"
          ? (slipIn(piece, reading) ?? piece.split("\n\n").map(paragraphFault).find(Boolean))
          : figureFault(piece, reading);
      if (fault) return fault;
      if (typeof piece === "string" && reading.isEnglish) sound.add(piece);
    }
    return undefined;
  };
}
