// Each bound is the exact reliability of some other system. This builds it, for the decision diagram.
import { fromCuts, fromPaths, minimalSets, reliability } from "examsmith/authoring";
import { type GivenSets, reliabilityOf, structureOf } from "../common/given-sets.js";
import type { Method, Side } from "./bounds.js";

export function boundBySystem(given: GivenSets, method: Method, side: Side): number {
  const [paths, cuts] = [
    minimalSets(structureOf(given), "paths").list(1000),
    minimalSets(structureOf(given), "cuts").list(1000),
  ];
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
