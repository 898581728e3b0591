// Single losses that are censored, truncated or both. Each scenario tells them its own way, and all are worked alike.
import {
  type Content,
  exactly,
  type Mistake,
  md,
  plus,
  type Rng,
  sum,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { lawAt, statisticTerm } from "../../../src/engine/inference/estimation.js";
import { wrong } from "../../common/asks.js";
import { roundQuantile } from "../../common/loss-laws.js";
import { DENSITIES, logLikelihoodFormula, SURVIVALS, termOf, workMaximum } from "../common/likelihood.js";
import { drawModel, MODELS, symbolOf } from "../common/models.js";
import { drawSample } from "../common/samples.js";

/** The models whose cumulative hazard is a multiple of one observation's term in T. */
export const hazardModel = z.discriminatedUnion("family", [
  MODELS.exponential,
  MODELS.weibull,
  MODELS.pareto,
]);
type HazardModel = z.infer<typeof hazardModel>;

export const amount = z.number().positive().max(1e7);

/** `count` losses that were seen only because they exceeded `above`. If censored, they are known only to exceed `value`. */
export interface Loss {
  readonly value: number;
  readonly above: number;
  readonly isCensored: boolean;
  readonly count: number;
}

export const exactLoss = (value: number, above = 0): Loss => ({ value, above, isCensored: false, count: 1 });

/** What a loss at `x` adds to T, when it was watched from `d`. */
function exposureOf(model: HazardModel, x: number | Tex, d: number | Tex): Tex {
  if (d === 0) return termOf(model, x);
  if (model.family !== "pareto") return tex`(${termOf(model, x)} - ${termOf(model, d)})`;
  const shifted = (y: number | Tex): Content =>
    typeof y === "number" ? y + model.theta : tex`${y} + ${model.theta}`;
  return tex`\ln\frac{${shifted(x)}}{${shifted(d)}}`;
}

/** The estimate, once the text has said what each loss contributes to the likelihood. */
export function workFromLosses(w: Working, model: HazardModel, losses: readonly Loss[]): number {
  const exact = sum(losses.map(({ isCensored, count }) => (isCensored ? 0 : count)));
  const isTruncated = losses.some(({ above }) => above > 0);
  const term = exposureOf(model, tex`x`, isTruncated ? tex`d` : 0);
  w.say(
    md`Here \(f(x) = ${DENSITIES[model.family]}\) and \(S(x) = ${SURVIVALS[model.family] ?? ""}\). Only a density brings a term in \(\ln ${symbolOf(model)}\), and there are \(k = ${exact}\) of those. Up to a constant, the log-likelihood is \[\ell = ${logLikelihoodFormula(model, tex`k`)}, \quad T = \sum ${term}.\]`,
  );
  const terms = losses.map(
    ({ value, above, count }) =>
      tex`${count > 1 ? tex`${count} \times ` : ""}${exposureOf(model, value, above)}`,
  );
  const total = w.step(
    md`Every loss adds to \(T\)${isTruncated ? ", but only for the stretch above its deductible" : ""}.${losses.some(({ isCensored }) => isCensored) ? " A censored one enters at the point where it was censored." : ""}`,
    tex`T = ${plus(terms)}`,
    sum(
      losses.map(
        ({ value, above, count }) => count * (statisticTerm(model, value) - statisticTerm(model, above)),
      ),
    ),
  );
  return workMaximum(w, model, tex`k`, total, exact);
}

/** The wrong ways to treat such losses. One that changes nothing about a draw is no mistake there. */
export function lossMistakes<Params extends { readonly model: HazardModel }>(
  lossesOf: (params: Params) => readonly Loss[],
): Record<string, Mistake<Params>> {
  const treating = (why: string, change: (loss: Loss) => Loss[]): Mistake<Params> =>
    wrong(why, (drawn) => exactly((w) => workFromLosses(w, drawn.model, lossesOf(drawn).flatMap(change))));
  return {
    "censored-as-exact": treating(
      "Treats each censored loss as exactly its limit. It is known only to be larger.",
      (loss) => [{ ...loss, isCensored: false }],
    ),
    "drops-censored": treating("Leaves out the censored losses, which are the largest.", (loss) =>
      loss.isCensored ? [] : [loss],
    ),
    "ignores-truncation": treating(
      "Does not divide by the probability of exceeding the deductible, though smaller losses could not have been seen.",
      (loss) => [{ ...loss, above: 0 }],
    ),
    shifts: treating(
      "Fits the model to the amounts above the deductible, and not to the whole losses.",
      (loss) => [{ ...loss, value: loss.value - loss.above, above: 0 }],
    ),
  };
}

export const estimateQuestion = (model: HazardModel): Content =>
  md`Calculate the maximum likelihood estimate of ${symbolOf(model)}.`;

/** A model, losses from it, and a round amount at each of its quantiles. */
export function drawLosses(rng: Rng, family: HazardModel["family"], size: number) {
  const [model, value] = drawModel(rng, family);
  const law = lawAt(model, value);
  return { model, losses: drawSample(rng, law, size), near: (p: number) => roundQuantile(law, p) };
}
