import { aligned, at, given, listed, md, range, sum, table, tex, z } from "examsmith/authoring";
import { dot, type Vector } from "../../../src/engine/numerics/vectors.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { data, share, toDigits } from "../../common/model-data.js";
import { columnTable, numbered } from "../../common/model-working.js";
import { scenario } from "../../common/scenarios.js";
import { add } from "../../common/steps.js";

const tableParams = z.strictObject({ null: data(5), alternative: data(5), level: share });
type Tabled = z.infer<typeof tableParams>;

const ratioAt = (stated: Pick<Tabled, "null" | "alternative">, i: number): number =>
  at(stated.alternative, i) / at(stated.null, i);
const byRatio = (stated: Pick<Tabled, "null" | "alternative">): number[] =>
  range(0, 4).sort((a, b) => ratioAt(stated, b) - ratioAt(stated, a));
const massOf = (chances: readonly number[], region: readonly number[]): number =>
  sum(region.map((i) => at(chances, i)));
/** The longest start of this order whose size is within the level. */
const regionFrom = (stated: Tabled, order: readonly number[]): number[] =>
  order.filter((_, k) => massOf(stated.null, order.slice(0, k + 1)) <= stated.level + 1e-9);
const bestRegion = (stated: Tabled): number[] => regionFrom(stated, byRatio(stated));

export const discrete = scenario<Tabled>({
  params: tableParams,
  draw(rng) {
    const split = (least: number): number[] => {
      const cuts = [
        0,
        ...range(1, 4)
          .map(() => rng.int(0, 100 - 5 * least))
          .sort((a, b) => a - b),
        100 - 5 * least,
      ];
      return cuts.slice(1).map((cut, i) => (least + cut - at(cuts, i)) / 100);
    };
    const laws = { null: split(2), alternative: split(6) };
    return { ...laws, level: toDigits(massOf(laws.null, byRatio(laws).slice(0, 2)), 6) };
  },
  context: (stated) => [
    given([
      md`One observation of \(X\) is used to test \(H_0\) against \(H_1\).`,
      md`The table shows \(P(X = x)\) under each hypothesis.`,
    ]),
    table(
      [tex`x`, ...numbered(stated.null)],
      [
        [tex`H_0`, ...aligned(stated.null)],
        [tex`H_1`, ...aligned(stated.alternative)],
      ],
    ),
  ],
  asks: {
    "best-region": probabilityAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        ([stated.null, stated.alternative].some(
          (law) => Math.abs(sum(law) - 1) > 1e-9 || law.some((p) => p <= 0 || toDigits(100 * p, 9) % 1 !== 0),
        ) &&
          "Each law needs positive hundredths that add up to 1.") ||
        ((stated.level > 0.25 || Math.abs(massOf(stated.null, bestRegion(stated)) - stated.level) > 1e-9) &&
          'The "level" must be at most 0.25, and the size of a likelihood ratio region.'),
      question: ({ level }) =>
        md`Calculate the power of the most powerful test with significance level ${level}.`,
      work(stated, w) {
        const [order, region] = [byRatio(stated), bestRegion(stated)];
        w.say(
          md`By the Neyman–Pearson lemma, the best test rejects where \(H_1\) is most likely relative to \(H_0\). Those values buy the most power for each unit of the level. Rank the values by that ratio.`,
        );
        w.say(
          columnTable(
            [tex`x`, tex`P_1(x)/P_0(x)`],
            [order.map((i) => i + 1), order.map((i) => w.carry(ratioAt(stated, i)))],
          ),
        );
        add(
          w,
          md`Take values from the top until their probability under \(H_0\) uses up the level. That puts ${listed(region.map((i) => i + 1))} in the rejection region.`,
          tex`\alpha`,
          region.map((i) => at(stated.null, i)),
        );
        return add(
          w,
          md`The power is the probability of the same region under \(H_1\).`,
          tex`\text{power}`,
          region.map((i) => at(stated.alternative, i)),
        );
      },
      verify({ level, ...laws }) {
        const chanceOf = (law: Vector, bits: number): number =>
          dot(
            law,
            law.map((_, i) => (bits >> i) & 1),
          );
        const allowed = range(0, 31).filter((bits) => chanceOf(laws.null, bits) <= level + 1e-9);
        return Math.max(...allowed.map((bits) => chanceOf(laws.alternative, bits)));
      },
      mistakes: {
        "least-likely": wrong(
          "Rejects for the values that are least likely under the null hypothesis, and not for the largest likelihood ratios.",
          (stated) =>
            massOf(
              stated.alternative,
              regionFrom(
                stated,
                range(0, 4).sort((a, b) => at(stated.null, a) - at(stated.null, b)),
              ),
            ),
        ),
        "type-two": wrong(
          "Gives the probability of a Type II error.",
          (stated) => 1 - massOf(stated.alternative, bestRegion(stated)),
        ),
        "one-value": wrong("Stops after the first value, before the level is used up.", (stated) =>
          massOf(stated.alternative, bestRegion(stated).slice(0, 1)),
        ),
      },
      hint: () => "Rank the values by their likelihood ratio.",
    }),
  },
});
