import { sum } from "../engine/arithmetic.js";

type Values = readonly number[];

// Scores that are all equal can differ by rounding dust, which is not spread.
const NO_SPREAD = 1e-18;

export function mean(values: Values): number | null {
  return values.length > 0 ? sum(values) / values.length : null;
}

/** With n − 1 as the divisor. */
function covariance(xs: Values, ys: Values): number | null {
  if (xs.length < 2) return null;
  const [meanX, meanY] = [sum(xs) / xs.length, sum(ys) / ys.length];
  return sum(xs.map((x, i) => (x - meanX) * ((ys[i] ?? 0) - meanY))) / (xs.length - 1);
}

export function standardDeviation(values: Values): number | null {
  const variance = covariance(values, values);
  return variance === null ? null : Math.sqrt(variance);
}

/** Pearson's r; `null` where either side does not vary. */
export function correlation(xs: Values, ys: Values): number | null {
  const [spreadX, spreadY] = [covariance(xs, xs) ?? 0, covariance(ys, ys) ?? 0];
  if (spreadX < NO_SPREAD || spreadY < NO_SPREAD) return null;
  return (covariance(xs, ys) ?? 0) / Math.sqrt(spreadX * spreadY);
}

/** α = k / (k − 1) × (1 − Σ item variances / variance of the totals), for k items. */
export function cronbachAlpha(items: readonly Values[], totals: Values): number | null {
  const total = covariance(totals, totals) ?? 0;
  if (items.length < 2 || total < NO_SPREAD) return null;
  return (
    (items.length / (items.length - 1)) * (1 - sum(items.map((item) => covariance(item, item) ?? 0)) / total)
  );
}
