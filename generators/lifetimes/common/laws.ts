import {
  type Content,
  counted,
  type LifetimeNotation,
  lifetimeOf,
  md,
  type Rng,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { furtherSurvival } from "./hazards.js";

export const LAWS = ["exponential", "uniform", "weibull", "pareto"] as const;

/** `typical` is the size of a lifetime in the story's unit. */
export function drawLaw(
  rng: Rng,
  law: (typeof LAWS)[number],
  typical: number,
  forVariance: boolean,
): LifetimeNotation {
  const size = rng.grid(0.3 * typical, 3 * typical, typical / 20);
  switch (law) {
    case "exponential":
      return {
        exponential: typical <= 10 && rng.chance(0.5) ? { rate: rng.grid(0.04, 0.4, 0.01) } : { mean: size },
      };
    case "uniform": {
      const min = rng.chance(0.5) ? 0 : rng.grid(0.1 * typical, typical, typical / 10);
      return { uniform: { min, max: min + size } };
    }
    // A variance is a small difference of two moments, which larger shapes make smaller still.
    case "weibull":
      return { weibull: { shape: rng.pick(forVariance ? [1.5, 2] : [1.5, 2, 2.5, 3]), scale: size } };
    case "pareto":
      return { pareto: { shape: rng.int(3, forVariance ? 4 : 6), scale: 2 * size } };
  }
}

/** The end of "Their lifetimes are independent and …". */
export function describeLaw(lifetime: LifetimeNotation, unit: string): Content {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return rate === undefined
        ? md`exponentially distributed, each with mean ${counted(law.mean, unit)}.`
        : md`exponentially distributed, each with failure rate ${rate} per ${unit}.`;
    case "uniform":
      return md`uniformly distributed between ${law.min} and ${counted(law.max, unit)}.`;
    case "weibull":
      return md`each has the Weibull survival function \[S(t) = \exp\left[-\left(\frac{t}{${law.scale}}\right)^${law.shape}\right],\] where \(t\) is in ${unit}s.`;
    case "pareto":
      return md`each has the Pareto survival function \[S(t) = \left(\frac{${law.scale}}{t + ${law.scale}}\right)^${law.shape},\] where \(t\) is in ${unit}s.`;
  }
}

/** One part's chance of outliving `t`. */
export function survivalOfOne(lifetime: LifetimeNotation, t: number): number {
  return furtherSurvival(lifetimeOf(lifetime), 0, t);
}

function survivalFormula(lifetime: LifetimeNotation, t: number): Tex {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return rate === undefined ? tex`e^{-${t}/${law.mean}}` : tex`e^{-${rate} \times ${t}}`;
    case "uniform":
      return tex`\frac{${law.max} - ${t}}{${law.min === 0 ? law.max : tex`${law.max} - ${law.min}`}}`;
    case "weibull":
      return tex`e^{-(${t}/${law.scale})^${law.shape}}`;
    case "pareto":
      return tex`\left(\frac{${law.scale}}{${t} + ${law.scale}}\right)^${law.shape}`;
  }
}

const SURVIVALS = {
  exponential: md`An exponential lifetime outlives \(t\) with chance \(e^{-\lambda t}\), where the rate \(\lambda\) is the reciprocal of the mean.`,
  uniform: md`A uniform lifetime outlives \(t\) with the share of its interval that lies beyond \(t\).`,
  weibull: "",
  pareto: "",
};

/** The survival functions that a question names without giving them, each after a space. */
export function recallSurvivals(lifetimes: readonly LifetimeNotation[]): Content {
  const laws = new Set(lifetimes.map((lifetime) => lifetimeOf(lifetime).law));
  return [...laws].map((law) => (SURVIVALS[law] === "" ? "" : [" ", SURVIVALS[law]]));
}

export function workSurvivalOfOne(
  w: Working,
  why: Content,
  name: Tex,
  lifetime: LifetimeNotation,
  t: number,
): number {
  const { uniform } = lifetime;
  const chance = survivalOfOne(lifetime, t);
  const isCertain = uniform && (t <= (uniform.min ?? 0) || t >= uniform.max);
  return isCertain
    ? w.note(why, name, chance)
    : w.step(why, tex`${name} = ${survivalFormula(lifetime, t)}`, chance);
}
