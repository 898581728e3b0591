import type * as z from "zod/v4";
import { suggest } from "../input/suggest.js";
import { type Place, quoted, UserError } from "../input/user-error.js";
import type { Statement } from "./claim.js";
import type { Domain } from "./domain.js";
import { type Difficulty, type ItemType, LETTERS, type Skill } from "./item.js";
import type { Origin } from "./origin.js";
import type { Rng } from "./random.js";
import type { Content, Drawing } from "./text.js";
import type { Syllabus, SyllabusDomain } from "./topic.js";
import type { Words } from "./words.js";
import type { Working } from "./working.js";

/** A wrong method that students really use. */
export interface Mistake<Params> {
  /** What the method gives; `undefined` on a draw where nobody would use it. */
  readonly value: (params: Params, answer: number) => number | undefined;
  /** Told to a student who gave that answer. */
  readonly why: Content | ((params: Params) => Content);
}

interface AskBasics<Params, Story> {
  readonly difficulty: Difficulty;
  /** Default: its generator's. */
  readonly syllabi?: readonly Syllabus[];
  /** Default: `calculation`. */
  readonly skill?: Skill;
  /** Why this cannot be asked of these parameters, or nothing if it can. */
  readonly refuse?: (params: Params) => string | false | undefined;
  /** Asks that cannot be parts of one question with this: one gives the other away, or their draws clash. */
  readonly notWith?: readonly string[] | "any";
  /** Parameters that the stem shows on purpose though the answer does not need them, such as "rate" or "groups.size". */
  readonly distractions?: readonly string[];
  /** `words` are the paper's fixed words, which a course may have replaced. */
  readonly question: (params: Params, story: Story, words?: Words) => Content;
  readonly hint: (params: Params, story: Story) => Content;
}

interface NumberBasics<Params, Story> extends AskBasics<Params, Story> {
  readonly kind?: "number";
  /** The type that it takes unless another is named. By default `range`. */
  readonly usualType?: "choice" | "numeric";
  readonly answer: Domain;
  /** Why a draw with this answer makes no question, or nothing if it makes one. */
  readonly refuseAnswer?: (answer: number) => string | false | undefined;
  /** Ten times the most that rounding can move the answer, where no working measures that, as in reading a plot. */
  readonly leastWidth?: number | ((params: Params, answer: number) => number);
  /** The same value by an independent method. It runs on every item that is issued. */
  readonly verify?: (params: Params) => number;
  readonly mistakes: Readonly<Record<string, Mistake<Params>>>;
}

/** An ask whose answer is a number, worked in steps. The numbers never depend on the story. */
export interface WorkedAsk<Params, Story = undefined> extends NumberBasics<Params, Story> {
  /** Returns the value of its last step. Run exactly, that is the key; run by hand, it writes the solution. */
  readonly work: (params: Params, w: Working, story: Story) => number;
}

/** An ask whose answer is a number, with a solution that is told apart from the computation. */
export interface Ask<Params, Story = undefined> extends NumberBasics<Params, Story> {
  readonly work?: undefined;
  /** The method that the solution teaches. */
  readonly solve: (params: Params) => number;
  readonly solution: (params: Params, answer: number, story: Story, words?: Words) => Content;
  /** What a student who rounds comes to. It sets no width, and `check` warns where it loses the mark. */
  readonly byHand?: (params: Params) => number;
}

export type NumberAsk<Params = unknown, Story = unknown> = WorkedAsk<Params, Story> | Ask<Params, Story>;

/** Something that may be offered as a choice. */
export interface Candidate<Value> {
  /** What `solve` and `verify` judge. */
  readonly value: Value;
  /** One line of text, or one figure. */
  readonly text: Content;
  /** For a hotspot: its name in the figure. */
  readonly spot?: string;
  /** What a student who chooses it has probably done, if it is wrong. */
  readonly mistake?: { readonly id: string; readonly why: Content } | undefined;
}

/** A candidate that has been offered. */
export interface Offer<Value> extends Candidate<Value> {
  readonly label: string;
  readonly isRight: boolean;
}

/** An ask that is answered by selecting. Five candidates are offered, with one right unless it is `multiple`. */
export interface SelectionAsk<Params, Story = undefined, Value = unknown> extends AskBasics<Params, Story> {
  readonly kind: "selection";
  /** The first is its usual type. By default `choice` alone. */
  readonly types?: readonly ("choice" | "multiple" | "hotspot")[];
  /** Keeps the candidates in their order. The draw is then repeated until the key has its letter, unless `fixed`. */
  readonly ordered?: boolean | "fixed";
  /** How many are offered, from 2. Default: five. */
  readonly offered?: number;
  /** The figure that a hotspot is clicked in. */
  readonly figure?: (params: Params, story: Story) => Drawing;
  /** The bank that it draws from, for `check`. */
  readonly statements?: readonly Statement[];
  candidates(params: Params, story: Story, rng: Rng, words?: Words): readonly Candidate<Value>[];
  /** Whether a candidate is right, by the method that the solution teaches. */
  solve(params: Params, value: Value): boolean;
  /** The same by an independent method. It runs on every choice that is issued. */
  verify?(params: Params, value: Value): boolean;
  /** The solution, or its opening where `work` or `reason` follows. */
  solution(params: Params, offers: readonly Offer<Value>[], story: Story, words?: Words): Content;
  /** The steps that lead to the answer. */
  work?(params: Params, w: Working, story: Story): unknown;
  /** Why a choice is right or wrong. The solution ends with one for each that is offered. */
  reason?(params: Params, offer: Offer<Value>, story: Story): Content;
}

