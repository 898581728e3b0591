import { counted, given, md, range, sum, tex, z } from "examsmith/authoring";
import { binomialCdf, binomialPmf, poissonCdf } from "../../../src/engine/distributions/distributions.js";
import { scaled, type Vector } from "../../../src/engine/numerics/vectors.js";
import { chanceAsk, wrong } from "../../common/asks.js";
import { signed } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";

const chanceParams = z.strictObject({
  n: z.int().min(4).max(200),
  large: z.int().min(1).max(3),
  least: z.int().min(1).max(3),
});
type Chance = z.infer<typeof chanceParams>;
const fewerThan = ({ n, large }: Chance, count: number): number => binomialCdf(count - 1, n, large / n);

export const chance = portfolioScenario(chanceParams, {
  draw: (rng, { shared }) => ({ n: rng.int(5, 16), large: rng.int(1, 3), least: shared.int(1, 2) }),
  context: ({ n, large }, { units }) =>
    given([
      md`A data set has ${n} ${units}, of which exactly ${large} had a very large claim.`,
      "One bootstrap sample is drawn from it.",
    ]),
  asks: {
    "bootstrap-chance": chanceAsk({
      difficulty: "core",
      question: ({ least }, { unit, units }) =>
        md`Calculate the probability that the bootstrap sample has at least ${counted(least, unit, units)} with a very large claim${least > 1 ? ", counting repeats" : ""}.`,
      work({ n, large, least }, w) {
        w.say(
          md`A bootstrap sample makes ${n} draws, as many as there are observations, with replacement. So the draws are independent, each finds a very large claim with probability \(${large}/${n}\), and the number \(N\) that do is binomial.`,
        );
        const why = md`"At least ${least}" has many terms, so start with its opposite.`;
        const masses = range(0, least - 1).map((k) => {
          const hits = k === 0 ? "" : tex`\binom{${n}}{${k}} \Big(\frac{${large}}{${n}}\Big)^{${k}}`;
          return w.step(
            k === 0 ? why : "",
            tex`P(N = ${k}) = ${hits} \Big(\frac{${n - large}}{${n}}\Big)^{${n - k}}`,
            binomialPmf(k, n, large / n),
          );
        });
        return w.step(
          "Every other outcome has enough of them, so subtract from 1.",
          tex`P(N \ge ${least}) = ${signed([1, ...scaled(masses, -1)])}`,
          1 - sum(masses),
        );
      },
      verify({ n, large, least }) {
        const afterDraw = (law: Vector): Vector =>
          [...law, 0].map((p, k) => (p * (n - large) + (law[k - 1] ?? 0) * large) / n);
        return sum(range(1, n).reduce(afterDraw, [1]).slice(least));
      },
      mistakes: {
        complement: wrong("Gives the probability of fewer.", (stated) => fewerThan(stated, stated.least)),
        exactly: wrong("Gives the probability of exactly that number.", ({ n, large, least }) =>
          binomialPmf(least, n, large / n),
        ),
        limit: wrong(
          "Uses the limit for a very large data set.",
          ({ large, least }) => 1 - poissonCdf(least - 1, large),
        ),
      },
      hint: () => "The draws are made with replacement, so they are independent.",
    }),
  },
});
