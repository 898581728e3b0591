// The closed forms that the solutions teach: spacings, order statistics, and powers of S(t).
import {
  type Content,
  choose,
  type LifetimeNotation,
  lifetimeOf,
  md,
  plus,
  range,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { ordinal } from "../../common/shares.js";
import { divide } from "../../common/steps.js";
import { integralShown, type Power, powerMoment, workFractions, workScaled } from "../common/power-moment.js";
import { multiple, raised, signedSum } from "../common/sums.js";
import { workVariance } from "../common/variance.js";

export interface Params {
  readonly k: number;
  readonly n: number;
  readonly lifetime: LifetimeNotation;
  readonly t?: number | undefined;
}

/** 1 for the mean, and 2 for the variance. */
export type Order = 1 | 2;

/** A longer sum is not written out. */
export const MOST_TERMS = 8;

const nameOf = (order: Order): Tex => (order === 1 ? tex`E[T]` : tex`\operatorname{Var}(T)`);

function whenItStops({ k, n }: Params): Content {
  return md`The system can lose ${n - k} of its ${n} parts, so its lifetime \(T\) is the time of the ${ordinal(n - k + 1)} failure.`;
}

function workSpacings(w: Working, params: Params, order: Order): number {
  const { k, n, lifetime } = params;
  const { rate, mean = Number.NaN } = lifetime.exponential ?? {};
  w.say(
    md`${whenItStops(params)} Exponential lifetimes have no memory. So while \(i\) parts are working, the wait for the next failure is exponential, with \(i\) times one part's rate and \(1/i\) of its mean.`,
  );
  const running = range(k, n).reverse();
  const total = sum(running.map((i) => i ** -order));
  const why =
    order === 1
      ? md`Add the mean waits from \(i = ${n}\) down to ${k}, in units of one part's mean.`
      : md`The waits are independent, so their variances add, and each is the square of its mean. Add from \(i = ${n}\) down to ${k}, in units of the square of one part's mean.`;
  const share =
    running.length > MOST_TERMS
      ? w.note(why, tex`c = \sum_{i=${k}}^{${n}} \frac{1}{${raised(tex`i`, order)}}`, total)
      : w.step(why, tex`c = ${plus(running.map((i) => tex`\frac{1}{${raised(i, order)}}`))}`, total);
  return rate === undefined
    ? w.step(
        md`Multiply by that unit, where one part's mean is ${mean}.`,
        tex`${nameOf(order)} = ${raised(mean, order)} \times ${share}`,
        mean ** order * share,
      )
    : w.step(
        "Multiply by that unit, where one part's mean is the reciprocal of its rate.",
        tex`${nameOf(order)} = \frac{${share}}{${raised(rate, order)}}`,
        share / rate ** order,
      );
}

function workOrderStatistic(w: Working, params: Params, order: Order, min: number, max: number): number {
  const { k, n } = params;
  const [j, width] = [n - k + 1, max - min];
  w.say(
    md`${whenItStops(params)} On \((0, 1)\), the \(j\)th smallest of \(n\) uniform values has a beta distribution with parameters \(j\) and \(n + 1 - j\). Here \(j = ${j}\).`,
  );
  if (order === 1) {
    const share = divide(
      w,
      md`Its mean is \(j/(n + 1)\), as the \(n\) values cut the interval into \(n + 1\) gaps of equal mean length.`,
      tex`c`,
      j,
      n + 1,
    );
    return w.step(
      md`Go that share of the way from ${min} to ${max}.`,
      tex`E[T] = ${min === 0 ? "" : tex`${min} +`} ${width} \times ${share}`,
      min + width * share,
    );
  }
  const share = w.step(
    "That beta distribution has this variance.",
    tex`c = \frac{j(n + 1 - j)}{(n + 1)^2 (n + 2)} = \frac{${j} \times ${k}}{${n + 1}^2 \times ${n + 2}}`,
    (j * k) / ((n + 1) ** 2 * (n + 2)),
  );
  return w.step(
    md`Stretching to the interval from ${min} to ${max} multiplies a variance by the square of its length. Where it starts does not matter.`,
    tex`\operatorname{Var}(T) = ${width}^2 \times ${share}`,
    width ** 2 * share,
  );
}

/** P(at least k of n work) = Σ cⱼ pʲ, with cⱼ = (−1)^(j−k) C(j − 1, k − 1) C(n, j) for j = k…n. */
export function expansion({ k, n }: Params): Power[] {
  return range(k, n).map((j) => ({
    power: j,
    coefficient: (-1) ** (j - k) * choose(j - 1, k - 1) * choose(n, j),
  }));
}

function workPowers(w: Working, params: Params, order: Order): number {
  const { k, n, lifetime } = params;
  const powers = expansion(params);
  const polynomial = signedSum(
    powers.map(({ coefficient, power }) => ({
      coefficient,
      show: (size) => multiple(size, raised(tex`S`, power)),
    })),
  );
  w.say(
    md`The system's lifetime \(T\) exceeds \(t\) if at least ${k === 1 ? "one" : k} of the ${n} lifetimes ${k === 1 ? "does" : "do"}. That is a binomial tail in \(S = S(t)\). Multiply it out, as powers of \(S\) are easy to integrate: \[P(T > t) = \sum_{j=${k}}^{${n}} \binom{${n}}{j} S^j (1 - S)^{${n} - j} = ${polynomial}.\]`,
  );
  const raw = (m: Order, lead: Content, name: Tex): number => {
    const moment = powerMoment(lifetime, m);
    const why = md`${lead} ${integralShown(moment, m)} Add the terms, leaving aside that numerator, which is a common factor.`;
    const fractions = workFractions(w, why, tex`c_${m}`, powers, moment);
    return workScaled(w, "Multiply by the common factor.", name, moment, moment.readFactor(w), fractions);
  };
  const mean = raw(1, md`The mean is the integral of \(P(T > t)\).`, tex`E[T]`);
  return order === 1
    ? mean
    : workVariance(w, mean, raw(2, md`The second moment is the integral of \(2t\,P(T > t)\).`, tex`E[T^2]`));
}

export function workMoment(w: Working, params: Params, order: Order): number {
  const law = lifetimeOf(params.lifetime);
  if (law.law === "exponential") return workSpacings(w, params, order);
  return law.law === "uniform"
    ? workOrderStatistic(w, params, order, law.min, law.max)
    : workPowers(w, params, order);
}
