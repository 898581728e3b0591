// Copies of every component, against copies of the whole system.
import {
  join,
  md,
  parallel,
  range,
  reliability,
  type Structure,
  series,
  tex,
  type Working,
} from "examsmith/authoring";
import { partsOf } from "../../../src/engine/structures/structure.js";
import { modelOf } from "../../common/model.js";
import type { SystemParams } from "../../common/notation.js";
import { workReduction } from "../../common/reduction.js";
import { indexed } from "../../common/symbols.js";
import { byRules, RULES } from "../common/series-parallel.js";

/** A system, and how many there are to be of it or of each of its components. */
export interface Copied {
  readonly base: SystemParams;
  readonly copies: number;
}

const inParallel = (p: number, copies: number): number => 1 - (1 - p) ** copies;

export function original({ base }: Copied): number {
  return byRules(modelOf(base).structure, modelOf(base).p);
}

export function ofSystems(copied: Copied): number {
  return inParallel(original(copied), copied.copies);
}

export function ofComponents({ base, copies }: Copied): number {
  const { structure, p } = modelOf(base);
  return byRules(structure, (name) => inParallel(p(name), copies));
}

/** Builds the larger system, copy by copy, and hands it to the decision diagram. */
export function byBuilding({ base, copies }: Copied, level: "components" | "system"): number {
  const { structure, p } = modelOf(base);
  const rebuilt = (node: Structure, leaf: (name: string) => Structure): Structure =>
    node.kind === "component"
      ? leaf(node.name)
      : (node.kind === "series" ? series : parallel)(partsOf(node).map((part) => rebuilt(part, leaf)));
  const copyOf = (name: string, copy: number): Structure => ({ kind: "component", name: `${copy}:${name}` });
  const built =
    level === "components"
      ? rebuilt(structure, (name) => parallel(range(1, copies).map((copy) => copyOf(name, copy))))
      : parallel(range(1, copies).map((copy) => rebuilt(structure, (name) => copyOf(name, copy))));
  return reliability(built, (name) => p(name.slice(name.indexOf(":") + 1)));
}

export function workOriginal(w: Working, { base }: Copied, isBrief = false): number {
  const lead = md`First find the reliability \(R\) of one system, as shown.${isBrief ? ` ${RULES}` : ""}`;
  return workReduction(w, modelOf(base), modelOf(base).p, { name: tex`R`, lead, isBrief });
}

export function workOfSystems(w: Working, copied: Copied, isBrief = false): number {
  const [one, { copies }] = [workOriginal(w, copied, isBrief), copied];
  return w.step(
    "Copies of the whole system cannot lend one another a component. Each is a single block, and the group fails only if every copy does.",
    tex`R_{\text{sys}} = 1 - (1 - R)^${copies} = 1 - (1 - ${one})^${copies}`,
    inParallel(one, copies),
  );
}

export function workOfComponents(w: Working, { base, copies }: Copied, isBrief = false): number {
  const model = modelOf(base);
  const why = md`With ${copies} copies of a component in parallel, its place in the diagram fails only if every copy does. So its reliability \(p_i\) rises to \(r_i = 1 - (1 - p_i)^${copies}\).`;
  const raised = new Map(
    [...new Set(model.names.map(model.p))].map((p, i) => {
      const alike = model.names.filter((name) => model.p(name) === p);
      const symbols =
        alike.length === model.names.length
          ? tex`r_i`
          : join(
              alike.map((name) => indexed(tex`r`, name)),
              tex` = `,
            );
      return [
        p,
        w.step(i === 0 ? why : "", tex`${symbols} = 1 - (1 - ${p})^${copies}`, inParallel(p, copies)),
      ];
    }),
  );
  return workReduction(w, model, (name) => raised.get(model.p(name)) ?? Number.NaN, {
    name: tex`R_{\text{comp}}`,
    lead: "The diagram keeps its shape, so reduce it with these.",
    letter: tex`r`,
    isBrief,
  });
}
