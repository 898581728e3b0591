// The tasks that one entry of a blueprint allows.
import { type Place, UserError } from "../input/user-error.js";
import { digest } from "../item/digest.js";
import {
  findAsk,
  findGenerator,
  findTopic,
  type Generator,
  goTogether,
  skillOf,
  syllabiOf,
} from "../item/generator.js";
import type { GeneratorSummary } from "../item/sample.js";
import { isOn } from "../item/topic.js";
import type { Entry } from "./blueprint.js";

/** A bank that is picked from by its summaries, so that only what is picked need be loaded. */
export interface Shelf {
  readonly summaries: readonly GeneratorSummary[];
  generator(id: string): Generator;
}

export interface Task {
  readonly generator: GeneratorSummary;
  readonly asks: readonly string[];
}

export type PlaceOf = (...path: PropertyKey[]) => Place;

/** An order that is random, but in which each element's place owes nothing to the others. */
export function orderByLot<T>(elements: readonly T[], lot: (element: T) => readonly string[]): T[] {
  return elements
    .map((element) => ({ element, ticket: digest(lot(element)) }))
    .sort((a, b) => (a.ticket < b.ticket ? -1 : 1))
    .map(({ element }) => element);
}

function namedAsks(entry: Entry, ask: string | string[], generator: Generator, placeOf: PlaceOf): string[] {
  const asks = [ask].flat();
  asks.forEach((id, i) => {
    const found = findAsk(generator, id, placeOf("ask", i));
    if (asks.indexOf(id) !== i)
      throw new UserError(`The ask "${id}" is listed twice. Remove one.`, placeOf("ask", i));
    const rival = asks.slice(0, i).find((other) => !goTogether(generator, id, other));
    if (rival) {
      const reason = `The asks "${rival}" and "${id}" cannot be parts of one question: one gives the other away, or they need different data. Make them two questions.`;
      throw new UserError(reason, placeOf("ask", i));
    }
    if (!isOn(entry.syllabus, syllabiOf(generator, found)))
      throw new UserError(
        `The ask "${id}" of ${generator.id} is not on the syllabus ${entry.syllabus}. Name another, or leave the syllabus out.`,
        placeOf("ask", i),
      );
    for (const [field, own] of [
      ["difficulty", found.difficulty],
      ["skill", skillOf(found)],
    ] as const) {
      const wanted: string[] = [entry[field] ?? own].flat();
      if (!wanted.includes(own))
        throw new UserError(
          `The ask "${id}" is ${own}, not ${wanted.join(" or ")}. Remove "${field}".`,
          placeOf(field),
        );
    }
  });
  return asks;
}

interface Offered {
  readonly generator: GeneratorSummary;
  readonly ask: GeneratorSummary["asks"][number];
}

/** Narrows by one field at a time, so that an error can name the field that leaves nothing. */
function narrowed(all: readonly Offered[], entry: Entry, subject: string, placeOf: PlaceOf): Offered[] {
  let left = all.filter(({ ask }) => isOn(entry.syllabus, ask.syllabi));
  if (left.length === 0)
    throw new UserError(
      `${subject} has no ask on the syllabus ${entry.syllabus}. Pick from another, or leave the syllabus out.`,
      placeOf(entry.generator === undefined ? "topic" : "generator"),
    );
  const sieves: [
    field: string,
    wanted: readonly string[],
    has: (ask: Offered["ask"]) => readonly string[],
  ][] = [
    ["difficulty", [entry.difficulty ?? []].flat(), ({ difficulty }) => [difficulty]],
    ["skill", [entry.skill ?? []].flat(), ({ skill }) => [skill]],
    ["type", [entry.type ?? []].flat().slice(0, 1), ({ types }) => types],
  ];
  const described: string[] = [];
  for (const [field, wanted, has] of sieves.filter(([, { length }]) => length > 0)) {
    described.push(wanted.join(" or "));
    const offered = new Set(left.flatMap(({ ask }) => has(ask)));
    left = left.filter(({ ask }) => has(ask).some((own) => wanted.includes(own)));
    if (left.length > 0) continue;
    const where = entry.syllabus ? ` on the syllabus ${entry.syllabus}` : "";
    throw new UserError(
      `${subject} has no ${described.join(" ")} ask${where}. Use ${[...offered].join(" or ")}.`,
      placeOf(field),
    );
  }
  return left;
}

/** Best first: generators take turns, so that none crowds the others out. */
export function poolOf(entry: Entry, shelf: Shelf, seed: string, placeOf: PlaceOf): Task[] {
  const bank = shelf.summaries.filter(
    ({ file }) => !entry.from || (entry.from === "banks") === (file !== undefined),
  );
  if (bank.length === 0)
    throw new UserError('No bank is named. Add "banks", or use --bank.', placeOf("from"));
  const topics = [...new Set([entry.topic ?? []].flat())];
  const inTopic =
    topics.length === 0 ? bank : topics.flatMap((topic) => findTopic(bank, topic, placeOf("topic")));
  const named =
    entry.generator === undefined ? undefined : findGenerator(bank, entry.generator, placeOf("generator"));
  if (named && !inTopic.includes(named)) {
    throw new UserError(
      `${named.id} is in the topic ${named.topic}, not ${topics.join(" or ")}. Leave the topic out.`,
      placeOf("topic"),
    );
  }
  if (entry.ask !== undefined) {
    if (!named) throw new UserError('"ask" needs a "generator" beside it. Add one.', placeOf("ask"));
    return [{ generator: named, asks: namedAsks(entry, entry.ask, shelf.generator(named.id), placeOf) }];
  }
  const generators = orderByLot(named ? [named] : inTopic, ({ id }) => ["pick", seed, id]);
  const all = generators.flatMap((generator) => generator.asks.map((ask) => ({ generator, ask })));
  const fitting = narrowed(all, entry, named?.id ?? (topics.join(" or ") || "The bank"), placeOf);
  return generators
    .flatMap((generator) =>
      orderByLot(
        fitting.filter((one) => one.generator === generator),
        ({ ask }) => ["pick", seed, generator.id, ask.id],
      ).map(({ ask }, turn) => ({ generator, asks: [ask.id], turn })),
    )
    .sort((a, b) => a.turn - b.turn);
}
