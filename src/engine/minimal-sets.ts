import { at } from "./arithmetic.js";
import { compile } from "./decision-diagram.js";
import type { SetKind } from "./enumeration.js";
import { type NodeId, NodeTable, ONE, ZERO } from "./node-table.js";
import type { Structure } from "./structure.js";

/** A family of sets of components, which may be far too large to list. */
export interface MinimalSets {
  readonly count: bigint;
  /** Up to `limit` of the sets, shortest first among those taken. */
  list(limit: number): string[][];
}

/** A node of a zero-suppressed diagram: the sets of `low`, and those of `high` with one more. */
function family(sets: NodeTable, level: number, low: NodeId, high: NodeId): NodeId {
  return high === ZERO ? low : sets.intern(level, low, high);
}

function difference(sets: NodeTable, keep: NodeId, drop: NodeId): NodeId {
  if (keep === ZERO || keep === drop) return ZERO;
  if (drop === ZERO) return keep;
  return sets.remember(`${keep} ${drop}`, () => {
    const level = sets.level(keep);
    if (level > sets.level(drop)) return difference(sets, keep, sets.low(drop));
    const shared = level === sets.level(drop);
    const low = difference(sets, sets.low(keep), shared ? sets.low(drop) : drop);
    const high = difference(sets, sets.high(keep), shared ? sets.high(drop) : ZERO);
    return family(sets, level, low, high);
  });
}

/**
 * For a monotone φ, the minimal paths are those of φ(x = 0), and x joined to each one of φ(x = 1)
 * that is not among them. The minimal cuts are the same with 0 and 1 exchanged throughout.
 */
export function minimalSets(structure: Structure, kind: SetKind): MinimalSets {
  const { components, table, root } = compile(structure);
  const sets = new NodeTable();
  const split = (level: number, without: NodeId, withIt: NodeId): NodeId =>
    family(sets, level, without, difference(sets, withIt, without));
  const top =
    kind === "paths"
      ? table.fold(root, ZERO, ONE, split)
      : table.fold(root, ONE, ZERO, (level, low, high) => split(level, high, low));

  return {
    count: sets.fold(top, 0n, 1n, (_, low, high) => low + high),
    list(limit) {
      const found: string[][] = [];
      const walk = (node: NodeId, chosen: string[]): void => {
        if (node === ZERO || found.length >= limit) return;
        if (node === ONE) return void found.push(chosen);
        walk(sets.high(node), [...chosen, at(components, sets.level(node))]);
        walk(sets.low(node), chosen);
      };
      walk(top, []);
      return found.sort((a, b) => a.length - b.length);
    },
  };
}
