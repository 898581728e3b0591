// The pages that show the key: a variant's solutions, and a student's report.

import { at, sum } from "../engine/arithmetic.js";
import type { Key, Question, Variant } from "../exam/key.js";
import type { Answer } from "../grade/mark.js";
import type { MarkingKey, MarkingQuestion } from "../grade/marking-key.js";
import type { StudentResult } from "../grade/results.js";
import { percentOf, unreadableIn } from "../grade/scores-table.js";
import { formatNumber, rounded, tidy } from "../item/number-format.js";
import { givenText } from "./class-report.js";
import { renderPassage } from "./markdown.js";
import { renderPage } from "./page.js";
import { findVariant, partView, pointsOf, questionViews } from "./question-view.js";

const VERDICTS: Readonly<Record<Answer["status"], string>> = {
  correct: "Correct",
  partial: "Partly right",
  void: "Question voided",
  wrong: "Wrong",
  omitted: "Not answered",
  unreadable: "Could not be read",
};

/** The key, with the tolerance and the further answers that a student's marking had. */
function keyText(item: MarkingQuestion, answer?: Answer): string {
  const tolerance = answer?.tolerance ?? (item.type === "numeric" ? item.tolerance : 0);
  const accepted = [item.key, ...(answer?.alsoAccepted ?? [])].map(givenText).join(" or ");
  return tolerance > 0 ? `${accepted} ± ${formatNumber(rounded(tolerance))}` : accepted;
}

function outOf(points: number, most: number): string {
  return `${formatNumber(Number(points.toFixed(4)) + 0)} of ${formatNumber(tidy(most))}`;
}

function answerView({ status, given, points, maxPoints, overridden }: Answer): object {
  const shown = typeof given === "number" ? formatNumber(tidy(given)) : [given ?? "none"].flat().join(", ");
  return {
    status,
    verdict: VERDICTS[status],
    given: overridden === "answer" ? `${shown} (set by the instructor)` : shown,
    points: `${outOf(points, maxPoints)}${overridden === "points" ? " (set by the instructor)" : ""}`,
  };
}

/** With an answer, only the mistakes that lead to it are shown. Without, all are. */
export function reviewView(item: Question, answer?: Answer): object {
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
      isKey: [item.key, ...(item.type === "multiple" ? [] : (answer?.alsoAccepted ?? []))]
        .flat()
        .includes(choice.label),
      isGiven: given.includes(choice.label),
    })),
    key: keyText(item, answer),
    source: `${item.generator}, ${item.ask} (${item.difficulty})`,
    answer: answer ? answerView(answer) : null,
    mistakes: mistakes.map(({ value, choice, why }) => ({
      value: value === null ? null : formatNumber(rounded(value)),
      choice,
      why: renderPassage(why),
    })),
    hint: null,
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

function topicsOf(items: readonly MarkingQuestion[], answers: readonly Answer[]): object[] {
  const topics = [...new Set(items.map(({ topic }) => topic))].filter(Boolean);
  return (topics.length > 1 ? topics : []).map((topic) => {
    const own = answers.filter((_, i) => items[i]?.topic === topic);
    return {
      topic,
      points: outOf(sum(own.map(({ points }) => points)), sum(own.map(({ maxPoints }) => maxPoints))),
    };
  });
}

const hasWording = (key: MarkingKey): key is Key => key.format === "examsmith-key";

/** One student's marks, with the worked solutions where the key has them. It shows nobody else's data. */
export function reportPage(key: MarkingKey, student: StudentResult): string {
  const { answers } = student;
  const { questions: items, student: owner } = findVariant(key, student.variant);
  const total = sum(answers.map(({ points }) => points));
  const paper = hasWording(key) ? findVariant(key, student.variant) : undefined;
  const asMarked = paper && {
    ...paper,
    questions: paper.questions.map((item, i) => ({ ...item, points: at(answers, i).maxPoints })),
  };
  return renderPage("report", `${key.title}: ${student.name || student.id}`, {
    title: key.title,
    student,
    // A personal paper is named after its owner, who may be somebody else.
    variant: owner ? "" : student.variant,
    score: outOf(student.score, student.maxScore),
    percent: formatNumber(percentOf(student)),
    grade: student.grade ?? "",
    raised: student.score > total + 1e-9 && formatNumber(Number(total.toFixed(4)) + 0),
    unreadable: unreadableIn(student).join(", "),
    answers: answers.map((answer, i) => ({
      ...answerView(answer),
      question: answer.question,
      key: keyText(at(items, i), answer),
    })),
    topics: topicsOf(items, answers),
    questions: asMarked ? questionViews(asMarked, reviewViewOf(answers)) : [],
  });
}
