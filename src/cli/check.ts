import { CARDS } from "../../generators/cards.generated.js";
import { LESSONS } from "../../generators/lessons.generated.js";
import type { GeneratorCheck } from "../check/check.js";
import { cardFaults, lessonFaults } from "../check/lesson-faults.js";
import { type CheckReport, checkReport, type TeachingCheck } from "../check/report.js";
import { percent } from "../check/spread-rules.js";
import { sum } from "../engine/numerics/arithmetic.js";
import { findGenerator, findTopic, type Generator } from "../item/generator.js";
import { formatNumber, withUnit } from "../item/number-format.js";
import { readTeaching } from "../node/banks/bank.js";
import type { OwnTeaching } from "../node/banks/teaching.js";
import { withProgress } from "../node/progress.js";
import { inThreads, usualThreads } from "../node/thread-pool.js";
import { type BankFlags, openBank } from "./flags/bank.js";
import { describeFault } from "./terminal/describe-fault.js";
import { progressBar } from "./terminal/progress-bar.js";
import { columns, print, printJson, warn } from "./terminal/terminal.js";

export interface CheckFlags extends BankFlags {
  readonly strict?: boolean;
  readonly count?: number;
  readonly seed?: string;
  readonly topic?: string;
  readonly generator?: string;
  readonly jobs?: number;
  readonly json?: boolean;
}

function spreadOf(shares: readonly number[]): string {
  return shares.length === 0 ? "" : `${percent(Math.min(...shares))}–${percent(Math.max(...shares))}`;
}

function printReport(
  { generators, faults, warnings, letters, guesses, catchingMistakes, lessons, cards, seed }: CheckReport,
  banks: readonly string[],
): void {
  const rows = generators.map(
    ({ id, asks, items, letters: shares, mistakesOutsideKey, differentQuestions }) => [
      id,
      String(asks),
      formatNumber(items),
      spreadOf(shares),
      mistakesOutsideKey === null ? "" : percent(mistakesOutsideKey),
      formatNumber(differentQuestions),
      faults.some(({ generator }) => generator === id) ? "FAILS" : "passes",
    ],
  );
  print(
    columns(
      [["Generator", "Asks", "Items", "Key letters", "Mistakes outside key", "Different", ""], ...rows],
      [1, 2, 3, 4, 5],
    ),
  );
  const [best] = guesses.toSorted((a, b) => b.score - a.score);
  if (best)
    print(
      `\nEach letter is the key ${spreadOf(letters)} of the time. The best guess, the ${best.rule}, scores ${percent(best.score)}.`,
    );
  if (catchingMistakes !== null)
    print(
      `In ${percent(catchingMistakes)} of the range items, a named mistake lands within a width of the boundaries.`,
    );
  if (lessons + cards > 0)
    print(
      `\nThe TeX and arithmetic of ${withUnit(lessons, "lesson")} and ${withUnit(cards, "card")} were checked.`,
    );
  for (const fault of [...faults, ...warnings])
    print(`\n${fault.severity}: ${describeFault(fault, seed, banks)}`);
  const lacking = generators.filter(({ unverified }) => unverified.length > 0);
  if (lacking.length > 0) {
    const names = lacking.map(
      ({ id, file = id, asks, unverified }) => `  ${file}${asks > 1 ? `: ${unverified.join(", ")}` : ""}`,
    );
    print(
      `\nThese have no "verify" that differs from the answer, so their keys rest on their author alone:\n${names.join("\n")}`,
    );
  }
  const items = withUnit(sum(generators.map((figures) => figures.items)), "item");
  const rules =
    warnings.length > 0
      ? `, with ${withUnit(warnings.length, "warning")}.`
      : ", and the six item rules hold.";
  const passed = `${items} ${lacking.length > 0 ? "checked" : "verified"}. All texts render${rules}`;
  print(`\n${faults.length === 0 ? passed : `${withUnit(faults.length, "fault")} in ${items}.`}`);
}

/** A user's lessons and cards, or else ours. With `only`, those that belong to its generators. */
function checkTeaching(
  own: OwnTeaching | undefined,
  all: readonly Generator[],
  only: readonly Generator[] | undefined,
): TeachingCheck {
  const lessons = (own?.lessons ?? LESSONS).filter(
    ({ covers }) => only?.some(({ id }) => covers.some((name) => name.split("/")[0] === id)) ?? true,
  );
  const ours = CARDS.map((card) => ({ ...card, file: `generators/${card.topic}/topic.yaml` }));
  const cards = (own?.cards ?? ours).filter(
    (card) => only?.some(({ topic }) => topic === card.topic) ?? true,
  );
  return {
    lessons: lessons.length,
    cards: cards.length,
    faults: [
      ...lessons.flatMap((lesson) => lessonFaults(lesson, all)),
      ...cards.flatMap((card) => cardFaults(card, card, own !== undefined)),
    ],
  };
}

export async function check(named: readonly string[], flags: CheckFlags): Promise<void> {
  const { count: draws = 1000, seed = "check", topic, generator, json, strict } = flags;
  const banks = [...named, ...(flags.bank ?? [])];
  const opened = await openBank(banks);
  const { all, own, errors } = opened;
  const whole = banks.length > 0 ? own : all;
  const inTopic = topic === undefined ? whole : findTopic(whole, topic, { file: "--topic" });
  const bank =
    generator === undefined ? inTopic : [findGenerator(inTopic, generator, { file: "--generator" })];
  const threads = { count: Math.min(flags.jobs ?? usualThreads(), bank.length), nurseryMegabytes: 96 };
  const pool = inThreads<string, GeneratorCheck>(
    new URL("check-worker.js", import.meta.url),
    { seed, draws, banks },
    threads,
  );
  const checks: GeneratorCheck[] = [];
  try {
    const ids = bank.map(({ id }) => id);
    for await (const one of withProgress(
      progressBar,
      "Checking generators",
      ids.length,
      pool.run(ids, ids.length),
    ))
      checks.push(one);
  } finally {
    await pool.close();
  }
  const teaching = banks.length > 0 ? await readTeaching(opened, warn) : undefined;
  const taught = checkTeaching(
    teaching,
    all,
    topic === undefined && generator === undefined ? undefined : bank,
  );
  const found = checkReport(checks, { seed, draws }, [...errors, ...(teaching?.errors ?? [])], taught);
  const report = { ...found, ok: found.ok && !(strict && found.warnings.length > 0) };
  if (json) printJson(report);
  else printReport(report, banks);
  if (!report.ok) process.exitCode = 1;
}
