import { positiveMaximiser, sum } from "examsmith/authoring";
import {
  distributionOf,
  type LossDistribution,
} from "../../../src/engine/distributions/loss-distributions.js";
import { lawAt, type Model } from "../../../src/engine/inference/estimation.js";
import { isScaleUnknown } from "./models.js";

/** The numerical maximum of a log-likelihood. The search starts at the scale of `amounts`, where no survival underflows. */
export function maximumBySearch(
  model: Model,
  amounts: readonly number[],
  logLikelihood: (law: LossDistribution) => number,
): number {
  const unit = isScaleUnknown(model) ? sum(amounts) / amounts.length : 1;
  return unit * positiveMaximiser((x) => logLikelihood(distributionOf(lawAt(model, unit * x))));
}

/** The same for a complete sample. */
export function estimateBySearch(model: Model, data: readonly number[]): number {
  return maximumBySearch(model, data, ({ logDensity }) => sum(data.map(logDensity)));
}
