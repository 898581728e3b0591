// Log-linear models of a two-way table.

import { at, type Content, given, md, range, real, sum, type Tex, table, tex, z } from "examsmith/authoring";
import { fitGlm, type GlmFit } from "../../../src/engine/models/glm.js";
import { indicator, transposed } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawNormals } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { drawCount } from "../common/responses.js";

const SIZES = ["Small", "Large"];
const countParams = z.strictObject({
  counts: z.array(z.array(z.int().min(1).max(1e6)).length(2)).length(3),
  row: z.literal([1, 2]),
});
type Counts = z.infer<typeof countParams>;

const cellOf = ({ counts }: Counts, row: number, column: number): number => at(at(counts, row), column);
const rowTotal = ({ counts, row }: Counts): number => sum(at(counts, row));
const largeTotal = ({ counts }: Counts): number => sum(at(transposed(counts), 1));
const totalOf = ({ counts }: Counts): number => sum(counts.flat());
const logOddsOf = (stated: Counts, row: number): number =>
  Math.log(cellOf(stated, row, 1) / cellOf(stated, row, 0));

/** The coefficients are the intercept, the two rows, the column, and then any interactions. */
function fitTable({ counts }: Counts, isSaturated: boolean): GlmFit {
  const [rows, large] = [
    [0, 0, 1, 1, 2, 2],
    [0, 1, 0, 1, 0, 1],
  ];
  const own = [1, 2].map((row) => indicator(rows, row));
  const joint = isSaturated ? own.map((column) => column.map((on, i) => on * at(large, i))) : [];
  return fitGlm({ family: "poisson", link: "log", predictors: [...own, large, ...joint], y: counts.flat() });
}

export const counts = portfolioScenario(countParams, {
  draw: (rng) => ({
    counts: range(1, 3).map(() => {
      const level = rng.int(60, 220);
      return [drawCount(rng, level), drawCount(rng, 0.4 * level * Math.exp(at(drawNormals(rng, 1, 0.5), 0)))];
    }),
    row: rng.pick([1, 2]),
  }),
  context: ({ counts }, { factor, levels }) => [
    given([
      md`The table counts a year's claims by ${factor.toLowerCase()} and by size.`,
      "A Poisson log-linear model is fitted to the counts.",
    ]),
    table(
      [factor, ...SIZES],
      counts.map((row, i) => [at(levels, i), ...row]),
    ),
  ],
  asks: {
    "log-linear": amountAsk({
      difficulty: "core",
      question: ({ row }, { levels }) =>
        md`Calculate the fitted number of large claims for ${at(levels, row)}, in the model with both main effects and no interaction.`,
      work({ counts, row }, w, { levels }) {
        const own = add(
          w,
          "The score equations make the fit reproduce every row total and every column total, so start with those.",
          tex`{${at(levels, row)}}`,
          at(counts, row),
        );
        const large = add(w, "", tex`\text{Large}`, at(transposed(counts), 1));
        const total = add(w, "", tex`\text{All}`, counts.map(sum));
        return w.step(
          "With the log link and no interaction, a mean is a row effect times a column effect. That is independence, so every row has the same share of large claims.",
          tex`\hat\mu = ${own} \times \frac{${large}}{${total}}`,
          (own * large) / total,
        );
      },
      verify: (stated) => at(fitTable(stated, false).fitted, 2 * stated.row + 1),
      mistakes: {
        additive: wrong(
          "Adds the row and column effects. With the log link they multiply.",
          (stated) => rowTotal(stated) / 2 + largeTotal(stated) / 3 - totalOf(stated) / 6,
        ),
        observed: wrong(
          "Gives the observed count, which is the fit of the model with the interaction.",
          (stated) => cellOf(stated, stated.row, 1),
        ),
        "row-only": wrong(
          "Splits the row's total equally, as if size had no effect.",
          (stated) => rowTotal(stated) / 2,
        ),
      },
      hint: () => "With no interaction, the model says that the two factors are independent.",
    }),
    saturated: amountAsk({
      difficulty: "advanced",
      question: ({ row }, { levels }) =>
        md`The model has both main effects and their interaction, with ${at(levels, 0)} and Small as the base levels. Calculate the estimated coefficient of ${at(levels, row)} × Large.`,
      answer: real,
      work(stated, w) {
        const logRatio = (why: Content, name: Tex, row: number): number =>
          w.step(
            why,
            tex`${name} = \ln \frac{${cellOf(stated, row, 1)}}{${cellOf(stated, row, 0)}}`,
            logOddsOf(stated, row),
          );
        w.say(
          "The model has as many coefficients as cells, so it is saturated and fits every count exactly. Within a row, the intercept and the row's own effect cancel from the log of large over small.",
        );
        const main = logRatio(
          "In the base row, what is left is the main effect of size.",
          tex`\hat\beta_\text{Large}`,
          0,
        );
        const both = logRatio(
          md`In the other row, it is that plus the interaction \(\gamma\).`,
          tex`\hat\beta_\text{Large} + \hat\gamma`,
          stated.row,
        );
        return subtract(w, "So the interaction is the log of an odds ratio.", tex`\hat\gamma`, both, main);
      },
      verify: (stated) => at(fitTable(stated, true).coefficients, 3 + stated.row),
      mistakes: {
        "odds-ratio": wrong("Gives the odds ratio, and not its log.", (stated) =>
          Math.exp(logOddsOf(stated, stated.row) - logOddsOf(stated, 0)),
        ),
        "own-row": wrong(
          "Compares large with small in this row only. That includes the main effect of size.",
          (stated) => logOddsOf(stated, stated.row),
        ),
        "against-rest": wrong(
          "Compares the row with the other two together, and not with the base row.",
          (stated) => {
            const [small = 1, large = 1] = transposed(stated.counts.toSpliced(stated.row, 1)).map(sum);
            return logOddsOf(stated, stated.row) - Math.log(large / small);
          },
        ),
      },
      hint: () => "This model fits every count exactly. Write out the logs of the four that matter.",
    }),
  },
});
