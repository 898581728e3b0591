import { at, range, sum } from "../engine/numerics/arithmetic.js";
import { UserError } from "../input/user-error.js";
import { digest } from "../item/digest.js";
import type { Generator } from "../item/generator.js";
import { issue } from "../item/issue.js";
import { choicesOf, wordingOf } from "../item/item.js";
import { letterName } from "../item/letter-names.js";
import { formatNumber } from "../item/number-format.js";
import { wordsWith } from "../item/words.js";
import type { CheckedBlueprint } from "./blueprint.js";
import { KEY_FORMAT, KEY_VERSION, type Key, type KeyHead, type Question, type Variant } from "./key.js";
import { MOST_FIGURE_BYTES, MOST_ITEMS, MOST_VARIANTS } from "./limits.js";
import { type Look, lookOf } from "./look.js";
import { orderByLot } from "./pool.js";
import { checkRoster, type Student } from "./roster.js";
import { type Asked, chooseSlots, numberOf, type Slot } from "./slots.js";

export interface ExamOptions {
  readonly seed: string;
  /** One variant for each student, in place of the blueprint's lettered ones. */
  readonly roster?: readonly Student[] | undefined;
  /** The asks of earlier exams. */
  readonly avoid?: readonly Asked[] | undefined;
  /** What the files that the blueprint names hold. */
  readonly look?: Look | undefined;
}

/** Who gets a variant: a letter, or a student on the roster. */
export interface Seat {
  readonly id: string;
  readonly student?: Student;
}

/** An exam with its tasks fixed, and no numbers drawn yet. */
export interface Plan {
  readonly head: KeyHead;
  readonly slots: readonly Slot[];
  readonly seats: readonly Seat[];
  readonly minutes: number | undefined;
  readonly shuffle: boolean;
}

/** Questions trade places only with others of as many parts, so that "4b" is on every paper or none. */
function shuffled(slots: readonly Slot[], seed: string, variant: string): Slot[] {
  const left = orderByLot(slots, ({ id }) => ["order", seed, variant, id]);
  return slots.flatMap(({ parts }) =>
    left.splice(
      left.findIndex((slot) => slot.parts.length === parts.length),
      1,
    ),
  );
}

function questionsOf({ head, slots, shuffle }: Plan, variant: string): Question[] {
  const { seed } = head;
  const words = wordsWith(head.words);
  return (shuffle ? shuffled(slots, seed, variant) : slots).flatMap((slot, position) => {
    const { generator, parts, points } = slot;
    const items = issue(generator, { parts, seed, variant, slot: slot.id, words });
    return items.map(({ story: _story, steps: _steps, byHand: _byHand, ...item }, part) => ({
      question: numberOf(position, part, parts.length),
      slot: numberOf(slots.indexOf(slot), part, parts.length),
      points: at(points, part),
      ...item,
    }));
  });
}

/** Leaves out the key, or a student could try letters until the digest matched. */
function fingerprintOf(questions: readonly Question[]): string {
  const seen = questions.map((q) => [q.question, q.context, q.prompt, wordingOf(q)]);
  return digest(seen).slice(0, 12);
}

function figureSize(item: Question): number {
  const pieces = [
    item.context,
    item.prompt,
    item.hint,
    item.solution,
    choicesOf(item).map(({ figure }) => figure ?? ""),
  ];
  return sum(pieces.flat().map((piece) => (typeof piece === "string" ? 0 : piece.svg.length)));
}

/** Judged by one variant, so that the refusal comes at once. */
export function requireFiguresFit({ questions }: Variant, variants: number): void {
  if (variants * sum(questions.map(figureSize)) > MOST_FIGURE_BYTES)
    throw new UserError(
      "The figures of all variants come to over 250 MB, which is too much for one key. Use smaller images, or fewer variants.",
    );
}

export function itemsIn(slots: readonly Slot[]): number {
  return sum(slots.map(({ parts }) => parts.length));
}

function requireWithinLimits(variants: number, slots: readonly Slot[]): void {
  const most = Math.min(MOST_VARIANTS, Math.floor(MOST_ITEMS / itemsIn(slots)));
  if (variants >= 1 && variants <= most) return;
  throw new UserError(
    `An exam of this length can have 1 to ${formatNumber(most)} variants, not ${formatNumber(variants)}. Split the class, or use fewer variants.`,
  );
}

export function planExam(
  checked: CheckedBlueprint,
  bank: readonly Generator[],
  { seed, roster, avoid, look = lookOf(checked) }: ExamOptions,
): Plan {
  const { title = "Practice exam", instructions = "", institution, course, date } = checked.blueprint;
  const {
    minutes,
    breakMinutes,
    tables,
    spreadsheet,
    rules,
    shuffle = false,
    variants = 1,
  } = checked.blueprint;
  const slots = chooseSlots(checked, bank, seed, avoid);
  requireWithinLimits(roster?.length ?? variants, slots);
  if (roster) checkRoster(roster, (index) => ({ file: "roster", row: index + 1 }));
  const head: KeyHead = {
    format: KEY_FORMAT,
    version: KEY_VERSION,
    // Not the roster or the title: a student can be added or a typo mended, and saved sheets still belong.
    exam: digest(["exam", seed, shuffle, slots.map(({ id }) => id)]).slice(0, 12),
    seed,
    title: String(title),
    instructions: instructions.trim(),
    ...(institution && { institution }),
    ...(course && { course }),
    ...(date && { date }),
    ...look,
    ...(breakMinutes && { breakMinutes }),
    ...((tables ?? slots.some(({ generator }) => generator.usesTables)) && { tables: true }),
    ...(spreadsheet && { spreadsheet }),
    ...(rules && { rules }),
  };
  const seats =
    roster?.map((student) => ({ id: student.id, student })) ??
    range(0, variants - 1).map((i) => ({ id: letterName(i) }));
  return { head, slots, seats, minutes, shuffle };
}

/** It depends only on the seed, the slots and its id, so variants can be drawn in any order. */
export function drawVariant(plan: Plan, { id, student }: Seat): Variant {
  const questions = questionsOf(plan, id);
  return {
    id,
    fingerprint: fingerprintOf(questions),
    student: student
      ? { id, name: student.name ?? "", ...(student.aliases && { aliases: student.aliases }) }
      : null,
    minutes: plan.minutes === undefined ? null : plan.minutes + (student?.extraMinutes ?? 0),
    questions,
  };
}

/** The whole frozen key, in memory. */
export function assemble(plan: Plan, onVariant?: () => void): Key {
  const variants = plan.seats.map((seat, i) => {
    const variant = drawVariant(plan, seat);
    if (i === 0) requireFiguresFit(variant, plan.seats.length);
    onVariant?.();
    return variant;
  });
  return { ...plan.head, variants };
}
