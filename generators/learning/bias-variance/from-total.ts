import { given, md, positiveRoot, tex, z } from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { size, toPlaces } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { squareRoot } from "../../common/steps.js";
import { enumeratedError, modelFact, twoPoint } from "./parts.js";

const totalParams = z.strictObject({ total: size, variance: size, sd: size });
const squaredBiasOf = ({ total, variance, sd }: z.infer<typeof totalParams>): number =>
  total - variance - sd ** 2;

export const total = portfolioScenario(totalParams, {
  draw(rng) {
    const [variance, sd] = [rng.grid(2, 9, 0.1), rng.grid(1.6, 3.5, 0.1)];
    return { variance, sd, total: toPlaces(variance + sd ** 2 + rng.grid(1.5, 12, 0.1), 1) };
  },
  refuse: (stated) => squaredBiasOf(stated) < 0.01 * stated.total && '"total" leaves no room for a bias.',
  context: ({ total, variance, sd }, { y }) =>
    given([
      modelFact(y, sd),
      md`At a point \(x_0\), a method has an expected test MSE of ${total}.`,
      md`The variance of its prediction at \(x_0\) is ${variance}.`,
    ]),
  asks: {
    bias: amountAsk({
      difficulty: "core",
      question: () => md`Calculate the absolute value of the method's bias at \(x_0\).`,
      work({ total, variance, sd }, w) {
        w.say(
          md`The expected test MSE has three parts: \[\text{MSE} = \text{Bias}^2 + \operatorname{Var}(\hat f) + \operatorname{Var}(\varepsilon).\]`,
        );
        const noise = w.step(
          "The last is the irreducible error of the new observation. It is given as a standard deviation, so square it.",
          tex`\operatorname{Var}(\varepsilon) = ${sd}^2`,
          sd ** 2,
        );
        const squared = w.step(
          "What the two variances leave of the total is the squared bias.",
          tex`\text{Bias}^2 = ${total} - ${variance} - ${noise}`,
          total - variance - noise,
        );
        return squareRoot(
          w,
          "The MSE cannot show the sign of the bias, only its size.",
          tex`|\text{Bias}|`,
          squared,
        );
      },
      verify: ({ total, variance, sd }) =>
        positiveRoot((bias) => total - enumeratedError(twoPoint(bias, Math.sqrt(variance)), 0, sd)),
      mistakes: {
        squared: wrong("Gives the squared bias.", squaredBiasOf),
        "no-noise": wrong("Does not take off the irreducible error.", ({ total, variance }) =>
          Math.sqrt(total - variance),
        ),
        "sd-as-variance": wrong(
          "Takes off the error's standard deviation in place of its variance.",
          ({ total, variance, sd }) => Math.sqrt(total - variance - sd),
        ),
      },
      hint: () => "The expected test MSE is a sum of three terms.",
    }),
  },
});
