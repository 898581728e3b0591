// One Markdown file to a generator like any other.
import * as z from "zod/v4";
import type { Path } from "../../input/schema.js";
import { suggest } from "../../input/suggest.js";
import { quoted, UserError } from "../../input/user-error.js";
import { Unverified } from "../../item/fitting.js";
import { defineGenerator, type Generator } from "../../item/generator.js";
import type { Origin } from "../../item/origin.js";
import type { Content } from "../../item/text.js";
import type { Formula } from "../formula/formula.js";
import { asTruth } from "../formula/value.js";
import { SourceFault } from "../source-fault.js";
import type { AskSource, BuiltAsk } from "./ask-source.js";
import { choiceAsk } from "./choice-ask.js";
import { type Excerpt, type QuestionSource, splitQuestion } from "./front-matter.js";
import type { ReadImage } from "./image.js";
import { numberAsk } from "./number-ask.js";
import { type Scenario, scenarioOf, testsOf } from "./scenario.js";
import type { AskFields } from "./schema.js";
import type { Params } from "./scope.js";
import { type Sections, sectionsOf } from "./sections.js";
import { statementAsk, statementsField } from "./statement-ask.js";
import { type Template, templateOf } from "./template.js";

const ONLY_ASK = "main";

interface Reading {
  readonly source: QuestionSource;
  readonly scenario: Scenario;
  readonly sections: Sections;
  readonly stem: AskSource["stem"];
  readonly working: AskSource["working"];
}

interface ReadAsk extends BuiltAsk {
  readonly id: string;
  readonly tests: readonly Formula[];
  readonly question: Template;
  readonly verifyLine: number | undefined;
}

const hasText = (excerpt: Excerpt | undefined): excerpt is Excerpt => Boolean(excerpt?.text.trim());

/** An ask's own fields, over those of the file that all asks can share. */
function fieldsOf({ fields, locate }: QuestionSource, id: string): AskFields {
  if (!fields.asks) return fields;
  const stray = (["answer", "verify", "mistakes"] as const).find((field) => fields[field] !== undefined);
  if (stray)
    throw new UserError(`With "asks", each ask has its own "${stray}". Move it there.`, locate([stray]));
  const own = fields.asks[id] ?? {};
  const { difficulty, domain, type, leastWidth, shuffle } = fields;
  return { difficulty, ...(own.answer === undefined ? { shuffle } : { domain, type, leastWidth }), ...own };
}

function readAsk({ source, scenario, sections, stem, working }: Reading, id: string): ReadAsk {
  const { asks } = source.fields;
  const fields = fieldsOf(source, id);
  const [path, name]: [Path, string?] = asks ? [["asks", id], id] : [[]];
  const placeOf: AskSource["placeOf"] = (...rest) => source.locate([...path, ...rest]);
  const shared = (kind: "choices" | "statements" | "hint" | "solution"): Excerpt | undefined =>
    sections.find(kind, name) ??
    (kind === "hint" || kind === "solution" || fields.answer === undefined ? sections.find(kind) : undefined);
  const [choices, statements, hint, solution] = (["choices", "statements", "hint", "solution"] as const).map(
    shared,
  );
  const heading = (kind: string): string => `"## ${[kind, name].filter(Boolean).join(" ")}"`;

  const wording = sections.find("question", name);
  if (!hasText(wording) && !statements && (asks || !hasText(sections.opening)))
    throw new UserError(
      `The question has no text. Write it under the heading ${heading("Question")}.`,
      asks ? placeOf() : { file: source.file, line: source.body.line },
    );
  const notWith = [fields.notWith ?? []].flat().map(String);
  const stranger = notWith.find((other) => !Object.hasOwn(asks ?? {}, other));
  if (stranger)
    throw new UserError(
      `There is no ask ${quoted(stranger)}. ${suggest(stranger, Object.keys(asks ?? {}))}`,
      placeOf("notWith"),
    );

  const tests = [
    ...testsOf(source.fields.require, [], source, scenario.known),
    ...(asks ? testsOf(fields.require, path, source, scenario.known) : []),
  ];
  const question = stem(wording ?? (asks ? { text: "", line: 1 } : sections.opening));
  const hinting = hint && working(hint);
  const own: AskSource = {
    ...{ id, fields, scenario, placeOf, stem, working },
    solution: hasText(solution) ? solution : undefined,
    basics: {
      difficulty: fields.difficulty ?? "core",
      notWith,
      refuse(params) {
        const unmet = tests.find((test) => !test.read(scenario.scopeOf(params), asTruth));
        return (
          unmet !== undefined && `These parameters do not meet "require: ${unmet.canonical}". Change them.`
        );
      },
      question: (params) => question.fill(scenario.scopeOf(params)),
      hint: (params) => hinting?.fill(scenario.scopeOf(params)) ?? "",
    },
  };
  if (choices && statements)
    throw new UserError("An ask has choices or statements, and not both. Remove one.", {
      file: source.file,
      line: statements.line - 1,
    });
  const built =
    (choices && choiceAsk(own, choices)) ??
    (statements && statementAsk(own, statements)) ??
    (fields.answer === undefined ? undefined : numberAsk(own, fields.answer));
  if (!built)
    throw new UserError(
      `The question has no key. Add "answer", or a section ${heading("Choices")} or ${heading("Statements")}.`,
      placeOf(),
    );
  return { ...built, id, tests, question, verifyLine: placeOf("verify").line };
}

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

