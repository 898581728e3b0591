// A question after it is answered: the key, the mistake behind the answer, and the solution.

import type { JSX } from "preact";
import type { Item } from "../../item/item.js";
import { formatNumber, rounded } from "../../item/number-format.js";
import { practisedType } from "../../practice/answer-types.js";
import type { Help } from "../../practice/entries.js";
import { judge } from "../../practice/judge.js";
import { statusOf } from "../../practice/sitting.js";
import { shownType } from "../../render/answer-types.js";
import { choiceViews } from "../../render/question-view.js";
import { Hotspot } from "./answer-input.js";
import { Matching } from "./matching.js";
import { Markup, Prose } from "./text.js";
import { correctAfter, say, W } from "./wording.js";

interface WorkedProps {
  readonly item: Item;
  readonly given: string;
}

export function MarkedChoices({ item, given }: WorkedProps): JSX.Element | null {
  if (!("choices" in item)) return null;
  if ("prompts" in item) return <Matching item={item} given={given} />;
  const isKey = (letter: string): boolean => item.key.includes(letter);
  const classOf = (letter: string): string => (isKey(letter) ? "key" : given.includes(letter) ? "given" : "");
  const tagOf = (letter: string): string =>
    given.includes(letter) ? W.yourAnswer : isKey(letter) ? W.key : "";
  return (
    <>
      <Hotspot item={item} classOf={classOf} />
      <div class={shownType(item).entry === "letters" ? "choices multiple" : "choices"}>
        {choiceViews(item).map(({ label, html }) => (
          <div key={label} class={`choice ${classOf(label)}`}>
            <span class="letter">{label}</span>
            <Markup class="wording" html={html} />
            <span class="tag">{tagOf(label)}</span>
          </div>
        ))}
      </div>
    </>
  );
}

export function Verdict({ item, given, help = [] }: WorkedProps & { help?: readonly Help[] }): JSX.Element {
  const status = statusOf(judge(item, given));
  return (
    <p class={`verdict ${status}`}>
      <strong>{status === "correct" ? correctAfter(help) : W[status]}.</strong>
      {given.trim() && (
        <span>{say(W.yourAnswerIs, { answer: [practisedType(item).parted(given)].flat().join(", ") })}</span>
      )}
      <span>{say(W.keyIs, { key: practisedType(item).keyInWords(item) })}</span>
    </p>
  );
}

export function Solution({ item, given }: WorkedProps): JSX.Element {
  const found = judge(item, given).mistakes;
  const mistakes = item.mistakes.filter(
    ({ id, choice }) => found.includes(id) && (choice === null || given.includes(choice)),
  );
  return (
    <>
      {mistakes.length > 0 && (
        <div class="mistakes">
          <h2 class="caption">{W.wentWrong}</h2>
          <dl>
            {mistakes.flatMap(({ value, choice, why }, i) => [
              <dt key={`t${i}`}>
                {value === null
                  ? say(W.choosing, { choice: choice ?? "" })
                  : say(W.methodGives, { value: formatNumber(rounded(value)) })}
              </dt>,
              <dd key={`d${i}`}>
                <Prose passage={why} />
              </dd>,
            ])}
          </dl>
        </div>
      )}
      <div class="solution">
        <h2 class="caption">{W.solution}</h2>
        <Prose passage={item.solution} />
      </div>
    </>
  );
}
