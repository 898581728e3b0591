// What the solutions need of each lifetime law, in closed form.
import {
  type Content,
  counted,
  type LifetimeNotation,
  lifetimeOf,
  md,
  product,
  range,
  rounded,
  sum,
  tex,
} from "examsmith/authoring";

export interface Law {
  describe(unit: string): Content;
  readonly mean: number;
  /** The c with S(c) = 1/n. */
  cut(n: number): number;
  cutFormula(n: number): Content;
  /** ∫ S(t) dt from c upwards. */
  tail(c: number): number;
  tailFormula(c: number): Content;
  /** The mean of the longest of n independent lifetimes. */
  longest(n: number): number;
  longestWorking(n: number): Content;
}

/** Nothing for a Weibull law, whose tail has no elementary integral. */
export function lawOf(notation: LifetimeNotation): Law | undefined {
  const law = lifetimeOf(notation);
  if (law.law === "exponential") {
    const mean = rounded(law.mean);
    return {
      describe: (unit) =>
        notation.exponential?.rate
          ? md`exponential, with rate ${notation.exponential.rate} per ${unit}`
          : md`exponential, with mean ${counted(law.mean, unit)}`,
      mean: law.mean,
      cut: (n) => law.mean * Math.log(n),
      cutFormula: (n) => tex`${mean} \ln ${n}`,
      tail: (c) => law.mean * Math.exp(-c / law.mean),
      tailFormula: (c) => tex`${mean}\, e^{-${rounded(c)}/${mean}}`,
      longest: (n) => law.mean * sum(range(1, n).map((i) => 1 / i)),
      longestWorking: (n) => tex`${mean} \sum_{i=1}^${n} \frac{1}{i}`,
    };
  }
  if (law.law === "uniform") {
    const { min, max } = law;
    const span = max - min;
    return {
      describe: (unit) => md`uniform between ${min} and ${counted(max, unit)}`,
      mean: (min + max) / 2,
      cut: (n) => max - span / n,
      cutFormula: (n) => tex`${max} - \frac{${span}}{${n}}`,
      tail: (c) => (max - c) ** 2 / (2 * span),
      tailFormula: (c) => tex`\frac{(${max} - ${rounded(c)})^2}{2 \times ${span}}`,
      longest: (n) => max - span / (n + 1),
      longestWorking: (n) => tex`${max} - \frac{${span}}{${n + 1}}`,
    };
  }
  if (law.law === "weibull") return undefined;
  const { shape, scale } = law;
  return {
    describe: (unit) =>
      md`Pareto, with survival function \(S(t) = \left(\frac{${scale}}{t + ${scale}}\right)^${shape}\) for \(t\) in ${unit}s`,
    mean: scale / (shape - 1),
    cut: (n) => scale * (n ** (1 / shape) - 1),
    cutFormula: (n) => tex`${scale}\,(${n}^{1/${shape}} - 1)`,
    tail: (c) => (scale / (shape - 1)) * (scale / (c + scale)) ** (shape - 1),
    tailFormula: (c) =>
      tex`\frac{${scale}}{${shape - 1}} \left(\frac{${scale}}{${rounded(c + scale)}}\right)^${shape - 1}`,
    longest: (n) => scale * (product(range(1, n).map((i) => (i * shape) / (i * shape - 1))) - 1),
    longestWorking: (n) => tex`${scale} \left(\prod_{i=1}^${n} \frac{${shape} i}{${shape} i - 1} - 1\right)`,
  };
}
