// Wrong methods for the mean, the variance and the mean residual life of any lifetime.
import { enumerateMinimalSets, type Mistake, type Structure } from "examsmith/authoring";

/** When the system would fail if every component lasted exactly its mean. */
export function lifetimeAtMeans(structure: Structure, meanOf: (name: string) => number): number {
  return Math.max(...enumerateMinimalSets(structure, "paths").map((path) => Math.min(...path.map(meanOf))));
}

export const COMBINES_MEANS =
  "Works as if each component lasted exactly its mean. The mean of a minimum or a maximum is not the minimum or maximum of the means.";

export function varianceMistakes<Params>(
  mean: (params: Params) => number,
  variance: (params: Params) => number,
): Record<string, Mistake<Params>> {
  return {
    "second-moment": {
      value: (params) => variance(params) + mean(params) ** 2,
      why: "Gives the second moment, without taking away the square of the mean.",
    },
    "standard-deviation": {
      value: (params) => Math.sqrt(variance(params)),
      why: "Gives the standard deviation, not its square.",
    },
  };
}

export interface Residual {
  readonly age: number;
  /** The chance of reaching that age. */
  readonly survival: number;
  /** The mean remaining lifetime of one that has. */
  readonly value: number;
}

export function residualMistakes<Params>(
  mean: (params: Params) => number,
  residual: (params: Params) => Residual,
): Record<string, Mistake<Params>> {
  const whereAged = (wrong: (params: Params, at: Residual) => number) => (params: Params) => {
    const at = residual(params);
    const value = wrong(params, at);
    return at.age > 0 && value > 0 && Math.abs(value / at.value - 1) > 1e-9 ? value : undefined;
  };
  return {
    unconditional: {
      value: whereAged((_, { value, survival }) => value * survival),
      why: "Integrates the survival function over the future, but does not divide by the chance of having survived so far.",
    },
    "subtracts-age": {
      value: whereAged((params, { age }) => mean(params) - age),
      why: "Takes the age from the mean of a new one. Having survived so far rules out the short lifetimes.",
    },
    "whole-life": {
      value: whereAged((_, { value, age }) => value + age),
      why: "Gives the expected age at failure, not the time that remains.",
    },
  };
}
