// The method that the solutions teach: meet the given sets one at a time.

import { at, md, type SetKind, setOf, setsOf, table, tex, type Working } from "examsmith/authoring";
import {
  distinct,
  type Family,
  includesSet,
  meets,
  minimal,
  OTHER_KIND,
  SET_WORD,
  union,
} from "../../common/sets.js";
import { add } from "../../common/steps.js";

interface Stage {
  /** The sets that meet all so far, before and after pruning. */
  readonly grown: Family;
  readonly kept: Family;
}

/** One stage for each given set. `prune` drops the sets that are not wanted. */
function stages(given: Family, prune: (family: Family) => Family): Stage[] {
  let kept: Family = [[]];
  return given.map((next) => {
    const grown = kept.flatMap((set) => (meets(set, next) ? [set] : next.map((name) => union(set, [name]))));
    kept = prune(grown);
    return { grown, kept };
  });
}

/** The smallest sets that have a member in each of the given ones. */
export function transversals(given: Family): Family {
  return stages(given, minimal).at(-1)?.kept ?? [];
}

/** What is left if sets that contain others are never dropped. */
export function unprunedTransversals(given: Family): Family {
  return stages(given, distinct).at(-1)?.kept ?? [];
}

/** The number of minimal sets of the other kind than those `given`. */
export function workTransversals(w: Working, given: Family, kind: SetKind): number {
  const [from, to] = [SET_WORD[kind], SET_WORD[OTHER_KIND[kind]]];
  const all = stages(given, minimal);
  const rows = all.map(({ grown, kept }, i) => {
    const dropped = distinct(grown).filter((set) => !includesSet(kept, set));
    return [setOf(at(given, i)), setsOf(kept), dropped.length > 0 ? setsOf(dropped) : "None"];
  });
  const purpose =
    kind === "paths"
      ? "To stop the system, every path set must lose a member"
      : "For the system to work, every cut set must keep a working member";
  w.say(
    md`${purpose}. So a ${to} has a member in every minimal ${from}. Take the ${from}s in turn. Keep each set found so far that meets the new one, and extend each of the others by one of its members in every way. Then drop any set that contains another, as it is not minimal.`,
  );
  w.say(table([md`Next ${from}`, "Sets that meet all so far", "Dropped"], rows));
  const sizes = (all.at(-1)?.kept ?? []).map(({ length }) => length);
  const counts = [...new Set(sizes)].map((size) => sizes.filter((one) => one === size).length);
  const note =
    counts.length > 1 ? " Count them size by size: a longer set is minimal too if it contains no other." : "";
  return add(w, md`The sets kept in the last row are the minimal ${to}s.${note}`, tex`\text{Number}`, counts);
}
