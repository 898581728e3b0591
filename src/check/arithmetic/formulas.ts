// The formulas of a text: those in TeX, and arithmetic that is typed as prose.

export interface Formula {
  readonly source: string;
  /** As the author can find it. */
  readonly quoted: string;
  readonly isProse: boolean;
}

const TEX = /\\\((.*?)\\\)|(?<!\\)\\\[(.*?)\\\]/gs;
const EQUALS = /[=≈]|\\approx/;

/** Each rewrites a line of prose a little nearer to TeX, in which "x" has no value and ";" ends a statement. */
const TOWARD_TEX: readonly (readonly [RegExp, string])[] = [
  [/^\s*([-*+>]|\d+[.)])\s|\*\*|\\|\p{Sc}/gu, ""],
  [/−/g, "-"],
  [/²/g, "^2"],
  [/÷/g, "/"],
  [/(?<=[\d)] )x(?= [\d(])/g, "×"],
  // Ranges and ratios, and whatever arithmetic has no sign for.
  [/\d[-–:]\d|\.\.+|[^\p{L}\d\s.,;:|+×·*/^()%=≈-]/gu, " x "],
  // A word that takes part in the arithmetic, or changes a number's size.
  [
    /\b(of|plus|minus|times|twice|half|over|less|ln|log|exp|sqrt|mod|per|hundred|thousand|[mb]illion)\b|\p{L}+(?=\(|\s*[-+×·*/^])|(?<=[-+×·*/^]\s*)\p{L}+/giu,
    " x ",
  ],
  [/\p{L}{2,}|[:|]|\.(?!\d)/gu, ";"],
  [/\p{L}/gu, "x"],
  [/%/g, "\\%"],
  [/\^(-?[\d.]*\d|\([^()]*\))/g, "^{$1}"],
];

export function formulasIn(text: string): Formula[] {
  const formulas: Formula[] = [];
  const prose = text.replace(TEX, (_, inline, display) => {
    const source: string = inline ?? display;
    if (EQUALS.test(source)) formulas.push({ source, quoted: source, isProse: false });
    return "…";
  });
  for (const line of EQUALS.test(prose) ? prose.split("\n") : []) {
    if (!EQUALS.test(line)) continue;
    const source = TOWARD_TEX.reduce(
      (done, [pattern, replacement]) => done.replace(pattern, replacement),
      line,
    );
    formulas.push({ source, quoted: line, isProse: true });
  }
  return formulas;
}
