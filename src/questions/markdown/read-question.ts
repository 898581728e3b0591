// One Markdown file to a generator like any other.
import * as z from "zod/v4";
import type { ReadImage } from "../../input/image.js";
import { UserError } from "../../input/user-error.js";
import { defineGenerator, type Generator } from "../../item/generator.js";
import type { Content } from "../../item/text.js";
import { splitQuestion } from "./front-matter.js";
import { originOf } from "./origin.js";
import { hasText, type Reading, readAsk } from "./read-ask.js";
import { scenarioOf } from "./scenario.js";
import type { Params } from "./scope.js";
import { sectionsOf } from "./sections.js";
import { statementsField } from "./statement-ask.js";
import { templateOf } from "./template.js";

const ONLY_ASK = "main";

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
  const opening = sections.find("question") || fields.asks ? [sections.opening] : [];
  const preamble = [...opening, fields.asks && sections.find("question")].filter(hasText).map(reading.stem);
  const asks = ids.map((ask) => readAsk(reading, preamble, ask));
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
