// Steps on the loss laws: moments and percentiles, with the general formula before the numbers.
import { type Content, md, type Tex, tex, type Working } from "examsmith/authoring";
import { distributionOf } from "../../src/engine/distributions/loss-distributions.js";
import { type InvertibleLaw, type MomentLaw, quantileFormula } from "./loss-laws.js";

function momentFormulas(law: MomentLaw): readonly [first: Tex, second: Tex] {
  switch (law.family) {
    case "exponential":
      return [tex`\theta`, tex`2\theta^2 = 2 \times ${law.theta}^2`];
    case "gamma":
      return [
        tex`\alpha\theta = ${law.alpha} \times ${law.theta}`,
        tex`\alpha(\alpha + 1)\theta^2 = ${law.alpha} \times ${law.alpha + 1} \times ${law.theta}^2`,
      ];
    case "pareto":
      return [
        tex`\frac{\theta}{\alpha - 1} = \frac{${law.theta}}{${law.alpha - 1}}`,
        tex`\frac{2\theta^2}{(\alpha - 1)(\alpha - 2)} = \frac{2 \times ${law.theta}^2}{${law.alpha - 1} \times ${law.alpha - 2}}`,
      ];
    case "single-pareto":
      return [
        tex`\frac{\alpha\theta}{\alpha - 1} = \frac{${law.alpha} \times ${law.theta}}{${law.alpha - 1}}`,
        tex`\frac{\alpha\theta^2}{\alpha - 2} = \frac{${law.alpha} \times ${law.theta}^2}{${law.alpha - 2}}`,
      ];
    case "lognormal":
      return [
        tex`e^{\mu + \sigma^2/2} = e^{${law.mu} + ${law.sigma}^2/2}`,
        tex`e^{2\mu + 2\sigma^2} = e^{2(${law.mu}) + 2(${law.sigma})^2}`,
      ];
    case "uniform":
      return law.a === 0
        ? [tex`\frac{b}{2} = \frac{${law.b}}{2}`, tex`\frac{b^2}{3} = \frac{${law.b}^2}{3}`]
        : [
            tex`\frac{a + b}{2} = \frac{${law.a} + ${law.b}}{2}`,
            tex`\frac{b^3 - a^3}{3(b - a)} = \frac{${law.b}^3 - ${law.a}^3}{3 \times ${law.b - law.a}}`,
          ];
  }
}

/** E[X] or E[X²] */
export function workMoment(w: Working, why: Content, law: MomentLaw, k: 1 | 2, x: Tex = tex`X`): number {
  const [first, second] = momentFormulas(law);
  const value = distributionOf(law).moment(k);
  if (k === 2) return w.step(why, tex`E[${x}^2] = ${second}`, value);
  return (law.family === "exponential" ? w.note : w.step)(why, tex`E[${x}] = ${first}`, value);
}

/** F(x), what F(x) = p comes to on the way, and x. */
type Inversion = (p: Tex) => readonly [cdf: Tex, halfway: Content, inverse: Tex];

const INVERSIONS: Readonly<Record<InvertibleLaw["family"], Inversion>> = {
  exponential: (p) => [
    tex`1 - e^{-x/\theta}`,
    md`\(e^{-x/\theta} = 1 - ${p}\), where \(\theta\) is the mean. Take logarithms`,
    tex`-\theta \ln(1 - ${p})`,
  ],
  "inverse-exponential": (p) => [
    tex`e^{-\theta/x}`,
    md`\(-\theta/x = \ln ${p}\), after taking logarithms. Rearrange`,
    tex`-\theta/\ln ${p}`,
  ],
  pareto: (p) => [
    tex`1 - [\theta/(x + \theta)]^\alpha`,
    md`\([\theta/(x + \theta)]^\alpha = 1 - ${p}\). Raise both sides to the power \(-1/\alpha\), and rearrange`,
    tex`\theta\,[(1 - ${p})^{-1/\alpha} - 1]`,
  ],
  "single-pareto": (p) => [
    tex`1 - (\theta/x)^\alpha`,
    md`\((\theta/x)^\alpha = 1 - ${p}\). Raise both sides to the power \(-1/\alpha\)`,
    tex`\theta\,(1 - ${p})^{-1/\alpha}`,
  ],
  weibull: (p) => [
    tex`1 - e^{-(x/\theta)^\tau}`,
    md`\((x/\theta)^\tau = -\ln(1 - ${p})\), after taking logarithms. Raise both sides to the power \(1/\tau\)`,
    tex`\theta\,[-\ln(1 - ${p})]^{1/\tau}`,
  ],
};

/** How F(x) = `p` is solved for x. */
export function inversionWords({ family }: InvertibleLaw, p: Tex): Content {
  const [cdf, halfway, inverse] = INVERSIONS[family](p);
  return md`Here \(F(x) = ${cdf}\). Setting that equal to ${p} gives ${halfway}: \(x = ${inverse}\).`;
}

/** The x with F(x) = p. */
export function workQuantile(
  w: Working,
  why: Content,
  law: InvertibleLaw,
  p: number,
  x: Tex = tex`x`,
): number {
  return w.step(why, tex`${x} = ${quantileFormula(law, p)}`, distributionOf(law).quantile(p));
}
