// What `check` proves about lessons and cards: their texts render, their equations hold, and their traps exist.
import { at, range } from "../engine/numerics/arithmetic.js";
import { suggest } from "../input/suggest.js";
import { type Place, quoted } from "../input/user-error.js";
import { findGenerator, type Generator, isNumberAsk, typesOf } from "../item/generator.js";
import { GeneratorFault, issue } from "../item/issue.js";
import { CODE_FENCE, type Lesson, type LessonBlock, mistakeName } from "../item/lesson.js";
import { sampleOrder } from "../item/sample.js";
import { inWords } from "../item/text.js";
import type { Card } from "../item/topic.js";
import { falseEquations } from "./equation-faults.js";
import { type Fault, type Rule, severityOf } from "./fault.js";
import { renderingFault } from "./text-faults.js";

/** A wrong choice names its mistake only when it is offered. */
const DRAWS_FOR_MISTAKES = 60;

/** The ids of a generator's mistakes, as far as is needed to meet `wanted`. */
function mistakesOf(generator: Generator, wanted: string): Set<string> {
  const asks = Object.entries(generator.asks);
  const ids = new Set(asks.flatMap(([, ask]) => (isNumberAsk(ask) ? Object.keys(ask.mistakes) : [])));
  for (const turn of range(1, DRAWS_FOR_MISTAKES))
    for (const [ask, definition] of asks) {
      if (ids.has(wanted) || isNumberAsk(definition)) continue;
      const order = sampleOrder(generator, { ask, type: at(typesOf(definition), 0) }, "traps", turn);
      try {
        for (const { id } of at(issue(generator, order), 0).mistakes) ids.add(id);
      } catch (error) {
        // The generator's own check reports it.
        if (!(error instanceof GeneratorFault)) throw error;
      }
    }
  return ids;
}

type Finding = readonly [rule: Rule, message: string];

function findingsIn(text: string): Finding[] {
  if (text.startsWith(CODE_FENCE)) return [];
  const unrendered = renderingFault(text.replace(/`[^`\n]*`/g, "code"));
  return [
    ...(unrendered ? [["text", unrendered] as const] : []),
    ...falseEquations(text).map((message): Finding => ["equation", message]),
  ];
}

function unknownMistakes(block: LessonBlock, bank: readonly Generator[]): Finding[] {
  return (block.kind === "trap" ? block.mistakes : []).flatMap((name): Finding[] => {
    const generator = findGenerator(bank, at(name.split("/"), 0));
    const id = name.slice(mistakeName(generator.id, "").length);
    const known = mistakesOf(generator, id);
    return known.has(id)
      ? []
      : [["lesson", `${generator.id} has no mistake ${quoted(id)}. ${suggest(id, [...known])}`]];
  });
}

function faultAt(file: string | undefined, line: number | undefined, isOwn: boolean) {
  return ([rule, message]: Finding): Fault => ({
    ...{ severity: severityOf(rule, isOwn), rule, file, line },
    ...{ generator: null, ask: null, message },
  });
}

export function lessonFaults({ blocks, file, isOwn }: Lesson, bank: readonly Generator[]): Fault[] {
  return blocks.flatMap((block) =>
    [...("passage" in block ? findingsIn(inWords(block.passage)) : []), ...unknownMistakes(block, bank)].map(
      faultAt(file, block.line, isOwn),
    ),
  );
}

export function cardFaults({ front, back }: Card, { file, line }: Place, isOwn: boolean): Fault[] {
  return [front, back].flatMap(findingsIn).map(faultAt(file, line, isOwn));
}
