// What a typed text means: a formula, a number, a truth value or a label.
import { isFunction, isRange, stringifyTokens, tokenize } from "@borgar/fx";
import { isReadable } from "./formula.js";
import { numberIn, textOf, truthIn, type Value } from "./value.js";

export const isFormula = (entry: string): boolean => entry.startsWith("=");

/** As in Excel, a formula may also be begun with a sign. */
export const beginsFormula = (typed: string): boolean => /^\s*[-=+−]/.test(typed);

/** The value of an entry that is no formula. An apostrophe keeps what follows it as text. */
export function constantIn(entry: string): Value {
  if (entry.startsWith("'")) return entry.slice(1);
  return numberIn(entry) ?? truthIn(entry) ?? entry;
}

/** An entry that has this value. */
export function entryFor(value: Value): string {
  const text = textOf(value);
  const isMistakable = typeof value === "string" && (isFormula(text) || constantIn(text) !== text);
  return isMistakable ? `'${text}` : text;
}

/** Signs that come with a copied formula or from a phone's keyboard. */
const PLAIN_SIGNS: Readonly<Record<string, string>> = { "−": "-", "–": "-", "×": "*", "·": "*", "÷": "/" };

/** With plain signs, names in capitals, and the parentheses closed that were left open. */
function tidyFormula(typed: string): string {
  const plain = typed
    .replace(/[“”]/g, '"')
    .replace(/"[^"]*"|[−–×·÷]|(?<=\w)\s+(?=\()|\s*:\s*/g, (found) => PLAIN_SIGNS[found] ?? found.trim());
  const tokens = tokenize(plain).map((token) =>
    isFunction(token) || isRange(token) ? { ...token, value: token.value.toUpperCase() } : token,
  );
  const count = (sign: string): number => tokens.filter(({ value }) => value === sign).length;
  return stringifyTokens(tokens) + ")".repeat(Math.max(0, count("(") - count(")")));
}

/** What a cell keeps of the text that was typed or pasted into it. */
export function entryOf(typed: string): string {
  const text = typed.trim();
  if (isFormula(text)) return tidyFormula(text);
  if (!beginsFormula(text) || numberIn(text) !== undefined) return text;
  const formula = tidyFormula(`=${text}`);
  return isReadable(formula) ? formula : text;
}
