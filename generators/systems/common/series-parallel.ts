// Systems that the two product rules cover.
import { componentsOf, parallel, product, type Structure, series, sum } from "examsmith/authoring";
import { partsOf } from "../../../src/engine/structures/structure.js";
import type { Fault } from "../../common/notation.js";
import { anyOf } from "../../common/reduction.js";
import type { Reliabilities } from "./reliabilities.js";

export function isSeriesParallel(structure: Structure): boolean {
  const places = (node: Structure): number => {
    if (node.kind === "component") return 1;
    return node.kind === "series" || node.kind === "parallel" ? sum(node.parts.map(places)) : Infinity;
  };
  return places(structure) === componentsOf(structure).length;
}

export function seriesParallelFault(structure: Structure): Fault {
  return (
    !isSeriesParallel(structure) &&
    "This question takes only series and parallel groups, with each component in one place. For other systems use reliability-from-sets."
  );
}

/** What is left of a diagram once a component's state is known: `true` if it must work, `false` if it cannot. */
export function simplified(node: Structure, name: string, isUp: boolean): Structure | boolean {
  if (node.kind === "component") return node.name === name ? isUp : node;
  const inSeries = node.kind === "series";
  const parts = partsOf(node).map((part) => simplified(part, name, isUp));
  if (parts.includes(!inSeries)) return !inSeries;
  const open = parts.filter((part) => typeof part !== "boolean");
  return open.length > 1 ? (inSeries ? series : parallel)(open) : (open[0] ?? inSeries);
}

type Rule = (parts: readonly number[]) => number;

export const allOf: Rule = product;

/** The reliability by a rule for each kind of group. Other rules than the usual ones give what a mistake does. */
export function byRules(node: Structure, p: Reliabilities, inSeries = allOf, inParallel = anyOf): number {
  if (node.kind === "component") return p(node.name);
  const parts = partsOf(node).map((part) => byRules(part, p, inSeries, inParallel));
  return node.kind === "series" ? inSeries(parts) : inParallel(parts);
}

export const RULES = "In series, reliabilities multiply. In parallel, the chances of failing multiply.";
