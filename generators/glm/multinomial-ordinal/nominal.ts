import { at, given, md, plus, positiveRoot, range, sum, tex, type Working, z } from "examsmith/authoring";
import { logistic } from "../../../src/engine/models/glm.js";
import { indicator } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, chanceAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, datum, drawSign } from "../../common/model-data.js";
import { exponential, linear, subtract } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { drawCount, fitForPrint } from "../common/responses.js";

const OUTCOMES = ["Renews", "Switches", "Lapses"];
const nominalParams = z.strictObject({
  intercepts: data(2),
  slopes: data(2),
  x: datum,
  outcome: z.int().min(0).max(2),
});
type Nominal = z.infer<typeof nominalParams>;

/** The log-odds of each outcome against the first. */
const etasOf = ({ intercepts, slopes, x }: Nominal): number[] => [
  0,
  ...intercepts.map((a, j) => a + at(slopes, j) * x),
];
const weightsOf = (stated: Nominal): number[] => etasOf(stated).map(Math.exp);

/** Searches for the reference outcome's probability at which the three add to 1. */
function chancesBySearch({ intercepts, slopes, x }: Nominal): number[] {
  const chancesWith = (reference: number): number[] => [
    reference,
    ...intercepts.map((a, j) => Math.exp(Math.log(reference) + a) * Math.exp(at(slopes, j)) ** x),
  ];
  return chancesWith(positiveRoot((reference) => 1 - sum(chancesWith(reference))));
}

/** The log-odds of the second and third outcomes against the first. */
function workEtas({ intercepts, slopes, x }: Nominal, w: Working): number[] {
  const why =
    "Each row of the table gives the log of one outcome's probability over the reference category's.";
  return intercepts.map((a, j) =>
    linear(w, j === 0 ? why : "", tex`\eta_{${at(OUTCOMES, j + 1)}}`, [a, at(slopes, j)], [x]),
  );
}

export const nominal = portfolioScenario(nominalParams, {
  draw(rng) {
    // A multinomial fit is a Poisson one with a free total for each value of x.
    const cells = range(0, 8);
    const [outcomes, x] = [cells.map((i) => i % 3), cells.map((i) => 1 + 4 * Math.floor(i / 3))];
    const sign = drawSign(rng);
    const [levels, trends] = [
      [0, -rng.grid(0.3, 1.2, 0.1), -rng.grid(0.5, 1.6, 0.1)],
      [0, sign * rng.grid(0.05, 0.15, 0.01), -sign * rng.grid(0.05, 0.15, 0.01)],
    ];
    const y = outcomes.map((j, i) =>
      drawCount(rng, 300 * Math.exp(at(levels, j) + at(trends, j) * (at(x, i) - 3))),
    );
    const own = [1, 2].map((j) => indicator(outcomes, j));
    const predictors = [
      ...own,
      ...own.map((column) => column.map((on, i) => on * at(x, i))),
      indicator(x, 5),
      indicator(x, 9),
    ];
    const coefficients = allToPlaces(
      fitForPrint({ family: "poisson", link: "log", predictors, y }).coefficients,
      3,
    );
    return {
      intercepts: coefficients.slice(1, 3),
      slopes: coefficients.slice(3, 5),
      x: rng.int(2, 9),
      outcome: rng.int(0, 2),
    };
  },
  context: ({ intercepts, slopes }, story) => [
    given([
      md`At the end of its term, the policy on a ${story.unit} renews, switches to another product, or lapses.`,
      md`A nominal logistic regression on \(x\), the ${story.x} in ${story.xScale}, has ${at(OUTCOMES, 0)} as its reference category.`,
    ]),
    columnTable(["Outcome", "Intercept", md`Coefficient of \(x\)`], [OUTCOMES.slice(1), intercepts, slopes]),
  ],
  asks: {
    nominal: chanceAsk({
      difficulty: "advanced",
      question: ({ x, outcome }) =>
        md`Calculate the probability that a policy with \(x = ${x}\) ${at(OUTCOMES, outcome).toLowerCase()}.`,
      work(stated, w) {
        const why =
          "Exponentiate, to get each probability as a multiple of the reference category's. The reference category's own multiple is 1.";
        const weights = [
          1,
          ...workEtas(stated, w).map((eta, j) =>
            exponential(w, j === 0 ? why : "", tex`w_{${at(OUTCOMES, j + 1)}}`, eta),
          ),
        ];
        const own = at(weights, stated.outcome);
        return w.step(
          "The three probabilities add to 1, so each is its multiple over the sum of all three.",
          tex`P({${at(OUTCOMES, stated.outcome)}}) = \frac{${own}}{${plus(weights)}}`,
          own / sum(weights),
        );
      },
      verify: (stated) => at(chancesBySearch(stated), stated.outcome),
      mistakes: {
        "no-reference": wrong(
          "Leaves the reference category's 1 out of the denominator.",
          (stated) => at(weightsOf(stated), stated.outcome) / (sum(weightsOf(stated)) - 1),
        ),
        binary: wrong(
          "Treats each equation as a logistic regression of its own, with only two outcomes.",
          (stated) =>
            stated.outcome === 0
              ? 1 - sum(etasOf(stated).slice(1).map(logistic))
              : logistic(at(etasOf(stated), stated.outcome)),
        ),
      },
      hint: () => "Each equation gives one probability as a multiple of the reference category's.",
    }),
    "relative-odds": amountAsk({
      difficulty: "core",
      question: ({ x }) =>
        md`Calculate the ratio of the probability of switching to the probability of lapsing, for a policy with \(x = ${x}\).`,
      work(stated, w) {
        const [switches = 0, lapses = 0] = workEtas(stated, w);
        const gap = subtract(
          w,
          "The reference category's probability cancels from the difference, so there is no need to find any of the three probabilities.",
          tex`\ln \frac{P(\text{Switches})}{P(\text{Lapses})}`,
          switches,
          lapses,
        );
        return exponential(w, "That is still on the log scale, so exponentiate it.", tex`\text{ratio}`, gap);
      },
      verify: (stated) => at(chancesBySearch(stated), 1) / at(chancesBySearch(stated), 2),
      mistakes: {
        "against-reference": wrong("Gives the odds of switching against renewing.", (stated) =>
          at(weightsOf(stated), 1),
        ),
        "log-scale": wrong(
          "Gives the log of the ratio.",
          (stated) => at(etasOf(stated), 1) - at(etasOf(stated), 2),
        ),
        "own-logistic": wrong(
          "Treats each equation as a logistic regression of its own, and divides the two results.",
          (stated) => logistic(at(etasOf(stated), 1)) / logistic(at(etasOf(stated), 2)),
        ),
      },
      hint: () => "Both are known as multiples of the reference category's probability, which cancels.",
    }),
  },
});
