import { at, counted, md, range, sum, tex, type Working } from "examsmith/authoring";
import { add } from "../../common/steps.js";
import type { Story } from "../common/stories.js";

/** Tᵢ = t₁ + … + tᵢ + (n − i) tᵢ, for a complete sample in order. */
export function totalAt(times: readonly number[], i: number): number {
  return sum(times.slice(0, i)) + (times.length - i) * at(times, i - 1);
}

/** Tᵢ / Tₙ for i = 0…n. */
export function heightsOf(times: readonly number[]): number[] {
  return [0, ...range(1, times.length).map((i) => totalAt(times, i) / sum(times))];
}

export function workTotalAt(w: Working, times: readonly number[], i: number, { item, unit }: Story): number {
  const [left, now] = [times.length - i, at(times, i - 1)];
  const why = md`The total time on test counts every ${item} for as long as it has run. By failure number ${i}, ${i === 1 ? "the failed one has run for its whole life" : "the failed ones have run for their whole lives"}.`;
  const failed = add(
    w,
    why,
    left === 0 ? tex`T_${i}` : tex`\textstyle\sum_{j \le ${i}} t_j`,
    times.slice(0, i),
  );
  if (left === 0) return failed;
  return w.step(
    md`The other ${left === 1 ? md`${item} is still running, and has` : md`${left} are still running, and each has`} been on test for ${counted(now, unit)}.`,
    tex`T_${i} = ${failed} + ${left} \times ${now}`,
    failed + left * now,
  );
}
