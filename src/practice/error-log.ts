// A student's misses, grouped by what went wrong.
import { type Lesson, mistakeName } from "../item/lesson.js";
import type { Passage } from "../item/text.js";
import { type Attempt, isUnaided } from "./attempts.js";
import type { Catalogue, Task } from "./catalogue.js";

export interface LoggedError {
  readonly key: string;
  readonly count: number;
  readonly latest: Attempt;
  readonly task: Task;
  /** The id of the latest mistake; nothing for misses that no named mistake explains. */
  readonly mistake: string | undefined;
  /** A lesson's account of it, which may gather mistakes of several generators. */
  readonly trap: Passage | undefined;
  /** Whether that ask has since been answered right, unaided. */
  readonly isMended: boolean;
}

/** Those still open come first, then the frequent, then the late. Misses with no name are grouped by their ask. */
export function errorLog(
  { tasks }: Catalogue,
  lessons: readonly Lesson[],
  attempts: readonly Attempt[],
): LoggedError[] {
  const traps = new Map(
    lessons
      .flatMap(({ blocks }) => blocks.filter((block) => block.kind === "trap"))
      .flatMap((trap) => trap.mistakes.map((name) => [name, trap] as const))
      .reverse(),
  );
  const lastRight = new Map(attempts.filter(isUnaided).map(({ task, at }) => [task, at]));
  const log = new Map<string, LoggedError>();
  for (const latest of attempts) {
    const task = tasks.get(latest.task);
    if (latest.correct || !task) continue;
    const isMended = (lastRight.get(task.id) ?? -1) > latest.at;
    for (const mistake of latest.mistakes.length > 0 ? latest.mistakes : [undefined]) {
      const name = mistake && mistakeName(task.generator, mistake);
      const trap = name ? traps.get(name) : undefined;
      const key = trap?.mistakes[0] ?? name ?? `ask ${task.id}`;
      const earlier = log.get(key);
      const count = (earlier?.count ?? 0) + (earlier?.latest === latest ? 0 : 1);
      log.set(key, { key, count, latest, task, mistake, trap: trap?.passage, isMended });
    }
  }
  return [...log.values()].sort(
    (a, b) => Number(a.isMended) - Number(b.isMended) || b.count - a.count || b.latest.at - a.latest.at,
  );
}
