// The likelihood of each one-parameter model. It depends on the data through one sum, T.
import { type Content, md, plus, type Tex, tex, type Working } from "examsmith/authoring";
import { distributionOf } from "../../../src/engine/distributions/loss-distributions.js";
import {
  estimateFrom,
  lawAt,
  type Model,
  sufficientStatistic,
} from "../../../src/engine/inference/estimation.js";
import { survivalFormula } from "../../common/loss-laws.js";
import { symbolOf } from "./models.js";

export const DENSITIES: Readonly<Record<Model["family"], Tex>> = {
  exponential: tex`e^{-x/\theta}/\theta`,
  "inverse-exponential": tex`\theta e^{-\theta/x}/x^2`,
  gamma: tex`x^{\alpha - 1} e^{-x/\theta}/[\theta^\alpha \Gamma(\alpha)]`,
  weibull: tex`\tau x^{\tau - 1} e^{-(x/\theta)^\tau}/\theta^\tau`,
  pareto: tex`\alpha\theta^\alpha/(x + \theta)^{\alpha + 1}`,
  "single-pareto": tex`\alpha\theta^\alpha/x^{\alpha + 1}`,
  power: tex`\alpha x^{\alpha - 1}`,
  lognormal: tex`e^{-(\ln x - \mu)^2/(2\sigma^2)}/(x\sigma\sqrt{2\pi})`,
};

/** One observation's term in T, for a number or for a symbol. */
export function termOf(model: Model, x: number | Tex): Tex {
  switch (model.family) {
    case "exponential":
    case "gamma":
      return tex`${x}`;
    case "weibull":
      return tex`${x}^{${model.tau}}`;
    case "lognormal":
      return tex`\ln ${x}`;
    case "inverse-exponential":
      return tex`\frac{1}{${x}}`;
    case "pareto":
      return tex`\ln\frac{${typeof x === "number" ? x + model.theta : tex`${x} + ${model.theta}`}}{${model.theta}}`;
    case "single-pareto":
      return tex`\ln\frac{${x}}{${model.theta}}`;
    case "power":
      return tex`\ln\frac{1}{${x}}`;
  }
}

interface Likelihood {
  /** The log-likelihood up to a constant, and its derivative. */
  readonly curve: Tex;
  readonly slope: Tex;
  /** Where the derivative is 0, in symbols and then in numbers. */
  readonly root: (total: number, count: number) => Tex;
}

/** `n` is the symbol for the number of values that are known exactly. */
function likelihoodOf(model: Model, n: Tex): Likelihood {
  const symbol = symbolOf(model);
  const average = (total: number, count: number): Tex => tex`\frac{T}{${n}} = \frac{${total}}{${count}}`;
  switch (model.family) {
    case "exponential":
      return { curve: tex`-${n} \ln\theta - T/\theta`, slope: tex`-${n}/\theta + T/\theta^2`, root: average };
    case "gamma":
      return {
        curve: tex`-${n}\alpha \ln\theta - T/\theta`,
        slope: tex`-${n}\alpha/\theta + T/\theta^2`,
        root: (total, count) => tex`\frac{T}{${n}\alpha} = \frac{${total}}{${count} \times ${model.alpha}}`,
      };
    case "weibull":
      return {
        curve: tex`-${n}\tau \ln\theta - T/\theta^\tau`,
        slope: tex`-${n}\tau/\theta + \tau T/\theta^{\tau + 1}`,
        root: (total, count) => tex`(T/${n})^{1/\tau} = (${total}/${count})^{1/${model.tau}}`,
      };
    case "lognormal":
      return {
        curve: tex`(2\mu T - ${n}\mu^2)/(2\sigma^2)`,
        slope: tex`(T - ${n}\mu)/\sigma^2`,
        root: average,
      };
    default:
      return {
        curve: tex`${n} \ln ${symbol} - ${symbol} T`,
        slope: tex`${n}/${symbol} - T`,
        root: (total, count) => tex`\frac{${n}}{T} = \frac{${count}}{${total}}`,
      };
  }
}

export const logLikelihoodFormula = (model: Model, n: Tex): Tex => likelihoodOf(model, n).curve;

/** The estimate from T and from `count`, the number of exact values, which the text has called `n`. */
export function workMaximum(w: Working, model: Model, n: Tex, total: number, count: number): number {
  const { slope, root } = likelihoodOf(model, n);
  return w.step(
    md`At the maximum the derivative is zero: \(${slope} = 0\). Solve that for ${symbolOf(model)}.`,
    tex`\hat${symbolOf(model)} = ${root(total, count)}`,
    estimateFrom(model, total / count),
  );
}

/** The maximum likelihood estimate from a complete sample. */
export function workEstimate(w: Working, model: Model, data: readonly number[]): number {
  w.say(
    md`The likelihood is the product of the \(n\) densities \(f(x) = ${DENSITIES[model.family]}\). Take its logarithm, and drop the terms without ${symbolOf(model)}, which cannot move the maximum: \[\ell = ${logLikelihoodFormula(model, tex`n`)}, \quad T = \sum ${termOf(model, tex`x_i`)}.\]`,
  );
  const isPlain = model.family === "exponential" || model.family === "gamma";
  const total = w.step(
    md`The data enter only through \(T\).${isPlain ? "" : " Transform each value first, and then add."}`,
    tex`T = ${plus(data.map((x) => termOf(model, x)))}`,
    sufficientStatistic(model, data),
  );
  return workMaximum(w, model, tex`n`, total, data.length);
}

/** The survival functions that are elementary. */
export const SURVIVALS: Readonly<Partial<Record<Model["family"], Tex>>> = {
  exponential: tex`e^{-x/\theta}`,
  "inverse-exponential": tex`1 - e^{-\theta/x}`,
  weibull: tex`e^{-(x/\theta)^\tau}`,
  pareto: tex`[\theta/(x + \theta)]^\alpha`,
  "single-pareto": tex`(\theta/x)^\alpha`,
  power: tex`1 - x^\alpha`,
};

/** P(X > x) with the parameter at `estimate`. */
export function workTail(w: Working, why: Content, model: Model, estimate: number, x: number): number {
  const law = lawAt(model, estimate);
  return w.step(
    md`${why} Here \(S(x) = ${SURVIVALS[model.family] ?? ""}\).`,
    tex`\hat S(${x}) = ${survivalFormula(law, x)}`,
    distributionOf(law).survival(x),
  );
}
