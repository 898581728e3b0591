// The loss laws as parameters, as draws and in words.
import { type Content, md, positiveRoot, type Rng, rounded, tex, z } from "examsmith/authoring";
import { distributionOf, type LossLaw } from "../../src/engine/distributions/loss-distributions.js";

const theta = z.number().min(0.01).max(1e7);
const shape = z.number().min(0.2).max(30);

export const LAWS = {
  exponential: z.strictObject({ family: z.literal("exponential"), theta }),
  inverseExponential: z.strictObject({ family: z.literal("inverse-exponential"), theta }),
  gamma: z.strictObject({ family: z.literal("gamma"), alpha: shape, theta }),
  pareto: z.strictObject({ family: z.literal("pareto"), alpha: shape, theta }),
  singlePareto: z.strictObject({ family: z.literal("single-pareto"), alpha: shape, theta }),
  weibull: z.strictObject({ family: z.literal("weibull"), theta, tau: shape }),
  lognormal: z.strictObject({
    family: z.literal("lognormal"),
    mu: z.number().min(-5).max(15),
    sigma: z.number().min(0.1).max(3),
  }),
  uniform: z
    .strictObject({ family: z.literal("uniform"), a: z.number().min(0), b: theta })
    .refine(({ a, b }) => a < b, { error: '"a" must be less than "b".' }),
  power: z.strictObject({ family: z.literal("power"), alpha: shape }),
};

export type Family = LossLaw["family"];
export type LawOf<Name extends Family> = Extract<LossLaw, { family: Name }>;

/** Each has a mean of some hundreds or thousands, and all but the inverse exponential a variance. */
const DRAWS: { readonly [Name in Family]: (rng: Rng) => LawOf<Name> } = {
  exponential: (rng) => ({ family: "exponential", theta: rng.grid(400, 3000, 50) }),
  "inverse-exponential": (rng) => ({ family: "inverse-exponential", theta: rng.grid(200, 2000, 50) }),
  gamma: (rng) => ({ family: "gamma", alpha: rng.int(2, 5), theta: rng.grid(100, 800, 25) }),
  pareto: (rng) => ({ family: "pareto", alpha: rng.grid(3, 6, 0.5), theta: rng.grid(1500, 8000, 250) }),
  "single-pareto": (rng) => ({
    family: "single-pareto",
    alpha: rng.grid(2.5, 5, 0.5),
    theta: rng.grid(200, 1500, 50),
  }),
  weibull: (rng) => ({ family: "weibull", theta: rng.grid(300, 2000, 50), tau: rng.pick([0.5, 2, 3]) }),
  lognormal: (rng) => ({ family: "lognormal", mu: rng.grid(5.5, 7.5, 0.1), sigma: rng.grid(0.5, 1.3, 0.1) }),
  uniform: (rng) => ({ family: "uniform", a: 0, b: rng.grid(1000, 6000, 100) }),
  power: (rng) => ({ family: "power", alpha: rng.grid(1.5, 5, 0.5) }),
};

export function drawLaw<Name extends Family>(rng: Rng, family: Name): LawOf<Name> {
  return DRAWS[family](rng);
}

/** The multiple of 50 at or just above a quantile, for a deductible, a limit or a threshold. */
export function roundQuantile(law: LossLaw, p: number): number {
  return 50 * Math.ceil(distributionOf(law).quantile(p) / 50);
}

/** The one family that the tables do not list by name. */
export const POWER_DENSITY = md`\(f(x) = \alpha x^{\alpha - 1}\) for \(0 < x < 1\)`;

/** Follows "have" or "follow": "a Pareto distribution with …". The parameters are those of the tables. */
export function lawWords(law: LossLaw): Content {
  switch (law.family) {
    case "exponential":
      return md`an exponential distribution with mean ${law.theta}`;
    case "inverse-exponential":
      return md`an inverse exponential distribution with \(\theta = ${law.theta}\)`;
    case "gamma":
      return md`a gamma distribution with \(\alpha = ${law.alpha}\) and \(\theta = ${law.theta}\)`;
    case "pareto":
    case "single-pareto":
      return md`a ${law.family === "pareto" ? "" : "single-parameter "}Pareto distribution with \(\alpha = ${law.alpha}\) and \(\theta = ${law.theta}\)`;
    case "weibull":
      return md`a Weibull distribution with \(\theta = ${law.theta}\) and \(\tau = ${law.tau}\)`;
    case "lognormal":
      return md`a lognormal distribution with \(\mu = ${law.mu}\) and \(\sigma = ${law.sigma}\)`;
    case "uniform":
      return md`a uniform distribution between ${law.a} and ${law.b}`;
    case "power":
      return md`the density ${POWER_DENSITY}, with \(\alpha = ${law.alpha}\)`;
  }
}

export type MomentLaw = LawOf<"exponential" | "gamma" | "pareto" | "single-pareto" | "lognormal" | "uniform">;

export const momentLaw = z
  .discriminatedUnion("family", [
    LAWS.exponential,
    LAWS.gamma,
    LAWS.pareto,
    LAWS.singlePareto,
    LAWS.lognormal,
    LAWS.uniform,
  ])
  .refine((law) => !law.family.endsWith("pareto") || ("alpha" in law && law.alpha >= 2.2), {
    error: 'The variance is infinite, or nearly so. Give an "alpha" of at least 2.2.',
  });

export type InvertibleLaw = LawOf<
  "exponential" | "inverse-exponential" | "pareto" | "single-pareto" | "weibull"
>;

export const invertibleLaw = z.discriminatedUnion("family", [
  LAWS.exponential,
  LAWS.inverseExponential,
  LAWS.pareto,
  LAWS.singlePareto,
  LAWS.weibull,
]);

/** The x with F(x) = p, with the numbers put in. */
export function quantileFormula(law: InvertibleLaw, p: number): Content {
  const rest = rounded(1 - p);
  switch (law.family) {
    case "exponential":
      return tex`-${law.theta} \ln ${rest}`;
    case "inverse-exponential":
      return tex`-\frac{${law.theta}}{\ln ${p}}`;
    case "pareto":
      return tex`${law.theta}\,(${rest}^{-1/${law.alpha}} - 1)`;
    case "single-pareto":
      return tex`${law.theta} \times ${rest}^{-1/${law.alpha}}`;
    case "weibull":
      return tex`${law.theta}\,(-\ln ${rest})^{1/${law.tau}}`;
  }
}

/** P(X > x), with the numbers put in where the law has an elementary formula. */
export function survivalFormula(law: LossLaw, x: number): Content {
  switch (law.family) {
    case "exponential":
      return tex`e^{-${x}/${law.theta}}`;
    case "inverse-exponential":
      return tex`1 - e^{-${law.theta}/${x}}`;
    case "pareto":
      return tex`(${law.theta}/${law.theta + x})^{${law.alpha}}`;
    case "single-pareto":
      return tex`(${law.theta}/${x})^{${law.alpha}}`;
    case "weibull":
      return tex`e^{-(${x}/${law.theta})^{${law.tau}}}`;
    case "power":
      return tex`1 - ${x}^{${law.alpha}}`;
    default:
      return tex`S(${x})`;
  }
}

/** A second method for a quantile: a root search on the survival function. */
export function quantileBySearch(law: LossLaw, p: number): number {
  const { survival } = distributionOf(law);
  return positiveRoot((x) => survival(x) - (1 - p));
}
