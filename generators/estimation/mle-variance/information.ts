// Fisher's information in a sample, worked as one fraction: that in one observation can be too small for four decimals.
import { type Content, md, type Tex, tex, type Working } from "examsmith/authoring";
import { distributionOf, expectation } from "../../../src/engine/distributions/loss-distributions.js";
import { information, lawAt, type Model } from "../../../src/engine/inference/estimation.js";
import { derivative } from "../../../src/engine/numerics/differences.js";
import { symbolOf } from "../common/models.js";

export interface Fit {
  readonly model: Model;
  readonly n: number;
  readonly estimate: number;
}

interface Curvature {
  /** The log-density up to a constant, and its second derivative in the parameter. */
  readonly logDensity: Tex;
  readonly second: Tex;
  /** The expectation that removes x from that, if x is in it. */
  readonly mean?: Tex;
}

const FLAT_IN_ALPHA = tex`-1/\alpha^2`;
const CURVATURES: Readonly<Record<Model["family"], Curvature>> = {
  exponential: {
    logDensity: tex`-\ln\theta - x/\theta`,
    second: tex`1/\theta^2 - 2x/\theta^3`,
    mean: tex`E[X] = \theta`,
  },
  gamma: {
    logDensity: tex`-\alpha\ln\theta - x/\theta`,
    second: tex`\alpha/\theta^2 - 2x/\theta^3`,
    mean: tex`E[X] = \alpha\theta`,
  },
  weibull: {
    logDensity: tex`-\tau\ln\theta - (x/\theta)^\tau`,
    second: tex`\tau/\theta^2 - \tau(\tau + 1)x^\tau/\theta^{\tau + 2}`,
    mean: tex`E[X^\tau] = \theta^\tau`,
  },
  "inverse-exponential": { logDensity: tex`\ln\theta - \theta/x`, second: tex`-1/\theta^2` },
  pareto: { logDensity: tex`\ln\alpha - \alpha\ln(1 + x/\theta)`, second: FLAT_IN_ALPHA },
  "single-pareto": { logDensity: tex`\ln\alpha - \alpha\ln(x/\theta)`, second: FLAT_IN_ALPHA },
  power: { logDensity: tex`\ln\alpha + \alpha\ln x`, second: FLAT_IN_ALPHA },
  lognormal: { logDensity: tex`-(\ln x - \mu)^2/(2\sigma^2)`, second: tex`-1/\sigma^2` },
};

/** The sample's information as a fraction: its top and its bottom, each in symbols and in numbers. */
function fractionOf({ model, n, estimate }: Fit): { top: readonly [Tex, Tex]; bottom: readonly [Tex, Tex] } {
  const bottom = [tex`${symbolOf(model)}^2`, tex`${estimate}^2`] as const;
  switch (model.family) {
    case "gamma":
      return { top: [tex`n\alpha`, tex`${n} \times ${model.alpha}`], bottom };
    case "weibull":
      return { top: [tex`n\tau^2`, tex`${n} \times ${model.tau}^2`], bottom };
    case "lognormal":
      return { top: [tex`n`, tex`${n}`], bottom: [tex`\sigma^2`, tex`${model.sigma}^2`] };
    default:
      return { top: [tex`n`, tex`${n}`], bottom };
  }
}

function sayCurvature(w: Working, fit: Fit): void {
  const { model } = fit;
  const { logDensity, second, mean } = CURVATURES[model.family];
  const { top, bottom } = fractionOf(fit);
  const known =
    model.family === "pareto" || model.family === "single-pareto"
      ? md` The known \(\theta = ${model.theta}\) has dropped out.`
      : "";
  w.say(
    md`The information in one observation is minus the expected second derivative of its log-density. Up to a constant, \(\ln f = ${logDensity}\), so \[\frac{\partial^2 \ln f}{\partial ${symbolOf(model)}^2} = ${second}.\] ${mean ? md`Take the expectation with ${mean}, and change the sign.` : md`This is free of \(x\), so only the sign has to change.`}${known} Information adds over \(n\) independent observations, so the information in the sample is \(I = ${top[0]}/${bottom[0]}\).`,
  );
}

export function workInformation(w: Working, fit: Fit): number {
  sayCurvature(w, fit);
  const { top, bottom } = fractionOf(fit);
  return w.step(
    "The true parameter is unknown, so evaluate that at the estimate.",
    tex`I = \frac{${top[1]}}{${bottom[1]}}`,
    fit.n * information(fit.model, fit.estimate),
  );
}

/** The reciprocal of the sample's information. */
export function workBound(w: Working, why: Content, fit: Fit): number {
  sayCurvature(w, fit);
  const { top, bottom } = fractionOf(fit);
  return w.step(
    why,
    tex`\frac{1}{I} = \frac{${bottom[0]}}{${top[0]}} = \frac{${bottom[1]}}{${top[1]}}`,
    1 / (fit.n * information(fit.model, fit.estimate)),
  );
}

/** A second method: n times the mean squared score, with the score by differences and the mean by quadrature. */
export function informationByQuadrature({ model, n, estimate }: Fit): number {
  const step = estimate / 1000;
  const nearby = [-2, -1, 0, 1, 2].map((i) => distributionOf(lawAt(model, estimate + i * step)).logDensity);
  const score = (x: number): number => derivative((i) => nearby[i]?.(x) ?? Number.NaN, 2, 1) / step;
  return n * expectation(lawAt(model, estimate), (x) => score(x) ** 2);
}
