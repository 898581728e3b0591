// An ask's answer and solution, whether it has a working or a `solve` and a `solution` apart.
import type { AnyAsk, NumberAsk } from "./generator.js";
import type { Step } from "./item.js";
import { formatNumber, rounded } from "./number-format.js";
import { type Content, toPassage } from "./text.js";
import { say, type Words } from "./words.js";
import { byHand, carried, exactly, type Line } from "./working.js";

export function answerOf(ask: NumberAsk, params: unknown, story: unknown): number {
  const exact = ask.work ? exactly((w) => ask.work(params, w, story)) : ask.solve(params);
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
  if (ask.kind === "selection") return { value: Number.NaN };
  const value = answerOf(ask, params, story);
  const unwanted = ask.refuseAnswer?.(value);
  return unwanted ? { refusal: unwanted, value } : { value };
}

export interface Worked {
  /** `null` without a working. */
  readonly byHand: number | null;
  readonly lines: (words: Words) => readonly Line[];
}

/** The working by hand, ending in the key `value`. Where rounding has moved it, a last line says so. */
export function workAsk(ask: NumberAsk, params: unknown, story: unknown, value: number): Worked {
  if (!ask.work)
    return { byHand: null, lines: (words) => [{ text: ask.solution(params, value, story, words), value }] };
  const { result, lines } = byHand((w) => ask.work(params, w, story));
  const last = lines.findLastIndex((line) => line.value !== undefined);
  const { text: lastText = "", value: lastValue, ...rest } = lines[last] ?? {};
  if (lastValue !== result)
    throw new RangeError(`its working returns ${result}, which is not the value of its last step`);
  return {
    byHand: result,
    lines(words) {
      const answer = formatNumber(Math.abs(value) < 10 ? rounded(value) : carried(value));
      const unrounded = carried(value) === result ? "" : ["\n", say(words.unrounded, { answer })];
      // Remarks after the result belong to its step, so that the last step is the one with the key.
      const remarks = lines.slice(last + 1).map(({ text }): Content => ["\n\n", text]);
      return [...lines.slice(0, last), { ...rest, text: [lastText, unrounded, remarks], value }];
    },
  };
}

export function toSteps(lines: readonly Line[]): Step[] {
  return lines.map((line) => ({ ...line, text: toPassage(line.text) })).filter(({ text }) => text.length > 0);
}
