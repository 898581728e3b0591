// Counting in a small graph, as it is done by hand.
import { at, choose, range } from "examsmith/authoring";
import { modelOf } from "../../common/model.js";
import type { SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import {
  contains,
  type Family,
  type Members,
  subsetsOf,
  subsetsOfSize,
  union,
  without,
} from "../../common/sets.js";
import { reached } from "../common/shapes.js";

export interface Graph {
  readonly nodes: Members;
  readonly links: Members;
  /** The two nodes of each of the links. */
  endsOf(links: Members): Family;
}

export const graphOf = once((params: SystemParams): Graph => {
  const { structure, names } = modelOf(params);
  const links = structure.kind === "network" ? structure.links : [];
  const ends = new Map(links.map(({ part, ends }) => [part.kind === "component" ? part.name : "", ends]));
  return {
    nodes: union([...ends.values()].flat(), []),
    links: names,
    endsOf: (some) => some.map((name) => ends.get(name) ?? []),
  };
});

/** Whether `links` join all of `nodes` without leaving them. */
export function joins(graph: Graph, links: Members, nodes = graph.nodes): boolean {
  const inside = graph.endsOf(links).filter((ends) => contains(nodes, ends));
  return reached(inside, at(nodes, 0)).length === nodes.length;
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
    .map((side) => ({
      side,
      cut: links.filter((link) => without(graph.endsOf([link]).flat(), side).length === 1),
    }));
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
