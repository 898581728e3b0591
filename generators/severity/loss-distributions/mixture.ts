import { at, given, md, tex, z } from "examsmith/authoring";
import {
  distributionOf,
  expectation,
  type LossLaw,
  varianceOf,
} from "../../../src/engine/distributions/loss-distributions.js";
import { amountAsk, probabilityAsk } from "../../common/asks.js";
import { drawLaw, LAWS, lawWords, survivalFormula } from "../../common/loss-laws.js";
import { workMoment } from "../../common/loss-steps.js";
import { scenario } from "../../common/scenarios.js";
import { openChance } from "../../common/shares.js";
import { addProducts } from "../../common/steps.js";
import { workDeviation } from "../common/deviation.js";

const part = z.discriminatedUnion("family", [
  LAWS.exponential,
  LAWS.pareto.extend({ alpha: z.number().min(2.2).max(30) }),
]);
const params = z.strictObject({
  weight: openChance,
  first: part,
  second: part,
  threshold: z.number().positive().default(1000),
});
type Params = z.infer<typeof params>;

const mix = ({ weight, first, second }: Params, of: (law: LossLaw) => number): number =>
  weight * of(first) + (1 - weight) * of(second);
const beyond = ({ threshold }: Params, law: LossLaw): number => distributionOf(law).survival(threshold);
const secondBeyond = (draw: Params): number => (1 - draw.weight) * beyond(draw, draw.second);

export const mixture = scenario<Params, readonly [string, string]>({
  stories: [
    ["cars", "trucks"],
    ["homes", "stores"],
    ["boats", "ships"],
  ],
  params,
  draw: (rng, { shared }) => ({
    weight: rng.grid(0.6, 0.9, 0.05),
    first: { family: "exponential", theta: rng.grid(400, 800, 50) },
    second: shared.chance(0.5)
      ? { family: "exponential", theta: rng.grid(1500, 4000, 250) }
      : { ...drawLaw(rng, "pareto"), theta: rng.grid(6000, 12_000, 500) },
    threshold: rng.grid(500, 1400, 100),
  }),
  context: ({ weight, first, second }, [small, large]) =>
    given([
      md`Of an insurer's losses, ${100 * weight}% are on ${small} and the rest are on ${large}.`,
      md`Losses on ${small} have ${lawWords(first)}.`,
      md`Losses on ${large} have ${lawWords(second)}.`,
      "One loss is chosen at random.",
    ]),
  asks: {
    "mixture-deviation": amountAsk({
      difficulty: "advanced",
      question: () => "Calculate the standard deviation of its amount.",
      hint: () =>
        "A mixture's raw moments are the weighted averages of its parts' raw moments. Its variance is not.",
      work({ weight, first, second }, w, [small, large]) {
        w.say(
          "The loss is of one kind or the other, so its distribution is a mixture. A mixture's raw moments are weighted averages of those of its parts. Its variance is not, because the gap between the two means adds to it.",
        );
        const moments = [first, second].map((law, i) => [
          workMoment(
            w,
            md`Find the first two moments for ${i === 0 ? small : large}.`,
            law,
            1,
            tex`X_{${i + 1}}`,
          ),
          workMoment(w, "", law, 2, tex`X_{${i + 1}}`),
        ]);
        const rows = (k: number): number[][] =>
          moments.map((own, i) => [i === 0 ? weight : 1 - weight, at(own, k)]);
        const mean = addProducts(
          w,
          "Condition on the kind of loss: weight each moment by that kind's share of the losses.",
          tex`E[X]`,
          rows(0),
        );
        return workDeviation(w, mean, addProducts(w, "", tex`E[X^2]`, rows(1)));
      },
      verify(draw) {
        const mean = mix(draw, (law) => expectation(law, (x) => x));
        return Math.sqrt(mix(draw, (law) => expectation(law, (x) => (x - mean) ** 2)));
      },
      mistakes: {
        "mixes-variances": {
          value: (draw) => Math.sqrt(mix(draw, varianceOf)),
          why: "Averages the two variances, and leaves out the spread between the two means.",
        },
        "weighted-sum": {
          value: ({ weight, first, second }) =>
            Math.sqrt(weight ** 2 * varianceOf(first) + (1 - weight) ** 2 * varianceOf(second)),
          why: "Treats the loss as a weighted sum of two losses. It is one or the other.",
        },
      },
    }),

    "mixture-source": probabilityAsk({
      difficulty: "advanced",
      question: ({ threshold }, [, large]) =>
        md`Given that it exceeds ${threshold}, calculate the probability that it is one of the losses on ${large}.`,
      hint: () => "Use Bayes' rule with the two survival functions.",
      work(draw, w, [small, large]) {
        const { weight, first, second, threshold } = draw;
        const why = md`A large loss is evidence about its kind, so use Bayes' rule. It needs the survival function \(S(x) = P(X > x)\) at ${threshold}, first for ${small} and then for ${large}.`;
        const p = w.step(
          why,
          tex`S_1(${threshold}) = ${survivalFormula(first, threshold)}`,
          beyond(draw, first),
        );
        const q = w.step(
          "",
          tex`S_2(${threshold}) = ${survivalFormula(second, threshold)}`,
          beyond(draw, second),
        );
        const overall = addProducts(
          w,
          "Weight them by the shares of the losses, for the chance that any loss is that large.",
          tex`S(${threshold})`,
          [
            [weight, p],
            [1 - weight, q],
          ],
        );
        return w.step(
          md`By Bayes' rule, the answer is the part of that which comes from ${large}. It is ${q > p ? "above" : "no more than"} their share of all losses, ${1 - weight}, as their losses are ${q > p ? "more" : "no more"} likely to be that large.`,
          tex`P(${large} \mid X > ${threshold}) = \frac{${1 - weight} \times ${q}}{${overall}}`,
          ((1 - weight) * q) / overall,
        );
      },
      verify(draw) {
        const area = (law: LossLaw): number => expectation(law, () => 1, draw.threshold);
        return 1 / (1 + (draw.weight * area(draw.first)) / ((1 - draw.weight) * area(draw.second)));
      },
      mistakes: {
        joint: {
          value: secondBeyond,
          why: "Gives the probability of a large loss of that kind, without dividing by the probability of a large loss.",
        },
        "no-weights": {
          value: (draw) => beyond(draw, draw.second) / (beyond(draw, draw.first) + beyond(draw, draw.second)),
          why: "Compares the two tail probabilities as though both kinds of loss were equally common.",
        },
      },
    }),
  },
});
