import { isPartlyMatched, UNMATCHED, withMatch } from "../../item/answers/matches.js";
import { all, one, setText, setValue } from "../common/dom.js";
import { type AnswerState, echoOf, navigatorLabel } from "../common/words.js";
import { type Attempt, isTyped, type PaperQuestion } from "./attempt.js";
import { addStrikeButtons, pressStrike, showStrikes } from "./strike-out.js";

export interface QuestionControls extends PaperQuestion {
  readonly element: HTMLElement;
}

function entryIn(element: HTMLElement): PaperQuestion["entry"] {
  if (element.querySelector(".match")) return "matches";
  const field = element.querySelector<HTMLElement>(".typed");
  if (field) return field.dataset.whole ? "count" : "number";
  return element.querySelector(".multiple") ? "letters" : "letter";
}

export function findQuestions(): QuestionControls[] {
  return all("[data-question]").map((element) => ({
    question: element.dataset.question ?? "",
    entry: entryIn(element),
    element,
  }));
}

export function stateOf(attempt: Attempt, item: PaperQuestion): AnswerState {
  const reading = attempt.reading(item);
  if (item.entry === "matches" && isPartlyMatched(attempt.answerTo(item.question))) return "partial";
  return reading ? (reading.fault ? "unreadable" : "answered") : "blank";
}

/** The choices that go together: all of a question's, or those in each row of a matching. */
function groupsIn({ entry, element }: QuestionControls): HTMLInputElement[][] {
  const groups = entry === "matches" ? all(".match", element) : [element];
  return groups.map((group) => all<HTMLInputElement>("input", group));
}

export function listenToQuestion(attempt: Attempt, item: QuestionControls, changed: () => void): void {
  const [{ question, entry, element }, groups] = [item, groupsIn(item)];
  const groupOf = (target: unknown): number =>
    groups.findIndex((group) => group.some((one) => one === target));
  const answer = (text: string): void => {
    attempt.answer(question, text);
    changed();
  };
  const choose = (choice: HTMLInputElement, ticked: boolean): void => {
    const [earlier, letter] = [attempt.answerTo(question), choice.value];
    const others = entry === "letters" ? [...earlier.replace(letter, "")] : [];
    if (entry === "matches") answer(withMatch(earlier, groups.length, groupOf(choice), letter));
    else answer([...others, ...(ticked ? [letter] : [])].sort().join(""));
  };
  element.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    if (target.type === "text") answer(target.value);
    else choose(target, target.checked);
  });
  for (const spot of all(".spot", element))
    spot.addEventListener("click", () => answer(spot.dataset.choice ?? ""));
  one(".clear", element).addEventListener("click", () => {
    one("input", element).focus();
    answer("");
  });
  one(".flag", element).addEventListener("click", () => {
    attempt.toggleFlag(question);
    changed();
  });
  if (isTyped(item)) return;
  if (entry !== "matches") addStrikeButtons(attempt, question, element, changed);
  element.addEventListener("keydown", (event) => {
    // Ctrl+C must copy, and not choose C.
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    if (event.shiftKey && pressStrike(element, event.key.toUpperCase())) return event.preventDefault();
    const group = Math.max(0, groupOf(event.target));
    const choice = groups[group]?.find(({ value }) => value === event.key.toUpperCase());
    if (choice) choose(choice, entry === "letter" || !choice.checked);
    else if (entry === "matches" && event.key === UNMATCHED)
      answer(withMatch(attempt.answerTo(question), groups.length, group, UNMATCHED));
    else return;
    event.preventDefault();
    // The next letter is for the next row.
    const next = groups[group + 1];
    (next?.find(({ checked }) => checked) ?? next?.[0] ?? choice)?.focus();
  });
}

function echo(reading: ReturnType<Attempt["reading"]>): string {
  if (!reading) return "";
  const { value, fault = "" } = reading;
  return echoOf(String(value), typeof value === "number" ? { value } : { fault });
}

export function showQuestion(attempt: Attempt, item: QuestionControls): void {
  const { question, element } = item;
  const [text, state, flagged] = [
    attempt.answerTo(question),
    stateOf(attempt, item),
    attempt.isFlagged(question),
  ];
  if (!isTyped(item)) {
    for (const [i, group] of groupsIn(item).entries())
      for (const choice of group)
        choice.checked = (item.entry === "matches" ? text.charAt(i) : text).includes(choice.value);
    for (const spot of all(".spot", element)) spot.classList.toggle("chosen", spot.dataset.choice === text);
    showStrikes(attempt, question, element);
  } else {
    const field = one<HTMLInputElement>(".typed", element);
    setValue(field, text);
    field.setAttribute("aria-invalid", String(state === "unreadable"));
    setText(one(".echo", element), echo(attempt.reading(item)));
  }
  element.dataset.state = state;
  one(".flag", element).setAttribute("aria-pressed", String(flagged));

  const link = one(`[data-goes-to="${question}"]`);
  link.dataset.state = state;
  link.classList.toggle("flagged", flagged);
  link.setAttribute("aria-label", navigatorLabel(question, state, flagged));
}
