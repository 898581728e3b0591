// The law of X.
import { type Content, equals, md, rounded, tex, z } from "examsmith/authoring";
import { cutting, explainTail, normalDensity, upperTail } from "../common/normal-table.js";

const number = z.number().min(-1000).max(1000);
const size = z.number().min(1e-3).max(1000);

export const sourceNotation = z
  .strictObject({
    normal: z.strictObject({ mean: number, sd: size }).optional(),
    uniform: z
      .strictObject({ min: number, max: number })
      .refine(({ min, max }) => min < max, { error: '"min" must be below "max".' })
      .optional(),
    exponential: z.strictObject({ rate: size }).optional(),
  })
  .refine((laws) => Object.keys(laws).length === 1, {
    error: '"x" has exactly one of the fields normal, uniform and exponential.',
  });

export type SourceNotation = z.infer<typeof sourceNotation>;

export interface Source {
  readonly words: Content;
  /** All but a negligible part of the probability lies here. */
  readonly span: readonly [number, number];
  density(x: number): number;
  above(x: number): number;
  /** The x with that probability above it. */
  cutting(tail: number): number;
  densityFormula(x: number): Content;
  explainAbove(x: number): Content;
  cuttingFormula(tail: number): Content;
}

export function sourceOf({ normal, uniform, exponential }: SourceNotation): Source {
  if (normal) {
    const { mean, sd } = normal;
    const score = (x: number): number => (x - mean) / sd;
    return {
      words: md`normal, with mean ${mean} and standard deviation ${sd}`,
      span: [mean - 12 * sd, mean + 12 * sd],
      density: (x) => normalDensity(x, mean, sd),
      above: (x) => upperTail(score(x)),
      cutting: (tail) => mean + sd * cutting(tail),
      densityFormula: (x) =>
        tex`\frac{1}{${sd}\sqrt{2\pi}} \exp\left[-\frac{1}{2}\left(\frac{${rounded(x)} - ${mean}}{${sd}}\right)^2\right]`,
      explainAbove: (x) =>
        md`Its standard score is \((${rounded(x)} - ${mean})/${sd} ${equals(score(x))}\), so \(X\) exceeds it with probability ${explainTail(score(x))}.`,
      cuttingFormula: (tail) => tex`${mean} + ${sd} \times ${rounded(cutting(tail))}`,
    };
  }
  if (uniform) {
    const { min, max } = uniform;
    const above = (x: number): number => (max - x) / (max - min);
    return {
      words: md`uniform between ${min} and ${max}`,
      span: [min, max],
      density: () => 1 / (max - min),
      above,
      cutting: (tail) => max - tail * (max - min),
      densityFormula: () => tex`\frac{1}{${max} - ${min}}`,
      explainAbove: (x) =>
        md`\(X\) exceeds that with probability \((${max} - ${rounded(x)})/${max - min} ${equals(above(x))}\).`,
      cuttingFormula: (tail) => tex`${max} - ${tail} \times ${max - min}`,
    };
  }
  const rate = exponential?.rate ?? Number.NaN;
  return {
    words: md`exponential, with rate ${rate}`,
    span: [0, 60 / rate],
    density: (x) => rate * Math.exp(-rate * x),
    above: (x) => Math.exp(-rate * x),
    cutting: (tail) => -Math.log(tail) / rate,
    densityFormula: (x) => tex`${rate}\, e^{-${rate} \times ${rounded(x)}}`,
    explainAbove: (x) =>
      md`\(X\) exceeds that with probability \(e^{-${rate} \times ${rounded(x)}} ${equals(Math.exp(-rate * x))}\).`,
    cuttingFormula: (tail) => tex`-\frac{\ln ${tail}}{${rate}}`,
  };
}
