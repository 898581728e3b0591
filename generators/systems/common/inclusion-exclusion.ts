// The chance that all members of at least one set are in some state.
import {
  at,
  type Content,
  md,
  plus,
  product,
  type SetKind,
  setsOf,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { named } from "../../common/model.js";
import { once } from "../../common/once.js";
import { anyOf, anyOfTex } from "../../common/reduction.js";
import { type Family, type Members, meets, shortestFirst, union } from "../../common/sets.js";
import { multiply } from "../../common/steps.js";
import { alternating, atMostOne, complement, factors, symbolsOf } from "../../common/symbols.js";
import type { Reliabilities } from "./reliabilities.js";

export interface Sets {
  readonly kind: SetKind;
  readonly family: Family;
}

export interface Term {
  /** How many choices of sets have these members between them. */
  readonly count: number;
  readonly members: Members;
}

/** The terms of S₁, S₂, …: the unions of the sets one at a time, two at a time and so on, with equal ones collected. */
export const termsByOrder = once((family: Family): readonly (readonly Term[])[] => {
  const orders = family.map(() => new Map<string, Term>());
  const extend = (from: number, order: number, joined: Members): void => {
    for (let i = from; i < family.length; i++) {
      const [members, terms] = [union(joined, at(family, i)), at(orders, order)];
      const id = members.join("\n");
      terms.set(id, { count: 1 + (terms.get(id)?.count ?? 0), members });
      extend(i + 1, order + 1, members);
    }
  };
  extend(0, 0, []);
  return orders.map((terms) => [...terms.values()]);
});

/** The family in groups that share no component, and so are independent. */
function independentGroups(family: Family): Family[] {
  let groups: Family[] = [];
  for (const set of family) {
    const touched = groups.filter((group) => meets(group.flat(), set));
    groups = [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), set]];
  }
  return groups.map((group) => group.toSorted(shortestFirst));
}

/** A component's chance of doing what a set of this kind needs: working for paths, failing for cuts. */
export function chanceFor(kind: SetKind, p: Reliabilities): Reliabilities {
  return kind === "paths" ? p : (name) => complement(p(name));
}

export function chanceOfAll(set: Members, chance: Reliabilities): number {
  return product(set.map(chance));
}

export const factorsOf = (set: Members, chance: Reliabilities): Tex => factors(set.map(chance));

export const IN_FULL = { paths: "works in full", cuts: "fails in full" };

/** Sets that overlap, by inclusion–exclusion. `lead` ends by naming them. `isKnown` says that the method has been explained above. */
function workGroup(
  w: Working,
  { kind, family }: Sets,
  chance: Reliabilities,
  name: Tex,
  lead: Content,
  isKnown: boolean,
): number {
  const symbols = ({ count, members }: Term): Tex =>
    tex`${count > 1 ? count : ""}${symbolsOf(kind, members)}`;
  const numbers = ({ count, members }: Term): Tex =>
    tex`${count > 1 ? count : ""}${factorsOf(members, chance)}`;
  const total = (terms: readonly Term[]): number =>
    sum(terms.map(({ count, members }) => count * chanceOfAll(members, chance)));
  const orders = termsByOrder(family);
  if (family.length === 2) {
    const [singles = [], both = []] = orders;
    const written = (write: (term: Term) => Tex): Tex =>
      tex`${plus(singles.map(write))} - ${both.map(write)}`;
    const shared = at(family, 0).filter((member) => at(family, 1).includes(member));
    return w.step(
      md`${lead} share ${named(shared)}, so they are not independent. Add their chances and take away the chance of both, in which a shared component counts once.`,
      tex`${name} = ${written(symbols)} = ${written(numbers)}`,
      total(singles) - total(both),
    );
  }
  const reasons = isKnown
    ? [
        md`${lead} overlap, so use inclusion–exclusion: \(S_j\) takes them \(j\) at a time, with a shared component counted once, and the signs alternate.`,
      ]
    : [
        md`${lead} overlap, so they are not independent: use inclusion–exclusion. Start by adding, over these sets, the chance that each ${IN_FULL[kind]}.`,
        md`That counts some outcomes more than once. Correct it with the sets two at a time, then ${family.length > 3 ? "three at a time, and so on" : "all three"}. Each term is the product over their union, so a shared component counts once.`,
      ];
  const sums = orders.map((terms, i) =>
    w.step(
      reasons[i] ?? "",
      tex`S_{${i + 1}} = ${plus(terms.map(symbols))} = ${plus(terms.map(numbers))}`,
      total(terms),
    ),
  );
  return w.step(
    isKnown
      ? ""
      : md`With alternating signs, these give the chance that at least one of the sets ${IN_FULL[kind]}.`,
    tex`${name} = ${alternating(sums.map((_, i) => tex`S_{${i + 1}}`))} = ${alternating(sums)}`,
    atMostOne(sum(sums.map((one, i) => (-1) ** i * one))),
  );
}

/** The chance that some set works, or fails, in full. There is at least one set, and none is empty. */
export function workAnySet(
  w: Working,
  { kind, family }: Sets,
  p: Reliabilities,
  name: Tex,
  lead: Content,
  isKnown = false,
): number {
  const [groups, chance] = [independentGroups(family), chanceFor(kind, p)];
  const [only = []] = family;
  if (family.length === 1)
    return multiply(
      w,
      md`${lead} So all depends on whether that set ${IN_FULL[kind]}.`,
      tex`${name} = ${symbolsOf(kind, only)}`,
      only.map(chance),
    );
  if (groups.length === 1)
    return workGroup(w, { kind, family }, chance, name, md`${lead} These sets`, isKnown);
  const overlapping = groups.filter(({ length }) => length > 1);
  const parts = groups.map((group) => {
    const [set, turn] = [at(group, 0), overlapping.indexOf(group)];
    if (turn < 0)
      return { symbol: symbolsOf(kind, set), shown: factorsOf(set, chance), value: chanceOfAll(set, chance) };
    const symbol = overlapping.length > 1 ? tex`G_{${turn + 1}}` : tex`G`;
    const value = workGroup(
      w,
      { kind, family: group },
      chance,
      symbol,
      md`${turn === 0 ? lead : ""} The sets ${setsOf(group)}`,
      isKnown || turn > 0,
    );
    return { symbol, shown: value, value };
  });
  const apart =
    overlapping.length === 0
      ? md`${lead} These sets share no component`
      : "What remains shares no component with those sets";
  return w.step(
    md`${apart}, so the events are independent. The chance of at least one is 1 less the chance of none.`,
    tex`${name} = ${anyOfTex(parts.map(({ symbol }) => symbol))} = ${anyOfTex(parts.map(({ shown }) => shown))}`,
    anyOf(parts.map(({ value }) => value)),
  );
}
