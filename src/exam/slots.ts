import { at } from "../engine/arithmetic.js";
import { type Place, UserError } from "../input/user-error.js";
import { digest } from "../item/digest.js";
import { findAsk, findGenerator, findTopic, type Generator } from "../item/generator.js";
import type { ItemType } from "../item/item.js";
import type { CheckedBlueprint, Entry } from "./blueprint.js";
import { MOST_QUESTIONS } from "./limits.js";

/** One question of an exam: the same task for every student. */
export interface Slot {
  /** Names the task and not its position, so that other questions can come and go around it. */
  readonly id: string;
  readonly generator: Generator;
  readonly asks: readonly string[];
  readonly type: ItemType;
  /** One number for each ask. */
  readonly points: readonly number[];
}

type Task = Pick<Slot, "generator" | "asks">;
type PlaceOf = (...path: PropertyKey[]) => Place;

function taskName({ generator, asks }: Task): string {
  return `${generator.id}/${asks.join("+")}`;
}

/** An order that is random, but in which each element's place owes nothing to the others. */
export function orderByLot<T>(elements: readonly T[], lot: (element: T) => readonly string[]): T[] {
  return elements
    .map((element) => ({ element, ticket: digest(lot(element)) }))
    .sort((a, b) => (a.ticket < b.ticket ? -1 : 1))
    .map(({ element }) => element);
}

function namedTask(entry: Entry, ask: string | string[], generator: Generator, placeOf: PlaceOf): Task {
  const asks = [ask].flat();
  asks.forEach((id, i) => {
    const { difficulty } = findAsk(generator, id, placeOf("ask", i));
    if (asks.indexOf(id) !== i)
      throw new UserError(`The ask "${id}" is listed twice. Remove one.`, placeOf("ask", i));
    if (entry.difficulty && entry.difficulty !== difficulty) {
      throw new UserError(
        `The ask "${id}" is ${difficulty}, not ${entry.difficulty}. Remove "difficulty".`,
        placeOf("difficulty"),
      );
    }
  });
  return { generator, asks };
}

/** The tasks that an entry allows, best first: generators take turns, so that none crowds the others out. */
function poolOf(entry: Entry, bank: readonly Generator[], seed: string, placeOf: PlaceOf): Task[] {
  const inTopic = entry.topic === undefined ? bank : findTopic(bank, entry.topic, placeOf("topic"));
  const named =
    entry.generator === undefined ? undefined : findGenerator(bank, entry.generator, placeOf("generator"));
  if (named && !inTopic.includes(named)) {
    throw new UserError(
      `${named.id} is in the topic ${named.topic}, not ${entry.topic}. Leave the topic out.`,
      placeOf("topic"),
    );
  }
  if (entry.ask !== undefined) {
    if (!named) throw new UserError('"ask" needs a "generator" beside it. Add one.', placeOf("ask"));
    return [namedTask(entry, entry.ask, named, placeOf)];
  }
  const generators = orderByLot(named ? [named] : inTopic, ({ id }) => ["pick", seed, id]);
  const pool = generators.flatMap((generator) => {
    const asks = Object.keys(generator.asks).filter(
      (id) => !entry.difficulty || findAsk(generator, id).difficulty === entry.difficulty,
    );
    return orderByLot(asks, (id) => ["pick", seed, generator.id, id]).map((id, turn) => ({
      generator,
      asks: [id],
      turn,
    }));
  });
  if (pool.length > 0) return pool.sort((a, b) => a.turn - b.turn);
  const offered = new Set(generators.flatMap(({ asks }) => Object.values(asks).map((ask) => ask.difficulty)));
  const reason = `${named?.id ?? entry.topic ?? "The bank"} has no ${entry.difficulty} ask. Use ${[...offered].join(" or ")}.`;
  throw new UserError(reason, placeOf("difficulty"));
}

function pointsFor({ points = 1 }: Entry, parts: number, placeOf: PlaceOf): number[] {
  if (typeof points === "number") return new Array<number>(parts).fill(points);
  if (points.length === parts) return points;
  throw new UserError(
    `"points" must list one number for each part, ${parts} in all, but lists ${points.length}.`,
    placeOf("points"),
  );
}

/** Fixes each question's generator and asks. A pick avoids what stands above it for as long as it can. */
export function chooseSlots(
  { blueprint, locate }: CheckedBlueprint,
  bank: readonly Generator[],
  seed: string,
): Slot[] {
  const uses = new Map<string, number>();
  const usesOf = (task: Task): number => uses.get(taskName(task)) ?? 0;
  const slots: Slot[] = [];
  blueprint.questions.forEach((entry, index) => {
    const placeOf: PlaceOf = (...path) => locate(["questions", index, ...path]);
    const pool = poolOf(entry, bank, seed, placeOf);
    const points = pointsFor(entry, at(pool, 0).asks.length, placeOf);
    for (let i = 0; i < (entry.count ?? 1); i++) {
      const task = pool.reduce((best, next) => (usesOf(next) < usesOf(best) ? next : best));
      uses.set(taskName(task), usesOf(task) + 1);
      const { generator, asks } = task;
      const type = entry.type ?? "range";
      const name = `${taskName(task)}/${type}#`;
      const id = name + (slots.filter((slot) => slot.id.startsWith(name)).length + 1);
      slots.push({ id, generator, asks, type, points });
    }
    if (slots.length > MOST_QUESTIONS) {
      throw new UserError(`An exam holds at most ${MOST_QUESTIONS} questions. Lower the counts.`, placeOf());
    }
  });
  return slots;
}
