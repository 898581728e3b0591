import { counted, integrate, md, tex, z } from "examsmith/authoring";
import { chanceAsk, wrong } from "../../common/asks.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { meanBySearch } from "../common/links.js";
import {
  atBaseLevel,
  drawOutput,
  etaByDesignRow,
  etaOf,
  givenOutput,
  outputParams,
  whichUnit,
  workEta,
} from "../common/output.js";
import { drawCount } from "../common/responses.js";

const termParams = outputParams.extend({ months: z.int().min(1).max(120) });
type Term = z.infer<typeof termParams>;
const expectedOf = (stated: Term): number => (stated.months / 12) * Math.exp(etaOf(stated));
const someOf = (stated: Term): number => -Math.expm1(-expectedOf(stated));

export const term = portfolioScenario(termParams, {
  draw(rng) {
    const rate = rng.grid(0.2, 0.6, 0.01);
    return {
      ...drawOutput(
        rng,
        { family: "poisson", link: "log" },
        (effect) => drawCount(rng, 500 * rate * Math.exp(effect)) / 500,
      ),
      months: rng.pick([6, 18, 24, 30, 36]),
    };
  },
  refuse: (stated) =>
    !(expectedOf(stated) > 0.01 && expectedOf(stated) < 4) &&
    "The expected number of claims must be between 0.01 and 4.",
  context: (stated, story) =>
    givenOutput(stated, story, [
      md`A Poisson regression for the number of claims on a ${story.unit} has the log link.`,
      "The log of the exposure, in years, is an offset.",
    ]),
  asks: {
    "any-claim": chanceAsk({
      difficulty: "advanced",
      question: (stated, story) =>
        md`Calculate the probability of at least one claim in ${counted(stated.months, "month")} for ${whichUnit(stated, story)}.`,
      work(stated, w, story) {
        const eta = workEta(stated, w, story);
        const mu = w.step(
          md`Undoing the link gives the yearly rate, \(e^\eta\). The offset multiplies that by the exposure, which must be in years.`,
          tex`\mu = \frac{${stated.months}}{12}\,e^{${eta}}`,
          (stated.months / 12) * Math.exp(eta),
        );
        return w.step(
          md`That is a mean, and not a probability. A Poisson count is 0 with probability \(e^{-\mu}\), and "at least one" is the opposite.`,
          tex`P(N \ge 1) = 1 - e^{-${mu}}`,
          1 - Math.exp(-mu),
        );
      },
      verify(stated) {
        const rate = meanBySearch("log", etaByDesignRow(stated));
        return integrate((t) => rate * Math.exp(-rate * t), [0, stated.months / 12]);
      },
      mistakes: {
        mean: wrong("Gives the expected number of claims.", expectedOf),
        "one-year": wrong("Ignores the exposure, and so answers for one year.", (stated) =>
          someOf({ ...stated, months: 12 }),
        ),
        "base-level": atBaseLevel(someOf),
      },
      hint: () => "Find the Poisson mean for that exposure first.",
    }),
  },
});
