import { at, choose, type Rng } from "examsmith/authoring";
import { keepsCount } from "../../common/asks.js";
import { modelOf } from "../../common/model.js";
import type { Fault, SystemParams } from "../../common/notation.js";
import { graphOf, splitsOf, treeCount } from "./graph.js";

export interface Params extends SystemParams {
  /** For `given-failures`: how many links are down. By default 2. */
  readonly failures?: number | undefined;
}

export const STORIES = [
  { network: "network", node: "node", link: "link" },
  { network: "power grid", node: "substation", link: "line" },
  { network: "data network", node: "site", link: "cable" },
  { network: "road network", node: "village", link: "road" },
  { network: "water network", node: "reservoir", link: "pipe" },
];
export type Story = (typeof STORIES)[number];

const [MOST_NODES, MOST_LINKS] = [6, 10];

export function graphFault(params: Params): Fault {
  const { structure } = modelOf(params);
  if (structure.kind !== "network" || params.blocks)
    return 'This question takes a network with no blocks. Write the system as {"network": {"links": {"1": ["A", "B"], …}}}.';
  const { nodes, links } = graphOf(params);
  if (structure.terminals.length < nodes.length)
    return 'Here all nodes must be connected. Leave out "terminals".';
  if (structure.links.some(({ ends: [a, b] }) => a === b)) return "A link joins a node to itself. Remove it.";
  if (structure.links.length > links.length) return "Two links have one name. Rename one of them.";
  return (
    (nodes.length > MOST_NODES || links.length > MOST_LINKS) &&
    `The network is too large to count by hand. Keep it to ${MOST_NODES} nodes and ${MOST_LINKS} links.`
  );
}

/** The two counts differ, or mixing them up would score. An answer such as 0.6 would be the roundest choice. */
export function suits(rng: Rng, params: Params, asks: readonly string[]): boolean {
  const graph = graphOf(params);
  const [trees, cuts] = [treeCount(graph), splitsOf(graph).length];
  const isRound = (10 * trees) % choose(graph.links.length, graph.nodes.length - 1) === 0;
  return (
    trees !== cuts &&
    !(asks.includes("given-failures") && isRound) &&
    (!asks.includes("cut-count") || keepsCount(rng, cuts))
  );
}

export const linkChance = (params: Params): number => modelOf(params).p(at(modelOf(params).names, 0));

export const failuresIn = ({ failures = 2 }: Params): number => failures;
