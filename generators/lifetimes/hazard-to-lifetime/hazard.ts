import type { Content, Tex, Working } from "examsmith/authoring";
import type { Fault } from "../common/parameter-faults.js";

/** All that the asks need of a hazard rate, whatever its form. */
export interface Hazard {
  /** Ends the sentence "…has the hazard rate". */
  describe(unit: string): Content;
  at(t: number): number;
  /** The chance of reaching `to` from age `from`. */
  survival(from: number, to: number): number;
  /** The time at which the cumulative hazard reaches `level`. */
  timeAt(level: number): number;
  /** Why the mean remaining lifetime at an age cannot be asked, if it cannot. */
  refuseMean(age: number): Fault;
  /** The area under the hazard rate between two ages. */
  workArea(w: Working, name: Tex, from: number, to: number): number;
  workMedian(w: Working): number;
  workMeanRemaining(w: Working, age: number): number;
  /** Verifiers. */
  cumulativeByQuadrature(from: number, to: number): number;
  meanByQuadrature(age: number): number;
}
