// A branching process from one individual. `offspring[k]` is the chance of k offspring.
import { sum } from "../numerics/arithmetic.js";

type Offspring = readonly number[];

/** G(s) = Σ pₖsᵏ */
export function generatingFunction(offspring: Offspring, s: number): number {
  return offspring.reduceRight((total, chance) => total * s + chance, 0);
}

export function offspringMoments(offspring: Offspring): { mean: number; variance: number } {
  const mean = sum(offspring.map((chance, k) => k * chance));
  return { mean, variance: sum(offspring.map((chance, k) => k * k * chance)) - mean ** 2 };
}
