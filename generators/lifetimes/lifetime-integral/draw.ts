import { at, type Rng } from "examsmith/authoring";
import { type Design, withLaws } from "../common/draw-systems.js";
import type { SystemParams } from "../common/system-model.js";

// In these designs e is exponential, d is uniform with a delayed start, and the rest are uniform from 0.

/** Few enough terms for a second moment. */
export const SMALL_DESIGNS: readonly Design[] = [
  { system: { series: [1, 2] }, kinds: "ab" },
  { system: { parallel: [1, 2] }, kinds: "ab" },
  { system: { series: [1, 2, 3] }, kinds: "aab" },
];

export const DESIGNS: readonly Design[] = [
  ...SMALL_DESIGNS,
  { system: { series: [1, 2] }, kinds: "ad" },
  { system: { parallel: [1, 2] }, kinds: "da" },
  { system: { series: [1, { parallel: [2, 3] }] }, kinds: "abb" },
  { system: { parallel: [{ series: [1, 2] }, 3] }, kinds: "aab" },
  { system: { series: [1, 2] }, kinds: "ae" },
  { system: { parallel: [1, 2] }, kinds: "ea" },
  { system: { series: [1, 2, 3] }, kinds: "eae" },
];

const LONGEST_LIVES = [4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 20, 24, 25, 30];

export function drawSystem(rng: Rng, design: Design): SystemParams {
  // Near neighbours in the list, so that no component is too short-lived to matter.
  const start = rng.int(0, LONGEST_LIVES.length - 6);
  const lives = rng.shuffle(LONGEST_LIVES.slice(start, start + 6));
  const shortest = Math.min(...lives.slice(0, 2));
  return withLaws(design, (i, letter) => {
    const max = at(lives, i);
    if (letter === "e")
      return { exponential: { mean: rng.pick([4, 5, 8, 10, 20].filter((mean) => mean <= 1.5 * max)) } };
    return { uniform: letter === "d" ? { min: rng.int(1, Math.floor(shortest / 2)), max } : { max } };
  });
}
