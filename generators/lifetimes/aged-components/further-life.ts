// What becomes of components that are working at known ages.

import {
  at,
  type Content,
  counted,
  enumerateReliability,
  lifetimeOf,
  md,
  type Structure,
  tex,
  type Working,
} from "examsmith/authoring";
import { once } from "../../common/once.js";
import {
  cumulativeFormula,
  furtherSurvival,
  furtherSurvivalFormula,
  hazardByQuadrature,
  hazardFormula,
} from "../common/hazards.js";
import type { Setting } from "../common/settings.js";
import { entryFor, modelOf, type SystemParams } from "../common/system-model.js";
import {
  chanceOfWorking,
  explainFormula,
  type Labelled,
  polynomialOf,
  survivalSymbol,
  workReliability,
} from "../common/system-polynomial.js";

export interface Params extends SystemParams {
  readonly ages: Readonly<Record<string, number>>;
  /** A time from now. */
  readonly t: number;
  /** For `window`: a later time from now. */
  readonly until?: number | undefined;
}

/** Components with one law differ in their ages, so each keeps its own symbol. */
export const labelled = once(
  (params: Params): Labelled => ({ structure: modelOf(params).structure, symbolOf: (name) => name }),
);

export function partSurvival(params: Params, name: string, further = params.t): number {
  const age = entryFor(params.ages, name);
  return furtherSurvival(lifetimeOf(entryFor(params.components, name)), age, age + further);
}

export function systemSurvival(params: Params, further = params.t): number {
  return chanceOfWorking(polynomialOf(labelled(params)), (name) => partSurvival(params, name, further));
}

/** Quadrature of each hazard rate, and then a visit to every state. */
export function byEnumeration(params: Params, further: number, structure?: Structure): number {
  const model = modelOf(params);
  return enumerateReliability(structure ?? model.structure, (name) => {
    const age = entryFor(params.ages, name);
    return Math.exp(-hazardByQuadrature(model.lawOf(name), age, age + further));
  });
}

export const SURVIVAL_RULE = md`Let \(H\) be the integral of the hazard rate from age 0. Given that age \(a\) has been reached, the chance of going on to age \(b\) is \(e^{-H(b)}/e^{-H(a)} = e^{-[H(b) - H(a)]}\), so only the ages ahead count.`;

function stepPart(w: Working, why: Content, params: Params, name: string, further: number): number {
  const [age, lifetime] = [entryFor(params.ages, name), entryFor(params.components, name)];
  return w.step(
    why,
    tex`${survivalSymbol(name)} = ${furtherSurvivalFormula(lifetime, age, age + further)}`,
    partSurvival(params, name, further),
  );
}

/** One component's chance of lasting `t` more. */
export function workPart(w: Working, params: Params, name: string, { part }: Setting): number {
  const [age, lifetime] = [entryFor(params.ages, name), entryFor(params.components, name)];
  const remark = lifetime.exponential ? " With a constant hazard rate, only the difference matters." : "";
  const first = modelOf(params).symbolOf(name);
  // The question multiplies out a Weibull hazard rate's constants, so its scale is not in sight.
  const source = lifetime.weibull ? tex`\int_0^x ${hazardFormula(lifetime, tex`u`)}\,du =` : "";
  const integral =
    first === name
      ? md`integrating gives \(H(x) = ${source} ${cumulativeFormula(lifetime, tex`x`)}\)`
      : md`\(H\) is the same as for ${part} ${first}`;
  const why = md`For ${part} ${name}, ${integral}. Find \(e^{-[H(${age + params.t}) - H(${age})]}\), as it must go from age ${age} to ${age + params.t}.${remark}`;
  return stepPart(w, why, params, name, params.t);
}

function workSystem(
  w: Working,
  why: Content,
  params: Params,
  further: number,
  chances: readonly number[],
): number {
  const { names } = modelOf(params);
  return workReliability(w, why, tex`R(${further})`, labelled(params), (name) =>
    at(chances, names.indexOf(name)),
  );
}

/** Each component's chance of lasting `t` more, and the system's. */
export function workFurther(
  w: Working,
  params: Params,
  setting: Setting,
): { parts: number[]; system: number } {
  w.say(
    md`Let \(S_i\) be the chance that ${setting.part} \(i\) lasts a given further time, and \(R\) the chance that the ${setting.system} does. ${explainFormula(labelled(params))}`,
  );
  w.say(SURVIVAL_RULE);
  const parts = modelOf(params).names.map((name) => workPart(w, params, name, setting));
  return {
    parts,
    system: workSystem(w, md`Put those chances into the formula for \(R\).`, params, params.t, parts),
  };
}

/** The system's chance of lasting until the window ends, after `workFurther`. */
export function workUntil(w: Working, params: Params, until: number, { unit }: Setting): number {
  const why = md`Do the same for ${counted(until, unit)} from now, again from the present ages.`;
  const parts = modelOf(params).names.map((name, i) => stepPart(w, i === 0 ? why : "", params, name, until));
  return workSystem(w, "", params, until, parts);
}
