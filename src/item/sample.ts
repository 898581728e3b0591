import { at } from "../engine/arithmetic.js";
import { validate } from "../input/schema.js";
import { UserError } from "../input/user-error.js";
import { findAsk, type Generator } from "./generator.js";
import { issue } from "./issue.js";
import { type Difficulty, ITEM_TYPES, type Item, type ItemType } from "./item.js";
import { inWords } from "./text.js";

export interface SampleOptions {
  readonly seed: string;
  /** By default, one item of each ask. */
  readonly count?: number | undefined;
  readonly ask?: string | undefined;
  readonly type?: ItemType | undefined;
  /** Fixes the draw. Each generator documents its own. */
  readonly params?: unknown;
}

/** An item with its texts as Markdown alone, figures in words. */
export interface Sample {
  readonly generator: string;
  readonly ask: string;
  readonly seed: string;
  readonly topic: string;
  readonly difficulty: Difficulty;
  readonly type: ItemType;
  readonly params: unknown;
  readonly stem: string;
  readonly value: number;
  /** `min` and `max` belong to a range item, `value` to a choice item. A numeric item has none. */
  readonly choices: readonly {
    label: string;
    text: string;
    min?: number | null;
    max?: number | null;
    value?: number;
  }[];
  readonly key: string | number;
  readonly tolerance?: number;
  readonly mistakes: readonly { id: string; value: number; choice: string | null; why: string }[];
  readonly hint: string;
  readonly solution: string;
}

export interface GeneratorSummary {
  readonly id: string;
  readonly title: string;
  readonly topic: string;
  readonly asks: readonly { id: string; difficulty: Difficulty; types: readonly ItemType[] }[];
}

export function summarise({ id, title, topic, asks }: Generator): GeneratorSummary {
  const summaries = Object.entries(asks).map(([ask, { difficulty }]) => ({
    id: ask,
    difficulty,
    types: [...ITEM_TYPES],
  }));
  return { id, title, topic, asks: summaries };
}

function toSample(item: Item, seed: string): Sample {
  const { generator, ask, topic, difficulty, type, params, value, key } = item;
  return {
    ...{ generator, ask, seed, topic, difficulty, type, params },
    stem: inWords([...item.context, ...item.prompt]),
    value,
    ...(item.type === "numeric" ? { choices: [], tolerance: item.tolerance } : { choices: item.choices }),
    key,
    mistakes: item.mistakes.map((mistake) => ({ ...mistake, why: inWords(mistake.why) })),
    hint: inWords(item.hint),
    solution: inWords(item.solution),
  };
}

function readParams(generator: Generator, params: unknown): unknown {
  if (params === undefined) return undefined;
  if (!generator.params) throw new UserError(`${generator.id} takes no fixed parameters. Leave them out.`);
  return validate(generator.params, params, () => ({ file: "--params" }));
}

/** The asks to go round: the one named, or all that the parameters allow. */
function asksToCover(generator: Generator, named: string | undefined, params: unknown): string[] {
  const asks = named === undefined ? Object.keys(generator.asks) : [named];
  const refusals = asks.map((id) => {
    const ask = findAsk(generator, id);
    return params !== undefined && ask.refuse?.(params);
  });
  const allowed = asks.filter((_, i) => !refusals[i]);
  if (allowed.length === 0) throw new UserError(String(refusals[0]), { file: "--params" });
  return allowed;
}

export function sampleItems(generator: Generator, options: SampleOptions): Sample[] {
  const { seed, type = "range" } = options;
  const params = readParams(generator, options.params);
  const asks = asksToCover(generator, options.ask, params);
  return Array.from({ length: options.count ?? asks.length }, (_, i) => {
    const ask = at(asks, i % asks.length);
    const slot = `${generator.id}/${ask}#${Math.floor(i / asks.length) + 1}`;
    return toSample(
      at(issue(generator, { asks: [ask], type, seed, variant: "sample", slot, params }), 0),
      seed,
    );
  });
}
