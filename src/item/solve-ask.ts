// An ask's answer and solution, whether it has a working or a `solve` and a `solution` apart.
import { type AnyAsk, type Ask, isNumberAsk, type NumberAsk } from "./generator.js";
import type { Step } from "./item.js";
import { formatNumber, toDigits } from "./number-format.js";
import { type Content, toPassage } from "./text.js";
import { say, type Words } from "./words.js";
import { byHand, carried, exactly, type Line } from "./working.js";

function answerOf(ask: NumberAsk, params: unknown, story: unknown): number {
  const exact = ask.work ? exactly((w) => ask.work(params, w, story)) : ask.solve(params);
  if (typeof exact !== "number")
    throw new TypeError(
      `its "${ask.work ? "work" : "solve"}" does not return a number. Return the answer, and use no async`,
    );
  return Number.isInteger(exact) ? exact + 0 : Number(exact.toPrecision(15));
}

/** Why an ask cannot be put about a draw, or else its answer, where that is a number. */
export function attempt(
  ask: AnyAsk,
  params: unknown,
  story: unknown,
): { readonly refusal?: string; readonly value: number } {
  const refusal = ask.refuse?.(params);
  if (refusal) return { refusal, value: Number.NaN };
  if (!isNumberAsk(ask)) return { value: Number.NaN };
  const value = answerOf(ask, params, story);
  const unwanted = ask.refuseAnswer?.(value);
  return unwanted ? { refusal: unwanted, value } : { value };
}

/** A result without the digits in which two ways to it would nearly always differ. */
function brief(value: number): number {
  const size = Math.abs(value);
  return size >= 10_000 ? Math.round(value) : size >= 10 ? toDigits(value, 5) : carried(value);
}

/** Rounding can take a formula out of its domain, which must not stop a sound question. */
function tryByHand({ byHand }: Ask<unknown, unknown>, params: unknown): number | null {
  try {
    const result = byHand?.(params) ?? Number.NaN;
    return Number.isFinite(result) ? result : null;
  } catch {
    return null;
  }
}

export interface Worked {
  /** `null` without a working. */
  readonly byHand: number | null;
  readonly lines: (words: Words) => readonly Line[];
}

/** The working by hand, ending in the key `value`. Where rounding has moved it, a last line says so. */
export function workAsk(ask: NumberAsk, params: unknown, story: unknown, value: number): Worked {
  if (!ask.work) {
    const lines: Worked["lines"] = (words) => [{ text: ask.solution(params, value, story, words), value }];
    return { byHand: tryByHand(ask, params), lines };
  }
  const { result, lines } = byHand((w) => ask.work(params, w, story));
  const last = lines.findLastIndex((line) => line.value !== undefined);
  const { text = "", value: lastValue, ending, ...rest } = lines[last] ?? {};
  if (!ending || lastValue !== result)
    throw new RangeError(`its working returns ${result}, which is not the value of its last step`);
  const closing = (words: Words): Content => {
    if (carried(value) === result) return text;
    const [shown, answer] = [brief(ending.unrounded), brief(value)];
    const remark = shown === answer ? "" : ["\n", say(words.unrounded, { answer: formatNumber(answer) })];
    return [ending.restated(shown), remark];
  };
  // Remarks after the result belong to its step, so that the last step is the one with the key.
  const remarks = lines.slice(last + 1).map((line): Content => ["\n\n", line.text]);
  return {
    byHand: result,
    lines: (words) => [...lines.slice(0, last), { ...rest, text: [closing(words), remarks], value }],
  };
}

export function toSteps(lines: readonly Line[]): Step[] {
  return lines
    .map(({ text, value, claim, prompt }) => ({ text: toPassage(text), value, claim, prompt }))
    .filter(({ text }) => text.length > 0);
}
