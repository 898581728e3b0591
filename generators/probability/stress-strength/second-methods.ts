import { integrate, normalCdf, range } from "examsmith/authoring";
import { normalDensity } from "../common/normal-table.js";
import type { Normal, Params } from "./difference.js";

/** Verifies without the law of the difference: sums over the narrower of the two, in its own units. */
export function interference(margin: number, strengthSd: number, loadSd: number): number {
  const [narrow, wide] = [Math.min(strengthSd, loadSd), Math.max(strengthSd, loadSd)];
  return integrate(
    (u) => normalDensity(u, 0, 1) * normalCdf((narrow * u - margin) / wide),
    range(-2, 2).map((i) => 6 * i),
  );
}

export const deviation = ({ sd, variance = 0 }: Normal): number => sd ?? Math.sqrt(variance);

export const failureByIntegral = ({ strength, load }: Params): number =>
  interference(strength.mean - load.mean, deviation(strength), deviation(load));
