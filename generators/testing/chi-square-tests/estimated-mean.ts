import { chiSquareCdf, given, md, range, sum, table, tex, z } from "examsmith/authoring";
import { poissonCdf, poissonPmf } from "../../../src/engine/distributions/distributions.js";
import { regress } from "../../../src/engine/models/least-squares.js";
import { dot, mean, scaled, type Vector } from "../../../src/engine/numerics/vectors.js";
import { wrong } from "../../common/asks.js";
import { products } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { chiSquareLaw, significanceAsk, wrongLaw } from "../../common/significance-ask.js";
import { multiply } from "../../common/steps.js";
import { scoreStatistic } from "../common/score-statistic.js";
import { counts, refuseSparse, scatter, stretched, termsOf, workPearson } from "./pearson.js";

const poissonParams = z.strictObject({ observed: counts(4, 4) });
type Poisson = z.infer<typeof poissonParams>;
const meanOf = ({ observed }: Poisson): number => dot(observed, [0, 1, 2, 3]) / sum(observed);
const cellsAt = (mean: number): Vector => [
  ...range(0, 2).map((k) => poissonPmf(k, mean)),
  1 - poissonCdf(2, mean),
];
const fitted = (stated: Poisson): Vector => scaled(cellsAt(meanOf(stated)), sum(stated.observed));
const poissonStatistic = (stated: Poisson): number => sum(termsOf(stated.observed, fitted(stated)));

export const poisson = scenario<Poisson, { units: string; events: string }>({
  stories: [
    { units: "Policies", events: "Claims" },
    { units: "Days", events: "Accidents" },
  ],
  params: poissonParams,
  draw(rng) {
    const observed = scatter(rng, scaled(cellsAt(rng.grid(0.7, 1, 0.05)), rng.grid(150, 300, 10)));
    return { observed: stretched(rng, observed, fitted({ observed }), 2) };
  },
  context: ({ observed }, { units, events }) => [
    given([
      md`A random sample of ${sum(observed)} ${units.toLowerCase()} is classified by number of ${events.toLowerCase()}. None had more than 3.`,
      md`The null hypothesis \(H_0\) is that the number is Poisson, with a mean that is estimated by the sample mean.`,
      'The test uses the four cells 0, 1, 2 and "3 or more".',
    ]),
    table([events, 0, 1, 2, 3], [[units, ...observed]]),
  ],
  asks: {
    "estimated-mean": significanceAsk({
      difficulty: "mastery",
      refuse: (stated) => refuseSparse(fitted(stated), poissonStatistic(stated)),
      idea: md`\(H_0\) names a family and not one distribution. Fit the mean first, and pay for that with a degree of freedom.`,
      question: () => "Determine the result of the chi-square goodness-of-fit test.",
      work({ observed }, w) {
        const n = sum(observed);
        const rate = w.step(
          "The sample mean is the total number of events over the sample size.",
          tex`\hat\lambda = \big(${products(observed, range(0, 3))}\big)/${n}`,
          dot(observed, range(0, 3)) / n,
        );
        const none = w.step(
          md`A cell expects \(n\,e^{-\lambda} \lambda^k/k!\), which is the one before times \(\lambda/k\). The last cell is open, and takes what is left of the total.`,
          tex`E_0 = ${n}\,e^{-${rate}}`,
          n * Math.exp(-rate),
        );
        const one = multiply(w, "", tex`E_1`, [none, rate]);
        const two = w.step("", tex`E_2 = ${one} \times \frac{${rate}}{2}`, (one * rate) / 2);
        const more = w.step("", tex`E_{3+} = ${n} - ${none} - ${one} - ${two}`, n - none - one - two);
        const statistic = workPearson(w, observed, [none, one, two, more]);
        const why = "The cells lose one degree of freedom to the fixed total, and one to the estimated mean.";
        return {
          statistic,
          law: chiSquareLaw(w.step(why, tex`\text{df} = ${observed.length} - 1 - 1`, observed.length - 2)),
        };
      },
      pValue({ observed }) {
        const values = observed.flatMap((count, k) => range(1, count).map(() => k));
        const rate = mean(values);
        const first = [1, rate, rate ** 2 / 2].map((term) => term * Math.exp(-rate));
        // The log of a Poisson probability is a known term plus a line in the count.
        const design = regress([range(0, 3)], observed);
        return 1 - chiSquareCdf(scoreStatistic(observed, [...first, 1 - sum(first)]), design.residualDegrees);
      },
      mistakes: {
        degrees: wrongLaw("Does not take off a degree of freedom for the estimated mean.", () =>
          chiSquareLaw(3),
        ),
        "closed-cell": wrong(
          "Gives the last cell the probability of exactly 3, so that the expected counts fall short of the total.",
          (stated) =>
            sum(
              termsOf(
                stated.observed,
                range(0, 3).map((k) => sum(stated.observed) * poissonPmf(k, meanOf(stated))),
              ),
            ),
        ),
      },
      hint: () => "An estimated parameter costs a degree of freedom.",
    }),
  },
});
