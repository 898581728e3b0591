// The sums of inclusion–exclusion, and the bounds that stop after one or two of them.
import { at, md, plus, range, setsOf, sum, tex, type Working } from "examsmith/authoring";
import { fromOne } from "../../common/steps.js";
import { alternating, symbolsOf } from "../../common/symbols.js";
import {
  type GivenSets,
  givenSetsOf,
  kindOf,
  notationFor,
  type Sets,
  setChance,
  setFormula,
} from "../common/given-sets.js";
import type { Story } from "../common/stories.js";

/** Every way to take `count` of the sets. */
function combinations(sets: Sets, count: number): Sets[] {
  if (count === 0) return [[]];
  return sets.flatMap((set, i) => combinations(sets.slice(i + 1), count - 1).map((rest) => [set, ...rest]));
}

const unionOf = (sets: Sets): number[] => [...new Set(sets.flat())].sort((a, b) => a - b);

/** The sum over every `order` sets of the chance that they all occur. */
export function termOf(given: GivenSets, order: number): number {
  return sum(
    combinations(givenSetsOf(given), order).map((sets) => setChance(given, kindOf(given), unionOf(sets))),
  );
}

/** The sums bound the chance of working where they come from paths, and of failing where they come from cuts. */
export const asReliability = (given: GivenSets, union: number): number => (given.paths ? union : 1 - union);

export function boundOf(given: GivenSets, terms: number): number {
  return asReliability(
    given,
    sum(range(1, terms).map((order) => (-1) ** (order + 1) * termOf(given, order))),
  );
}

export const errorOf = (given: GivenSets): number =>
  Math.abs(boundOf(given, givenSetsOf(given).length) - boundOf(given, 2));

/** S₁, S₂, …: the sum over every `order` sets of the chance that they all occur. */
function workTerm(w: Working, given: GivenSets, order: number, { part }: Story): number {
  const [kind, unions] = [kindOf(given), combinations(givenSetsOf(given), order).map(unionOf)];
  const event = kind === "paths" ? "work" : "fail";
  const which = order === givenSetsOf(given).length ? md`All ${order}` : md`Any ${order}`;
  const why =
    order === 1
      ? md`The ${part}s are independent, so the chance that all of a set ${event} is the product over its members. Add over the sets.`
      : md`${which} of the events happen together when all the members of those sets ${event}. So ${order === givenSetsOf(given).length ? "take the product over the union of" : md`each term is the product over the union of ${order} of`} ${setsOf(givenSetsOf(given))}, in which a shared ${part} counts only once.`;
  return w.step(
    why,
    tex`S_${order} = ${plus(unions.map((set) => symbolsOf(kind, set)))} = ${plus(unions.map((set) => setFormula(given, kind, set)))}`,
    sum(unions.map((set) => setChance(given, kind, set))),
  );
}

export function workBound(w: Working, given: GivenSets, terms: 1 | 2, story: Story): number {
  const union = given.paths
    ? "works exactly when some path set works"
    : "fails exactly when some cut set fails";
  const rule =
    terms === 1
      ? md`\(S_1\) counts the overlaps more than once, so that chance is at most \(S_1\)`
      : md`\(S_1\) overstates that chance and taking away \(S_2\) overcorrects, so it is at least \(S_1 - S_2\)`;
  w.say(
    md`The ${story.system} ${union} in full, which is the union of the \(E_i\). ${rule}. ${notationFor([kindOf(given)], story)}`,
  );
  const first = workTerm(w, given, 1, story);
  const second = terms === 1 ? 0 : workTerm(w, given, 2, story);
  const bounded =
    terms === 1
      ? first
      : w.step(
          md`So the union has at least the chance`,
          tex`S_1 - S_2 = ${first} - ${second}`,
          first - second,
        );
  if (given.paths) return bounded;
  const why = md`That bounds the chance of failing from ${terms === 1 ? "above" : "below"}. Taking it from 1 turns it into ${terms === 1 ? "a lower" : "an upper"} bound on the reliability.`;
  return fromOne(w, why, tex`\text{Bound}`, bounded);
}

export function workError(given: GivenSets, w: Working, story: Story): number {
  w.say(
    md`Carried to its end, inclusion–exclusion is exact: \(S_1 - S_2 + S_3 - \cdots\), where \(S_j\) adds over the events \(j\) at a time. So the bound is off by just the sums after \(S_2\), and there is no need to find \(S_1\) or \(S_2\).${given.paths ? "" : " Taking both from 1 leaves their difference as it is."} ${notationFor([kindOf(given)], story)}`,
  );
  const sums = range(3, givenSetsOf(given).length).map((order) => workTerm(w, given, order, story));
  if (sums.length > 1)
    return w.step(
      "The signs go on alternating.",
      tex`\text{Difference} = ${alternating(sums)}`,
      sum(sums.map((one, i) => (-1) ** i * one)),
    );
  w.say("With three sets there is no further sum, so that is the difference.");
  return at(sums, 0);
}
