import { drawSeriesParallel, type Rng, range } from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import type { ComponentLaw } from "../../common/notation.js";
import { drawReliabilities } from "../common/reliabilities.js";
import { given, overall, type Params } from "./mission.js";

const ABOUT_ONE = ["given-failed", "failed-posterior", "required"];

export function drawSystem(rng: Rng, asks: readonly string[], shared: Rng): Params {
  const [isTimed, isAboutOne] = [asks.includes("survival"), asks.some((ask) => ABOUT_ONE.includes(ask))];
  const n = isTimed || isAboutOne ? shared.int(4, 6) : shared.int(5, 7);
  const equal = shared.chance(0.3) && !isTimed;
  const laws = [shared.pick(["mean", "rate"]), shared.pick(["mean", "uniform", "weibull"])];
  const params = drawUntil((): Params => {
    const [t, names] = [rng.pick([50, 100, 200, 500, 1000]), rng.shuffle(range(1, n))];
    const lifetimes = isTimed ? laws.map((law, i) => [names[i], drawLifetime(rng, t, law)]) : [];
    return {
      system: drawSeriesParallel(rng, n),
      components: { ...drawReliabilities(rng, n, equal), ...Object.fromEntries(lifetimes) },
      ...(isTimed && { t }),
      ...(isAboutOne && { component: rng.int(1, n) }),
    };
  }, suits);
  if (!asks.includes("required")) return params;
  // A target on either side of the present reliability, so that it tells nothing of that.
  const target =
    given(params, false) + rng.grid(0.45, 0.95, 0.01) * (given(params, true) - given(params, false));
  return { ...params, target: Number(target.toFixed(2)) };
}

function drawLifetime(rng: Rng, t: number, law: "mean" | "rate" | "uniform" | "weibull"): ComponentLaw {
  if (law === "mean") return { exponential: { mean: t * rng.grid(2, 10, 0.5) } };
  if (law === "rate") return { exponential: { rate: rng.grid(0.1 / t, 0.5 / t, 0.05 / t) } };
  if (law === "uniform") return { uniform: { max: t * rng.int(3, 8) } };
  return { weibull: { shape: rng.pick([1.5, 2, 3]), scale: t * rng.grid(1.5, 3, 0.5) } };
}

function suits(params: Params): boolean {
  if (overall(params) < 0.35 || overall(params) > 0.96) return false;
  // The component must matter, and must not be a cut set or a path set by itself.
  const [up, down] =
    params.component === undefined ? [0.5, 0.1] : [given(params, true), given(params, false)];
  return down > 0 && up < 1 - 1e-9 && up - down > 0.15;
}
