import { UserError } from "../input/user-error.js";
import { choicesOf, type Item } from "../item/item.js";
import type { Figure } from "../item/text.js";
import { renderPassage } from "../render/markdown.js";

/** Words that end in s, and yet may follow the number 1: verbs, and singular nouns. */
const FOLLOWS_ONE =
  /^(is|was|has|does|as|its|this|thus|plus|minus|times|versus|less|unless|whereas|always|perhaps|\w+ss|(work|fail|give|run|join|last|make|keep|mean|leave|lie|stop|need|add|come|occur|survive|appear|belong|contain|cost|gain|raise|remain|become|equal|follow|hold|stand|start|stay|take|tend|use|carrie|matter|outlive|outlast|show|count|fall|rise|get|goe|let|turn|break|conduct|depend|exceed|share|sit|decide|rank|move|lift|yield|reache|passe)s)$/;
/** Nouns that the number after them names, as in "component 1 supplies". */
const NAMED =
  /(component|part|pump|valve|relay|router|link|node|unit|block|design|system|type|point|step|plot|section|number|stage|and|or|source|path|cut|set|sensor|switch|line)s?\s$/i;

const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/\b(undefined|NaN|Infinity|null)\b|\[object/, "a value is missing"],
  [/\d\.\d*[1-9]\d{9}|\d\.\d*(0{7}|9{7})\d(?<=[1-9]\d{9})|\d\.?e[-+]\d/, "a number is not rounded"],
  [
    /(?:^|[.?] )A (?=[aeio])(?!one|once|eu|is\b|and\b|or\b|in\b)\w+|\ba (?=[aeio])(?!one|once|eu|is\b|and\b|or\b|in\b)\w+/,
    '"a" should be "an"',
  ],
];

function around(text: string, index: number): string {
  return JSON.stringify(text.slice(Math.max(0, index - 25), index + 35));
}

function slipIn(text: string): string | undefined {
  const prose = text.replace(/\\\(.*?\\\)|\\\[.*?\\\]/gs, (formula) => "#".repeat(formula.length));
  for (const [i, [pattern, fault]] of SLIPS.entries()) {
    const match = pattern.exec(i < 2 ? text : prose);
    if (match) return `In ${around(text, match.index)}, ${fault}.`;
  }
  for (const { 1: word = "", index } of prose.matchAll(/(?<![\w.,/–])(?<!, )1 ([a-z]+s)\b/g)) {
    if (!FOLLOWS_ONE.test(word) && !NAMED.test(prose.slice(Math.max(0, index - 12), index)))
      return `In ${around(text, index)}, a plural follows 1.`;
  }
  return undefined;
}

function renderingFault(text: string): string | undefined {
  try {
    const html = renderPassage([text])[0]?.html ?? "";
    const prose = html.replace(/<annotation.*?<\/annotation>/gs, "").replace(/<[^>]*>/g, "");
    const raw = /\\[a-zA-Z([]|\*\*|\| ---|[\^_]\{|\$\{/.exec(prose);
    return raw ? `Markup shows as text in ${around(prose, raw.index)}.` : undefined;
  } catch (error) {
    if (error instanceof UserError) return error.reason;
    throw error;
  }
}

function figureFault({ svg, description }: Figure): string | undefined {
  if (description.trim() === "") return "A figure has no description.";
  return /NaN|undefined|Infinity/.test(svg) ? "In a figure, a value is missing." : slipIn(description);
}

/** Gives the function that says what is wrong with an item's texts, if anything is. */
export function textChecker(): (item: Item) => string | undefined {
  // Typesetting is slow, and texts that differ only in their digits typeset alike.
  const rendered = new Map<string, string | undefined>();
  const paragraphFault = (paragraph: string): string | undefined => {
    const shape = paragraph.replace(/\d+(\.\d+)?/g, "0");
    if (!rendered.has(shape)) rendered.set(shape, renderingFault(paragraph));
    return rendered.get(shape);
  };
  return (item) => {
    const required = { question: item.prompt, hint: item.hint, solution: item.solution };
    const empty = Object.entries(required).find(([, passage]) => passage.length === 0);
    if (empty) return `The ${empty[0]} is empty.`;
    const pieces = [
      ...[item.context, ...Object.values(required), ...item.mistakes.map(({ why }) => why)].flat(),
      ...choicesOf(item).map(({ text, figure }) => figure ?? text),
      ...(item.type === "hotspot" ? [item.figure] : []),
    ];
    for (const piece of pieces) {
      const fault =
        typeof piece === "string"
          ? (slipIn(piece) ?? piece.split("\n\n").map(paragraphFault).find(Boolean))
          : figureFault(piece);
      if (fault) return fault;
    }
    return undefined;
  };
}
