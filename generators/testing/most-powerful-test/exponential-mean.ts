import { chiSquareQuantile, given, md, positiveRoot, tex, z } from "examsmith/authoring";
import { poissonCdf } from "../../../src/engine/distributions/distributions.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size } from "../../common/model-data.js";
import { scenario } from "../../common/scenarios.js";
import { multiply } from "../../common/steps.js";
import { readChiSquare } from "../../common/table-steps.js";
import { WAITS } from "../common/samples.js";

const exponentialParams = z.strictObject({
  n: z.int().min(2).max(15),
  null: size,
  alternative: size,
  level: z.literal([0.1, 0.05, 0.025, 0.01]),
});
type Exponential = z.infer<typeof exponentialParams>;
/** The probability that the sum exceeds the critical value, under the null hypothesis. */
const aboveCut = (stated: Exponential, level: number = stated.level): number =>
  stated.alternative > stated.null ? level : 1 - level;
const cutOf = (stated: Exponential, above = aboveCut(stated), degrees = 2 * stated.n): number =>
  (stated.null * chiSquareQuantile(1 - above, degrees)) / (2 * stated.n);

export const exponential = scenario<Exponential, string>({
  stories: WAITS,
  params: exponentialParams,
  draw(rng, { shared }) {
    const mean = rng.grid(40, 200, 10);
    return {
      n: rng.int(4, 12),
      null: mean,
      alternative: mean * shared.pick([0.5, 1.5, 2]),
      level: rng.pick([0.1, 0.05, 0.025, 0.01]),
    };
  },
  context: (stated, values) =>
    given([
      md`${values} are exponential with mean \(\theta\).`,
      md`A random sample of ${stated.n} is used to test \(H_0: \theta = ${stated.null}\) against \(H_1: \theta = ${stated.alternative}\).`,
    ]),
  asks: {
    "critical-value": amountAsk({
      difficulty: "mastery",
      refuse: (stated) =>
        stated.alternative === stated.null && 'The "alternative" must differ from the "null" mean.',
      question: ({ level }) =>
        md`Calculate the critical value of the sample mean in the most powerful test with significance level ${level}. Use the exact distribution.`,
      work(stated, w) {
        const [size, tail] = stated.alternative > stated.null ? ["large", "upper"] : ["small", "lower"];
        w.say(
          md`The likelihood is \(\theta^{-n} e^{-n\bar X/\theta}\), so the ratio of \(H_1\) to \(H_0\) is a constant times \(e^{n\bar X(1/\theta_0 - 1/\theta_1)}\). It favors \(H_1\) when \(\bar X\) is ${size}. So by the Neyman–Pearson lemma the whole level goes in the ${tail} tail.`,
        );
        const degrees = multiply(
          w,
          md`A sum of exponentials is gamma, and \(2n\bar X/\theta\) is chi-square with two degrees of freedom for each observation.`,
          tex`\text{df}`,
          [2, stated.n],
        );
        const point = readChiSquare(w, aboveCut(stated), degrees);
        return w.step(
          md`The level is a probability under \(H_0\), so the critical value \(c\) makes \(2nc/\theta_0\) equal to that point. The value in \(H_1\) decides only the direction.`,
          tex`c = \frac{\theta_0\,\chi^2}{2n} = \frac{${stated.null} \times ${point}}{${degrees}}`,
          (stated.null * point) / degrees,
        );
      },
      verify({ n, level, alternative, null: claimed }) {
        // The sum exceeds a time if fewer than n arrivals come by then. Of the two tails, the more powerful is kept.
        const above = (cut: number, theta: number): number => poissonCdf(n - 1, (n * cut) / theta);
        const [high = 0, low = 0] = [level, 1 - level].map(
          (tail) => claimed * positiveRoot((ratio) => above(ratio, 1) - tail),
        );
        return above(high, alternative) > 1 - above(low, alternative) ? high : low;
      },
      mistakes: {
        "other-tail": wrong("Rejects in the tail that points away from the alternative.", (stated) =>
          cutOf(stated, 1 - aboveCut(stated)),
        ),
        degrees: wrong(
          "Uses one degree of freedom for each observation, where an exponential gives two.",
          (stated) => cutOf(stated, aboveCut(stated), stated.n),
        ),
        "two-sided": wrong("Halves the level, but the most powerful test has one side.", (stated) =>
          cutOf(stated, aboveCut(stated, stated.level / 2)),
        ),
      },
      hint: () => "Twice the sum of the sample, divided by the mean, has a chi-square distribution.",
    }),
  },
});
