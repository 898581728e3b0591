// The script of a paper: it joins the page's controls to the stored attempt.

import { all, one, setValue } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import { Attempt } from "./attempt.js";
import { showClock } from "./clock.js";
import { saveSheet, showHandIn } from "./hand-in.js";
import { findQuestions, listenToQuestion, showQuestion } from "./question-controls.js";
import { addSpreadsheet } from "./spreadsheet-drawer.js";
import { listenToTables } from "./table-drawer.js";

const page = one("#paper");
const { exam = "", variant = "", fingerprint = "", minutes, breakMinutes } = page.dataset;
const questions = findQuestions();
const attempt = new Attempt({
  title: one("#title").textContent ?? "",
  exam,
  variant,
  fingerprint,
  minutes: minutes ? Number(minutes) : null,
  breakMinutes: Number(breakMinutes),
  questions,
});
const identity = all<HTMLInputElement>("#identity input");
const showSpreadsheet = addSpreadsheet(attempt);

function show(): void {
  one("#storage-notice").hidden = !attempt.store.isFailing;
  for (const field of identity) setValue(field, attempt.store.get(field.name));
  for (const question of questions) showQuestion(attempt, question);
  showClock(attempt);
  showHandIn(attempt);
  showSpreadsheet?.();
}

for (const field of identity) {
  if (field.defaultValue && !attempt.store.get(field.name)) attempt.store.set(field.name, field.defaultValue);
  field.addEventListener("input", () => {
    attempt.store.set(field.name, field.value);
    show();
  });
}

one("#identity").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt.start();
  show();
  one(".question").focus();
});

for (const question of questions) listenToQuestion(attempt, question, show);

listenToTables();

for (const button of all(".save")) {
  button.addEventListener("click", () => {
    saveSheet(attempt);
    show();
  });
}

document.querySelector("#take-break")?.addEventListener("click", () => {
  if (!confirm(WORDS.confirmBreak)) return;
  attempt.startBreak();
  show();
  one("#end-break").focus();
});

document.querySelector("#end-break")?.addEventListener("click", () => {
  attempt.endBreak();
  show();
  one(".question").focus();
});

document.querySelector("#afresh")?.addEventListener("click", () => {
  if (!confirm(WORDS.confirmAfresh)) return;
  saveSheet(attempt);
  attempt.store.startAfresh();
  show();
  identity[0]?.focus();
});

// Notices make the bar taller, and it must not cover a question that the student jumps to.
const bar = one(".bar");
new ResizeObserver(() => {
  document.documentElement.style.setProperty("--bar-height", `${bar.offsetHeight}px`);
}).observe(bar);

addEventListener("storage", show);
addEventListener("pageshow", show);
addEventListener("beforeunload", (event) => {
  if (attempt.store.isFailing && attempt.startedAt !== null && attempt.saveState !== "saved")
    event.preventDefault();
});
document.addEventListener("visibilitychange", show);
setInterval(() => showClock(attempt), 250);
show();
