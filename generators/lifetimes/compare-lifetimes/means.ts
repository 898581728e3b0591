// The mean lifetime of a design whose components all have one law: Σ cⱼ ∫ Sʲ.

import {
  type Content,
  equals,
  type LifetimeNotation,
  lifetimeOf,
  md,
  rounded,
  type Structure,
  sum,
  tex,
} from "examsmith/authoring";
import { once } from "../../common/once.js";
import { powerMoment } from "../common/power-moment.js";
import { explainPolynomial, polynomialOf, sensitivityOf } from "../common/system-polynomial.js";
import { signedSum, working } from "../common/working.js";

/** ∫ Sʲ = `offset` + `factor` × `term(j)`. */
interface PowerIntegral {
  readonly offset: number;
  readonly factor: number;
  readonly factorShown: Content;
  term(j: number): number;
  divisorShown(j: Content): Content;
}

function powerIntegral(lifetime: LifetimeNotation): PowerIntegral {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  if (law.law === "exponential") {
    const factorShown = rate === undefined ? law.mean : tex`1/${rate}`;
    return { offset: 0, factor: law.mean, factorShown, term: (j) => 1 / j, divisorShown: (j) => j };
  }
  if (law.law !== "uniform") return { offset: 0, ...powerMoment(law, 1) };
  const width = law.max - law.min;
  return {
    offset: law.min,
    factor: width,
    factorShown: width,
    term: (j) => 1 / (j + 1),
    divisorShown: (j) => (typeof j === "number" ? j + 1 : tex`${j} + 1`),
  };
}

const alike = once((structure: Structure) => ({ structure, symbolOf: () => "" }));

export function powersOf(structure: Structure): { coefficient: number; power: number }[] {
  return polynomialOf(alike(structure)).map(({ coefficient, factors }) => ({
    coefficient,
    power: factors.length,
  }));
}

/** The coefficients add up to 1, so the offset comes in once. */
export function meanOf(structure: Structure, lifetime: LifetimeNotation): number {
  const { offset, factor, term } = powerIntegral(lifetime);
  return (
    offset + factor * sum(powersOf(structure).map(({ coefficient, power }) => coefficient * term(power)))
  );
}

/** How far the mean moves if each fraction in its working, and any value of Γ, is off by 1. */
export function sensitivityOfMean(structure: Structure, lifetime: LifetimeNotation): number {
  const powers = powersOf(structure);
  return powerIntegral(lifetime).factor * (lifetime.weibull ? sensitivityOf(powers) + 2 : powers.length);
}

export function explainPowers(lifetime: LifetimeNotation): Content {
  const { offset, factorShown, divisorShown } = powerIntegral(lifetime);
  return md`
    A mean lifetime is the integral of the survival function. If \(S\) is that of one component, then
    \[\int_0^\infty S(t)^j\,dt = ${offset === 0 ? "" : tex`${offset} +`} \frac{${factorShown}}{${divisorShown(tex`j`)}}.\]`;
}

/** The fractions of the mean, to stand after their common factor. */
export function fractionsShown(structure: Structure, lifetime: LifetimeNotation): Content {
  const { divisorShown } = powerIntegral(lifetime);
  const summands = powersOf(structure).map(({ coefficient, power }) => ({
    coefficient,
    show: (size: number) => tex`\frac{${size}}{${divisorShown(power)}}`,
  }));
  return summands.length === 1
    ? tex`\times ${signedSum(summands)}`
    : tex`\left(${signedSum(summands, Infinity)}\right)`;
}

export function explainStructure(label: string, structure: Structure): Content {
  return md`**Design ${label}.** ${explainPolynomial(alike(structure), tex`R_${label}`)}`;
}

export function explainMean(label: string, structure: Structure, lifetime: LifetimeNotation): Content {
  const { offset, factor } = powerIntegral(lifetime);
  const sign = rounded(factor) === factor ? tex`=` : tex`\approx`;
  const line = tex`${sign} ${offset === 0 ? "" : tex`${offset} +`} ${rounded(factor)} ${fractionsShown(structure, lifetime)}`;
  return md`
    ${explainStructure(label, structure)}
    Integrating each term gives its mean,
    ${working(tex`m_${label}`, line, equals(meanOf(structure, lifetime)))}`;
}
