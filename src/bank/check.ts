import { at, range, sum } from "../engine/arithmetic.js";
import { findAsk, type Generator, goTogether, typesOf } from "../item/generator.js";
import { causeInWords, GeneratorFault, issue } from "../item/issue.js";
import type { Statement } from "../item/statements.js";
import { type AskRecord, drawAsk } from "./draw-ask.js";
import type { Fault, Rule } from "./fault.js";
import { type Glance, type GuessScore, guessScores } from "./guessing.js";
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
  readonly asks: number;
  /** Issued and verified. */
  readonly items: number;
  /** How often each of A to E is the key. */
  readonly letters: readonly number[];
  readonly mistakesOutsideKey: number | null;
  readonly differentQuestions: number;
}

export interface GeneratorCheck {
  readonly figures: GeneratorFigures;
  readonly faults: readonly Fault[];
  readonly glances: readonly Glance[];
}

export interface CheckReport extends CheckOptions {
  readonly format: "examsmith-check";
  readonly version: 1;
  readonly ok: boolean;
  readonly generators: readonly GeneratorFigures[];
  readonly letters: readonly number[];
  readonly guesses: readonly GuessScore[];
  readonly faults: readonly Fault[];
}

const GENERATOR_MARGIN = 0.1;
const BANK_MARGIN = 0.02;
const BANK_GUESS_MARGIN = 0.03;
const DRAWS_FOR_A_PAIR = 5;
const GLANCE_KINDS = ["range", "value", "wording"] as const;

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

function faultsOf(
  generator: string | null,
  ask: string | null,
  findings: Partial<Record<Rule, readonly string[]>>,
): Fault[] {
  return Object.entries(findings).flatMap(([rule, messages]) =>
    messages.map((message) => ({ rule: rule as Rule, generator, ask, message })),
  );
}

function askFaults(generator: Generator, record: AskRecord, draws: number): Fault[] {
  const ask = findAsk(generator, record.ask);
  const [different, wanted] = [variety([record], draws), wantedVariety(15, draws)];
  const isComplete = record.questions.length === draws;
  return faultsOf(generator.id, record.ask, {
    letters: [
      ...unevenLetters(record.glances, GENERATOR_MARGIN),
      ...goodGuesses(record.glances, "wording", GENERATOR_MARGIN),
      ...unevenLetterSets(record.letterSets),
    ],
    variety:
      isComplete && different < wanted
        ? [`${draws} draws give only ${different} different questions, and ${wanted} are needed.`]
        : [],
    statements: ask.kind === "selection" && ask.statements ? statementFaults(ask.statements) : [],
  });
}

export function checkGenerator(generator: Generator, { seed, draws }: CheckOptions): GeneratorCheck {
  const records = Object.keys(generator.asks).map((ask) => drawAsk(generator, ask, seed, draws));
  const glances = records.flatMap((record) => record.glances);
  const inItems = records.flatMap((record) => record.faults);
  const isIssued = !inItems.some(({ rule }) => rule === "verification" || rule === "drawing");
  return {
    glances,
    figures: {
      id: generator.id,
      asks: records.length,
      items: sum(records.map(({ items }) => items)),
      letters: glances.length > 0 ? letterShares(glances) : [],
      mistakesOutsideKey: shareOutsideKey(records),
      differentQuestions: variety(records, Math.min(draws, 1000)),
    },
    faults: [
      ...inItems,
      ...records.flatMap((record) => askFaults(generator, record, draws)),
      ...faultsOf(generator.id, null, {
        mistakes: hiddenMistakes(records, draws),
        parts: isIssued ? pairFaults(generator, seed) : [],
      }),
    ],
  };
}

/** Joins the generators' checks, and adds the rules that hold across a bank. */
export function checkReport(checks: readonly GeneratorCheck[], { seed, draws }: CheckOptions): CheckReport {
  const glances = checks.flatMap((check) => check.glances);
  const generators = checks.map(({ figures }) => figures);
  const wanted = wantedVariety(100, draws);
  const samey = generators
    .filter(({ items, differentQuestions }) => items > 0 && differentQuestions < wanted)
    .map(({ id }) => id);
  const faults = [
    ...checks.flatMap((check) => check.faults),
    ...faultsOf(null, null, {
      letters: [
        ...unevenLetters(glances, BANK_MARGIN),
        ...(["range", "value"] as const).flatMap((kind) => goodGuesses(glances, kind, BANK_GUESS_MARGIN)),
      ],
      variety:
        samey.length > generators.length / 10
          ? [
              `Nine generators in ten must give ${wanted} different questions. These do not: ${samey.join(", ")}.`,
            ]
          : [],
    }),
  ];
  return {
    ...{ format: "examsmith-check", version: 1, ok: faults.length === 0, seed, draws, generators },
    letters: glances.length > 0 ? letterShares(glances) : [],
    guesses: GLANCE_KINDS.flatMap((kind) => guessScores(glances, kind)),
    faults,
  };
}
