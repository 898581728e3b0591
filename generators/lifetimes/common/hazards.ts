// The hazard rates of the named lifetime laws.
import {
  type Content,
  integrate,
  type Lifetime,
  type LifetimeNotation,
  lifetimeOf,
  md,
  tex,
} from "examsmith/authoring";
import { fractionOf, multiple, raised } from "./sums.js";

export function hazardAt(law: Lifetime, x: number): number {
  switch (law.law) {
    case "exponential":
      return 1 / law.mean;
    case "uniform":
      if (x >= law.max) return Infinity;
      return x < law.min ? 0 : 1 / (law.max - x);
    case "weibull":
      return (law.shape / law.scale) * (x / law.scale) ** (law.shape - 1);
    case "pareto":
      return law.shape / (x + law.scale);
  }
}

/** The hazard rate at `x`, which may be a letter or a number. A uniform law's is the one within its interval. */
export function hazardFormula(lifetime: LifetimeNotation, x: Content): Content {
  const law = lifetimeOf(lifetime);
  switch (law.law) {
    case "exponential":
      return lifetime.exponential?.rate ?? tex`\frac{1}{${law.mean}}`;
    case "uniform":
      return tex`\frac{1}{${law.max} - ${x}}`;
    case "weibull": {
      const { shape, scale } = law;
      const factor = shape / scale ** shape;
      return Number.isInteger(shape) && shape > 1 && typeof x !== "number" && fractionOf(factor)
        ? multiple(factor, raised(x, shape - 1))
        : tex`\frac{${shape}}{${scale}} ${raised(tex`\left(\frac{${x}}{${scale}}\right)`, shape - 1)}`;
    }
    case "pareto":
      return tex`\frac{${law.shape}}{${x} + ${law.scale}}`;
  }
}

/** The hazard rate as an inline formula in `x`, with the ages at which it holds. */
export function hazardInWords(lifetime: LifetimeNotation, x: Content): Content {
  const law = lifetimeOf(lifetime);
  const formula = tex`\displaystyle h(${x}) = ${hazardFormula(lifetime, x)}`;
  if (law.law !== "uniform") return formula;
  return law.min === 0
    ? md`${formula} for \(${x} < ${law.max}\)`
    : md`${formula} for \(${law.min} \le ${x} < ${law.max}\), and 0 before that`;
}

/** The integral of the hazard rate from 0 to `x`. */
export function cumulativeFormula(lifetime: LifetimeNotation, x: Content): Content {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return rate === undefined
        ? tex`${x}/${law.mean}`
        : tex`${rate} ${typeof x === "number" ? tex`\times` : ""} ${x}`;
    case "uniform":
      return tex`\ln\frac{${law.max - law.min}}{${law.max} - ${law.min === 0 ? x : tex`\max(${x}, ${law.min})`}}`;
    case "weibull":
      return tex`(${x}/${law.scale})^${law.shape}`;
    case "pareto":
      return tex`${law.shape} \ln\frac{${x} + ${law.scale}}{${law.scale}}`;
  }
}

/** The value of `cumulativeFormula`. */
export function cumulativeAt(law: Lifetime, x: number): number {
  switch (law.law) {
    case "exponential":
      return x / law.mean;
    case "uniform":
      return Math.log((law.max - law.min) / (law.max - Math.max(x, law.min)));
    case "weibull":
      return (x / law.scale) ** law.shape;
    case "pareto":
      return law.shape * Math.log1p(x / law.scale);
  }
}

/** The chance of reaching age `to` from age `from`. */
export function furtherSurvival(law: Lifetime, from: number, to: number): number {
  switch (law.law) {
    case "exponential":
      return Math.exp((from - to) / law.mean);
    case "uniform":
      return (law.max - Math.min(law.max, Math.max(to, law.min))) / (law.max - Math.max(from, law.min));
    case "weibull":
      return Math.exp((from / law.scale) ** law.shape - (to / law.scale) ** law.shape);
    case "pareto":
      return ((from + law.scale) / (to + law.scale)) ** law.shape;
  }
}

/** The formula for `furtherSurvival`, with the numbers in place. */
export function furtherSurvivalFormula(lifetime: LifetimeNotation, from: number, to: number): Content {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return rate === undefined ? tex`e^{-${to - from}/${law.mean}}` : tex`e^{-${rate} \times ${to - from}}`;
    case "uniform": {
      const [start, end] = [Math.max(from, law.min), Math.min(law.max, Math.max(to, law.min))];
      return tex`\frac{${law.max} - ${end}}{${start === 0 ? law.max : tex`${law.max} - ${start}`}}`;
    }
    case "weibull": {
      const { shape, scale } = law;
      const gained = from === 0 ? tex`${to}^${shape}` : tex`${to}^${shape} - ${from}^${shape}`;
      return tex`\exp\left(-\frac{${gained}}{${scale}^${shape}}\right)`;
    }
    case "pareto":
      return tex`\left(\frac{${from + law.scale}}{${to + law.scale}}\right)^${law.shape}`;
  }
}

/** The hazard rate's integral by quadrature, for verification. */
export function hazardByQuadrature(law: Lifetime, from: number, to: number): number {
  if (law.law === "uniform" && to >= law.max) return Infinity;
  const start = law.law === "uniform" ? Math.max(from, law.min) : from;
  if (to <= start) return 0;
  if (law.law !== "weibull" || Number.isInteger(law.shape) || from > 0)
    return integrate((x) => hazardAt(law, Math.max(start, x)), [start, to]);
  // This hazard is infinite, or infinitely steep, at 0. In log time it is smooth.
  const inLogTime = (u: number): number => to * Math.exp(u) * hazardAt(law, to * Math.exp(u));
  return integrate(
    inLogTime,
    [-32, -16, -8, -3, 0].map((u) => u / law.shape),
  );
}
