import { compare, Fault, insist, textOf, type Value } from "../value.js";
import { type Functions, ofNumbers, ofValues } from "./define.js";

/** As in Excel, what is left of two numbers that agree to the last digits is 0. */
function add(a: number, b: number): number {
  return Math.abs(a + b) < Math.abs(a) * 2 ** -50 ? 0 : a + b;
}

export const total = (terms: readonly number[]): number => terms.reduce(add, 0);

export function divide(a: number, b: number): number {
  insist(b !== 0, "causeDivision");
  return a / b;
}

export function power(base: number, exponent: number): number {
  insist(base !== 0 || exponent >= 0, "causeDivision");
  insist(base !== 0 || exponent !== 0);
  return base ** exponent;
}

const LONGEST_TEXT = 32_767;

function join(...values: Value[]): Value {
  const text = values.map(textOf).join("");
  insist(text.length <= LONGEST_TEXT, "causeOverflow");
  return values.find((value) => value instanceof Fault) ?? text;
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export const UNARY_OPERATORS: Functions = {
  "+": { parameters: "a", run: (a) => a },
  "-": ofNumbers("a", (a) => -a),
  "%": ofNumbers("a", (a) => a / 100),
};

export const BINARY_OPERATORS: Functions = {
  "+": ofNumbers("a, b", add),
  "-": ofNumbers("a, b", (a, b) => add(a, -b)),
  "*": ofNumbers("a, b", (a, b) => a * b),
  "/": ofNumbers("a, b", divide),
  "^": ofNumbers("a, b", power),
  "&": ofValues("a, b", join),
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([sign, accepts]) => [
      sign,
      ofValues("a, b", (a, b) => accepts(compare(a, b))),
    ]),
  ),
};
