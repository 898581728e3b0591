// Finds and rewrites the references in a formula's text.
import { isRange, parseA1Range, type RangeA1, stringifyA1Ref, stringifyTokens, tokenize } from "@borgar/fx";
import { type Area, cornerOf, endOf, holds, type Place, readArea } from "./address.js";
import { isFormula } from "./entry.js";

/** A shift can take one end past the other. Reading the name again puts them in order. */
function inOrder(range: RangeA1): string {
  return stringifyA1Ref({ range: parseA1Range(stringifyA1Ref({ range })) ?? range });
}

function rewritten(entry: string, rewrite: (range: RangeA1, name: string) => RangeA1): string {
  if (!isFormula(entry)) return entry;
  const tokens = tokenize(entry).map((token) => {
    const before = isRange(token) && parseA1Range(token.value);
    if (!before) return token;
    const range = rewrite(before, token.value);
    const isLost = [range.top, range.left, range.bottom, range.right].some((side) => (side ?? 0) < 0);
    return { ...token, value: isLost ? "#REF!" : inOrder(range) };
  });
  return stringifyTokens(tokens);
}

/** A whole column has no top or bottom to shift, and a whole row no sides. */
function shifted(range: RangeA1, from: Place, to: Place, ignoresDollars: boolean): RangeA1 {
  const side = (name: keyof Area, by: number): number | null => {
    const position = range[name] ?? null;
    return position === null || (range[`$${name}`] && !ignoresDollars) ? position : position + by;
  };
  const [down, across] = [to.row - from.row, to.column - from.column];
  return {
    ...range,
    top: side("top", down),
    bottom: side("bottom", down),
    left: side("left", across),
    right: side("right", across),
  };
}

/** An entry as it reads when it is copied from one cell to another. */
export function copiedEntry(entry: string, from: Place, to: Place): string {
  return rewritten(entry, (range) => shifted(range, from, to, false));
}

/** An entry whose references follow the cells of `area`, which are moved to `to`. */
export function followingMove(entry: string, area: Area, to: Place): string {
  return rewritten(entry, (range, name) => {
    const target = readArea(name);
    const isMoved = target && holds(area, cornerOf(target)) && holds(area, endOf(target));
    return isMoved ? shifted(range, cornerOf(area), to, true) : range;
  });
}

export function areasNamedIn(formula: string): Area[] {
  return tokenize(formula).flatMap((token) => (isRange(token) && readArea(token.value)) || []);
}

/** The reference at the caret and its next form, in the order A1, $A$1, A$1, $A1. */
export function nextAnchoring(
  formula: string,
  caret: number,
): { start: number; end: number; text: string } | undefined {
  for (const token of tokenize(formula, { withLocation: true })) {
    const [start = 0, end = 0] = token.loc ?? [];
    const range = isRange(token) && start <= caret && caret <= end && parseA1Range(token.value);
    if (!range) continue;
    const [row, column] = [!range.$left === !range.$top, !range.$left];
    const text = stringifyA1Ref({
      range: { ...range, $top: row, $bottom: row, $left: column, $right: column },
    });
    return { start, end, text };
  }
  return undefined;
}

/** The innermost function whose parentheses are open at the end of `beginning`. */
export function openFunction(beginning: string): string | undefined {
  const tokens = tokenize(beginning);
  const open: string[] = [];
  for (const [i, { value }] of tokens.entries()) {
    if (value === "(") open.push(tokens[i - 1]?.value.toUpperCase() ?? "");
    if (value === ")") open.pop();
  }
  return open.findLast((name) => /^[A-Z]/.test(name));
}
