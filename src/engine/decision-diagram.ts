import { at } from "./arithmetic.js";
import { connectivity, sweepOrder } from "./connectivity.js";
import { type NodeId, NodeTable, ONE, ZERO } from "./node-table.js";
import { BRIDGE_PATHS, componentsOf, partsOf, type Structure } from "./structure.js";

/** A structure function as a reduced ordered binary decision diagram. */
export interface DecisionDiagram {
  /** The variable order: a node at level i asks whether `components[i]` works. */
  readonly components: readonly string[];
  readonly table: NodeTable;
  readonly root: NodeId;
}

/** Depth first, so that the components of one block stay together. */
function variableOrder(structure: Structure): string[] {
  return componentsOf(structure, (node) => {
    if (node.kind !== "network") return partsOf(node);
    return [...sweepOrder(node.links, node.terminals), ...node.links].map((link) => link.part);
  });
}

function ifThenElse(table: NodeTable, test: NodeId, yes: NodeId, no: NodeId): NodeId {
  if (test === ONE || yes === no) return yes;
  if (test === ZERO) return no;
  if (yes === ONE && no === ZERO) return test;
  return table.remember(`${test} ${yes} ${no}`, () => {
    const level = Math.min(table.level(test), table.level(yes), table.level(no));
    const down = (node: NodeId): NodeId => (table.level(node) === level ? table.low(node) : node);
    const up = (node: NodeId): NodeId => (table.level(node) === level ? table.high(node) : node);
    const low = ifThenElse(table, down(test), down(yes), down(no));
    const high = ifThenElse(table, up(test), up(yes), up(no));
    return low === high ? low : table.intern(level, low, high);
  });
}

function atLeast(table: NodeTable, k: number, parts: readonly NodeId[]): NodeId {
  // need[j] is "at least j of the parts taken so far work". Last part first keeps each step small.
  const need = Array.from({ length: k + 1 }, (_, j) => (j === 0 ? ONE : ZERO));
  for (let i = parts.length - 1; i >= 0; i--) {
    for (let j = Math.min(k, parts.length - i); j >= Math.max(1, k - i); j--) {
      need[j] = ifThenElse(table, at(parts, i), at(need, j - 1), at(need, j));
    }
  }
  return at(need, k);
}

export function compile(structure: Structure): DecisionDiagram {
  const components = variableOrder(structure);
  const levels = new Map(components.map((name, level) => [name, level]));
  const table = new NodeTable();
  const compiled = new Map<Structure, NodeId>();
  let networks = 0;

  const build = (node: Structure): NodeId => {
    switch (node.kind) {
      case "component":
        return table.intern(levels.get(node.name) ?? Number.NaN, ZERO, ONE);
      case "series":
        return atLeast(table, node.parts.length, node.parts.map(diagramOf));
      case "parallel":
        return atLeast(table, 1, node.parts.map(diagramOf));
      case "k-out-of-n":
        return atLeast(table, node.k, node.parts.map(diagramOf));
      case "bridge": {
        const paths = BRIDGE_PATHS.map((path) => path.map((i) => diagramOf(at(node.parts, i))));
        return atLeast(
          table,
          1,
          paths.map((path) => atLeast(table, path.length, path)),
        );
      }
      case "network": {
        const name = `network ${networks++}`;
        return connectivity(node.links, node.terminals, {
          branch: (link, ifUp, ifDown) => ifThenElse(table, diagramOf(link.part), ifUp, ifDown),
          remember: (state, compute) => table.remember(`${name} ${state}`, compute),
        });
      }
    }
  };

  const diagramOf = (node: Structure): NodeId => {
    const root = compiled.get(node) ?? build(node);
    compiled.set(node, root);
    return root;
  };

  return { components, table, root: diagramOf(structure) };
}

/** A component's chances of working and of failing. Both are given, as 1 − p loses small values. */
export interface Chances {
  readonly up: number;
  readonly down: number;
}

/** P(the system is in `state`), with one entry of `chances` per level. It never subtracts. */
export function probabilityOf(
  { table, root }: DecisionDiagram,
  state: "up" | "down",
  chances: readonly Chances[],
): number {
  const one = state === "up" ? 1 : 0;
  return table.fold(root, 1 - one, one, (level, low, high) => {
    const { up, down } = at(chances, level);
    return up * high + down * low;
  });
}
