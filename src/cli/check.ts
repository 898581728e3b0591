import { GENERATORS } from "../../generators/index.generated.js";
import { type CheckReport, checkReport, type GeneratorCheck } from "../bank/check.js";
import type { Fault } from "../bank/fault.js";
import { percent } from "../bank/spread-rules.js";
import { sum } from "../engine/arithmetic.js";
import { findGenerator, findTopic } from "../item/generator.js";
import { formatNumber } from "../item/number-format.js";
import { withUnit } from "../render/question-view.js";
import { columns, commandLine, print, printJson, showProgress } from "./terminal.js";
import { inThreads } from "./thread-pool.js";

export interface CheckFlags {
  readonly count?: number;
  readonly seed?: string;
  readonly topic?: string;
  readonly generator?: string;
  readonly json?: boolean;
}

function spreadOf(shares: readonly number[]): string {
  return shares.length === 0 ? "" : `${percent(Math.min(...shares))}–${percent(Math.max(...shares))}`;
}

function describeFault({ rule, generator, ask, message, first, items = 0 }: Fault, seed: string): string {
  const headline = `${[generator ?? "The bank", ask].filter(Boolean).join(", ")} (${rule}): ${message}`;
  if (!first) return headline;
  const again = commandLine(
    "sample",
    generator ?? "",
    "--ask",
    ask ?? "",
    "--type",
    first.type,
    "--seed",
    seed,
    "-n",
    String(first.draw),
  );
  return `${headline}\n  Seen in ${withUnit(items, "item")}. The first is the last of: ${again}\n  Its parameters: ${JSON.stringify(first.params)}`;
}

function printReport({ generators, faults, letters, guesses, seed, ok }: CheckReport): void {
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
      [["Generator", "Asks", "Verified", "Key letters", "Mistakes outside key", "Different", ""], ...rows],
      [1, 2, 3, 4, 5],
    ),
  );
  const [best] = guesses.toSorted((a, b) => b.score - a.score);
  if (best)
    print(
      `\nEach letter is the key ${spreadOf(letters)} of the time. The best guess, the ${best.rule}, scores ${percent(best.score)}.`,
    );
  for (const fault of faults) print(`\n${describeFault(fault, seed)}`);
  const items = withUnit(sum(generators.map((figures) => figures.items)), "item");
  print(
    `\n${ok ? `${items} verified. All texts render, and the six item rules hold.` : `${withUnit(faults.length, "fault")} in ${items}.`}`,
  );
}

export async function check({
  count: draws = 1000,
  seed = "check",
  topic,
  generator,
  json,
}: CheckFlags): Promise<void> {
  const inTopic = topic === undefined ? GENERATORS : findTopic(GENERATORS, topic, { file: "--topic" });
  const bank =
    generator === undefined ? inTopic : [findGenerator(inTopic, generator, { file: "--generator" })];
  const progress = (done: number): void =>
    showProgress(`Checked ${done} of ${withUnit(bank.length, "generator")}`);
  progress(0);
  const checks = await inThreads<string, GeneratorCheck>(
    new URL("check-worker.js", import.meta.url),
    { seed, draws },
    bank.map(({ id }) => id),
    progress,
  );
  showProgress("");
  const report = checkReport(checks, { seed, draws });
  if (json) printJson(report);
  else printReport(report);
  if (!report.ok) process.exitCode = 1;
}
