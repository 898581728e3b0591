// Y as a monotone function of X.
import { type Content, type Tex, tex, times } from "examsmith/authoring";

/** Y = c·e^(exponent·X), or Y = c·X^power. */
export interface MappingNotation {
  readonly c: number;
  readonly exponent?: number | undefined;
  readonly power?: number | undefined;
}

/** A value, and the arithmetic that gives it. */
export interface Shown {
  readonly value: number;
  readonly formula: Tex;
}

export interface Mapping {
  readonly rises: boolean;
  /** Y in terms of X. */
  readonly definition: Tex;
  /** x in terms of y, and |dx/dy|. */
  readonly inverse: Tex;
  readonly derivative: Tex;
  forward(x: number): Shown;
  back(y: number): Shown;
  /** |dx/dy| where the function takes `x` to `y`. */
  stretch(x: number, y: number): Shown;
}

function exponentialMapping(c: number, exponent: number): Mapping {
  const size = Math.abs(exponent);
  const factor = size === 1 ? (exponent < 0 ? tex`-` : "") : tex`${exponent}`;
  const inverse = (y: Content): Tex =>
    size === 1 ? tex`${factor}\ln(${y}/${c})` : tex`\frac{\ln(${y}/${c})}{${exponent}}`;
  return {
    rises: exponent > 0,
    definition: tex`${c === 1 ? "" : tex`${c}\,`}e^{${factor}X}`,
    inverse: inverse(tex`y`),
    derivative: tex`\frac{1}{${size === 1 ? "" : size}y}`,
    forward: (x) => ({
      value: c * Math.exp(exponent * x),
      formula: tex`${c}\,e^{${factor}${exponent === 1 ? x : tex`(${x})`}}`,
    }),
    back: (y) => ({ value: Math.log(y / c) / exponent, formula: inverse(y) }),
    stretch: (_, y) => ({
      value: 1 / (size * y),
      formula: tex`\frac{1}{${size === 1 ? y : times([size, y])}}`,
    }),
  };
}

function powerMapping(c: number, power: number): Mapping {
  const size = Math.abs(power);
  const root = size === 0.5 || size === 1 ? tex`${1 / power}` : tex`${power < 0 ? tex`-` : ""}1/${size}`;
  return {
    rises: power > 0,
    definition: tex`${c === 1 ? "" : tex`${c}\,`}X${power === 1 ? "" : tex`^${power}`}`,
    inverse: tex`(y/${c})^{${root}}`,
    derivative: tex`\frac{x}{${size === 1 ? "" : size}y}`,
    forward: (x) => ({ value: c * x ** power, formula: tex`${c} \times ${x}^{${power}}` }),
    back: (y) => ({ value: (y / c) ** (1 / power), formula: tex`(${y}/${c})^{${root}}` }),
    stretch: (x, y) => ({
      value: x / (size * y),
      formula: tex`\frac{${x}}{${size === 1 ? y : times([size, y])}}`,
    }),
  };
}

export function mappingOf({ c, exponent = 1, power }: MappingNotation): Mapping {
  return power === undefined ? exponentialMapping(c, exponent) : powerMapping(c, power);
}
