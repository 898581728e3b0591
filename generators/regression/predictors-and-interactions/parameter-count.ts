import { at, given, md, range, sum, tex, z } from "examsmith/authoring";
import { countAsk, wrong } from "../../common/asks.js";
import { subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add, multiply } from "../../common/steps.js";

const termParams = z.strictObject({
  levels: z.array(z.int().min(2).max(20)).length(2),
  degree: z.int().min(1).max(4),
  /** Whether the first factor interacts with the second, and whether the second does with the linear term. */
  factorsInteract: z.boolean(),
  slopesDiffer: z.boolean(),
});
type Terms = z.infer<typeof termParams>;

/** The coefficients of each term but the intercept, where a factor has one for each level less `base`. */
function termSizes({ levels, degree, factorsInteract, slopesDiffer }: Terms, base = 1): number[] {
  const [a = 0, b = 0] = levels.map((count) => count - base);
  return [a, b, degree, ...(factorsInteract ? [a * b] : []), ...(slopesDiffer ? [b] : [])];
}

/** Lists every product of an indicator of each factor and a power, with 0 for none, and keeps those in the model. */
function listColumns({ levels: [a = 0, b = 0], degree, factorsInteract, slopesDiffer }: Terms): number {
  const products = range(0, a - 1).flatMap((i) =>
    range(0, b - 1).flatMap((j) => range(0, degree).map((power) => ({ i, j, power }))),
  );
  return products.filter(({ i, j, power }) =>
    power === 0
      ? factorsInteract || i === 0 || j === 0
      : i === 0 && (j === 0 || (slopesDiffer && power === 1)),
  ).length;
}

export const terms = portfolioScenario(termParams, {
  draw(rng, { shared }) {
    const [factorsInteract, slopesDiffer] = shared.pick([
      [true, false],
      [false, true],
      [true, true],
    ]);
    return { levels: [rng.int(3, 9), rng.int(3, 6)], degree: rng.int(1, 3), factorsInteract, slopesDiffer };
  },
  context: ({ levels, degree, factorsInteract, slopesDiffer }, { x, y, factor }) =>
    given([
      md`A linear model for ${y} has an intercept and ${degree === 1 ? "a linear term" : md`a polynomial of degree ${degree}`} in the ${x}, \(x\).`,
      md`It has the factors ${factor}, with ${at(levels, 0)} levels, and Insurer, with ${at(levels, 1)} levels.`,
      factorsInteract && md`${factor} interacts with Insurer.`,
      slopesDiffer &&
        md`Insurer interacts with \(x\)${degree > 1 ? ", but not with its higher powers" : ""}.`,
      "There are no other terms, and every combination of levels is well represented in the data.",
    ]),
  asks: {
    "parameter-count": countAsk({
      difficulty: "core",
      question: () => "Calculate the number of regression coefficients, including the intercept.",
      work({ levels, degree, factorsInteract, slopesDiffer }, w, { factor }) {
        const first = subtract(
          w,
          "The intercept stands for each factor's base level, so a factor needs an indicator for every level but one.",
          tex`{${factor}}`,
          at(levels, 0),
          1,
        );
        const second = subtract(w, "", tex`\text{Insurer}`, at(levels, 1), 1);
        const joint = factorsInteract
          ? [
              multiply(
                w,
                "An interaction of two factors has a column for each product of their indicators.",
                tex`{${factor}} \times \text{Insurer}`,
                [first, second],
              ),
            ]
          : [];
        if (slopesDiffer)
          w.say(
            md`The interaction with \(x\) gives each insurer but the base its own change of slope, which adds ${second} more.`,
          );
        const why = md`Add the intercept, one coefficient for each power of \(x\), the two factors and what the interactions bring.`;
        return add(w, why, tex`k`, [1, degree, first, second, ...joint, ...(slopesDiffer ? [second] : [])]);
      },
      verify: listColumns,
      mistakes: {
        "every-level": wrong(
          "Gives every level a coefficient. The base level of each factor has none.",
          (stated) => 1 + sum(termSizes(stated, 0)),
        ),
        "one-each": wrong(
          "Counts one coefficient for an interaction, however many levels it joins.",
          (stated) => 1 + sum(termSizes(stated).map((count, i) => (i < 3 ? count : 1))),
        ),
        "no-intercept": wrong("Leaves out the intercept.", (_, answer) => answer - 1),
      },
      hint: () =>
        "A factor needs an indicator for each level but one. An interaction multiplies the columns of its two terms.",
    }),
  },
});
