import { drawMinimalSets, type Rng, type SetKind } from "examsmith/authoring";
import { nodeOfSets } from "../../common/draws.js";
import type { SystemParams } from "../../common/notation.js";
import { drawReliabilities } from "./reliabilities.js";

export interface Shape {
  readonly kind: SetKind;
  /** How many components, and how many minimal sets. */
  readonly n: number;
  readonly count: number;
}

/** A system given by minimal sets that overlap. Its parts are poor enough for the overlaps to show in the answer. */
export function drawFromSets(rng: Rng, { kind, n, count }: Shape, equal: boolean): SystemParams {
  return {
    system: nodeOfSets(kind, drawMinimalSets(rng, n, count)),
    components: drawReliabilities(rng, n, equal, kind === "paths" ? [0.5, 0.9] : [0.45, 0.85]),
  };
}
