import { chancesOf, compile, probabilityOf } from "./decision-diagram.js";
import { importances } from "./importance.js";
import type { Structure } from "./structure.js";

type Reliabilities = (name: string) => number;

function chanceOf(structure: Structure, state: "up" | "down", p: Reliabilities): number {
  const diagram = compile(structure);
  const chances = diagram.components.map(p).map(chancesOf);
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

/** h(1ᵢ, p) − h(0ᵢ, p) for the component `name`. At p = ½ it is the structural importance. */
export function birnbaumImportance(structure: Structure, name: string | number, p: Reliabilities): number {
  const diagram = compile(structure);
  return (
    importances(diagram, diagram.components.map(p).map(chancesOf))[
      diagram.components.indexOf(String(name))
    ] ?? 0
  );
}
