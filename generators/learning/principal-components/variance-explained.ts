import { aligned, at, given, md, probability, range, sum, tex, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { dataWithMoments } from "../../../src/engine/models/matching-data.js";
import { principalComponents } from "../../../src/engine/models/principal-components.js";
import { combination, squaredLength, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { falls } from "../../common/contrasts.js";
import { allToPlaces, size } from "../../common/model-data.js";
import { addSquares } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { drawStandardised, OBSERVATIONS } from "./draw.js";

/** The last component's is not shown. */
const spreadParams = z.strictObject({ sds: z.array(size).min(2).max(7), kept: z.int().min(1) });
type Spreads = z.infer<typeof spreadParams>;
const countOf = ({ sds }: Spreads): number => sds.length + 1;
const keptOf = ({ sds, kept }: Spreads): number[] => sds.slice(0, kept);

export const spreads = portfolioScenario(spreadParams, {
  draw(rng, { shared }) {
    const components = principalComponents(drawStandardised(rng, shared.int(4, 6)));
    return {
      sds: allToPlaces(
        components.slice(0, -1).map(({ variance }) => Math.sqrt(variance)),
        3,
      ),
      kept: rng.int(2, components.length - 2),
    };
  },
  refuse(stated) {
    const last = countOf(stated) - squaredLength(stated.sds);
    return (
      !(stated.kept <= stated.sds.length && last > 0 && falls([...stated.sds, Math.sqrt(last)])) &&
      "The variances must fall, and add to the number of variables with the last one."
    );
  },
  context: (stated, { units }) => [
    given([
      md`The principal components of ${countOf(stated)} standardized variables for a portfolio of ${units} are found.`,
      "The table shows the standard deviation of the scores on each component but the last.",
    ]),
    columnTable(
      ["Component", "Standard deviation"],
      [range(1, countOf(stated)), [...aligned(stated.sds), "?"]],
    ),
  ],
  asks: {
    "variance-explained": amountAsk({
      difficulty: "advanced",
      question: ({ kept }) =>
        md`Calculate the proportion of the total variance that the first ${kept} components explain together.`,
      answer: probability,
      work({ sds, kept }, w) {
        const explained = addSquares(
          w,
          "The components are uncorrelated, so their variances add. The table gives standard deviations, so square them first.",
          tex`V`,
          sds.slice(0, kept),
        );
        const count = sds.length + 1;
        const why = md`The components only rotate the data, so together they have the same total variance as the variables. Each standardized variable has a variance of 1, which makes the total ${count}. The missing entry is not needed.`;
        return divide(w, why, tex`\text{proportion}`, explained, count);
      },
      verify(stated) {
        // Variables that mix such components, and the share of them that a regression on the first few reproduces.
        const variances = [...stated.sds.map((sd) => sd ** 2), countOf(stated) - squaredLength(stated.sds)];
        const scores = dataWithMoments(
          OBSERVATIONS,
          variances.map((v, m) => variances.map((_, k) => (k === m ? v : 0))),
        );
        const variables = scores.map((_, j) =>
          combination(
            scores,
            scores.map((__, m) => Number(j === m) - 2 / scores.length),
          ),
        );
        const first = principalComponents(variables)
          .slice(0, stated.kept)
          .map((component) => component.scores);
        return 1 - sum(variables.map((x) => regress(first, x).rss)) / sum(variables.map(sumOfSquares));
      },
      mistakes: {
        "not-squared": wrong(
          "Adds standard deviations in place of variances.",
          (stated) => sum(keptOf(stated)) / countOf(stated),
        ),
        "last-alone": wrong(
          "Gives the share of the last of these components alone.",
          (stated) => at(stated.sds, stated.kept - 1) ** 2 / countOf(stated),
        ),
        "shown-only": wrong(
          "Divides by the total of the variances that are shown, without the last component's.",
          (stated) => squaredLength(keptOf(stated)) / squaredLength(stated.sds),
        ),
      },
      hint: () => "What is the total variance of standardized variables?",
    }),
  },
});
