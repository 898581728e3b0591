import { compile, probabilityOf } from "./decision-diagram.js";
import type { Structure } from "./structure.js";

type Reliabilities = (name: string) => number;

function chanceOf(structure: Structure, state: "up" | "down", p: Reliabilities): number {
  const diagram = compile(structure);
  const chances = diagram.components.map(p).map((up) => ({ up, down: 1 - up }));
  return probabilityOf(diagram, state, chances);
}

/** P(the system works), for independent components that work with probability `p(name)`. */
export function reliability(structure: Structure, p: Reliabilities): number {
  return chanceOf(structure, "up", p);
}

/** P(the system fails), summed directly, so that a tiny value keeps its digits. */
export function unreliability(structure: Structure, p: Reliabilities): number {
  return chanceOf(structure, "down", p);
}
