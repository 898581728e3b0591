// A process that remembers two periods, and so needs pairs for states.
import { at, exactly, given, md, sum, table, tex, type Working, z } from "examsmith/authoring";
import { stationaryDistribution } from "../../../src/engine/processes/markov-chain.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { openChance } from "../../common/shares.js";
import { matrixTex, vectorTex } from "../common/chains.js";
import { workMoves, workWeighted } from "../common/moves.js";
import { longRunShares } from "../common/second-methods.js";

const params = z.strictObject({
  /** The chance of an event after (yes, yes), (no, yes), (yes, no) and (no, no), the earlier period first. */
  chances: z.tuple([openChance, openChance, openChance, openChance]),
  /** Which of those pairs the last two periods were, from 1. */
  start: z.int().min(1).max(4).default(1),
  ahead: z.int().min(2).max(4).default(2),
});
type Params = z.infer<typeof params>;

interface Story {
  readonly subject: string;
  readonly event: string;
  readonly period: string;
}

const PAIRS = [
  ["Yes", "Yes"],
  ["No", "Yes"],
  ["Yes", "No"],
  ["No", "No"],
] as const;

const chainOf = ({ chances: [a, b, c, d] }: Params): number[][] => [
  [a, 0, 1 - a, 0],
  [b, 0, 1 - b, 0],
  [0, c, 0, 1 - c],
  [0, d, 0, 1 - d],
];

function sayStates(w: Working, drawn: Params, period: string): void {
  w.say(
    md`One ${period} alone is not a Markov state, because the ${period} before it matters too. So take the last two ${period}s as the state, numbered 1 to 4 in the table's order. A move drops the earlier ${period} and adds the new one: \[P = ${matrixTex(chainOf(drawn))}.\]`,
  );
}

/** The probabilities of the states in the period before the one that is asked about. */
function workLastPair(w: Working, drawn: Params): readonly number[] {
  const chain = chainOf(drawn);
  return workMoves(w, { chain, start: at(chain, drawn.start - 1), from: 3, to: drawn.ahead + 1 });
}

/** The chance of an event after two periods, as the table prints it. */
const chanceAfter = ({ chances }: Params, earlier: string, later: string): number =>
  at(
    chances,
    PAIRS.findIndex((pair) => pair[0] === earlier && pair[1] === later),
  );

/** The chance of an event `ahead` periods on, down the tree of outcomes. */
function byTree(drawn: Params, earlier: string, later: string, ahead: number): number {
  const chance = chanceAfter(drawn, earlier, later);
  if (ahead === 1) return chance;
  return (
    chance * byTree(drawn, later, "Yes", ahead - 1) + (1 - chance) * byTree(drawn, later, "No", ahead - 1)
  );
}

/** The long-run share of events, from a high power of a matrix that is built from the table's words. */
function byPowers(drawn: Params): number {
  const chain = PAIRS.map(([earlier, later]) => {
    const chance = chanceAfter(drawn, earlier, later);
    return PAIRS.map(([kept, next]) => (kept !== later ? 0 : next === "Yes" ? chance : 1 - chance));
  });
  return sum(longRunShares(chain).filter((_, i) => at(PAIRS, i)[1] === "Yes"));
}

const ONE_STATE =
  "Counts only the state with an event in both of the last two periods. Two states end in an event.";

