import { at, type Content, defineGenerator, listed, md, sum, tex, z } from "examsmith/authoring";
import {
  certainly,
  entry,
  madeAbsorbing,
  statesOf,
  type Transitions,
  trajectory,
} from "../../src/engine/processes/markov-chain.js";
import { probabilityAsk, wrong } from "../common/asks.js";
import { distribution, drawShares } from "../common/shares.js";
import { add, fromOne } from "../common/steps.js";
import {
  CHAIN_STORIES,
  type ChainStory,
  drawChain,
  NO_SUCH_STATE,
  showChain,
  stateNumber,
  transitions,
  vectorTex,
} from "./common/chains.js";
import { chanceAt, columnOf, workMoves, workWeighted } from "./common/moves.js";
import { chanceOfPaths } from "./common/second-methods.js";
import { workAvoiding, workLastMove } from "./multi-step-probability/steps.js";

const params = z
  .strictObject({
    matrix: transitions,
    from: stateNumber,
    to: stateNumber,
    steps: z.int().min(2).max(5).default(2),
    /** The state at time 1, for `looking-back`. */
    via: stateNumber.default(1),
    initial: distribution.optional(),
  })
  .refine(
    ({ matrix, from, to, via, initial = matrix }) =>
      Math.max(from, to, via) <= matrix.length && initial.length === matrix.length,
    NO_SUCH_STATE,
  );
type Params = z.infer<typeof params>;

const power = (chain: Transitions, from: number, to: number, steps: number): number =>
  entry(trajectory(chain, certainly(chain, from - 1), steps), steps, to - 1);
const mixedAt = (chain: Transitions, { initial = [], to }: Params, steps: number): number =>
  entry(trajectory(chain, initial, steps), steps, to - 1);

const starts = ({ from }: Params, { mover }: ChainStory): Content =>
  md`The ${mover} is in state ${from} at time 0.`;
const refuseSameState = ({ from, to }: Params): string | false =>
  from === to && 'This ask needs different states for "from" and "to".';
const BY_COLUMNS = "Reads the matrix by columns. A row holds the probabilities of moving from its state.";

