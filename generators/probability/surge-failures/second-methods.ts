import { integrate } from "examsmith/authoring";
import { normalDensity } from "../common/normal-table.js";
import type { Params } from "./thinning.js";

/** For the verifiers, which integrate the density and sum over the number of surges. They never thin the process. */
export function areaAbove({ mean, sd }: Params, threshold: number): number {
  if (sd === undefined)
    return integrate((x) => Math.exp(-x / mean) / mean, [threshold, threshold + 60 * mean]);
  const from = Math.max(threshold, mean - 12 * sd);
  return integrate((x) => normalDensity(x, mean, sd), [from, Math.max(from, mean) + 12 * sd]);
}

export function meanBySurges(params: Params): number {
  const fatal = areaAbove(params, params.threshold);
  let total = 0;
  for (let surge = 1, reaches = 1; reaches > 1e-13; surge++, reaches *= 1 - fatal)
    total += (reaches * fatal * surge) / params.rate;
  return total;
}

export function survivalBySurges(params: Params): number {
  const [expected, harmless] = [params.rate * params.t, 1 - areaAbove(params, params.threshold)];
  let [total, logTerm] = [0, -expected];
  for (let surges = 1; surges < 2 * expected + 60; surges++) {
    total += Math.exp(logTerm);
    logTerm += Math.log((expected * harmless) / surges);
  }
  return total;
}
