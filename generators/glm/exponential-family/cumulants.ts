// Five members of the exponential family, by their cumulant functions.

import { type Content, md, type Rng, type Tex, tex, type Working, z } from "examsmith/authoring";
import { logistic, logit } from "../../../src/engine/models/glm.js";
import { derivative, secondDerivative } from "../../../src/engine/numerics/differences.js";
import { drawSign, size, toDigits } from "../../common/model-data.js";
import { multiply } from "../../common/steps.js";

/** A cumulant function b(θ) and its derivatives. */
interface Cumulant {
  readonly value: (theta: number) => number;
  readonly first: (theta: number) => number;
  readonly second: (theta: number) => number;
  readonly thetaOf: (mean: number) => number;
  /** Whether θ must be negative. */
  readonly isNegative: boolean;
  /** b, b′, b″ and the inverse of b′, as they are written at a symbol or a number. */
  readonly written: (t: Content) => readonly [Tex, Tex, Tex, Tex];
  /** b″ in terms of the mean. */
  readonly varianceFunction: Tex;
}

const CUMULANTS = {
  poisson: (): Cumulant => ({
    value: Math.exp,
    first: Math.exp,
    second: Math.exp,
    thetaOf: Math.log,
    varianceFunction: tex`\mu`,
    isNegative: false,
    written: (t) => [tex`e^{${t}}`, tex`e^{${t}}`, tex`e^{${t}}`, tex`\ln ${t}`],
  }),
  binomial: (m: number): Cumulant => ({
    value: (t) => m * Math.log1p(Math.exp(t)),
    first: (t) => m * logistic(t),
    second: (t) => m * logistic(t) * logistic(-t),
    thetaOf: (mean) => logit(mean / m),
    varianceFunction: tex`\mu (1 - \mu/${m})`,
    isNegative: false,
    written: (t) => [
      tex`${m} \ln(1 + e^{${t}})`,
      tex`\frac{${m} e^{${t}}}{1 + e^{${t}}}`,
      tex`\frac{${m} e^{${t}}}{(1 + e^{${t}})^2}`,
      tex`\ln \frac{${t}}{${m} - ${t}}`,
    ],
  }),
  "negative-binomial": (m: number): Cumulant => ({
    value: (t) => -m * Math.log(-Math.expm1(t)),
    first: (t) => m / Math.expm1(-t),
    second: (t) => (m * Math.exp(t)) / Math.expm1(t) ** 2,
    thetaOf: (mean) => Math.log(mean / (mean + m)),
    varianceFunction: tex`\mu (1 + \mu/${m})`,
    isNegative: true,
    written: (t) => [
      tex`-${m} \ln(1 - e^{${t}})`,
      tex`\frac{${m} e^{${t}}}{1 - e^{${t}}}`,
      tex`\frac{${m} e^{${t}}}{(1 - e^{${t}})^2}`,
      tex`\ln \frac{${t}}{${m} + ${t}}`,
    ],
  }),
  gamma: (): Cumulant => ({
    value: (t) => -Math.log(-t),
    first: (t) => -1 / t,
    second: (t) => 1 / t ** 2,
    thetaOf: (mean) => -1 / mean,
    varianceFunction: tex`\mu^2`,
    isNegative: true,
    written: (t) => [tex`-\ln(-${t})`, tex`-\frac{1}{${t}}`, tex`\frac{1}{${t}^2}`, tex`-\frac{1}{${t}}`],
  }),
  "inverse-gaussian": (): Cumulant => ({
    value: (t) => -Math.sqrt(-2 * t),
    first: (t) => (-2 * t) ** -0.5,
    second: (t) => (-2 * t) ** -1.5,
    thetaOf: (mean) => -0.5 / mean ** 2,
    varianceFunction: tex`\mu^3`,
    isNegative: true,
    written(t) {
      const doubled = typeof t === "number" ? tex`${-2 * t}` : tex`-2${t}`;
      return [
        tex`-\sqrt{${doubled}}`,
        tex`(${doubled})^{-1/2}`,
        tex`(${doubled})^{-3/2}`,
        tex`-\frac{1}{2(${t})^2}`,
      ];
    },
  }),
};

const NAMES = ["poisson", "binomial", "negative-binomial", "gamma", "inverse-gaussian"] as const;

export const familyParams = z.strictObject({
  family: z.enum(NAMES),
  /** For the two binomial families. */ m: z.int().min(2).max(100).default(2),
  dispersion: size,
});
export type Family = z.infer<typeof familyParams>;

export const cumulantOf = ({ family, m }: Family): Cumulant => CUMULANTS[family](m);
const stepAt = (theta: number): number => 4e-3 * Math.min(1, Math.abs(theta));
export const slopeAt = (stated: Family, theta: number): number =>
  derivative(cumulantOf(stated).value, theta, stepAt(theta));
export const curvatureAt = (stated: Family, theta: number): number =>
  secondDerivative(cumulantOf(stated).value, theta, (3 * stepAt(theta)) / 2);

export function refuseTheta(stated: Family, theta: number): string | false {
  // Such a response is φ times a binomial count of m / φ trials.
  if (stated.family === "binomial" && toDigits(stated.m / stated.dispersion, 9) % 1 !== 0)
    return 'No distribution has this form unless "m" is a whole multiple of "dispersion".';
  return (
    !(
      Math.abs(theta) >= 0.02 &&
      Math.abs(theta) <= 4 &&
      (theta < 0 || !cumulantOf(stated).isNegative) &&
      (cumulantOf(stated).isNegative || Math.abs(theta) >= 0.2)
    ) && "θ is outside this family's range, or too near 0 or too large to be checked."
  );
}

export function drawMember(rng: Rng, shared: Rng): Family & { theta: number } {
  const family = {
    family: shared.pick(NAMES),
    m: rng.grid(4, 12, 2),
    dispersion: rng.pick([0.4, 0.5, 0.8, 1.25, 1.5, 2]),
  };
  return {
    ...family,
    theta: cumulantOf(family).isNegative
      ? -rng.grid(0.08, 0.8, 0.01)
      : drawSign(rng) * rng.grid(0.3, 2, 0.05),
  };
}

export function familyFacts(stated: Family): Content[] {
  return [
    md`The density or probability function of \(Y\) is \(\exp\big((y\theta - b(\theta))/\phi + c(y, \phi)\big)\).`,
    md`\(b(\theta) = ${cumulantOf(stated).written(tex`\theta`)[0]}\) and \(\phi = ${stated.dispersion}\).`,
  ];
}

/** The first or second derivative of b, in general and then at `theta`. */
export function workDerivative(
  stated: Family,
  w: Working,
  why: Content,
  order: 1 | 2,
  theta: number,
): number {
  const { written, first, second } = cumulantOf(stated);
  const name = order === 1 ? tex`b'(\theta)` : tex`b''(\theta)`;
  return w.step(
    why,
    tex`${name} = ${written(tex`\theta`)[order]} = ${written(theta)[order]}`,
    (order === 1 ? first : second)(theta),
  );
}

export function workVariance(stated: Family, w: Working, theta: number): number {
  const why = md`The variance is \(\phi\,b''(\theta)\). Differentiate \(b'(\theta) = ${cumulantOf(stated).written(tex`\theta`)[1]}\) once more.`;
  const curvature = workDerivative(stated, w, why, 2, theta);
  return multiply(
    w,
    "The dispersion scales the variance, though it leaves the mean alone.",
    tex`\operatorname{Var}(Y)`,
    [stated.dispersion, curvature],
  );
}
