import { type Content, gamma, type Lifetime, tex } from "examsmith/authoring";

export type PowerLaw = Extract<Lifetime, { shape: number }>;

/** E[Xᵐ] of the lifetime X whose survival function is Sʲ, as `factor` × `term(j)`. */
interface PowerMoment {
  readonly factor: number;
  readonly factorShown: Content;
  term(j: number): number;
  /** The term's denominator, for a number or for the letter j. */
  divisorShown(j: Content): Content;
}

export function powerMoment({ law, shape, scale }: PowerLaw, m: 1 | 2): PowerMoment {
  const scaleShown = m === 1 ? scale : tex`${scale}^2`;
  if (law === "weibull") {
    return {
      factor: scale ** m * gamma(1 + m / shape),
      factorShown: tex`${scaleShown}\,\Gamma(1 + ${m}/${shape})`,
      term: (j) => j ** (-m / shape),
      divisorShown: (j) => tex`${j}^{${m}/${shape}}`,
    };
  }
  const less = (j: Content, by: number): Content =>
    typeof j === "number" ? j * shape - by : tex`(${shape}j - ${by})`;
  return {
    factor: m * scale ** m,
    factorShown: m === 1 ? scale : tex`2 \times ${scaleShown}`,
    term: (j) => (j * shape <= m ? Infinity : 1 / ((j * shape - 1) * (m === 1 ? 1 : j * shape - 2))),
    divisorShown: (j) => (m === 1 ? less(j, 1) : tex`${less(j, 1)} \times ${less(j, 2)}`),
  };
}
