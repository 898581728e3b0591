import { at } from "./arithmetic.js";

/** A node's index in its table. The two terminals come first. */
export type NodeId = number;
export const ZERO: NodeId = 0;
export const ONE: NodeId = 1;

const MOST_STEPS = 2_000_000;

export class DiagramTooLarge extends RangeError {
  constructor() {
    super(`The decision diagram takes more than ${MOST_STEPS.toLocaleString("en")} steps to build.`);
  }
}

/** Shared storage for a binary or zero-suppressed diagram. Children precede their parents. */
export class NodeTable {
  private readonly levels: number[] = [Infinity, Infinity];
  private readonly lows: NodeId[] = [ZERO, ONE];
  private readonly highs: NodeId[] = [ZERO, ONE];
  private readonly unique = new Map<string, NodeId>();
  private readonly results = new Map<string, NodeId>();

  /** The position of the node's variable in the order; infinite for a terminal. */
  level(node: NodeId): number {
    return at(this.levels, node);
  }

  low(node: NodeId): NodeId {
    return at(this.lows, node);
  }

  high(node: NodeId): NodeId {
    return at(this.highs, node);
  }

  intern(level: number, low: NodeId, high: NodeId): NodeId {
    const key = `${level} ${low} ${high}`;
    let node = this.unique.get(key);
    if (node === undefined) {
      node = this.levels.push(level) - 1;
      this.lows.push(low);
      this.highs.push(high);
      this.unique.set(key, node);
    }
    return node;
  }

  /** Runs each operation once, and so is where runaway growth is noticed. */
  remember(operation: string, compute: () => NodeId): NodeId {
    let node = this.results.get(operation);
    if (node === undefined) {
      if (this.results.size >= MOST_STEPS) throw new DiagramTooLarge();
      node = compute();
      this.results.set(operation, node);
    }
    return node;
  }

  /** Computes a value for `root` from the terminals up, visiting each node once. */
  fold<T>(root: NodeId, zero: T, one: T, combine: (level: number, low: T, high: T) => T): T {
    const values: (T | undefined)[] = new Array(root + 1);
    values[ZERO] = zero;
    values[ONE] = one;
    const visit = (node: NodeId): T => {
      values[node] ??= combine(this.level(node), visit(this.low(node)), visit(this.high(node)));
      return values[node];
    };
    return visit(root);
  }
}
