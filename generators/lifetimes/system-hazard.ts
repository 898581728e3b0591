import {
  at,
  counted,
  defineGenerator,
  enumerateMinimalSets,
  equals,
  type LifetimeNotation,
  md,
  minimalSets,
  positive,
  type Rng,
  rounded,
  setOf,
  sum,
  z,
} from "examsmith/authoring";
import {
  type Design,
  drawExponentialSystem,
  REDUNDANT_DESIGNS,
  withLaws,
  withTime,
} from "./common/draw-systems.js";
import { explainExponentialTerms } from "./common/exponential-working.js";
import { drawUntil, ROUNDING, unlessRight, widthFor } from "./common/fair-draws.js";
import { type Fault, needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { componentSurvivals, survivalAsk, survivalOf } from "./common/survival-ask.js";
import { systemContext } from "./common/system-context.js";
import {
  byEngine,
  modelOf,
  type TimedParams as Params,
  SYSTEM_FIELDS,
  systemFault,
} from "./common/system-model.js";
import { sensitivityOf } from "./common/system-polynomial.js";
import { exponentialTerms, rateOf } from "./common/terms.js";
import {
  componentHazards,
  densityByImportance,
  densityOf,
  explainDensity,
  fallsOf,
  sensitivityOfDensity,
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

const hazardOf = (params: Params): number => densityOf(params) / survivalOf(params);

function sensitivityOfHazard(params: Params): number {
  return (
    (sensitivityOfDensity(params) + hazardOf(params) * sensitivityOf(fallsOf(params))) / survivalOf(params)
  );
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

function totalRate(params: Params, names: readonly string[]): number {
  const { lifetimeOf } = modelOf(params);
  return sum(names.map((name) => rateOf(lifetimeOf(name))));
}

const limitOf = (params: Params): number => at(exponentialTerms(modelOf(params)), 0).rate;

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
    // Rates that are large enough for four decimals to settle them.
    const isFair = (params: Params): boolean =>
      asks.every((ask) => ask === "survival" || ask === "limit") ||
      hazardOf(params) > 12 * ROUNDING * sensitivityOfHazard(params);
    return drawUntil(() => withTime(rng, drawSystem()), isFair);
  },
  context: systemContext,
  asks: {
    survival: survivalAsk,

    density: {
      difficulty: "advanced",
      refuse: refuseTime,
      question: ({ t = 0 }, { system, unit }) =>
        md`Calculate the probability density of the ${system}'s lifetime at ${counted(t, unit)}, per ${unit}.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivityOfDensity(params), answer),
      solve: densityOf,
      verify: densityByImportance,
      mistakes: {
        "gives-hazard": {
          value: hazardOf,
          why: "Divides by the chance of surviving so far, which gives the hazard rate and not the density.",
        },
        "adds-densities": {
          value: (params) =>
            sum(
              modelOf(params).names.map(
                (name) => componentSurvivals(params)(name) * componentHazards(params)(name),
              ),
            ),
          why: "Adds the components' densities. A failure stops the system only if that component is critical at the time.",
        },
        "drops-signs": {
          value: (params) => sum(fallsOf(params).map(({ value, hazard }) => Math.abs(value) * hazard)),
          why: "Loses the signs of the subtracted terms in differentiating the survival function.",
        },
      },
      hint: () => "The density is the rate at which the survival function falls.",
      solution: (params, _, setting) => explainDensity(params, setting),
    },

    hazard: {
      difficulty: "advanced",
      refuse: refuseTime,
      question: ({ t = 0 }, { system, unit }) =>
        md`Calculate the hazard rate of the ${system} at ${counted(t, unit)}, per ${unit}.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivityOfHazard(params), answer),
      solve: hazardOf,
      verify: (params) => densityByImportance(params) / byEngine(params).survival(params.t ?? 0),
      mistakes: {
        "gives-density": {
          value: densityOf,
          why: "Gives the density, without dividing by the chance of surviving so far.",
        },
        "adds-hazards": {
          value: (params) => sum(modelOf(params).names.map(componentHazards(params))),
          why: "Adds the hazard rates of all the components, which is right only if they are in series.",
        },
        "average-hazard": {
          value: (params) => -Math.log(survivalOf(params)) / (params.t ?? 0),
          why: "Gives the constant rate that would lead to the same survival. That is the average hazard rate so far.",
        },
      },
      hint: () => md`Find the survival function \(R\) of the whole. The hazard rate is \(-R'(t)/R(t)\).`,
      solution: (params, answer, setting) => md`
        ${explainDensity(params, setting)}
        The hazard rate is the density over the survival function:
        \[h(${params.t ?? 0}) \approx \frac{${rounded(densityOf(params))}}{${rounded(survivalOf(params))}} ${equals(answer)}.\]`,
    },

    limit: {
      difficulty: "mastery",
      refuse: (params) =>
        modelOf(params).kinds.some(({ lifetime }) => !lifetime.exponential) &&
        "The limit is asked only of exponential components. Change the other lifetimes, or ask for the hazard at a time.",
      question: (_, { system, unit }) =>
        md`Calculate the limit of the ${system}'s hazard rate as time tends to infinity, per ${unit}.`,
      answer: positive,
      leastWidth: (_, answer) => widthFor(4, answer),
      solve: limitOf,
      verify(params) {
        const paths = minimalSets(modelOf(params).structure, "paths").list(Infinity);
        return Math.min(...paths.map((path) => totalRate(params, path)));
      },
      mistakes: {
        "adds-hazards": {
          value: (params) => totalRate(params, modelOf(params).names),
          why: "Adds the rates of all the components. An old system that still works has lost its spares.",
        },
        "weakest-path": {
          value(params) {
            const paths = enumerateMinimalSets(modelOf(params).structure, "paths");
            return unlessRight(Math.max(...paths.map((path) => totalRate(params, path))), limitOf(params));
          },
          why: "Takes the path with the highest total rate. It is the one with the lowest that outlasts the others.",
        },
        "reciprocal-mean": {
          value: (params) =>
            1 / sum(exponentialTerms(modelOf(params)).map(({ coefficient, rate }) => coefficient / rate)),
          why: "Takes the reciprocal of the mean lifetime, as if the system's lifetime were exponential.",
        },
      },
      hint: () =>
        "Write the survival function as a sum of exponentials. Which term is left when the time is large?",
      solution(params, answer, setting) {
        const model = modelOf(params);
        const paths = enumerateMinimalSets(model.structure, "paths");
        const best = paths.reduce((a, b) => (totalRate(params, b) < totalRate(params, a) ? b : a));
        return md`
          ${explainExponentialTerms(model, setting)}
          For large \(t\), the term that decays most slowly outweighs the rest in both \(R\) and \(R'\). So the hazard rate \(-R'/R\) tends to that term's rate, ${rounded(answer)}.

          This is the total rate of the minimal path set ${setOf(best)}. A very old ${setting.system} that still works is almost surely running on a path with the lowest total.`;
      },
    },
  },
});
