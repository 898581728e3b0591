import { at, given, md, plus, range, sum, tex, type Working, z } from "examsmith/authoring";
import { fRatio, oneWay, type Source } from "../../../src/engine/models/anova.js";
import { type LinearFit, partialF, regress } from "../../../src/engine/models/least-squares.js";
import { sampleWith } from "../../../src/engine/models/matching-data.js";
import { dot } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, drawNormals, size, toPlaces } from "../../common/model-data.js";
import { deviations, subtract } from "../../common/model-steps.js";
import { columnTable, products } from "../../common/model-working.js";
import { once } from "../../common/once.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { indicators, nestedPValue } from "../../common/second-tests.js";
import { drawStatistic, fLaw, significanceAsk } from "../../common/significance-ask.js";
import { addProducts } from "../../common/steps.js";
import { workF } from "../common/f-ratio.js";

const groupParams = z.strictObject({
  groups: z
    .array(z.strictObject({ n: z.int().min(2).max(100), mean: datum, variance: size }))
    .min(2)
    .max(5),
});
type Groups = z.infer<typeof groupParams>;

const tableOf = once(({ groups }: Groups) => oneWay(groups));
const fOf = (stated: Groups): number => fRatio(tableOf(stated).between, tableOf(stated).within);

const SLIPS = {
  unweighted: wrong(
    "Does not weight each mean's squared deviation by the size of its group.",
    ({ groups }: Groups) => {
      const { grandMean, between, within } = oneWay(groups);
      return fRatio({ ...between, squares: sum(groups.map(({ mean }) => (mean - grandMean) ** 2)) }, within);
    },
  ),
  "every-level": wrong(
    "Gives the factor a degree of freedom for every level.",
    (stated: Groups) => fOf(stated) * (1 - 1 / stated.groups.length),
  ),
};

const lawOf = (stated: Groups) => fLaw(tableOf(stated).between.degrees, tableOf(stated).within.degrees);

/** Fits, without the factor and with it, to data that have these summaries. */
function fitsOf({ groups }: Groups): [LinearFit, LinearFit] {
  const y = groups.flatMap(({ n, mean, variance }) => sampleWith(n, mean, variance));
  return [regress([], y), regress(indicators(groups.flatMap(({ n }, i) => range(1, n).map(() => i))), y)];
}

function workTable({ groups }: Groups, w: Working): [between: Source, within: Source] {
  const [sizes, means] = [groups.map(({ n }) => n), groups.map(({ mean }) => mean)];
  const grand = w.step(
    "The grand mean weights each level's mean by its size.",
    tex`\bar y = \big(${products(sizes, means)}\big)/${sum(sizes)}`,
    dot(sizes, means) / sum(sizes),
  );
  const gaps = deviations(w, means, grand);
  const between = w.step(
    "Between the levels, each mean's squared deviation counts once for each observation. The grand mean costs one degree of freedom.",
    tex`\sum n_i (\bar y_i - \bar y)^2 = ${plus(gaps.map((gap, i) => tex`${at(sizes, i)}(${gap})^2`))}`,
    dot(
      sizes,
      gaps.map((gap) => gap ** 2),
    ),
  );
  const degrees = subtract(w, "", tex`\text{df}_\text{between}`, groups.length, 1);
  const within = addProducts(
    w,
    "Within the levels, turn each variance back into a sum of squares. Each level loses a degree of freedom to its mean.",
    tex`\sum (n_i - 1) s_i^2`,
    groups.map(({ n, variance }) => [n - 1, variance]),
  );
  return [
    { squares: between, degrees },
    { squares: within, degrees: subtract(w, "", tex`\text{df}_\text{within}`, sum(sizes), groups.length) },
  ];
}

export const groups = portfolioScenario(groupParams, {
  draw(rng, { shared }) {
    const drawn = drawNormals(rng, shared.int(3, 4)).map((mean) => ({
      n: rng.int(4, 8),
      mean,
      variance: rng.grid(12, 40, 0.5),
    }));
    const [level, stretch] = [
      rng.int(30, 80),
      Math.sqrt(drawStatistic(rng, lawOf({ groups: drawn })) / fOf({ groups: drawn })),
    ];
    const { grandMean } = oneWay(drawn);
    return {
      groups: drawn.map((group) => ({
        ...group,
        mean: toPlaces(level + stretch * (group.mean - grandMean), 1),
      })),
    };
  },
  context: ({ groups }, { y, units, factor, levels }) => [
    given([
      md`The table summarizes the ${y} of ${units} by ${factor.toLowerCase()}.`,
      "The observations are independent and normal, with a common variance.",
      "The sample variances are unbiased.",
    ]),
    columnTable(
      [factor, "Sample size", "Mean", "Sample variance"],
      [
        levels.slice(0, groups.length),
        groups.map(({ n }) => n),
        groups.map(({ mean }) => mean),
        groups.map(({ variance }) => variance),
      ],
    ),
  ],
  asks: {
    "one-factor": amountAsk({
      difficulty: "advanced",
      question: () =>
        md`Calculate the \(F\) statistic for the hypothesis that all of the levels have the same mean.`,
      work: (stated, w) => workF(w, ...workTable(stated, w)),
      verify: (stated) => partialF(...fitsOf(stated)),
      mistakes: SLIPS,
      hint: () => "Find the grand mean first. The groups may not be equally large.",
    }),
    test: significanceAsk({
      difficulty: "advanced",
      idea: "The test asks whether the sample means differ by more than the scatter within the levels can explain.",
      question: () =>
        md`Determine the result of the \(F\) test of \(H_0\): all of the levels have the same mean.`,
      work(stated, w) {
        const [between, within] = workTable(stated, w);
        return { statistic: workF(w, between, within), law: fLaw(between.degrees, within.degrees) };
      },
      pValue: (stated) => nestedPValue(...fitsOf(stated)),
      mistakes: SLIPS,
      hint: () => "Compare the mean square between the groups with the mean square within them.",
    }),
  },
});
