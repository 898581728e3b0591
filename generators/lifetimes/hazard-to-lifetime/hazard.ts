import type { Content } from "examsmith/authoring";
import type { Fault } from "../common/parameter-faults.js";
import type { Worked } from "../common/working.js";

/** All that the asks need of a hazard rate, whatever its form. */
export interface Hazard {
  /** Ends the sentence "…has the hazard rate". */
  describe(unit: string): Content;
  at(t: number): number;
  /** The chance of reaching `to` from age `from`. */
  survival(from: number, to: number): Worked;
  /** The time at which the cumulative hazard reaches `level`. */
  timeAt(level: number): number;
  explainMedian(): Content;
  /** How far the median moves if each rounded number in its working is off by 1. */
  readonly medianSensitivity: number;
  /** Why the mean remaining lifetime at an age cannot be asked, if it cannot. */
  refuseMean(age: number): Fault;
  meanRemaining(age: number): Worked & { readonly sensitivity: number };
  /** Verifiers. */
  cumulativeByQuadrature(from: number, to: number): number;
  meanByQuadrature(age: number): number;
}
