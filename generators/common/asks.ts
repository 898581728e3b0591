// Makers of asks whose answer is a number.
import {
  type Content,
  countFrom,
  type Domain,
  type Mistake,
  positive,
  probability,
  type Rng,
  type WorkedAsk,
} from "examsmith/authoring";

export type Draft<Params, Story> = Omit<WorkedAsk<Params, Story>, "answer">;

/** A mistake whose explanation is the same on every draw. */
export type Slip<Params> = Mistake<Params> & { readonly why: Content };

/** A wrong method, by what it does and what it gives. */
export function wrong<Params>(why: Content, value: Mistake<Params>["value"]): Slip<Params> {
  return { why, value };
}

/** On a draw where a wrong method happens to give the answer, it is no mistake to report. */
function telling<Params>({ value, why }: Mistake<Params>): Mistake<Params> {
  return {
    value(params, answer) {
      const mistaken = value(params, answer);
      const differs = mistaken !== undefined && Math.abs(mistaken - answer) > 1e-12 * (1 + Math.abs(answer));
      return differs ? mistaken : undefined;
    },
    why,
  };
}

/** An ask for a quantity, positive unless it says otherwise. */
export function amountAsk<Params, Story>(
  draft: Draft<Params, Story> & { readonly answer?: Domain },
): WorkedAsk<Params, Story> {
  const mistakes = Object.entries(draft.mistakes).map(([id, mistake]) => [id, telling(mistake)]);
  return { answer: positive, ...draft, mistakes: Object.fromEntries(mistakes) };
}

/** An ask for a count, which is never below `least`. */
export function countAsk<Params, Story>(draft: Draft<Params, Story>, least = 1): WorkedAsk<Params, Story> {
  return amountAsk({ ...draft, answer: countFrom(least) });
}

/** Whether to keep a draw with this count. A 5 crowds its choices and a 10 is the roundest, so both are made rare. */
export function keepsCount(rng: Rng, count: number): boolean {
  return (count !== 5 && count !== 10) || rng.chance(0.15);
}

/** Below this, a difference of probabilities has too few digits left to be verified. */
const SMALLEST_CHANCE = 1e-6;

/** An ask for a probability that may be tiny or all but certain, as a system's is. */
export function chanceAsk<Params, Story>(draft: Draft<Params, Story>): WorkedAsk<Params, Story> {
  return amountAsk({
    ...draft,
    answer: probability,
    refuseAnswer: (answer) =>
      draft.refuseAnswer?.(answer) ||
      (!(answer >= SMALLEST_CHANCE) &&
        "The answer is 0 to six decimals, which makes no question. Use less extreme reliabilities, or another ask."),
  });
}

/** Nearer than this to 0 or 1, four decimals no longer give a probability fairly. */
const EDGE = 0.012;

/** An ask for a probability that is neither tiny nor all but certain. */
export function probabilityAsk<Params, Story>(draft: Draft<Params, Story>): WorkedAsk<Params, Story> {
  return amountAsk({
    ...draft,
    answer: probability,
    refuseAnswer: (answer) =>
      draft.refuseAnswer?.(answer) ||
      (!(Math.abs(answer - 0.5) <= 0.5 - EDGE) &&
        `The probability is within ${EDGE} of 0 or 1. Use less extreme parameters, or another ask.`),
  });
}
