import { chiSquareCdf, given, md, sum, tex, type Working, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { scaled, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { refuseUnequal, share } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { chiSquareLaw, significanceAsk, wrongLaw } from "../../common/significance-ask.js";
import { multiply } from "../../common/steps.js";
import { scoreStatistic } from "../common/score-statistic.js";
import { BY_OBSERVED, counts, refuseSparse, scatter, stretched, termsOf, workPearson } from "./pearson.js";

const fitParams = z.strictObject({ observed: counts(3, 5), chances: z.array(share).min(3).max(5) });
type Fit = z.infer<typeof fitParams>;
const expectedIn = ({ observed, chances }: Fit): Vector => scaled(chances, sum(observed));
const fitStatistic = (stated: Fit): number => sum(termsOf(stated.observed, expectedIn(stated)));
const fitByObserved = wrong<Fit>(BY_OBSERVED, (stated) =>
  sum(termsOf(stated.observed, expectedIn(stated), stated.observed)),
);
const refuseFit = (stated: Fit): string | false =>
  refuseUnequal(stated.observed, stated.chances) ||
  (Math.abs(sum(stated.chances) - 1) > 1e-9 && "The chances must add up to 1.") ||
  refuseSparse(expectedIn(stated), fitStatistic(stated));

function workFit({ observed, chances }: Fit, w: Working): number {
  const why = md`The test compares counts, not proportions. Under \(H_0\), a cell expects the sample size times its probability.`;
  const expected = chances.map((chance, i) =>
    multiply(w, i === 0 ? why : "", tex`E_${i + 1}`, [sum(observed), chance]),
  );
  return workPearson(w, observed, expected);
}

export const fit = scenario<Fit, { heading: string; kinds: readonly string[] }>({
  stories: [
    { heading: "Cause", kinds: ["Water", "Wind", "Theft", "Fire", "Other"] },
    { heading: "Region", kinds: ["North", "South", "East", "West", "Central"] },
    { heading: "Vehicle", kinds: ["Car", "Van", "Truck", "Motorcycle", "Bus"] },
  ],
  params: fitParams,
  draw(rng, { shared }) {
    const chances = rng.pick<number[]>(
      shared.chance(0.5)
        ? [
            [0.5, 0.3, 0.2],
            [0.45, 0.35, 0.2],
            [0.6, 0.25, 0.15],
          ]
        : [
            [0.4, 0.3, 0.2, 0.1],
            [0.35, 0.3, 0.2, 0.15],
            [0.5, 0.2, 0.2, 0.1],
          ],
    );
    const n = rng.grid(100, 300, 20);
    const filled = ([, ...rest]: Vector): number[] => [Math.max(1, n - sum(rest)), ...rest];
    const expected = scaled(chances, n);
    return {
      observed: filled(stretched(rng, filled(scatter(rng, expected)), expected, chances.length - 1)),
      chances,
    };
  },
  context: ({ observed, chances }, { heading, kinds }) => [
    given([
      md`A random sample of ${sum(observed)} claims is classified by ${heading.toLowerCase()}.`,
      md`The null hypothesis \(H_0\) is that the probabilities are those in the table.`,
    ]),
    columnTable([heading, "Claims", "Probability"], [kinds.slice(0, observed.length), observed, chances]),
  ],
  asks: {
    fit: amountAsk({
      difficulty: "core",
      refuse: refuseFit,
      question: () => "Calculate the chi-square goodness-of-fit statistic.",
      work: workFit,
      verify: ({ observed, chances }) => scoreStatistic(observed, chances),
      mistakes: {
        "by-observed": fitByObserved,
        "equal-cells": wrong("Expects the same count in every cell.", ({ observed }) =>
          sum(
            termsOf(
              observed,
              observed.map(() => sum(observed) / observed.length),
            ),
          ),
        ),
      },
      hint: () => "Turn each probability into an expected count first.",
    }),
    "fit-decision": significanceAsk({
      difficulty: "advanced",
      refuse: refuseFit,
      idea: md`\(H_0\) fixes every probability, so nothing is estimated. Large gaps between the observed and expected counts are evidence against it.`,
      question: () => "Determine the result of the chi-square goodness-of-fit test.",
      work(stated, w) {
        const statistic = workFit(stated, w);
        const why =
          "The total is fixed, so the last count follows from the others. That costs one degree of freedom.";
        return { statistic, law: chiSquareLaw(subtract(w, why, tex`\text{df}`, stated.observed.length, 1)) };
      },
      pValue: ({ observed, chances }) =>
        1 - chiSquareCdf(scoreStatistic(observed, chances), regress([], observed).residualDegrees),
      mistakes: {
        degrees: wrongLaw(
          "Takes a degree of freedom for every cell, but the total is fixed.",
          ({ observed }) => chiSquareLaw(observed.length),
        ),
        "by-observed": fitByObserved,
      },
      hint: () => "No parameter is estimated, but the counts must add up to the total.",
    }),
  },
});
