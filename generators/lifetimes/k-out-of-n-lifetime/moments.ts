// The closed forms that the solutions teach: spacings, order statistics, and powers of S(t).
import {
  type Content,
  choose,
  equals,
  type LifetimeNotation,
  lifetimeOf,
  md,
  plus,
  range,
  rounded,
  sum,
  tex,
} from "examsmith/authoring";
import { type PowerLaw, powerMoment } from "../common/power-moment.js";

export interface Params {
  readonly k: number;
  readonly n: number;
  readonly lifetime: LifetimeNotation;
  readonly t?: number | undefined;
}

export interface Moment {
  readonly value: number;
  /** How far the value moves if every factor below 1 in its working is off by 1. */
  readonly sensitivity: number;
  explain(): Content;
}

export interface Moments {
  readonly mean: Moment;
  readonly variance: Moment;
}

/** A long sum by its ends. */
export function abridged(terms: readonly Content[]): Content {
  return plus(terms.length > 6 ? [...terms.slice(0, 2), tex`\dots`, ...terms.slice(-1)] : terms);
}

function whenItStops({ k, n }: Params): Content {
  return md`The system stops when fewer than ${k} of the ${n} ${k === 1 ? "is" : "are"} working, that is, at failure number ${n - k + 1}.`;
}

function exponentialMoments(params: Params, theta: number): Moments {
  const running = range(params.k, params.n).reverse();
  const rate = params.lifetime.exponential?.rate;
  const moment = (power: 1 | 2, reason: Content, symbol: Content): Moment => {
    const value = theta ** power * sum(running.map((i) => i ** -power));
    const raised = (x: number): Content => (power === 1 ? x : tex`${x}^2`);
    const factor = rate === undefined ? raised(theta) : tex`\frac{1}{${raised(rate)}}`;
    const wait = rate === undefined ? tex`${theta}/i` : tex`1/(${rate}\,i)`;
    return {
      value,
      sensitivity: theta ** power * running.length,
      explain: () => md`
        ${whenItStops(params)} Exponential lifetimes have no memory, so while \(i\) are working, the wait for the next failure is exponential with mean ${wait}. ${reason}
        \[\begin{aligned} ${symbol} &= ${factor} \left(${abridged(running.map((i) => tex`\frac{1}{${raised(i)}}`))}\right) \\ &${equals(value)}. \end{aligned}\]`,
    };
  };
  return {
    mean: moment(1, "Add the means of the waits:", tex`E[T]`),
    variance: moment(
      2,
      "The waits are independent, and each has the square of its mean as its variance. Add the variances:",
      tex`\operatorname{Var}(T)`,
    ),
  };
}

function uniformMoments(params: Params, min: number, max: number): Moments {
  const { k, n } = params;
  const [j, width] = [n - k + 1, max - min];
  const mean = min + (width * j) / (n + 1);
  const variance = (width ** 2 * j * k) / ((n + 1) ** 2 * (n + 2));
  const beta = md`${whenItStops(params)} On \((0, 1)\), the \(j\)th smallest of \(n\) uniform values has a beta distribution with parameters \(j\) and \(n + 1 - j\), here ${j} and ${k}.`;
  return {
    mean: {
      value: mean,
      sensitivity: width,
      explain: () => md`
        ${beta} Its mean is \(j/(n + 1)\). Scale this to the interval from ${min} to ${max}:
        \[E[T] = ${min === 0 ? "" : tex`${min} +`} ${width} \times \frac{${j}}{${n + 1}} ${equals(mean)}.\]`,
    },
    variance: {
      value: variance,
      sensitivity: width ** 2,
      explain: () => md`
        ${beta} Its variance is \(\frac{j(n + 1 - j)}{(n + 1)^2 (n + 2)}\). Multiply by the square of the interval's length:
        \[\begin{aligned} \operatorname{Var}(T) &= ${width}^2 \times \frac{${j} \times ${k}}{${n + 1}^2 \times ${n + 2}} \\ &${equals(variance)}. \end{aligned}\]`,
    },
  };
}

/** P(at least k of n work) = Σ cⱼ pʲ, with cⱼ = (−1)^(j−k) C(j − 1, k − 1) C(n, j) for j = k…n. */
export function expansion({ k, n }: Params): { power: number; coefficient: number }[] {
  return range(k, n).map((j) => ({
    power: j,
    coefficient: (-1) ** (j - k) * choose(j - 1, k - 1) * choose(n, j),
  }));
}

function expandedMoments(params: Params, law: PowerLaw): Moments {
  const terms = expansion(params);
  const signed = (term: (size: number, power: number) => Content): Content =>
    terms.map(({ power, coefficient }, i) => [
      i === 0 ? "" : coefficient < 0 ? tex` - ` : tex` + `,
      term(Math.abs(coefficient), power),
    ]);
  const raw = (m: 1 | 2, symbol: Content, integral: Content): Moment => {
    const { factor, factorShown, term, divisorShown } = powerMoment(law, m);
    const total = sum(terms.map(({ power, coefficient }) => coefficient * term(power)));
    return {
      value: factor * total,
      sensitivity: factor * sum(terms.map(({ coefficient }) => Math.abs(coefficient))),
      explain: () => md`
        For each power of \(S\),
        \[${integral} = \frac{${factorShown}}{${divisorShown(tex`j`)}},\]
        so
        \[\begin{aligned} ${symbol} &= ${rounded(factor)} \left(${signed((size, power) => tex`\frac{${size}}{${divisorShown(power)}}`)}\right) \\ &${equals(factor * total)}. \end{aligned}\]`,
    };
  };
  const first = raw(1, tex`E[T]`, tex`\int_0^\infty S(t)^j\,dt`);
  const second = raw(2, tex`E[T^2]`, tex`\int_0^\infty 2t\,S(t)^j\,dt`);
  const variance = second.value - first.value ** 2;
  const meanInFull = (): Content => md`
    The system outlives \(t\) if at least ${params.k} of the ${params.n} ${params.k === 1 ? "does" : "do"}. Expanding that binomial probability in powers of \(S(t)\) gives
    \[P(T > t) = ${signed((size, power) => tex`${size === 1 ? "" : size} S(t)${power === 1 ? "" : tex`^${power}`}`)}.\]
    The mean is the integral of this. ${first.explain()}`;
  return {
    mean: { ...first, explain: meanInFull },
    variance: {
      value: variance,
      sensitivity: second.sensitivity + 2 * first.value * first.sensitivity,
      explain: () => md`
        ${meanInFull()}

        The second moment is the integral of \(2t\,P(T > t)\). ${second.explain()}
        Hence
        \[\begin{aligned} \operatorname{Var}(T) &= ${rounded(second.value)} - ${rounded(first.value)}^2 \\ &${equals(variance)}. \end{aligned}\]`,
    },
  };
}

export function momentsOf(params: Params): Moments {
  const law = lifetimeOf(params.lifetime);
  if (law.law === "exponential") return exponentialMoments(params, law.mean);
  return law.law === "uniform" ? uniformMoments(params, law.min, law.max) : expandedMoments(params, law);
}
