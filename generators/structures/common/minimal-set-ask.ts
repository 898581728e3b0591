// "Which of these sets is a minimal path set?", and the same for cut sets.
import {
  type Candidate,
  type Content,
  listed,
  md,
  paragraphs,
  type SelectionAsk,
  type SetKind,
  type Structure,
  setOf,
  works,
} from "examsmith/authoring";
import { likeInSize } from "../../common/decoys.js";
import { familyOf, theSetsAre } from "../../common/model.js";
import { once } from "../../common/once.js";
import {
  contains,
  distinct,
  type Family,
  includesSet,
  type Members,
  meets,
  OTHER_KIND,
  SET_WORD,
  union,
  without,
} from "../../common/sets.js";

export interface Subject {
  readonly structure: Structure;
  readonly kind: SetKind;
  readonly names: Members;
  /** Whether a set is a path set, or a cut set, by the test that the solution teaches. */
  readonly decides: (set: Members) => boolean;
}

type Wording<Params, Story> = Pick<
  SelectionAsk<Params, Story>,
  "difficulty" | "types" | "refuse" | "notWith" | "question" | "hint"
>;

const MOST_LISTED = 12;
/** Wrong sets are made from this many of the right ones. */
const MOST_VARIED = 6;

/** Whether the system works with only `set` working, or fails with only `set` failed. */
export function decidesIn(structure: Structure, kind: SetKind): (set: Members) => boolean {
  return kind === "paths"
    ? (set) => works(structure, (name) => set.includes(name))
    : (set) => !works(structure, (name) => !set.includes(name));
}

/** The sets that differ from one of `family` by a member more, a member less, or one exchanged. */
function nearMisses(family: Family, names: Members): Family {
  return family.flatMap((set) => {
    const shorter = set.map((member) => without(set, [member]));
    const added = without(names, set).flatMap((name) => [set, ...shorter].map((rest) => union(rest, [name])));
    return [...shorter, ...added];
  });
}

function judge({ structure, kind }: Subject, set: Members): NonNullable<Candidate<Members>["mistake"]> {
  const [word, opposite] = [SET_WORD[kind], familyOf(structure, OTHER_KIND[kind])];
  const smaller = familyOf(structure, kind).find((other) => contains(set, other));
  if (smaller)
    return {
      id: "not-minimal",
      why: md`This is a ${word}, but not a minimal one: ${setOf(smaller)} is enough.`,
    };
  const missed = setOf(opposite.find((other) => !meets(other, set)) ?? []);
  const reason =
    kind === "paths"
      ? md`With only these working, the whole of the cut set ${missed} has failed.`
      : md`With only these failed, the whole of the path set ${missed} still works.`;
  return includesSet(opposite, set)
    ? {
        id: "other-kind",
        why: md`This is a minimal ${SET_WORD[OTHER_KIND[kind]]}, and not a ${word}. ${reason}`,
      }
    : { id: "not-enough", why: md`This is not a ${word}. ${reason}` };
}

/** Why each member of a minimal set is needed. */
function vindicate({ structure, kind }: Subject, set: Members): Content {
  const [opposite, word] = [familyOf(structure, OTHER_KIND[kind]), SET_WORD[OTHER_KIND[kind]]];
  const [change, effect] = kind === "paths" ? ["losing", "complete"] : ["repairing", "restore"];
  const needs = set.map((member, i) => {
    const witness = opposite.find((other) => !meets(other, without(set, [member]))) ?? [];
    return md`${change} ${member} would ${effect} ${i === 0 ? `the ${word} ` : ""}${setOf(witness)}`;
  });
  const outcome =
    kind === "paths"
      ? "With only these working, no cut set has failed in full, so the system works"
      : "With only these failed, every path set is broken, so the system stops";
  return md`${outcome}. None can be left out: ${listed(needs)}.`;
}

export function minimalSetAsk<Params extends object, Story>(
  options: Wording<Params, Story> & {
    readonly subject: (params: Params) => Subject;
    /** Opens the solution. */
    readonly method: (params: Params) => Content;
    /** Why a set is right or wrong, where there is a better reason than the other kind of sets. */
    readonly explain?: (params: Params, set: Members, story: Story) => Content;
  },
): SelectionAsk<Params, Story, Members> {
  const { subject: subjectOf, method, explain, ...wording } = options;
  const subject = once(subjectOf);
  // A set of one is minimal at a glance, and would tell which component is a cut set by itself.
  const offered = (family: Family): Family => family.filter((set) => set.length > 1);
  return {
    ...wording,
    kind: "selection",
    candidates(params, _, rng) {
      const { structure, kind, names } = subject(params);
      const right = offered(familyOf(structure, kind));
      const near = nearMisses(rng.shuffle(right).slice(0, MOST_VARIED), names);
      const wrong = offered(distinct([...near, ...familyOf(structure, OTHER_KIND[kind])])).filter(
        (set) => !includesSet(right, set),
      );
      return [
        ...rng
          .shuffle(right)
          .slice(0, 4)
          .map((value) => ({ value, text: setOf(value) })),
        ...likeInSize(rng, wrong, right).map((value) => ({
          value,
          text: setOf(value),
          mistake: judge(subject(params), value),
        })),
      ];
    },
    solve(params, set) {
      const { decides } = subject(params);
      return decides(set) && !set.some((member) => decides(without(set, [member])));
    },
    verify(params, set) {
      const { structure, kind } = subject(params);
      return includesSet(familyOf(structure, kind), set);
    },
    solution(params) {
      const { structure, kind } = subject(params);
      const all = familyOf(structure, kind);
      return paragraphs([
        method(params),
        all.length <= MOST_LISTED ? theSetsAre("In full, the", kind, all) : "",
      ]);
    },
    reason: (params, { value, mistake }, story) =>
      explain?.(params, value, story) ?? mistake?.why ?? vindicate(subject(params), value),
  };
}
