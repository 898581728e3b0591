// A question's stem, and the controls that answer it.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { withMatch } from "../../item/answers/matches.js";
import { choicesOf, figureOf, type Item, promptsOf } from "../../item/item.js";
import { practisedType, toggled } from "../../practice/answer-types.js";
import { readingOf } from "../../practice/judge.js";
import { type Entry, shownType } from "../../render/answer-types.js";
import { renderFigure } from "../../render/markdown.js";
import { choiceViews, preambleOf } from "../../render/question-view.js";
import { echoOf } from "../common/words.js";
import { Matching } from "./matching.js";
import { Figure, Markup, Prose } from "./text.js";
import { say, W } from "./wording.js";

/** Letters, or a typed number; and the letters that are struck out. */
export interface Draft {
  readonly given: string;
  readonly struck: string;
}

export const BLANK: Draft = { given: "", struck: "" };

const isMatching = (item: Item): boolean => shownType(item).entry === "matches";

function chosen(item: Item, { given, struck }: Draft, letter: string): Draft {
  return {
    given: practisedType(item).withLetter(given, letter, item),
    struck: struck.replace(letter, ""),
  };
}

function struckOut({ given, struck }: Draft, letter: string): Draft {
  return { given: given.replace(letter, ""), struck: toggled(struck, letter) };
}

/** A letter chooses, and with Shift strikes out. */
export function letterKeys(
  item: Item,
  draft: Draft,
  set: (draft: Draft) => void,
): Record<string, () => void> {
  return Object.fromEntries(
    choicesOf(item).flatMap(({ label }) => [
      [label.toLowerCase(), () => set(chosen(item, draft, label))],
      ...(isMatching(item) ? [] : [[`shift+${label.toLowerCase()}`, () => set(struckOut(draft, label))]]),
    ]),
  );
}

export function letterHelp(item: Item): [string, string][] {
  const last = choicesOf(item).at(-1)?.label;
  if (isMatching(item)) return [[`A–${last}`, W.doesFill]];
  return last
    ? [
        [`A–${last}`, W.doesChoose],
        [W.keyShiftLetter, W.doesStrike],
      ]
    : [];
}

export function Stem({ item }: { item: Item }): JSX.Element {
  return (
    <>
      <Prose passage={useMemo(() => preambleOf([item]), [item])} />
      <div id="prompt">
        <Prose passage={item.prompt} />
      </div>
    </>
  );
}

interface HotspotProps {
  readonly item: Item;
  classOf(letter: string): string;
  choose?(letter: string): void;
}

/** The spots are for a pointer. The lettered choices below serve the keyboard and screen readers. */
export function Hotspot({ item, classOf, choose }: HotspotProps): JSX.Element | null {
  const figure = figureOf(item);
  if (!figure) return null;
  const { svg, leastWidth } = renderFigure(figure);
  return (
    <Figure leastWidth={leastWidth}>
      <div class="hotspot">
        <Markup html={svg} />
        {choiceViews(item).map(({ label, spot }) => (
          <span
            key={label}
            class={`spot ${classOf(label)}`}
            style={spot}
            aria-hidden="true"
            onClick={() => choose?.(label)}
          >
            <b>{label}</b>
          </span>
        ))}
      </div>
    </Figure>
  );
}

interface InputProps {
  readonly item: Item;
  readonly draft: Draft;
  set(draft: Draft): void;
}

function TypedAnswer({ item, draft, set }: InputProps): JSX.Element {
  const reading = readingOf(item, draft.given);
  const isUnreadable = reading !== undefined && "fault" in reading;
  return (
    <div class="fill-in" data-state={isUnreadable ? "unreadable" : undefined}>
      <label for="typed">{W.answer}</label>
      <input
        class="typed"
        id="typed"
        type="text"
        maxLength={100}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-describedby="echo"
        aria-invalid={isUnreadable}
        value={draft.given}
        onInput={({ currentTarget }) => set({ ...draft, given: currentTarget.value })}
      />
      <output class="echo" id="echo" for="typed">
        {reading && echoOf(draft.given.trim(), reading)}
      </output>
    </div>
  );
}

function Choices({ item, draft, set }: InputProps): JSX.Element {
  const choices = useMemo(() => choiceViews(item), [item]);
  const isMultiple = shownType(item).entry === "letters";
  const choose = (letter: string): void => set(chosen(item, draft, letter));
  return (
    <>
      <Hotspot item={item} classOf={(letter) => (draft.given === letter ? "chosen" : "")} choose={choose} />
      <fieldset
        class={isMultiple ? "choices multiple" : "choices"}
        aria-label={W.answer}
        aria-describedby="prompt"
      >
        {choices.map(({ label, html }) => (
          <div key={label} class={draft.struck.includes(label) ? "option struck" : "option"}>
            <label class="choice">
              <input
                type={isMultiple ? "checkbox" : "radio"}
                name="answer"
                value={label}
                checked={draft.given.includes(label)}
                onChange={() => choose(label)}
              />
              <span class="letter">{label}</span>
              <Markup class="wording" html={html} />
            </label>
            <button
              type="button"
              class="strike"
              title={say(W.strikeOut, { choice: label })}
              aria-label={say(W.strikeOut, { choice: label })}
              aria-pressed={draft.struck.includes(label)}
              onClick={() => set(struckOut(draft, label))}
            >
              <s>{label}</s>
            </button>
          </div>
        ))}
      </fieldset>
    </>
  );
}

function Matches({ item, draft, set }: InputProps): JSX.Element {
  const choose = (position: number, letter: string): void =>
    set({ ...draft, given: withMatch(draft.given, promptsOf(item).length, position, letter) });
  return <Matching item={item} given={draft.given} choose={choose} />;
}

const INPUTS: Readonly<Record<Entry, (props: InputProps) => JSX.Element>> = {
  letter: Choices,
  letters: Choices,
  matches: Matches,
  number: TypedAnswer,
};

export function AnswerInput(props: InputProps): JSX.Element {
  const Input = INPUTS[shownType(props.item).entry];
  return <Input {...props} />;
}
