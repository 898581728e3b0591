// A question's working as values for a student to find, and whether a typed number is one of them.
import { readNumber } from "../grade/answers/read-number.js";
import { findAsk, type Generator } from "../item/generator.js";
import type { IssuedItem, Step } from "../item/item.js";
import type { Working } from "../item/working.js";

/** One value of the working. */
export interface Checkpoint {
  /** Its place among the item's steps. */
  readonly place: number;
  readonly step: Step;
  /** TeX for what is wanted, without the arithmetic that gives it. */
  readonly name: string;
  /** As the solution carries it, and with nothing rounded. */
  readonly values: readonly number[];
}

const MOST_STEPS = 500;

/** The working's values, where `replace` may put another in the place of each before the next is found. */
export function valuesWith(
  generator: Generator,
  { ask, params, story }: IssuedItem,
  replace: (value: number, index: number) => number = (value) => value,
): number[] {
  const values: number[] = [];
  const take = (value: number): number => {
    if (values.length >= MOST_STEPS || !Number.isFinite(value))
      throw new RangeError("The working has no end.");
    const taken = replace(value, values.length);
    values.push(taken);
    return taken;
  };
  const w: Working = {
    say: () => undefined,
    step: (_why, _formula, value) => take(value),
    note: (_why, _name, value) => take(value),
    lookUp: (_why, _name, exact) => take(exact),
    carry: (value) => value,
  };
  try {
    findAsk(generator, ask).work?.(params, w, story);
    return values;
  } catch {
    // A wrong value can take a formula out of its domain.
    return [];
  }
}

const BRACKET_OR_EQUALS = /\\(?:begin|end|left|right|approx)\b|\\[{}]|\\.|[{}()[\]=]/g;

/** All but the last side of an equation. A sign inside brackets, as in P(N = 2), parts no sides. */
export function withoutLastSide(source: string): string {
  let [depth, cut] = [0, source.length];
  for (const { 0: sign, index } of source.matchAll(BRACKET_OR_EQUALS)) {
    if (/^(\\begin|\\left|\\?\{|[([])$/.test(sign)) depth++;
    else if (/^(\\end|\\right|\\?\}|[)\]])$/.test(sign)) depth--;
    else if (depth === 0 && (sign === "=" || sign === "\\approx")) cut = index;
  }
  return source.slice(0, cut).trim() || source;
}

export function checkpointsOf(generator: Generator, item: IssuedItem): Checkpoint[] {
  const found = item.steps.flatMap((step, place) => {
    const { prompt, value, claim } = step;
    if (!prompt || value === undefined) return [];
    const { source } = prompt.formula;
    return { place, step, value, name: claim && "result" in claim ? withoutLastSide(source) : source };
  });
  // Rounding can take the working down another branch, whose values are not these.
  const exact = valuesWith(generator, item);
  return found.map(({ value, ...checkpoint }, i) => ({
    ...checkpoint,
    values: [
      value,
      ...(exact.length === found.length ? exact.slice(i, i + 1) : []),
      ...(i === found.length - 1 && item.byHand !== null ? [item.byHand] : []),
    ],
  }));
}

/** A student's number, and how far the digits that they left out can move it. */
export interface Typed {
  readonly value: number;
  readonly halfUnit: number;
}

export function readTyped(text: string): Typed | undefined {
  const reading = readNumber(text.trim());
  if ("fault" in reading) return undefined;
  const [, decimals = "", percent] = /^[^/e^]*?(?:[.,](\d*))?\s*(%?)$/i.exec(text.trim()) ?? [];
  const places = Number.isInteger(reading.value) && !text.includes(".") ? 0 : decimals.length;
  const isRounded = percent !== undefined;
  return { value: reading.value, halfUnit: isRounded ? 0.5 * 10 ** -(places + (percent ? 2 : 0)) : 0 };
}

/** What four carried digits can cost over a few steps. */
const SLACK = 0.0015;
const LARGEST_EXACT = 10_000;

/** A probability near 1 is told apart by its distance from 1. */
const sizeOf = (value: number): number => (value > 0.5 && value < 1 ? 1 - value : Math.abs(value));

/** Whether a number is among `values`, or between them, but for rounding. It takes `digits` digits to tell. */
export function agrees(
  { value, halfUnit }: Typed,
  values: readonly number[],
  digits = 3,
  slack = SLACK,
): boolean {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const gap = Math.max(0, low - value, value - high);
  if (values.every((one) => Number.isInteger(one) && Math.abs(one) < LARGEST_EXACT))
    return gap <= Math.min(0.002 * Math.abs(low), 0.05) + 1e-9;
  const hasDigits = Math.abs(value) >= 2 * halfUnit * 10 ** (digits - 1) * (1 - 1e-9);
  return gap <= slack * sizeOf(low) + (hasDigits ? halfUnit : 0) + 1e-12;
}
