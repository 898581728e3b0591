// A system's reliability as a student finds it: by the product rules where a diagram allows, else from minimal sets.
import {
  type Content,
  componentsOf,
  md,
  outline,
  reliability,
  type SetKind,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { familyOf, type Model, modelOf, named, theSetsAre } from "../../common/model.js";
import type { Fault, SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { workReduction } from "../../common/reduction.js";
import { minimal, SET_WORD, without } from "../../common/sets.js";
import { addProducts, fromOne } from "../../common/steps.js";
import { complement, indexed } from "../../common/symbols.js";
import { type Sets, workAnySet } from "./inclusion-exclusion.js";
import { except } from "./reliabilities.js";
import { isSeriesParallel, simplified } from "./series-parallel.js";

/** A component whose state is known. */
export interface Known {
  readonly name: string;
  readonly isUp: boolean;
}

const MOST_SETS = 8;

/** The minimal sets that are given, or else the fewer of the two kinds. */
export const setsIn = once((params: SystemParams): Sets => {
  const { structure, given } = modelOf(params);
  const kind =
    given ?? (familyOf(structure, "cuts").length < familyOf(structure, "paths").length ? "cuts" : "paths");
  return { kind, family: familyOf(structure, kind) };
});

const usesRules = once(
  (params: SystemParams) => !modelOf(params).given && isSeriesParallel(modelOf(params).structure),
);

export function tooManySets(params: SystemParams): Fault {
  const { kind, family } = setsIn(params);
  return (
    family.length > MOST_SETS &&
    `The system has ${family.length} minimal ${SET_WORD[kind]}s, too many for inclusion–exclusion by hand. Keep to ${MOST_SETS}.`
  );
}

export function byHandFault(params: SystemParams): Fault {
  return !usesRules(params) && tooManySets(params);
}

const helps = (kind: SetKind, { isUp }: Known): boolean => isUp === (kind === "paths");

/** The minimal sets of the other components, once one component's state is known. */
export function setsGiven({ kind, family }: Sets, known: Known): Sets {
  return {
    kind,
    family: helps(kind, known)
      ? minimal(family.map((set) => without(set, [known.name])))
      : family.filter((set) => !set.includes(known.name)),
  };
}

/** From the chance that some set of this kind is complete to the reliability, or back. */
export function oriented(kind: SetKind, chance: number): number {
  return kind === "paths" ? chance : 1 - chance;
}

/** The sets that the working starts from, where the question has not listed them. */
export function startingSets(params: SystemParams): Content {
  const { kind, family } = setsIn(params);
  return modelOf(params).given ? "" : theSetsAre("The", kind, family);
}

/** What knowing a component's state does to the minimal sets. */
export function explainSetsGiven(sets: Sets, known: Known): Content {
  const { kind, family } = setsGiven(sets, known);
  const lead = md`**If component ${known.name} ${known.isUp ? "works" : "has failed"},**`;
  if (family.length === 0)
    return md`${lead} no minimal ${SET_WORD[kind]} can ${known.isUp ? "fail" : "work"} in full, as it is in all of them.`;
  if (family[0]?.length === 0)
    return md`${lead} that settles the system's state, as it is a ${SET_WORD[kind]} by itself.`;
  const step = helps(kind, known)
    ? md`strike it from the ${SET_WORD[kind]}s, and drop any set that then contains another`
    : md`the ${SET_WORD[kind]}s that contain it no longer count`;
  return md`${lead} ${step}. ${theSetsAre("Now the", kind, family)}`;
}

/** h(1ᵢ, p), h(0ᵢ, p), or h(p) where nothing is known. */
export function symbolFor(known?: Known): Tex {
  return known ? tex`h(${indexed(Number(known.isUp), known.name)}, p)` : tex`h(p)`;
}

/** The same value as `workReliability` with no working, for draws and mistakes. */
export function reliabilityOf(params: SystemParams, known?: Known): number {
  const { structure, p } = modelOf(params);
  return reliability(structure, known ? except(p, known.name, Number(known.isUp)) : p);
}

export const SET_RULES = {
  paths: "The system works exactly when some minimal path set works in full.",
  cuts: "The system fails exactly when some minimal cut set fails in full.",
};

export function notationFor(kind: SetKind): Content {
  return md`Write \(p_i\) for the reliability of component \(i\)${kind === "cuts" ? md`, and \(q_i = 1 - p_i\)` : ""}.`;
}

/** Opens a solution that goes on with `workReliability`, or that needs only the chance of failing. */
export function methodFor(params: SystemParams, isAboutFailing = false): Content {
  const whole = isAboutFailing ? "" : md` The system's reliability is \(h\).`;
  if (usesRules(params))
    return md`${notationFor("paths")}${whole} Replace each innermost group of the diagram by one block, and work outward.`;
  const { kind } = setsIn(params);
  return md`${SET_RULES[kind]} ${notationFor(kind)}${whole} ${startingSets(params)}`;
}

function workSimplified(w: Working, { structure, names, p }: Model, known: Known, isKnown: boolean): number {
  const { name, isUp } = known;
  const lead = isUp
    ? md`**If component ${name} works,** it is a plain wire, and whatever is in parallel with that wire no longer matters.`
    : md`**If component ${name} has failed,** its branch is broken, and whatever is in series on that branch no longer matters.`;
  const left = simplified(structure, name, isUp);
  if (typeof left === "boolean")
    return w.note(
      md`${lead} The system then ${left ? "always" : "never"} works.`,
      symbolFor(known),
      Number(left),
    );
  if (left.kind === "component")
    return w.note(md`${lead} Only component ${left.name} is left.`, symbolFor(known), p(left.name));
  const idle = without(names, [name, ...componentsOf(left)]);
  // New letters, as the first ones already name the blocks of the whole system.
  const letters = isUp ? "JKLMNOPQRST" : "UVWXYZTSQPO";
  const blockNames = new Map(
    outline({ structure: left })
      .blocks.slice(0, -1)
      .map((block, i) => [block, letters.charAt(i)]),
  );
  return workReduction(w, { structure: left, blockNames }, p, {
    name: symbolFor(known),
    lead: md`${lead}${idle.length > 0 ? md` That takes out ${named(idle)} as well.` : ""}${isKnown ? " Reduce what is left, from the inside outward." : ""}`,
    whole: "what is left",
    isBrief: isKnown,
  });
}

/** The reliability, perhaps with one component's state known. `isKnown` says that the method has been explained above. */
export function workReliability(w: Working, params: SystemParams, known?: Known, isKnown = false): number {
  const [model, name] = [modelOf(params), symbolFor(known)];
  if (usesRules(params))
    return known ? workSimplified(w, model, known, isKnown) : workReduction(w, model, model.p, { name });
  const sets = known ? setsGiven(setsIn(params), known) : setsIn(params);
  const lead = known ? explainSetsGiven(setsIn(params), known) : "";
  if (!sets.family[0]?.length) return w.note(lead, name, oriented(sets.kind, sets.family.length));
  if (sets.kind === "paths") return workAnySet(w, sets, model.p, name, lead, isKnown);
  const fails = workAnySet(w, sets, model.p, tex`P(\text{fails})`, lead, isKnown);
  return fromOne(w, known ? "" : "The system works otherwise.", name, fails);
}

export interface Cases {
  readonly up: number;
  readonly down: number;
}

/** The reliability with a component working, and with it failed. */
export function workCases(w: Working, params: SystemParams, name: string, isKnown = false): Cases {
  if (!isKnown)
    w.say(
      md`With component \(i\) working, \(h\) is written \(h(1_i, p)\), and with it failed, \(h(0_i, p)\).`,
    );
  return {
    up: workReliability(w, params, { name, isUp: true }, isKnown),
    down: workReliability(w, params, { name, isUp: false }, true),
  };
}

/** The law of total probability over one component's state. */
export function workWeighted(w: Working, params: SystemParams, name: string, { up, down }: Cases): number {
  const [p, own] = [modelOf(params).p(name), indexed(tex`p`, name)];
  return addProducts(
    w,
    md`Weight the two cases by the chances that component ${name} works and that it fails.`,
    tex`h(p) = ${own}\,${symbolFor({ name, isUp: true })} + (1 - ${own})\,${symbolFor({ name, isUp: false })}`,
    [
      [p, up],
      [complement(p), down],
    ],
  );
}
