import { UserError } from "../../input/user-error.js";
import type { Candidate, SelectionAsk } from "../../item/generator.js";
import { LETTERS } from "../../item/item.js";
import { paragraphs } from "../../item/phrases.js";
import { inWords, toPassage } from "../../item/text.js";
import { ENGLISH, say } from "../../item/words.js";
import { formulaOf } from "../formula/formula.js";
import { asTruth, asWhole } from "../formula/value.js";
import { SourceFault } from "../source-fault.js";
import type { AskSource, BuiltAsk } from "./ask-source.js";
import type { Excerpt } from "./front-matter.js";
import { aboutOptions, type Option, optionsIn } from "./options.js";
import type { Params } from "./scope.js";

/** Shuffled, "Both A and B" would come to mean other choices. */
const REFERS_TO_OTHERS =
  /\b(none|all|both|neither|any) of (these|them|the others?)\b|\b(the above|preceding|previous|foregoing)\b|(?<![\w\\])\([a-e]\)|\b[a-e], [a-e]\b|\b[a-e1-5]\)?,? (and|or|nor|&) \(?[a-e1-5]\b|\b(choices?|options?|answers?) \(?[a-e]\b|\b[a-e]\)? only\b/i;

function requireDifferent(candidates: readonly Candidate<Option>[]): void {
  const texts = candidates.map(({ text }) => inWords(toPassage(text)).replace(/\\[()]|\s/g, ""));
  const second = candidates.find((_, i) => texts.indexOf(texts[i] ?? "") < i);
  if (second)
    throw new SourceFault(
      `two choices are the same: ${inWords(toPassage(second.text))}. Change one (for images, its description), or rule such draws out with "require"`,
      second.value.line,
      "one-right-choice",
    );
}

export function choiceAsk(source: AskSource, section: Excerpt): BuiltAsk {
  const { fields, scenario, placeOf } = source;
  const options = optionsIn(section, source);
  const about = aboutOptions(options, source);
  const place = { ...placeOf(), line: section.line - 1 };
  const ticked = options.filter(({ tick }) => tick).length;
  const {
    type = ticked > 1 ? "multiple" : "choice",
    shuffle = !REFERS_TO_OTHERS.test(section.text.replace(/^\s*>.*|\[.*?\]/gm, "")),
  } = fields;
  if (type !== "choice" && type !== "multiple")
    throw new UserError(
      `A question with choices cannot be ${type}. Use choice or multiple.`,
      placeOf("type"),
    );
  if (options.length < 2) throw new UserError("A question needs at least two choices. Add more.", place);
  if (options.length > LETTERS.length && !shuffle)
    throw new UserError(
      'Only five choices are offered. Remove some, or add "shuffle: true" to draw five of them.',
      place,
    );
  const offered = Math.min(LETTERS.length, options.length);

  const isRight = (params: Params, option: Option): boolean =>
    option.isRight.read(scenario.scopeOf(params), asTruth);
  const requireAnswerable = (params: Params): void => {
    const right = options.filter((option) => isRight(params, option)).length;
    const fault =
      (right === 0 && "no choice is right. Mark one with [x], or mend the tests") ||
      (right === options.length && "every choice is right. Add a wrong one") ||
      (type === "choice" &&
        options.length - right < offered - 1 &&
        `${right} choices are right. Leave one, or add "type: multiple"`);
    if (fault) throw new SourceFault(fault, place.line, "one-right-choice");
  };
  const verify =
    fields.verify === undefined ? undefined : formulaOf(fields.verify, scenario.known, placeOf("verify"));
  const solution = source.solution && source.working(source.solution);

  const ask: SelectionAsk<Params, unknown, Option> = {
    ...source.basics,
    kind: "selection",
    types: [type],
    offered,
    ordered: !shuffle && "fixed",
    candidates(params) {
      const scope = scenario.scopeOf(params);
      const candidates = options.map((option, i) => ({
        value: option,
        text: option.text.fill(scope),
        mistake: option.why && { id: `choice-${i + 1}`, why: option.why.fill(scope) },
      }));
      requireDifferent(candidates);
      requireAnswerable(params);
      return candidates;
    },
    solve: isRight,
    ...(verify && {
      verify: (params, option) =>
        verify
          .read(scenario.scopeOf(params), (places) => [places].flat().map(asWhole))
          .includes(options.indexOf(option) + 1),
    }),
    reason: (_params, { mistake }) => mistake?.why ?? "",
    solution(params, offers, _story, words = ENGLISH) {
      const right = offers.filter((offer) => offer.isRight);
      const letters = right.map(({ label }) => label);
      const [first, second = ""] = [letters.slice(0, -1).join(", "), letters.at(-1)];
      return paragraphs([
        say(words.answerIs, { answer: first ? say(words.both, { first, second }) : second }),
        solution?.fill(scenario.scopeOf(params)) ?? "",
      ]);
    },
  };
  return { ...about, line: place.line, ask };
}
