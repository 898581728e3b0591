// Wrong sets whose size does not point at the right one.
import type { Rng } from "examsmith/authoring";
import type { Family, Members } from "./sets.js";

const DECOYS = 4;
/** The weight of a size that no right set has, against 1 for all the sizes that they do have. */
const ODD_SIZE_WEIGHT = 0.12;

/** Four of the wrong sets, about as long as the right ones are. */
export function likeInSize(rng: Rng, wrong: Family, right: Family): Family {
  const countIn = (family: Family, size: number): number =>
    family.filter((set) => set.length === size).length;
  const weights = new Map(
    [...new Set(wrong.map((set) => set.length))].map((size) => [
      size,
      (countIn(right, size) / right.length || ODD_SIZE_WEIGHT) / countIn(wrong, size),
    ]),
  );
  const picked: Members[] = [];
  while (picked.length < Math.min(DECOYS, wrong.length)) {
    const left = wrong.filter((set) => !picked.includes(set));
    picked.push(rng.weighted(left, (set) => weights.get(set.length) ?? 0));
  }
  return picked;
}

/** Up to four right sets and four wrong ones, all of one size if some size has enough of both. */
export function ofOneSize(rng: Rng, sets: Family, isRight: (set: Members) => boolean): Family {
  const right = sets.filter(isRight);
  const wrong = sets.filter((set) => !isRight(set));
  const levels = [...new Set(right.map((set) => set.length))]
    .map((size) => [right, wrong].map((family) => family.filter((set) => set.length === size)))
    .filter(([, others = []]) => others.length >= DECOYS);
  const pools =
    levels.length > 0 ? rng.weighted(levels, ([keys = []]) => Math.min(keys.length, DECOYS)) : [right, wrong];
  return pools.flatMap((pool) => rng.shuffle(pool).slice(0, DECOYS));
}
