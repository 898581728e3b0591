// The stationary distribution, from the balance equations.
import { at, md, tex, type Working } from "examsmith/authoring";
import { entry, statesOf, type Transitions } from "../../../src/engine/processes/markov-chain.js";
import { add, divide } from "../../common/steps.js";
import { columnOf } from "./moves.js";
import { showEquations, workUnknowns } from "./substitution.js";

/** The stationary probabilities, relative to that of the last state. */
export function workWeights(w: Working, chain: Transitions): number[] {
  const last = chain.length - 1;
  const equations = statesOf(chain)
    .slice(0, last)
    .map((j) => ({
      unknown: tex`x_${j + 1}`,
      factors: columnOf(chain, j).slice(0, last),
      constant: entry(chain, last, j),
    }));
  w.say(
    md`The long-run proportions satisfy \(\pi_j = \sum_i \pi_i P_{ij}\), one equation for each column of \(P\). These fix only the ratios, so write \(x_j = \pi_j/\pi_${last + 1}\), which makes \(x_${last + 1} = 1\), and drop the last equation: ${showEquations(equations)}`,
  );
  return [...workUnknowns(w, equations), 1];
}

/** The long-run proportions of `states`, from weights that the text has called x. */
export function workScaled(w: Working, weights: readonly number[], states: readonly number[]): number[] {
  const total = add(w, "The proportions must add up to 1, so divide by the total.", tex`\sum x_j`, weights);
  return states.map((j) => divide(w, "", tex`\pi_${j + 1}`, at(weights, j), total));
}

export function workShares(w: Working, chain: Transitions): number[] {
  return workScaled(w, workWeights(w, chain), statesOf(chain));
}

/** `state` counts from 0. */
export function workShare(w: Working, chain: Transitions, state: number): number {
  return at(workScaled(w, workWeights(w, chain), [state]), 0);
}
