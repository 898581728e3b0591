import {
  counted,
  defineGenerator,
  enumerateMinimalSets,
  join,
  type LifetimeNotation,
  md,
  minimalSets,
  type Rng,
  setOf,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { divide } from "../common/steps.js";
import {
  type Design,
  drawExponentialSystem,
  REDUNDANT_DESIGNS,
  withLaws,
  withTime,
} from "./common/draw-systems.js";
import { workExponentialTerms } from "./common/exponential-working.js";
import { type Fault, needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { componentSurvivals, survivalAsk, survivalOf, workSurvival } from "./common/survival-ask.js";
import { systemContext } from "./common/system-context.js";
import {
  byEngine,
  modelOf,
  type TimedParams as Params,
  SYSTEM_FIELDS,
  systemFault,
} from "./common/system-model.js";
import { exponentialTerms } from "./common/terms.js";
import {
  componentHazards,
  densityByImportance,
  densityOf,
  fallsOf,
  workDensity,
} from "./system-hazard/density.js";

/** Here w is Weibull, p is Pareto, and the rest are exponential. */
const AGEING_DESIGNS: readonly Design[] = [
  { system: { parallel: [1, 2] }, kinds: "ww" },
  { system: { parallel: [1, 2] }, kinds: "wa" },
  { system: { parallel: [1, 2] }, kinds: "ap" },
  { system: { series: [1, { parallel: [2, 3] }] }, kinds: "waa" },
  { system: { series: [{ parallel: [1, 2] }, 3] }, kinds: "wwp" },
  { system: { k: 2, of: [1, 2, 3] }, kinds: "www" },
];

function drawLaw(rng: Rng, letter: string): LifetimeNotation {
  if (letter === "w") return { weibull: { shape: rng.int(2, 3), scale: rng.int(3, 10) } };
  if (letter === "p") return { pareto: { shape: rng.int(2, 4), scale: rng.int(4, 15) } };
  return { exponential: { rate: rng.grid(0.1, 0.4, 0.01) } };
}

function refuseTime(params: Params): Fault {
  const fault = needsTime(params) || tooLate(survivalOf(params));
  if (fault) return fault;
  const turnover = sum(fallsOf(params).map(({ value, hazard }) => Math.abs(value * hazard)));
  return (
    (params.t === 0 || !(densityOf(params) > 1e-6 * turnover)) &&
    'The time is too near 0 for the density to be worked by hand. Make "t" larger.'
  );
}

const totalRate = (params: Params, names: readonly string[]): number =>
  sum(names.map(componentHazards(params)));

/** The hazard rate as a limit: the total rate of the best minimal path set, with each rate from the engine's own mean. */
function limitByPaths(params: Params): number {
  const { structure, lawOf } = modelOf(params);
  const rates = (path: readonly string[]): number[] =>
    path.map(lawOf).map((law) => (law.law === "exponential" ? 1 / law.mean : Number.NaN));
  return Math.min(
    ...minimalSets(structure, "paths")
      .list(Infinity)
      .map((path) => sum(rates(path))),
  );
}

export default defineGenerator<Params, Setting>({
  id: "system-hazard",
  title: "Hazard rate of a system",
  topic: "lifetimes",
  stories: SETTINGS,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, t: time.optional() })
    .superRefine(refusing((params) => systemFault(params, ["exponential", "weibull", "pareto"]))),
  draw(rng, { asks, shared }) {
    const ages = !asks.includes("limit") && shared.chance(0.4);
    const [design, byMean] = [shared.pick(ages ? AGEING_DESIGNS : REDUNDANT_DESIGNS), shared.chance(0.25)];
    const drawSystem = (): Params =>
      ages
        ? withLaws(design, (_, letter) => drawLaw(rng, letter))
        : drawExponentialSystem(rng, design, byMean);
    if (asks.every((ask) => ask === "limit")) return drawSystem();
    // A density that is large enough for four decimals to settle it.
    const isFair = (params: Params): boolean =>
      asks.every((ask) => ask === "survival" || ask === "limit") || densityOf(params) > 0.03;
    return drawUntil(() => withTime(rng, drawSystem()), isFair);
  },
  context: systemContext,
  asks: {
    survival: survivalAsk,

    density: amountAsk({
      difficulty: "advanced",
      refuse: refuseTime,
      question: ({ t = 0 }, { system, unit }) =>
        md`Calculate the probability density of the ${system}'s lifetime at ${counted(t, unit)}, per ${unit}.`,
      hint: () => "The density is the rate at which the survival function falls.",
      work: (params, w, setting) => workDensity(w, params, setting).density,
      verify: densityByImportance,
      mistakes: {
        "gives-hazard": wrong(
          "Divides by the chance of surviving so far, which gives the hazard rate and not the density.",
          (params, density) => density / survivalOf(params),
        ),
        "adds-densities": wrong(
          "Adds the components' densities. A failure stops the system only if that component is critical at the time.",
          (params) =>
            sum(
              modelOf(params).names.map(
                (name) => componentSurvivals(params)(name) * componentHazards(params)(name),
              ),
            ),
        ),
        "as-exponential": wrong(
          "Uses the density of the exponential lifetime that has the same survival at that time.",
          (params) => (-Math.log(survivalOf(params)) / (params.t ?? 0)) * survivalOf(params),
        ),
        "drops-signs": wrong(
          "Loses the signs of the subtracted terms in differentiating the survival function.",
          (params) => sum(fallsOf(params).map(({ value, hazard }) => Math.abs(value) * hazard)),
        ),
      },
    }),

    hazard: amountAsk({
      difficulty: "advanced",
      refuse: refuseTime,
      question: ({ t = 0 }, { system, unit }) =>
        md`Calculate the hazard rate of the ${system} at ${counted(t, unit)}, per ${unit}.`,
      hint: () => md`Find the survival function \(R\) of the whole. The hazard rate is \(-R'(t)/R(t)\).`,
      work(params, w, setting) {
        const { density, survivals } = workDensity(w, params, setting);
        const why = md`The hazard rate is the rate of failure among those that still work, so it is \(f/R\).`;
        return divide(w, why, tex`h(${params.t ?? 0})`, density, workSurvival(w, params, survivals));
      },
      verify: (params) => densityByImportance(params) / byEngine(params).survival(params.t ?? 0),
      mistakes: {
        "gives-density": wrong(
          "Gives the density, without dividing by the chance of surviving so far.",
          densityOf,
        ),
        "adds-hazards": wrong(
          "Adds the hazard rates of all the components, which is right only if they are in series.",
          (params) => totalRate(params, modelOf(params).names),
        ),
        "average-hazard": wrong(
          "Gives the constant rate that would lead to the same survival. That is the average hazard rate so far.",
          (params) => -Math.log(survivalOf(params)) / (params.t ?? 0),
        ),
      },
    }),

    limit: amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        modelOf(params).kinds.some(({ lifetime }) => !lifetime.exponential) &&
        "The limit is asked only of exponential components. Change the other lifetimes, or ask for the hazard at a time.",
      question: (_, { system, unit }) =>
        md`Calculate the limit of the ${system}'s hazard rate as time tends to infinity, per ${unit}.`,
      hint: () =>
        "Write the survival function as a sum of exponentials. Which term is left when the time is large?",
      work(params, w, setting) {
        const model = modelOf(params);
        const rates = workExponentialTerms(w, model, setting).map(({ rate }) => rate);
        const limit = w.step(
          md`For large \(t\), the term that decays most slowly outweighs the rest in both \(R\) and \(R'\). Its coefficient cancels in the hazard rate \(-R'/R\), which leaves its rate.`,
          tex`h(\infty) = \min(${join(rates, tex`, `)})`,
          Math.min(...rates),
        );
        const best = enumerateMinimalSets(model.structure, "paths").reduce((a, b) =>
          totalRate(params, b) < totalRate(params, a) ? b : a,
        );
        w.say(
          md`The quick way: this is the total rate of the minimal path set ${setOf(best)}. A very old ${setting.system} that still works is very likely to be running on a path with the lowest total.`,
        );
        return limit;
      },
      verify: limitByPaths,
      mistakes: {
        "adds-hazards": wrong(
          "Adds the rates of all the components. An old system that still works has lost its spares.",
          (params) => totalRate(params, modelOf(params).names),
        ),
        "weakest-path": wrong(
          "Takes the path with the highest total rate. It is the one with the lowest that outlasts the others.",
          (params) =>
            Math.max(
              ...enumerateMinimalSets(modelOf(params).structure, "paths").map((path) =>
                totalRate(params, path),
              ),
            ),
        ),
        "reciprocal-mean": wrong(
          "Takes the reciprocal of the mean lifetime, as if the system's lifetime were exponential.",
          (params) =>
            1 / sum(exponentialTerms(modelOf(params)).map(({ coefficient, rate }) => coefficient / rate)),
        ),
      },
    }),
  },
});
