// Birnbaum's importance: the slope of the system's reliability in that of one component.
import { birnbaumImportance, type Content, md, tex, type Working } from "examsmith/authoring";
import { modelOf } from "../../common/model.js";
import { byName, type Members } from "../../common/sets.js";
import { complement, indexed } from "../../common/symbols.js";
import { type Cases, methodFor, reliabilityOf, symbolFor, workCases } from "../common/by-hand.js";
import { chosen, type Params } from "./critical.js";

export const given = (params: Params, name: string, isUp: boolean): number =>
  reliabilityOf(params, { name, isUp });

export const importance = (params: Params, name = chosen(params)): number =>
  birnbaumImportance(modelOf(params).structure, name, modelOf(params).p);

export const ranked = ({ rank = [] }: Params): Members => rank.map(String).sort(byName);

export const ownFailure = (params: Params): number => complement(modelOf(params).p(chosen(params)));

export const systemFailure = (params: Params): number => 1 - reliabilityOf(params);

export const symbolOf = (name: string): Content => indexed(tex`I`, name);

export const BIRNBAUM = md`The Birnbaum importance of component \(i\) is \(I_i = \partial h / \partial p_i\), where \(h\) is the reliability of the system and \(p_i\) that of the component.`;

export function workImportance(
  w: Working,
  params: Params,
  name: string,
  isKnown = false,
): Cases & { slope: number } {
  const { up, down } = workCases(w, params, name, isKnown);
  const slope = w.step(
    md`The difference is the chance that the others leave the outcome to component ${name}.`,
    tex`${symbolOf(name)} = ${symbolFor({ name, isUp: true })} - ${symbolFor({ name, isUp: false })} = ${up} - ${down}`,
    up - down,
  );
  return { up, down, slope };
}

export const opening = (params: Params): Content =>
  md`The reliability is linear in each \(p_i\), so its slope is its value at \(p_i = 1\) less its value at \(p_i = 0\). ${methodFor(params)}`;
