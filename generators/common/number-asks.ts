import { type Ask, countFrom, type Mistake, probability, type Rng } from "examsmith/authoring";
import { once } from "./once.js";

type Draft<Params, Story> = Omit<Ask<Params, Story>, "answer">;

/** Below this, a difference of probabilities has too few digits left to be verified. */
const SMALLEST_CHANCE = 1e-6;
/** Ten times what rounding four intermediate results to four decimals can cost. */
export const FOUR_DECIMALS = 0.002;

/** On a draw where a wrong method happens to give the answer, it is no mistake to report. */
function telling<Params>(
  mistakes: Readonly<Record<string, Mistake<Params>>>,
  solve: (params: Params) => number,
): Record<string, Mistake<Params>> {
  const narrowed = ({ value, why }: Mistake<Params>): Mistake<Params> => ({
    value(params, answer) {
      const wrong = value(params, answer);
      return wrong !== undefined && Math.abs(wrong - solve(params)) > 1e-12 ? wrong : undefined;
    },
    why,
  });
  return Object.fromEntries(Object.entries(mistakes).map(([id, mistake]) => [id, narrowed(mistake)]));
}

/** Whether to keep a draw with this count. A 5 crowds its choices and a 10 is the roundest, so both are made rare. */
export function keepsCount(rng: Rng, count: number): boolean {
  return (count !== 5 && count !== 10) || rng.chance(0.15);
}

/** An ask for a small count, which is never below `least`. */
export function countAsk<Params extends object, Story>(
  draft: Draft<Params, Story>,
  least = 1,
): Ask<Params, Story> {
  const solve = once(draft.solve);
  return {
    ...draft,

    answer: countFrom(least),
    solve,
    mistakes: telling(draft.mistakes, solve),
  };
}

/** An ask for a probability, or a difference of two. */
export function chanceAsk<Params extends object, Story>(draft: Draft<Params, Story>): Ask<Params, Story> {
  const { leastWidth = FOUR_DECIMALS } = draft;
  const solve = once((params: Params) => Math.min(1, draft.solve(params)));
  return {
    ...draft,
    answer: probability,
    refuse: (params) =>
      draft.refuse?.(params) ||
      (!(solve(params) >= SMALLEST_CHANCE) &&
        "The answer is 0 to six decimals, which makes no question. Use less extreme reliabilities, or another ask."),
    leastWidth: (params, answer) =>
      Math.min(answer / 5, typeof leastWidth === "number" ? leastWidth : leastWidth(params, answer)),
    solve,
    mistakes: telling(draft.mistakes, solve),
  };
}
