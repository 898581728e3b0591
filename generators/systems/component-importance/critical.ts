// Critical path sets: the states in which one component decides the system's.
import { type Content, md, paragraphs, type SelectionAsk, setOf, setsOf, works } from "examsmith/authoring";
import { likeInSize } from "../../common/decoys.js";
import { familyOf, modelOf, theSetsAre } from "../../common/model.js";
import type { Name, SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { contains, type Family, type Members, meets, subsetsOf, union, without } from "../../common/sets.js";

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

export const pathWithin = (params: Params, set: Members): Members | undefined =>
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

export function explainCritical(params: Params): Content {
  const sets = criticalSets(params);
  return md`${method(params)} Of the ${setsWithIt(params).length} sets that include it, ${sets.length} ${sets.length === 1 ? "is" : "are"} critical${sets.length <= MOST_LISTED ? md`: ${setsOf(sets)}` : ""}.`;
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
    md`${defineCritical(params, story)} Determine which of the following is such a set.`,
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
  solution: (params, offers) =>
    paragraphs([
      method(params),
      ...offers.map(({ label, text, value, mistake }) => {
        const reason = md`It holds the path set ${setOf(pathWithin(params, value) ?? [])}, and none without component ${chosen(params)}.`;
        return md`**${label}.** ${text} is ${mistake ? "not " : ""}critical. ${mistake?.why ?? reason}`;
      }),
    ]),
};
