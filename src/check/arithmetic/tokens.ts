// KaTeX's parse tree as a flat list of the tokens that arithmetic is made of.
import katex from "katex";

/** The fields of KaTeX's nodes that are read here. */
interface TexNode {
  readonly type: string;
  readonly text?: string;
  readonly name?: string;
  readonly family?: string;
  readonly font?: string;
  readonly delim?: string;
  readonly left?: string;
  readonly right?: string;
  readonly hasBarLine?: boolean;
  readonly dimension?: { readonly number: number; readonly unit: string };
  readonly body?: TexNode | readonly TexNode[] | readonly (readonly TexNode[])[];
  readonly colSeparationType?: string;
  readonly base?: TexNode | null;
  readonly sup?: TexNode;
  readonly sub?: TexNode;
  readonly numer?: TexNode;
  readonly denom?: TexNode;
  readonly index?: TexNode | null;
}

/** A sign, a name, or the place of a number in its formula's list of numbers. */
export type Token = string | number;

/** Anything that has no value: a variable, a matrix, a sum over an index. */
export const UNKNOWN = "?";
/** Between two statements, as a comma or "and" is. */
export const BREAK = ";";
/** Words after a number, such as its unit. */
export const WORDS = "words";

/** Stands in a formula for its number at `place`, so that one reading serves every draw. */
export const placeholder = (place: number): string => `{\\mathtt{${place}}}`;

const SIGNS: Readonly<Record<string, readonly Token[]>> = {
  ...Object.fromEntries([..."+-/!(),|=e"].map((sign) => [sign, [sign]])),
  ...Object.fromEntries(
    ["ln", "exp", "min", "max", "Phi", "Gamma", "pi"].map((name) => [`\\${name}`, [name]]),
  ),
  ...Object.fromEntries(["\\times", "\\cdot", "*", "×", "·"].map((sign) => [sign, ["*"]])),
  ...Object.fromEntries(["[", "\\{"].map((sign) => [sign, ["("]])),
  ...Object.fromEntries(["]", "\\}", "\\rvert", "\\rceil", "\\rfloor"].map((sign) => [sign, [")"]])),
  "\\lvert": ["abs", "("],
  "\\lceil": ["ceil", "("],
  "\\lfloor": ["floor", "("],
  "\\div": ["/"],
  "\\%": ["%"],
  "\\approx": ["≈"],
  "≈": ["≈"],
  "\\$": [],
  ".": [],
  ";": [BREAK],
  // A ratio's colon, unlike other relations, does not end a statement.
  ":": [UNKNOWN],
};

const JOINING_WORDS = /\b(and|or|so|if|for|where|with|when|then|but)\b/;

const MAGNITUDES = /hundred|thousand|illion|\bper|\bof\b/;

const childrenOf = ({ body = [] }: TexNode): readonly TexNode[] => [body].flat(2);
const textOf = (node: TexNode): string => node.text ?? childrenOf(node).map(textOf).join("");
const within = (node: TexNode): Token[] => childrenOf(node).flatMap(tokensOfNode);
const bracketed = (node: TexNode | null | undefined): Token[] => [
  "(",
  ...(node ? tokensOfNode(node) : []),
  ")",
];
const sign = (text = ""): readonly Token[] => SIGNS[text] ?? [UNKNOWN];

/** In `aligned`, a row whose first cell is empty goes on with the row before. */
function rowsOf(node: TexNode): Token[] {
  if (!node.colSeparationType) return [UNKNOWN];
  return (node.body as readonly (readonly TexNode[])[]).flatMap((row) => {
    const [first = [], second = [], ...rest] = row.map(tokensOfNode);
    // Words alone in a further column are a remark on the row.
    const tokens = [first, second, ...rest.filter((cell) => cell.length > 1)].flat();
    const goesOn = first.length === 0 || first[0] === "=" || first[0] === "≈";
    return goesOn ? tokens.slice(tokens.findIndex((token) => token !== BREAK)) : [BREAK, ...tokens];
  });
}

function tokensOfNode(node: TexNode): readonly Token[] {
  switch (node.type) {
    case "font":
      if (node.font === "mathtt") return [Number(textOf(node))];
      return node.font === "mathrm" && textOf(node) !== "e" ? [WORDS] : within(node);
    case "atom":
      return node.family === "rel" ? (SIGNS[node.text ?? ""] ?? [BREAK]) : sign(node.text);
    case "mathord":
    case "textord":
    case "op":
    case "delimsizing":
      return sign(node.text ?? node.name ?? node.delim);
    case "ordgroup":
    case "styling":
    case "mclass":
    case "enclose":
    case "tag":
      return within(node);
    case "leftright":
      return [...sign(node.left), ...within(node), ...sign(node.right)];
    case "supsub": {
      const base = node.base ? tokensOfNode(node.base) : [];
      return node.sub ? [...base, UNKNOWN] : [...base, "^", ...bracketed(node.sup)];
    }
    case "genfrac": {
      const [top, bottom] = [bracketed(node.numer), bracketed(node.denom)];
      return node.hasBarLine
        ? ["(", ...top, "/", ...bottom, ")"]
        : ["choose", "(", ...top, ",", ...bottom, ")"];
    }
    case "sqrt":
      return node.index
        ? ["root", "(", "(", ...within(node), ")", ",", ...bracketed(node.index), ")"]
        : ["sqrt", "(", ...within(node), ")"];
    case "array":
      return rowsOf(node);
    case "text":
      return [MAGNITUDES.test(textOf(node)) ? UNKNOWN : JOINING_WORDS.test(textOf(node)) ? BREAK : WORDS];
    case "kern":
      return node.dimension?.unit === "em" && node.dimension.number >= 1 ? [BREAK] : [];
    case "spacing":
      return [];
    default:
      return [UNKNOWN];
  }
}

/** None where the formula does not typeset, which is another rule's to report. */
export function tokensOf(source: string): Token[] {
  const parser = katex as unknown as { __parse(source: string, options: object): TexNode[] };
  try {
    return parser.__parse(source, { displayMode: true, strict: false }).flatMap(tokensOfNode);
  } catch {
    return [];
  }
}
