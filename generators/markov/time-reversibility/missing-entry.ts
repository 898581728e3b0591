import { at, given, join, md, positiveRoot, tex, z } from "examsmith/authoring";
import { stationaryDistribution } from "../../../src/engine/processes/markov-chain.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { addsToOne, drawShares, openChance } from "../../common/shares.js";
import { fromOne, multiply } from "../../common/steps.js";

const row = z
  .tuple([openChance, openChance, openChance])
  .refine(addsToOne, { error: "A row must add up to 1." });
/** The third row is (x, 1 − stay − x, stay). */
const params = z.strictObject({ first: row, second: row, stay: z.number().min(0).max(0.95) });
type Params = z.infer<typeof params>;

export const missingEntry = scenario<Params>({
  params,
  draw: (rng) => ({
    first: row.parse(drawShares(rng, 3, 10)),
    second: row.parse(drawShares(rng, 3, 10)),
    stay: rng.grid(0.1, 0.6, 0.1),
  }),
  context: ({ first, second, stay }) =>
    given([
      "A Markov chain with states 1, 2 and 3 is time reversible.",
      md`The transition matrix is \[P = \begin{bmatrix} ${join(first, tex` & `)} \\ ${join(second, tex` & `)} \\ x & y & ${stay} \end{bmatrix}.\]`,
    ]),
  asks: {
    "missing-entry": probabilityAsk({
      difficulty: "mastery",
      question: () => md`Calculate \(x\).`,
      hint: () => "In a reversible chain, a round trip is as likely in one direction as in the other.",
      work({ first, second, stay }, w) {
        w.say(
          md`Reversibility means \(\pi_i P_{ij} = \pi_j P_{ji}\) for each pair of states. Multiplying these around the cycle 1, 2, 3 cancels the unknown \(\pi_i\), so a round trip is equally likely in both directions: \[P_{12} P_{23}\,x = P_{13} P_{21}\,y.\]`,
        );
        const forward = multiply(w, "Read the known factors from the first two rows.", tex`P_{12} P_{23}`, [
          first[1],
          second[2],
        ]);
        const backward = multiply(w, "", tex`P_{13} P_{21}`, [first[2], second[0]]);
        const rest = fromOne(
          w,
          "The third row must add up to 1, which gives a second equation.",
          tex`x + y`,
          stay,
        );
        return w.step(
          md`Substitute for \(y\), so that \(${forward}x = ${backward}(${rest} - x)\), and solve.`,
          tex`x = \frac{${backward} \times ${rest}}{${forward} + ${backward}}`,
          (backward * rest) / (forward + backward),
        );
      },
      // Searches the odds of x against y for the chain whose flows between states 1 and 3 balance.
      verify({ first, second, stay }) {
        const share = (odds: number): number => ((1 - stay) * odds) / (1 + odds);
        const imbalance = (x: number): number => {
          const pi = stationaryDistribution([first, second, [x, 1 - stay - x, stay]]);
          return at(pi, 0) * first[2] - at(pi, 2) * x;
        };
        return share(positiveRoot((odds) => imbalance(share(odds))));
      },
      mistakes: {
        symmetric: wrong(
          "Makes the matrix symmetric. Reversibility balances the flows between states, not the entries.",
          ({ first }) => first[2],
        ),
        "other-entry": wrong(
          md`Gives \(y\), as the two directions around the cycle are swapped.`,
          ({ stay }, x) => 1 - stay - x,
        ),
        "whole-row": wrong(
          md`Takes \(x + y\) to be 1, and forgets the last entry of the row.`,
          ({ stay }, x) => x / (1 - stay),
        ),
      },
    }),
  },
});
