// Items for the screens, each made once.
import { UserError } from "../../input/user-error.js";
import type { IssuedItem } from "../../item/item.js";
import type { Catalogue, Task } from "../../practice/catalogue.js";
import { codeFor } from "../../practice/pick.js";
import { fingerprintOf, itemOf } from "../../practice/question-code.js";
import { requireTypesetting } from "../../render/question-view.js";
import { WORDS } from "../common/words.js";

export type Drawn =
  | { readonly item: IssuedItem; readonly fingerprint: string }
  | { readonly item?: undefined; readonly fingerprint?: undefined; readonly fault: string };

const MOST_KEPT = 300;
const kept = new Map<string, Drawn>();

function make(catalogue: Catalogue, code: string): Drawn {
  try {
    const item = itemOf(catalogue, code, WORDS);
    // A user's text that cannot be typeset must fail now, and not once the student has answered. `check` proves ours.
    if (catalogue.generator(item.generator).origin) requireTypesetting(item);
    return { item, fingerprint: fingerprintOf(item) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { fault: error.message };
  }
}

export function drawn(catalogue: Catalogue, code: string): Drawn {
  const result = kept.get(code) ?? make(catalogue, code);
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(code, result);
  return result;
}

/** Short enough to read out. Nothing is secret in practice. */
function shortSeed(): string {
  return (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0).toString(36);
}

const MOST_TRIES = 10;

/** Tries new seeds until all of a candidate's questions can be issued, and else gives the last for its fault. */
export function firstSound<T>(
  catalogue: Catalogue,
  candidate: (seed: string) => T,
  codesOf: (candidate: T) => readonly string[],
): T {
  for (let tries = 1; ; tries++) {
    const next = candidate(shortSeed());
    if (tries === MOST_TRIES || codesOf(next).every((code) => drawn(catalogue, code).item)) return next;
  }
}

/** Some mistakes are made only on a few of an ask's draws. */
const TRIES_FOR_A_MISTAKE = 18;

/** The code of a task with new numbers, on which a mistake can be made if one is named. */
export function freshCode(catalogue: Catalogue, task: Task, mistake?: string): string {
  for (let tries = 1; ; tries++) {
    const code = firstSound(
      catalogue,
      (seed) => codeFor(task, seed),
      (one) => [one],
    );
    const canBeMade = drawn(catalogue, code).item?.mistakes.some(({ id }) => id === mistake);
    if (mistake === undefined || canBeMade || tries === TRIES_FOR_A_MISTAKE) return code;
  }
}
