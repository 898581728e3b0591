// Counting in a small graph, as it is done by hand.
import { choose, range } from "examsmith/authoring";
import { modelOf } from "../../common/model.js";
import type { SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import {
  contains,
  distinct,
  type Family,
  type Members,
  minimal,
  subsetsOf,
  subsetsOfSize,
  union,
  without,
} from "../../common/sets.js";
import { reached } from "../common/shapes.js";

export interface Graph {
  readonly nodes: Members;
  readonly links: Members;
  /** The two nodes of a link, as bits in the order of `nodes`. */
  endsOf(link: string): number;
}

export const graphOf = once((params: SystemParams): Graph => {
  const { structure, names } = modelOf(params);
  const links = structure.kind === "network" ? structure.links : [];
  const nodes = union(
    links.flatMap(({ ends }) => ends),
    [],
  );
  const ends = new Map(
    links.map(({ part, ends }) => [part.kind === "component" ? part.name : "", bitsOf(nodes, ends)]),
  );
  return { nodes, links: names, endsOf: (name) => ends.get(name) ?? 0 };
});

function bitsOf(nodes: Members, some: Members): number {
  return some.reduce((bits, node) => bits | (1 << nodes.indexOf(node)), 0);
}

/** Whether `links` join all of `nodes` without leaving them. */
export function joins(graph: Graph, links: Members, nodes?: Members): boolean {
  const wanted = nodes ? bitsOf(graph.nodes, nodes) : 2 ** graph.nodes.length - 1;
  const inside = links.map(graph.endsOf).filter((ends) => (ends & wanted) === ends);
  let found = wanted & -wanted;
  for (let before = 0; found !== before; ) {
    before = found;
    for (const ends of inside) if (ends & found) found |= ends;
  }
  return found === wanted;
}

/** The sets of n − 1 links that are no spanning tree, because they close a cycle. */
export const setsWithCycle = once(
  (graph: Graph): Family =>
    subsetsOfSize(graph.links, graph.nodes.length - 1).filter((links) => !joins(graph, links)),
);

export function treeCount(graph: Graph): number {
  return choose(graph.links.length, graph.nodes.length - 1) - setsWithCycle(graph).length;
}

export interface Split {
  /** The smaller of the two groups of nodes. */
  readonly side: Members;
  /** The links between the groups. */
  readonly cut: Members;
}

/** The splits of the nodes into two groups that are each connected. They give the minimal cut sets. */
export const splitsOf = once((graph: Graph): Split[] => {
  const { nodes, links } = graph;
  const isSmaller = (side: Members): boolean =>
    2 * side.length < nodes.length || (2 * side.length === nodes.length && side[0] === nodes[0]);
  return subsetsOf(nodes)
    .filter((side) => side.length > 0 && isSmaller(side))
    .filter((side) => joins(graph, links, side) && joins(graph, links, without(nodes, side)))
    .map((side) => {
      const bits = bitsOf(nodes, side);
      const crosses = (ends: number): boolean => (ends & bits) !== 0 && (ends & ~bits) !== 0;
      return { side, cut: links.filter((link) => crosses(graph.endsOf(link))) };
    });
});

/** The sets of `size` links whose loss splits the graph. */
export function fatalSets(graph: Graph, size: number): Family {
  return subsetsOfSize(graph.links, size).filter((lost) =>
    splitsOf(graph).some(({ cut }) => contains(lost, cut)),
  );
}

/** The most links that can be lost with all nodes still connected. */
export function spareLinks({ nodes, links }: Graph): number {
  return links.length - nodes.length + 1;
}

/** For 0, 1, … lost links, the number of ways to lose them and stay connected. */
export const harmlessCounts = once((graph: Graph): number[] =>
  range(0, spareLinks(graph)).map((lost) => choose(graph.links.length, lost) - fatalSets(graph, lost).length),
);

/** The groups of nodes that `links` join. */
export function groupsOf(graph: Graph, links: Members): Family {
  const ends = links.map((link) => graph.nodes.filter((_, i) => (graph.endsOf(link) >> i) & 1));
  return distinct(graph.nodes.map((node) => union(reached(ends, node), [])));
}

/** The cycles, shortest first: the minimal sets of links that end at each node an even number of times. */
export const cyclesOf = once(
  (graph: Graph): Family =>
    minimal(
      subsetsOf(graph.links).filter(
        (set) => set.length > 0 && set.reduce((odd, link) => odd ^ graph.endsOf(link), 0) === 0,
      ),
    ),
);
