// What is drawn, and the quantities that the asks are made of.
import { at, type LifetimeNotation, lifetimeNotation, type Rng, range, sum, z } from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import { drawExponentials, drawTime } from "../common/draw-systems.js";
import { type Fault, lawsFault, refusing, time } from "../common/parameter-faults.js";
import type { Kind } from "../common/system-model.js";
import { rateOf } from "../common/terms.js";
import { chanceOfOrder, ordersEndingIn } from "./orders.js";

export interface Params {
  /** Of the components 1, 2 and so on. */
  readonly lifetimes: readonly LifetimeNotation[];
  /** The component that is to fail first or last. By default 1. */
  readonly component?: number | undefined;
  /** The components that are to fail first, in their order. */
  readonly order?: readonly number[] | undefined;
  readonly t?: number | undefined;
}

export const ratesOf = ({ lifetimes }: Params): number[] => lifetimes.map(rateOf);
export const meansOf = (params: Params): number[] => ratesOf(params).map((rate) => 1 / rate);
export const totalOf = (params: Params): number => sum(ratesOf(params));
export const indexOf = ({ component = 1 }: Params): number => component - 1;
export const orderOf = ({ order = [] }: Params): number[] => order.map((number) => number - 1);
export const ownRate = (params: Params): number => at(ratesOf(params), indexOf(params));
export const firstChance = (params: Params): number => ownRate(params) / totalOf(params);
const anyFailure = (params: Params): number => -Math.expm1(-totalOf(params) * (params.t ?? 0));

export function lastChances(params: Params): number[] {
  return ordersEndingIn(ratesOf(params), indexOf(params)).map((order) =>
    chanceOfOrder(ratesOf(params), order),
  );
}

export const kindsOf = ({ lifetimes }: Params): Kind[] =>
  lifetimes.map((lifetime, i) => ({ symbol: `${i + 1}`, names: [`${i + 1}`], lifetime }));

function namesFault({ lifetimes: { length }, component = 1, order = [] }: Params): Fault {
  if ([component, ...order].some((number) => number > length))
    return `There are only ${length} components. Keep "component" and "order" from 1 to ${length}.`;
  if (new Set(order).size < order.length) return '"order" names a component twice. Name each once.';
  return (
    Math.min(order.length, length - 1) > 3 &&
    '"order" is too long. Name three failures at most, or all of four.'
  );
}

export const raceParams = z
  .strictObject({
    lifetimes: z.array(lifetimeNotation).min(2).max(6),
    component: z.int().min(1).optional(),
    order: z.array(z.int().min(1)).min(2).optional(),
    t: time.optional(),
  })
  .superRefine(refusing((params) => lawsFault(params.lifetimes, ["exponential"]) || namesFault(params)));

export function drawRace(rng: Rng, shared: Rng, asks: readonly string[]): Params {
  const has = (ask: string): boolean => asks.includes(ask);
  const n = has("last") ? 3 : shared.int(has("order") || has("time-to-second") ? 3 : 2, 4);
  const [byMean, named] = [shared.chance(0.5), n === 4 ? 2 : 3];
  const draw = (): Params => {
    const lifetimes = drawExponentials(rng, n, byMean);
    return {
      lifetimes,
      ...(has("first") || has("first-by") || has("last") ? { component: rng.int(1, n) } : {}),
      ...(has("order") ? { order: rng.shuffle(range(1, n)).slice(0, named) } : {}),
      ...(has("first-by") ? { t: drawTime(rng, (t) => Math.exp(-t * totalOf({ lifetimes }))) } : {}),
    };
  };
  // Chances that four decimals still give to three digits.
  const isFair = (params: Params): boolean =>
    (!params.component || firstChance(params) > 0.1) &&
    (!params.order || chanceOfOrder(ratesOf(params), orderOf(params)) > 0.05) &&
    (!params.t || firstChance(params) * anyFailure(params) > 0.05) &&
    (!has("last") || sum(lastChances(params)) > 0.05);
  return drawUntil(draw, isFair);
}
