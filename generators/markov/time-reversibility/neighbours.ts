// A chain that moves only to neighbouring states.
import { at, md, product, range, sum, tex, z } from "examsmith/authoring";
import { entry, type Transitions } from "../../../src/engine/processes/markov-chain.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { workScaled } from "../common/balance.js";
import {
  CHAIN_STORIES,
  type ChainStory,
  drawRow,
  irreducible,
  NO_SUCH_STATE,
  showChain,
  stateNumber,
} from "../common/chains.js";
import { longRunShares } from "../common/second-methods.js";

const params = z
  .strictObject({
    matrix: irreducible.refine(
      (chain) => chain.every((row, i) => row.every((chance, j) => chance === 0 || Math.abs(i - j) < 2)),
      {
        error: "The chain may move only to a neighboring state.",
      },
    ),
    state: stateNumber,
  })
  .refine(({ matrix, state }) => state <= matrix.length, NO_SUCH_STATE);
type Params = z.infer<typeof params>;

/** πᵢ₊₁/πᵢ */
const ratiosOf = (chain: Transitions): number[] =>
  chain.slice(1).map((row, i) => entry(chain, i, i + 1) / at(row, i));
const weightsFrom = (ratios: readonly number[]): number[] =>
  range(0, ratios.length).map((i) => product(ratios.slice(0, i)));
const shareOf = (weights: readonly number[], state: number): number => at(weights, state - 1) / sum(weights);

export const neighbours = scenario<Params, ChainStory>({
  stories: CHAIN_STORIES,
  params,
  draw(rng, { shared }) {
    const states = range(0, shared.int(3, 4));
    return {
      matrix: states.map((i) =>
        drawRow(
          rng,
          states.length,
          states.filter((j) => Math.abs(i - j) < 2),
        ),
      ),
      state: rng.pick(states) + 1,
    };
  },
  context: ({ matrix }, story) => showChain(matrix, story),
  asks: {
    "detailed-balance": probabilityAsk({
      difficulty: "advanced",
      question: ({ state }, { mover, period }) =>
        md`Calculate the long-run proportion of ${period}s that the ${mover} spends in state ${state}.`,
      hint: () =>
        "The chain moves only to neighbors, so it crosses each boundary equally often in both directions.",
      work({ matrix, state }, w) {
        w.say(
          md`The chain moves only to neighboring states, so crossings of each boundary alternate in direction. In the long run the two rates are equal: \(\pi_i P_{i,i+1} = \pi_{i+1} P_{i+1,i}\). That is much quicker than solving \(\pi P = \pi\).`,
        );
        const why = md`Give state 1 the weight \(x_1 = 1\). Each later weight is the one before, times the probability of moving up, over that of moving back down.`;
        const weights = [1];
        for (const i of range(0, matrix.length - 2)) {
          const [last, up, down] = [at(weights, i), entry(matrix, i, i + 1), entry(matrix, i + 1, i)];
          const formula = tex`x_${i + 2} = ${i === 0 ? "" : tex`${last} \times`} \frac{${up}}{${down}}`;
          weights.push(w.step(i === 0 ? why : "", formula, (last * up) / down));
        }
        return at(workScaled(w, weights, [state - 1]), 0);
      },
      verify: ({ matrix, state }) => at(longRunShares(matrix), state - 1),
      mistakes: {
        "upside-down": wrong(
          "Turns each ratio upside down. A state's proportion grows with the probability of moving into it.",
          ({ matrix, state }) => shareOf(weightsFrom(ratiosOf(matrix).map((ratio) => 1 / ratio)), state),
        ),
        "no-chaining": wrong(
          "Compares each state with its neighbor only, without multiplying the ratios back to state 1.",
          ({ matrix, state }) => shareOf([1, ...ratiosOf(matrix)], state),
        ),
      },
    }),
  },
});
