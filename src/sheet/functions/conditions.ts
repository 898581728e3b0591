// Logic, and the functions that take criteria such as ">5".
import {
  asTruth,
  blockOf,
  compare,
  Fault,
  insist,
  isBlock,
  numberIn,
  type Operand,
  truthIn,
  type Value,
  valuesIn,
} from "../value.js";
import {
  elementwise,
  type Functions,
  haveOneShape,
  numbersIn,
  ofValues,
  type SheetFunction,
} from "./define.js";
import { COMPARISONS, total } from "./operators.js";
import { mean } from "./summaries.js";

/** `?` stands for a character and `*` for any run of them. One regular expression could take for ever. */
function fitsPattern(pattern: string, text: string): boolean {
  const pieces = pattern.split(/(?<!~)\*/);
  let rest = text;
  return pieces.every((piece, i) => {
    const source = piece.replace(/~([*?~])|[^\w\s]/g, (sign, escaped = sign) =>
      sign === "?" ? "." : `\\${escaped}`,
    );
    const found = new RegExp(
      `${i === 0 ? "^" : ""}${source}${i === pieces.length - 1 ? "$" : ""}`,
      "is",
    ).exec(rest);
    if (found) rest = rest.slice(found.index + found[0].length);
    return found !== null;
  });
}

function testOf(criterion: Value): (value: Value) => boolean {
  if (criterion instanceof Fault) throw criterion;
  const [, sign = "=", text = ""] = /^(<>|[<>]=?|=)?(.*)$/s.exec(String(criterion ?? 0)) ?? [];
  const wanted = numberIn(text) ?? truthIn(text) ?? text;
  const isEqual = (value: Value): boolean =>
    typeof wanted === "string" && typeof value === "string"
      ? fitsPattern(wanted, value)
      : value === null
        ? wanted === ""
        : typeof value === typeof wanted && compare(value, wanted) === 0;
  if (sign === "=" || sign === "<>") return (value) => isEqual(value) === (sign === "=");
  return (value) => typeof value === typeof wanted && COMPARISONS[sign]?.(compare(value, wanted)) === true;
}

/** Summarises those of `values` at whose places each range meets the criterion that follows it. */
function where(values: Operand, conditions: Operand[], summarise: (kept: Value[]) => number): Operand {
  const ranges = conditions.filter((_, i) => i % 2 === 0);
  const criteria = conditions.filter((_, i) => i % 2 === 1);
  insist(ranges.length === criteria.length && haveOneShape([values, ...ranges].map(blockOf)), "causeShape");
  const [candidates, tested] = [valuesIn(values), ranges.map(valuesIn)];
  return elementwise(criteria, (...each) => {
    const tests = each.map(testOf);
    return summarise(candidates.filter((_, i) => tests.every((test, j) => test(tested[j]?.[i] ?? null))));
  });
}

const count = (kept: Value[]): number => kept.length;
const sum = (kept: Value[]): number => total(numbersIn([kept]));
const average = (kept: Value[]): number => mean(numbersIn([kept]));

function ofTruths(combine: (truths: boolean[]) => boolean): SheetFunction {
  return {
    parameters: "logical1, [logical2], …",
    run(...operands) {
      const values = operands.flatMap((operand) =>
        isBlock(operand)
          ? valuesIn(operand).filter((one) => one !== null && typeof one !== "string")
          : operand,
      );
      insist(values.length > 0, "causeGaps");
      return combine(values.map(asTruth));
    },
  };
}

export const CONDITIONS: Functions = {
  IF: {
    parameters: "logical_test, value_if_true, [value_if_false]",
    run(test, ifTrue, ifFalse = false) {
      const [first = null, ...others] = valuesIn(test);
      if (others.length === 0) return asTruth(first) ? ifTrue : ifFalse;
      return elementwise([test, ifTrue, ifFalse], (each, yes, no) => (asTruth(each) ? yes : no) ?? 0);
    },
  },
  IFERROR: ofValues("value, value_if_error", (value, instead) => (value instanceof Fault ? instead : value)),
  AND: ofTruths((truths) => !truths.includes(false)),
  OR: ofTruths((truths) => truths.includes(true)),
  NOT: ofValues("logical", (value) => !asTruth(value)),
  TRUE: ofValues("", () => true),
  FALSE: ofValues("", () => false),
  COUNTIF: {
    parameters: "range, criteria",
    run: (range, criteria) => where(range, [range, criteria], count),
  },
  SUMIF: {
    parameters: "range, criteria, [sum_range]",
    run: (range, criteria, values = range) => where(values, [range, criteria], sum),
  },
  AVERAGEIF: {
    parameters: "range, criteria, [average_range]",
    run: (range, criteria, values = range) => where(values, [range, criteria], average),
  },
  COUNTIFS: {
    parameters: "range1, criteria1, …",
    run: (range, ...others) => where(range, [range, ...others], count),
  },
  SUMIFS: {
    parameters: "sum_range, range1, criteria1, …",
    run: (values, ...conditions) => where(values, conditions, sum),
  },
};
