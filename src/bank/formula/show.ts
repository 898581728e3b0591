// How a formula's value is written, in a sentence and in TeX.
import { formatNumber, printable, rounded } from "../../item/number-format.js";
import { join, listed } from "../../item/phrases.js";
import { type Content, digitsInTex, tex } from "../../item/text.js";
import { Display, describe, isFields, isList, type Value } from "./value.js";

/** A number as `fixed` and `plain` write it. */
const DIGITS = /^[−-]?\d[\d,]*(\.\d+)?$/;

function unprintable(value: Value): RangeError {
  const remedy = isFields(value)
    ? `Name one of them, by adding .${Object.keys(value)[0]} to it.`
    : "A diagram is {{diagram}}, and it and a table stand outside mathematics.";
  return new RangeError(`It gives ${describe(value)}, which cannot be printed here. ${remedy}`);
}

/** For working. A number that ends within nine digits is kept whole. */
export function shortened(value: Value): Value {
  if (isList(value)) return value.map(shortened);
  if (typeof value !== "number") return value;
  const clean = printable(value);
  return Number(clean.toPrecision(9)) === clean ? clean : rounded(value);
}

export function inSentence(value: Value): Content {
  if (typeof value === "number" || typeof value === "string") return value;
  if (typeof value === "boolean") return String(value);
  if (value instanceof Display) return value.content;
  if (!isList(value)) throw unprintable(value);
  return listed(
    value.map((one) => (isList(one) ? ["{", join(one.map(inSentence), ", "), "}"] : inSentence(one))),
  );
}

/** As `inSentence`, with brackets round a negative number that follows a sign or is raised to a power. */
export function inProse(value: Value, before: string, after: string): Content {
  const isNegative =
    typeof value === "number" ? value < 0 : DIGITS.test(`${value}`) && /^[−-]/.test(`${value}`);
  const isAmbiguous = /\S *[-−–+×*·/] *$/.test(before) || /^ *[\^²³]/.test(after);
  return isNegative && isAmbiguous && !/\*\*$/.test(before)
    ? ["(", inSentence(value), ")"]
    : inSentence(value);
}

export function inTex(value: Value, before: string, after: string): string {
  const digits = typeof value === "number" ? formatNumber(printable(value)) : value;
  if (typeof digits === "string" && DIGITS.test(digits)) {
    // Side by side, 2 and 0.6 would read as 20.6.
    const gap = /(?<![\^_]|frac ?)\d\s*$/.test(before) ? " \\cdot " : "";
    return gap + digitsInTex(digits, before + gap, after);
  }
  if (typeof value === "string" && /^\\[a-zA-Z]/.test(value))
    return /[\^_]\s*$/.test(before) ? `{${value}}` : `${value} `;
  if (typeof value !== "object") return `{${tex`${String(value)}`.source}}`;
  if (!isList(value)) throw unprintable(value);
  return `{${value.map((one) => (isList(one) ? `\\{${inTex(one, "", "")}\\}` : inTex(one, "", ""))).join(",\\ ")}}`;
}
