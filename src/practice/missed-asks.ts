// An ask that was missed comes back, with new numbers, after longer and longer gaps.
import { type Attempt, byTask, isUnaided } from "./attempts.js";
import type { Catalogue, Task } from "./catalogue.js";
import { DAY, MINUTE } from "./time.js";

const GAPS = [10 * MINUTE, DAY, 3 * DAY, 7 * DAY, 21 * DAY];

export interface Return {
  readonly task: Task;
  readonly due: number;
}

/** A miss or any help starts the gaps again. A right answer moves on to the next, unless it came early. */
function dueAfter(attempts: readonly Attempt[]): number | undefined {
  let [step, due]: [number, number | undefined] = [0, undefined];
  for (const attempt of attempts) {
    const { at } = attempt;
    if (!isUnaided(attempt)) step = 0;
    else if (due !== undefined && at >= due) step++;
    else continue;
    const gap = GAPS[step];
    due = gap === undefined ? undefined : at + gap;
  }
  return due;
}

/** The asks that are still on the schedule, the earliest first. */
export function returnsOf(catalogue: Catalogue, attempts: readonly Attempt[]): Return[] {
  return [...byTask(attempts)]
    .flatMap(([id, own]) => {
      const [task, due] = [catalogue.tasks.get(id), dueAfter(own)];
      return task && due !== undefined ? [{ task, due }] : [];
    })
    .sort((a, b) => a.due - b.due);
}
