// The moves toward one state, and those that stay out of it.
import { at, listed, md, type Tex, tex, type Working } from "examsmith/authoring";
import { statesOf, type Transitions } from "../../../src/engine/processes/markov-chain.js";
import { chanceAt, columnOf, workMoves, workWeighted } from "../common/moves.js";

/** Its states count from 1. */
interface Journey {
  readonly matrix: Transitions;
  readonly from: number;
  readonly to: number;
}

/** The chance of state `to` at `time`, from the row of the time before. */
export function workLastMove(
  w: Working,
  { matrix, to }: Journey,
  now: readonly number[],
  time: number,
): number {
  const why = md`The last move must end in state ${to}, so only column ${to} of \(P\) is needed. Weight its entries by the probabilities at time ${time - 1}.`;
  return workWeighted(w, why, chanceAt(time, to - 1), now, columnOf(matrix, to - 1));
}

const unseen = (time: number, state: number): Tex => tex`q_{${time}}(${state + 1})`;

/** The chances of being in each state at `time` with no visit to `to` so far. */
export function workAvoiding(w: Working, { matrix, from, to }: Journey, time: number): readonly number[] {
  const start = at(matrix, from - 1).with(to - 1, 0);
  const firsts = statesOf(matrix).flatMap((j) =>
    j === to - 1 ? [] : tex`${unseen(1, j)} = ${at(start, j)}`,
  );
  w.say(
    md`Follow only the paths that stay out of state ${to}. Let \(q_t(j)\) be the probability of being in state \(j\) at time \(t\) with no visit to state ${to} so far. Row ${from} of \(P\) gives ${listed(firsts)}.`,
  );
  const why = md`Move on by multiplying by \(P\), with the row and column of state ${to} left out.`;
  return workMoves(w, { chain: matrix, start, from: 1, to: time, why, name: unseen, avoiding: to - 1 });
}
