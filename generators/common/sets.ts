// Sets of components, and families of them. A set's members are kept in order.
import { at, range, type SetKind } from "examsmith/authoring";

export type Members = readonly string[];
export type Family = readonly Members[];

export const OTHER_KIND = { paths: "cuts", cuts: "paths" } as const;
export const SET_WORD: Readonly<Record<SetKind, string>> = { paths: "path set", cuts: "cut set" };

export const byName = new Intl.Collator("en", { numeric: true }).compare;

export function contains(set: Members, part: Members): boolean {
  return part.every((member) => set.includes(member));
}

export function meets(a: Members, b: Members): boolean {
  return a.some((member) => b.includes(member));
}

export function union(a: Members, b: Members): Members {
  return [...new Set([...a, ...b])].sort(byName);
}

export function without(set: Members, dropped: Members): Members {
  return set.filter((member) => !dropped.includes(member));
}

export function includesSet(family: Family, set: Members): boolean {
  return family.some((other) => other.length === set.length && contains(other, set));
}

export function shortestFirst(a: Members, b: Members): number {
  return a.length - b.length || (a.map((member, i) => byName(member, at(b, i))).find(Boolean) ?? 0);
}

/** Each set once, shortest first. */
export function distinct(family: Family): Family {
  return [...new Map(family.map((set) => [set.join("\n"), set])).values()].sort(shortestFirst);
}

/** The sets that contain no other, shortest first. */
export function minimal(family: Family): Family {
  const kept: Members[] = [];
  for (const set of distinct(family)) if (!kept.some((other) => contains(set, other))) kept.push(set);
  return kept;
}

export function subsetsOfSize(names: Members, size: number): Family {
  if (size === 0) return [[]];
  return names.flatMap((name, i) =>
    subsetsOfSize(names.slice(i + 1), size - 1).map((rest) => [name, ...rest]),
  );
}

export function subsetsOf(names: Members): Family {
  return range(0, names.length).flatMap((size) => subsetsOfSize(names, size));
}
