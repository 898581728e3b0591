// All that a generator may import, published as `examsmith/authoring`. Every name is a promise.
export * as z from "zod/v4";
export { at, choose, product, range, sum } from "./engine/arithmetic.js";
export {
  enumerateMinimalSets,
  enumerateReliability,
  MOST_ENUMERATED_COMPONENTS,
  type SetKind,
} from "./engine/enumeration.js";
export {
  estimatedRate,
  expectedDuration,
  type LifeTest,
  rateLimits,
  stopTime,
  totalTimeOnTest,
} from "./engine/life-test.js";
export type { Lifetime } from "./engine/lifetime.js";
export { type MinimalSets, minimalSets } from "./engine/minimal-sets.js";
export { integrate, positiveMaximiser, positiveRoot } from "./engine/numerics.js";
export { reliability, unreliability } from "./engine/reliability.js";
export { chiSquareQuantile, gamma } from "./engine/special-functions.js";
export {
  bridge,
  componentsOf,
  kOutOf,
  parallel,
  partsOf,
  type Structure,
  series,
} from "./engine/structure.js";
export { type SystemLifetime, systemLifetime } from "./engine/system-lifetime.js";
export { countFrom, type Domain, positive, probability, real } from "./item/domain.js";
export { blockDiagram } from "./item/figures/block-diagram.js";
export { type Outline, outline } from "./item/figures/outline.js";
export { type Ask, defineGenerator, type Generator, type Mistake } from "./item/generator.js";
export { type LifetimeNotation, lifetimeNotation, lifetimeOf } from "./item/lifetime-notation.js";
export { rounded } from "./item/number-format.js";
export { aligned, counted, equals, join, listed, paragraphs, plus, table, times } from "./item/phrases.js";
export type { Rng } from "./item/random.js";
export {
  type System,
  type SystemNode,
  type SystemNotation,
  systemNotation,
  systemOf,
} from "./item/system-notation.js";
export { type Content, md, tex } from "./item/text.js";
