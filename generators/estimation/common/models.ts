// Models with one unknown parameter: as parameters, as draws and in words.
import { type Content, md, type Rng, type Tex, tex, z } from "examsmith/authoring";
import type { Model } from "../../../src/engine/inference/estimation.js";
import { LAWS, POWER_DENSITY } from "../../common/loss-laws.js";

export const MODELS = {
  exponential: LAWS.exponential.omit({ theta: true }),
  inverseExponential: LAWS.inverseExponential.omit({ theta: true }),
  power: LAWS.power.omit({ alpha: true }),
  gamma: LAWS.gamma.omit({ theta: true }),
  weibull: LAWS.weibull.omit({ theta: true }),
  pareto: LAWS.pareto.omit({ alpha: true }),
  singlePareto: LAWS.singlePareto.omit({ alpha: true }),
  lognormal: LAWS.lognormal.omit({ mu: true }),
};

export const anyModel = z.discriminatedUnion("family", [
  MODELS.exponential,
  MODELS.inverseExponential,
  MODELS.power,
  MODELS.gamma,
  MODELS.weibull,
  MODELS.pareto,
  MODELS.singlePareto,
  MODELS.lognormal,
]);

export type ModelOf<Name extends Model["family"]> = Extract<Model, { family: Name }>;

/** A model, and a value of its parameter from which to draw data. */
const DRAWS: { readonly [Name in Model["family"]]: (rng: Rng) => [ModelOf<Name>, number] } = {
  exponential: (rng) => [{ family: "exponential" }, rng.grid(400, 2500, 50)],
  "inverse-exponential": (rng) => [{ family: "inverse-exponential" }, rng.grid(200, 900, 50)],
  power: (rng) => [{ family: "power" }, rng.grid(1.5, 4, 0.1)],
  gamma: (rng) => [{ family: "gamma", alpha: rng.int(2, 5) }, rng.grid(100, 600, 25)],
  weibull: (rng) => [{ family: "weibull", tau: rng.pick([0.5, 2, 3]) }, rng.grid(300, 900, 50)],
  pareto: (rng) => [{ family: "pareto", theta: rng.grid(1000, 4000, 500) }, rng.grid(1.5, 4, 0.1)],
  "single-pareto": (rng) => [
    { family: "single-pareto", theta: rng.grid(200, 1000, 100) },
    rng.grid(1.3, 3, 0.1),
  ],
  lognormal: (rng) => [{ family: "lognormal", sigma: rng.grid(0.8, 1.6, 0.1) }, rng.grid(5.5, 7.5, 0.1)],
};

export function drawModel<Name extends Model["family"]>(rng: Rng, family: Name): [ModelOf<Name>, number] {
  return DRAWS[family](rng);
}

export function fitsSupport({
  model,
  data,
}: {
  readonly model: Model;
  readonly data: readonly number[];
}): boolean {
  const least = model.family === "single-pareto" ? model.theta : model.family === "lognormal" ? 1 : 0;
  return data.every((x) => x > least && (model.family !== "power" || x < 1));
}

export const OUTSIDE_SUPPORT = {
  error: "A value is outside the model's range. Lognormal data must exceed 1.",
};

export function isScaleUnknown({ family }: Model): boolean {
  return ["exponential", "inverse-exponential", "gamma", "weibull"].includes(family);
}

export function symbolOf(model: Model): Tex {
  if (isScaleUnknown(model)) return tex`\theta`;
  return model.family === "lognormal" ? tex`\mu` : tex`\alpha`;
}

export function modelWords(model: Model): Content {
  switch (model.family) {
    case "exponential":
      return md`an exponential distribution with unknown mean \(\theta\)`;
    case "inverse-exponential":
      return md`an inverse exponential distribution with unknown \(\theta\)`;
    case "power":
      return md`the density ${POWER_DENSITY}, with unknown \(\alpha\)`;
    case "gamma":
      return md`a gamma distribution with \(\alpha = ${model.alpha}\) and unknown \(\theta\)`;
    case "weibull":
      return md`a Weibull distribution with \(\tau = ${model.tau}\) and unknown \(\theta\)`;
    case "pareto":
    case "single-pareto":
      return md`a ${model.family === "pareto" ? "" : "single-parameter "}Pareto distribution with \(\theta = ${model.theta}\) and unknown \(\alpha\)`;
    case "lognormal":
      return md`a lognormal distribution with \(\sigma = ${model.sigma}\) and unknown \(\mu\)`;
  }
}

export function modelFact(model: Model, subject: string): Content {
  return md`${subject}${model.family === "power" ? ", as fractions of the policy limit," : ""} follow ${modelWords(model)}.`;
}
