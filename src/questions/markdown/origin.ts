import { Disputed } from "../../item/answers/fitting.js";
import type { Origin } from "../../item/origin.js";
import { SourceFault } from "../source-fault.js";
import type { ReadAsk, Reading } from "./read-ask.js";
import type { Template } from "./template.js";

/** The line that holds the longest run of words from the middle of a message's quotation. */
function lineQuoted(text: string, message: string): number | undefined {
  const quotation: string = JSON.parse(/"(?:[^"\\]|\\["\\nt])*"/.exec(message)?.[0] ?? '""');
  const start = quotation.lastIndexOf("\n", quotation.length / 2) + 1;
  const runs: string[] =
    quotation
      .slice(start)
      .split("\n", 1)[0]
      ?.match(/\p{L}[\p{L} ]{3,}\p{L}/gu) ?? [];
  const lines = text.split("\n");
  const found = runs
    .sort((a, b) => b.length - a.length)
    .map((run) => lines.findIndex((line) => line.includes(run)) + 1);
  return found.find(Boolean);
}

/** A formula without its numbers and values, as a source and a draw of it have in common. */
const skeletonOf = (text: string): string => text.replace(/\{\{[^{}]*\}\}|\\cdot|[\s\d.,{}()$−-]/g, "");

/** The line that holds the equation which a message quotes. */
function lineOfEquation(text: string, message: string): number | undefined {
  const [, equation = ""] = /^The (?:equation|step) "(.*)"/.exec(message) ?? [];
  const lines = text.split("\n").map(skeletonOf);
  // The front matter has formulas too, and the last line that fits is the likeliest to be text.
  return (equation && lines.findLastIndex((line) => line.includes(skeletonOf(equation))) + 1) || undefined;
}

export function originOf(
  { source, scenario }: Reading,
  text: string,
  asks: readonly ReadAsk[],
  preamble: readonly Template[],
): Origin {
  const unseen = ({ id, needs, shows, question, line }: ReadAsk): Origin["cautions"] => {
    const seen = scenario.sourcesOf([...shows, ...[...preamble, question].flatMap(({ uses }) => [...uses])]);
    const hidden = [...scenario.sourcesOf(needs)].filter(
      (name) => scenario.draws.get(name)?.varies && !seen.has(name),
    );
    const message = `The key depends on ${hidden.join(" and ")}, which the question never shows. Print it, as {{${hidden[0]}}}.`;
    return hidden.length > 0 ? [{ ask: id, line, message }] : [];
  };
  return {
    file: source.file,
    isCode: false,
    tickedAsks: asks.filter(({ isTicked }) => isTicked).map(({ id }) => id),
    cautions: asks.flatMap(unseen),
    placeOf(id, cause) {
      const ask = asks.find((one) => one.id === id);
      const own = cause instanceof Disputed ? ask?.verifyLine : ask?.line;
      const quoting = typeof cause === "string" && (lineOfEquation(text, cause) ?? lineQuoted(text, cause));
      const line = cause instanceof SourceFault ? cause.line : quoting === false ? own : quoting;
      return { file: source.file, line };
    },
  };
}
