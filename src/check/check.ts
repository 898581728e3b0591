// All that can be checked in one generator.
import { at, range, sum } from "../engine/numerics/arithmetic.js";
import type { Statement } from "../item/claim.js";
import { findAsk, type Generator, goTogether, typesOf } from "../item/generator.js";
import { causeInWords, GeneratorFault, issue } from "../item/issue.js";
import type { Item } from "../item/item.js";
import { dataFaults } from "./data-faults.js";
import { type AskRecord, drawAsk } from "./draw-ask.js";
import { type Fault, type Rule, severityOf } from "./fault.js";
import { joinTallies, type Tally } from "./guessing.js";
import {
  goodGuesses,
  hiddenMistakes,
  letterShares,
  shareOutsideKey,
  unevenLetterSets,
  unevenLetters,
  variety,
  wantedVariety,
} from "./spread-rules.js";

export interface CheckOptions {
  readonly seed: string;
  /** Of each ask, in its usual type. */
  readonly draws: number;
}

export interface GeneratorFigures {
  readonly id: string;
  readonly file?: string;
  readonly asks: number;
  /** The asks that have no second method. */
  readonly unverified: readonly string[];
  /** Issued, and verified where there is a second method. */
  readonly items: number;
  /** How often each of A to E is the key. */
  readonly letters: readonly number[];
  readonly mistakesOutsideKey: number | null;
  /** Its range items, and those in which a named mistake on another letter is within a width of the boundaries. */
  readonly ranges: { readonly items: number; readonly catching: number };
  readonly differentQuestions: number;
}

export interface GeneratorCheck {
  readonly figures: GeneratorFigures;
  readonly faults: readonly Fault[];
  readonly tally: Tally;
}

const GENERATOR_MARGIN = 0.1;
const DRAWS_FOR_A_PAIR = 5;

function statementFaults(bank: readonly Statement[]): string[] {
  const trueOnes = bank.filter(({ isTrue }) => isTrue).length;
  return [
    bank.length < 12 && `The bank has ${bank.length} statements, and needs 12.`,
    Math.abs(trueOnes / bank.length - 0.5) > 0.15 &&
      `${trueOnes} of the ${bank.length} statements are true. About half must be.`,
    new Set(bank.map(({ id }) => id)).size < bank.length && "Two statements have one id.",
  ].filter((finding) => finding !== false);
}

/** Issues every two asks that may be parts of one question. */
function pairFaults(generator: Generator, seed: string): string[] {
  const ids = Object.keys(generator.asks);
  const strays = Object.entries(generator.asks).flatMap(([id, { notWith = [] }]) =>
    (notWith === "any" ? [] : notWith)
      .filter((other) => !ids.includes(other))
      .map((other) => `The "notWith" of ${id} names no ask: ${other}.`),
  );
  const pairs = ids.flatMap((a, i) =>
    ids.slice(i + 1).flatMap((b) => (goTogether(generator, a, b) ? [[a, b]] : [])),
  );
  const clashes = pairs.flatMap((pair) => {
    const parts = pair.map((ask) => ({ ask, type: at(typesOf(findAsk(generator, ask)), 0) }));
    try {
      for (const turn of range(1, DRAWS_FOR_A_PAIR))
        issue(generator, { parts, seed, variant: "check", slot: `${pair}#${turn}` });
      return [];
    } catch (error) {
      if (!(error instanceof GeneratorFault)) throw error;
      return [
        `${pair.join(" and ")} fail as parts of one question: ${causeInWords(error.cause)}. Mend that, or name one in the other's "notWith".`,
      ];
    }
  });
  return [...strays, ...clashes];
}

export function faultsOf(
  generator: Generator | null,
  ask: string | null,
  findings: Partial<Record<Rule, readonly string[]>>,
  isOwn = generator?.origin !== undefined,
): Fault[] {
  const place =
    ask === null ? generator?.origin && { file: generator.origin.file } : generator?.origin?.placeOf(ask);
  return Object.entries(findings).flatMap(([rule, messages]) => {
    const severity = severityOf(rule as Rule, isOwn);
    return messages.map((message) => ({
      severity,
      rule: rule as Rule,
      generator: generator?.id ?? null,
      ask,
      ...place,
      message,
    }));
  });
}

function askFaults(generator: Generator, record: AskRecord, draws: number): Fault[] {
  const ask = findAsk(generator, record.ask);
  const { origin } = generator;
  if (origin?.tickedAsks.includes(record.ask)) return [];
  const isCautioned = origin?.cautions.some((caution) => caution.ask === record.ask);
  const [different, wanted] = [variety([record], draws), wantedVariety(15, draws)];
  const isComplete = record.questions.length === draws;
  return faultsOf(generator, record.ask, {
    verification: ask.verify || origin ? [] : ['It has no "verify". Add an independent method.'],
    data: isCautioned ? [] : dataFaults(generator, record.ask, record.draws),
    letters: [
      ...unevenLetters(record.tally, GENERATOR_MARGIN),
      ...goodGuesses(record.tally.guesses.wording, GENERATOR_MARGIN),
      ...unevenLetterSets(record.letterSets),
    ],
    variety:
      isComplete && different < wanted
        ? [`${draws} draws give only ${different} different questions, and ${wanted} are needed.`]
        : [],
    statements: ask.kind === "selection" && ask.statements ? statementFaults(ask.statements) : [],
  });
}

export function checkGenerator(
  generator: Generator,
  { seed, draws }: CheckOptions,
  onItem?: (item: Item) => void,
): GeneratorCheck {
  const { origin } = generator;
  const records = Object.keys(generator.asks).map((ask) => drawAsk(generator, ask, seed, draws, onItem));
  const inItems = records.flatMap((record) => record.faults);
  const isIssued = records.every((record) => record.isIssued);
  return {
    tally: joinTallies(
      records.flatMap((record) => (origin?.tickedAsks.includes(record.ask) ? [] : record.tally)),
    ),
    figures: {
      id: generator.id,
      ...(origin && { file: origin.file }),
      unverified: Object.entries(generator.asks).flatMap(([id, { verify }]) => (verify ? [] : id)),
      asks: records.length,
      items: sum(records.map(({ items }) => items)),
      letters: letterShares(joinTallies(records.map(({ tally }) => tally))),
      mistakesOutsideKey: shareOutsideKey(records),
      ranges: {
        items: sum(records.map(({ mistakes }) => mistakes.items)),
        catching: sum(records.map(({ mistakes }) => mistakes.catching)),
      },
      differentQuestions: variety(records, Math.min(draws, 1000)),
    },
    faults: [
      ...inItems,
      ...(origin?.cautions ?? []).map(
        (caution): Fault => ({
          severity: "warning",
          rule: "data",
          generator: generator.id,
          file: origin?.file,
          ...caution,
        }),
      ),
      ...records.flatMap((record) => askFaults(generator, record, draws)),
      ...faultsOf(generator, null, {
        mistakes: hiddenMistakes(records, draws),
        parts: isIssued ? pairFaults(generator, seed) : [],
      }),
    ],
  };
}
