// The questions of a new quiz or simulated exam.
import { at, range, sum } from "../engine/numerics/arithmetic.js";
import type { Blueprint } from "../exam/blueprint.js";
import { type Asked, numberOf, slotsFrom } from "../exam/slots.js";
import { createRng } from "../item/random.js";
import type { Catalogue, Task, WeightedTopic } from "./catalogue.js";
import type { History } from "./entries.js";
import { codeFor } from "./pick.js";
import { codeOf, readCode } from "./question-code.js";
import type { Sitting } from "./sitting.js";

export type NewSitting = Omit<Sitting, "kind" | "id" | "at">;

/** Evenly spaced points along the topics' weights, so that each topic and each domain is within one of its share. */
function topicsAt(topics: readonly WeightedTopic[], count: number, offset: number): string[] {
  const total = sum(topics.map(({ weight }) => weight));
  return range(0, count - 1).map((i) => {
    let left = ((i + offset) / count) * total;
    const reached = topics.find(({ weight }) => {
      left -= weight;
      return left < 0;
    });
    return (reached ?? at(topics, 0)).id;
  });
}

/** Topics come by their weights, and no ask comes twice until all have come once. */
export function newQuiz(
  { topics }: Catalogue,
  pool: readonly Task[],
  count: number,
  seed: string,
): NewSitting["questions"] {
  const rng = createRng(["quiz", seed]);
  const inPool = topics.filter(({ id }) => pool.some(({ topic }) => topic === id));
  let left: Task[] = [];
  return rng.shuffle(topicsAt(inPool, count, rng.int(0, 999) / 1000)).map((wanted, i) => {
    if (left.length === 0) left = rng.shuffle(pool);
    const found = left.findIndex(({ topic }) => topic === wanted);
    const task = at(left.splice(Math.max(0, found), 1), 0);
    return { number: String(i + 1), question: codeFor(task, `${seed}-${i + 1}`), points: 1 };
  });
}

/** Every ask that the student has met, in practice or in any sitting, once for each time. */
export function seenIn({ answer, sitting }: Pick<History, "answer" | "sitting">): Asked[] {
  return [...answer.values(), ...[...sitting.values()].flatMap(({ questions }) => questions)].flatMap(
    ({ question }) => {
      const name = readCode(question);
      return name ? { generator: name.generator, ask: at(name.parts, name.part).ask } : [];
    },
  );
}

/** The tasks and points that `generate` would choose from this blueprint and seed, avoiding `seen`. */
export function newExam(
  catalogue: Catalogue,
  blueprint: Blueprint,
  seed: string,
  seen: readonly Asked[] = [],
): NewSitting {
  const slots = slotsFrom({ blueprint, locate: () => ({}) }, catalogue, seed, seen);
  const questions = slots.flatMap(({ generator: { id }, parts, points }, position) =>
    parts.map((_, part) => ({
      number: numberOf(position, part, parts.length),
      question: codeOf({ generator: id, parts, seed: `${seed}-${position + 1}`, part }),
      points: at(points, part),
    })),
  );
  const { title = "", minutes = null, breakMinutes = 0 } = blueprint;
  return { mode: "exam", title: String(title), minutes, breakMinutes, questions };
}