export const memory = scenario<Params, Story>({
  stories: [
    { subject: "policyholder", event: "claim", period: "year" },
    { subject: "borrower", event: "late payment", period: "month" },
    { subject: "factory", event: "stoppage", period: "week" },
  ],
  params,
  draw: (rng, { shared }) => ({
    chances: [
      rng.grid(0.6, 0.85, 0.05),
      rng.grid(0.4, 0.55, 0.05),
      rng.grid(0.25, 0.35, 0.05),
      rng.grid(0.05, 0.2, 0.05),
    ],
    start: rng.int(1, 4),
    ahead: shared.int(2, 3),
  }),
  context: ({ chances }, { subject, event, period }) => md`
    ${given([
      md`Whether a ${subject} has a ${event} in a ${period} depends on the past only through the two ${period}s before it.`,
      md`The table shows the probability of a ${event} after each history.`,
    ])}
    ${table(
      [`A ${event} two ${period}s before`, `A ${event} one ${period} before`, `Probability of a ${event}`],
      PAIRS.map((pair, i) => [...pair, at(chances, i)]),
    )}`,
  asks: {
    "two-step-memory": probabilityAsk({
      difficulty: "advanced",
      question({ start, ahead }, { subject, event, period }) {
        const [earlier, later] = at(PAIRS, start - 1).map((had) =>
          had === "Yes" ? `a ${event}` : `no ${event}`,
        );
        return md`The ${subject} had ${earlier ?? ""} in ${period} 1 and ${later ?? ""} in ${period} 2. Calculate the probability of a ${event} in ${period} ${2 + ahead}.`;
      },
      hint: () => "Use pairs of periods as the states.",
      work(drawn, w, { event, period }) {
        const { chances, start, ahead } = drawn;
        sayStates(w, drawn, period);
        w.say(
          md`Let \(X_t\) be the state at the end of ${period} \(t\). Then \(X_2 = ${start}\), so \(X_3\) has the probabilities in row ${start}, ${vectorTex(at(chainOf(drawn), start - 1))}.`,
        );
        const why = md`For ${period} ${ahead + 2}, weight each history's probability of a ${event} by the probability of that history at the end of ${period} ${ahead + 1}.`;
        return workWeighted(w, why, tex`P(${event})`, workLastPair(w, drawn), chances);
      },
      verify(drawn) {
        const [earlier, later] = at(PAIRS, drawn.start - 1);
        return byTree(drawn, earlier, later, drawn.ahead);
      },
      mistakes: {
        "one-move-short": wrong("Stops one period early.", (drawn) =>
          sum(exactly((w) => workLastPair(w, drawn)).slice(0, 2)),
        ),
        "one-state": wrong(ONE_STATE, (drawn) =>
          at(
            exactly((w) => workLastPair(w, { ...drawn, ahead: drawn.ahead + 1 })),
            0,
          ),
        ),
      },
    }),

    "memory-long-run": probabilityAsk({
      difficulty: "mastery",
      question: (_, { event, period }) =>
        md`Calculate the long-run proportion of ${period}s with a ${event}.`,
      hint: () => "Use pairs of periods as the states, and find their stationary distribution.",
      work(drawn, w, { event, period }) {
        const [a, b, c, d] = drawn.chances;
        sayStates(w, drawn, period);
        const first = w.step(
          md`Each run of ${event}s starts once (state 2) and ends once (state 3), so those two states are equally common. Give them the weights \(x_2 = x_3 = 1\). Column 1 gives the balance equation \(x_1 = ${a}x_1 + ${b}x_2\).`,
          tex`x_1 = \frac{${b}}{1 - ${a}}`,
          b / (1 - a),
        );
        const last = w.step(
          md`Column 4 gives \(x_4 = ${1 - c}x_3 + ${1 - d}x_4\).`,
          tex`x_4 = \frac{${1 - c}}{1 - ${1 - d}}`,
          (1 - c) / d,
        );
        return w.step(
          md`States 1 and 2 both end in a ${event}, so take their part of the total weight.`,
          tex`\pi_1 + \pi_2 = \frac{${first} + 1}{${first} + 1 + 1 + ${last}}`,
          (first + 1) / (first + 2 + last),
        );
      },
      verify: byPowers,
      mistakes: {
        "plain-average": wrong(
          "Averages the four probabilities, though the four histories are not equally common.",
          ({ chances }) => sum(chances) / 4,
        ),
        "one-state": wrong(ONE_STATE, (drawn) => at(stationaryDistribution(chainOf(drawn)), 0)),
      },
    }),
  },
});
