// What is drawn, and the quantities that the mistakes are made of.
import { at, type Rng, z } from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import { refusing, spreadFault, time } from "../common/parameter-faults.js";
import type { Rates } from "./second-methods.js";

export interface Params extends Rates {
  /** For `joint-survival`: the times that components 1 and 2 are to outlive. */
  readonly times?: readonly [number, number] | undefined;
}

export interface Story {
  readonly site: string;
  readonly part: string;
  readonly shocks: string;
  readonly unit: string;
}

const rate = z.number().positive().min(1e-12).max(1e12);

const marginalRate = ({ own, common }: Rates, i: number): number => at(own, i) + common;
export const marginalMeans = (rates: Rates): number =>
  1 / marginalRate(rates, 0) + 1 / marginalRate(rates, 1);
export const productOfMeans = (rates: Rates): number => 1 / (marginalRate(rates, 0) * marginalRate(rates, 1));

/** `shockTime` is how long the shock must stay away. */
export function jointSurvival(
  { own, common, times = [0, 0] }: Params,
  shockTime = Math.max(...times),
): number {
  return Math.exp(-own[0] * times[0] - own[1] * times[1] - common * shockTime);
}

export const STORIES: readonly Story[] = [
  { site: "system", part: "component", shocks: "Shocks", unit: "year" },
  { site: "server room", part: "power unit", shocks: "Voltage surges", unit: "year" },
  { site: "hilltop mast", part: "transmitter", shocks: "Lightning strikes", unit: "year" },
  { site: "mine shaft", part: "pump", shocks: "Inrushes of silt", unit: "month" },
  { site: "research reactor", part: "detector", shocks: "Radiation bursts", unit: "month" },
];

export const shockParams = z
  .strictObject({ own: z.tuple([rate, rate]), common: rate, times: z.tuple([time, time]).optional() })
  .superRefine(refusing(({ own, common }) => spreadFault([...own, common])));

export function drawShock(rng: Rng, asks: readonly string[]): Params {
  const draw = (): Params => ({
    own: [rng.grid(0.05, 0.3, 0.01), rng.grid(0.05, 0.3, 0.01)],
    common: rng.grid(0.04, 0.15, 0.01),
    ...(asks.includes("joint-survival") ? { times: [rng.int(1, 6), rng.int(1, 6)] } : {}),
  });
  return drawUntil(
    draw,
    (params) =>
      params.own[0] !== params.own[1] &&
      (!params.times || (params.times[0] !== params.times[1] && jointSurvival(params) > 0.1)),
  );
}
