// Transition matrices as parameters, as draws and in print. Students and parameters number states from 1.
import { at, type Content, given, join, md, type Rng, range, rounded, tex, z } from "examsmith/authoring";
import {
  communicatingClasses,
  statesOf,
  type Transitions,
} from "../../../src/engine/processes/markov-chain.js";
import { drawUntil } from "../../common/draws.js";
import { addsToOne, distribution, drawShares } from "../../common/shares.js";

export const transitions = z
  .array(distribution)
  .min(2)
  .max(6)
  .refine((rows) => rows.every((row) => row.length === rows.length), {
    error: "The matrix must be square.",
    abort: true,
  });

export const irreducible = transitions.refine((chain) => communicatingClasses(chain).length === 1, {
  error: "Every state must be reachable from every other.",
});

export const stateNumber = z.int().min(1).max(6);

export const NO_SUCH_STATE = {
  error: "A state is named that the matrix does not have. States are numbered from 1.",
};

export interface ChainStory {
  /** What moves among the states. */
  readonly mover: string;
  readonly states: string;
  readonly period: string;
}

export const CHAIN_STORIES: readonly ChainStory[] = [
  { mover: "driver", states: "rating classes", period: "year" },
  { mover: "machine", states: "operating conditions", period: "week" },
  { mover: "customer", states: "service plans", period: "month" },
  { mover: "company", states: "credit grades", period: "quarter" },
];

export function matrixTex(rows: Transitions): Content {
  const lines = rows.map((row) => join(row.map(rounded), tex` & `));
  return tex`\begin{bmatrix} ${join(lines, tex` \\`)} \end{bmatrix}`;
}

export function vectorTex(values: readonly number[]): Content {
  return tex`(${join(values.map(rounded), tex`,\ `)})`;
}

export function matrixFact(chain: Transitions, period?: string): Content {
  return md`The ${period ? `one-${period} ` : ""}transition matrix is \[P = ${matrixTex(chain)}.\]`;
}

/** The chain as a question gives it, after any further `facts`. */
export function showChain(
  chain: Transitions,
  { mover, states, period }: ChainStory,
  ...facts: readonly Content[]
): Content {
  return given([
    md`A ${mover} moves among ${chain.length} ${states}, states 1 to ${chain.length}, according to a Markov chain.`,
    ...facts,
    matrixFact(chain, period),
  ]);
}

/** A row in tenths, positive exactly in `targets`. */
export function drawRow(rng: Rng, size: number, targets: readonly number[]): number[] {
  const shares = drawShares(rng, targets.length, 10);
  return range(0, size - 1).map((j) => shares[targets.indexOf(j)] ?? 0);
}

/**
 * A constant column gives its state's probability away, columns that all add up to 1 give away
 * every long-run proportion, and two equal rows make their states one.
 */
function isTelling(chain: Transitions): boolean {
  const columns = statesOf(chain).map((j) => chain.map((row) => at(row, j)));
  return (
    columns.every((column) => new Set(column).size > 1) &&
    !columns.every(addsToOne) &&
    new Set(chain.map(String)).size === chain.length
  );
}

/** Three states that all communicate. Half of the time, one move between two of them is impossible. */
export function drawChain(rng: Rng): number[][] {
  const [from, to] = rng.chance(0.5) ? rng.shuffle([0, 1, 2]) : [];
  const targets = (i: number): number[] => [0, 1, 2].filter((j) => i !== from || j !== to);
  return drawUntil(() => [0, 1, 2].map((i) => drawRow(rng, 3, targets(i))), isTelling);
}

/** "{1, 3}" */
export function stateSet(states: readonly number[]): string {
  return `{${states.map((state) => state + 1).join(", ")}}`;
}