function originOf(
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
      const isDispute = cause instanceof Unverified && cause.message.includes("verified as");
      const own = isDispute ? ask?.verifyLine : ask?.line;
      const line =
        cause instanceof SourceFault ? cause.line : typeof cause === "string" ? lineQuoted(text, cause) : own;
      return { file: source.file, line };
    },
  };
}

/** Throws a `UserError` for what is wrong whatever is drawn. */
export function readQuestion(id: string, text: string, file: string, readImage: ReadImage): Generator {
  const source = splitQuestion(text, file);
  const { fields } = source;
  const ids = fields.asks ? Object.keys(fields.asks) : [ONLY_ASK];
  if (ids.length === 0)
    throw new UserError('"asks" is empty. Add one, or remove it.', source.locate(["asks"]));
  const scenario = scenarioOf(source);
  const { known, scopeOf } = scenario;
  const sections = sectionsOf(source, fields.asks ? ids : []);
  const reading: Reading = {
    ...{ source, scenario, sections },
    stem: (excerpt) => templateOf(excerpt, { file, known, readImage, isWorking: false }),
    working: (excerpt, ...further) =>
      templateOf(excerpt, { file, known: new Set([...known, ...further]), readImage, isWorking: true }),
  };
  const asks = ids.map((ask) => readAsk(reading, ask));

  const opening = sections.find("question") || fields.asks ? [sections.opening] : [];
  const preamble = [...opening, fields.asks && sections.find("question")].filter(hasText).map(reading.stem);
  const isDrawn = [...preamble, ...asks.map(({ question }) => question)].some(({ uses }) =>
    uses.has("diagram"),
  );
  if (known.has("diagram") && fields.diagram !== false && !isDrawn)
    preamble.push(reading.stem({ text: "{{diagram}}", line: source.locate(["system"]).line ?? 1 }));

  const fixable = [
    ...[...scenario.draws].map(([name, { fixedBy }]) => [name, fixedBy]),
    ...asks.flatMap((ask) =>
      ask.draw ? [[statementsField(ask.id), z.array(z.int().min(1)).length(3).optional()]] : [],
    ),
  ];
  const generator = defineGenerator<Params, unknown>({
    id,
    title: String(fields.title ?? id),
    topic: String(fields.topic ?? "general"),
    params: z.strictObject(Object.fromEntries(fixable)) as z.ZodType<Params>,
    draw(rng, occasion) {
      const put = asks.filter((ask) => occasion.asks.includes(ask.id));
      const params = scenario.draw(
        rng,
        put.flatMap(({ tests }) => tests),
      );
      const further = put.flatMap((ask) =>
        ask.draw ? [[statementsField(ask.id), ask.draw(rng, params)]] : [],
      );
      return { ...params, ...Object.fromEntries(further) };
    },
    context: (params): Content => preamble.map((template) => [template.fill(scopeOf(params)), "\n\n"]),
    asks: Object.fromEntries(asks.map((one) => [one.id, one.ask])),
  });
  return { ...generator, origin: originOf(reading, text, asks, preamble) };
}
