// The parameters, and the quantities that draws, refusals and mistakes are made of.
import { exactly } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { type Fault, tooLate } from "../common/parameter-faults.js";
import type { Form } from "./draw.js";
import type { Hazard } from "./hazard.js";
import { namedHazard } from "./named-law.js";
import { piecewiseHazard } from "./piecewise.js";

export interface Params extends Form {
  readonly t?: number | undefined;
  /** An age that is known to have been reached. */
  readonly age?: number | undefined;
}

export const hazardOf = once(
  ({ lifetime, pieces = [] }: Form): Hazard => (lifetime ? namedHazard(lifetime) : piecewiseHazard(pieces)),
);

export const survival = (params: Params, from = 0, to = params.t ?? 0): number =>
  hazardOf(params).survival(from, to);
export const medianOf = (params: Params): number => hazardOf(params).timeAt(Math.LN2);
export const meanOf = (params: Params): number => exactly((w) => hazardOf(params).workMeanRemaining(w, 0));

export function refuseAge(params: Params): Fault {
  if (params.age === undefined) return 'This ask needs the age that has been reached. Add "age".';
  return tooLate(survival(params, 0, params.age), "age");
}

/** What a student gets who takes the hazard rate to stay as it is at `t`. */
export function ifConstant(params: Params, t: number, result: (rate: number) => number): number | undefined {
  const rate = hazardOf(params).at(t);
  return rate > 0 && rate < Infinity ? result(rate) : undefined;
}
