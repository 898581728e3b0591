// How much each lesson's questions need a student's time: by weight, weakness and forgetting.

import { sum } from "../engine/numerics/arithmetic.js";
import { groupedBy } from "../grade/grouped-by.js";
import type { Catalogue, Task } from "./catalogue.js";
import { type Readiness, SHARE_TO_COVER, TARGET } from "./readiness.js";

/** The tasks of one lesson, or those of a topic that have none. */
export interface Unit {
  readonly lesson: string | undefined;
  readonly topic: string;
  readonly tasks: readonly Task[];
}

export function unitsOf({ lessons, topics, tasks }: Catalogue): Unit[] {
  const byLesson = groupedBy([...tasks.values()], ({ lesson }) => lesson);
  const untaught = groupedBy(byLesson.get(undefined) ?? [], ({ topic }) => topic);
  return [
    ...lessons.map(({ id, topic }) => ({ lesson: id, topic, tasks: byLesson.get(id) ?? [] })),
    ...topics.map(({ id }) => ({ lesson: undefined, topic: id, tasks: untaught.get(id) ?? [] })),
  ].filter((unit) => unit.tasks.length > 0);
}

export type Reason = "new" | "weak" | "fading" | "thin" | "sound";

export interface Need extends Unit {
  readonly reason: Reason;
  /** Its share of the syllabus, from 0 to 1. */
  readonly weight: number;
  readonly priority: number;
  /** The right answers that it still lacks. */
  readonly questions: number;
}

/** Below this share of what was known, a unit is called fading. */
const FADED = 0.9;
/** A unit that is known this well needs no more than keeping fresh. */
const ENOUGH = 0.8;

/** In the order of study. */
export function needsOf(catalogue: Catalogue, { cells, standings }: Readiness): Need[] {
  const total = sum(cells.map(({ weight }) => weight));
  const weights = new Map(
    cells.flatMap(({ tasks, weight }) => tasks.map(({ id }) => [id, weight / tasks.length / total] as const)),
  );
  return unitsOf(catalogue).map((unit) => {
    const tried = unit.tasks.flatMap(({ id }) => standings.get(id) ?? []);
    const wanted = Math.ceil(SHARE_TO_COVER * unit.tasks.length);
    const coverage = Math.min(1, tried.length / wanted);
    const [accuracy = 0, retained = 0] = (["accuracy", "retained"] as const).map(
      (field) => sum(tried.map((standing) => standing[field])) / Math.max(1, tried.length),
    );
    const gap = 1 - retained * coverage;
    const weight = sum(unit.tasks.map(({ id }) => weights.get(id) ?? 0));
    const reasons: [Reason, boolean][] = [
      ["new", tried.length === 0],
      ["weak", accuracy < TARGET / 100],
      ["fading", retained < FADED * accuracy],
      ["thin", coverage < 1],
    ];
    return {
      ...unit,
      weight,
      reason: reasons.find(([, holds]) => holds)?.[0] ?? "sound",
      // What was tried and lost counts twice, so that a weak unit comes before a new one of its weight.
      priority: weight * (gap + (tried.length > 0 ? 1 - retained : 0)),
      questions: Math.round(Math.max(0, 1 - (1 - gap) / ENOUGH) * wanted),
    };
  });
}

/** The filter that narrows practice to a unit. */
export function filterOf({ lesson, topic }: Unit): { lesson: string } | { topics: string[] } {
  return lesson ? { lesson } : { topics: [topic] };
}
