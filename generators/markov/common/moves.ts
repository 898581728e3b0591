// A row of probabilities times a transition matrix, one entry at a time.
import {
  at,
  type Content,
  md,
  plus,
  product,
  range,
  sum,
  type Tex,
  tex,
  times,
  type Working,
} from "examsmith/authoring";
import { entry, statesOf, type Transitions } from "../../../src/engine/processes/markov-chain.js";

/** Σ weight × value, without the terms that are 0 or the factors that are 1. */
export function workWeighted(
  w: Working,
  why: Content,
  name: Tex,
  weights: readonly number[],
  values: readonly number[],
): number {
  const terms = weights
    .map((weight, i) => [weight, at(values, i)])
    .filter((factors) => !factors.includes(0))
    .map((factors) =>
      factors[1] === 1 ? factors.slice(0, 1) : factors[0] === 1 ? factors.slice(1) : factors,
    );
  const total = sum(terms.map(product));
  return terms.flat().length < 2
    ? w.note(why, name, total)
    : w.step(why, tex`${name} = ${plus(terms.map(times))}`, total);
}

export const columnOf = (chain: Transitions, j: number): number[] => chain.map((row) => at(row, j));

export const chanceAt = (time: number, state: number): Tex => tex`P(X_{${time}} = ${state + 1})`;

export interface Moves {
  readonly chain: Transitions;
  /** The probabilities at time `from`. */
  readonly start: readonly number[];
  readonly from: number;
  readonly to: number;
  /** The reason for the first move. */
  readonly why?: Content;
  readonly name?: (time: number, state: number) => Tex;
  /** A state whose paths are dropped. */
  readonly avoiding?: number;
}

const TOTAL_PROBABILITY = md`To move on one period, multiply the row by \(P\): weight the entries of each column by the probabilities of the states that they lead from.`;

/** The probabilities at time `to`. A state that cannot be reached gets no line. */
export function workMoves(w: Working, moves: Moves): readonly number[] {
  const { chain, start, from, to, why = TOTAL_PROBABILITY, name = chanceAt, avoiding } = moves;
  return range(from + 1, to).reduce((now, time) => {
    const reached = statesOf(chain).filter(
      (j) => j !== avoiding && now.some((chance, i) => chance * entry(chain, i, j) > 0),
    );
    const lead = time === from + 1 ? why : "Make the next move in the same way.";
    return statesOf(chain).map((j) =>
      reached.includes(j)
        ? workWeighted(w, j === reached[0] ? lead : "", name(time, j), now, columnOf(chain, j))
        : 0,
    );
  }, start);
}
