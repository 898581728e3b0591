import { at } from "../engine/numerics/arithmetic.js";
import { UserError } from "../input/user-error.js";
import { findAsk, findGenerator, type Generator, typesOf } from "../item/generator.js";
import type { PartOrder } from "../item/issue.js";
import type { ItemType } from "../item/item.js";
import { letterName } from "../item/letter-names.js";
import { summarise } from "../item/sample.js";
import type { CheckedBlueprint, Entry } from "./blueprint.js";
import type { Question } from "./key.js";
import { MOST_QUESTIONS } from "./limits.js";
import { type PlaceOf, poolOf, type Shelf, type Task } from "./pool.js";

/** One question of an exam: the same task for every student. */
export interface Slot {
  /** Names the task and not its position, so that other questions can come and go around it. */
  readonly id: string;
  readonly generator: Generator;
  readonly parts: readonly PartOrder[];
  /** One number for each part. */
  readonly points: readonly number[];
}

/** As a paper prints it: "3", or "4b" for a part. */
export function numberOf(position: number, part: number, parts: number): string {
  return `${position + 1}${parts > 1 ? letterName(part).toLowerCase() : ""}`;
}

function taskName({ generator, asks }: Task): string {
  return `${generator.id}/${asks.join("+")}`;
}

/** One type for a question in parts goes to the parts that can take it. The others keep their usual ones. */
function partsFor(
  { type }: Entry,
  generator: Generator,
  asks: readonly string[],
  placeOf: PlaceOf,
): PartOrder[] {
  if (Array.isArray(type) && type.length !== asks.length) {
    const reason = `"type" must list one type for each part, ${asks.length} in all, but lists ${type.length}.`;
    throw new UserError(reason, placeOf("type"));
  }
  const offered = asks.map((id) => typesOf(findAsk(generator, id)));
  const suitsSome = !Array.isArray(type) && offered.some((types) => !type || types.includes(type));
  return asks.map((ask, i) => {
    const types = at(offered, i);
    const wanted: ItemType | undefined = Array.isArray(type) ? type[i] : type;
    if (wanted && types.includes(wanted)) return { ask, type: wanted };
    if (suitsSome) return { ask, type: at(types, 0) };
    throw new UserError(
      `The ask "${ask}" cannot be a ${wanted} item. Use ${types.join(" or ")}.`,
      placeOf("type", i),
    );
  });
}

function pointsFor({ points = 1 }: Entry, parts: number, placeOf: PlaceOf): number[] {
  if (typeof points === "number") return new Array<number>(parts).fill(points);
  if (points.length === parts) return points;
  throw new UserError(
    `"points" must list one number for each part, ${parts} in all, but lists ${points.length}.`,
    placeOf("points"),
  );
}

/** An ask of an earlier exam. One that several exams had is listed once for each. */
export type Asked = Pick<Question, "generator" | "ask">;

/** Every variant of an exam has the same asks. */
export function askedIn({ questions }: { readonly questions: readonly Asked[] }): Asked[] {
  return questions.map(({ generator, ask }) => ({ generator, ask }));
}

/** Fixes each question's generator and asks. For as long as it can, a pick avoids what stands above it, and then what is in `avoid`. */
export function slotsFrom(
  { blueprint, locate }: CheckedBlueprint,
  shelf: Shelf,
  seed: string,
  avoid: readonly Asked[] = [],
): Slot[] {
  const uses = new Map<string, number>();
  const usesOf = (task: Task): number => uses.get(taskName(task)) ?? 0;
  const slots: Slot[] = [];
  const kinOf = (task: Task): number =>
    slots.filter(({ generator }) => generator.id === task.generator.id).length;
  const earlier = new Map<string, number>();
  for (const { generator, ask } of avoid)
    earlier.set(`${generator}/${ask}`, (earlier.get(`${generator}/${ask}`) ?? 0) + 1);
  const earlierUsesOf = ({ generator, asks }: Task): number => earlier.get(`${generator.id}/${asks[0]}`) ?? 0;
  const isFresher = (a: Task, b: Task): boolean =>
    (usesOf(a) - usesOf(b) || earlierUsesOf(a) - earlierUsesOf(b) || kinOf(a) - kinOf(b)) < 0;
  blueprint.questions.forEach((entry, index) => {
    const placeOf: PlaceOf = (...path) => locate(["questions", index, ...path]);
    const pool = poolOf({ ...entry, syllabus: entry.syllabus ?? blueprint.syllabus }, shelf, seed, placeOf);
    const points = pointsFor(entry, at(pool, 0).asks.length, placeOf);
    for (let i = 0; i < (entry.count ?? 1); i++) {
      const task = pool.reduce((best, next) => (isFresher(next, best) ? next : best));
      uses.set(taskName(task), usesOf(task) + 1);
      const generator = shelf.generator(task.generator.id);
      const parts = partsFor(entry, generator, task.asks, placeOf);
      const name = `${taskName(task)}/${[...new Set(parts.map(({ type }) => type))].join("+")}#`;
      const id = name + (slots.filter((slot) => slot.id.startsWith(name)).length + 1);
      slots.push({ id, generator, parts, points });
    }
    if (slots.length > MOST_QUESTIONS) {
      throw new UserError(`An exam holds at most ${MOST_QUESTIONS} questions. Lower the counts.`, placeOf());
    }
  });
  return slots;
}

export function chooseSlots(
  checked: CheckedBlueprint,
  bank: readonly Generator[],
  seed: string,
  avoid?: readonly Asked[],
): Slot[] {
  return slotsFrom(
    checked,
    { summaries: bank.map(summarise), generator: (id) => findGenerator(bank, id) },
    seed,
    avoid,
  );
}
