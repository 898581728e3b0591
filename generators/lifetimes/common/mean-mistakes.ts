// Wrong methods for the mean, the variance and the mean residual life of any lifetime.
import { enumerateMinimalSets, type Mistake, type Structure } from "examsmith/authoring";
import { wrong } from "../../common/asks.js";

/** When the system would fail if every component lasted exactly its mean. */
export function lifetimeAtMeans(structure: Structure, meanOf: (name: string) => number): number {
  return Math.max(...enumerateMinimalSets(structure, "paths").map((path) => Math.min(...path.map(meanOf))));
}

export const COMBINES_MEANS =
  "Works as if each component lasted exactly its mean. The mean of a minimum or a maximum is not the minimum or maximum of the means.";

export function varianceMistakes<Params>(mean: (params: Params) => number): Record<string, Mistake<Params>> {
  return {
    "second-moment": wrong(
      "Gives the second moment, without subtracting the square of the mean.",
      (params, variance) => variance + mean(params) ** 2,
    ),
    "standard-deviation": wrong("Gives the standard deviation, not its square.", (_, variance) =>
      Math.sqrt(variance),
    ),
  };
}

/** `reached` gives the age, and the chance of reaching it. */
export function residualMistakes<Params>(
  mean: (params: Params) => number,
  reached: (params: Params) => { readonly age: number; readonly survival: number },
): Record<string, Mistake<Params>> {
  return {
    unconditional: wrong(
      "Integrates the survival function over the future, but does not divide by the chance of having survived so far.",
      (params, remaining) => remaining * reached(params).survival,
    ),
    "subtracts-age": wrong(
      "Subtracts the age from the mean of a new one. Having survived so far rules out the short lifetimes.",
      (params) => Math.max(0, mean(params) - reached(params).age) || undefined,
    ),
    "whole-life": wrong(
      "Gives the expected age at failure, not the time that remains.",
      (params, remaining) => remaining + reached(params).age,
    ),
  };
}
