// The count of minimal sets, block by block from the inside outwards.

import {
  at,
  type Content,
  choose,
  enumerateMinimalSets,
  md,
  outline,
  type SetKind,
  type Structure,
  type System,
  setsOf,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { partsOf } from "../../../src/engine/structures/structure.js";
import { capitalised } from "../../common/capitalised.js";
import { add, addProducts, multiply } from "../../common/steps.js";
import { indexed } from "../../common/symbols.js";
import { BRIDGE_SETS, isTangled, partsNeeded, steps, waysToPick } from "./counting.js";

export const SET_NAMES = { paths: "minimal path set", cuts: "minimal cut set" } as const;

const MOST_LISTED = 16;
/** Beyond this many parts, the products of their counts are too many to write out. */
const MOST_WRITTEN = 5;

/** Every way to pick `size` of the counts. */
function picks(size: number, counts: readonly number[]): number[][] {
  if (size === 0) return [[]];
  return counts.flatMap((count, i) => picks(size - 1, counts.slice(i + 1)).map((rest) => [count, ...rest]));
}

function workTangled(w: Working, block: Structure, kind: SetKind, heading: Content, name: Tex): number {
  const sets = enumerateMinimalSets(block, kind);
  const test = kind === "paths" ? "working keeps it working" : "failure stops it";
  const lead = sets.length > MOST_LISTED ? "Among those left are" : "That leaves";
  return w.note(
    md`${heading} No product rule applies here, so list the sets whose ${test}, and drop each that contains another. ${lead} ${setsOf(sets.slice(0, MOST_LISTED))}.`,
    name,
    sets.length,
  );
}

/** A block whose parts share no component, from the `counts` of those parts. */
function workBlock(
  w: Working,
  block: Structure,
  kind: SetKind,
  counts: readonly number[],
  heading: Content,
  name: Tex,
): number {
  const [n, size, verb] = [counts.length, partsNeeded(block, kind), kind === "paths" ? "work" : "fail"];
  const isPlain = counts.every((count) => count === 1);
  if (block.kind === "bridge") {
    const why = md`${heading} A bridge has four ${SET_NAMES[kind]}s of parts: two ${kind === "paths" ? "along the branches" : "across the ends"}, and two with the cross link.`;
    const rows = BRIDGE_SETS[kind].map((set) => set.map((i) => at(counts, i)));
    return isPlain ? add(w, why, name, [2, 2]) : addProducts(w, why, name, rows);
  }
  if (size === 1)
    return isPlain
      ? w.note(md`${heading} It is enough for any one to ${verb}, so each gives a set.`, name, n)
      : add(
          w,
          md`${heading} It is enough for any one part to ${verb}, so the parts' counts add.`,
          name,
          counts,
        );
  if (size === n)
    return isPlain
      ? w.note(md`${heading} All must ${verb}, so together they make one set.`, name, 1)
      : multiply(
          w,
          md`${heading} Every part must ${verb}. A set is made of one set from each, so the counts multiply.`,
          name,
          counts,
        );
  const why =
    kind === "paths"
      ? md`${heading} Any ${size} of the ${n} make it work, and fewer do not.`
      : md`${heading} It fails once fewer than ${n - size + 1} work, that is once any \(${n} - ${n - size + 1} + 1 = ${size}\) have failed.`;
  if (isPlain) return w.step(why, tex`${name} = \binom{${n}}{${size}}`, choose(n, size));
  const rule = md`${why} For each choice of ${size} parts multiply their counts, and add the products.`;
  return n <= MOST_WRITTEN
    ? addProducts(w, rule, name, picks(size, counts))
    : w.note(rule, name, waysToPick(size, counts));
}

export function workCount(w: Working, system: System, kind: SetKind): number {
  const { labelOf, nameOf, makeUpOf } = outline(system);
  const lead = md`Listing the sets is slow, so count them from the inside outward. Write \(N\) for a block's number of ${SET_NAMES[kind]}s. A single component has one.`;
  if (system.structure.kind === "component") return w.note(lead, tex`N`, 1);
  w.say(lead);
  const counts = new Map<Structure, number>();
  for (const block of steps(system.structure)) {
    const heading = md`**${capitalised(nameOf(block))}:** ${makeUpOf(block)}.`;
    const name = block === system.structure ? tex`N` : indexed(tex`N`, labelOf(block));
    const inner = partsOf(block).map((part) => counts.get(part) ?? 1);
    counts.set(
      block,
      isTangled(block)
        ? workTangled(w, block, kind, heading, name)
        : workBlock(w, block, kind, inner, heading, name),
    );
  }
  return counts.get(system.structure) ?? 1;
}
