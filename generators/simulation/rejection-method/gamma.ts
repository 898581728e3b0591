// A gamma density, simulated from exponential candidates.
import { gamma, given, md, positiveMaximiser, type Tex, tex, z } from "examsmith/authoring";
import { distributionOf } from "../../../src/engine/distributions/loss-distributions.js";
import { probabilityAsk } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { divide } from "../../common/steps.js";

import { OVERALL_ACCEPTANCE, REJECTION_IDEA } from "../common/rejection.js";

const params = z
  .strictObject({
    alpha: z.int().min(2).max(6),
    theta: z.number().min(0.1).max(1000),
    mean: z.number().max(1e5),
  })
  .refine(({ theta, mean }) => mean > theta, {
    error: 'The candidates\' "mean" must be more than "theta", or no constant exists.',
  });
type Params = z.infer<typeof params>;

const divisorOf = ({ alpha, theta }: Params): number => gamma(alpha) * theta ** alpha;
const powerOfX = ({ alpha }: Params): Tex => (alpha === 2 ? tex`x` : tex`x^{${alpha - 1}}`);
const ratio = (draw: Params, x: number): number =>
  (draw.mean * x ** (draw.alpha - 1) * Math.exp(x / draw.mean - x / draw.theta)) / divisorOf(draw);

export const gammaTarget = scenario<Params, string>({
  stories: ["length of a hospital stay", "time to close a claim", "length of a power outage"],
  params,
  draw(rng, { shared }) {
    const [alpha, theta] = [shared.int(2, 3), rng.int(2, 8)];
    return { alpha, theta, mean: rng.int(Math.ceil(1.5 * theta), 6 * theta) };
  },
  context: (draw, quantity) =>
    given([
      md`The ${quantity} has the density \[f(x) = \frac{${powerOfX(draw)}\, e^{-x/${draw.theta}}}{${divisorOf(draw)}}, \quad x > 0.\]`,
      md`It is simulated by the rejection method, with exponential candidates of mean ${draw.mean}.`,
    ]),
  asks: {
    efficiency: probabilityAsk({
      difficulty: "mastery",
      question: () =>
        "The method's constant is chosen to reject as few candidates as possible. Calculate the long-run proportion of candidates that are accepted.",
      hint: () => "Maximize the logarithm of the ratio of the two densities.",
      work(draw, w) {
        const { alpha, theta, mean } = draw;
        w.say(md`${REJECTION_IDEA} A larger \(c\) would only reject more.`);
        const peak = w.step(
          md`Here \(g(x) = e^{-x/${mean}}/${mean}\), so \(f(x)/g(x) = \frac{${mean}}{${divisorOf(draw)}}\,${powerOfX(draw)}\,e^{x/${mean} - x/${theta}}\). Its logarithm peaks at the same place, and has the derivative \(${alpha - 1}/x + 1/${mean} - 1/${theta}\). Set that to 0.`,
          tex`x = \frac{${alpha - 1}}{1/${theta} - 1/${mean}}`,
          (alpha - 1) / (1 / theta - 1 / mean),
        );
        const constant = w.step(
          "The ratio is 0 at 0 and dies away far out, so this is its maximum. Evaluate it there.",
          tex`c = \frac{${mean} \times ${alpha === 2 ? peak : tex`${peak}^{${alpha - 1}}`}}{${divisorOf(draw)}}\,e^{${peak}/${mean} - ${peak}/${theta}}`,
          ratio(draw, peak),
        );
        return divide(
          w,
          md`${OVERALL_ACCEPTANCE} In the long run, that is the proportion accepted.`,
          tex`P(\text{accept}) = \frac{1}{c}`,
          1,
          constant,
        );
      },
      verify({ alpha, theta, mean }) {
        const [f, g] = [
          distributionOf({ family: "gamma", alpha, theta }),
          distributionOf({ family: "exponential", theta: mean }),
        ];
        const logRatio = (x: number): number => f.logDensity(x) - g.logDensity(x);
        return Math.exp(-logRatio(positiveMaximiser(logRatio)));
      },
      mistakes: {
        "at-the-mode": {
          value: (draw) => 1 / ratio(draw, (draw.alpha - 1) * draw.theta),
          why: "Evaluates the ratio of the densities at the target's mode, and not where the ratio is greatest.",
        },
        rejected: {
          value: (_, accepted) => 1 - accepted,
          why: "Gives the proportion that are rejected.",
        },
      },
    }),
  },
});
