import { at } from "../engine/arithmetic.js";
import type { Key } from "../exam/key.js";
import type { Answer } from "./mark.js";
import type { QuestionResult, StudentResult, Summary } from "./results.js";
import { correlation, cronbachAlpha, mean, standardDeviation } from "./statistics.js";

/** Figures for each question and for the exam. Questions are matched by slot across variants. */
export function analyse(
  key: Key,
  students: readonly StudentResult[],
): { questions: QuestionResult[]; summary: Summary } {
  const papers = new Map(key.variants.map((variant) => [variant.id, variant.questions]));
  const slots = at(key.variants, 0).questions.toSorted((a, b) =>
    a.slot.localeCompare(b.slot, "en", { numeric: true }),
  );
  const bySlot = new Map<string, Answer[]>(slots.map(({ slot }) => [slot, []]));
  for (const { variant, answers } of students) {
    papers.get(variant)?.forEach(({ slot }, i) => {
      bySlot.get(slot)?.push(at(answers, i));
    });
  }

  const totals = students.map(({ score }) => score);
  const columns = slots.map(({ slot }) => bySlot.get(slot) ?? []);
  const points = columns.map((answers) => answers.map((answer) => answer.points));
  const questions = slots.map((question, i): QuestionResult => {
    const [answers, earned] = [at(columns, i), at(points, i)];
    const labels = question.type === "numeric" ? [] : question.choices.map(({ label }) => label);
    return {
      question: question.slot,
      facility: mean(
        answers.filter(({ maxPoints }) => maxPoints > 0).map((answer) => answer.points / answer.maxPoints),
      ),
      discrimination: correlation(
        earned,
        totals.map((total, student) => total - (earned[student] ?? 0)),
      ),
      choices: Object.fromEntries(
        labels.map((label) => [
          label,
          answers.filter(({ given, status }) => status !== "unreadable" && [given].flat().includes(label))
            .length,
        ]),
      ),
    };
  });
  const summary = {
    students: students.length,
    mean: mean(totals),
    sd: standardDeviation(totals),
    alpha: cronbachAlpha(points, totals),
  };
  return { questions, summary };
}
