// The min–max and product bounds, as the solutions find them.
import {
  type Content,
  enumerateMinimalSets,
  join,
  md,
  product,
  type SetKind,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { anyOfTex } from "../../common/reduction.js";
import { byName, shortestFirst } from "../../common/sets.js";
import { symbolsOf } from "../../common/symbols.js";
import {
  type GivenSets,
  givenSetsOf,
  type Sets,
  setChance,
  setFormula,
  structureOf,
} from "../common/given-sets.js";

export type Side = "lower" | "upper";
export type Method = "min-max" | "product";

const families = new WeakMap<Sets, Record<SetKind, Sets>>();

export function familyOf(given: GivenSets, kind: SetKind): Sets {
  const derived = (wanted: SetKind): Sets =>
    given[wanted] ??
    enumerateMinimalSets(structureOf(given), wanted)
      .map((set) => set.sort(byName))
      .sort(shortestFirst)
      .map((set) => set.map(Number));
  // By the given sets, as a draw tries several reliabilities on one system.
  const key = givenSetsOf(given);
  const both = families.get(key) ?? { paths: derived("paths"), cuts: derived("cuts") };
  families.set(key, both);
  return both[kind];
}

export function kindFor(method: Method, side: Side): SetKind {
  return (method === "min-max") === (side === "lower") ? "paths" : "cuts";
}

export function chancesOf(given: GivenSets, kind: SetKind): number[] {
  return familyOf(given, kind).map((set) => setChance(given, kind, set));
}

/** Each set's chance of working, or of failing, in full. */
export function workChances(w: Working, given: GivenSets, kind: SetKind): number[] {
  const why =
    kind === "paths"
      ? "For each minimal path set, multiply its members' reliabilities."
      : "For each minimal cut set, multiply its members' chances of failing.";
  return familyOf(given, kind).map((set, i) => {
    const [reason, name, chance] = [i === 0 ? why : "", symbolsOf(kind, set), setChance(given, kind, set)];
    return set.length > 1
      ? w.step(reason, tex`${name} = ${setFormula(given, kind, set)}`, chance)
      : w.note(reason, name, chance);
  });
}

function symbolOf(method: Method, side: Side): Tex {
  return tex`${side === "lower" ? tex`L` : tex`U`}_{${method}}`;
}

/** Lower: max Π p over paths, or Π (1 − Π q) over cuts. Upper: 1 − max Π q over cuts, or 1 − Π (1 − Π p) over paths. */
export function workBound(w: Working, chances: readonly number[], method: Method, side: Side): number {
  const name = symbolOf(method, side);
  if (method === "min-max") {
    const largest = chances.length > 1 ? tex`\max(${join(chances, tex`, `)})` : tex`${chances}`;
    return side === "lower"
      ? w.step(
          "One working path set is enough, so each product is a lower bound on the reliability. The largest is the best.",
          tex`${name} = ${largest}`,
          Math.max(...chances),
        )
      : w.step(
          "One failed cut set stops the system, so its chance of failing is at least the largest product. Take that from 1 for an upper bound.",
          tex`${name} = 1 - ${largest}`,
          1 - Math.max(...chances),
        );
  }
  const none = product(chances.map((chance) => 1 - chance));
  return side === "lower"
    ? w.step(
        "The system works when no cut set has failed. Treating the sets as independent understates that chance, so it gives a lower bound.",
        tex`${name} = ${chances.map((chance) => tex`(1 - ${chance})`)}`,
        none,
      )
    : w.step(
        "The system fails when no path set works. Treating the sets as independent understates that chance, so 1 less it is an upper bound.",
        tex`${name} = ${anyOfTex(chances)}`,
        1 - none,
      );
}

/** The same with no working, for draws and mistakes. */
export function boundOf(given: GivenSets, method: Method, side: Side): number {
  const chances = chancesOf(given, kindFor(method, side));
  const lower = method === "min-max" ? Math.max(...chances) : product(chances.map((chance) => 1 - chance));
  return side === "lower" ? lower : 1 - lower;
}

/** Both families' chances, as the function that goes on to any of the four bounds. */
export function workBoth(w: Working, given: GivenSets): (method: Method, side: Side) => number {
  const chances = { paths: workChances(w, given, "paths"), cuts: workChances(w, given, "cuts") };
  return (method, side) => workBound(w, chances[kindFor(method, side)], method, side);
}

export interface Params extends GivenSets {
  /** The bounds that `tighter` compares. */
  readonly side: Side;
}

/** Positive where the product bound is the tighter. */
export function leadOf(given: Params): number {
  const gap = boundOf(given, "product", given.side) - boundOf(given, "min-max", given.side);
  return given.side === "lower" ? gap : -gap;
}

export function definition(method: Method, side: Side): Content {
  const kind = kindFor(method, side) === "paths" ? "path" : "cut";
  return method === "min-max"
    ? md`the min–max ${side} bound (the best that a single minimal ${kind} set gives)`
    : md`the product ${side} bound (which treats the minimal ${kind} sets as independent of one another)`;
}

export const needsFewSets = (given: Params): string | false =>
  Math.max(familyOf(given, "paths").length, familyOf(given, "cuts").length) > 12 &&
  "The system has more than 12 minimal sets of one kind. Use a smaller one.";
