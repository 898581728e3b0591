import { at, md, sum, tex, z } from "examsmith/authoring";
import { entry, stationaryDistribution } from "../../../src/engine/processes/markov-chain.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { workWeights } from "../common/balance.js";
import {
  CHAIN_STORIES,
  type ChainStory,
  drawChain,
  irreducible,
  NO_SUCH_STATE,
  showChain,
  stateNumber,
} from "../common/chains.js";
import { longRunShares } from "../common/second-methods.js";

const params = z
  .strictObject({ matrix: irreducible, now: stateNumber, before: stateNumber })
  .refine(({ matrix, now, before }) => Math.max(now, before) <= matrix.length, NO_SUCH_STATE);
type Params = z.infer<typeof params>;

export const reversed = scenario<Params, ChainStory>({
  stories: CHAIN_STORIES,
  params,
  draw(rng) {
    const [now = 1, before = 2] = rng.shuffle([1, 2, 3]);
    return { matrix: drawChain(rng), now, before };
  },
  context: ({ matrix }, story) => showChain(matrix, story, "The chain is in its stationary distribution."),
  asks: {
    reversed: probabilityAsk({
      difficulty: "advanced",
      question: ({ now, before }, { mover, period }) =>
        md`The ${mover} is in state ${now} this ${period}. Calculate the probability that the ${mover} was in state ${before} last ${period}.`,
      hint: () => "Find the stationary distribution, and use Bayes' rule.",
      work({ matrix, now, before }, w) {
        w.say(
          md`Looking backward calls for Bayes' rule, with the stationary distribution \(\pi\) as the prior.`,
        );
        const weights = workWeights(w, matrix);
        const [earlier, later, move] = [
          at(weights, before - 1),
          at(weights, now - 1),
          entry(matrix, before - 1, now - 1),
        ];
        return w.step(
          md`Divide the probability of state ${before} followed by state ${now} by the probability of state ${now}. Only a ratio of the \(\pi_j\) appears, so the \(x_j\) will do.`,
          tex`\frac{\pi_${before} P_{${before}${now}}}{\pi_${now}} = \frac{${earlier} \times ${move}}{${later}}`,
          (earlier * move) / later,
        );
      },
      verify({ matrix, now, before }) {
        const joint = longRunShares(matrix).map((share, i) => share * entry(matrix, i, now - 1));
        return at(joint, before - 1) / sum(joint);
      },
      mistakes: {
        "assumes-reversible": wrong(
          "Uses the forward probability from the present state, which is right only for a reversible chain.",
          ({ matrix, now, before }) => entry(matrix, now - 1, before - 1),
        ),
        "forward-entry": wrong(
          "Conditions on the earlier state, and not on the present one.",
          ({ matrix, now, before }) => entry(matrix, before - 1, now - 1),
        ),
        joint: wrong(
          "Gives the probability of both states, without dividing by that of the present one.",
          ({ matrix, now }, chance) => chance * at(stationaryDistribution(matrix), now - 1),
        ),
      },
    }),
  },
});
