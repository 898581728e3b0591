// A question's code names one item: `generator/ask:type/seed`. Links and the history hold codes, never items.

import { at } from "../engine/numerics/arithmetic.js";
import type { Shelf } from "../exam/pool.js";
import { UserError } from "../input/user-error.js";
import { digest } from "../item/digest.js";
import { issue, type PartOrder } from "../item/issue.js";
import { type IssuedItem, ITEM_TYPES, type Item, wordingOf } from "../item/item.js";
import { sampleOrder } from "../item/sample.js";
import { ENGLISH, type Words } from "../item/words.js";
import { practisedType } from "./answer-types.js";
import { taskId } from "./catalogue.js";

export interface QuestionName {
  readonly generator: string;
  /** Several where the item is one part of a question, as the draw depends on them all. */
  readonly parts: readonly PartOrder[];
  readonly seed: string;
  /** Which of the parts, from 0. */
  readonly part: number;
}

export function codeOf({ generator, parts, seed, part }: QuestionName): string {
  const asks = parts.map(({ ask, type }) => `${encodeURIComponent(ask)}:${type}`).join("+");
  const code = `${encodeURIComponent(generator)}/${asks}/${encodeURIComponent(seed)}`;
  return parts.length > 1 ? `${code}/${part + 1}` : code;
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return "";
  }
}

export function readCode(code: string): QuestionName | undefined {
  const [, name = "", asks = "", drawn = "", number = "1"] =
    /^([^/]+)\/([^/]+)\/([^/]+)(?:\/(\d+))?$/.exec(code) ?? [];
  const listed = asks.split("+").map((one) => one.split(":"));
  const parts = listed.flatMap(([ask = "", written]) => {
    const type = ITEM_TYPES.find((one) => one === written);
    return type && decoded(ask) ? [{ ask: decoded(ask), type }] : [];
  });
  const [generator, seed, part] = [decoded(name), decoded(drawn), Number(number) - 1];
  const isWhole = generator && seed && parts.length === listed.length && parts[part];
  return isWhole ? { generator, parts, seed, part } : undefined;
}

/** The id of the task that a code is a draw of. */
export function taskOfCode(code: string): string {
  // Most codes are of this plain kind, and a history has thousands.
  const plain = /^([\w-]+\/[\w-]+):[a-z]+\/[\w-]+$/.exec(code)?.[1];
  if (plain) return plain;
  const name = readCode(code);
  return name ? taskId(name.generator, at(name.parts, name.part).ask) : "";
}

/** Solved and verified. With one part, it is the item that `sample` gives for that ask, type and seed. */
export function itemOf(catalogue: Shelf, code: string, words: Words = ENGLISH): IssuedItem {
  const name = readCode(code);
  if (!name) throw new UserError("This link is cut short or mistyped. Copy the whole of it again.");
  const generator = catalogue.generator(name.generator);
  const order = sampleOrder(generator, at(name.parts, 0), name.seed, 1);
  return at(issue(generator, { ...order, parts: name.parts, words }), name.part);
}

/** Tells whether a code still gives the same question and key, after an upgrade or an edit to a bank. */
export function fingerprintOf(item: Item): string {
  const key = practisedType(item).stableKey(item);
  return digest([item.context, item.prompt, wordingOf(item), key]).slice(0, 8);
}
