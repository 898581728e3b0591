import { sum } from "../engine/numerics/arithmetic.js";
import type { UserError } from "../input/user-error.js";
import { type CheckOptions, faultsOf, type GeneratorCheck, type GeneratorFigures } from "./check.js";
import type { Fault } from "./fault.js";
import { type GuessScore, joinTallies, type Tally } from "./guessing.js";
import { goodGuesses, letterShares, percent, unevenLetters, wantedVariety } from "./spread-rules.js";

export interface CheckReport extends CheckOptions {
  readonly format: "examsmith-check";
  readonly version: 1;
  readonly ok: boolean;
  readonly generators: readonly GeneratorFigures[];
  readonly lessons: number;
  readonly cards: number;
  readonly letters: readonly number[];
  readonly guesses: readonly GuessScore[];
  /** The share of range items in which a named mistake is within a width of the boundaries. */
  readonly catchingMistakes: number | null;
  readonly faults: readonly Fault[];
  readonly warnings: readonly Fault[];
}

/** How many lessons and cards were checked, and what is wrong in them. */
export type TeachingCheck = Pick<CheckReport, "lessons" | "cards" | "faults">;

const BANK_MARGIN = 0.02;
const BANK_GUESS_MARGIN = 0.03;
const SMALLEST_JUDGED_BANK = 10;

const LEAST_CATCHING = 0.55;
/** The share varies from topic to topic, so only this many generators together are held to it. */
const SMALLEST_CATCHING_BANK = 50;

function catchingShare(checks: readonly GeneratorCheck[]): number | null {
  const [items = 0, catching = 0] = (["items", "catching"] as const).map((count) =>
    sum(checks.map(({ figures }) => figures.ranges[count])),
  );
  return items === 0 ? null : catching / items;
}

/** The rules that hold across a bank. A user's is judged by them once it is large enough to average out. */
function bankFaults(checks: readonly GeneratorCheck[], tally: Tally, draws: number): Fault[] {
  const isOwn = checks.some(({ figures }) => figures.file !== undefined);
  const drawn = checks.filter((check) => !isOwn || letterShares(check.tally).length > 0);
  if (isOwn && drawn.length < SMALLEST_JUDGED_BANK) return [];
  const wanted = wantedVariety(100, draws);
  const samey = drawn.flatMap(({ figures }) =>
    figures.items > 0 && figures.differentQuestions < wanted ? figures.id : [],
  );
  const catching = catchingShare(checks) ?? 1;
  const findings = {
    mistakes:
      !isOwn && checks.length >= SMALLEST_CATCHING_BANK && catching < LEAST_CATCHING
        ? [
            `Only ${percent(catching)} of the range items have a named mistake near their boundaries, and ${percent(LEAST_CATCHING)} must.`,
          ]
        : [],
    letters: [
      ...unevenLetters(tally, BANK_MARGIN),
      ...goodGuesses([...tally.guesses.range, ...tally.guesses.value], BANK_GUESS_MARGIN),
    ],
    variety:
      samey.length > drawn.length / 10
        ? [
            `Nine generators in ten must give ${wanted} different questions. These do not: ${samey.join(", ")}.`,
          ]
        : [],
  };
  return faultsOf(null, null, findings, isOwn);
}

/** Joins the generators' checks, and the errors of the files that could not be read. */
export function checkReport(
  checks: readonly GeneratorCheck[],
  { seed, draws }: CheckOptions,
  unread: readonly UserError[] = [],
  taught: TeachingCheck = { lessons: 0, cards: 0, faults: [] },
): CheckReport {
  const tally = joinTallies(checks.map((check) => check.tally));
  const found = [
    ...unread.map(
      ({ place, reason }): Fault => ({
        severity: "error",
        rule: "file",
        generator: null,
        ask: null,
        file: place.file,
        line: place.line,
        message: reason,
      }),
    ),
    ...checks.flatMap((check) => check.faults),
    ...taught.faults,
    ...bankFaults(checks, tally, draws),
  ];
  const faults = found.filter(({ severity }) => severity === "error");
  return {
    ...{ format: "examsmith-check", version: 1, ok: faults.length === 0, seed, draws },
    generators: checks.map(({ figures }) => figures),
    lessons: taught.lessons,
    cards: taught.cards,
    letters: letterShares(tally),
    guesses: Object.values(tally.guesses).flat(),
    catchingMistakes: catchingShare(checks),
    faults,
    warnings: found.filter(({ severity }) => severity === "warning"),
  };
}
