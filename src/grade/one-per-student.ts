import { idKey, nameWords, roundedIdFault } from "../input/student-columns.js";
import { quoted, withPlace } from "../input/user-error.js";
import type { Sitting } from "./match-variant.js";
import type { ProblemLog } from "./problem.js";
import { isBlank } from "./submission.js";

export function isEmpty({ answers }: Sitting): boolean {
  return [...answers.values()].every(isBlank);
}

/** Whether two sittings under one id may be two people's. Only a name, or the paper, can tell. */
function areTwoPeople(a: Sitting, b: Sitting): boolean {
  const [first, second] = [nameWords(a.student.name), nameWords(b.student.name)];
  if (first.length === 0 || second.length === 0)
    return a.paper !== b.paper || roundedIdFault(a.student.id) !== undefined;
  const shortens = (short: readonly string[], long: readonly string[]): boolean =>
    short.every((word) => long.some((full) => full === word || full[0] === word));
  return !shortens(first, second) && !shortens(second, first);
}

function where({ place }: Sitting): string {
  return withPlace(place, "").replace(/: $/, "");
}

/** The later of two sittings: by the time of saving where both have one, else by the order given. */
function later(earlier: Sitting, next: Sitting, log: ProblemLog): Sitting {
  // The answers template has an empty row for every student, and that must not undo a saved sheet.
  if (isEmpty(next) !== isEmpty(earlier)) return isEmpty(next) ? earlier : next;
  const timed = earlier.savedAt !== undefined && next.savedAt !== undefined;
  const [dropped, kept] =
    timed && (earlier.savedAt ?? 0) > (next.savedAt ?? 0) ? [next, earlier] : [earlier, next];
  const reason = `${quoted(kept.student.id)} also has answers in ${where(kept)}. Those were ${timed ? "saved" : "listed"} later, and count instead of these.`;
  const lost = [...dropped.answers].flatMap(([question, raw]) =>
    !isBlank(raw) && isBlank(kept.answers.get(question)) ? [question] : [],
  );
  const blanks = lost.length > 0 ? ` They leave blank what is answered here: ${lost.join(", ")}.` : "";
  log.add("warning", dropped.place, reason + blanks);
  return kept;
}

/** Keeps one sitting for each student, in order of first appearance. */
export function onePerStudent(sittings: readonly Sitting[], log: ProblemLog): Sitting[] {
  const byId = new Map<string, Sitting[]>();
  for (const sitting of sittings) {
    const id = idKey(sitting.student.id);
    const known = byId.get(id) ?? [];
    byId.set(id, known);
    const same = known.find((other) => isEmpty(other) || isEmpty(sitting) || !areTwoPeople(other, sitting));
    if (same) {
      known[known.indexOf(same)] = later(same, sitting, log);
      continue;
    }
    if (known[0]) {
      const { student, paper } = known[0];
      const other = student.name ? `by ${quoted(student.name)}` : `for variant ${paper.id}`;
      const reason = `The id ${quoted(sitting.student.id)} is also used ${other} in ${where(known[0])}. Both are graded. Correct one of the ids, or leave one out.`;
      log.add("error", sitting.place, reason);
    }
    known.push(sitting);
  }
  return [...byId.values()].flat();
}
