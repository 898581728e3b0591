import { at, defineGenerator, md, sum, table, tex, z } from "examsmith/authoring";
import { entry, statesOf, stationaryDistribution } from "../../src/engine/processes/markov-chain.js";
import { amountAsk, probabilityAsk, wrong } from "../common/asks.js";
import { divide, fromOne } from "../common/steps.js";
import { workShare, workShares } from "./common/balance.js";
import {
  CHAIN_STORIES,
  type ChainStory,
  drawChain,
  irreducible,
  NO_SUCH_STATE,
  showChain,
  stateNumber,
} from "./common/chains.js";
import { workWeighted } from "./common/moves.js";
import { chanceOfPaths, longRunShares, periodsBySumming } from "./common/second-methods.js";

const params = z
  .strictObject({
    matrix: irreducible,
    state: stateNumber.default(1),
    costs: z.array(z.number().positive()).optional(),
  })
  .refine(
    ({ matrix, state, costs = matrix }) => state <= matrix.length && costs.length === matrix.length,
    NO_SUCH_STATE,
  );
type Params = z.infer<typeof params>;

const costUnder = ({ costs = [] }: Params, shares: readonly number[]): number =>
  sum(costs.map((cost, i) => cost * at(shares, i)));

export default defineGenerator<Params, ChainStory>({
  id: "stationary-distribution",
  title: "A Markov chain in the long run",
  topic: "markov",
  stories: CHAIN_STORIES,
  params,
  draw: (rng) => ({
    matrix: drawChain(rng),
    state: rng.int(1, 3),
    costs: [rng.grid(20, 100, 10), rng.grid(150, 350, 50), rng.grid(600, 1200, 100)],
  }),
  context: ({ matrix }, story) => showChain(matrix, story),
  asks: {
    share: probabilityAsk({
      difficulty: "core",
      notWith: ["return-time"],
      question: ({ state }, { mover, period }) =>
        md`Calculate the long-run proportion of ${period}s that the ${mover} spends in state ${state}.`,
      hint: () => md`Solve \(\pi P = \pi\), with the proportions adding up to 1.`,
      work: ({ matrix, state }, w) => workShare(w, matrix, state - 1),
      verify: ({ matrix, state }) => at(longRunShares(matrix), state - 1),
      mistakes: {
        "column-average": wrong(
          "Averages the state's column, as though the states that it comes from were equally common.",
          ({ matrix, state }) => sum(matrix.map((row) => at(row, state - 1))) / matrix.length,
        ),
        "by-rows": wrong(
          "Builds the balance equations from the rows, which always gives equal proportions.",
          ({ matrix }) => 1 / matrix.length,
        ),
        staying: wrong(
          "Gives the probability of staying in the state for one more period.",
          ({ matrix, state }) => entry(matrix, state - 1, state - 1),
        ),
      },
    }),

    cost: amountAsk({
      difficulty: "advanced",
      refuse: ({ costs }) => !costs && 'This ask needs "costs", one for each state.',
      question: ({ costs = [] }, { period }) => md`
        Each ${period} has a cost that depends on the state.

        ${table(["State", ...costs.map((_, i) => i + 1)], [["Cost", ...costs]])}

        Calculate the long-run average cost per ${period}.`,
      hint: () => "Weight each cost by the long-run proportion of time in its state.",
      work({ matrix, costs = [] }, w, { period }) {
        const why = md`In the long run a proportion \(\pi_j\) of all ${period}s have the cost of state \(j\), wherever the chain started.`;
        return workWeighted(w, why, tex`\sum \pi_j c_j`, workShares(w, matrix), costs);
      },
      verify: (drawn) => costUnder(drawn, longRunShares(drawn.matrix)),
      mistakes: {
        "plain-average": wrong(
          "Averages the costs as though the states were equally common.",
          ({ costs = [] }) => sum(costs) / costs.length,
        ),
        "first-row": wrong(
          "Weights the costs by the first row, which describes one move from state 1.",
          (drawn) => costUnder(drawn, at(drawn.matrix, 0)),
        ),
      },
    }),

    "return-time": amountAsk({
      difficulty: "advanced",
      answer: { min: 1, max: Infinity, whole: false },
      question: ({ state }, { mover, period }) =>
        md`The ${mover} is now in state ${state}. Calculate the expected number of ${period}s until the ${mover} is next in state ${state}, where staying there counts as a return after one ${period}.`,
      hint: () => md`A state that is visited once in every \(m\) periods has what long-run proportion?`,
      work({ matrix, state }, w, { period }) {
        const why = md`A state that recurs every \(m\) ${period}s on average takes up \(1/m\) of all ${period}s. So the mean return time is the reciprocal of its proportion.`;
        return divide(w, why, tex`m_${state}`, 1, workShare(w, matrix, state - 1));
      },
      verify: ({ matrix, state }) =>
        sum(
          periodsBySumming(
            matrix,
            state - 1,
            statesOf(matrix).filter((i) => i !== state - 1),
          ),
        ),
      mistakes: {
        "time-to-leave": wrong(
          "Gives the expected time until the state is left.",
          ({ matrix, state }) => 1 / (1 - entry(matrix, state - 1, state - 1)),
        ),
        "time-away": wrong(
          "Counts only the periods spent in other states, without the move that returns.",
          (_, time) => time - 1,
        ),
      },
    }),

    "change-rate": probabilityAsk({
      difficulty: "mastery",
      question: (_, { mover, period }) =>
        md`Calculate the long-run proportion of ${period}s in which the ${mover} is in a different state than in the ${period} before.`,
      hint: () => "Weight each state's probability of being left by its long-run proportion.",
      work({ matrix }, w, { period }) {
        const staying = workWeighted(
          w,
          md`Successive ${period}s are dependent. The chain is in state \(j\) a proportion \(\pi_j\) of the time, and then stays there with probability \(P_{jj}\).`,
          tex`\sum \pi_j P_{jj}`,
          workShares(w, matrix),
          matrix.map((row, j) => at(row, j)),
        );
        return fromOne(
          w,
          md`All of the remaining ${period}s bring a change.`,
          tex`P(\text{change})`,
          staying,
        );
      },
      verify: ({ matrix }) =>
        sum(
          longRunShares(matrix).map(
            (share, i) => share * chanceOfPaths(matrix, i, 1, (path) => path[1] !== i),
          ),
        ),
      mistakes: {
        independent: wrong(
          "Treats two periods in a row as independent draws from the long-run proportions.",
          ({ matrix }) => 1 - sum(stationaryDistribution(matrix).map((share) => share ** 2)),
        ),
        staying: wrong(
          "Gives the proportion of periods with no change of state.",
          (_, changing) => 1 - changing,
        ),
      },
    }),
  },
});
