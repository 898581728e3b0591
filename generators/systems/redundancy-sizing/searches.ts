// The same answers by trying designs, to verify them.
import { at, kOutOf, positiveRoot, range, unreliability } from "examsmith/authoring";
import { MOST_UNITS, type PartType, SLACK } from "./sizing.js";

/** The least total `price` over every design that the stock allows and that meets the target. */
export function leastOverDesigns(
  parts: readonly PartType[],
  target: number,
  price: (type: PartType) => number,
): number {
  const search = (i: number, fails: number): number => {
    if (i === parts.length) return fails <= SLACK * (1 - target) ? 0 : Infinity;
    const type = at(parts, i);
    let [least, left] = [Infinity, fails];
    for (const count of range(0, Math.min(type.stock ?? Infinity, MOST_UNITS))) {
      least = Math.min(least, count * price(type) + search(i + 1, left));
      left *= 1 - type.reliability;
    }
    return least;
  };
  return search(0, 1);
}

export function votersByDiagram(type: PartType, k: number, target: number): number {
  const meets = (n: number): boolean =>
    unreliability(kOutOf(k, n), () => type.reliability) <= SLACK * (1 - target);
  return range(k, MOST_UNITS).find(meets) ?? Infinity;
}

/** The reliability at which `n` units in parallel just meet the target. The search runs over the odds. */
export function reliabilityByRoot(n: number, target: number): number {
  const odds = positiveRoot((x) => unreliability(kOutOf(1, n), () => x / (1 + x)) / (1 - target) - 1);
  return odds / (1 + odds);
}
