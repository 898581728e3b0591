// Which ask comes next.
import type { Difficulty } from "../item/item.js";
import type { Rng } from "../item/random.js";
import type { Catalogue, Task } from "./catalogue.js";
import { codeOf } from "./question-code.js";
import type { Readiness } from "./readiness.js";

export const AIMS = ["mixed", "weak", "missed"] as const;
export type Aim = (typeof AIMS)[number];

/** An empty list allows everything. */
export interface Filter {
  readonly topics: readonly string[];
  readonly difficulties: readonly Difficulty[];
  /** Where one is named, it takes the place of the topics. */
  readonly lesson?: string;
}

export function allows<T>(chosen: readonly T[], value: T): boolean {
  return chosen.length === 0 || chosen.includes(value);
}

export function tasksIn(catalogue: Catalogue, { topics, difficulties, lesson }: Filter): Task[] {
  return [...catalogue.tasks.values()].filter(
    (task) =>
      (lesson ? task.lesson === lesson : allows(topics, task.topic)) && allows(difficulties, task.difficulty),
  );
}

export interface Situation {
  readonly aim: Aim;
  /** The tasks that may come. */
  readonly pool: readonly Task[];
  readonly readiness: Readiness;
  /** Missed asks whose time has come, the longest overdue first. */
  readonly due: readonly Task[];
  /** Ids of the tasks that were just shown, the latest last. They wait while there are others. */
  readonly recent: readonly string[];
}

const DUE_SHARE = 1 / 3;
const UNTRIED_ODDS = 3;
/** So that a student with nothing left to gain still gets questions. */
const LEAST_GAP = 0.02;

export function pickTask({ aim, pool, readiness, due, recent }: Situation, rng: Rng): Task | undefined {
  const resting = recent.slice(Math.max(0, recent.length - Math.floor(pool.length / 2)));
  const fresh = new Set(pool.filter(({ id }) => !resting.includes(id)));
  const overdue = due.find((task) => fresh.has(task));
  if (aim === "missed") return overdue ?? due.find((task) => pool.includes(task));
  if (overdue && rng.chance(DUE_SHARE)) return overdue;

  const cells = readiness.cells.filter(({ tasks }) => tasks.some((task) => fresh.has(task)));
  if (cells.length === 0) return undefined;
  const cell = rng.weighted(cells, ({ weight, score }) =>
    aim === "weak" ? weight * (1 + LEAST_GAP - score / 100) ** 3 : weight,
  );
  return rng.weighted(
    cell.tasks.filter((task) => fresh.has(task)),
    ({ id }) => {
      const standing = readiness.standings.get(id);
      if (aim === "weak") return 1 + LEAST_GAP - (standing?.retained ?? 0);
      return standing ? 1 : UNTRIED_ODDS;
    },
  );
}

export function codeFor({ generator, ask, type }: Task, seed: string): string {
  return codeOf({ generator, parts: [{ ask, type }], seed, part: 0 });
}
