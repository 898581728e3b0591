// Verifiers. They work from the likelihood and from Poisson counts: no r / T and no chi-square.
import { at, integrate, positiveMaximiser, positiveRoot, range, sum } from "examsmith/authoring";
import type { LifeTest } from "../../../src/engine/inference/life-test.js";

function endOf({ failures, stop }: LifeTest): number {
  return typeof stop === "number" ? stop : Math.max(...failures);
}

/** The area under the number of items at risk. */
export function exposure(test: LifeTest): number {
  const times = [0, ...test.failures, endOf(test)];
  return sum(
    times
      .slice(1)
      .map((time, failed) => (time - at(times, failed)) * (test.replacement ? test.n : test.n - failed)),
  );
}

/** Maximises the product of a density for each failed item and a survival chance for each other. */
export function likeliestRate(test: LifeTest): number {
  // Which position a failure fell on does not matter, so they take turns.
  const since: number[] = new Array(test.n).fill(0);
  const agesAtFailure = test.failures.map((time, i) => {
    const age = time - at(since, i % test.n);
    since[i % test.n] = time;
    return age;
  });
  const agesAtEnd = since
    .slice(test.replacement ? 0 : test.failures.length)
    .map((start) => endOf(test) - start);
  return positiveMaximiser(
    (rate) =>
      sum(agesAtFailure.map((age) => Math.log(rate) - rate * age)) - sum(agesAtEnd.map((age) => rate * age)),
  );
}

/** Σ P(j) for j < r, from ln P(0) and ln(P(j + 1) / P(j)). */
function fewerThan(r: number, logFirst: number, logRatio: (j: number) => number): number {
  let [total, logTerm] = [0, logFirst];
  for (let j = 0; j < r; j++) {
    total += Math.exp(logTerm);
    logTerm += logRatio(j);
  }
  return total;
}

function poissonBelow(r: number, mean: number): number {
  return fewerThan(r, -mean, (j) => Math.log(mean / (j + 1)));
}

/** The rate at which the observed exposure would give fewer failures than were seen with that chance. */
function rateWithChanceOfFewer(test: LifeTest, chance: number): number {
  const total = exposure(test);
  return positiveRoot((rate) => poissonBelow(test.failures.length, rate * total) - chance);
}

/** ∫ P(the test is still running at t) dt. */
export function meanLength({ n, failures, replacement }: LifeTest, rate: number): number {
  const stillRunning = (t: number): number => {
    if (replacement) return poissonBelow(failures.length, n * rate * t);
    const logOdds = rate * t + Math.log(-Math.expm1(-rate * t));
    return fewerThan(failures.length, -n * rate * t, (j) => Math.log((n - j) / (j + 1)) + logOdds);
  };
  return integrate(stillRunning, [0, ...range(1, 8).map((i) => 4 ** i / (n * rate))]);
}

/** The two rates at which the failures seen are just extreme enough, in one direction or the other. */
export function extremeRates(test: LifeTest, confidence: number): number[] {
  return [-1, 1].map((sign) => rateWithChanceOfFewer(test, 0.5 + (sign * confidence) / 2));
}
