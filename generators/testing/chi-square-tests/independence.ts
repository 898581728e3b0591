import { at, chiSquareCdf, given, md, sum, table, tex, type Working, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { scaled, transposed, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { once } from "../../common/once.js";
import { scenario } from "../../common/scenarios.js";
import { indicators } from "../../common/second-tests.js";
import { chiSquareLaw, significanceAsk, wrongLaw } from "../../common/significance-ask.js";
import { homogeneityStatistic } from "../common/score-statistic.js";
import { BY_OBSERVED, counts, refuseSparse, scatter, stretched, termsOf, workPearson } from "./pearson.js";

const crossParams = z.strictObject({ rows: z.array(counts(3, 3)).length(2) });
type Cross = z.infer<typeof crossParams>;
const expectedAcross = once(({ rows }: Cross): Vector => {
  const totals = transposed(rows).map(sum);
  return rows.flatMap((row) => scaled(totals, sum(row) / sum(totals)));
});
const crossStatistic = (stated: Cross): number => sum(termsOf(stated.rows.flat(), expectedAcross(stated)));
const refuseCross = (stated: Cross): string | false =>
  refuseSparse(expectedAcross(stated), crossStatistic(stated));
const firstRowOnly = wrong<Cross>("Adds the terms of the first row only.", (stated) =>
  sum(termsOf(stated.rows.flat(), expectedAcross(stated)).slice(0, 3)),
);
function workCross({ rows }: Cross, w: Working): number {
  const [totals, n] = [transposed(rows).map(sum), sum(rows.flat())];
  const why =
    "Under independence every row splits in the same proportions as the whole sample. So a cell expects its row total times its column total, over the grand total.";
  const expected = rows.flatMap((row, i) =>
    totals.map((total, j) =>
      w.step(
        i + j === 0 ? why : "",
        tex`E_{${i + 1}${j + 1}} = \frac{${sum(row)} \times ${total}}{${n}}`,
        (sum(row) * total) / n,
      ),
    ),
  );
  return workPearson(w, rows.flat(), expected);
}

export const cross = scenario<Cross, { by: string; head: readonly string[]; rows: readonly string[] }>({
  stories: [
    {
      by: "policies is classified by area and by deductible",
      head: ["Area", "Low", "Medium", "High"],
      rows: ["Urban", "Rural"],
    },
    {
      by: "claims is classified by channel and by outcome",
      head: ["Channel", "Paid", "Reduced", "Denied"],
      rows: ["Online", "Agent"],
    },
    {
      by: "drivers is classified by age and by coverage",
      head: ["Age", "Basic", "Standard", "Full"],
      rows: ["Under 30", "30 or over"],
    },
  ],
  params: crossParams,
  draw(rng) {
    const chances = rng.pick([
      [0.5, 0.3, 0.2],
      [0.4, 0.35, 0.25],
      [0.3, 0.45, 0.25],
    ]);
    const rows = [1, 2].map(() => scatter(rng, scaled(chances, rng.grid(80, 240, 20))));
    const cells = stretched(rng, rows.flat(), expectedAcross({ rows }), 2);
    return { rows: [cells.slice(0, 3), cells.slice(3)] };
  },
  context: ({ rows }, story) => [
    given([
      md`A random sample of ${story.by}.`,
      md`The null hypothesis \(H_0\) is that the two classifications are independent.`,
    ]),
    table(
      [...story.head, "Total"],
      [
        ...rows.map((row, i) => [at(story.rows, i), ...row, sum(row)]),
        ["Total", ...transposed(rows).map(sum), sum(rows.flat())],
      ],
    ),
  ],
  asks: {
    independence: amountAsk({
      difficulty: "advanced",
      refuse: refuseCross,
      question: () => "Calculate the chi-square statistic for the test of independence.",
      work: workCross,
      verify: ({ rows }) => homogeneityStatistic(rows),
      mistakes: {
        "first-row": firstRowOnly,
        "equal-rows": wrong(
          "Splits each column evenly between the rows, whatever their totals.",
          ({ rows }) =>
            sum(
              termsOf(
                rows.flat(),
                rows.flatMap(() => transposed(rows).map((column) => sum(column) / 2)),
              ),
            ),
        ),
        "by-observed": wrong(BY_OBSERVED, (stated) =>
          sum(termsOf(stated.rows.flat(), expectedAcross(stated), stated.rows.flat())),
        ),
      },
      hint: () => "Under independence, each row has the same shares as the table's last row.",
    }),
    "independence-decision": significanceAsk({
      difficulty: "advanced",
      refuse: refuseCross,
      idea: "The test asks how far the counts are from the table with the same totals in which the two classifications are exactly independent.",
      question: () => "Determine the result of the chi-square test of independence.",
      work(stated, w) {
        const statistic = workCross(stated, w);
        const [r, c] = [stated.rows.length, at(stated.rows, 0).length];
        const why = "With the totals fixed, the last row and the last column follow from the other cells.";
        return {
          statistic,
          law: chiSquareLaw(
            w.step(why, tex`\text{df} = (r - 1)(c - 1) = (${r} - 1)(${c} - 1)`, (r - 1) * (c - 1)),
          ),
        };
      },
      pValue({ rows }) {
        const mainEffects = [
          rows.flatMap((row, i) => row.map(() => i)),
          rows.flatMap((row) => row.map((_, j) => j)),
        ].flatMap(indicators);
        return (
          1 - chiSquareCdf(homogeneityStatistic(rows), regress(mainEffects, rows.flat()).residualDegrees)
        );
      },
      mistakes: {
        degrees: wrongLaw("Takes one less than the number of cells for the degrees of freedom.", () =>
          chiSquareLaw(5),
        ),
        "first-row": firstRowOnly,
      },
      hint: () => "With the totals fixed, how many cells are free?",
    }),
  },
});
