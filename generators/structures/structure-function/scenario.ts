import { type Rng, range, type Structure, works } from "examsmith/authoring";
import { component, partsOf } from "../../../src/engine/structures/structure.js";
import { drawShuffled, drawUntil } from "../../common/draws.js";
import { modelOf } from "../../common/model.js";
import type { SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { type Members, minimal, subsetsOf, without } from "../../common/sets.js";

import type { Form } from "./formula.js";
import { nodesOf, routesOf, treeOf, truthBits } from "./trees.js";

export interface Params extends SystemParams {
  /** What the student is shown. By default the diagram. */
  readonly given?: "diagram" | "formula" | undefined;
  /** How structure functions are written. By default as products. */
  readonly form?: Form | undefined;
}

export const treeIn = once((params: Params) => treeOf(modelOf(params).structure));
export const pathsIn = once((params: Params) => minimal(routesOf(treeIn(params))));

export function irrelevantIn(params: Params): Members {
  return without(modelOf(params).names, pathsIn(params).flat());
}

function repeatsWithinGroup(node: Structure): boolean {
  const names = partsOf(node).flatMap((part) => (part.kind === "component" ? [part.name] : []));
  return new Set(names).size < names.length;
}

/** The components are numbered at random, as reading order would mark the right choice. */
export function drawPlain(rng: Rng, n: number): Params {
  return { system: drawShuffled(rng, range(1, n)) };
}

/** The number of irrelevant components, much sooner than by listing the paths. */
function idleCount(params: Params): number {
  const { structure, names } = modelOf(params);
  const truth = truthBits(structure, names);
  return names.filter(
    (name, i) => ((truth ^ (truth << BigInt(2 ** i))) & truthBits(component(name), names)) === 0n,
  ).length;
}

/** Five components in seven places, so that exactly one is irrelevant. */
export function drawWithIrrelevant(rng: Rng): Params {
  return drawUntil(
    () => ({ system: drawShuffled(rng, [...range(1, 5), ...rng.shuffle(range(1, 5)).slice(0, 2)]) }),
    (params) =>
      !nodesOf(modelOf(params).structure).some(repeatsWithinGroup) &&
      idleCount(params) === 1 &&
      pathsIn(params).length > 1,
  );
}

export const formIn = ({ form = "product" }: Params): Form => form;

/** Every state, as the set of components that work. */
export const statesIn = once((params: Params) => subsetsOf(modelOf(params).names));

export const valueAt = (structure: Structure, up: Members): boolean =>
  works(structure, (name) => up.includes(name));

export const phi = (params: Params, up: Members): boolean => valueAt(modelOf(params).structure, up);
