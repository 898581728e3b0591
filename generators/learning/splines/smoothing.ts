import { aligned, at, given, md, range, sum, tex, z } from "examsmith/authoring";
import { principalComponents } from "../../../src/engine/models/principal-components.js";
import { smootherMatrix } from "../../../src/engine/models/splines.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, drawDistinct } from "../../common/model-data.js";
import { matrixOf, signed } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";

const ROWS = range(0, 3);
/** The entries above the diagonal, row by row. */
const smootherParams = z.strictObject({ upper: data(6) });
type Smoother = z.infer<typeof smootherParams>;

const PAIRS = ROWS.flatMap((i) => range(i + 1, 3).map((j) => [i, j] as const));
const placeOf = (i: number, j: number): number =>
  PAIRS.findIndex(([a, b]) => a === Math.min(i, j) && b === Math.max(i, j));
const diagonalOf = ({ upper }: Smoother): number[] =>
  ROWS.map((i) => 1 - sum(ROWS.filter((j) => j !== i).map((j) => at(upper, placeOf(i, j)))));

export const smoother = portfolioScenario(smootherParams, {
  draw(rng) {
    const matrix = smootherMatrix(drawDistinct(rng, 4, 1, 9), rng.grid(0.1, 2.5, 0.05));
    return {
      upper: allToPlaces(
        PAIRS.map(([i, j]) => at(at(matrix, i), j)),
        3,
      ),
    };
  },
  refuse: (stated) =>
    !(sum(diagonalOf(stated)) > 2.05 && sum(diagonalOf(stated)) < 3.8) &&
    "The effective degrees of freedom must be well between 2 and 4.",
  context: ({ upper }, { x, y, units }) => [
    given([
      md`A cubic smoothing spline is fitted to the ${y} of four ${units}, against ${x}.`,
      md`Its fitted values are \(\mathbf S \mathbf y\). The diagonal of \(\mathbf S\) is not shown.`,
    ]),
    md`\[\mathbf S = ${matrixOf(ROWS.map((i) => ROWS.map((j) => (i === j ? tex`?` : at(aligned(upper), placeOf(i, j))))))}\]`,
  ],
  asks: {
    "effective-degrees": amountAsk({
      difficulty: "mastery",
      question: () => "Calculate the spline's effective degrees of freedom.",
      answer: { min: 2, max: 4, whole: false },
      work({ upper }, w) {
        const why = md`The effective degrees of freedom are the trace of \(\mathbf S\), so the diagonal is needed. If all responses were equal, a level line would fit exactly with no penalty. So \(\mathbf S\) leaves a constant as it is, and each of its rows adds to 1.`;
        const diagonal = ROWS.map((i) => {
          const others = ROWS.filter((j) => j !== i).map((j) => at(upper, placeOf(i, j)));
          return w.step(
            i === 0 ? why : "",
            tex`S_{${i + 1}${i + 1}} = 1 - (${signed(others)})`,
            1 - sum(others),
          );
        });
        return add(
          w,
          "Add the diagonal. The result must lie between 2, for a straight line, and 4, for a curve through every point.",
          tex`\operatorname{tr} \mathbf S`,
          diagonal,
        );
      },
      verify({ upper }) {
        // The sum of the eigenvalues. I − S sends constants to 0, so it is made of differences, and its other eigenvalues show in centred columns.
        const shift = 1 + 4 * sum(upper.map(Math.abs));
        const columns = ROWS.map((k) =>
          ROWS.map(
            (row) =>
              shift * Number(row === k) +
              sum(
                PAIRS.map(
                  ([i, j], m) =>
                    at(upper, m) *
                    (Number(i === k) - Number(j === k)) *
                    (Number(i === row) - Number(j === row)),
                ),
              ),
          ),
        );
        const singularValues = principalComponents(columns)
          .slice(0, 3)
          .map(({ variance }) => Math.sqrt(3 * variance));
        return 1 + sum(singularValues.map((value) => 1 - (value - shift)));
      },
      mistakes: {
        "one-triangle": wrong(
          "Takes off only the entries on one side of the diagonal.",
          ({ upper }) => 4 - sum(upper),
        ),
        residual: wrong(
          md`Gives the trace of \(\mathbf I - \mathbf S\), which belongs to the residuals.`,
          ({ upper }) => 2 * sum(upper),
        ),
      },
      hint: () => "What would the spline fit if all four responses were equal?",
    }),
  },
});
