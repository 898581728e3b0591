// Critical path sets: the states in which one component decides the system's.
import {
  at,
  type Content,
  md,
  type SelectionAsk,
  setOf,
  setsOf,
  table,
  tex,
  type Working,
  works,
} from "examsmith/authoring";
import { likeInSize } from "../../common/decoys.js";
import { familyOf, type Model, modelOf, overStates, theSetsAre } from "../../common/model.js";
import type { Name, SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { contains, type Family, type Members, meets, subsetsOf, union, without } from "../../common/sets.js";
import { add } from "../../common/steps.js";

export interface Params extends SystemParams {
  /** The component that is asked about. */
  readonly component?: Name | undefined;
  /** For `ranking`: the three components to put in order. */
  readonly rank?: readonly Name[] | undefined;
}

const MOST_LISTED = 20;

export const chosen = ({ component }: Params): string => String(component);
export const pathsIn = (params: Params): Family => familyOf(modelOf(params).structure, "paths");

export function refuseUnnamed({ component }: Params): string | false {
  return component === undefined && 'This ask is about one component. Add "component".';
}

/** Every set of components that has the chosen one in it. */
export const setsWithIt = once(
  (params: Params): Family =>
    subsetsOf(without(modelOf(params).names, [chosen(params)])).map((set) => union(set, [chosen(params)])),
);

const pathWithin = (params: Params, set: Members): Members | undefined =>
  pathsIn(params).find((path) => contains(set, path));
const bypass = (params: Params, set: Members): Members | undefined =>
  pathWithin(params, without(set, [chosen(params)]));
const isCritical = (params: Params, set: Members): boolean =>
  !!pathWithin(params, set) && !bypass(params, set);

export const criticalSets = once(
  (params: Params): Family => setsWithIt(params).filter((set) => isCritical(params, set)),
);

export function defineCritical(params: Params, story: string): Content {
  return md`A critical path set for component ${chosen(params)} is a set that includes it, such that the ${story} works when exactly that set works, and stops if component ${chosen(params)} then fails.`;
}

function method(params: Params): Content {
  const found = modelOf(params).given === "paths" ? "" : theSetsAre("The", "paths", pathsIn(params));
  return md`${found} Component ${chosen(params)} decides the system's state when the working components include a minimal path set that has it, and none that lacks it.`;
}

/** Counts the critical sets, by the minimal path set that each is grown from. */
export function workCritical(params: Params, w: Working): number {
  const name = chosen(params);
  const own = pathsIn(params).filter((path) => path.includes(name));
  const others = pathsIn(params).filter((path) => !path.includes(name));
  const barred =
    others.length > 0
      ? md`, but never so as to complete ${others.length > 1 ? "any of " : ""}${setsOf(others)}`
      : "";
  w.say(
    md`${method(params)} So start from each minimal path set that has it, and add other components in every way${barred}. List no set twice.`,
  );
  const grown = own.map((path) =>
    criticalSets(params).filter((set) => own.find((one) => contains(set, one)) === path),
  );
  const rows = grown.map((sets, i) => [
    setOf(at(own, i)),
    sets.length <= MOST_LISTED ? setsOf(sets) : "Too many to list",
    sets.length,
  ]);
  w.say(table(["Start", "Critical sets", "Number"], rows));
  return add(
    w,
    "Count the sets in the table.",
    tex`\text{Critical sets}`,
    grown.map(({ length }) => length),
  );
}

/** A second method: the chance that the component `name` decides the system's state. */
export function chanceOfDeciding(model: Model, name: string): number {
  return overStates(
    { ...model, p: (one) => (one === name ? 1 : model.p(one)) },
    (systemWorks, isUp) => systemWorks && !works(model.structure, (one) => one !== name && isUp(one)),
  );
}

function objection(params: Params, set: Members): { id: string; why: Content } | undefined {
  const other = bypass(params, set);
  if (other)
    return {
      id: "bypassed",
      why: md`The path set ${setOf(other)} keeps the system working without component ${chosen(params)}.`,
    };
  const cut = familyOf(modelOf(params).structure, "cuts").find((one) => !meets(one, set));
  return (
    cut && {
      id: "not-a-path",
      why: md`The system does not work, as the whole of the cut set ${setOf(cut)} has failed.`,
    }
  );
}

export const criticalSetAsk: SelectionAsk<Params, string, Members> = {
  kind: "selection",
  difficulty: "core",
  types: ["multiple", "choice"],
  refuse: (params) =>
    refuseUnnamed(params) ||
    (criticalSets(params).length === 0 && "That component is irrelevant, and never critical. Name another."),
  question: (params, story) =>
    md`${defineCritical(params, story)} Determine which of these sets would count as critical.`,
  candidates(params, _, rng) {
    const right = criticalSets(params);
    const wrong = setsWithIt(params).filter((set) => !right.includes(set));
    const keys = likeInSize(rng, right, wrong);
    return [...keys, ...likeInSize(rng, wrong, keys)].map((value) => ({
      value,
      text: setOf(value),
      mistake: objection(params, value),
    }));
  },
  solve: isCritical,
  verify(params, set) {
    const { structure } = modelOf(params);
    return (
      works(structure, (name) => set.includes(name)) &&
      !works(structure, (name) => name !== chosen(params) && set.includes(name))
    );
  },
  hint: () => "Test each set twice: as it stands, and without that component. It need not be minimal.",
  solution: (params) => md`${method(params)} A critical set need not be minimal.`,
  reason: (params, { value, mistake }) =>
    mistake?.why ??
    md`It holds the path set ${setOf(pathWithin(params, value) ?? [])}, and no path set is left once component ${chosen(params)} fails.`,
};

export const minimalWithIt = (params: Params): number =>
  pathsIn(params).filter((path) => path.includes(chosen(params))).length;

export const workingWithIt = (params: Params): number =>
  setsWithIt(params).filter((set) => pathWithin(params, set)).length;

export const MINIMAL_ONLY =
  "Counts only the minimal path sets that have the component. A larger set can be critical too.";

export const NO_BYPASS =
  "Counts every working state with the component up, even where the system could do without it.";

export const structuralByStates = (params: Params): number =>
  chanceOfDeciding({ ...modelOf(params), p: () => 0.5 }, chosen(params));
