// Whether a new key may take an earlier one's place: students may be sitting the earlier exam.
import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { answersTemplate } from "../../exam/answers-template.js";
import type { Plan, Seat } from "../../exam/assemble.js";
import type { KeyHead, Question, Variant } from "../../exam/key.js";
import { isRecord } from "../../input/json.js";
import { UserError } from "../../input/user-error.js";
import { toleranceOf } from "../../item/item.js";
import { FileTrouble } from "../files.js";
import { areAlike, type Slack } from "../noise.js";
import { type Span, storedKey, variantAt } from "./key-file.js";

/** An earlier key whose every paper is in the new key too, and is marked in the same way. */
export interface KeptKey {
  /** Whether it has the same students and covers too. */
  readonly isSame: boolean;
  /** Its table of answers, before anything was typed into it. */
  readonly blankAnswers: string;
  /** A variant of the new key, with the questions that are stored for it, unless their explanations were mended. */
  keep(variant: Variant): Variant;
}

const ON_PAPER: Slack = { numbers: 1e-12 };
/** Working is printed to six digits, of which the last may fall either way. */
const IN_WORKING: Slack = { numbers: 2e-5, inTexts: 2e-5 };
/** Of a typed number's tolerance, which is some thousandths of the number, and is there when the number is 0. */
const SHARE_OF_TOLERANCE = 1e-6;

/** What a student sees and is marked by, apart from the key. A field that is not named here counts. */
function onPaper({
  key,
  params,
  value,
  mistakes,
  hint,
  solution,
  topic,
  difficulty,
  ...rest
}: Question): object {
  return rest;
}

function isSameQuestion(earlier: Question | undefined, later: Question): boolean {
  if (!isRecord(earlier) || !areAlike(onPaper(earlier), onPaper(later), ON_PAPER)) return false;
  const [key, laterKey] = [earlier.key, later.key];
  const isNumber = typeof key === "number" && typeof laterKey === "number";
  return (
    areAlike(key, laterKey, ON_PAPER) ||
    (isNumber && Math.abs(key - laterKey) <= SHARE_OF_TOLERANCE * toleranceOf(later))
  );
}

function haveSameQuestions({ questions }: Variant, later: Variant): boolean {
  return (
    questions?.length === later.questions.length &&
    later.questions.every((question, i) => isSameQuestion(questions[i], question))
  );
}

function withStoredQuestions(later: Variant, earlier: Variant): Variant {
  const explanationOf = ({ mistakes, hint, solution, topic, difficulty }: Question): unknown => [
    mistakes,
    hint,
    solution,
    topic,
    difficulty,
  ];
  const questions = later.questions.map((question, i) => {
    const stored = earlier.questions[i] ?? question;
    return areAlike(explanationOf(stored), explanationOf(question), IN_WORKING) ? stored : question;
  });
  return { ...later, questions };
}

/** A key that makes no sense is some other exam's. One that cannot be opened may well be this one's. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileTrouble) throw error;
    if (error instanceof UserError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function holdsExam(path: string, { exam }: KeyHead): boolean {
  return existsSync(path) && ifReadable(() => storedKey(path).head.exam) === exam;
}

export function compareKeys(
  earlierPath: string,
  path: string,
  plan: Plan,
  spans: readonly Span[],
): KeptKey | undefined {
  const spanOf = new Map(plan.seats.map(({ id }, i) => [id, spans[i]]));
  const coverOf = ({ questions, ...cover }: Variant): object => cover;
  return ifReadable(() => {
    const { head, variants } = storedKey(earlierPath);
    const stored = new Map<string, () => Variant>();
    const seats: Seat[] = [];
    let questions: readonly Question[] | undefined;
    // A preset may have gained a spreadsheet since, and the command that made the exam must still repeat it.
    const laterHead = { ...plan.head, spreadsheet: head.spreadsheet && plan.head.spreadsheet };
    let isSame = isDeepStrictEqual(head, JSON.parse(JSON.stringify(laterHead)));
    for (const read of variants) {
      const earlier = read();
      const { id, student } = earlier;
      const span = spanOf.get(id);
      const later = span && variantAt(path, span);
      if (!later || !haveSameQuestions(earlier, later)) return undefined;
      isSame &&= isDeepStrictEqual(coverOf(earlier), coverOf(later)) && plan.seats[seats.length]?.id === id;
      questions ??= earlier.questions;
      seats.push({ id, ...(student && { student }) });
      stored.set(id, read);
    }
    return {
      isSame: isSame && seats.length === spans.length,
      blankAnswers: answersTemplate(questions ?? [], seats),
      keep(variant) {
        const read = stored.get(variant.id);
        return read ? withStoredQuestions(variant, read()) : variant;
      },
    };
  });
}
