// What every ask wants to know of the system in its parameters.
import {
  blockDiagram,
  type Content,
  componentsOf,
  type Drawing,
  listed,
  md,
  minimalSets,
  outline,
  product,
  type SetKind,
  type Structure,
  type System,
  setsOf,
  systemOf,
  works,
} from "examsmith/authoring";
import { RecentTexts } from "../../src/item/recent-texts.js";
import { type Fault, lawOf, type SystemParams } from "./notation.js";
import { once } from "./once.js";
import { byName, type Family, type Members, SET_WORD, shortestFirst } from "./sets.js";

export const STORIES = ["system", "cooling plant", "packing line", "signaling installation", "power supply"];

export interface Model extends System {
  readonly names: Members;
  /** The kind of sets that the system is written in, if it is. */
  readonly given: SetKind | undefined;
  /** NaN for a component that has been given no reliability. */
  readonly p: (name: string) => number;
}

export const modelOf = once((params: SystemParams): Model => {
  const { structure, blockNames } = systemOf(params);
  const top = params.system;
  return {
    structure,
    blockNames,
    names: componentsOf(structure).sort(byName),
    given: (["paths", "cuts"] as const).find((kind) => typeof top === "object" && kind in top),
    p: (name) => lawOf(params.components, name)?.reliability ?? Number.NaN,
  };
});

const listing = (kind: SetKind) =>
  once(
    (structure: Structure): Family =>
      minimalSets(structure, kind)
        .list(Infinity)
        .map((set) => set.sort(byName))
        .sort(shortestFirst),
  );
const LISTINGS = { paths: listing("paths"), cuts: listing("cuts") };

/** The minimal sets by the decision diagram, shortest first. */
export function familyOf(structure: Structure, kind: SetKind): Family {
  return LISTINGS[kind](structure);
}

const drawings = new RecentTexts<Drawing>(1_000_000, ({ figure }) => figure.svg.length);

/** Small systems come up again and again, with other reliabilities. */
export const diagramOf = once((params: SystemParams): Drawing => {
  const shape = JSON.stringify([params.system, params.blocks]);
  return drawings.get(shape) ?? drawings.set(shape, blockDiagram(modelOf(params)));
});

export function refuseWithoutReliabilities(params: SystemParams): Fault {
  const { names, p } = modelOf(params);
  const bare = names.find((name) => Number.isNaN(p(name)));
  return (
    bare !== undefined &&
    `Component ${bare} has no reliability. Give it one in "components", such as {"default": {"reliability": 0.9}}.`
  );
}

/** "component 3", "components 1 and 4" */
export function named(members: Members): Content {
  return [members.length === 1 ? "component " : "components ", listed(members)];
}

/** "The minimal cut sets are …", after `owner`. */
export function theSetsAre(owner: Content, kind: SetKind, family: Family): Content {
  return family.length === 1
    ? md`${owner} only minimal ${SET_WORD[kind]} is ${setsOf(family)}.`
    : md`${owner} minimal ${SET_WORD[kind]}s are ${setsOf(family)}.`;
}

export function roster(names: Members): Content {
  const isNumbered = names.length > 2 && names.every((name, i) => name === String(i + 1));
  return isNumbered ? md`${names.length} components, numbered 1 to ${names.length}` : named(names);
}

export function showDiagram(params: SystemParams, story: string): Content {
  const model = modelOf(params);
  const { structure } = model;
  const kinds = outline(model).blocks.map(({ kind }) => kind);
  // One route is not enough to pass a k-out-of-n block, whose legend gives the rule.
  const rule = kinds.includes("k-out-of-n")
    ? ""
    : ", which works when an unbroken route of working components joins its two ends";
  const lead =
    structure.kind === "network"
      ? md`The figure shows a ${story} as a network. Its components are the links, which can be used in either direction; the round nodes never fail. It works when working links connect the nodes ${listed(structure.terminals)}.`
      : md`The figure is the reliability block diagram of a ${story}${rule}.${kinds.includes("bridge") ? " A route may use the cross link of a bridge in either direction." : ""}`;
  return md`
    ${lead}

    ${diagramOf(params)}`;
}

export function showSets(params: SystemParams, kind: SetKind, story: string): Content {
  const { structure, names } = modelOf(params);
  return md`A ${story} has ${roster(names)}. ${theSetsAre("Its", kind, familyOf(structure, kind))}`;
}

/** By its minimal sets if it was written so, and otherwise by its diagram. */
export function showSystem(params: SystemParams, story: string): Content {
  const { given } = modelOf(params);
  return given ? showSets(params, given, story) : showDiagram(params, story);
}

/** The chance of an event, added up over every state of the components. A second method: it uses no minimal set and no rule. */
export function overStates(
  { structure, names, p }: Pick<Model, "structure" | "names" | "p">,
  holds: (systemWorks: boolean, isUp: (name: string) => boolean) => boolean,
): number {
  const chances = names.map(p);
  let total = 0;
  for (let state = 0; state < 2 ** names.length; state++) {
    const isUp = (name: string): boolean => ((state >> names.indexOf(name)) & 1) === 1;
    if (holds(works(structure, isUp), isUp))
      total += product(chances.map((chance, i) => ((state >> i) & 1 ? chance : 1 - chance)));
  }
  return total;
}
