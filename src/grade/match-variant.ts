import type { Key, Variant } from "../exam/key.js";
import { idKey, nameWords, roundedIdFault } from "../input/student-columns.js";
import { quoted, UserError } from "../input/user-error.js";
import type { ProblemLog } from "./problem.js";
import type { Submission } from "./submission.js";

/** A submission whose paper is known. */
export interface Sitting extends Submission {
  readonly paper: Variant;
}

/** Finds a variant by its id, also after a spreadsheet has dropped the id's leading zeros. */
function variantFinder({ variants }: Key): (id: string) => Variant | undefined {
  const withoutZeros = (id: string): string => idKey(id).replace(/^0+(?=\d+$)/, "");
  const exact = new Map(variants.map((variant) => [idKey(variant.id), variant]));
  const loose = new Map<string, Variant | undefined>();
  for (const variant of variants) {
    const id = withoutZeros(variant.id);
    loose.set(id, loose.has(id) ? undefined : variant);
  }
  return (id) => exact.get(idKey(id)) ?? loose.get(withoutZeros(id));
}

function listVariants({ variants }: Key): string {
  const ids = variants.map(({ id }) => id);
  return ids.length > 6 ? `${ids.slice(0, 3).join(", ")}, …, ${ids.at(-1)}` : ids.join(", ");
}

/** Gives the function that decides whose a submission is and which paper it answers, or refuses it. */
export function variantMatcher(key: Key, log: ProblemLog): (submission: Submission) => Sitting {
  const find = variantFinder(key);
  const hasRoster = key.variants.some(({ student }) => student);

  const nameOf = (student: { name: string } | null): string => nameWords(student?.name ?? "").join(" ");
  const byName = new Map(key.variants.map(({ student }) => [nameOf(student), student]));

  const paperOf = ({ variant, student, place }: Submission): Variant => {
    const only = key.variants.length === 1 ? key.variants[0] : undefined;
    const paper = variant ? find(variant) : ((hasRoster ? find(student.id) : undefined) ?? only);
    if (paper) return paper;
    if (variant)
      throw new UserError(
        `There is no variant ${quoted(variant)}. This exam has ${listVariants(key)}.`,
        place,
      );
    if (hasRoster)
      throw new UserError(
        roundedIdFault(student.id) ??
          `The student ${quoted(student.id)} is not on the roster. Correct the id, or give the variant.`,
        place,
      );
    throw new UserError(
      `No variant is given. Add the one on the student's paper under "variant": ${listVariants(key)}.`,
      place,
    );
  };

  return (submission) => {
    const { place, student, exam, fingerprint } = submission;
    if (exam !== undefined && exam !== key.exam) {
      throw new UserError(
        `This sheet is from another exam (${quoted(exam)}, not "${key.exam}"). Grade it with that exam's key.`,
        place,
      );
    }
    const paper = paperOf(submission);
    if (fingerprint !== undefined && fingerprint !== paper.fingerprint) {
      const reason = `This sheet answers other questions than variant ${paper.id} has in this key. Grade it with the key that was made with its paper.`;
      throw new UserError(reason, place);
    }
    const owner = paper.student;
    if (student.id === "" && !owner)
      throw new UserError("There is no student id. Add it, and grade again.", place);
    const rounded = roundedIdFault(student.id);
    if (rounded) log.add("error", place, rounded);
    if (!owner) return { ...submission, paper };

    const listed = student.id === "" ? owner : find(student.id)?.student;
    if (student.id === "")
      log.add(
        "warning",
        place,
        `There is no student id, so this counts for ${quoted(owner.id)}, whose paper it is.`,
      );
    else if (listed !== owner) {
      const who = `${quoted(student.id)}${listed ? "" : ", who is not on the roster,"}`;
      log.add(
        "warning",
        place,
        `The student ${who} answered the paper of ${quoted(owner.id)}, and is marked against that paper. Check the id.`,
      );
    }
    const namesake =
      nameOf(student) && nameOf(student) !== nameOf(listed ?? null) && byName.get(nameOf(student));
    if (namesake) {
      const reason = `The roster gives ${quoted(student.name)} the id ${quoted(namesake.id)}, but this counts for ${quoted(listed?.id ?? student.id)}. Check the id.`;
      log.add("warning", place, reason);
    }
    return {
      ...submission,
      paper,
      student: { id: listed?.id ?? student.id, name: student.name || (listed?.name ?? "") },
    };
  };
}
