// Finds where a student's own numbers left the working, by running it again with them.
import { mistakesOn, reasonOf } from "../item/answers/fit-number.js";
import { findAsk, type Generator, isNumberAsk } from "../item/generator.js";
import type { IssuedItem } from "../item/item.js";
import type { Passage } from "../item/text.js";
import { agrees, type Checkpoint, type Typed, valuesWith } from "./steps.js";

const isShare = (value: number): boolean => value > 0 && value < 1;

/** What a slip makes of a value. Each is left out where nobody would make it. */
const SLIPS = {
  complement: (value: number) => (isShare(value) ? 1 - value : undefined),
  sign: (value: number) => -value,
  reciprocal: (value: number) => 1 / value,
  squared: (value: number) => value ** 2,
  root: (value: number) => Math.sqrt(value),
  doubled: (value: number) => 2 * value,
  halved: (value: number) => value / 2,
  oneMore: (value: number) => (Number.isInteger(value) ? value + 1 : undefined),
  oneLess: (value: number) => (Number.isInteger(value) ? value - 1 : undefined),
  percent: (value: number) => (isShare(value) ? 100 * value : undefined),
  tenfold: (value: number) => 10 * value,
  tenth: (value: number) => value / 10,
} as const;
export type Slip = keyof typeof SLIPS;

function slipsOf(value: number): [Slip, number][] {
  return Object.entries(SLIPS).flatMap(([slip, make]): [Slip, number][] => {
    const made = make(value);
    return made !== undefined && Number.isFinite(made) && made !== value ? [[slip as Slip, made]] : [];
  });
}

export interface Named {
  readonly id: string;
  readonly why: Passage;
}

/** `index` counts checkpoints. */
export type Finding =
  /** The first of the student's values that is wrong. `isOnly`: their later ones follow from it. */
  | {
      readonly kind: "step";
      readonly index: number;
      readonly slip: Slip | undefined;
      readonly isOnly: boolean;
    }
  /** Their result is this value of the working. */
  | { readonly kind: "stopped"; readonly index: number }
  /** Their result is what this one slip leads to. */
  | { readonly kind: "slip"; readonly index: number; readonly slip: Slip; readonly value: number }
  /** Their result is the answer; or is near it; or is wrong after values that are right up to `index`. */
  | { readonly kind: "right" | "rounding" | "unknown"; readonly index: number };

export interface Diagnosis {
  /** The wrong methods that give the student's result. */
  readonly named: readonly Named[];
  /** Nothing where those say all that is known. */
  readonly finding: Finding | undefined;
}

export interface Evidence {
  readonly result: Typed | undefined;
  /** One for each checkpoint that the student filled in. */
  readonly values: readonly (Typed | undefined)[];
}

/** Within what early rounding costs. Near 1, a probability's distance from 1 must be nearly right too. */
function isNear(value: number, answer: number): boolean {
  return (
    Math.abs(value - answer) <=
    Math.min(0.012 * Math.abs(answer), isShare(answer) ? 0.1 * (1 - answer) : Infinity)
  );
}

/** A value this far from the right one is not put through a working, which may count up to it. */
const WILDEST = 1000;

/** What a numeric ask says of a mistake, also where the item's choices left it out. */
export function reasonFor(generator: Generator, item: IssuedItem, id: string): Passage {
  const ask = findAsk(generator, item.ask);
  return isNumberAsk(ask) ? reasonOf(ask, id, item.params) : [];
}

/** The wrong methods that give a number. They are worked exactly, so the answer's own rounding is allowed for. */
function mistakesGiving(generator: Generator, item: IssuedItem, result: Typed): Named[] {
  const ask = findAsk(generator, item.ask);
  if (!isNumberAsk(ask) || item.value === null) return [];
  const rounding = Math.abs(((item.byHand ?? item.value) - item.value) / (item.value || 1));
  return mistakesOn(ask, item.params, item.value)
    .filter(({ value }) => agrees(result, [value], 2, 0.002 + 2 * rounding))
    .map(({ id }) => ({ id, why: reasonOf(ask, id, item.params) }));
}

function slipGiving(typed: Typed, { values }: Checkpoint): Slip | undefined {
  return values.flatMap(slipsOf).find(([, made]) => agrees(typed, [made]))?.[0];
}

