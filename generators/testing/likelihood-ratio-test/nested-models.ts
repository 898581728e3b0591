import { at, chiSquareQuantile, counted, given, md, positiveRoot, real, tex, z } from "examsmith/authoring";
import { gammaCdf } from "../../../src/engine/distributions/distributions.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { subtract } from "../../common/model-steps.js";
import { scenario } from "../../common/scenarios.js";
import { freeResiduals } from "../../common/second-tests.js";
import { readChiSquare } from "../../common/table-steps.js";

const nestedParams = z.strictObject({
  smaller: z.int().min(1).max(10),
  larger: z.int().min(2).max(20),
  logLikelihood: z.number().min(-1e6).max(0),
  level: z.literal([0.1, 0.05, 0.025, 0.01]),
});
type Nested = z.infer<typeof nestedParams>;
const leastFor = (stated: Nested, degrees: number, share = 0.5): number =>
  stated.logLikelihood + share * chiSquareQuantile(1 - stated.level, degrees);

export const nested = scenario<Nested>({
  params: nestedParams,
  draw(rng) {
    const smaller = rng.int(1, 3);
    return {
      smaller,
      larger: smaller + rng.int(1, 3),
      logLikelihood: rng.grid(-60, -25, 0.01),
      level: at([0.1, 0.05, 0.025, 0.01], rng.int(0, 3)) as Nested["level"],
    };
  },
  context: ({ smaller, larger, logLikelihood }) =>
    given([
      md`A model with ${counted(smaller, "parameter")} has a maximum log-likelihood of ${logLikelihood}.`,
      md`It is a special case of a model with ${larger} parameters, which is fitted to the same data.`,
    ]),
  asks: {
    "least-likelihood": amountAsk({
      difficulty: "core",
      answer: real,
      refuse: ({ smaller, larger }) => larger <= smaller && 'The "larger" model needs more parameters.',
      question: ({ level }) =>
        md`Calculate the value that the larger model's maximum log-likelihood must exceed, for the likelihood ratio test to reject the smaller model at the ${100 * level}% level.`,
      work({ smaller, larger, logLikelihood, level }, w) {
        const degrees = subtract(
          w,
          md`The statistic \(2(\ell_1 - \ell_0)\) is twice the larger model's gain in log-likelihood. If the smaller model is right, it is about chi-square, with a degree of freedom for each extra parameter.`,
          tex`\text{df}`,
          larger,
          smaller,
        );
        const critical = readChiSquare(w, level, degrees);
        return w.step(
          "The test rejects when twice the gain exceeds that, so the gain itself must exceed half of it. A better fit has the higher, less negative, log-likelihood.",
          tex`\ell_1 = \ell_0 + \frac{\chi^2}{2} = ${logLikelihood} + \frac{${critical}}{2}`,
          logLikelihood + critical / 2,
        );
      },
      verify({ smaller, larger, logLikelihood, level }) {
        // In a normal model, each dimension that the residuals lose adds a gamma gain of shape ½ and scale 1.
        const lost = freeResiduals(larger + 1, smaller - 1) - freeResiduals(larger + 1, larger - 1);
        return logLikelihood + positiveRoot((gain) => 1 - gammaCdf(gain, lost / 2, 1) - level);
      },
      mistakes: {
        "not-halved": wrong("Adds the whole critical value, but the statistic is twice the gain.", (stated) =>
          leastFor(stated, stated.larger - stated.smaller, 1),
        ),
        degrees: wrong(
          "Takes the larger model's number of parameters for the degrees of freedom.",
          (stated) => leastFor(stated, stated.larger),
        ),
        sign: wrong("Subtracts, but the larger model must have the higher likelihood.", (stated) =>
          leastFor(stated, stated.larger - stated.smaller, -0.5),
        ),
      },
      hint: () => "Twice the gain in log-likelihood is compared with a chi-square critical value.",
    }),
  },
});
