import type { Question } from "../exam/key.js";
import { quoted } from "../input/user-error.js";
import { choicesOf } from "../item/item.js";
import { plainDigits } from "../item/number-format.js";
import { bothReadings, readNumber } from "./read-number.js";
import { isBlank, type Submission } from "./submission.js";

/** A letter, the letters of a `multiple` item in order, or a number. */
export type Given = string | readonly string[] | number;

/** How one question went for one student. */
export interface Answer {
  readonly question: string;
  readonly status: "correct" | "wrong" | "omitted" | "unreadable";
  /** `null` for an omission; the text as it came where it is unreadable. */
  readonly given: Given | null;
  readonly key: Given;
  /** `null` where the answer could not be read, and so is neither right nor wrong. */
  readonly correct: boolean | null;
  /** The points earned. */
  readonly points: number;
  readonly maxPoints: number;
  /** The first of `mistakes`. */
  readonly mistake: string | null;
  /** The named mistakes that lead to the given answer. */
  readonly mistakes: readonly string[];
}

type Reading = { readonly value: Given } | { readonly fault: string };

/** Decides which letter a cell names: `B`, `b`, `(B)`, `B)` or `B.` */
function readLetter(text: string, labels: readonly string[]): Reading {
  const letter = /^[([]?\s*([A-Z])\s*[)\].]?$/.exec(text.normalize("NFKC").trim().toUpperCase())?.[1];
  if (letter && labels.includes(letter)) return { value: letter };
  return { fault: `is not a choice. This question has ${labels[0]} to ${labels.at(-1)}.` };
}

/** Decides which letters a cell or a list names: `AC`, `A;C`, `c, a`, `(A) and (C)`. */
function readLetters(text: string, labels: readonly string[]): Reading {
  const letters = [
    ...text
      .normalize("NFKC")
      .toUpperCase()
      .replace(/\bAND\b|[\s,;&+|/.()[\]"]/g, ""),
  ].sort();
  if (
    letters.length > 0 &&
    letters.every((letter, i) => labels.includes(letter) && letter !== letters[i - 1])
  )
    return { value: letters };
  return {
    fault: `is not a set of choices. Give letters from ${labels[0]} to ${labels.at(-1)}, each once, like AC or A;C.`,
  };
}

function read(
  question: Question,
  raw: unknown,
  text: string,
  decimalMark: Submission["decimalMark"],
): Reading {
  const labels = choicesOf(question).map(({ label }) => label);
  switch (question.type) {
    case "range":
    case "choice":
    case "hotspot":
      return readLetter(text, labels);
    case "multiple":
      return readLetters(text, labels);
    case "numeric":
      if (typeof raw === "number" && Number.isFinite(raw)) return { value: raw };
      return readNumber(text, { whole: question.tolerance === 0, decimalMark });
  }
}

/** Decides whether a number is within the tolerance. The edge counts, whatever floating point says. */
function isNear(given: number, target: number, tolerance: number): boolean {
  return Math.abs(given - target) <= tolerance * (1 + 1e-9);
}

function isCorrect(question: Question, given: Given): boolean {
  return question.type === "numeric"
    ? isNear(Number(given), question.key, question.tolerance)
    : String(given) === String([question.key].flat().sort());
}

/** Decides which wrong methods lead to a wrong answer. A large value is rounded more coarsely. */
function mistakesBehind(question: Question, given: Given): string[] {
  const matches = question.mistakes.filter(({ choice, value }) => {
    if (question.type !== "numeric" || value === null)
      return [given].flat().some((letter) => letter === choice);
    return isNear(
      Number(given),
      value,
      question.tolerance * Math.abs(question.key ? value / question.key : 1) || question.tolerance,
    );
  });
  return [...new Set(matches.map(({ id }) => id))];
}

/** Decides whether a wrong number may be the right one, misread. If so, a person must settle it. */
function doubtAbout(question: Question, text: string, submission: Submission): string | undefined {
  const isKey = (value: number): boolean => isCorrect(question, value);
  const readings = bothReadings(text);
  if (readings.some(isKey)) {
    const [grouped, fractional] = readings.map(plainDigits);
    return `could mean ${grouped} or ${fractional}, and one of them is right. Write ${grouped} or ${text.replace(",", ".")}0.`;
  }
  const joined = `${text},${submission.afterComma?.get(question.question)?.cell ?? ""}`;
  const asOne = readNumber(joined);
  const grouped = /^-?\d{1,3},\d{3}(\.\d+)?$/.test(joined);
  const split = grouped || (/^-?\d+,\d+$/.test(joined) && submission.decimalMark !== ".");
  if (!split || !("value" in asOne ? [asOne.value] : bothReadings(joined)).some(isKey)) return undefined;
  return `and the next cell may be one number, ${joined}, split at its comma. Put that in quotes, or write ${text}.0.`;
}

/** Decides whether letters typed as `A,C` may have run over into a column that is no question's. */
function spillFrom(question: Question, { afterComma }: Submission): string | undefined {
  const next = afterComma?.get(question.question);
  if (!next?.isSpare || !choicesOf(question).some(({ label }) => label === next.cell.toUpperCase()))
    return undefined;
  return `is followed by ${quoted(next.cell)} in the next cell, which may belong to it. Write the letters with no comma, or clear that cell.`;
}

export function unmarked(question: Question, status: "omitted" | "unreadable", given: string | null): Answer {
  const correct = status === "omitted" ? false : null;
  return {
    question: question.question,
    status,
    given,
    key: question.key,
    correct,
    points: 0,
    maxPoints: question.points,
    mistake: null,
    mistakes: [],
  };
}

/** Marks one answer, all or nothing. `fault` says why an unreadable one could not be read. */
export function mark(question: Question, submission: Submission): { answer: Answer; fault?: string } {
  const raw = submission.answers.get(question.question);
  if (isBlank(raw)) return { answer: unmarked(question, "omitted", null) };
  const text = typeof raw === "string" ? raw : JSON.stringify(raw);
  const unreadable = (fault: string): ReturnType<typeof mark> => ({
    answer: unmarked(question, "unreadable", text),
    fault: `${quoted(text)} ${fault}`,
  });
  const reading = read(question, raw, text, submission.decimalMark);
  if ("fault" in reading) return unreadable(reading.fault);
  const correct = isCorrect(question, reading.value);
  const mayBeMisread = !correct && question.type === "numeric" && typeof raw === "string";
  const doubt =
    question.type === "multiple"
      ? spillFrom(question, submission)
      : mayBeMisread && doubtAbout(question, text, submission);
  if (doubt) return unreadable(doubt);
  const mistakes = correct ? [] : mistakesBehind(question, reading.value);
  const verdict = {
    status: correct ? "correct" : "wrong",
    correct,
    points: correct ? question.points : 0,
  } as const;
  return {
    answer: {
      ...unmarked(question, "omitted", null),
      ...verdict,
      given: reading.value,
      mistake: mistakes[0] ?? null,
      mistakes,
    },
  };
}
