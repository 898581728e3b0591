// A system whose components have lifetimes, in the notation of a system file.

import {
  at,
  componentsOf,
  enumerateMinimalSets,
  fromCuts,
  type Lifetime,
  type LifetimeNotation,
  lifetimeNotation,
  lifetimeOf,
  type Structure,
  type SystemLifetime,
  type SystemNode,
  type SystemNotation,
  systemLifetime,
  systemNotation,
  systemOf,
  z,
} from "examsmith/authoring";
import { partsOf } from "../../../src/engine/structures/structure.js";
import { once } from "../../common/once.js";
import { byName } from "../../common/sets.js";
import { type Fault, lawsFault } from "./parameter-faults.js";

export interface SystemParams extends SystemNotation {
  readonly components: Readonly<Record<string, LifetimeNotation>>;
}

export interface TimedParams extends SystemParams {
  readonly t?: number | undefined;
}

const MOST_COMPONENTS = 8;
const MOST_PLACES = 60;

export const systemNode = z.custom<SystemNode>((value) => value !== undefined, {
  error: '"system" is missing. Add it.',
});

export const SYSTEM_FIELDS = {
  system: systemNode,
  blocks: z.record(z.string(), systemNode).optional(),
  components: z.record(z.string(), lifetimeNotation),
};

/** A component's own entry, or else the one under "default". */
export function entryFor<T>(entries: Readonly<Record<string, T>>, name: string): T {
  const entry = entries[Object.hasOwn(entries, name) ? name : "default"];
  if (entry === undefined) throw new RangeError(`Component ${name} has no entry.`);
  return entry;
}

export function entriesFault(field: string, entries: object, names: readonly string[]): Fault {
  const stray = Object.keys(entries).find((name) => name !== "default" && !names.includes(name));
  if (stray !== undefined)
    return `"${field}" names "${stray}", which is not in the system. Check its spelling.`;
  const bare = names.find((name) => !Object.hasOwn(entries, name) && !Object.hasOwn(entries, "default"));
  return bare !== undefined && `"${field}" has nothing for "${bare}". Add it, or add a "default".`;
}

export function structureFault({ system, blocks }: SystemNotation): Fault {
  const { error } = systemNotation.safeParse({ system, blocks });
  if (error) return at(error.issues, 0).message;
  const { structure } = systemOf({ system, blocks });
  // Counted with an early exit, as blocks of repeated blocks can stand in a great many places.
  let places = 0;
  const fits = (node: Structure): boolean => ++places <= MOST_PLACES && partsOf(node).every(fits);
  return (
    (componentsOf(structure).length > MOST_COMPONENTS || !fits(structure)) &&
    `The system is too large to work by hand. Use at most ${MOST_COMPONENTS} components, in few blocks.`
  );
}

export function systemFault(params: SystemParams, allowed?: readonly Lifetime["law"][]): Fault {
  return (
    structureFault(params) ||
    entriesFault("components", params.components, componentsOf(systemOf(params).structure)) ||
    lawsFault(Object.values(params.components), allowed)
  );
}

/** Components that have one lifetime law. The first of them names their survival function. */
export interface Kind {
  readonly symbol: string;
  readonly names: readonly string[];
  readonly lifetime: LifetimeNotation;
}

/** Finds one value for each kind, in order, and returns them by symbol. */
export function perKind(
  kinds: readonly Kind[],
  find: (kind: Kind, index: number) => number,
): (symbol: string) => number {
  const values = kinds.map(find);
  return (symbol) =>
    at(
      values,
      kinds.findIndex((kind) => kind.symbol === symbol),
    );
}

export interface Model {
  readonly structure: Structure;
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  lifetimeOf(name: string): LifetimeNotation;
  lawOf(name: string): Lifetime;
  symbolOf(name: string): string;
}

/** The same components, or some of them, in another arrangement. */
export function rearranged({ components }: SystemParams, structure: Structure): Model {
  const names = componentsOf(structure).sort(byName);
  const own = (name: string): LifetimeNotation => entryFor(components, name);
  const laws = names.map((name) => JSON.stringify(own(name)));
  const symbolOf = (name: string): string => at(names, laws.indexOf(at(laws, names.indexOf(name))));
  const kinds = [...new Set(names.map(symbolOf))].map((symbol) => ({
    symbol,
    names: names.filter((name) => symbolOf(name) === symbol),
    lifetime: own(symbol),
  }));
  return { structure, names, kinds, lifetimeOf: own, lawOf: (name) => lifetimeOf(own(name)), symbolOf };
}

// A draw's design outlasts the draw, and its structure with it.
const structureOfNode = once(
  (system: Exclude<SystemNode, string | number>) => systemOf({ system }).structure,
);

export function structureOf({ system, blocks }: SystemNotation): Structure {
  return typeof system === "object" && !blocks
    ? structureOfNode(system)
    : systemOf({ system, blocks }).structure;
}

export const modelOf = once((params: SystemParams) => rearranged(params, structureOf(params)));

/** The structure with series and parallel exchanged. */
export const dualOf = once((structure: Structure) => fromCuts(enumerateMinimalSets(structure, "paths")));

export function dualModelOf(params: SystemParams): Model {
  return rearranged(params, dualOf(modelOf(params).structure));
}

/** By the decision diagram, for verification. */
export function byEngine(params: SystemParams): SystemLifetime {
  const { structure, lawOf } = modelOf(params);
  return systemLifetime(structure, lawOf);
}
