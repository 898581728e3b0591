import { at, given, md, range, sum, tex, z } from "examsmith/authoring";
import { gammaCdf } from "../../../src/engine/distributions/distributions.js";
import { FAMILIES } from "../../../src/engine/models/glm.js";
import { regress } from "../../../src/engine/models/least-squares.js";
import { fitIndependent } from "../../../src/engine/models/log-linear.js";
import { centred, standardised, type Vector } from "../../../src/engine/numerics/vectors.js";
import { wrong } from "../../common/asks.js";
import { drawNormals, size, toPlaces } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { indicators } from "../../common/second-tests.js";
import { chiSquareLaw, drawStatistic, significanceAsk, wrongLaw } from "../../common/significance-ask.js";
import { gainBetween } from "../common/deviances.js";

const nestedParams = z.strictObject({ levels: z.int().min(2).max(20), smaller: size, larger: size });
type Nested = z.infer<typeof nestedParams>;
const dropOf = ({ smaller, larger }: Nested): number => smaller - larger;
const YEARS = range(0, 3);

export const nested = portfolioScenario(nestedParams, {
  draw(rng) {
    const [levels, base] = [rng.int(3, 7), rng.int(40, 120)];
    // Each level's counts are moved so that the statistic comes out near the one drawn.
    const stretch = Math.sqrt(
      (drawStatistic(rng, chiSquareLaw(levels - 1)) * base) / (YEARS.length * (levels - 1)),
    );
    const cells = standardised(drawNormals(rng, levels)).flatMap((effect, level) =>
      centred(drawNormals(rng, YEARS.length, Math.sqrt(base))).map((noise, year) => ({
        levels: [level, year],
        count: Math.max(1, Math.round(base + 3 * (year - 1.5) + stretch * effect + noise)),
      })),
    );
    const devianceOf = (groups: Vector[]): number =>
      toPlaces(
        sum(
          fitIndependent(cells, groups).map((mu, i) => FAMILIES.poisson.unitDeviance(at(cells, i).count, mu)),
        ),
        2,
      );
    return { levels, smaller: devianceOf([[1]]), larger: devianceOf([[0], [1]]) };
  },
  refuse: (stated) => dropOf(stated) < 0 && "The larger model cannot have the larger deviance.",
  context: ({ levels, smaller, larger }, { factor }) => [
    given([
      "Two Poisson GLMs, each with an intercept, are fitted to the same claim counts.",
      md`${factor} is a factor with ${levels} levels.`,
    ]),
    columnTable(
      ["Terms", "Deviance"],
      [
        ["Year", md`Year + ${factor}`],
        [smaller, larger],
      ],
    ),
  ],
  asks: {
    nested: significanceAsk({
      difficulty: "advanced",
      idea: "The models are nested, so the larger one always fits at least as well. The test asks whether it gains more than its extra coefficients would by chance.",
      question: (_, { factor }) =>
        md`Determine the result of the likelihood ratio test of \(H_0\): ${factor} has no effect.`,
      work({ levels, smaller, larger }, w) {
        const statistic = subtract(
          w,
          "A deviance is already twice a difference of log-likelihoods, and a Poisson dispersion is 1. So the statistic is just the drop in deviance.",
          tex`\Delta D`,
          smaller,
          larger,
        );
        const degrees = subtract(
          w,
          "The factor adds a coefficient for each level but its base.",
          tex`\text{df}`,
          levels,
          1,
        );
        return { statistic, law: chiSquareLaw(degrees) };
      },
      pValue({ levels, smaller, larger }) {
        const labels = range(1, 2 * levels).map((i) => i % levels);
        const lost =
          regress([], labels).residualDegrees - regress(indicators(labels), labels).residualDegrees;
        return 1 - gammaCdf(gainBetween(smaller, larger), lost / 2, 1);
      },
      mistakes: {
        "every-level": wrongLaw(
          "Counts a degree of freedom for every level. The base level has no coefficient.",
          ({ levels }) => chiSquareLaw(levels),
        ),
        doubles: wrong(
          "Doubles the drop in deviance, which already holds the factor 2.",
          (_, drop) => 2 * drop,
        ),
        "one-degree": wrongLaw("Counts the factor as one coefficient.", () => chiSquareLaw(1)),
      },
      hint: () => "How far does the deviance drop, and how many coefficients does that cost?",
    }),
  },
});
