// The method that the solutions teach: meet the given sets one at a time.
import { type Content, md, type SetKind, setOf, setsOf, table } from "examsmith/authoring";
import { distinct, type Family, meets, minimal, OTHER_KIND, SET_WORD, union } from "../../common/sets.js";

/** After each given set, the sets that meet all so far. `prune` drops those that are not wanted. */
function stages(given: Family, prune: (family: Family) => Family): Family[] {
  let found: Family = [[]];
  return given.map((next) => {
    found = prune(
      found.flatMap((set) => (meets(set, next) ? [set] : next.map((name) => union(set, [name])))),
    );
    return found;
  });
}

/** The smallest sets that have a member in each of the given ones. */
export function transversals(given: Family): Family {
  return stages(given, minimal).at(-1) ?? [];
}

/** What is left if sets that contain others are never dropped. */
export function unprunedTransversals(given: Family): Family {
  return stages(given, distinct).at(-1) ?? [];
}

export function explainTransversals(given: Family, kind: SetKind): Content {
  const [from, to] = [SET_WORD[kind], SET_WORD[OTHER_KIND[kind]]];
  const rows = stages(given, minimal).map((found, i) => [setOf(given[i] ?? []), setsOf(found)]);
  return md`
    A ${to} has a member in every minimal ${from}. Take the ${from}s in turn. Keep each set found so far that meets the new one, extend each of the others by one of its members in every way, and drop any set that contains another.

    ${table([md`Next ${from}`, "Minimal sets that meet all so far"], rows)}`;
}
