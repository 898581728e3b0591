// The answers that count, from practice and from finished sittings, as one list.
import { groupedBy } from "../grade/grouped-by.js";
import { type Help, type History, helpIn } from "./entries.js";
import { taskOfCode } from "./question-code.js";
import { rowsOf, type Sitting, type SittingEntries } from "./sitting.js";

export interface Attempt {
  readonly at: number;
  readonly question: string;
  readonly task: string;
  readonly fingerprint: string;
  readonly given: string;
  readonly correct: boolean;
  /** What was taken before the answer. */
  readonly help: readonly Help[];
  readonly mistakes: readonly string[];
}

/** A blank is a miss, unless the clock ran out before the student came to it. What cannot be read is neither. */
function attemptsIn(history: SittingEntries, sitting: Sitting): Attempt[] {
  const finish = history.finish.get(sitting.id);
  if (!finish || finish.how === "discarded") return [];
  const rows = rowsOf(history, sitting);
  const reached =
    finish.how === "time" ? rows.findLastIndex(({ status }) => status !== "omitted") + 1 : rows.length;
  return rows
    .slice(0, reached)
    .filter(({ status }) => status !== "unreadable")
    .map(({ question, response, status }) => ({
      ...{ at: finish.at, question, task: taskOfCode(question), correct: status === "correct", help: [] },
      fingerprint: response?.fingerprint ?? "",
      given: response?.given ?? "",
      mistakes: response?.mistakes ?? [],
    }));
}

/** Oldest first. Only the first answer to a question counts, as its solution was shown then. */
export function attemptsOf(history: SittingEntries & Pick<History, "answer" | "diagnosis">): Attempt[] {
  const practised = [...history.answer.values()].map(
    ({ at, question, fingerprint, given, correct, hinted, help, mistakes }): Attempt => ({
      at,
      question,
      task: taskOfCode(question),
      fingerprint,
      given,
      correct: correct === true,
      help: hinted ? helpIn({ help }) : [],
      mistakes,
    }),
  );
  const sat = [...history.sitting.values()].flatMap((sitting) => attemptsIn(history, sitting));
  const seen = new Set<string>();
  return [...practised, ...sat]
    .sort((a, b) => a.at - b.at)
    .filter(({ question, fingerprint }) => seen.size < seen.add(`${question} ${fingerprint}`).size)
    .map((attempt) => {
      // A student's own number tells more than the range that it fell in.
      const found = history.diagnosis.get(attempt.question)?.mistakes ?? [];
      return found.length > 0 ? { ...attempt, mistakes: found } : attempt;
    });
}

export function isUnaided({ correct, help }: Attempt): boolean {
  return correct && help.length === 0;
}

export function byTask(attempts: readonly Attempt[]): Map<string, Attempt[]> {
  return groupedBy(attempts, ({ task }) => task);
}
