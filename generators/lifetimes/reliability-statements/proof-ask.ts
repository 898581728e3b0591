// A proof is a chain with one box in it. Five proofs share five expressions, each right in one of them,
// so that no expression can be told by its look, or learnt as the usual answer.
import { at, type Content, md, type SelectionAsk, type Statement, tex } from "examsmith/authoring";
import { remembered } from "../../common/once.js";
import { atMost, equal } from "./small-systems.js";

type Relation = "=" | "≤" | "≥";

export interface Quantity<Case> {
  readonly shown: Content;
  value(example: Case): number;
}

export interface Proof<Case> {
  readonly id: string;
  readonly claim: Content;
  /** Reads `left`, a relation, the box, a relation, `right`. */
  readonly chain: readonly [left: Quantity<Case>, Relation, Relation, right: Quantity<Case>];
  /** What belongs in the box, and what it stands for, to end "This expression is …". */
  readonly step: Quantity<Case> & { readonly meaning: Content };
  /** Why the two relations hold. */
  readonly reason: Content;
}

/** A case that the relations are tested on. */
export interface Example {
  /** Its data, to follow "Take". */
  about(): Content;
}

export interface Family<Case> {
  /** The notation and assumptions. */
  readonly setting: Content;
  /** Banks whose statements its claims would settle. */
  readonly settles: readonly (readonly Statement[])[];
  /** What the relations are tested on. */
  examples(): readonly Case[];
  readonly proofs: readonly Proof<Case>[];
}

const SIGNS = { "=": tex`=`, "≤": tex`\le`, "≥": tex`\ge` };
const TESTS = { "=": equal, "≤": atMost, "≥": (a: number, b: number) => atMost(b, a) };

const short = (value: number): number => Number(value.toFixed(4)) + 0;

/** A proof with its family's type of example put away. */
export interface Exercise {
  readonly id: string;
  readonly question: Content;
  readonly solution: Content;
  readonly steps: readonly { readonly id: string; readonly shown: Content; readonly meaning: Content }[];
  /** Whether both relations hold on every example, with that proof's step in the box. */
  accepts(id: string): boolean;
  /** Why that proof's step does or does not belong in the box. */
  reasonFor(id: string): Content;
}

export interface ExerciseSet {
  readonly settles: Family<unknown>["settles"];
  readonly exercises: readonly Exercise[];
}

export function exercisesOf<Case extends Example>({
  setting,
  settles,
  examples,
  proofs,
}: Family<Case>): ExerciseSet {
  const exercises = proofs.map(
    ({ id, claim, chain: [left, first, second, right], step, reason }): Exercise => {
      const chain = (middle: Content): Content =>
        md`\[\begin{aligned} &${left.shown} \\ &\quad ${SIGNS[first]} ${middle} \\ &\quad ${SIGNS[second]} ${right.shown}. \end{aligned}\]`;
      // The first example on which a proof's step breaks a relation, in words.
      const refutation = remembered((index: number): Content | false => {
        for (const example of examples()) {
          const [top, middle, bottom] = [
            left.value(example),
            at(proofs, index).step.value(example),
            right.value(example),
          ];
          const failing = (line: string, value: number, relation: string): Content =>
            md`Take ${example.about()}. It then comes to ${short(middle)} and the ${line} line to ${short(value)}, so the ${relation} relation fails.`;
          if (!TESTS[first](top, middle)) return failing("first", top, "first");
          if (!TESTS[second](middle, bottom)) return failing("last", bottom, "second");
        }
        return false;
      });
      const indexOf = (offered: string): number => proofs.findIndex((proof) => proof.id === offered);
      return {
        id,
        question: md`
        ${setting}

        **Claim.** ${claim}

        **Proof.**
        ${chain(tex`\boxed{\quad ? \quad}`)}

        Determine which expression, put in the box, makes both relations hold in general and so completes the proof.`,
        solution: md`
        The proof is
        ${chain(step.shown)}
        ${reason}`,
        steps: proofs.map((proof) => ({
          id: proof.id,
          shown: proof.step.shown,
          meaning: proof.step.meaning,
        })),
        accepts: (offered) => !refutation(indexOf(offered)),
        reasonFor: (offered) =>
          md`This is ${at(proofs, indexOf(offered)).step.meaning}. ${refutation(indexOf(offered)) || "Both relations hold with it, as shown above."}`,
      };
    },
  );
  return { settles, exercises };
}

export function proofAsk<Params extends { readonly proof?: string | undefined }>(
  sets: readonly ExerciseSet[],
): SelectionAsk<Params, undefined, string> {
  const all = sets.flatMap(({ exercises }) => exercises);
  const exerciseOf = ({ proof }: Params): Exercise => {
    const exercise = all.find(({ id }) => id === proof);
    if (!exercise) throw new RangeError(`There is no proof "${proof}".`);
    return exercise;
  };
  return {
    kind: "selection",
    difficulty: "mastery",
    refuse: ({ proof }) =>
      !all.some(({ id }) => id === proof) &&
      `This ask needs "proof". Set it to one of: ${all.map(({ id }) => id).join(", ")}.`,
    question: (params) => exerciseOf(params).question,
    candidates: (params) =>
      exerciseOf(params).steps.map(({ id, shown, meaning }) => ({
        value: id,
        text: shown,
        mistake: {
          id: `step-of-${id}`,
          why: md`This expression is ${meaning}. With it, at least one of the two relations can fail.`,
        },
      })),
    solve: ({ proof }, step) => step === proof,
    verify: (params, step) => exerciseOf(params).accepts(step),
    hint: () =>
      "Say in words what the first line stands for. A doubtful choice can be tried on a very simple example.",
    solution: (params) => exerciseOf(params).solution,
    reason: (params, { value }) => exerciseOf(params).reasonFor(value),
  };
}
