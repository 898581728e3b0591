// A confusion table and the ROC curve, from outcomes grouped by their predicted probability.

import { at, given, listed, md, range, sum, table, tex, z } from "examsmith/authoring";
import { logistic } from "../../../src/engine/models/glm.js";
import { mean } from "../../../src/engine/numerics/vectors.js";
import { chanceAsk, wrong } from "../../common/asks.js";
import { rises } from "../../common/contrasts.js";
import { allToPlaces, refuseUnequal, share, toPlaces } from "../../common/model-data.js";
import { weightedSum } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { drawSuccesses, fitForPrint } from "../common/responses.js";

const counts = z.array(z.int().min(0).max(200)).min(2).max(8);
const groupParams = z.strictObject({
  predicted: z.array(share).min(2).max(8),
  events: counts,
  others: counts,
  threshold: share.default(0.5),
  measure: z.enum(["sensitivity", "specificity", "precision"]).default("sensitivity"),
});
type Groups = z.infer<typeof groupParams>;

interface Confusion {
  readonly truePositive: number;
  readonly falsePositive: number;
  readonly falseNegative: number;
  readonly trueNegative: number;
}

function confusionOf({ predicted, events, others, threshold }: Groups): Confusion {
  const cut = predicted.filter((p) => p <= threshold).length;
  return {
    truePositive: sum(events.slice(cut)),
    falsePositive: sum(others.slice(cut)),
    falseNegative: sum(events.slice(0, cut)),
    trueNegative: sum(others.slice(0, cut)),
  };
}

/** Each is right / (right + wrong). `among` says whom it is a share of. */
const MEASURES = {
  sensitivity: {
    parts: (c: Confusion) => [c.truePositive, c.falseNegative],
    among: "the actual positives",
    counts: (event: boolean) => event,
  },
  specificity: {
    parts: (c: Confusion) => [c.trueNegative, c.falsePositive],
    among: "the actual negatives",
    counts: (event: boolean) => !event,
  },
  precision: {
    parts: (c: Confusion) => [c.truePositive, c.falsePositive],
    among: "the predicted positives",
    counts: (_: boolean, flagged: boolean) => flagged,
  },
};

function rateOf(stated: Groups, measure = stated.measure): number {
  const parts = MEASURES[measure].parts(confusionOf(stated));
  return at(parts, 0) / sum(parts);
}

const insteadOf = (measure: Groups["measure"]) =>
  wrong(
    `Gives the ${measure}, which is the share of ${MEASURES[measure].among} that are classified correctly.`,
    (stated: Groups) => (stated.measure === measure ? undefined : rateOf(stated, measure)),
  );

/** One entry for each unit. */
function casesOf({ predicted, events, others }: Groups): { p: number; event: boolean }[] {
  return predicted.flatMap((p, i) =>
    range(1, at(events, i) + at(others, i)).map((k) => ({ p, event: k <= at(events, i) })),
  );
}

/** For each group, the negatives that one of its positives outranks, with a tie counting for `tie`. */
const outranked = ({ others }: Groups, tie: number): number[] =>
  others.map((own, i) => sum(others.slice(0, i)) + tie * own);
const wonOf = (stated: Groups, tie = 0.5): number =>
  sum(outranked(stated, tie).map((count, i) => count * at(stated.events, i)));
const areaOf = (stated: Groups, tie = 0.5): number =>
  wonOf(stated, tie) / (sum(stated.events) * sum(stated.others));

