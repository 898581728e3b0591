// Finite Markov chains. States are numbered from 0, and P[i][j] is the chance of a step from i to j.
import { inverse, Matrix, solve } from "ml-matrix";
import { at, greatestCommonDivisor, range, sum } from "../numerics/arithmetic.js";

export type Transitions = readonly (readonly number[])[];

export const statesOf = (chain: Transitions): number[] => range(0, chain.length - 1);

export const entry = (matrix: Transitions, i: number, j: number): number => at(at(matrix, i), j);

/** The distribution of a chain that is known to be in `state`. */
export function certainly(chain: Transitions, state: number): number[] {
  return chain.map((_, i) => Number(i === state));
}

/** The row vector times P. */
export function step(chain: Transitions, distribution: readonly number[]): number[] {
  return chain.map((_, j) => {
    let total = 0;
    for (let i = 0; i < distribution.length; i++)
      total += (distribution[i] ?? 0) * (chain[i]?.[j] ?? Number.NaN);
    return total;
  });
}

/** The distributions at times 0, 1, …, `steps`. */
export function trajectory(chain: Transitions, start: readonly number[], steps: number): number[][] {
  const distributions = [[...start]];
  for (let time = 0; time < steps; time++) distributions.push(step(chain, at(distributions, time)));
  return distributions;
}

/** The chain in which `state`, once entered, is never left. */
export function madeAbsorbing(chain: Transitions, state: number): Transitions {
  return chain.with(state, certainly(chain, state));
}

/** The rows and columns of `states`. */
export function restrictedTo(chain: Transitions, states: readonly number[]): number[][] {
  return states.map((i) => states.map((j) => entry(chain, i, j)));
}

const identityLess = (part: Transitions): Matrix =>
  Matrix.eye(part.length).sub(new Matrix(part.map((row) => [...row])));

/** The π with πP = π and Σπ = 1, for a chain with one recurrent class. */
export function stationaryDistribution(chain: Transitions): number[] {
  const equations = identityLess(chain)
    .transpose()
    .setRow(
      0,
      chain.map(() => 1),
    );
  return solve(equations, Matrix.columnVector(certainly(chain, 0))).to1DArray();
}

/** S = (I − P_T)⁻¹: the expected periods in each of the `transient` states, with the starting period counted. */
export function fundamentalMatrix(chain: Transitions, transient: readonly number[]): number[][] {
  return inverse(identityLess(restrictedTo(chain, transient))).to2DArray();
}

/** For each of the `transient` states, the chance that the chain leaves them for one of `targets`. */
export function absorptionChances(
  chain: Transitions,
  transient: readonly number[],
  targets: readonly number[],
): number[] {
  const exits = transient.map((i) => sum(targets.map((j) => entry(chain, i, j))));
  return solve(identityLess(restrictedTo(chain, transient)), Matrix.columnVector(exits)).to1DArray();
}

export function successors(chain: Transitions, state: number): number[] {
  return statesOf(chain).filter((j) => entry(chain, state, j) > 0);
}

/** The fewest steps from `state` to each state that it can reach, itself included. */
function distancesFrom(chain: Transitions, state: number): Map<number, number> {
  const distances = new Map([[state, 0]]);
  for (const [i, distance] of distances)
    for (const j of successors(chain, i)) if (!distances.has(j)) distances.set(j, distance + 1);
  return distances;
}

export interface CommunicatingClass {
  readonly states: readonly number[];
  /** In a finite chain, a class is recurrent exactly when no step leaves it. */
  readonly isRecurrent: boolean;
}

/** In the order of their first states. */
export function communicatingClasses(chain: Transitions): CommunicatingClass[] {
  const reach = statesOf(chain).map((i) => distancesFrom(chain, i));
  return statesOf(chain).flatMap((i) => {
    const states = statesOf(chain).filter((j) => at(reach, i).has(j) && at(reach, j).has(i));
    return states[0] === i ? [{ states, isRecurrent: states.length === at(reach, i).size }] : [];
  });
}

/** The period of an irreducible chain: the gcd of d(i) + 1 − d(j) over its steps, with d the distance from state 0. */
export function periodOf(chain: Transitions): number {
  const distances = distancesFrom(chain, 0);
  const slacks = [...distances].flatMap(([i, distance]) =>
    successors(chain, i).map((j) => distance + 1 - (distances.get(j) ?? 0)),
  );
  return greatestCommonDivisor(slacks);
}
