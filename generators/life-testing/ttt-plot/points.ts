import { at, type Content, counted, md, plus, range, sum } from "examsmith/authoring";
import type { Story } from "../common/stories.js";

/** Tᵢ = t₁ + … + tᵢ + (n − i) tᵢ, for a complete sample in order. */
export function totalAt(times: readonly number[], i: number): number {
  return sum(times.slice(0, i)) + (times.length - i) * at(times, i - 1);
}

/** Tᵢ / Tₙ for i = 0…n. */
export function heightsOf(times: readonly number[]): number[] {
  return [0, ...range(1, times.length).map((i) => totalAt(times, i) / sum(times))];
}

export function explainTotalAt(times: readonly number[], i: number, { item, unit }: Story): Content {
  const [failed, left, now] = [times.slice(0, i), times.length - i, at(times, i - 1)];
  const past =
    i === 1
      ? md`the failed ${item} has run for ${counted(now, unit)}`
      : md`the failed ${item}s have run for \(${plus(failed)} = ${sum(failed)}\) ${unit}s in all`;
  if (left === 0) return md`By the last failure, ${past}, and none is left.`;
  return md`
    By failure number ${i}, ${past}, and the other ${left === 1 ? "one" : md`${left} each`} for ${counted(now, unit)}. So
    \[T_${i} = ${sum(failed)} + ${left} \times ${now} = ${totalAt(times, i)}.\]`;
}
