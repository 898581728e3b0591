import { at, drawSeriesParallel, type Rng, type SetKind, type SystemNode } from "examsmith/authoring";
import type { Name } from "./notation.js";

const MOST_TRIES = 20_000;

export function drawUntil<T>(draw: () => T, suits: (drawn: T) => boolean): T {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const drawn = draw();
    if (suits(drawn)) return drawn;
  }
  throw new RangeError(`none of ${MOST_TRIES} systems suits these asks`);
}

export function nodeOfSets(kind: SetKind, sets: readonly (readonly Name[])[]): SystemNode {
  return kind === "paths" ? { paths: sets } : { cuts: sets };
}

/** A series–parallel node with something else in each component's place, taken in reading order. */
export function substitute(node: SystemNode, replace: (name: Name) => SystemNode): SystemNode {
  if (typeof node !== "object") return replace(node);
  if ("series" in node) return { series: node.series.map((part) => substitute(part, replace)) };
  if ("parallel" in node) return { parallel: node.parallel.map((part) => substitute(part, replace)) };
  return node;
}

/** A series–parallel diagram with these names in its places at random, where reading order would give a clue. */
export function drawShuffled(rng: Rng, names: readonly number[]): SystemNode {
  const order = rng.shuffle(names);
  return substitute(drawSeriesParallel(rng, names.length), (place) => at(order, Number(place) - 1));
}
