// The variance inflation factor, and a second method for it.
import { at } from "examsmith/authoring";
import { inverseGram } from "../../../src/engine/models/least-squares.js";
import { dataWithMoments } from "../../../src/engine/models/matching-data.js";

export const inflation = (explained: number): number => 1 / (1 - explained);
/** The first slope's variance with both predictors in the model, over its variance alone. */
export function varianceRatio(products: readonly (readonly number[])[]): number {
  const columns = dataWithMoments(4, products);
  return at(at(inverseGram(columns), 0), 0) / at(at(inverseGram(columns.slice(0, 1)), 0), 0);
}

/** Two predictors, of which each explains this share of the other. */
export const pairExplaining = (explained: number): number[][] => [
  [1, Math.sqrt(explained)],
  [Math.sqrt(explained), 1],
];
