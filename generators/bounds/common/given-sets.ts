// A system that is given by its minimal path sets or its minimal cut sets.
import {
  aligned,
  at,
  type Content,
  fromCuts,
  fromPaths,
  md,
  product,
  type Rng,
  range,
  type SetKind,
  type Structure,
  type Tex,
  table,
  z,
} from "examsmith/authoring";
import { capitalised } from "../../common/capitalised.js";
import { drawUntil } from "../../common/draws.js";
import { complement, factors } from "../../common/symbols.js";
import type { Story } from "./stories.js";

export type Sets = readonly (readonly number[])[];

export interface GivenSets {
  readonly paths?: Sets | undefined;
  readonly cuts?: Sets | undefined;
  /** One reliability for all components, or one for each. They are numbered from 1. */
  readonly p: number | readonly number[];
}

export const kindOf = ({ paths }: GivenSets): SetKind => (paths ? "paths" : "cuts");
export const givenSetsOf = ({ paths, cuts = [] }: GivenSets): Sets => paths ?? cuts;
export const sizeOf = (given: GivenSets): number => Math.max(...givenSetsOf(given).flat());
export const structureOf = (given: GivenSets): Structure =>
  (given.paths ? fromPaths : fromCuts)(givenSetsOf(given));
export const reliabilityOf = ({ p }: GivenSets, component: number): number =>
  typeof p === "number" ? p : at(p, component - 1);

const chance = z.number().min(0.001).max(0.9999);
const sets = z
  .array(z.array(z.int().min(1).max(12)).min(1))
  .min(2)
  .max(10)
  .optional();

function isMinimal(family: Sets): boolean {
  const hasRepeat = family.some((set) => new Set(set).size < set.length);
  return (
    !hasRepeat &&
    !family.some((a, i) => family.some((b, j) => i !== j && a.every((member) => b.includes(member))))
  );
}

export const GIVEN_SETS_FIELDS = {
  paths: sets,
  cuts: sets,
  p: z.union([chance, z.array(chance)], {
    error: "must be a probability from 0.001 to 0.9999, or a list of them.",
  }),
};

/** Adds the rules that tie the fields together. */
export function withSetRules<Given extends GivenSets>(schema: z.ZodType<Given>): z.ZodType<Given> {
  return schema
    .refine(({ paths, cuts }) => !paths !== !cuts, { error: 'Give either "paths" or "cuts".' })
    .refine((given) => isMinimal(givenSetsOf(given)), {
      error: "One set lies inside another, or names a component twice. Give minimal sets.",
    })
    .refine((given) => new Set(givenSetsOf(given).flat()).size === sizeOf(given), {
      error: "Number the components from 1, with no gap.",
    })
    .refine((given) => typeof given.p === "number" || given.p.length === sizeOf(given), {
      error: '"p" needs one entry for each component.',
    });
}

/** A common 0.5 is left out, as it would hide a mix-up of p and q. */
export function drawReliabilities(
  rng: Rng,
  n: number,
  areEqual: boolean,
  [least, most]: readonly [number, number],
): GivenSets["p"] {
  if (!areEqual) return range(1, n).map(() => rng.grid(least, most, 0.05));
  return drawUntil(
    () => rng.grid(least, most, 0.01),
    (p) => p !== 0.5,
  );
}

/** What makes a set decide the matter: that its member works (in a path set) or fails (in a cut set). */
function memberChance(given: GivenSets, kind: SetKind, member: number): number {
  return kind === "paths" ? reliabilityOf(given, member) : complement(reliabilityOf(given, member));
}

/** For independent components, the chance that all of a path set work, or that all of a cut set fail. */
export function setChance(given: GivenSets, kind: SetKind, set: readonly number[]): number {
  return product(set.map((member) => memberChance(given, kind, member)));
}

export function setFormula(given: GivenSets, kind: SetKind, set: readonly number[]): Tex {
  return factors(set.map((member) => memberChance(given, kind, member)));
}

export function describeReliabilities(given: GivenSets, { part }: Story): Content {
  if (typeof given.p === "number") return md`Each ${part} works with probability ${given.p}.`;
  return md`
    The ${part}s work with these probabilities:

    ${table([capitalised(part), ...range(1, given.p.length)], [["Probability", ...aligned(given.p)]])}`;
}

export function notationFor(kinds: readonly SetKind[], { part }: Story): Content {
  return md`Write \(p_i\) for the reliability of ${part} \(i\)${kinds.includes("cuts") ? md`, and \(q_i = 1 - p_i\)` : ""}.`;
}
