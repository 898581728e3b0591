// Moments of a system whose components all have one survival function S, so that its own is Σ cⱼ Sʲ.
import {
  type Content,
  gamma,
  type LifetimeNotation,
  lifetimeOf,
  md,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { readGamma } from "./gamma-table.js";
import { raised, signedSum } from "./sums.js";

export interface Power {
  readonly coefficient: number;
  readonly power: number;
}

/** The moment of a lifetime whose survival function is Sʲ, as `offset` + `factor`/`divisor(j)`. */
export interface PowerMoment {
  readonly offset: number;
  readonly factor: number;
  readonly factorShown: Content;
  /** What kind of survival function Sʲ is, which is why it has that moment. */
  readonly reason: Content;
  /** The same factor, with any value of Γ read from the question. */
  readFactor(w: Working): readonly [Content, number];
  divisor(j: number): number;
  /** For a number or for the letter j. */
  divisorShown(j: number | Tex): Content;
}

function withFactor(
  factorShown: Content,
  factor: number,
): Omit<PowerMoment, "reason" | "divisor" | "divisorShown"> {
  return { offset: 0, factor, factorShown, readFactor: () => [factorShown, factor] };
}

/** Only a Weibull or a Pareto law has its second moment found in this way. */
export function powerMoment(lifetime: LifetimeNotation, order: 1 | 2 = 1): PowerMoment {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return {
        ...withFactor(rate === undefined ? law.mean : tex`(1/${rate})`, law.mean),
        reason: md`Here \(S^j = e^{-j\lambda t}\), an exponential survival function with \(j\) times the rate \(\lambda\) of one part`,
        divisor: (j) => j,
        divisorShown: (j) => j,
      };
    case "uniform":
      return {
        ...withFactor(law.max - law.min, law.max - law.min),
        offset: law.min,
        reason: md`Here \(S\) ${law.min === 0 ? "" : md`is 1 until ${law.min}, and then `}falls in a straight line to 0 at ${law.max}. Substituting \(u = S(t)\) turns the integral of \(S^j\) over that stretch into \(${law.max - law.min} \int_0^1 u^j\,du\)`,
        divisor: (j) => j + 1,
        divisorShown: (j) => (typeof j === "number" ? j + 1 : tex`${j} + 1`),
      };
    case "weibull": {
      const { shape, scale } = law;
      return {
        ...withFactor(
          tex`${raised(scale, order)}\,\Gamma(1 + ${order}/${shape})`,
          scale ** order * gamma(1 + order / shape),
        ),
        reason: md`Here \(S^j\) is again Weibull, with its scale divided by \(j^{1/${shape}}\). A Weibull lifetime with scale \(\theta\) has the ${order === 1 ? "mean" : "second moment"} \(${raised(tex`\theta`, order)}\,\Gamma(1 + ${order}/${shape})\)${order === shape ? md`, where \(\Gamma(2) = 1\)` : ""}`,
        readFactor(w) {
          if (order === shape) return [raised(scale, order), scale ** order];
          const value = readGamma(w, order, shape);
          return [tex`${raised(scale, order)} \times ${value}`, scale ** order * value];
        },
        divisor: (j) => j ** (order / shape),
        divisorShown: (j) => (j === 1 || order === shape ? j : tex`${j}^{${order}/${shape}}`),
      };
    }
    case "pareto": {
      const { shape, scale } = law;
      const less = (j: number | Tex, by: number): Content =>
        typeof j === "number" ? j * shape - by : order === 1 ? tex`${shape}j - 1` : tex`(${shape}j - ${by})`;
      return {
        ...withFactor(order === 1 ? scale : tex`2 \times ${scale}^2`, order * scale ** order),
        reason: md`Here \(S^j\) is again Pareto, with the power \(\alpha = ${shape}j\). With scale \(\theta\), such a lifetime has the ${order === 1 ? md`mean \(\theta/(\alpha - 1)\)` : md`second moment \(2\theta^2/[(\alpha - 1)(\alpha - 2)]\)`}`,
        divisor: (j) => (j * shape <= order ? 0 : (j * shape - 1) * (order === 1 ? 1 : j * shape - 2)),
        divisorShown: (j) => (order === 1 ? less(j, 1) : tex`${less(j, 1)} \times ${less(j, 2)}`),
      };
    }
  }
}

export function integralShown(
  { offset, factorShown, reason, divisorShown }: PowerMoment,
  order: 1 | 2 = 1,
): Content {
  return md`${reason}, so \[\int_0^\infty ${order === 2 ? tex`2t\,` : ""}S(t)^j\,dt = ${offset === 0 ? "" : tex`${offset} +`} \frac{${factorShown}}{${divisorShown(tex`j`)}}.\]`;
}

export function fractionsOf(powers: readonly Power[], { divisor }: PowerMoment): number {
  return sum(powers.map(({ coefficient, power }) => coefficient / divisor(power)));
}

/** Σ cⱼ/divisor(j), which is the moment without its common factor. */
export function workFractions(
  w: Working,
  why: Content,
  name: Tex,
  powers: readonly Power[],
  moment: PowerMoment,
): number {
  const summands = powers.map(({ coefficient, power }) => ({
    coefficient,
    show: (size: number) =>
      moment.divisorShown(power) === 1 ? size : tex`\frac{${size}}{${moment.divisorShown(power)}}`,
  }));
  return w.step(why, tex`${name} = ${signedSum(summands)}`, fractionsOf(powers, moment));
}

/** The moment, from its fractions and the factor as it was read. The cⱼ add up to 1, so the offset comes in once. */
export function workScaled(
  w: Working,
  why: Content,
  name: Tex,
  { offset }: PowerMoment,
  [shown, factor]: readonly [Content, number],
  fractions: number,
): number {
  return w.step(
    why,
    tex`${name} = ${offset === 0 ? "" : tex`${offset} +`} ${shown} \times ${fractions}`,
    offset + factor * fractions,
  );
}
