// Statistics of one sample.
import { at, sum } from "../../engine/numerics/arithmetic.js";
import { asNumber, caught, compare, insist, isBlock, valuesIn } from "../value.js";
import { elementwise, type Functions, numbersIn, ofSample, type SheetFunction } from "./define.js";

/** A quotient whose divisor is 0 only where a sample is too small, or does not vary. */
export function per(total: number, divisor: number): number {
  insist(divisor > 0, "causeTooFew");
  return total / divisor;
}

export const mean = (sample: readonly number[]): number => per(sum(sample), sample.length);

/** From the mean. They are found from the first value, so that those of equal values are exactly 0. */
export function deviations(sample: readonly number[]): number[] {
  const shifted = sample.map((x) => x - at(sample, 0));
  const centre = mean(shifted);
  return shifted.map((x) => x - centre);
}

const powerSum = (sample: number[], order: number): number => sum(deviations(sample).map((x) => x ** order));
const variance = (sample: number[], lost: number): number => per(powerSum(sample, 2), sample.length - lost);
const standardSum = (sample: number[], order: number): number =>
  per(powerSum(sample, order), variance(sample, 1) ** (order / 2));
const ascending = (sample: number[]): number[] => sample.sort((a, b) => a - b);

/** Interpolates at a position that counts from 1. */
function orderStatistic(sorted: readonly number[], position: number): number {
  insist(compare(position, 1) >= 0 && compare(position, sorted.length) <= 0);
  const below = Math.max(1, Math.floor(position));
  const [low, high = low] = [at(sorted, below - 1), sorted[below]];
  return low + (position - below) * (high - low);
}

function inclusive(sorted: readonly number[], p: number): number {
  insist(p >= 0 && p <= 1);
  return orderStatistic(sorted, 1 + p * (sorted.length - 1));
}

const exclusive = (sorted: readonly number[], p: number): number =>
  orderStatistic(sorted, p * (sorted.length + 1));

function ofSorted(parameters: string, pick: (sorted: number[], k: number) => number): SheetFunction {
  return {
    parameters,
    run(array, ks) {
      const sorted = ascending(numbersIn(array));
      return elementwise([ks], (k) => pick(sorted, asNumber(k)));
    },
  };
}

function ranking(shareOfTies: number): SheetFunction {
  return {
    parameters: "number, ref, [order]",
    run(numbers, array, orders = 0) {
      const sample = numbersIn(array);
      return elementwise([numbers, orders], (number, order) => {
        const [x, isAscending] = [asNumber(number), asNumber(order) !== 0];
        const equal = sample.filter((other) => other === x).length;
        insist(equal > 0, "causeNotFound");
        const before = sample.filter((other) => (isAscending ? other < x : other > x)).length;
        return 1 + before + shareOfTies * (equal - 1);
      });
    },
  };
}

function mode(sample: number[]): number {
  const counts = new Map<number, number>();
  for (const x of sample) counts.set(x, (counts.get(x) ?? 0) + 1);
  const [value, count] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 1]);
  insist(count > 1, "causeNotFound");
  return value;
}

function positives(sample: number[]): number[] {
  insist(sample.length > 0 && sample.every((x) => x > 0));
  return sample;
}

export const SUMMARIES: Functions = {
  COUNT: {
    parameters: "value1, [value2], …",
    run: (...operands) =>
      operands
        .flatMap((operand) => (isBlock(operand) ? valuesIn(operand) : caught(() => asNumber(operand))))
        .filter((value) => typeof value === "number").length,
  },
  COUNTA: {
    parameters: "value1, [value2], …",
    run: (...operands) => operands.flatMap(valuesIn).filter((value) => value !== null).length,
  },
  AVERAGE: ofSample(mean),
  GEOMEAN: ofSample((sample) => Math.exp(mean(positives(sample).map(Math.log)))),
  HARMEAN: ofSample((sample) => 1 / mean(positives(sample).map((x) => 1 / x))),
  MEDIAN: ofSample((sample) => inclusive(ascending(sample), 0.5)),
  "MODE.SNGL": ofSample(mode),
  MIN: ofSample((sample) => sample.reduce((a, b) => Math.min(a, b), sample[0] ?? 0)),
  MAX: ofSample((sample) => sample.reduce((a, b) => Math.max(a, b), sample[0] ?? 0)),
  SMALL: ofSorted("array, k", (sorted, k) => orderStatistic(sorted, Math.floor(k))),
  LARGE: ofSorted("array, k", (sorted, k) => orderStatistic(sorted, sorted.length + 1 - Math.ceil(k))),
  "RANK.EQ": ranking(0),
  "RANK.AVG": ranking(0.5),
  "PERCENTILE.INC": ofSorted("array, k", inclusive),
  "PERCENTILE.EXC": ofSorted("array, k", exclusive),
  "QUARTILE.INC": ofSorted("array, quart", (sorted, k) => inclusive(sorted, Math.floor(k) / 4)),
  "QUARTILE.EXC": ofSorted("array, quart", (sorted, k) => exclusive(sorted, Math.floor(k) / 4)),
  "VAR.S": ofSample((sample) => variance(sample, 1)),
  "VAR.P": ofSample((sample) => variance(sample, 0)),
  "STDEV.S": ofSample((sample) => Math.sqrt(variance(sample, 1))),
  "STDEV.P": ofSample((sample) => Math.sqrt(variance(sample, 0))),
  DEVSQ: ofSample((sample) => powerSum(sample, 2)),
  AVEDEV: ofSample((sample) => mean(deviations(sample).map(Math.abs))),
  SKEW: ofSample((sample) => {
    const n = sample.length;
    return per(n * standardSum(sample, 3), (n - 1) * (n - 2));
  }),
  KURT: ofSample((sample) => {
    const n = sample.length;
    return per((n * (n + 1) * standardSum(sample, 4)) / (n - 1) - 3 * (n - 1) ** 2, (n - 2) * (n - 3));
  }),
};
