// The two product rules, applied to a diagram block by block.
import {
  type Content,
  outline,
  product,
  type Structure,
  type System,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { partsOf } from "../../src/engine/structures/structure.js";
import { capitalised } from "./capitalised.js";
import { multiply } from "./steps.js";
import { indexed } from "./symbols.js";

export interface Reducing {
  /** The symbol of the result. */
  readonly name: Tex;
  /** Opens the first step. */
  readonly lead?: Content;
  /** What the text calls the whole diagram. By default "the system". */
  readonly whole?: string;
  /** One step with a line for each block, where the rules have been given already. */
  readonly isBrief?: boolean;
  /** Whether a block is needed. By default all are. */
  readonly isNeeded?: (block: Structure) => boolean;
  /** The blocks that earlier steps have reduced. */
  readonly earlier?: Blocks;
  /** The symbol of a component's reliability. By default p. */
  readonly letter?: Tex;
}

/** The reliability of each node of a diagram. */
export type Blocks = (node: Structure) => number;

/** 1 − (1 − a)(1 − b) */
export function anyOfTex(chances: readonly Content[]): Tex {
  return tex`1 - ${chances.map((chance) => tex`(1 - ${chance})`)}`;
}

/** At least one of some independent events. */
export function anyOf(chances: readonly number[]): number {
  return 1 - product(chances.map((chance) => 1 - chance));
}

function ruleFor(block: Structure, isNew: boolean): string {
  const all = partsOf(block).length === 2 ? "both" : "all";
  if (block.kind === "series")
    return isNew
      ? `It works only if ${all} work, so their reliabilities multiply.`
      : `Again ${all} must work.`;
  return isNew
    ? `It fails only if ${all} fail, so multiply their chances of failing and take that from 1.`
    : `Again it fails only if ${all} fail.`;
}

/** The reliability of every block of series and parallel groups that share no component, from the inside outwards. */
export function workBlocks(
  w: Working,
  system: System,
  p: (name: string) => number,
  { name, whole, lead = "", isBrief = false, letter = tex`p`, isNeeded = () => true, earlier }: Reducing,
): Blocks {
  const { blocks: all, labelOf, nameOf, makeUpOf } = outline(system);
  const blocks = all.filter(isNeeded);
  const values = new Map<Structure, number>();
  const reliabilityOf = (node: Structure): number =>
    node.kind === "component" ? p(node.name) : (values.get(node) ?? earlier?.(node) ?? Number.NaN);
  const symbolOf = (node: Structure): Content =>
    node === system.structure ? name : indexed(node.kind === "component" ? letter : tex`R`, labelOf(node));
  for (const [i, block] of blocks.entries()) {
    const [symbols, parts] = [partsOf(block).map(symbolOf), partsOf(block).map(reliabilityOf)];
    const isNew = blocks.findIndex(({ kind }) => kind === block.kind) === i;
    const reason = isBrief
      ? ""
      : `${capitalised((block === system.structure && whole) || nameOf(block))} is ${makeUpOf(block)}. ${ruleFor(block, isNew)}`;
    const why = i === 0 && lead !== "" ? [lead, reason && ` ${reason}`] : reason;
    values.set(
      block,
      block.kind === "series"
        ? multiply(w, why, tex`${symbolOf(block)} = ${symbols}`, parts)
        : w.step(why, tex`${symbolOf(block)} = ${anyOfTex(symbols)} = ${anyOfTex(parts)}`, anyOf(parts)),
    );
  }
  return reliabilityOf;
}

export function workReduction(
  w: Working,
  system: System,
  p: (name: string) => number,
  how: Reducing,
): number {
  return workBlocks(w, system, p, how)(system.structure);
}
