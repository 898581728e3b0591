// An exponential lifetime that is known by one point of its survival function.
import { type Content, integrate, md, positiveRoot, tex, type Working } from "examsmith/authoring";

export interface Params {
  /** The share that survives `period`. */
  readonly surviving: number;
  readonly period: number;
  readonly t: number;
  /** For `memoryless`. */
  readonly age: number;
  /** For `warranty`: the share that may fail. */
  readonly claims: number;
}

export const STORIES = [
  { item: "power supply unit", unit: "year" },
  { item: "street lamp", unit: "year" },
  { item: "pressure sensor", unit: "month" },
  { item: "drive belt", unit: "month" },
  { item: "water meter", unit: "year" },
];

export type Story = (typeof STORIES)[number];

export const rateOf = ({ surviving, period }: Params): number => -Math.log(surviving) / period;

export const survival = ({ surviving, period }: Params, t: number): number => surviving ** (t / period);

/** Verifies with no logarithm: fits the density's area to the data, and then takes areas under it. */
export function fitted({ surviving, period }: Params): {
  rate: number;
  area(from: number, to?: number, weight?: (t: number) => number): number;
} {
  const under = (rate: number, from: number, to = from + 60 / rate, weight = (_: number) => 1): number =>
    integrate((t) => weight(t) * rate * Math.exp(-rate * t), [from, Math.min(to, from + 60 / rate)]);
  const rate = positiveRoot((perPeriod) => 1 - surviving - under(perPeriod / period, 0, period)) / period;
  return { rate, area: (from, to, weight) => under(rate, from, to, weight) };
}

export function workRate({ surviving, period }: Params, w: Working, { unit }: Story): number {
  w.say(
    md`A constant failure rate \(\lambda\) means an exponential lifetime, with survival function \(S(t) = e^{-\lambda t}\). The rate acts on those still working, so it is not the share that fails per ${unit}.`,
  );
  return w.step(
    md`Set \(e^{-${period === 1 ? "" : period}\lambda} = ${surviving}\), the share that survives, and take logarithms.`,
    tex`\lambda = ${period === 1 ? tex`-\ln ${surviving}` : tex`\frac{-\ln ${surviving}}{${period}}`}`,
    -Math.log(surviving) / period,
  );
}

export const POWER = md`With a constant rate, \(S(t) = e^{-\lambda t}\), so equal spans of time multiply the survivors by equal factors. Any \(S(t)\) is then a power of the share that is given, and there is no need to find \(\lambda\).`;

export function workSurvival({ surviving, period }: Params, w: Working, why: Content, t: number): number {
  return w.step(
    why,
    tex`S(${t}) = ${surviving}^{${t}${period === 1 ? "" : tex`/${period}`}}`,
    surviving ** (t / period),
  );
}
