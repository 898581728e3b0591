// Striking out choices. It is only a note to oneself: it never changes an answer, and the chosen letter is never struck.
import { say } from "../../item/words.js";
import { all, button, element, setText } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import type { Attempt } from "./attempt.js";

/** Adds a button beside each choice. The script makes them, so that any template has them. */
export function addStrikeButtons(
  attempt: Attempt,
  question: string,
  part: HTMLElement,
  changed: () => void,
): void {
  const remark = element("p", { class: "strike-remark interactive", role: "status" });
  const inputs = all<HTMLInputElement>("input", part);
  for (const input of inputs) {
    const letter = input.value;
    const strike = (): void => {
      const isChosen = attempt.answerTo(question).includes(letter);
      if (!isChosen) attempt.toggleStrike(question, letter);
      changed();
      setText(remark, isChosen ? say(WORDS.chosenNotStruck, { choice: letter }) : "");
    };
    const name = say(WORDS.strikeOut, { choice: letter });
    const option = element("div", { class: "option" });
    const choice = input.closest("label") ?? input;
    choice.replaceWith(option);
    option.append(
      choice,
      // Tab passes it by, and so still goes from one question to the next in a few steps.
      button(element("s", {}, letter), strike, {
        class: "strike interactive",
        tabindex: -1,
        title: name,
        "aria-label": name,
        "aria-keyshortcuts": `Shift+${letter}`,
        "data-strikes": letter,
      }),
    );
  }
  const last = inputs.at(-1);
  (last?.closest(".choices") ?? last?.closest(".option"))?.after(remark);
}

/** Says whether the question has such a choice. */
export function pressStrike(part: HTMLElement, letter: string): boolean {
  const found = all("[data-strikes]", part).find(({ dataset }) => dataset.strikes === letter);
  found?.click();
  return found !== undefined;
}

export function showStrikes(attempt: Attempt, question: string, part: HTMLElement): void {
  const struck = attempt.struckIn(question);
  for (const strike of all("[data-strikes]", part)) {
    const isStruck = struck.includes(strike.dataset.strikes ?? "");
    strike.setAttribute("aria-pressed", String(isStruck));
    strike.parentElement?.classList.toggle("struck", isStruck);
  }
  for (const spot of all(".spot", part))
    spot.classList.toggle("struck", struck.includes(spot.dataset.choice ?? ""));
  for (const remark of all(".strike-remark", part)) setText(remark, "");
}
