// The law of X.
import { type Content, md, type Tex, tex, type Working, z } from "examsmith/authoring";
import { normalDensity, readCutting, readTail } from "../common/normal-table.js";
import type { Shown } from "./mapping.js";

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
  readonly isNeverNegative: boolean;
  density(x: number): Shown;
  /** P(X > x). Each `lead` says why the step is taken. */
  above(w: Working, lead: Content, x: number): number;
  /** The x with probability `tail` above it. */
  cutting(w: Working, lead: Content, tail: number): number;
}

function normalSource(mean: number, sd: number): Source {
  const score = (x: number): Tex => tex`\frac{${x} - ${mean}}{${sd}}`;
  return {
    words: md`normal, with mean ${mean} and standard deviation ${sd}`,
    isNeverNegative: false,
    density: (x) => ({
      value: normalDensity(x, mean, sd),
      formula: tex`\frac{1}{${sd}\sqrt{2\pi}} \exp\Big[-\frac{1}{2}\Big(${score(x)}\Big)^2\Big]`,
    }),
    above: (w, lead, x) =>
      readTail(
        w,
        md`Then \(P(X > x)\) is the upper tail.`,
        w.step(md`${lead} Standardize \(x\).`, tex`z = ${score(x)}`, (x - mean) / sd),
      ),
    cutting(w, lead, tail) {
      const sign =
        tail > 0.5 ? " The point is below the mean, so by symmetry it is minus the table's value." : "";
      const z = readCutting(w, md`${lead} Find it in standard units first.${sign}`, tail);
      return w.step(
        "Undo the standardizing.",
        tex`x = \mu + z\sigma = ${mean} + ${z} \times ${sd}`,
        mean + z * sd,
      );
    },
  };
}

function uniformSource(min: number, max: number): Source {
  const span = tex`${max} - ${min}`;
  return {
    words: md`uniform between ${min} and ${max}`,
    isNeverNegative: min >= 0,
    density: () => ({ value: 1 / (max - min), formula: tex`\frac{1}{${span}}` }),
    above: (w, lead, x) =>
      w.step(
        md`${lead} A uniform probability is a share of the range.`,
        tex`P(X > x) = \frac{${max} - ${x}}{${span}}`,
        (max - x) / (max - min),
      ),
    cutting: (w, lead, tail) =>
      w.step(
        md`${lead} Come down from the top by that share of the range.`,
        tex`x = ${max} - ${tail}\,(${span})`,
        max - tail * (max - min),
      ),
  };
}

function exponentialSource(rate: number): Source {
  return {
    words: md`exponential, with rate ${rate}`,
    isNeverNegative: true,
    density: (x) => ({ value: rate * Math.exp(-rate * x), formula: tex`${rate}\, e^{-${rate} \times ${x}}` }),
    above: (w, lead, x) =>
      w.step(
        md`${lead} Use the exponential survival function.`,
        tex`P(X > x) = e^{-${rate} \times ${x}}`,
        Math.exp(-rate * x),
      ),
    cutting: (w, lead, tail) =>
      w.step(
        md`${lead} Solve \(e^{-${rate}x} = ${tail}\).`,
        tex`x = \frac{-\ln ${tail}}{${rate}}`,
        -Math.log(tail) / rate,
      ),
  };
}

export function sourceOf({ normal, uniform, exponential }: SourceNotation): Source {
  if (normal) return normalSource(normal.mean, normal.sd);
  return uniform
    ? uniformSource(uniform.min, uniform.max)
    : exponentialSource(exponential?.rate ?? Number.NaN);
}
