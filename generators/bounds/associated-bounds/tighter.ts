// "Which of the two bounds is the tighter, and by how much?"
import { exactly, md, type Rng, range, type SelectionAsk, tex, type Working } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { SET_WORD } from "../../common/sets.js";
import { drawReliabilities, notationFor, sizeOf } from "../common/given-sets.js";
import type { Story } from "../common/stories.js";
import { definition, kindFor, leadOf, needsFewSets, type Params, workBoth } from "./bounds.js";
import { leadByDistance } from "./second-method.js";

/** The product bound's lead, cut into five bands. */
const EDGES = [-0.02, 0, 0.02, 0.06];

const BANDS = [
  "The min–max bound, by more than 0.02",
  "The min–max bound, by less than 0.02",
  "The product bound, by less than 0.02",
  "The product bound, by between 0.02 and 0.06",
  "The product bound, by more than 0.06",
];

const bandOf = (lead: number): number => EDGES.filter((edge) => edge < lead).length;

/** Some bands are rare, and a system is dear to draw. So each is tried with a range of reliabilities. */
export function inAnyBand(rng: Rng, given: Params, areEqual: boolean): Params {
  const trials = rng.shuffle(range(7, 14)).map((twentieths) => ({
    ...given,
    p: drawReliabilities(rng, sizeOf(given), areEqual, [(twentieths - 4) / 20, (twentieths + 4) / 20]),
  }));
  return rng.pick([...new Map(trials.map((one) => [bandOf(leadOf(one)), one])).values()]);
}

/** The product bound's lead. */
function workLead(given: Params, w: Working): number {
  const { side } = given;
  const bound = workBoth(w, given);
  const [single, together] = [bound("min-max", side), bound("product", side)];
  const isProduct = side === "lower" ? together > single : together < single;
  const [larger, smaller] = [Math.max(single, together), Math.min(single, together)];
  const gap = w.step(
    md`The reliability lies ${side === "lower" ? "above" : "below"} both, so the ${side === "lower" ? "larger" : "smaller"} is the nearer. That is the ${isProduct ? "product" : "min–max"} bound.`,
    tex`\text{Difference} = ${larger} - ${smaller}`,
    larger - smaller,
  );
  return isProduct ? gap : -gap;
}

const workedLead = once((given: Params) => exactly((w) => workLead(given, w)));

const checkedLead = once((given: Params) => leadByDistance(given, given.side));

export const tighter: SelectionAsk<Params, Story, number> = {
  kind: "selection",
  difficulty: "advanced",
  ordered: true,
  refuse: (given) =>
    needsFewSets(given) ||
    (EDGES.some((edge) => Math.abs(leadOf(given) - edge) < 0.002) &&
      'The two bounds are nearly equal, or their difference is near the edge of a choice. Change "p", "side" or the system.'),
  question: ({ side }, { system, part }) =>
    md`Suppose that the ${part}s are independent. Compare ${definition("min-max", side)} with ${definition("product", side)}. Determine which is nearer to the reliability of the ${system}, and by how much the two differ.`,
  candidates: (given) =>
    BANDS.map((text, band) => ({
      value: band,
      text,
      mistake:
        band === bandOf(-leadOf(given))
          ? {
              id: "looser-bound",
              why: "Picks the looser bound. The larger of two lower bounds is the tighter, and the smaller of two upper bounds.",
            }
          : undefined,
    })),
  solve: (given, band) => bandOf(workedLead(given)) === band,
  verify(given, band) {
    const lead = checkedLead(given);
    return lead > (EDGES[band - 1] ?? -1) && lead < (EDGES[band] ?? 1);
  },
  hint: () => "Neither is always the better. Work out both.",
  solution: ({ side }, _, story) =>
    md`Neither bound is always the better, so find both. On the ${side} side, the min–max bound uses the ${SET_WORD[kindFor("min-max", side)]}s and the product bound the ${SET_WORD[kindFor("product", side)]}s. ${notationFor(["cuts"], story)}`,
  work: workLead,
  reason(given, { value: band, isRight }) {
    const lead = workedLead(given);
    const [nearer, gap] = [lead > 0 ? "product" : "min–max", Number(Math.abs(lead).toFixed(3))];
    if (isRight) return md`The ${nearer} bound is the nearer, by about ${gap}.`;
    return band >= 2 === lead > 0
      ? md`It names the right bound, but the two differ by about ${gap}.`
      : md`That bound is the ${given.side === "lower" ? "smaller" : "larger"} of two ${given.side} bounds, and so the farther from the reliability.`;
  },
};
