// Readiness, from 0 to 100. docs/practice.md gives the formula. It is a guide, and no forecast of a pass.
import { sum } from "../engine/numerics/arithmetic.js";
import { DIFFICULTIES, type Difficulty } from "../item/item.js";
import { type Attempt, byTask } from "./attempts.js";
import type { Catalogue, Task } from "./catalogue.js";
import type { Help } from "./entries.js";
import { DAY } from "./time.js";

export const TARGET = 70;

const DIFFICULTY_WEIGHTS: Readonly<Record<Difficulty, number>> = { core: 1, advanced: 2, mastery: 1 };
const CREDIT_AFTER: Readonly<Record<Help, number>> = { hint: 0.5, lesson: 0.5, steps: 0.25 };
const ANSWERS_HEEDED = 5;
const FRESH_DAYS = 14;
const HALF_LIFE_DAYS = 120;
export const SHARE_TO_COVER = 0.6;
const LEAST_ANSWERS = 4;
const LAPSE_PENALTY = 0.2;

/** How a student stands on one ask. */
export interface Standing {
  readonly accuracy: number;
  /** The accuracy, with each answer faded by its age. */
  readonly retained: number;
  /** Answers that followed another, and those among them that were a miss after a right answer. */
  readonly repeats: number;
  readonly lapses: number;
}

/** One difficulty of one topic. The four factors run from 0 to 1. */
export interface Cell {
  readonly topic: string;
  readonly difficulty: Difficulty;
  readonly tasks: readonly Task[];
  readonly weight: number;
  readonly answers: number;
  readonly accuracy: number;
  readonly recency: number;
  readonly consistency: number;
  readonly coverage: number;
  readonly score: number;
}

export interface Readiness {
  readonly cells: readonly Cell[];
  readonly standings: ReadonlyMap<string, Standing>;
}

function freshness(at: number, now: number): number {
  return 0.5 ** (Math.max(0, (now - at) / DAY - FRESH_DAYS) / HALF_LIFE_DAYS);
}

function creditFor({ correct, help }: Attempt): number {
  return correct ? Math.min(1, ...help.map((taken) => CREDIT_AFTER[taken])) : 0;
}

/** Each answer weighs twice as much as the one before it. */
function standingOn(attempts: readonly Attempt[], now: number): Standing {
  const latest = attempts.slice(-ANSWERS_HEEDED);
  const mean = (value: (attempt: Attempt) => number): number =>
    sum(latest.map((attempt, i) => 2 ** i * value(attempt))) / (2 ** latest.length - 1);
  return {
    accuracy: mean(creditFor),
    retained: mean((attempt) => creditFor(attempt) * freshness(attempt.at, now)),
    repeats: latest.length - 1,
    lapses: latest.filter(({ correct }, i) => !correct && latest[i - 1]?.correct).length,
  };
}

type Factors = Pick<Cell, "accuracy" | "recency" | "consistency" | "coverage" | "score">;

function factorsOf(tried: readonly Standing[], tasks: number, answers: number): Factors {
  const total = (field: keyof Standing): number => sum(tried.map((standing) => standing[field]));
  const accuracy = total("accuracy") / Math.max(1, tried.length);
  const recency = accuracy > 0 ? total("retained") / total("accuracy") : 1;
  const consistency = 1 - total("lapses") / Math.max(1, total("repeats"));
  const coverage = Math.min(1, tried.length / Math.ceil(SHARE_TO_COVER * tasks), answers / LEAST_ANSWERS);
  const score = 100 * accuracy * recency * coverage * (1 - LAPSE_PENALTY * (1 - consistency));
  return { accuracy, recency, consistency, coverage, score };
}

/** As it stood at `now`. Answers to asks that the page does not have are passed over. */
export function readinessOf(catalogue: Catalogue, attempts: readonly Attempt[], now: number): Readiness {
  const groups = byTask(attempts);
  const standings = new Map([...groups].map(([task, own]) => [task, standingOn(own, now)]));
  const cells = catalogue.topics.flatMap((topic) => {
    const inTopic = [...catalogue.tasks.values()].filter((task) => task.topic === topic.id);
    const levels = DIFFICULTIES.filter((level) => inTopic.some(({ difficulty }) => difficulty === level));
    return levels.map((difficulty): Cell => {
      const tasks = inTopic.filter((task) => task.difficulty === difficulty);
      const answers = sum(tasks.map(({ id }) => groups.get(id)?.length ?? 0));
      const share = DIFFICULTY_WEIGHTS[difficulty] / sum(levels.map((level) => DIFFICULTY_WEIGHTS[level]));
      const tried = tasks.flatMap(({ id }) => standings.get(id) ?? []);
      return {
        ...{ topic: topic.id, difficulty, tasks, weight: topic.weight * share, answers },
        ...factorsOf(tried, tasks.length, answers),
      };
    });
  });
  return { cells, standings };
}

/** The weighted mean of a figure over cells: all of them, a topic's or a difficulty's. */
export function meanOf(cells: readonly Cell[], figure: keyof Factors = "score"): number {
  const weight = sum(cells.map((cell) => cell.weight));
  return weight > 0 ? sum(cells.map((cell) => cell.weight * cell[figure])) / weight : 0;
}

/** Rounded down, so that 69.6 is not shown as the target. */
export function shownScore(cells: readonly Cell[]): number {
  return Math.floor(meanOf(cells) + 1e-9);
}

const MOST_POINTS = 40;

/** Overall readiness after the last answer of each day of practice, and now. A long history is thinned evenly. */
export function progressOf(
  catalogue: Catalogue,
  attempts: readonly Attempt[],
  now: number,
): { at: number; score: number }[] {
  const dayOf = (at: number): string => new Date(at).toDateString();
  const ends = new Map(attempts.filter(({ at }) => at <= now).map(({ at }) => [dayOf(at), at]));
  const moments = [...ends.set(dayOf(now), now).values()];
  const step = Math.ceil(moments.length / MOST_POINTS);
  return moments
    .filter((_, i) => i === 0 || (moments.length - 1 - i) % step === 0)
    .map((at) => {
      const known = at === now ? attempts : attempts.filter((attempt) => attempt.at <= at);
      return { at, score: shownScore(readinessOf(catalogue, known, at).cells) };
    });
}