export const groups = portfolioScenario(groupParams, {
  draw(rng, { shared }) {
    const [x, slope, centre] = [range(1, 4), rng.grid(0.6, 1.1, 0.1), rng.grid(2.3, 3.2, 0.1)];
    const sizes = x.map(() => rng.grid(20, 60, 5));
    const events = sizes.map((n, i) => drawSuccesses(rng, n, logistic(slope * (at(x, i) - centre))));
    const { fitted } = fitForPrint({
      family: "binomial",
      link: "logit",
      predictors: [x],
      y: events.map((count, i) => count / at(sizes, i)),
      weights: sizes,
    });
    const cut = rng.int(0, 2);
    return {
      predicted: allToPlaces(fitted, 3),
      events,
      others: sizes.map((n, i) => n - at(events, i)),
      threshold: toPlaces(mean(fitted.slice(cut, cut + 2)), 1),
      measure: shared.pick(["sensitivity", "specificity", "precision"]),
    };
  },
  refuse: (stated) =>
    refuseUnequal(stated.predicted, stated.events, stated.others) ||
    ((!rises(stated.predicted) ||
      stated.predicted.includes(stated.threshold) ||
      Object.values(confusionOf(stated)).includes(0)) &&
      "The probabilities must rise, and the threshold lie between two of them and leave no empty cell."),
  context: ({ predicted, events, others, threshold }, { unit, units, event }, asks) => [
    given([
      md`A logistic regression predicts whether a ${unit} has a ${event} within five years. A ${event} is a positive outcome.`,
      md`The table groups ${sum([...events, ...others])} ${units} by predicted probability.`,
      asks.includes("confusion") &&
        md`A ${unit} is classified as positive if its predicted probability is above ${threshold}.`,
    ]),
    columnTable(["Predicted probability", md`With a ${event}`, "Without"], [predicted, events, others]),
  ],
  asks: {
    confusion: chanceAsk({
      difficulty: "advanced",
      question: ({ measure }) =>
        md`Calculate the ${measure === "precision" ? "precision (the positive predictive value)" : measure}.`,
      work(stated, w) {
        const cells = confusionOf(stated);
        const [right = 0, missed = 0] = MEASURES[stated.measure].parts(cells);
        const flagged = stated.predicted.filter((p) => p > stated.threshold);
        w.say(
          md`The ${flagged.length > 1 ? "rows" : "row"} for ${listed(flagged)} ${flagged.length > 1 ? "are" : "is"} above the threshold of ${stated.threshold}. The counts in ${flagged.length > 1 ? "those rows" : "that row"} are classified as positive, and the rest as negative. Adding them up gives the confusion matrix.`,
        );
        w.say(
          table(
            ["Classified as", "Actual positives", "Actual negatives"],
            [
              ["Positive", cells.truePositive, cells.falsePositive],
              ["Negative", cells.falseNegative, cells.trueNegative],
            ],
          ),
        );
        return w.step(
          md`The measures differ in their denominators. The ${stated.measure} looks only at ${MEASURES[stated.measure].among}, and is the share of them that are classified correctly.`,
          tex`{${stated.measure}} = \frac{${right}}{${right} + ${missed}}`,
          right / (right + missed),
        );
      },
      verify(stated) {
        const cases = casesOf(stated).map(({ p, event }) => ({ event, flagged: p > stated.threshold }));
        return mean(
          cases
            .filter(({ event, flagged }) => MEASURES[stated.measure].counts(event, flagged))
            .map(({ event, flagged }) => Number(event === flagged)),
        );
      },
      mistakes: {
        sensitivity: insteadOf("sensitivity"),
        specificity: insteadOf("specificity"),
        precision: insteadOf("precision"),
        complement: wrong("Gives the share that is classified incorrectly.", (stated) => 1 - rateOf(stated)),
      },
      hint: () => "Collapse the table to two rows at the threshold.",
    }),
    "roc-area": chanceAsk({
      difficulty: "mastery",
      distractions: ["predicted"],
      question: () => "Calculate the area under the ROC curve, with its points joined by straight lines.",
      work(stated, w) {
        const { predicted, events, others } = stated;
        const beaten = outranked(stated, 0.5);
        w.say(
          "The area equals the chance that a random positive is ranked above a random negative, with a tie counting for half. That is quicker than adding trapezoids. A positive outranks all the negatives in earlier rows, and half of those in its own.",
        );
        w.say(
          columnTable(
            ["Predicted probability", "Positives", "Negatives outranked"],
            [predicted, events, beaten],
          ),
        );
        const won = weightedSum(
          w,
          "Each positive wins one pair for each negative that it outranks. Count those wins.",
          tex`W`,
          events,
          beaten,
        );
        const positives = add(
          w,
          "Divide by the number of all pairs of a positive and a negative. Guessing would give 0.5.",
          tex`\text{positives}`,
          events,
        );
        const negatives = add(w, "", tex`\text{negatives}`, others);
        return w.step(
          "",
          tex`\text{AUC} = \frac{${won}}{${positives} \times ${negatives}}`,
          won / (positives * negatives),
        );
      },
      verify(stated) {
        const points = [1, ...stated.predicted.toReversed().slice(1), 0].map(
          (threshold) =>
            [
              1 - rateOf({ ...stated, threshold }, "specificity"),
              rateOf({ ...stated, threshold }, "sensitivity"),
            ] as const,
        );
        return sum(points.slice(1).map(([x, y], i) => ((x - at(points, i)[0]) * (y + at(points, i)[1])) / 2));
      },
      mistakes: {
        "ties-lost": wrong(
          "Gives no credit for ties, which is to take the steps below the curve.",
          (stated) => areaOf(stated, 0),
        ),
        "ties-won": wrong(
          "Gives full credit for ties, which is to take the steps above the curve.",
          (stated) => areaOf(stated, 1),
        ),
      },
      hint: () =>
        "The area is the chance that a random positive has a higher predicted probability than a random negative, with a tie counting for half.",
    }),
  },
});
