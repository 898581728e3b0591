import { normalCdf, range, sum } from "examsmith/authoring";
import { normalDensity } from "../common/normal-table.js";
import type { Normal, Params } from "./difference.js";

/** For so smooth a bell, the trapezoid rule with this step is exact to the last digit. */
const STEP = 0.5;
const NODES = range(-24, 24).map((i) => [i * STEP, STEP * normalDensity(i * STEP, 0, 1)] as const);

/** Verifies without the law of the difference: sums over the narrower of the two, in its own units. */
export function interference(margin: number, strengthSd: number, loadSd: number): number {
  const [narrow, wide] = [Math.min(strengthSd, loadSd), Math.max(strengthSd, loadSd)];
  return sum(NODES.map(([u, weight]) => weight * normalCdf((narrow * u - margin) / wide)));
}

export const deviation = ({ sd, variance = 0 }: Normal): number => sd ?? Math.sqrt(variance);

export const failureByIntegral = ({ strength, load }: Params): number =>
  interference(strength.mean - load.mean, deviation(strength), deviation(load));