export type ValueVerdict =
  | { readonly kind: "right" | "rough" | "later" }
  | { readonly kind: "wrong"; readonly why: Passage | undefined; readonly slip: Slip | undefined };

/** A number that is typed for the first of `checkpoints`, which are those still to be found. */
export function judgeValue(
  generator: Generator,
  item: IssuedItem,
  [checkpoint, ...later]: readonly [Checkpoint, ...Checkpoint[]],
  typed: Typed,
): ValueVerdict {
  if (agrees(typed, checkpoint.values)) return { kind: "right" };
  const [named] = later.length === 0 ? mistakesGiving(generator, item, typed) : [];
  if (!named && agrees(typed, checkpoint.values, 2)) return { kind: "rough" };
  if (later.some(({ values }) => agrees(typed, values))) return { kind: "later" };
  return { kind: "wrong", why: named?.why, slip: slipGiving(typed, checkpoint) };
}

/** A value that is only rounded roughly is not wrong, and nor is one that follows from such a value. */
function firstWrong(
  generator: Generator,
  item: IssuedItem,
  checkpoints: readonly Checkpoint[],
  values: Evidence["values"],
): number {
  const followed: number[] = [];
  const isSound = (typed: Typed, i: number): boolean =>
    [checkpoints[i]?.values ?? [], followed.slice(i, i + 1)].some(
      (right) => right.length > 0 && agrees(typed, right, 2),
    );
  valuesWith(generator, item, (own, i) => {
    const typed = values[i];
    followed.push(own);
    return typed && isSound(typed, i) ? typed.value : own;
  });
  return values.findIndex((typed, i) => typed && !isSound(typed, i));
}

export function diagnose(
  generator: Generator,
  item: IssuedItem,
  checkpoints: readonly Checkpoint[],
  { result, values }: Evidence,
): Diagnosis {
  const hasResult = item.value !== null && result !== undefined;
  const last = checkpoints.length - 1;
  const answers = checkpoints[last]?.values ?? [item.value ?? 0];
  const isRight = hasResult && agrees(result, answers);
  const named = hasResult && !isRight ? mistakesGiving(generator, item, result) : [];
  const rerun = (index: number, value: number): number[] =>
    valuesWith(generator, item, (own, i) => (i === index ? value : own));

  const wrong = firstWrong(generator, item, checkpoints, values);
  const [typed, checkpoint] = [values[wrong], checkpoints[wrong]];
  if (typed && checkpoint) {
    const isTame = Math.abs(typed.value) <= WILDEST * Math.max(1, ...checkpoint.values.map(Math.abs));
    const carriedOn = isTame ? rerun(wrong, typed.value) : [];
    const later = checkpoints.flatMap((_, i) => {
      const own = i === last && hasResult ? result : values[i];
      return i > wrong && own ? agrees(own, carriedOn.slice(i, i + 1), 3, 0.005) : [];
    });
    const isOnly = carriedOn.length === checkpoints.length && later.length > 0 && later.every(Boolean);
    return { named, finding: { kind: "step", index: wrong, slip: slipGiving(typed, checkpoint), isOnly } };
  }

  const sound = values.findLastIndex((value) => value !== undefined);
  if (isRight) return { named, finding: { kind: "right", index: last } };
  if (named.length > 0) return { named, finding: undefined };
  if (!hasResult) return { named, finding: { kind: "unknown", index: sound } };
  const stopped = checkpoints.findLastIndex((one, i) => i < last && agrees(result, one.values));
  if (stopped >= 0) return { named, finding: { kind: "stopped", index: stopped } };
  // Tried before the slips, of which one or another lands near the answer by chance.
  if (agrees(result, answers, 2) || isNear(result.value, item.value ?? 0))
    return { named, finding: { kind: "rounding", index: last } };
  const exact = valuesWith(generator, item);
  for (let index = last; index >= 0 && exact.length === checkpoints.length; index--)
    for (const [slip, value] of values[index] ? [] : slipsOf(exact[index] ?? 0)) {
      const outcome = rerun(index, value);
      const fits = (own: Typed | undefined, i: number): boolean =>
        !own || agrees(own, outcome.slice(i, i + 1));
      if (outcome.length === exact.length && fits(result, last) && values.every(fits))
        return { named, finding: { kind: "slip", index, slip, value } };
    }
  return { named, finding: { kind: "unknown", index: sound } };
}
