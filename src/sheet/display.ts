// Values as a cell shows them, and as the line under the grid explains them.
import { tidy } from "../item/number-format.js";
import { say, type Words } from "../item/words.js";
import { COLUMNS, columnName, placeName, placeOf, ROWS } from "./address.js";
import { total } from "./functions/operators.js";
import { Fault, textOf, type Value } from "./value.js";

/** How many characters of a number a cell has room for, apart from its sign. */
const ROOM = 10;

/** Like Excel's General format: as many digits as fit, so that none is ever cut off. */
function fitted(x: number): string {
  const size = Math.abs(x);
  const exact = String(tidy(size));
  if (exact.length <= ROOM && !exact.includes("e")) return String(tidy(x));
  if (size < 1e-4 || size >= 10 ** ROOM - 0.5) return x.toExponential(4).replace(/\.?0*e/, "E");
  const wholeDigits = String(Math.floor(size)).length;
  return String(Number(x.toFixed(Math.max(0, ROOM - 1 - wholeDigits))));
}

/** A percentage stays as it was typed. */
export function shownValue(value: Value, entry: string): string {
  if (typeof value !== "number") return textOf(value);
  return /^-?[\d.]{1,8}%$/.test(entry) ? entry : fitted(value);
}

const inFull = (value: Value): string => textOf(typeof value === "number" ? tidy(value) : value);

function explanation({ code, cause, subject, origin }: Fault, index: number, words: Words): string {
  const last = `${columnName(COLUMNS - 1)}${ROWS}`;
  const reason = say(words[cause], { text: subject, last });
  const isOwn = origin === undefined || origin === index;
  return `${code} ${isOwn ? reason : say(words.errorFrom, { cell: placeName(placeOf(origin)), reason })}`;
}

/** A cell's value with more digits, or the cause of its error. */
export function describeCell(value: Value, index: number, words: Words): string {
  if (value instanceof Fault) return explanation(value, index, words);
  return value === null ? "" : `${placeName(placeOf(index))} = ${inFull(value)}`;
}

export function describeRange(values: readonly Value[], words: Words): string {
  const numbers = values.filter((value) => typeof value === "number");
  if (numbers.length === 0) return "";
  const [sum, count] = [total(numbers), numbers.length];
  return say(words.rangeSummary, { sum: inFull(sum), average: inFull(sum / count), count });
}
