import { at, given, md, range, rounded, table, tex, z } from "examsmith/authoring";
import { fRatio, type Source, twoWay } from "../../../src/engine/models/anova.js";
import { partialF, regress } from "../../../src/engine/models/least-squares.js";
import {
  mean,
  squaredLength,
  sumOfSquares,
  transposed,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, drawNormals, refuseUnequal } from "../../common/model-data.js";
import { average, deviations } from "../../common/model-steps.js";
import { squares } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { indicators } from "../../common/second-tests.js";
import { add, multiply } from "../../common/steps.js";
import { workF } from "../common/f-ratio.js";

const cellParams = z.strictObject({ cells: z.array(data(2, 4)).min(2).max(5) });
type Cells = z.infer<typeof cellParams>;

const merged = (a: Source, b: Source): Source => ({
  squares: a.squares + b.squares,
  degrees: a.degrees + b.degrees,
});
const totalOf = ({ cells }: Cells): number => sumOfSquares(cells.flat());

export const cells = portfolioScenario(cellParams, {
  draw(rng, { shared }) {
    const [rows, columns] = shared.pick([
      [3, 3],
      [3, 4],
      [4, 3],
    ]);
    const [level, years] = [rng.int(25, 60), drawNormals(rng, columns, 4)];
    const drawn = drawNormals(rng, rows, 4).map((effect) =>
      drawNormals(rng, columns, 2.5).map((error, j) => Math.round(level + effect + at(years, j) + error)),
    );
    // A whole grand mean makes the printed total exact.
    const excess = drawn.flat().reduce((total, y) => total + y) % (rows * columns);
    return { cells: drawn.map((row, i) => row.map((y, j) => y - Number(i * columns + j < excess))) };
  },
  refuse: (stated) =>
    refuseUnequal(...stated.cells) ||
    (twoWay(stated.cells).error.squares < 0.01 * totalOf(stated) &&
      "The additive model fits too well for work by hand."),
  context: (stated, { y, factor, levels }) => [
    given([
      md`The table shows one observation of ${y} for each ${factor.toLowerCase()} in each year.`,
      md`The model has main effects for ${factor} and Year, and no interaction.`,
      md`The total sum of squares about the grand mean is ${rounded(totalOf(stated))}.`,
    ]),
    table(
      [factor, ...at(stated.cells, 0).map((_, j) => md`Year ${j + 1}`)],
      stated.cells.map((row, i) => [at(levels, i), ...row]),
    ),
  ],
  asks: {
    "two-factor": amountAsk({
      difficulty: "mastery",
      question: (_, { factor }) =>
        md`Calculate the \(F\) statistic for the hypothesis that ${factor} has no effect.`,
      work(stated, w) {
        const { cells } = stated;
        const grand = average(w, "Every effect is measured from the grand mean.", tex`\bar y`, cells.flat());
        const effect = (name: "row" | "column", lines: readonly Vector[]): Source => {
          const [count, letter] = [at(lines, 0).length, name === "row" ? tex`R` : tex`C`];
          const totals = lines.map((line, i) =>
            add(
              w,
              i === 0
                ? md`Total each ${name}. With no effect of the ${name}s, each total would be near their mean, \(\bar ${letter}\).`
                : "",
              tex`${letter}_${i + 1}`,
              line,
            ),
          );
          const gaps = deviations(w, totals, multiply(w, "", tex`\bar ${letter}`, [count, grand]));
          const why = md`Add the squared gaps from \(\bar ${letter}\), and divide by the ${count} observations in a ${name}.`;
          return {
            squares: w.step(
              why,
              tex`\text{SS}_{${name}} = \big(${squares(gaps)}\big)/${count}`,
              squaredLength(gaps) / count,
            ),
            degrees: lines.length - 1,
          };
        };
        const [rows, columns, total] = [
          effect("row", cells),
          effect("column", transposed(cells)),
          w.carry(totalOf(stated)),
        ];
        const left = w.step(
          "The years are not being tested, but they are in the model. The error is what both factors leave of the total. A factor has one degree of freedom fewer than it has levels, and the error has the product of the two.",
          tex`\text{SS}_\text{error} = ${total} - ${rows.squares} - ${columns.squares}`,
          total - rows.squares - columns.squares,
        );
        const degrees = w.step(
          "",
          tex`\text{df}_\text{error} = (${cells.length} - 1)(${at(cells, 0).length} - 1)`,
          rows.degrees * columns.degrees,
        );
        return workF(w, rows, { squares: left, degrees });
      },
      verify({ cells }) {
        const rows = indicators(cells.flatMap((row, i) => row.map(() => i)));
        const columns = indicators(cells.flatMap((row) => range(0, row.length - 1)));
        return partialF(regress(columns, cells.flat()), regress([...columns, ...rows], cells.flat()));
      },
      mistakes: {
        "one-factor": wrong(
          "Ignores the years, and so leaves their sum of squares in the error.",
          ({ cells }) => fRatio(twoWay(cells).rows, merged(twoWay(cells).error, twoWay(cells).columns)),
        ),
        years: wrong("Tests the years.", ({ cells }) => fRatio(twoWay(cells).columns, twoWay(cells).error)),
        "no-multiplier": wrong(
          "Does not multiply each row's squared deviation by the number of observations in the row.",
          ({ cells }) => {
            const { rows, error } = twoWay(cells);
            const squares = sumOfSquares(cells.map(mean));
            return fRatio(
              { ...rows, squares },
              { ...error, squares: error.squares + rows.squares - squares },
            );
          },
        ),
      },
      hint: () => "The error sum of squares is what the rows and the columns leave of the total.",
    }),
  },
});
