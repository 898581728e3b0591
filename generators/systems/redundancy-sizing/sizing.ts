// How many units reach a target, by the methods that the solutions teach.
import { at, choose, range, sum } from "examsmith/authoring";

export interface PartType {
  readonly reliability: number;
  /** How many can be had. By default, any number. */
  readonly stock?: number | undefined;
  readonly cost?: number | undefined;
}

export interface Params {
  /** One type of unit, or two. `unit-reliability` needs none. */
  readonly parts: readonly PartType[];
  /** The least reliability that will do. */
  readonly target: number;
  /** For `voting`: how many units must work. */
  readonly k?: number | undefined;
  /** For `unit-reliability`: how many units there is room for. */
  readonly n?: number | undefined;
}

export const MOST_UNITS = 60;
/** A design that meets the target exactly must not be lost to the last digit of a double. */
export const SLACK = 1 + 1e-9;

export const failing = ({ reliability }: PartType): number => 1 - reliability;

/** The fewest units of `type` that take a chance of failure of `from` down to what the target allows. */
export function unitsNeeded(type: PartType, target: number, from = 1): number {
  return Math.max(0, Math.ceil(Math.log((SLACK * (1 - target)) / from) / Math.log(failing(type))));
}

/** The types, most reliable first. */
export function bestFirst({ parts }: Params): PartType[] {
  return parts.toSorted((a, b) => b.reliability - a.reliability);
}

/** How many of each of the `types` are taken, when each is used up before the next. Nothing if they fall short. */
export function takenInTurn(types: readonly PartType[], target: number): number[] | undefined {
  let fails = 1;
  const taken = types.map((type) => {
    const count = Math.min(type.stock ?? Infinity, unitsNeeded(type, target, fails));
    fails *= failing(type) ** count;
    return count;
  });
  return fails <= SLACK * (1 - target) ? taken : undefined;
}

export interface Mix {
  readonly counts: readonly [number, number];
  readonly cost: number;
}

/** For each useful number of the first type, the fewest of the second that complete it, within the stock. */
export function mixes({ parts, target }: Params): Mix[] {
  const [first, second] = [at(parts, 0), at(parts, 1)];
  return range(0, Math.min(first.stock ?? Infinity, unitsNeeded(first, target))).flatMap((a): Mix[] => {
    const b = unitsNeeded(second, target, failing(first) ** a);
    return b > (second.stock ?? Infinity)
      ? []
      : [{ counts: [a, b], cost: a * (first.cost ?? 0) + b * (second.cost ?? 0) }];
  });
}

/** The chance that fewer than `k` of `n` units work. */
export function tooFew(type: PartType, k: number, n: number): number {
  return sum(range(0, k - 1).map((up) => choose(n, up) * type.reliability ** up * failing(type) ** (n - up)));
}

/** The fewest units of which `k` work with the target's probability. Infinite beyond `MOST_UNITS`. */
export function votersNeeded(type: PartType, k: number, target: number): number {
  return range(k, MOST_UNITS).find((n) => tooFew(type, k, n) <= SLACK * (1 - target)) ?? Infinity;
}
