import { type Content, tex } from "examsmith/authoring";

interface Family {
  /** F(x), at a symbol or at a number. */
  readonly shown: (scale: number, x: Content) => Content;
  readonly cdf: (u: number) => number;
  readonly density: (u: number) => number;
  readonly quantile: (p: number) => number;
}

/** Each in terms of u = x / scale. */
export const FAMILIES = {
  exponential: {
    shown: (scale, x) => tex`1 - e^{-${x}/${scale}}`,
    cdf: (u) => 1 - Math.exp(-u),
    density: (u) => Math.exp(-u),
    quantile: (p) => -Math.log1p(-p),
  },
  "inverse-exponential": {
    shown: (scale, x) => tex`e^{-${scale}/${x}}`,
    cdf: (u) => Math.exp(-1 / u),
    density: (u) => (u > 0 ? Math.exp(-1 / u) / u ** 2 : 0),
    quantile: (p) => -1 / Math.log(p),
  },
  pareto: {
    shown: (scale, x) => tex`1 - \left(\frac{${scale}}{${x} + ${scale}}\right)^2`,
    cdf: (u) => 1 - (1 + u) ** -2,
    density: (u) => 2 * (1 + u) ** -3,
    quantile: (p) => (1 - p) ** -0.5 - 1,
  },
} satisfies Record<string, Family>;

export const NAMES = Object.keys(FAMILIES) as (keyof typeof FAMILIES)[];