/** An ask in which each of several prompts takes one choice. A choice may suit several prompts, or none. */
export interface MatchingAsk<Params, Story = undefined, Prompt = unknown, Value = unknown>
  extends AskBasics<Params, Story> {
  readonly kind: "matching";
  /** Two to five, each one line of text. They keep their order, and are numbered I, II and so on. */
  prompts(params: Params, story: Story): readonly Pick<Candidate<Prompt>, "value" | "text">[];
  /** Two or more, which are shuffled. Of more than five, some that suit no prompt are left out. */
  candidates(params: Params, story: Story): readonly Pick<Candidate<Value>, "value" | "text">[];
  /** Whether a candidate suits a prompt. Exactly one must. */
  solve(params: Params, prompt: Prompt, value: Value): boolean;
  /** The same by an independent method. It runs on every pair of a prompt and a choice that is issued. */
  verify?(params: Params, prompt: Prompt, value: Value): boolean;
  /** The solution's opening. */
  solution(params: Params, story: Story): Content;
  work?(params: Params, w: Working, story: Story): unknown;
  /** Why a prompt takes the choice `value`. The solution ends with one for each prompt. */
  reason(params: Params, prompt: Prompt, value: Value, story: Story): Content;
}

export type AnyAsk<Params = unknown, Story = unknown> =
  NumberAsk<Params, Story> | SelectionAsk<Params, Story> | MatchingAsk<Params, Story>;

export function isNumberAsk(ask: AnyAsk): ask is NumberAsk {
  return ask.kind !== "selection" && ask.kind !== "matching";
}

/** The types that an ask can be issued as, its usual one first. */
export function typesOf(ask: AnyAsk): ItemType[] {
  if (ask.kind === "matching") return ["matching"];
  if (ask.kind === "selection") return [...(ask.types ?? ["choice"])];
  return [...new Set<ItemType>([ask.usualType ?? "range", "range", "choice", "numeric"])];
}

export function syllabiOf(generator: Generator, ask: AnyAsk): readonly Syllabus[] {
  return ask.syllabi ?? generator.syllabi ?? [];
}

export function skillOf({ skill = "calculation" }: AnyAsk): Skill {
  return skill;
}

/** How many choices an ask offers. */
export function offeredBy(ask: AnyAsk): number {
  return (ask.kind === "selection" && ask.offered) || LETTERS.length;
}

/** Whether two asks of a generator can be parts of one question. */
export function goTogether(generator: Generator, a: string, b: string): boolean {
  const bars = (id: string, other: string): boolean => {
    const { notWith = [] } = findAsk(generator, id);
    return notWith === "any" || notWith.includes(other);
  };
  return !bars(a, b) && !bars(b, a);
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
  /** Those that its asks are on. Default: its topic's for a built-in generator, and otherwise none. */
  readonly syllabi?: readonly Syllabus[];
  /** Settings for the same mathematics. Fixed parameters are told with the first. */
  readonly stories?: readonly Story[];
  /** Reads parameters that a user fixes with `--params`. */
  readonly params?: z.ZodType<Params>;
  readonly draw: (rng: Rng, occasion: Occasion<Story>) => Params;
  /** What the parts of a question share. `asks` are those parts, so that it can leave out what none needs. */
  readonly context: (params: Params, story: Story, asks: readonly string[]) => Content;
  readonly asks: Readonly<Record<string, AnyAsk<Params, Story>>>;
}

/** A generator whose parameter and story types are its own affair. */
export type Generator = GeneratorDefinition<unknown, unknown> & {
  readonly origin?: Origin;
  /** These two come from a built-in generator's topic. */
  readonly domain?: SyllabusDomain | null;
  readonly usesTables?: boolean;
};

/** Infers the parameters' type from `draw` and the story's from `stories`, and checks the rest. */
export function defineGenerator<Params, Story = undefined>(
  definition: GeneratorDefinition<Params, Story>,
): Generator {
  // Sound, because a generator is only ever handed back its own draws and stories.
  return definition as Generator;
}

export function findGenerator<Entry extends Pick<Generator, "id">>(
  bank: readonly Entry[],
  id: string,
  place: Place = {},
): Entry {
  const generator = bank.find((candidate) => candidate.id === id);
  if (generator) return generator;
  const remedy = suggest(
    id,
    bank.map((candidate) => candidate.id),
  );
  throw new UserError(`There is no generator ${quoted(id)}. ${remedy}`, place);
}

export function findAsk(generator: Generator, id: string, place: Place = {}): AnyAsk {
  const ask = Object.hasOwn(generator.asks, id) && generator.asks[id];
  if (ask) return ask;
  const remedy = suggest(id, Object.keys(generator.asks));
  throw new UserError(`${generator.id} has no ask ${quoted(id)}. ${remedy}`, place);
}

export function findTopic<Entry extends Pick<Generator, "topic">>(
  bank: readonly Entry[],
  topic: string,
  place: Place = {},
): Entry[] {
  const generators = bank.filter((generator) => generator.topic === topic);
  if (generators.length > 0) return generators;
  const remedy = suggest(topic, [...new Set(bank.map((generator) => generator.topic))]);
  throw new UserError(`There is no topic ${quoted(topic)}. ${remedy}`, place);
}
