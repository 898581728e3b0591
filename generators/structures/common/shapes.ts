// Diagrams and graphs to ask about.
import { at, type Rng } from "examsmith/authoring";
import { type Family, type Members, subsetsOfSize } from "../../common/sets.js";

/** The nodes that `links` join to `start`. */
export function reached(links: Family, start: string): Members {
  const found = new Set([start]);
  for (const node of found)
    for (const ends of links) if (ends.includes(node)) for (const end of ends) found.add(end);
  return [...found];
}

/** How often the links cross when the nodes stand in order round a circle, as a small network is drawn. */
function crossings(links: Family): number {
  let count = 0;
  for (const [a = "", b = ""] of links)
    for (const [c = "", d = ""] of links) if (a < c && c < b && b < d) count++;
  return count;
}

const graphs = new Map<string, Family[]>();

/** Every connected graph of this size with at most one dead end and one crossing. Most graphs have more. */
function graphsOf(nodeCount: number, linkCount: number): Family[] {
  const key = `${nodeCount} ${linkCount}`;
  const known = graphs.get(key);
  if (known) return known;
  const nodes = [..."ABCDEF".slice(0, nodeCount)];
  const pairs = subsetsOfSize(nodes, 2);
  const found: Family[] = [];
  const extend = (links: Family, from: number): void => {
    if (crossings(links) > 1) return;
    if (links.length < linkCount) {
      for (let i = from; i < pairs.length; i++) extend([...links, at(pairs, i)], i + 1);
      return;
    }
    const deadEnds = nodes.filter((node) => links.filter((ends) => ends.includes(node)).length === 1);
    if (deadEnds.length <= 1 && reached(links, "A").length === nodeCount) found.push(links);
  };
  extend([], 0);
  graphs.set(key, found);
  return found;
}

/** A connected graph on lettered nodes with numbered links. */
export function drawLinks(rng: Rng, nodeCount: number, linkCount: number): Record<string, Members> {
  const links = rng.pick(graphsOf(nodeCount, linkCount));
  // Numbered at random. In the order of the nodes, the first few links would too often be a spanning tree.
  return Object.fromEntries(rng.shuffle(links).map((ends, i) => [i + 1, ends]));
}
