import { GENERATORS } from "../../generators/index.generated.js";
import { findTopic } from "../item/generator.js";
import { DIFFICULTIES } from "../item/item.js";
import { type GeneratorSummary, summarise } from "../item/sample.js";
import { columns, print, printJson } from "./terminal.js";

export interface ListFlags {
  readonly topic?: string;
  readonly json?: boolean;
}

function describe({ id, title, topic, asks }: GeneratorSummary): string {
  const rows = DIFFICULTIES.map((level) => [
    `  ${level}`,
    asks
      .filter(({ difficulty }) => difficulty === level)
      .map((ask) => ask.id)
      .join(", "),
  ]);
  return `${id}: ${title} (topic: ${topic})\n${columns(rows.filter(([, ids]) => ids))}`;
}

export function list({ topic, json }: ListFlags): void {
  const summaries = (
    topic === undefined ? GENERATORS : findTopic(GENERATORS, topic, { file: "--topic" })
  ).map(summarise);
  if (json) printJson(summaries);
  else print(summaries.map(describe).join("\n\n"));
}
