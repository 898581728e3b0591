import { positiveMaximiser, sum } from "examsmith/authoring";
import {
  distributionOf,
  type LossDistribution,
} from "../../../src/engine/distributions/loss-distributions.js";
import { lawAt, type Model } from "../../../src/engine/inference/estimation.js";
import { isScaleUnknown } from "./models.js";

/** The numerical maximum of a log-likelihood. The search for a scale starts at the largest of `amounts`. */
export function maximumBySearch(
  model: Model,
  amounts: readonly number[],
  logLikelihood: (law: LossDistribution) => number,
): number {
  const unit = isScaleUnknown(model) ? Math.max(...amounts) : 1;
  const height = (x: number): number => {
    const value = logLikelihood(distributionOf(lawAt(model, unit * x)));
    // Where a survival underflows the scale is far too small, so the search is sent back up.
    return Number.isFinite(value) ? value : -1e100 / x;
  };
  return unit * positiveMaximiser(height);
}

/** The same for a complete sample. */
export function estimateBySearch(model: Model, data: readonly number[]): number {
  return maximumBySearch(model, data, ({ logDensity }) => sum(data.map(logDensity)));
}
