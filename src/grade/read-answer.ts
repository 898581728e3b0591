// One raw answer to what it says, or to why that cannot be told.
import { quoted } from "../input/user-error.js";
import { plainDigits } from "../item/number-format.js";
import type { Given, MarkingQuestion } from "./marking-key.js";
import { readChoices, spanOf } from "./read-choice.js";
import { bothReadings, readNumber } from "./read-number.js";
import { type Submission, Unclear } from "./submission.js";

/** A fault or a caution is the rest of a sentence that starts with the answer. */
export type AnswerReading =
  | { readonly value: Given; readonly caution?: string | undefined }
  | { readonly fault: string; readonly isDoubleMark?: boolean };

export function isCount(item: MarkingQuestion): boolean {
  return item.type === "numeric" && item.tolerance === 0 && Number.isInteger(item.key);
}

export function textOf(raw: unknown): string {
  if (raw instanceof Unclear) return raw.text;
  if (Array.isArray(raw) && raw.every((one) => typeof one !== "object")) return raw.join(";");
  return typeof raw === "string" ? raw : JSON.stringify(raw);
}

export function readAnswer(
  item: MarkingQuestion,
  raw: unknown,
  decimalMark?: Submission["decimalMark"],
): AnswerReading {
  if (raw instanceof Unclear) return { fault: raw.fault };
  const text = textOf(raw);
  if (item.type === "numeric")
    return typeof raw === "number" && Number.isFinite(raw)
      ? { value: raw }
      : readNumber(text, { whole: isCount(item), decimalMark });

  const { choices } = item;
  const reading = readChoices(text, choices);
  if (reading && "fault" in reading) return reading;
  const isOpen = choices[0]?.text === "" && /^\W*[a-z]\W*$/i.test(text);
  const more = isOpen ? ' If it has more, say so in a "choices" column of the key.' : "";
  if (item.type === "multiple") {
    const example = `${choices[0]?.label};${choices.at(-1)?.label}`;
    return reading
      ? { value: reading.labels, caution: reading.caution }
      : {
          fault: `is not a set of choices. Give labels from ${spanOf(choices)}, each once, like ${example}.${more}`,
        };
  }
  const [label, second] = reading?.labels ?? [];
  if (label && !second) return { value: label, caution: reading?.caution };
  // Scanners write these for two filled bubbles.
  if (second || /^(\*|mult(i|iple)?)$/i.test(text))
    return {
      fault: `is a double mark. This question takes one of ${spanOf(choices)}. Keep one, or set the rule "doubleMark: wrong".`,
      isDoubleMark: true,
    };
  return { fault: `is not a choice. This question has ${spanOf(choices)}.${more}` };
}

/** Decides whether a wrong number may be the right one, misread. If so, a person must settle it. */
export function doubtAboutNumber(
  question: string,
  text: string,
  submission: Submission,
  isKey: (value: number) => boolean,
): string | undefined {
  const readings = bothReadings(text);
  if (readings.some(isKey)) {
    const [grouped, fractional] = readings.map(plainDigits);
    return `could mean ${grouped} or ${fractional}, and one of them is right. Write ${grouped} or ${text.replace(",", ".")}0.`;
  }
  const joined = `${text},${submission.afterComma?.(question)?.cell ?? ""}`;
  const grouped = /^-?\d{1,3},\d{3}(\.\d+)?$/.test(joined);
  if (!grouped && !(/^-?\d+,\d+$/.test(joined) && submission.decimalMark !== ".")) return undefined;
  const asOne = readNumber(joined);
  if (!("value" in asOne ? [asOne.value] : bothReadings(joined)).some(isKey)) return undefined;
  return `and the next cell may be one number, ${joined}, split at its comma. Put that in quotes, or write ${text}.0.`;
}

/** Decides whether labels typed as `A,C` may have run over into a column that is no question's. */
export function doubtAboutLabels(
  item: MarkingQuestion & { type: "multiple" },
  submission: Submission,
): string | undefined {
  const next = submission.afterComma?.(item.question);
  if (!next?.isSpare || !item.choices.some(({ label }) => label === next.cell.toUpperCase()))
    return undefined;
  return `is followed by ${quoted(next.cell)} in the next cell, which may belong to it. Write the labels with no comma, or clear that cell.`;
}
