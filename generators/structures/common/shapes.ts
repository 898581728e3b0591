// Diagrams and graphs to ask about.
import { type Rng, range, type SystemNode } from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import type { Name } from "../../common/notation.js";
import { type Family, type Members, subsetsOfSize } from "../../common/sets.js";

/** A series–parallel node with something else in each component's place, taken in reading order. */
export function substitute(node: SystemNode, replace: (name: Name) => SystemNode): SystemNode {
  if (typeof node !== "object") return replace(node);
  if ("series" in node) return { series: node.series.map((part) => substitute(part, replace)) };
  if ("parallel" in node) return { parallel: node.parallel.map((part) => substitute(part, replace)) };
  return node;
}

/** The nodes that `links` join to `start`. */
export function reached(links: Family, start: string): Members {
  const found = new Set([start]);
  for (const node of found)
    for (const ends of links) if (ends.includes(node)) for (const end of ends) found.add(end);
  return [...found];
}

/** How often the links cross when the nodes stand in order round a circle, as a small network is drawn. */
function crossings(links: Family): number {
  return links.flatMap(([a = "", b = ""]) => links.filter(([c = "", d = ""]) => a < c && c < b && b < d))
    .length;
}

/** A connected graph on lettered nodes with numbered links. It has at most one dead end and one crossing. */
export function drawLinks(rng: Rng, nodeCount: number, linkCount: number): Record<string, Members> {
  const nodes = [..."ABCDEF".slice(0, nodeCount)];
  const pairs = subsetsOfSize(nodes, 2);
  const links = drawUntil(
    () => {
      const kept = rng.shuffle(range(0, pairs.length - 1)).slice(0, linkCount);
      return pairs.filter((_, i) => kept.includes(i));
    },
    (drawn) =>
      crossings(drawn) <= 1 &&
      reached(drawn, "A").length === nodeCount &&
      nodes.filter((node) => drawn.filter((ends) => ends.includes(node)).length === 1).length <= 1,
  );
  // Numbered at random. In the order of the nodes, the first few links would too often be a spanning tree.
  return Object.fromEntries(rng.shuffle(links).map((ends, i) => [i + 1, ends]));
}
