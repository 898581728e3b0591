// What a cell can hold, and how Excel turns one kind of value into another.
import { readNumber } from "../grade/answers/read-number.js";
import type { WordId } from "../item/words.js";

/** Each cause of an error, by the id of the words that explain it. */
const CODES = {
  causeDivision: "#DIV/0!",
  causeTooFew: "#DIV/0!",
  causeSyntax: "#NAME?",
  causeName: "#NAME?",
  causeDomain: "#NUM!",
  causeOverflow: "#NUM!",
  causeSingular: "#NUM!",
  causeOffSheet: "#REF!",
  causeIndex: "#REF!",
  causeCircle: "#REF!",
  causeText: "#VALUE!",
  causeArguments: "#VALUE!",
  causeShape: "#VALUE!",
  causeGaps: "#VALUE!",
  causeUnpaired: "#N/A",
  causeNotFound: "#N/A",
  causeSpill: "#SPILL!",
  causeWork: "#CALC!",
} as const satisfies Partial<Record<WordId, string>>;

export type Cause = keyof typeof CODES;

/** An error value, such as #DIV/0!. Functions throw it, and `caught` makes it their result. */
export class Fault {
  constructor(
    readonly cause: Cause,
    /** The name or text that the explanation quotes. */
    readonly subject = "",
    /** The index of the cell in which it arose. */
    readonly origin?: number,
  ) {}

  get code(): string {
    return CODES[this.cause];
  }
}

/** A blank is `null`. */
export type Value = number | string | boolean | null | Fault;

/** A range's or an array's values, row by row. A reference is a block even if it is to one cell. */
export type Block = readonly (readonly Value[])[];

export type Operand = Value | Block;

export const isBlock = (operand: Operand | undefined): operand is Block => Array.isArray(operand);
export const blockOf = (operand: Operand): Block => (isBlock(operand) ? operand : [[operand]]);
export const columnsIn = (block: Block): number => block[0]?.length ?? 0;

export function valuesIn(operand: Operand): Value[] {
  // `flat` takes several times as long, and every range comes through here.
  const values: Value[] = [];
  for (const row of blockOf(operand)) for (const value of row) values.push(value);
  return values;
}

export function insist(condition: boolean, cause: Cause = "causeDomain"): asserts condition {
  if (!condition) throw new Fault(cause);
}

export function finite(x: number): number | Fault {
  // Adding 0 turns −0 into 0.
  return Number.isFinite(x) ? x + 0 : new Fault(Number.isNaN(x) ? "causeDomain" : "causeOverflow");
}

export function caught<Result extends Operand>(compute: () => Result): Result | number | Fault {
  try {
    const result = compute();
    return typeof result === "number" ? finite(result) : result;
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown;
    throw thrown;
  }
}

/** A number as an answer may be typed, or as a question prints it: `1,250`, `−3`, `5%`, `$40`. */
export function numberIn(text: string): number | undefined {
  const reading = readNumber(text.trim().replace(/^([-−+]?)[$€£]/, "$1"), { decimalMark: "." });
  return "value" in reading ? reading.value : undefined;
}

export function truthIn(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined;
}

export function asNumber(value: Value): number {
  if (value instanceof Fault) throw value;
  const number = typeof value === "string" ? numberIn(value) : Number(value);
  if (number === undefined) throw new Fault("causeText", String(value));
  return number;
}

export function asTruth(value: Value): boolean {
  return (typeof value === "string" ? truthIn(value) : undefined) ?? asNumber(value) !== 0;
}

/** Excel works to 15 digits, so that 0.1 + 0.2 equals 0.3. */
export const toFifteenDigits = (x: number): number => (Number.isInteger(x) ? x : Number(x.toPrecision(15)));

export function textOf(value: Value): string {
  if (value instanceof Fault) return value.code;
  if (typeof value === "string") return value;
  return String(typeof value === "number" ? toFifteenDigits(value) : (value ?? "")).toUpperCase();
}

const KINDS = ["number", "string", "boolean"];

/** Negative where `a` comes first. Numbers come before text, whose case is ignored, and text before truth. */
export function compare(a: Value, b: Value): number {
  const comparable = (value: Value, other: Value): number | string | boolean => {
    if (value instanceof Fault) throw value;
    if (value === null) return typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
    if (typeof value === "number") return toFifteenDigits(value);
    return typeof value === "string" ? value.toLowerCase() : value;
  };
  const [x, y] = [comparable(a, b), comparable(b, a)];
  return KINDS.indexOf(typeof x) - KINDS.indexOf(typeof y) || (x < y ? -1 : Number(x > y));
}
