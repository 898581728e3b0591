// The pages that show the key: a variant's solutions, and a student's report.
import type { Key, Question, Variant } from "../exam/key.js";
import type { Answer } from "../grade/mark.js";
import type { StudentResult } from "../grade/results.js";
import { percentOf, unreadableIn } from "../grade/scores-table.js";
import { formatNumber, rounded, tidy } from "../item/number-format.js";
import { renderPassage } from "./markdown.js";
import { renderPage } from "./page.js";
import { findVariant, partView, pointsOf, questionViews } from "./question-view.js";

const VERDICTS: Readonly<Record<Answer["status"], string>> = {
  correct: "Correct",
  wrong: "Wrong",
  omitted: "Not answered",
  unreadable: "Could not be read",
};

function keyText(item: Question): string {
  if (item.type !== "numeric") return [item.key].flat().join(", ");
  return `${formatNumber(rounded(item.key))}${item.tolerance > 0 ? ` ± ${formatNumber(item.tolerance)}` : ""}`;
}

function answerView({ status, given, points, maxPoints }: Answer): object {
  const shown = typeof given === "number" ? formatNumber(tidy(given)) : [given ?? "none"].flat().join(", ");
  return {
    status,
    verdict: VERDICTS[status],
    given: shown,
    points: `${formatNumber(points)} of ${formatNumber(maxPoints)}`,
  };
}

/** With an answer, only the mistakes that lead to it are shown. Without, all are. */
function reviewView(item: Question, answer?: Answer): object {
  const part = partView(item);
  const given = answer?.status === "unreadable" ? [] : [answer?.given].flat();
  const mistakes = item.mistakes.filter(
    ({ id, choice }) =>
      !answer || (answer.mistakes.includes(id) && (choice === null || given.includes(choice))),
  );
  return {
    ...part,
    choices: part.choices.map((choice) => ({
      ...choice,
      isKey: [item.key].flat().includes(choice.label),
      isGiven: given.includes(choice.label),
    })),
    key: keyText(item),
    source: `${item.generator}, ${item.ask} (${item.difficulty})`,
    answer: answer ? answerView(answer) : null,
    mistakes: mistakes.map(({ value, choice, why }) => ({
      value: value === null ? null : formatNumber(rounded(value)),
      choice,
      why: renderPassage(why),
    })),
    solution: renderPassage(item.solution),
  };
}

export function solutionsPage(key: Key, variant: Variant): string {
  return renderPage("solutions", `${key.title} (${variant.id}): solutions`, {
    title: key.title,
    variant: variant.id,
    student: variant.student,
    points: pointsOf(variant.questions),
    questions: questionViews(variant, reviewViewOf([])),
  });
}

function reviewViewOf(answers: readonly Answer[]): (item: Question) => object {
  return (item) =>
    reviewView(
      item,
      answers.find(({ question }) => question === item.question),
    );
}

/** One student's marks, with the worked solutions. It shows nobody else's data. */
export function reportPage(key: Key, student: StudentResult): string {
  return renderPage("report", `${key.title}: ${student.name || student.id}`, {
    title: key.title,
    student,
    score: `${formatNumber(student.score)} of ${formatNumber(student.maxScore)}`,
    percent: percentOf(student),
    unreadable: unreadableIn(student).join(", "),
    questions: questionViews(findVariant(key, student.variant), reviewViewOf(student.answers)),
  });
}
