// A solution as a computation. One function is run exactly, for the key, and by hand, for the student to read.
import { tenTo, tidy, toDigits } from "./number-format.js";
import { type Content, md, type Tex, tex } from "./text.js";

/** What a working is written on. Each method that takes a value returns it as the next step must use it. */
export interface Working {
  /** A paragraph with no result of its own: the idea, a general formula, a table or a sanity check. */
  say(text: Content): void;
  /**
   * Arithmetic. `formula` ends in numbers alone, as in `I = n/\theta^2 = 65/24.5^2`, and `check` holds
   * those to `value`. With `why` empty, it is a further line of the step before.
   */
  step(why: Content, formula: Tex, value: number): number;
  /** A value that no arithmetic shows: one that is counted, read from a figure or found by trial. */
  note(why: Content, name: Tex, value: number): number;
  /** An entry of a printed table, which a student takes as `printed`. */
  lookUp(why: Content, name: Tex, exact: number, printed: number): number;
  /** Rounds as a step does and shows nothing, for the cells of a table or a matrix. */
  carry(value: number): number;
}

/** What `check` can hold a step to: its arithmetic in TeX gives `result`, or a table prints `exact` as `printed`. */
export type StepClaim =
  | { readonly source: string; readonly result: number }
  | { readonly source: string; readonly exact: number; readonly printed: number };

/** A step without its result, for a student who is to find that. */
export interface StepPrompt {
  readonly why: Content;
  readonly formula: Tex;
}

/** A paragraph of a solution. */
export interface Line {
  readonly text: Content;
  readonly prompt?: StepPrompt;
  readonly value?: number;
  readonly claim?: StepClaim | undefined;
  /** Its result before rounding, and the same text with that to other digits. */
  readonly ending?: { readonly unrounded: number; restated(shown: number): Content };
}

/** Sums that should cancel leave about 10⁻¹⁶ of their terms, and no real intermediate is this small. */
const DUST = 1e-13;

/**
 * A value as a student carries it: four decimals, or four significant digits if that is more. A large
 * one keeps seven digits, and a probability above 0.999 four digits of its distance from 1.
 */
export function carried(value: number): number {
  const size = Math.abs(value);
  if (size < DUST) return 0;
  if (Number.isInteger(value) || !Number.isFinite(value)) return value;
  if (value > 0.999 && value < 1 - DUST) return Number((1 - toDigits(1 - value, 4)).toFixed(15));
  const before = Math.floor(Math.log10(size)) + 1;
  const places = before > 0 ? Math.max(0, Math.min(4, 7 - before)) : 4 - before;
  // Without its dust a final 5 goes away from 0, as on paper.
  return (Math.sign(value) * Math.round(tidy(size * tenTo(places)))) / tenTo(places);
}

/** A user's generator is loaded with no type check. */
function checked(formula: Tex, value: number): number {
  if (formula?.kind === "tex" && typeof value === "number") return value;
  throw new TypeError("a step needs its reason, a formula made with tex`…`, and a number");
}

const EXACT: Working = {
  say: () => undefined,
  step: (_why, formula, value) => checked(formula, value),
  note: (_why, name, value) => checked(name, value),
  lookUp: (_why, name, exact) => checked(name, exact),
  carry: (value) => value,
};

/** The result of a working with nothing rounded and nothing shown. */
export function exactly<Result>(work: (w: Working) => Result): Result {
  return work(EXACT);
}

/** The result of a working as a student gets it, and the lines that they write. */
export function byHand<Result>(work: (w: Working) => Result): { result: Result; lines: Line[] } {
  const written: (() => Line)[] = [];
  let steps = 0;
  const write = (why: Content, formula: Tex, value: number, shown: number, claim?: StepClaim): number => {
    const number = why === "" ? 0 : ++steps;
    const restated = (result: number): Content => {
      const sign = Math.abs(result - value) <= DUST * Math.max(1, Math.abs(value)) ? tex`=` : tex`\approx`;
      const lead = number === 0 ? "" : [steps > 1 ? md`**${number}.** ` : "", why, "\n"];
      return [lead, md`\[${formula} ${sign} ${result}\]`];
    };
    // Only at the end is it known whether the steps need numbers.
    written.push(() => ({
      text: restated(shown),
      prompt: { why, formula },
      value: shown,
      ending: { unrounded: value, restated },
      claim,
    }));
    return shown;
  };
  const result = work({
    say: (text) => written.push(() => ({ text })),
    step: (why, formula, value) =>
      write(why, formula, value, carried(value), { source: formula.source, result: value }),
    note: (why, name, value) => write(why, name, value, carried(value)),
    lookUp: (why, name, exact, printed) =>
      write(why, name, printed, printed, { source: name.source, exact, printed }),
    carry: carried,
  });
  return { result, lines: written.map((line) => line()) };
}
