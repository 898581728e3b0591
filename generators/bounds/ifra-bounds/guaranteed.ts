import { type Candidate, md, range, type SelectionAsk, tex } from "examsmith/authoring";
import { complement } from "../../common/symbols.js";
import type { Story } from "../common/stories.js";
import { boundAt, type Params, principle, survivalsAt } from "./quantile.js";

/** S(t) ≥ level, or S(t) ≤ level. */
interface Claim {
  readonly t: number;
  readonly isFloor: boolean;
  readonly level: number;
}

const MISTAKES = {
  side: {
    id: "wrong-side",
    why: "Turns the bound around. It is a lower bound before the known time, and an upper bound after it.",
  },
  size: { id: "too-strong", why: "Has the right direction, but claims more than the bound gives." },
};

const isOnItsSide = ({ time }: Params, { t, isFloor }: Claim): boolean => isFloor === t < time;

function follows(given: Params, claim: Claim): boolean {
  return isOnItsSide(given, claim) && claim.isFloor === claim.level < boundAt(given, claim.t);
}

export const guaranteed: SelectionAsk<Params, Story, Claim> = {
  kind: "selection",
  difficulty: "advanced",
  types: ["multiple", "choice"],
  // Its levels lie on both sides of the bounds that the other asks want.
  notWith: "any",
  question: () => "Determine which of the following must hold.",
  candidates(given, _, rng) {
    const times = [0.25, 0.5, 0.75, 1.5, 2, 2.5, 3].map((share) =>
      Number((share * given.time).toPrecision(12)),
    );
    return times.flatMap((t) =>
      range(0, 3).flatMap((i): Candidate<Claim>[] => {
        const level = Math.round(100 * boundAt(given, t) + (i % 2 === 0 ? -1 : 1) * rng.int(2, 5)) / 100;
        const claim = { t, isFloor: i < 2, level };
        if (level < 0.02 || level > 0.98) return [];
        const text = tex`S(${t}) ${claim.isFloor ? tex`\ge` : tex`\le`} ${level}`;
        return [{ value: claim, text, mistake: isOnItsSide(given, claim) ? MISTAKES.size : MISTAKES.side }];
      }),
    );
  },
  solve: follows,
  verify: (given, { t, isFloor, level }) =>
    survivalsAt(given, t).every((survival) => (isFloor ? survival >= level : survival <= level)),
  hint: () =>
    "Compare with the exponential curve through the known point. On which side of it does each time lie?",
  solution: (given) =>
    md`${principle(given)} Nothing more follows: an IFRA lifetime may be all but certain to end very near ${given.time}.`,
  reason(given, { value, isRight }) {
    const { t, isFloor, level } = value;
    if (!isOnItsSide(given, value))
      return isFloor
        ? md`After ${given.time} there is no lower bound: \(S(${t})\) may be as near 0 as we like.`
        : md`Before ${given.time} there is no upper bound: \(S(${t})\) may be as high as 1.`;
    const bound = md`\(S(${t})\) is ${isFloor ? "at least" : "at most"} \(${complement(given.failed)}^{${t}/${given.time}} \approx ${Number(boundAt(given, t).toFixed(4))}\)`;
    return isRight
      ? md`${bound}, which is ${isFloor ? "above" : "below"} ${level}.`
      : md`${bound}. The exponential law has just that value, which is ${isFloor ? "below" : "above"} ${level}.`;
  },
};
