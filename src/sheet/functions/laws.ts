// Distributions, in Excel's parameters.
import incompleteBeta from "@stdlib/math-base-special-betainc";
import logBeta from "@stdlib/math-base-special-betaln";
import inverseErfc from "@stdlib/math-base-special-erfcinv";
import logGamma from "@stdlib/math-base-special-gammaln";
import { normalCdf } from "../../engine/distributions/special-functions.js";
import { gammaTails, pointBetween, type Tails } from "../../engine/distributions/tails.js";
import { insist } from "../value.js";

export interface Law {
  /** For a count, its probability. */
  density(x: number): number;
  below(x: number): number;
}

export interface InvertibleLaw extends Law {
  quantile(p: number): number;
}

export interface TestLaw extends InvertibleLaw {
  above(x: number): number;
  /** The x that is exceeded with probability p. */
  critical(p: number): number;
}

/** Beyond this the incomplete functions grow slow and lose digits. */
const LARGEST_SHAPE = 1e7;

function insistOnShapes(...shapes: number[]): void {
  insist(shapes.every((shape) => shape > 0 && shape <= LARGEST_SHAPE));
}

/** k ln x, which is 0 for k = 0 even at x = 0. */
const logPower = (x: number, k: number): number => (k === 0 ? 0 : k * Math.log(x));

const logChoose = (n: number, k: number): number => -Math.log(n + 1) - logBeta(k + 1, n - k + 1);

/** Of `scale` × B / (1 − B), for a beta variable B. It goes through B or 1 − B, whichever is known more exactly. */
function betaOddsTails(a: number, b: number, scale: number): Tails {
  const tail = (x: number, isUpper: boolean): number =>
    x < scale
      ? incompleteBeta(x / (x + scale), a, b, true, isUpper)
      : incompleteBeta(scale / (x + scale), b, a, true, !isUpper);
  return { below: (x) => tail(x, false), above: (x) => tail(x, true) };
}

function invertible(tails: Tails): Omit<TestLaw, "density"> {
  return {
    ...tails,
    quantile: (p) => pointBetween(tails, p, 1 - p),
    critical: (p) => pointBetween(tails, 1 - p, p),
  };
}

export function normal(mean: number, deviation: number): InvertibleLaw {
  insist(deviation > 0);
  return {
    density: (x) => Math.exp(-(((x - mean) / deviation) ** 2) / 2) / (deviation * Math.sqrt(2 * Math.PI)),
    below: (x) => normalCdf((x - mean) / deviation),
    quantile(p) {
      insist(p > 0 && p < 1);
      return mean - deviation * Math.SQRT2 * inverseErfc(2 * p);
    },
  };
}

export function lognormal(mean: number, deviation: number): InvertibleLaw {
  const law = normal(mean, deviation);
  return {
    density: (x) => law.density(Math.log(x)) / x,
    below: (x) => law.below(Math.log(x)),
    quantile: (p) => Math.exp(law.quantile(p)),
  };
}

export function gamma(shape: number, scale: number): TestLaw {
  insistOnShapes(shape);
  insist(scale > 0);
  return {
    density: (x) => Math.exp(logPower(x / scale, shape - 1) - x / scale - logGamma(shape)) / scale,
    ...invertible(gammaTails(shape, scale)),
  };
}

export const chiSquare = (degrees: number): TestLaw => gamma(Math.trunc(degrees) / 2, 2);

export function weibull(shape: number, scale: number): Law {
  insist(shape > 0 && scale > 0);
  return {
    density: (x) => (shape / scale) * Math.exp(logPower(x / scale, shape - 1) - (x / scale) ** shape),
    below: (x) => -Math.expm1(-((x / scale) ** shape)),
  };
}

export function beta(a: number, b: number, low = 0, high = 1): InvertibleLaw {
  insistOnShapes(a, b);
  insist(low < high);
  const width = high - low;
  const shareOf = (x: number): number => {
    insist(x >= low && x <= high);
    return (x - low) / width;
  };
  return {
    density: (x) =>
      Math.exp(logPower(shareOf(x), a - 1) + logPower(1 - shareOf(x), b - 1) - logBeta(a, b)) / width,
    below: (x) => incompleteBeta(shareOf(x), a, b),
    quantile: (p) => low + width / (1 + 1 / pointBetween(betaOddsTails(a, b, 1), p, 1 - p)),
  };
}

export function fisher(numerator: number, denominator: number): TestLaw {
  const [a, b] = [Math.trunc(numerator) / 2, Math.trunc(denominator) / 2];
  insistOnShapes(a, b);
  return {
    density: (x) =>
      (a / b) * Math.exp(logPower((a * x) / b, a - 1) - (a + b) * Math.log1p((a * x) / b) - logBeta(a, b)),
    ...invertible(betaOddsTails(a, b, b / a)),
  };
}

/** The square of a t variable is an F variable with one degree of freedom above. */
export function student(degrees: number): TestLaw {
  const [square, n] = [fisher(1, degrees), Math.trunc(degrees)];
  const above = (x: number): number => (x >= 0 ? square.above(x * x) / 2 : 1 - above(-x));
  const critical = (p: number): number => (p <= 0.5 ? Math.sqrt(square.critical(2 * p)) : -critical(1 - p));
  return {
    density: (x) => Math.exp((-(n + 1) / 2) * Math.log1p((x * x) / n) - logBeta(0.5, n / 2)) / Math.sqrt(n),
    below: (x) => above(-x),
    above,
    quantile: (p) => -critical(p),
    critical,
  };
}

export function binomial(trials: number, p: number): InvertibleLaw {
  const n = Math.trunc(trials);
  insistOnShapes(n + 1);
  insist(p >= 0 && p <= 1);
  const below = (k: number): number => {
    insist(k <= n);
    return k === n ? 1 : incompleteBeta(p, k + 1, n - k, true, true);
  };
  return {
    density(k) {
      insist(k <= n);
      return Math.exp(logChoose(n, k) + logPower(p, k) + logPower(1 - p, n - k));
    },
    below,
    quantile(level) {
      let [low, high] = [0, n];
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        // A probability that equals the level must count, whichever way it was rounded.
        if (below(middle) >= level * (1 - 1e-14)) high = middle;
        else low = middle + 1;
      }
      return low;
    },
  };
}

export function poisson(mean: number): Law {
  insist(mean >= 0);
  return {
    density: (k) => Math.exp(logPower(mean, k) - mean - logGamma(k + 1)),
    below: (k) => gamma(k + 1, 1).above(mean),
  };
}

/** Of the failures before a given number of successes. */
export function negativeBinomial(successes: number, p: number): Law {
  const r = Math.trunc(successes);
  insistOnShapes(r);
  insist(p > 0 && p <= 1);
  return {
    density: (k) => Math.exp(logChoose(k + r - 1, k) + logPower(p, r) + logPower(1 - p, k)),
    below: (k) => beta(r, k + 1).below(p),
  };
}
