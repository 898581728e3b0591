import type * as z from "zod/v4";
import { suggest } from "../input/suggest.js";
import { type Place, quoted, UserError } from "../input/user-error.js";
import type { Domain } from "./domain.js";
import type { Difficulty } from "./item.js";
import type { Rng } from "./random.js";
import type { Content } from "./text.js";

/** A wrong method that students really use. */
export interface Mistake<Params> {
  /** What the method gives; `undefined` on a draw where nobody would use it. */
  readonly value: (params: Params) => number | undefined;
  /** Told to a student who gave that answer. */
  readonly why: Content;
}

/** One thing that can be asked about a scenario. The numbers never depend on the story. */
export interface Ask<Params, Story = undefined> {
  readonly difficulty: Difficulty;
  /** Why this cannot be asked of these parameters, or nothing if it can. */
  readonly refuse?: (params: Params) => string | false | undefined;
  readonly question: (params: Params, story: Story) => Content;
  readonly answer: Domain;
  /** Ten times the most that carrying four decimals, or reading a table, can move the answer. */
  readonly leastWidth?: number | ((params: Params, answer: number) => number);
  /** The method that the solution teaches. */
  readonly solve: (params: Params) => number;
  /** The same value by an independent method. It runs on every item that is issued. */
  readonly verify: (params: Params) => number;
  readonly mistakes: Readonly<Record<string, Mistake<Params>>>;
  readonly hint: (params: Params, story: Story) => Content;
  readonly solution: (params: Params, answer: number, story: Story) => Content;
}

/** What a draw may depend on besides its own stream. */
export interface Occasion<Story> {
  /** The asks that will be put, for a scenario in which some need a special draw. */
  readonly asks: readonly string[];
  readonly story: Story;
  /** A stream that all variants of an exam share. Draw from it what decides how hard the task is. */
  readonly shared: Rng;
}

/** A scenario, and the asks that can be put about it. */
export interface GeneratorDefinition<Params, Story> {
  readonly id: string;
  readonly title: string;
  readonly topic: string;
  /** Settings for the same mathematics. Fixed parameters are told with the first. */
  readonly stories?: readonly Story[];
  /** Reads parameters that a user fixes with `--params`. */
  readonly params?: z.ZodType<Params>;
  readonly draw: (rng: Rng, occasion: Occasion<Story>) => Params;
  readonly context: (params: Params, story: Story) => Content;
  readonly asks: Readonly<Record<string, Ask<Params, Story>>>;
}

/** A generator whose parameter and story types are its own affair. */
export type Generator = GeneratorDefinition<unknown, unknown>;

/** Infers the parameters' type from `draw` and the story's from `stories`, and checks the rest. */
export function defineGenerator<Params, Story = undefined>(
  definition: GeneratorDefinition<Params, Story>,
): Generator {
  // Sound, because a generator is only ever handed back its own draws and stories.
  return definition as Generator;
}

export function findGenerator(bank: readonly Generator[], id: string, place: Place = {}): Generator {
  const generator = bank.find((candidate) => candidate.id === id);
  if (generator) return generator;
  const remedy = suggest(
    id,
    bank.map((candidate) => candidate.id),
  );
  throw new UserError(`There is no generator ${quoted(id)}. ${remedy}`, place);
}

export function findAsk(generator: Generator, id: string, place: Place = {}): Ask<unknown, unknown> {
  const ask = Object.hasOwn(generator.asks, id) && generator.asks[id];
  if (ask) return ask;
  const remedy = suggest(id, Object.keys(generator.asks));
  throw new UserError(`${generator.id} has no ask ${quoted(id)}. ${remedy}`, place);
}

export function findTopic(bank: readonly Generator[], topic: string, place: Place = {}): Generator[] {
  const generators = bank.filter((generator) => generator.topic === topic);
  if (generators.length > 0) return generators;
  const remedy = suggest(topic, [...new Set(bank.map((generator) => generator.topic))]);
  throw new UserError(`There is no topic ${quoted(topic)}. ${remedy}`, place);
}
