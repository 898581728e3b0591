// Three designs from the same components.
import {
  at,
  blockDiagram,
  type Content,
  drawSeriesParallel,
  md,
  outline,
  paragraphs,
  type Rng,
  reliability,
  type SystemNode,
  tex,
  type Working,
} from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import { modelOf } from "../../common/model.js";
import type { ComponentLaws, SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { workReduction } from "../../common/reduction.js";
import { union } from "../../common/sets.js";
import { smallestGap } from "../common/ranking.js";
import { drawReliabilities, showReliabilities } from "../common/reliabilities.js";
import { byRules } from "../common/series-parallel.js";

export interface Designs {
  readonly designs?: readonly SystemNode[] | undefined;
  readonly components?: ComponentLaws | undefined;
}

const NUMERALS = ["I", "II", "III"];
export const SYMBOLS = NUMERALS.map((numeral) => tex`R_{${numeral}}`);

export const designsIn = once(({ designs = [], components }: Designs): SystemParams[] =>
  designs.map((system) => ({ system, components })),
);
const models = (params: Designs) => designsIn(params).map(modelOf);

const byProductRules = (params: Designs): number[] =>
  models(params).map(({ structure, p }) => byRules(structure, p));
export const byDiagram = (params: Designs): number[] =>
  models(params).map(({ structure, p }) => reliability(structure, p));

export function showDesigns(params: Designs, story: string): Content {
  const names = union(
    models(params).flatMap((model) => model.names),
    [],
  );
  return paragraphs([
    md`Three designs are proposed for a ${story}. Each works when an unbroken route of working components joins the two ends of its block diagram.`,
    ...models(params).flatMap((model, i) => [md`**Design ${at(NUMERALS, i)}**`, blockDiagram(model)]),
    showReliabilities(names, at(models(params), 0).p),
  ]);
}

export function workDesigns(params: Designs, w: Working): number[] {
  return models(params).map((model, i) =>
    workReduction(w, model, model.p, {
      name: at(SYMBOLS, i),
      lead: md`Design ${at(NUMERALS, i)} is ${outline(model).makeUpOf(model.structure)}. Reduce it from the inside outward.`,
      isBrief: true,
    }),
  );
}

/** Designs that are too near to be ranked by eye, and far enough apart to be ranked by four decimals. */
export function drawDesigns(rng: Rng, n: number, equal: boolean): Designs {
  return drawUntil(
    (): Designs => ({
      designs: NUMERALS.map(() => drawSeriesParallel(rng, n)),
      components: drawReliabilities(rng, n, equal, [0.55, 0.9]),
    }),
    (params) => {
      const values = byProductRules(params);
      return smallestGap(values) >= 0.01 && Math.max(...values) - Math.min(...values) <= 0.22;
    },
  );
}
