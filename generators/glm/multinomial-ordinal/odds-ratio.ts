import { at, given, md, range, sum, tex, z } from "examsmith/authoring";
import { logistic, logit } from "../../../src/engine/models/glm.js";
import { whereEquals } from "../../../src/engine/numerics/differences.js";
import { chanceAsk, wrong } from "../../common/asks.js";
import { allToPlaces, share } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { GRADES, latentChance } from "./grades.js";

/** `base` holds the first three grades' probabilities at the base level, and `lowest` that of grade 1 at the other. */
const shiftParams = z.strictObject({
  base: z.array(share).length(3),
  lowest: share,
  grade: z.literal([2, 3]),
});
type Shifted = z.infer<typeof shiftParams>;

const baseUpTo = ({ base }: Shifted, grade: number): number => sum(base.slice(0, grade));
const oddsOf = (p: number): number => p / (1 - p);
const oddsRatioOf = (stated: Shifted): number => oddsOf(stated.lowest) / oddsOf(at(stated.base, 0));
const shiftedUpTo = (stated: Shifted, grade: number): number =>
  1 - 1 / (1 + oddsRatioOf(stated) * oddsOf(baseUpTo(stated, grade)));

export const shifted = portfolioScenario(shiftParams, {
  draw(rng) {
    const first = rng.grid(0.24, 0.4, 0.01);
    return {
      base: [first, rng.grid(0.18, 0.28, 0.01), rng.grid(0.14, 0.24, 0.01)],
      lowest: rng.chance(0.5) ? rng.grid(0.06, 0.14, 0.01) : rng.grid(0.55, 0.7, 0.01),
      grade: rng.pick([2, 3]),
    };
  },
  refuse: ({ base }) => sum(base) > 0.999 && "The three probabilities must leave some for the fourth grade.",
  context: ({ base, lowest }, { factor, levels }) => [
    given([
      GRADES,
      md`The grade follows a proportional odds model, whose only predictor is ${factor}.`,
      "The table shows some of the model's probabilities.",
    ]),
    columnTable(
      ["Grade", ...levels.slice(0, 2)],
      [range(1, 4), allToPlaces([...base, 1 - sum(base)], 10), [lowest, "?", "?", "?"]],
    ),
  ],
  asks: {
    "proportional-odds": chanceAsk({
      difficulty: "mastery",
      question: ({ grade }, { levels }) =>
        md`Calculate the probability of grade ${grade} for ${at(levels, 1)}.`,
      work({ base, lowest, grade }, w, { levels }) {
        const first = at(base, 0);
        const ratio = w.step(
          md`"Proportional odds" means that the odds of a grade of \(j\) or lower change by the same ratio for every \(j\). The first grade, known for both, reveals that ratio.`,
          tex`\text{ratio} = \frac{${lowest}/${1 - lowest}}{${first}/${1 - first}}`,
          lowest / (1 - lowest) / (first / (1 - first)),
        );
        const upTo = (j: number): number => {
          if (j === 1) return lowest;
          const why =
            j === 2
              ? md`Add up to grade 2 for ${at(levels, 0)}. Multiply the odds of that by the ratio, and turn them back into a probability for ${at(levels, 1)}.`
              : "Do the same up to grade 3.";
          const known = add(w, why, tex`P_{${at(levels, 0)}}(\text{grade} \le ${j})`, base.slice(0, j));
          const odds = w.step(
            "",
            tex`\text{odds} = ${ratio} \times \frac{${known}}{${1 - known}}`,
            (ratio * known) / (1 - known),
          );
          return w.step("", tex`P(\text{grade} \le ${j}) = \frac{${odds}}{1 + ${odds}}`, odds / (1 + odds));
        };
        const below = upTo(grade - 1);
        return subtract(
          w,
          "One grade's probability is a difference of two cumulative ones.",
          tex`P(\text{grade} = ${grade})`,
          upTo(grade),
          below,
        );
      },
      verify(stated) {
        const thresholds = range(1, 3).map((grade) => logit(baseUpTo(stated, grade)));
        const shift = whereEquals((amount) => logistic(at(thresholds, 0) + amount), stated.lowest);
        return latentChance(at(thresholds, stated.grade - 2), at(thresholds, stated.grade - 1), shift);
      },
      mistakes: {
        cumulative: wrong("Gives the probability of this grade or a lower one.", (stated) =>
          shiftedUpTo(stated, stated.grade),
        ),
        "own-odds": wrong(
          "Applies the odds ratio to this grade's own odds. It applies to the odds of a grade or lower.",
          (stated) => logistic(Math.log(oddsRatioOf(stated)) + logit(at(stated.base, stated.grade - 1))),
        ),
        "shares-rest": wrong(
          "Shares what grade 1 leaves in the same proportions as at the other level.",
          ({ base, lowest, grade }) => (at(base, grade - 1) * (1 - lowest)) / (1 - at(base, 0)),
        ),
      },
      hint: () => "The odds of a grade or lower change by the same ratio for every grade.",
    }),
  },
});
