import { given, md, table, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import { difference, mean, type Vector } from "../../../src/engine/numerics/vectors.js";
import { wrong } from "../../common/asks.js";
import { data, refuseUnequal } from "../../common/model-data.js";
import { numbered } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { indicators, tAbove, tRatio } from "../../common/second-tests.js";
import { drawStatistic, significanceAsk, tLaw, wrongLaw } from "../../common/significance-ask.js";
import { drawSample, inRow, refuseConstant } from "../common/samples.js";
import { errorOf, workMean, workT } from "./standard-error.js";

const pairedParams = z.strictObject({ before: data(3, 12), after: data(3, 12) });
type Paired = z.infer<typeof pairedParams>;
const fallsOf = ({ before, after }: Paired): Vector => difference(before, after);

export const paired = scenario<Paired, { unit: string; what: string; change: string }>({
  stories: [
    { unit: "Depot", what: "number of injuries in a year", change: "a safety course" },
    { unit: "Office", what: "backlog of open claims", change: "a change of software" },
    { unit: "Fleet", what: "number of collisions in a year", change: "the installation of cameras" },
  ],
  params: pairedParams,
  draw(rng, { shared }) {
    const before = drawSample(rng, shared.int(5, 6), rng.int(45, 80), 12);
    const noise = before.map(() => rng.int(-6, 6));
    const fall = Math.round(drawStatistic(rng, tLaw(before.length - 1, 1)) * errorOf(noise) - mean(noise));
    return { before, after: difference(before, noise).map((x) => Math.max(1, x - fall)) };
  },
  context: ({ before, after }, { unit, what, change }) => [
    given([
      md`The table shows the ${what} for each ${unit.toLowerCase()} in a random sample, before and after ${change}.`,
      "The changes are normal.",
      md`\(H_0\) is that the mean has not changed, and \(H_1\) is that it has fallen.`,
    ]),
    table(
      [unit, ...numbered(before)],
      [
        ["Before", ...before],
        ["After", ...after],
      ],
    ),
  ],
  asks: {
    paired: significanceAsk({
      difficulty: "advanced",
      refuse: (stated) => refuseUnequal(stated.before, stated.after) || refuseConstant(fallsOf(stated)),
      idea: "Each column is one unit measured twice, so the rows are not independent samples. Differences within the columns remove the variation between units.",
      question: () => md`Determine the result of the appropriate \(t\) test.`,
      work(stated, w) {
        w.say(md`Treat the decreases, before minus after, as one sample: ${inRow(fallsOf(stated))}.`);
        const { centre, error, degrees } = workMean(w, fallsOf(stated));
        return { statistic: workT(w, centre, 0, error), law: tLaw(degrees, 1) };
      },
      pValue({ before, after }) {
        // The effect of time in a two-factor model, with a level for each unit.
        const units = [before, after].flatMap((row) => row.map((_, i) => i));
        const fit = regress(
          [[...before.map(() => 1), ...after.map(() => 0)], ...indicators(units)],
          [...before, ...after],
        );
        return tAbove(fit, tRatio(fit, 1));
      },
      mistakes: {
        unpaired: {
          ...wrong<Paired>(
            "Treats the two rows as independent samples, although each column is one unit.",
            ({ before, after }) => (mean(before) - mean(after)) / Math.hypot(errorOf(before), errorOf(after)),
          ),
          law: ({ before }) => tLaw(2 * before.length - 2, 1),
        },
        sides: wrongLaw("Reads the table for two tails, but the alternative has one side.", ({ before }) =>
          tLaw(before.length - 1, 2),
        ),
      },
      hint: () => "Are the two rows independent samples?",
    }),
  },
});