export default defineGenerator<Params, ChainStory>({
  id: "multi-step-probability",
  title: "Several steps of a Markov chain",
  topic: "markov",
  stories: CHAIN_STORIES,
  params,
  draw: (rng, { shared }) => ({
    matrix: drawChain(rng),
    from: rng.int(1, 3),
    to: rng.int(1, 3),
    steps: shared.int(2, 3),
    via: rng.int(1, 3),
    initial: drawShares(rng, 3, 10),
  }),
  context: ({ matrix }, story) => showChain(matrix, story, md`Time is counted in ${story.period}s.`),
  asks: {
    "n-step": probabilityAsk({
      difficulty: "core",
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the probability that the ${story.mover} is in state ${drawn.to} at time ${drawn.steps}.`,
      hint: () => "Multiply the starting row by the matrix, once for each further move.",
      work(drawn, w) {
        const { matrix, from, to, steps } = drawn;
        const start = at(matrix, from - 1);
        w.say(
          md`The answer is the entry in row ${from} and column ${to} of \(P^{${steps}}\), which adds up all of the paths between those states. It is quicker to carry one row than to find the whole power. Let \(X_t\) be the state at time \(t\). Its probabilities at time 1 are row ${from} of \(P\), ${vectorTex(start)}.`,
        );
        return workLastMove(w, drawn, workMoves(w, { chain: matrix, start, from: 1, to: steps - 1 }), steps);
      },
      verify: ({ matrix, from, to, steps }) =>
        chanceOfPaths(matrix, from - 1, steps, (path) => path[steps] === to - 1),
      mistakes: {
        "entry-to-a-power": wrong(
          "Raises one entry to a power. It is the whole matrix that must be multiplied.",
          ({ matrix, from, to, steps }) => entry(matrix, from - 1, to - 1) ** steps,
        ),
        "by-columns": wrong(BY_COLUMNS, ({ matrix, from, to, steps }) => power(matrix, to, from, steps)),
        "one-step": wrong("Gives the probability for a single move.", ({ matrix, from, to }) =>
          entry(matrix, from - 1, to - 1),
        ),
      },
    }),

    "from-distribution": probabilityAsk({
      difficulty: "core",
      notWith: ["n-step", "first-passage", "visit-by", "looking-back"],
      refuse: ({ initial }) => !initial && 'This ask needs an "initial" distribution.',
      question: ({ initial = [], to }, { mover }) =>
        md`At time 0, the probabilities of the states are ${listed(initial)}, in order. Calculate the probability that the ${mover} is in state ${to} at time 2.`,
      hint: () => "Write the distribution as a row, and multiply it by the matrix.",
      work(drawn, w) {
        const { matrix, initial = [] } = drawn;
        w.say(
          md`Let \(X_t\) be the state at time \(t\), and write its probabilities as a row, starting from ${vectorTex(initial)}. Time 2 is two moves away.`,
        );
        return workLastMove(w, drawn, workMoves(w, { chain: matrix, start: initial, from: 0, to: 1 }), 2);
      },
      verify: ({ matrix, initial = [], to }) =>
        sum(initial.map((chance, i) => chance * chanceOfPaths(matrix, i, 2, (path) => path[2] === to - 1))),
      mistakes: {
        "one-step": wrong("Multiplies by the matrix once, which gives time 1.", (drawn) =>
          mixedAt(drawn.matrix, drawn, 1),
        ),
        "by-columns": wrong(BY_COLUMNS, (drawn) =>
          mixedAt(
            statesOf(drawn.matrix).map((j) => columnOf(drawn.matrix, j)),
            drawn,
            2,
          ),
        ),
      },
    }),

    "first-passage": probabilityAsk({
      difficulty: "advanced",
      refuse: refuseSameState,
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the probability that the ${story.mover} first enters state ${drawn.to} at time ${drawn.steps + 1}.`,
      hint: () => "Follow the paths that avoid the target state, and let the last move enter it.",
      work(drawn, w) {
        const { matrix, to, steps } = drawn;
        const why = md`A first entry at time ${steps + 1} is such a path up to time ${steps}, followed by a move into state ${to}. Those moves are in column ${to}.`;
        return workWeighted(
          w,
          why,
          tex`P(\text{first at } ${steps + 1})`,
          workAvoiding(w, drawn, steps),
          columnOf(matrix, to - 1),
        );
      },
      verify: ({ matrix, from, to, steps }) =>
        chanceOfPaths(matrix, from - 1, steps + 1, (path) => path.indexOf(to - 1) === steps + 1),
      mistakes: {
        "any-visit": wrong(
          "Gives the probability of being in the state at that time, with earlier visits allowed.",
          ({ matrix, from, to, steps }) => power(matrix, from, to, steps + 1),
        ),
        "by-then": wrong(
          "Gives the probability of a first visit at that time or earlier.",
          ({ matrix, from, to, steps }) => power(madeAbsorbing(matrix, to - 1), from, to, steps + 1),
        ),
        "one-move-short": wrong("Stops one move early.", ({ matrix, from, to, steps }) =>
          chanceOfPaths(matrix, from - 1, steps, (path) => path.indexOf(to - 1) === steps),
        ),
      },
    }),

    "visit-by": probabilityAsk({
      difficulty: "advanced",
      refuse: refuseSameState,
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the probability that the ${story.mover} is in state ${drawn.to} at one or more of the times 1, 2 and 3.`,
      hint: () => "Find the probability of staying out of the state for all three moves.",
      work(drawn, w) {
        w.say(
          "Adding the probabilities for the three times would count some paths more than once, so find the opposite event.",
        );
        const left = workAvoiding(w, drawn, 3).filter((chance) => chance > 0);
        const never = add(
          w,
          md`These are all of the paths with no visit by time 3.`,
          tex`P(\text{no visit})`,
          left,
        );
        return fromOne(w, "", tex`P(\text{a visit})`, never);
      },
      verify: ({ matrix, from, to }) => chanceOfPaths(matrix, from - 1, 3, (path) => path.includes(to - 1)),
      mistakes: {
        "at-the-end": wrong(
          "Gives the probability of being in the state at the last time only.",
          ({ matrix, from, to }) => power(matrix, from, to, 3),
        ),
        "adds-times": wrong(
          "Adds the probabilities of being in the state at each time, which counts a path once for each of its visits.",
          ({ matrix, from, to }) => sum([1, 2, 3].map((steps) => power(matrix, from, to, steps))),
        ),
      },
    }),

    "looking-back": probabilityAsk({
      difficulty: "mastery",
      refuse: ({ matrix, from, to }) =>
        power(matrix, from, to, 3) === 0 && 'The chain cannot go from "from" to "to" in three moves.',
      question: ({ from, to, via }, { mover }) =>
        md`The ${mover} was in state ${from} at time 0 and in state ${to} at time 3. Calculate the probability that the ${mover} was in state ${via} at time 1.`,
      hint: () => "Use Bayes' rule, splitting the paths by their state at time 1.",
      work({ matrix, from, to, via }, w) {
        const first = at(matrix, from - 1);
        const possible = statesOf(matrix).filter((k) => at(first, k) > 0);
        w.say(
          md`The later state is evidence about the earlier one, so use Bayes' rule. Before that evidence, the state at time 1 has the probabilities in row ${from} of \(P\). Write \(X_t\) for the state at time \(t\).`,
        );
        const why = md`From each possible state \(k\) at time 1, find the probability \(b_k\) of being in state ${to} two moves later: row \(k\) times column ${to}.`;
        const onward = matrix.map((row, k) =>
          possible.includes(k)
            ? workWeighted(w, k === possible[0] ? why : "", tex`b_${k + 1}`, row, columnOf(matrix, to - 1))
            : 0,
        );
        const total = workWeighted(
          w,
          md`Weighting those by row ${from} gives the probability of what was observed.`,
          chanceAt(3, to - 1),
          first,
          onward,
        );
        const [prior, likelihood] = [at(first, via - 1), at(onward, via - 1)];
        return w.step(
          md`The answer is the part of that total that passes through state ${via}.`,
          tex`P(X_1 = ${via} \mid X_3 = ${to}) = \frac{${prior} \times ${likelihood}}{${total}}`,
          (prior * likelihood) / total,
        );
      },
      verify: ({ matrix, from, to, via }) =>
        chanceOfPaths(matrix, from - 1, 3, (path) => path[1] === via - 1 && path[3] === to - 1) /
        chanceOfPaths(matrix, from - 1, 3, (path) => path[3] === to - 1),
      mistakes: {
        joint: wrong(
          "Gives the probability of passing through both states, without dividing by that of the known end.",
          ({ matrix, from, to }, chance) => chance * power(matrix, from, to, 3),
        ),
        "second-leg": wrong(
          "Gives the probability of the known end given the middle state, which is the reverse of what is asked.",
          ({ matrix, via, to }) => power(matrix, via, to, 2),
        ),
        "ignores-the-end": wrong(
          "Reads the first move from the matrix, and ignores what is known about time 3.",
          ({ matrix, from, via }) => entry(matrix, from - 1, via - 1),
        ),
      },
    }),
  },
});
