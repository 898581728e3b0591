// Each bound is the exact reliability of some other system. This builds it, for the decision diagram.
import { fromCuts, fromPaths, minimalSets, reliability } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { type GivenSets, reliabilityOf, structureOf } from "../common/given-sets.js";
import type { Method, Side } from "./bounds.js";

const setsByDiagram = once((given: GivenSets): [string[][], string[][]] => {
  const structure = structureOf(given);
  return [minimalSets(structure, "paths").list(1000), minimalSets(structure, "cuts").list(1000)];
});

export function boundBySystem(given: GivenSets, method: Method, side: Side): number {
  const [paths, cuts] = setsByDiagram(given);
  const p = (name: string): number => reliabilityOf(given, Number.parseInt(name, 10));
  if (method === "min-max") {
    return side === "lower"
      ? Math.max(...paths.map((path) => reliability(fromPaths([path]), p)))
      : Math.min(...cuts.map((cut) => reliability(fromCuts([cut]), p)));
  }
  const unshared = (sets: string[][]): string[][] =>
    sets.map((set, i) => set.map((name) => `${name} in set ${i}`));
  return reliability(side === "lower" ? fromCuts(unshared(cuts)) : fromPaths(unshared(paths)), p);
}

/** How much nearer the product bound is to the exact reliability than the min–max bound. */
export function leadByDistance(given: GivenSets, side: Side): number {
  const exact = reliability(structureOf(given), (name) => reliabilityOf(given, Number(name)));
  const distance = (method: Method): number => Math.abs(boundBySystem(given, method, side) - exact);
  return distance("min-max") - distance("product");
}

/** The shortest of the four intervals that pair a lower bound with an upper one. */
export function shortestPairing(given: GivenSets): number {
  const both = (side: Side): number[] => [
    boundBySystem(given, "min-max", side),
    boundBySystem(given, "product", side),
  ];
  const lowers = both("lower");
  return Math.min(...both("upper").flatMap((upper) => lowers.map((lower) => upper - lower)));
}
