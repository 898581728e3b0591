import type { SetKind, SystemNode } from "examsmith/authoring";
import type { Name } from "./notation.js";

const MOST_TRIES = 20_000;

export function drawUntil<T>(draw: () => T, suits: (drawn: T) => boolean): T {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const drawn = draw();
    if (suits(drawn)) return drawn;
  }
  throw new RangeError(`none of ${MOST_TRIES} systems suits these asks`);
}

export function nodeOfSets(kind: SetKind, sets: readonly (readonly Name[])[]): SystemNode {
  return kind === "paths" ? { paths: sets } : { cuts: sets };
}
