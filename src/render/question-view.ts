import { sum } from "../engine/arithmetic.js";
import type { Key, Question, Variant } from "../exam/key.js";
import { suggest } from "../input/suggest.js";
import { quoted, UserError } from "../input/user-error.js";
import { formatNumber, tidy } from "../item/number-format.js";
import { type RenderedPassage, renderPassage } from "./markdown.js";

export function findVariant({ variants }: Key, id: string): Variant {
  const variant = variants.find((candidate) => candidate.id === id);
  if (variant) return variant;
  throw new UserError(
    `There is no variant ${quoted(id)}. ${suggest(
      id,
      variants.map((known) => known.id),
    )}`,
  );
}

export function withUnit(amount: number, unit: string): string {
  return `${formatNumber(tidy(amount))} ${unit}${amount === 1 ? "" : "s"}`;
}

export function pointsOf(questions: readonly Question[]): string {
  return withUnit(sum(questions.map(({ points }) => points)), "point");
}

/** What a student may see of one part. It is built field by field, so that no key can slip in. */
export interface PartView {
  readonly question: string;
  /** "b" in "4b"; empty where the question has one part. */
  readonly letter: string;
  readonly points: string;
  readonly prompt: RenderedPassage;
  readonly choices: readonly { readonly label: string; readonly text: string }[];
  readonly whole: boolean;
}

export function partView(item: Question): PartView {
  return {
    question: item.question,
    letter: item.question.replace(/^\d+/, ""),
    points: pointsOf([item]),
    prompt: renderPassage(item.prompt),
    choices: item.type === "numeric" ? [] : item.choices.map(({ label, text }) => ({ label, text })),
    whole: item.type === "numeric" && item.tolerance === 0,
  };
}

export interface QuestionView<Part> {
  readonly number: string;
  readonly points: string;
  readonly context: RenderedPassage;
  readonly parts: readonly Part[];
}

/** Gathers the parts of each question under their one preamble. */
export function questionViews<Part>(
  { questions }: Variant,
  view: (item: Question) => Part,
): QuestionView<Part>[] {
  const numberOf = ({ question }: Question): string => question.replace(/\D+$/, "");
  return [...new Set(questions.map(numberOf))].map((number) => {
    const parts = questions.filter((item) => numberOf(item) === number);
    return {
      number,
      points: pointsOf(parts),
      context: renderPassage(parts[0]?.context ?? []),
      parts: parts.map(view),
    };
  });
}
