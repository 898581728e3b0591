// Systems whose survival functions have few enough terms to be worked by hand.
import {
  at,
  chancesAt,
  type LifetimeNotation,
  positiveRoot,
  type Rng,
  range,
  type SystemNode,
} from "examsmith/authoring";
import { modelOf, type SystemParams } from "./system-model.js";
import { chanceOfWorking, polynomialOf } from "./system-polynomial.js";

export interface Design {
  readonly system: SystemNode;
  /** A letter for each component. Those with one letter have one law. */
  readonly kinds: string;
}

export const REDUNDANT_DESIGNS: readonly Design[] = [
  { system: { parallel: [1, 2] }, kinds: "ab" },
  { system: { series: [1, { parallel: [2, 3] }] }, kinds: "abc" },
  { system: { series: [{ parallel: [1, 2] }, 3] }, kinds: "aab" },
  { system: { parallel: [1, { series: [2, 3] }] }, kinds: "abc" },
  { system: { parallel: [1, 2, 3] }, kinds: "aab" },
  { system: { k: 2, of: [1, 2, 3] }, kinds: "abc" },
  { system: { parallel: [{ series: [1, 2] }, { series: [3, 4] }] }, kinds: "abcd" },
  { system: { series: [{ parallel: [1, 2] }, { parallel: [3, 4] }] }, kinds: "aabb" },
  { system: { series: [1, { parallel: [2, { series: [3, 4] }] }] }, kinds: "abcd" },
  { system: { series: [{ k: 2, of: [1, 2, 3] }, 4] }, kinds: "aaab" },
  { system: { series: [{ k: 3, of: [1, 2, 3, 4] }, 5] }, kinds: "aaaab" },
];

/** `lawOf` is called once for each letter, with the letter's place among the design's letters. */
export function withLaws(
  { system, kinds }: Design,
  lawOf: (index: number, letter: string) => LifetimeNotation,
): SystemParams {
  const letters = [...new Set(kinds)];
  const laws = letters.map((letter, i) => lawOf(i, letter));
  const entries = [...kinds].map((letter, i) => [i + 1, at(laws, letters.indexOf(letter))]);
  return { system, components: Object.fromEntries(entries) };
}

/** Means whose reciprocals are exact in four decimals. */
const MEANS = [2, 2.5, 4, 5, 8, 10, 12.5, 20, 25];

/** Different exponential lifetimes, all given by the mean or all by the rate. */
export function drawExponentials(rng: Rng, count: number, byMean: boolean): LifetimeNotation[] {
  return rng
    .shuffle(byMean ? MEANS : range(5, 40).map((hundredths) => hundredths / 100))
    .slice(0, count)
    .map((value) => ({ exponential: byMean ? { mean: value } : { rate: value } }));
}

export function drawExponentialSystem(rng: Rng, design: Design, byMean: boolean): SystemParams {
  const laws = drawExponentials(rng, new Set(design.kinds).size, byMean);
  return withLaws(design, (i) => at(laws, i));
}

/** A time of two digits at which `survival` is neither near 0 nor near 1. */
export function drawTime(rng: Rng, survival: (t: number) => number): number {
  const chance = rng.grid(0.25, 0.8, 0.01);
  return Number(positiveRoot((t) => survival(t) - chance).toPrecision(2));
}

export function withTime(rng: Rng, params: SystemParams): SystemParams & { readonly t: number } {
  const model = modelOf(params);
  const polynomial = polynomialOf(model);
  const survival = (t: number): number =>
    chanceOfWorking(polynomial, (name) => chancesAt(model.lawOf(name), t).up);
  return { ...params, t: drawTime(rng, survival) };
}
