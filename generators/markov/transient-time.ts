import {
  at,
  type Content,
  defineGenerator,
  given,
  listed,
  md,
  sum,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import {
  communicatingClasses,
  entry,
  fundamentalMatrix,
  madeAbsorbing,
  restrictedTo,
  statesOf,
} from "../../src/engine/processes/markov-chain.js";
import { amountAsk, probabilityAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { once } from "../common/once.js";
import { add, divide, fromOne } from "../common/steps.js";
import { drawRow, matrixFact, matrixTex, transitions } from "./common/chains.js";
import { workWeighted } from "./common/moves.js";
import { limitingMatrix, periodsBySumming } from "./common/second-methods.js";

const TRANSIENT = [0, 1];

const params = z.strictObject({
  matrix: transitions.refine(
    (chain) =>
      [3, 4].includes(chain.length) &&
      communicatingClasses(chain).every(({ states, isRecurrent }) =>
        states.every((i) => (i < 2 ? !isRecurrent : entry(chain, i, i) === 1)),
      ),
    { error: "States 1 and 2 must be transient, and be followed by one or two absorbing states." },
  ),
  from: z.int().min(1).max(2).default(1),
  /** Per period in states 1 and 2. */
  costs: z.tuple([z.number().positive(), z.number().positive()]).default([1, 2]),
});
type Params = z.infer<typeof params>;

interface Story {
  readonly mover: string;
  readonly period: string;
  readonly states: readonly string[];
}

const periodsOf = once(({ matrix }: Params) => fundamentalMatrix(matrix, TRANSIENT));
const ownColumn = (drawn: Params): number[] => periodsOf(drawn).map((row) => at(row, drawn.from - 1));
const summed = ({ matrix, from }: Params): number[] => periodsBySumming(matrix, from - 1, TRANSIENT);
const weighted = (periods: readonly number[], weights: readonly number[]): number =>
  sum(weights.map((weight, i) => weight * at(periods, i)));
const exits = ({ matrix }: Params): number[] => TRANSIENT.map((i) => entry(matrix, i, 2));

/** The expected periods in each of `states`, from the starting state. */
function workPeriods(
  w: Working,
  { matrix, from }: Params,
  states: readonly number[],
  period: string,
): number[] {
  const difference = restrictedTo(matrix, TRANSIENT).map((row, i) =>
    row.map((chance, j) => Number(i === j) - chance),
  );
  w.say(
    md`Let \(s_{ij}\) be the expected number of ${period}s in state \(j\), starting from state \(i\) and counting the present ${period}. Conditioning on the first move gives \(S = I + P_T S\), where \(P_T\) is the part of \(P\) for the transient states 1 and 2. So \(S\) is the inverse of \[I - P_T = ${matrixTex(difference)}.\]`,
  );
  const [[a = 0, b = 0] = [], [c = 0, d = 0] = []] = difference;
  const determinant = w.step(
    md`To invert a \(2 \times 2\) matrix, swap the diagonal entries, change the signs of the other two, and divide by the determinant \(D\). The starting state gives the row, so only row ${from} is needed.`,
    tex`D = ${a} \times ${d} - ${Math.abs(b)} \times ${Math.abs(c)}`,
    a * d - b * c,
  );
  const row = from === 1 ? [d, Math.abs(b)] : [Math.abs(c), a];
  return states.map((j) => divide(w, "", tex`s_{${from}${j + 1}}`, at(row, j), determinant));
}

const starts = ({ from }: Params, { mover }: Story): Content => md`The ${mover} is now in state ${from}.`;
const BY_COLUMN = "Reads the matrix of expected periods by its column. The starting state gives the row.";

export default defineGenerator<Params, Story>({
  id: "transient-time",
  title: "Time spent in transient states",
  topic: "markov",
  stories: [
    { mover: "claim", period: "month", states: ["under review", "in dispute", "paid", "withdrawn"] },
    { mover: "loan", period: "quarter", states: ["current", "delinquent", "repaid", "written off"] },
    { mover: "bid", period: "week", states: ["under review", "under negotiation", "accepted", "declined"] },
  ],
  params,
  draw(rng, { asks, shared }) {
    const size = shared.chance(0.5) || asks.includes("absorbed-in") ? 4 : 3;
    const states = [0, 1, 2, 3].slice(0, size);
    const targets = (i: number): number[] =>
      i < 2 ? states.filter((j) => j !== 3 - i || size === 3 || rng.chance(0.5)) : [i];
    // With equal chances of absorption the time to it would be geometric, and need no matrix.
    const staysTransient = (row: readonly number[]): number => sum(row.slice(0, 2));
    return {
      matrix: drawUntil(
        () => states.map((i) => drawRow(rng, size, targets(i))),
        ([first = [], second = []]) => Math.abs(staysTransient(first) - staysTransient(second)) > 0.01,
      ),
      from: rng.int(1, 2),
      costs: [rng.grid(50, 200, 10), rng.grid(300, 900, 50)],
    };
  },
  context: ({ matrix }, { mover, period, states }) =>
    given([
      md`The status of a ${mover} follows a Markov chain with the states ${listed(statesOf(matrix).map((i) => `${i + 1} (${at(states, i)})`))}.`,
      matrixFact(matrix, period),
    ]),
  asks: {
    "time-in-state": amountAsk({
      difficulty: "core",
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the expected total number of ${story.period}s that the ${story.mover} will spend in state ${3 - drawn.from}.`,
      hint: () => md`Invert \(I - P_T\), where \(P_T\) is the part of the matrix for the transient states.`,
      work: (drawn, w, { period }) => at(workPeriods(w, drawn, [2 - drawn.from], period), 0),
      verify: (drawn) => at(summed(drawn), 2 - drawn.from),
      mistakes: {
        "by-column": wrong(BY_COLUMN, (drawn) => at(ownColumn(drawn), 2 - drawn.from)),
        "starts-there": wrong(
          "Starts in the state that is being counted, which may in fact never be reached.",
          (drawn) => entry(periodsOf(drawn), 2 - drawn.from, 2 - drawn.from),
        ),
        "one-stay": wrong(
          "Counts the first stay in the state, and not the later ones.",
          ({ matrix, from }) =>
            entry(matrix, from - 1, 2 - from) / ((1 - entry(matrix, 0, 0)) * (1 - entry(matrix, 1, 1))),
        ),
      },
    }),

    "time-to-absorption": amountAsk({
      difficulty: "advanced",
      answer: { min: 1, max: Infinity, whole: false },
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the expected number of ${story.period}s until the ${story.mover} enters an absorbing state.`,
      hint: () => "Add the expected times in the transient states.",
      work(drawn, w, { period }) {
        const why = md`Every ${period} before absorption is spent in state 1 or state 2, so add along the row.`;
        return add(w, why, tex`E[T]`, workPeriods(w, drawn, TRANSIENT, period));
      },
      verify: (drawn) => sum(summed(drawn)),
      mistakes: {
        "by-column": wrong(BY_COLUMN, (drawn) => sum(ownColumn(drawn))),
        "own-state": wrong("Counts only the time in the starting state.", (drawn) =>
          at(ownColumn(drawn), drawn.from - 1),
        ),
        "one-short": wrong(
          "Leaves out the first period. Each period in a transient state ends in one move.",
          (_, time) => time - 1,
        ),
      },
    }),

    "ever-visits": probabilityAsk({
      difficulty: "advanced",
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the probability that the ${story.mover} is ever in state ${3 - drawn.from}.`,
      hint: () => "Where does the chain go when it first leaves its present state?",
      work({ matrix, from }, w) {
        const other = 3 - from;
        const [stay, move] = [entry(matrix, from - 1, from - 1), entry(matrix, from - 1, other - 1)];
        w.say(
          md`Let \(f\) be the probability, and condition on the first move. Moving to the other transient state is a success. Absorption is a failure. Staying in state ${from} leaves the question as it was. So \[f = ${move} + ${stay}f.\]`,
        );
        const leaves = fromOne(
          w,
          md`Collect the terms in \(f\). Its coefficient is the probability of leaving.`,
          tex`1 - P_{${from}${from}}`,
          stay,
        );
        const chance = divide(
          w,
          md`So \(f\) is the probability of going to state ${other}, given that the chain leaves.`,
          tex`f`,
          move,
          leaves,
        );
        w.say(
          md`The general formula, \(s_{${from}${other}}/s_{${other}${other}}\) with \(S = (I - P_T)^{-1}\), gives the same with more work.`,
        );
        return chance;
      },
      verify: ({ matrix, from }) =>
        entry(limitingMatrix(madeAbsorbing(matrix, 2 - from)), from - 1, 2 - from),
      mistakes: {
        "one-step": wrong(
          "Counts only the first move. The chain may stay put for a while and move later.",
          ({ matrix, from }) => entry(matrix, from - 1, 2 - from),
        ),
        "expected-periods": wrong(
          "Gives the expected number of periods in the state, which counts repeated visits.",
          (drawn) => entry(periodsOf(drawn), drawn.from - 1, 2 - drawn.from),
        ),
      },
    }),

    cost: amountAsk({
      difficulty: "advanced",
      question: (drawn, story) =>
        md`${starts(drawn, story)} Each ${story.period} in state 1 costs ${drawn.costs[0]}, each in state 2 costs ${drawn.costs[1]}, and no other state has a cost. Calculate the expected total cost, including that of the present ${story.period}.`,
      hint: () => "Find the expected time in each transient state.",
      work(drawn, w, { period }) {
        const why = md`Each state adds its expected number of ${period}s times its cost per ${period}.`;
        return workWeighted(
          w,
          why,
          tex`E[\text{cost}]`,
          workPeriods(w, drawn, TRANSIENT, period),
          drawn.costs,
        );
      },
      verify: (drawn) => weighted(summed(drawn), drawn.costs),
      mistakes: {
        "by-column": wrong(BY_COLUMN, (drawn) => weighted(ownColumn(drawn), drawn.costs)),
        "future-only": wrong(
          "Leaves out the cost of the present period.",
          ({ costs, from }, cost) => cost - at(costs, from - 1),
        ),
      },
    }),

    "absorbed-in": probabilityAsk({
      difficulty: "mastery",
      refuse: ({ matrix }) => matrix.length < 4 && "This ask needs two absorbing states.",
      question: (drawn, story) =>
        md`${starts(drawn, story)} Calculate the probability that the ${story.mover} ends in state 3.`,
      hint: () => "Each period in a transient state is one chance to move to state 3.",
      work(drawn, w, { period }) {
        const why = md`Each ${period} in state \(j\) ends in a move to state 3 with probability \(P_{j3}\). That move can happen only once, so the expected number of such moves is its probability.`;
        return workWeighted(
          w,
          why,
          tex`\sum s_{${drawn.from}j} P_{j3}`,
          workPeriods(w, drawn, TRANSIENT, period),
          exits(drawn),
        );
      },
      verify: ({ matrix, from }) => entry(limitingMatrix(matrix), from - 1, 2),
      mistakes: {
        "direct-exits": wrong(
          "Compares only the direct moves to the absorbing states, and ignores paths through the other transient state.",
          ({ matrix, from }) => entry(matrix, from - 1, 2) / sum(at(matrix, from - 1).slice(2)),
        ),
        "by-column": wrong(BY_COLUMN, (drawn) => weighted(ownColumn(drawn), exits(drawn))),
      },
    }),
  },
});
