import { given, md, tex, z } from "examsmith/authoring";
import { T_DEGREES } from "../../../src/engine/distributions/tables.js";
import { predict, regress } from "../../../src/engine/models/least-squares.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, toPlaces } from "../../common/model-data.js";
import { percentOf } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { freeResiduals, marginByTesting } from "../../common/second-tests.js";
import { UNTABLED } from "../../common/significance-ask.js";
import { CONFIDENCES, confidence, multiplier, readMultiplier } from "../../common/t-limits.js";
import { MEASURES, type Measure } from "../common/samples.js";
import { workT } from "./standard-error.js";

const intervalParams = z.strictObject({
  n: z.int().min(3).max(121),
  lower: datum,
  upper: datum,
  mean: datum,
  confidence,
});
type Interval = z.infer<typeof intervalParams>;
const tFromInterval = ({ lower, upper, mean: claimed }: Interval, t: number): number =>
  (t * (lower + upper - 2 * claimed)) / (upper - lower);

export const interval = scenario<Interval, Measure>({
  stories: MEASURES,
  params: intervalParams,
  draw(rng) {
    const [lower, width] = [rng.grid(30, 70, 0.1), rng.grid(4, 12, 0.2)];
    const claimed = Math.round(lower + width * rng.grid(-0.5, 0.25, 0.05));
    return {
      n: rng.int(5, 16),
      lower,
      upper: toPlaces(lower + width, 1),
      mean: claimed,
      confidence: rng.pick(CONFIDENCES),
    };
  },
  context: ({ n, lower, upper, confidence: level }, { values }) =>
    given([
      md`${values} are normal with unknown mean \(\mu\) and unknown variance.`,
      md`From a random sample of ${n}, the two-sided ${percentOf(level)} confidence interval for \(\mu\) runs from ${lower} to ${upper}.`,
    ]),
  asks: {
    "from-interval": amountAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        (!T_DEGREES.includes(stated.n - 1) && UNTABLED) ||
        (!(stated.upper > stated.lower && stated.lower + stated.upper > 2 * stated.mean) &&
          'The interval must have its midpoint above "mean".'),
      question: (stated) =>
        md`Calculate the \(t\) statistic that the same sample gives for a test of \(H_0: \mu = ${stated.mean}\).`,
      work({ n, lower, upper, mean: claimed, confidence: level }, w) {
        const centre = w.step(
          md`The interval is \(\bar x \pm t \times \text{SE}\), so it holds both things that the test needs. Its midpoint is the sample mean.`,
          tex`\bar x = \frac{${lower} + ${upper}}{2}`,
          (lower + upper) / 2,
        );
        const t = readMultiplier(w, level, n - 1);
        const error = w.step(
          "Half of the width is that multiplier times the standard error.",
          tex`\text{SE} = \frac{${upper} - ${lower}}{2 \times ${t}}`,
          (upper - lower) / (2 * t),
        );
        const statistic = workT(w, centre, claimed, error, tex`t_\text{observed}`);
        w.say(md`As a check, the statistic exceeds ${t} just when the null value lies below the interval.`);
        return statistic;
      },
      verify({ n, lower, upper, mean: claimed, confidence: level }) {
        // The statistic is linear in the null value, and just rejects at each end of the interval.
        const edge = marginByTesting(1, level, freeResiduals(n, 0));
        return predict(regress([[lower, upper]], [edge, -edge]), [claimed]);
      },
      mistakes: {
        "whole-width": wrong(
          "Takes the whole width of the interval for the margin, which is half of it.",
          (stated) => tFromInterval(stated, multiplier(stated.confidence, stated.n - 1)) / 2,
        ),
        "normal-table": wrong(
          md`Takes the interval to come from the normal table, and not the \(t\) table.`,
          (stated) => tFromInterval(stated, multiplier(stated.confidence, 1e7)),
        ),
      },
      hint: () => "The interval's midpoint and width give the sample mean and its standard error.",
    }),
  },
});
