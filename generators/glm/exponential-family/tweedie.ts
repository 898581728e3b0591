import { aligned, at, given, md, tex, z } from "examsmith/authoring";
import { predict, regress } from "../../../src/engine/models/least-squares.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size, toDigits } from "../../common/model-data.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";

const tweedieParams = z.strictObject({ means: z.array(size).length(3), variances: z.array(size).length(2) });
type Tweedie = z.infer<typeof tweedieParams>;
const powerOf = ({ means, variances }: Tweedie): number =>
  Math.log(at(variances, 1) / at(variances, 0)) / Math.log(at(means, 1) / at(means, 0));
const varianceWith = ({ means, variances }: Tweedie, power: number): number =>
  at(variances, 1) * (at(means, 2) / at(means, 1)) ** power;

export const tweedie = portfolioScenario(tweedieParams, {
  draw(rng) {
    const [first, power, dispersion] = [rng.grid(10, 40, 5), rng.grid(1.25, 1.75, 0.01), rng.grid(1, 5, 0.1)];
    const means = [first, first + rng.grid(20, 50, 5), first + rng.grid(100, 200, 10)];
    return { means, variances: means.slice(0, 2).map((mean) => toDigits(dispersion * mean ** power, 3)) };
  },
  refuse: (stated) =>
    !(powerOf(stated) >= 1 && powerOf(stated) <= 3) && "These figures need a power outside 1 to 3.",
  context: ({ means, variances }, { y, units, factor, levels }) => [
    given([
      md`The annual ${y} of ${units} has a Tweedie distribution.`,
      md`The power and dispersion parameters are the same for every ${factor.toLowerCase()}.`,
    ]),
    columnTable([factor, "Mean", "Variance"], [levels.slice(0, 3), means, [...aligned(variances), "?"]]),
  ],
  asks: {
    tweedie: amountAsk({
      difficulty: "advanced",
      question: (_, { levels }) => md`Calculate the variance for ${at(levels, 2)}.`,
      work({ means: [a = 1, b = 1, c = 1], variances: [u = 1, v = 1] }, w) {
        const power = w.step(
          md`A Tweedie variance is \(\phi\mu^p\). The dispersion cancels from a ratio of two variances, which leaves the ratio of the means to the power \(p\). Take logs to find \(p\) from the two complete rows.`,
          tex`p = \frac{\ln(${v}/${u})}{\ln(${b}/${a})}`,
          Math.log(v / u) / Math.log(b / a),
        );
        const variance = w.step(
          md`The same rule carries the second row to the third, so \(\phi\) is never needed.`,
          tex`\operatorname{Var} = ${v} \left(\frac{${c}}{${b}}\right)^{${power}}`,
          v * (c / b) ** power,
        );
        w.say(md`For comparison, \(p\) is 1 for a Poisson response and 2 for a gamma.`);
        return variance;
      },
      verify: ({ means, variances }) =>
        Math.exp(
          predict(regress([means.slice(0, 2).map(Math.log)], variances.map(Math.log)), [
            Math.log(at(means, 2)),
          ]),
        ),
      mistakes: {
        poisson: wrong("Takes the variance to be in proportion to the mean.", (stated) =>
          varianceWith(stated, 1),
        ),
        gamma: wrong("Takes the variance to be in proportion to the squared mean.", (stated) =>
          varianceWith(stated, 2),
        ),
      },
      hint: () =>
        md`A Tweedie variance is \(\phi\mu^p\). The ratio of two of them does not involve \(\phi\).`,
    }),
  },
});
