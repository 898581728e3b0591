// What raising one component's reliability gains, by the method that the solutions teach.
import {
  at,
  md,
  outline,
  parallel,
  product,
  reliability,
  type Structure,
  series,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { blocksOf, partsOf } from "../../../src/engine/structures/structure.js";
import { modelOf } from "../../common/model.js";
import type { Name, SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { type Blocks, workBlocks, workReduction } from "../../common/reduction.js";
import type { Members } from "../../common/sets.js";
import { indexed } from "../../common/symbols.js";
import { except } from "../common/reliabilities.js";
import { byRules, RULES } from "../common/series-parallel.js";

export interface Params extends SystemParams {
  /** The reliability of the replacement. */
  readonly to?: number | undefined;
  /** For `named-gain`: the component that is replaced. */
  readonly component?: Name | undefined;
}

/** A way to improve one component. */
export interface Upgrade {
  /** The rise in a reliability `p`, as a number and as arithmetic. */
  readonly rise: (params: Params, p: number) => number;
  readonly written: (params: Params, p: number) => Tex;
  /** A second method: the whole system's reliability once the component `name` has been improved. */
  readonly rebuilt: (params: Params, name: string) => number;
}

export const replacement: Upgrade = {
  rise: ({ to = 1 }, p) => to - p,
  written: ({ to = 1 }, p) => tex`(${to} - ${p})`,
  rebuilt: (params, name) =>
    reliability(modelOf(params).structure, except(modelOf(params).p, name, params.to ?? 1)),
};
export const spare: Upgrade = {
  rise: (_, p) => p * (1 - p),
  written: (_, p) => tex`${p}\,(1 - ${p})`,
  rebuilt(params, name) {
    const { structure, p } = modelOf(params);
    const copy = `${name}\ncopy`;
    const doubled = (node: Structure): Structure => {
      if (node.kind === "component") return node.name === name ? parallel([name, copy]) : node;
      return (node.kind === "series" ? series : parallel)(partsOf(node).map(doubled));
    };
    return reliability(doubled(structure), (one) => p(one === copy ? name : one));
  },
};

export interface Gain {
  readonly name: string;
  /** The rise in the component's own reliability. */
  readonly rise: number;
  /** The chance that the component decides the system's state. */
  readonly importance: number;
  readonly gain: number;
}

/** A part that must work, or must have failed, for a component to decide the system's state. */
interface Need {
  readonly part: Structure;
  readonly isUp: boolean;
}

const holds = (node: Structure, name: string): boolean =>
  node.kind === "component" ? node.name === name : partsOf(node).some((part) => holds(part, name));

function needsOf(node: Structure, name: string): Need[] {
  const needs: Need[] = [];
  for (const part of partsOf(node))
    if (holds(part, name)) needs.push(...needsOf(part, name));
    else needs.push({ part, isUp: node.kind === "series" });
  return needs;
}

/** The gain of each of the components `names`. */
function workGains(w: Working, params: Params, upgrade: Upgrade, names: Members, blocks: Blocks): Gain[] {
  const { structure, p } = modelOf(params);
  const { labelOf } = outline(modelOf(params));
  const why = md`The system's reliability is linear in each \(p_i\). So its gain \(G_i\) is the rise in \(p_i\) times the chance that component \(i\) decides the outcome. For that, in each group that holds the component, the other parts must work if the group is in series, and must have failed if it is in parallel.`;
  return names.map((name, i) => {
    const factors = needsOf(structure, name).map(({ part, isUp }) => {
      const [symbol, value] = [
        indexed(part.kind === "component" ? tex`p` : tex`R`, labelOf(part)),
        blocks(part),
      ];
      return isUp
        ? { symbol, shown: tex`(${value})`, value }
        : { symbol: tex`(1 - ${symbol})`, shown: tex`(1 - ${value})`, value: 1 - value };
    });
    const [rise, importance] = [upgrade.rise(params, p(name)), product(factors.map(({ value }) => value))];
    const gain = w.step(
      i === 0 ? why : "",
      tex`${indexed(tex`G`, name)} = \Delta ${indexed(tex`p`, name)} \times ${factors.map(({ symbol }) => symbol)} = ${upgrade.written(params, p(name))} \times ${factors.map(({ shown }) => shown)}`,
      rise * importance,
    );
    return { name, rise, importance, gain };
  });
}

/** Reduces the blocks that the gains of `names` need, and finds those gains. */
export function workUpgrade(
  w: Working,
  params: Params,
  upgrade: Upgrade,
  names = modelOf(params).names,
): { blocks: Blocks; gains: Gain[] } {
  const model = modelOf(params);
  w.say(md`Write \(p_i\) for the reliability of component \(i\), and \(\Delta p_i\) for its rise.`);
  const blocks = workBlocks(w, model, model.p, {
    name: tex`R`,
    lead: md`First reduce the blocks as they stand. ${RULES}`,
    isBrief: true,
    isNeeded: (block) => names.some((name) => !holds(block, name)),
  });
  return { blocks, gains: workGains(w, params, upgrade, names, blocks) };
}

/** Each component's gain with no working, for draws and mistakes. */
function gainsBy(upgrade: Upgrade): (params: Params) => Gain[] {
  return once((params: Params) => {
    const { structure, names, p } = modelOf(params);
    return names.map((name) => {
      const chances = needsOf(structure, name).map(({ part, isUp }) =>
        isUp ? byRules(part, p) : 1 - byRules(part, p),
      );
      const [rise, importance] = [upgrade.rise(params, p(name)), product(chances)];
      return { name, rise, importance, gain: rise * importance };
    });
  });
}

export const largestFirst = once((gains: readonly Gain[]): readonly Gain[] =>
  gains.toSorted((a, b) => b.gain - a.gain),
);

export const [byReplacement, bySpare] = [gainsBy(replacement), gainsBy(spare)];

export const present = (params: Params): number => byRules(modelOf(params).structure, modelOf(params).p);

export const best = (params: Params): Gain => at(largestFirst(byReplacement(params)), 0);

export const runnerUp = (params: Params): Gain => at(largestFirst(byReplacement(params)), 1);

export const weakest = (params: Params): Gain =>
  byReplacement(params).reduce((a, b) => (b.rise > a.rise ? b : a));

export const namedIn = (params: Params): Gain =>
  at(byReplacement(params), modelOf(params).names.indexOf(String(params.component)));

export function lead(gains: readonly Gain[]): number {
  const sorted = largestFirst(gains);
  return at(sorted, 0).gain - at(sorted, 1).gain;
}

export const highestBy = (upgrade: Upgrade) =>
  once((params: Params) => Math.max(...modelOf(params).names.map((name) => upgrade.rebuilt(params, name))));

export function workBest(params: Params, w: Working): { blocks: Blocks; gain: number } {
  const { blocks, gains } = workUpgrade(w, params, replacement);
  const { name, gain } = at(largestFirst(gains), 0);
  const aside =
    name === weakest(params).name || best(params).rise === weakest(params).rise
      ? ""
      : ", although it is not the weakest";
  return {
    blocks,
    gain: w.note(md`Component ${name} gains most${aside}.`, indexed(tex`G`, name), gain),
  };
}

/** The reliability before any upgrade, from the `blocks` that the gains needed. */
export function workPresent(params: Params, w: Working, blocks: Blocks): number {
  const model = modelOf(params);
  return workReduction(w, model, model.p, {
    name: tex`R`,
    lead: "The question asks for the new reliability, so finish the reduction to find the present one.",
    isBrief: true,
    isNeeded: (block) => block === model.structure,
    earlier: blocks,
  });
}

/** What the innermost group that holds a component gains. */
export function gainWithinGroup(params: Params, { name, rise }: Gain): number {
  const { structure, p } = modelOf(params);
  const group = blocksOf(structure).find((block) => holds(block, name)) ?? structure;
  return byRules(group, except(p, name, p(name) + rise)) - byRules(group, p);
}
