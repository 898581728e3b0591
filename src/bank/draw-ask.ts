import { at } from "../engine/arithmetic.js";
import { digest } from "../item/digest.js";
import { mistakesOn } from "../item/fit-number.js";
import { Unverified } from "../item/fitting.js";
import { findAsk, type Generator, typesOf } from "../item/generator.js";
import { causeInWords, GeneratorFault, issue } from "../item/issue.js";
import { choicesOf, type Item, type ItemType } from "../item/item.js";
import { sampleOrder } from "../item/sample.js";
import type { Fault, Rule } from "./fault.js";
import { type Glance, glanceAt } from "./guessing.js";
import { itemBreaches } from "./item-rules.js";
import { textChecker } from "./text-faults.js";

/** What many draws of one ask have shown. The items themselves are not kept. */
export interface AskRecord {
  readonly ask: string;
  readonly faults: readonly Fault[];
  readonly items: number;
  readonly glances: readonly Glance[];
  /** The keys of its `multiple` items, such as "AC". */
  readonly letterSets: readonly string[];
  /** Over its range items. */
  readonly mistakes: { readonly made: number; readonly outsideKey: number };
  /** A digest for each draw of its usual type. A story alone does not make a question different. */
  readonly questions: readonly string[];
}

/** An ask's other types share its mathematics and its texts, and need fewer draws. */
const SHARE_FOR_OTHER_TYPES = 1 / 5;
/** An ask that fails this often has said all that it can, and a failure may be slow. */
const MOST_FAILURES = 20;

function identityOf(item: Item): string {
  const offered =
    item.value === null
      ? choicesOf(item)
          .map(({ text }) => text)
          .sort()
      : [];
  return digest([item.ask, item.params, offered]);
}

export function drawAsk(generator: Generator, id: string, seed: string, draws: number): AskRecord {
  const ask = findAsk(generator, id);
  const textFault = textChecker();
  const faults = new Map<Rule, Fault>();
  const [glances, letterSets, questions]: [Glance[], string[], string[]] = [[], [], []];
  const mistakes = { made: 0, outsideKey: 0 };
  let [items, failures] = [0, 0];

  const examine = (type: ItemType, draw: number, isUsual: boolean): void => {
    const note = (rule: Rule, message: string, params: unknown): void => {
      const known = faults.get(rule) ?? {
        rule,
        generator: generator.id,
        ask: id,
        message,
        first: { type, draw, params },
      };
      faults.set(rule, { ...known, items: (known.items ?? 0) + 1 });
    };
    try {
      const item = at(issue(generator, sampleOrder(generator, { ask: id, type }, seed, draw)), 0);
      items++;
      const [breach] = itemBreaches(item, ask);
      if (breach) note(breach.rule, breach.message, item.params);
      const slip = textFault(item);
      if (slip) note("text", slip, item.params);
      const glance = glanceAt(item);
      if (glance) glances.push(glance);
      if (item.type === "multiple") letterSets.push(item.key.join(""));
      if (isUsual) questions.push(identityOf(item));
      if (item.type === "range" && ask.kind !== "selection") {
        mistakes.made += mistakesOn(ask, item.params).length;
        mistakes.outsideKey += item.mistakes.length;
      }
    } catch (error) {
      if (!(error instanceof GeneratorFault)) throw error;
      failures++;
      note(
        error.cause instanceof Unverified ? "verification" : "drawing",
        `Not issued: ${causeInWords(error.cause)}.`,
        error.params,
      );
    }
  };

  typesOf(ask).forEach((type, i) => {
    const count = i === 0 ? draws : Math.ceil(draws * SHARE_FOR_OTHER_TYPES);
    for (let draw = 1; draw <= count && failures < MOST_FAILURES; draw++) examine(type, draw, i === 0);
  });
  return { ask: id, faults: [...faults.values()], items, glances, letterSets, mistakes, questions };
}
