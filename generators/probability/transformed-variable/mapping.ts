// Y as a monotone function of X.
import { type Content, rounded, tex } from "examsmith/authoring";

/** Y = c·e^(exponent·X), or Y = c·X^power. */
export interface MappingNotation {
  readonly c: number;
  readonly exponent?: number | undefined;
  readonly power?: number | undefined;
}

export interface Mapping {
  readonly rises: boolean;
  forward(x: number): number;
  back(y: number): number;
  /** |dx/dy| */
  stretch(y: number): number;
  formula(x: number | "X"): Content;
  backFormula(y: number): Content;
  stretchFormula(y: number): Content;
}

export function mappingOf({ c, exponent = 1, power }: MappingNotation): Mapping {
  const scale = c === 1 ? "" : tex`${c}\,`;
  if (power === undefined) {
    const factor = exponent === 1 ? "" : exponent === -1 ? tex`-` : tex`${exponent}`;
    return {
      rises: exponent > 0,
      forward: (x) => c * Math.exp(exponent * x),
      back: (y) => Math.log(y / c) / exponent,
      stretch: (y) => 1 / Math.abs(exponent * y),
      formula: (x) =>
        tex`${scale} e^{${factor}${x === "X" ? tex`X` : exponent === 1 ? rounded(x) : tex`(${rounded(x)})`}}`,
      backFormula: (y) =>
        Math.abs(exponent) === 1
          ? tex`${factor}\ln\frac{${y}}{${c}}`
          : tex`\frac{\ln(${y}/${c})}{${exponent}}`,
      stretchFormula: (y) =>
        Math.abs(exponent) === 1 ? tex`\frac{1}{${y}}` : tex`\frac{1}{${Math.abs(exponent)} \times ${y}}`,
    };
  }
  const back = (y: number): number => (y / c) ** (1 / power);
  return {
    rises: power > 0,
    forward: (x) => c * x ** power,
    back,
    stretch: (y) => back(y) / Math.abs(power * y),
    formula: (x) =>
      x === "X"
        ? tex`${scale} X${power === 1 ? "" : tex`^${power}`}`
        : tex`${c} \times ${rounded(x)}^${power}`,
    backFormula: (y) =>
      tex`(${y}/${c})^{${power < 0 ? tex`-` : ""}${Math.abs(power) === 1 ? tex`1` : tex`1/${Math.abs(power)}`}}`,
    stretchFormula: (y) =>
      tex`\frac{x}{${Math.abs(power)}\, y} = \frac{${rounded(back(y))}}{${Math.abs(power)} \times ${y}}`,
  };
}
