import { findTopic } from "../item/generator.js";
import { DIFFICULTIES } from "../item/item.js";
import { type GeneratorSummary, summarise } from "../item/sample.js";
import { type BankFlags, openBank } from "./bank.js";
import { columns, print, printJson, tell } from "./terminal.js";

export interface ListFlags extends BankFlags {
  readonly topic?: string;
  readonly json?: boolean;
}

function describe({ id, title, topic, asks, file }: GeneratorSummary): string {
  const rows = DIFFICULTIES.map((level) => [
    `  ${level}`,
    asks
      .filter(({ difficulty }) => difficulty === level)
      .map((ask) => ask.id)
      .join(", "),
  ]);
  return `${id}: ${title} (topic: ${topic}${file ? `; ${file}` : ""})\n${columns(rows.filter(([, ids]) => ids))}`;
}

export async function list({ topic, json, bank }: ListFlags): Promise<void> {
  const { all, errors } = await openBank(bank);
  for (const { message } of errors) tell(`error: ${message}`);
  if (errors.length > 0) process.exitCode = 1;
  const summaries = (topic === undefined ? all : findTopic(all, topic, { file: "--topic" })).map(summarise);
  if (json) printJson(summaries);
  else print(summaries.map(describe).join("\n\n"));
}
