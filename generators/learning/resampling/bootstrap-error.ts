import { at, given, md, range, sum, tex, z } from "examsmith/authoring";
import {
  ascending,
  indexOfSmallest,
  mean,
  standardDeviation,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawUntil } from "../../common/draws.js";
import { data, drawDistinct } from "../../common/model-data.js";
import { addSquares, average, deviations } from "../../common/model-steps.js";
import { columnTable, inTurn, numbered } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";

const resampleParams = z.strictObject({
  resamples: z.array(data(5)).min(3).max(8),
  statistic: z.enum(["median", "range"]),
});
type Resamples = z.infer<typeof resampleParams>;

const STATISTICS = {
  median: (sample: Vector) => at(ascending(sample), 2),
  range: (sample: Vector) => Math.max(...sample) - Math.min(...sample),
};
const distancesIn = (sample: Vector): number[][] => sample.map((a) => sample.map((b) => Math.abs(a - b)));
/** The median is the value nearest to the others in total, and the range is the widest gap. */
const BY_DISTANCES = {
  median: (sample: Vector) => at(sample, indexOfSmallest(distancesIn(sample).map(sum))),
  range: (sample: Vector) => Math.max(...distancesIn(sample).flat()),
};
const estimatesOf = ({ resamples, statistic }: Resamples): number[] => resamples.map(STATISTICS[statistic]);
const errorOf = (stated: Resamples): number => standardDeviation(estimatesOf(stated));

export const resamples = portfolioScenario(resampleParams, {
  draw(rng, { shared }) {
    const [count, statistic] = [shared.int(4, 5), shared.pick(["median", "range"])];
    const drawOne = (): Resamples => {
      const sample = drawDistinct(rng, 5, 3, 60);
      return { resamples: range(1, count).map(() => sample.map(() => rng.pick(sample))), statistic };
    };
    // Estimates that are nearly all equal would leave no spread to measure.
    return drawUntil(drawOne, (drawn) => new Set(estimatesOf(drawn)).size > 2);
  },
  context: ({ resamples }, { y, units }) => [
    given([
      md`A data set holds the ${y} of five ${units}.`,
      md`The table shows ${resamples.length} bootstrap samples from it.`,
    ]),
    columnTable(["Sample", "Values"], [numbered(resamples), resamples.map((sample) => sample.join(", "))]),
  ],
  asks: {
    "bootstrap-error": amountAsk({
      difficulty: "advanced",
      question: ({ statistic }) =>
        md`Calculate the bootstrap estimate of the standard error of the sample ${statistic}. With \(B\) bootstrap samples, use the divisor \(B - 1\).`,
      work(stated, w) {
        const estimates = estimatesOf(stated).map((estimate) => w.carry(estimate));
        const B = estimates.length;
        w.say(
          md`The bootstrap samples stand in for new samples from the population, so the spread of the statistic among them estimates its standard error. Their ${stated.statistic}s are ${inTurn(estimates)}.`,
        );
        const centre = average(
          w,
          md`Find the mean of these ${stated.statistic}s, and the squared deviations from it.`,
          tex`\bar\theta`,
          estimates,
        );
        const total = addSquares(w, "", tex`\text{SS}`, deviations(w, estimates, centre));
        return w.step(
          md`Their standard deviation is itself the standard error. Do not divide by \(\sqrt B\) as well: more resamples do not make the original estimate more precise.`,
          tex`\text{SE} = \sqrt{\frac{${total}}{${B} - 1}}`,
          Math.sqrt(total / (B - 1)),
        );
      },
      verify(stated) {
        // A sample variance is half the mean squared gap between two different members.
        const estimates = stated.resamples.map(BY_DISTANCES[stated.statistic]);
        return Math.sqrt(
          mean(estimates.flatMap((a, i) => estimates.slice(0, i).map((b) => (a - b) ** 2 / 2))),
        );
      },
      mistakes: {
        "divides-again": wrong(
          md`Divides by \(\sqrt B\). The spread of the bootstrap estimates is itself the standard error.`,
          (stated) => errorOf(stated) / Math.sqrt(stated.resamples.length),
        ),
        variance: wrong("Gives the variance of the estimates.", (stated) => errorOf(stated) ** 2),
        "divisor-b": wrong(
          md`Uses the divisor \(B\).`,
          ({ resamples }, answer) => answer * Math.sqrt(1 - 1 / resamples.length),
        ),
      },
      hint: ({ statistic }) => md`Find the ${statistic} of each bootstrap sample.`,
    }),
  },
});
