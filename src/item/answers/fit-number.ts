import { at } from "../../engine/numerics/arithmetic.js";
import { contains, type Domain, scaleOf, type Target } from "../domain.js";
import type { NumberAsk } from "../generator.js";
import type { NamedMistake } from "../item.js";
import { workAsk } from "../solve-ask.js";
import { type Passage, toPassage } from "../text.js";
import { ANSWER_TYPES } from "./answer-types.js";
import { Disputed, type Finish, type Fitting, Unverified } from "./fitting.js";

const AGREEMENT = 1e-7;

function agree(a: number, b: number, domain: Domain): boolean {
  if (domain.whole) return a === b;
  // A signed quantity can cancel to dust around 0, where a relative test means nothing.
  return Math.abs(a - b) <= AGREEMENT * Math.abs(a) + (domain.min < 0 ? 1e-12 : 0);
}

/** The wrong methods that someone would use on this draw, and what they give. */
export function mistakesOn(ask: NumberAsk, params: unknown, answer: number): { id: string; value: number }[] {
  const made: { id: string; value: number }[] = [];
  for (const id of Object.keys(ask.mistakes)) {
    const value = ask.mistakes[id]?.value(params, answer);
    if (value !== undefined && Number.isFinite(value)) made.push({ id, value });
  }
  return made;
}

/** What a student who made this mistake is told. */
export function reasonOf(ask: NumberAsk, id: string, params: unknown): Passage {
  const why = ask.mistakes[id]?.why ?? "";
  return toPassage(typeof why === "function" ? why(params) : why);
}

/** Ten times what rounding costs: as the by-hand run measures it, or as the ask declares it if that is more. */
export function leastWidthOf(
  { leastWidth = 0, work }: NumberAsk,
  params: unknown,
  value: number,
  byHand: number | null,
): number {
  const declared = typeof leastWidth === "function" ? leastWidth(params, value) : leastWidth;
  return Math.max(declared, work ? 10 * Math.abs((byHand ?? value) - value) : 0);
}

/** A draw on which rounding costs more than this share of the answer is no fair question. */
const MOST_ROUNDING = 0.012;

/** Fits choices round the answer to a numeric ask, if they can be fair on this draw. */
export function fitNumber(ask: NumberAsk, fitting: Fitting): Finish | undefined {
  const { type, params, story, value, positions, final, rng, words } = fitting;
  if (!contains(ask.answer, value))
    throw new Unverified(`the answer ${value} is outside its domain. Mend the answer or the domain`);
  const { byHand, lines } = workAsk(ask, params, story, value);
  const rounding = ask.work ? Math.abs((byHand ?? value) - value) : 0;
  if (ask.answer.whole ? rounding > 0 : !final && rounding > MOST_ROUNDING * scaleOf(value, ask.answer))
    return undefined;
  const mistakes = mistakesOn(ask, params, value);
  const target: Target = {
    value,
    domain: ask.answer,
    leastWidth: leastWidthOf(ask, params, value, byHand),
    mistakes: mistakes.map((mistake) => mistake.value),
    final,
  };
  for (const position of positions) {
    const fitted = ANSWER_TYPES[type].ofNumber?.(target, position, rng, words);
    if (!fitted) continue;
    return () => {
      const check = ask.verify ? ask.verify(params) : value;
      if (!agree(value, check, ask.answer))
        throw new Disputed(`it is solved as ${value} but verified as ${check}`);
      const named: NamedMistake[] = [];
      fitted.landings.forEach((choice, i) => {
        if (choice === undefined) return;
        const mistake = at(mistakes, i);
        const why = reasonOf(ask, mistake.id, params);
        named.push({ id: mistake.id, value: mistake.value, choice, why });
      });
      // Fields are named here and in the other steps of every item, as a spread is many times slower.
      return {
        form: fitted.form,
        instruction: fitted.instruction,
        value,
        mistakes: named,
        lines: lines(words),
        byHand,
      };
    };
  }
  return undefined;
}
