// Smoothed empirical percentiles of data in increasing order: as steps, and by a second method.
import { at, md, positiveRoot, sum, tex, type Working } from "examsmith/authoring";
import { distributionOf, type LossLaw } from "../../../src/engine/distributions/loss-distributions.js";
import { ordinal } from "../../common/shares.js";

/** `isFirst` is false for a second percentile, which needs no second explanation. */
export function workPercentile(w: Working, data: readonly number[], percent: number, isFirst = true): number {
  const rank = w.step(
    isFirst
      ? md`The \(n\) ordered values cut the distribution into \(n + 1\) equally likely parts, so the smoothed ${ordinal(percent)} percentile is at rank \((n + 1)p\), with \(p = ${percent / 100}\).`
      : md`Do the same for the ${ordinal(percent)} percentile.`,
    tex`\text{Rank} = (${data.length} + 1) \times ${percent / 100}`,
    ((data.length + 1) * percent) / 100,
  );
  const below = Math.floor(rank);
  const [name, value] = [tex`\hat\pi_{${percent / 100}}`, at(data, below - 1)];
  if (rank === below)
    return w.note(isFirst ? md`The rank is whole, so take the ${ordinal(rank)} value.` : "", name, value);
  const [share, next] = [rank - below, at(data, below)];
  return w.step(
    isFirst
      ? md`That rank is not whole, so interpolate: go ${share} of the way from the ${ordinal(below)} value to the ${ordinal(below + 1)}.`
      : "",
    tex`${name} = ${value} + ${share} (${next} - ${value})`,
    value + share * (next - value),
  );
}

/** Where the broken line through the points (x₍ᵢ₎, i/(n + 1)) reaches the share. */
export function percentileBySearch(data: readonly number[], percent: number): number {
  const rank = (x: number): number =>
    sum(data.map((to, i) => Math.max(0, Math.min(1, (x - (data[i - 1] ?? 0)) / (to - (data[i - 1] ?? 0))))));
  return positiveRoot((x) => (percent * (data.length + 1)) / 100 - rank(x));
}

/** The x at which a law of unit scale, less spread as x grows, has the sample's ratio of percentiles; and the scale that it needs. */
export function fitBySearch(
  data: readonly number[],
  lower: number,
  member: (x: number) => LossLaw,
): { shape: number; scale: number } {
  const [low, high] = [percentileBySearch(data, lower), percentileBySearch(data, 100 - lower)];
  const scaleAt = (x: number): number => low / distributionOf(member(x)).quantile(lower / 100);
  const shape = positiveRoot((x) => distributionOf(member(x)).survival(high / scaleAt(x)) - lower / 100);
  return { shape, scale: scaleAt(shape) };
}
