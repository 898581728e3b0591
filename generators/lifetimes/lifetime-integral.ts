import {
  counted,
  defineGenerator,
  integrate,
  type Lifetime,
  md,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { kinksOf } from "../../src/engine/lifetimes/lifetime.js";
import { amountAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { divide } from "../common/steps.js";
import { decayPoints } from "./common/decay-points.js";
import { withTime } from "./common/draw-systems.js";
import {
  COMBINES_MEANS,
  lifetimeAtMeans,
  residualMistakes,
  varianceMistakes,
} from "./common/mean-mistakes.js";
import { type Fault, needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { SWAPS_RULES, survivalAsk, survivalOf, workSurvival } from "./common/survival-ask.js";
import { systemContext } from "./common/system-context.js";
import {
  byEngine,
  dualModelOf,
  modelOf,
  type TimedParams as Params,
  SYSTEM_FIELDS,
  systemFault,
} from "./common/system-model.js";
import { workVariance } from "./common/variance.js";
import { DESIGNS, drawSystem, SMALL_DESIGNS } from "./lifetime-integral/draw.js";
import {
  areaUnder,
  clipped,
  type Piece,
  piecesOf,
  timesTwoT,
  turnoverOf,
} from "./lifetime-integral/pieces.js";
import { sayStructure, workArea, workSecondMoment } from "./lifetime-integral/steps.js";

const whole = (params: Params): readonly Piece[] => piecesOf(modelOf(params));
const before = (params: Params): Piece[] => clipped(whole(params), 0, params.t ?? 0);
const after = (params: Params): Piece[] => clipped(whole(params), params.t ?? 0, Infinity);

const meanOf = (params: Params): number => areaUnder(whole(params));
const varianceOf = (params: Params): number => areaUnder(timesTwoT(whole(params))) - meanOf(params) ** 2;

function meanOfLaw(law: Lifetime): number {
  if (law.law === "uniform") return (law.min + law.max) / 2;
  return law.law === "exponential" ? law.mean : Number.NaN;
}

/** Quadrature of the survival function that the decision diagram gives. */
function byQuadrature(params: Params, from: number, to: number): number {
  const model = modelOf(params);
  const rates = model.names
    .map(model.lawOf)
    .flatMap((law) => (law.law === "exponential" ? [1 / law.mean] : []));
  const points = [
    ...model.names.map(model.lawOf).flatMap(kinksOf),
    ...(rates.length > 0 ? decayPoints(from, rates) : []),
  ];
  const inside = [...new Set(points)].filter((t) => t > from && t < to).sort((a, b) => a - b);
  return integrate(byEngine(params).survival, [from, ...inside, ...(to < Infinity ? [to] : [])]);
}

function cancels(pieces: readonly Piece[], result = areaUnder(pieces)): Fault {
  return (
    !(turnoverOf(pieces) < 1e5 * result) &&
    "The integral is a small difference of large terms, too delicate to work by hand. Use fewer components, or wider intervals of like size."
  );
}

/** Whether a student who rounds each term to four decimals still gets the area to three digits. */
const isSteady = (pieces: readonly Piece[]): boolean => turnoverOf(pieces) < 40 * areaUnder(pieces);

function workMean(w: Working, params: Params, setting: Setting): number {
  w.say(md`The mean of the ${setting.system}'s lifetime \(T\) is the area under its survival function.`);
  sayStructure(w, modelOf(params), setting);
  return workArea(w, tex`E[T]`, modelOf(params), whole(params));
}

const TIMED_ASKS = ["survival", "working-time", "mean-residual"];

export default defineGenerator<Params, Setting>({
  id: "lifetime-integral",
  title: "Integrating a system's survival function piece by piece",
  topic: "lifetimes",
  stories: SETTINGS,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, t: time.optional() })
    .superRefine(refusing((params) => systemFault(params, ["uniform", "exponential"]))),
  draw(rng, { asks, shared }) {
    const design = shared.pick(asks.includes("variance") ? SMALL_DESIGNS : DESIGNS);
    if (!asks.some((ask) => TIMED_ASKS.includes(ask))) return drawSystem(rng, design);
    // Before its delay is over, a component would play no part in the answer.
    const isFair = (params: Params): boolean =>
      Object.values(params.components).every(({ uniform }) => (uniform?.min ?? 0) < (params.t ?? 0)) &&
      (!asks.includes("working-time") || isSteady(before(params))) &&
      (!asks.includes("mean-residual") || isSteady(after(params)));
    return drawUntil(() => withTime(rng, drawSystem(rng, design)), isFair);
  },
  context: systemContext,
  asks: {
    survival: survivalAsk,

    mean: amountAsk({
      difficulty: "advanced",
      refuse: (params) => cancels(whole(params)),
      question: (_, { system, unit }) => md`Calculate the expected lifetime of the ${system}, in ${unit}s.`,
      hint: () =>
        "The mean is the area under the survival function, whose formula changes wherever a uniform lifetime starts or ends.",
      work: (params, w, setting) => workMean(w, params, setting),
      verify: (params) => byQuadrature(params, 0, Infinity),
      mistakes: {
        "combines-means": wrong(COMBINES_MEANS, (params) => {
          const { structure, lawOf } = modelOf(params);
          return lifetimeAtMeans(structure, (name) => meanOfLaw(lawOf(name)));
        }),
        "first-piece-only": wrong(
          "Stops integrating where the survival function first changes its formula. The system can last beyond that.",
          (params) => areaUnder(whole(params).slice(0, 1)),
        ),
        "swaps-rules": wrong(SWAPS_RULES, (params) => areaUnder(piecesOf(dualModelOf(params)))),
      },
    }),

    "working-time": amountAsk({
      difficulty: "advanced",
      refuse: (params) =>
        needsTime(params) ||
        (params.t === 0 && 'The mission has no length. Make "t" positive.') ||
        cancels(before(params)),
      question: ({ t = 0 }, { system, unit }) =>
        md`A mission starts at time 0 and lasts ${counted(t, unit)}. Calculate the expected length of time for which the ${system} works during the mission, in ${unit}s.`,
      hint: () =>
        "The time worked is the smaller of the lifetime and the mission's length. What is its survival function?",
      work(params, w, setting) {
        const { t = 0 } = params;
        w.say(
          md`With the lifetime \(T\), the time worked is \(W = \min(T, ${t})\). Each moment of the mission counts with the chance of working then, so \(E[W]\) is the area under the survival function up to ${t}.`,
        );
        sayStructure(w, modelOf(params), setting);
        return workArea(w, tex`E[W]`, modelOf(params), before(params));
      },
      verify: (params) => byQuadrature(params, 0, params.t ?? 0),
      mistakes: {
        "survivors-only": wrong(
          "Counts only the systems that last the whole mission. One that fails on the way also works for a time.",
          (params) => (params.t ?? 0) * survivalOf(params),
        ),
        "failures-only": wrong(
          "Counts only the systems that fail during the mission. The others work for all of it.",
          (params, worked) => worked - (params.t ?? 0) * survivalOf(params),
        ),
        "caps-mean": wrong(
          "Takes the smaller of the mean lifetime and the mission's length. The mean of a minimum is less than that.",
          (params) => Math.min(meanOf(params), params.t ?? 0),
        ),
      },
    }),

    variance: amountAsk({
      difficulty: "mastery",
      refuse: (params) => cancels(whole(params)) || cancels(timesTwoT(whole(params)), varianceOf(params)),
      question: (_, { system, unit }) =>
        md`Calculate the variance of the lifetime of the ${system}, in ${unit}s squared.`,
      hint: () =>
        md`With the survival function \(R\), integrate \(R(t)\) for the mean and \(2t\,R(t)\) for the second moment.`,
      work: (params, w, setting) =>
        workVariance(w, workMean(w, params, setting), workSecondMoment(w, timesTwoT(whole(params)))),
      verify: (params) => byEngine(params).variance(),
      mistakes: {
        ...varianceMistakes(meanOf),
        "as-uniform": wrong(
          "Treats the system's lifetime as uniform from 0 to its greatest value. Its survival function is not a straight line.",
          (params: Params) => (whole(params).at(-1)?.to ?? 0) ** 2 / 12,
        ),
      },
    }),

    "mean-residual": amountAsk({
      difficulty: "mastery",
      refuse: (params) => needsTime(params) || tooLate(survivalOf(params)) || cancels(after(params)),
      question: ({ t = 0 }, { system, part, unit }) =>
        md`Suppose that the ${system} is still working after ${counted(t, unit)}, and that nothing else is known about its ${part}s. Calculate its expected remaining lifetime, in ${unit}s.`,
      hint: () =>
        "Integrate the survival function from that time on, and condition on having lasted until then.",
      work(params, w, setting) {
        const { t = 0 } = params;
        w.say(
          md`The expected remaining lifetime is the area \(A\) under the survival function beyond ${t}, divided by the chance of getting that far.`,
        );
        sayStructure(w, modelOf(params), setting);
        const survival = workSurvival(w, params);
        const area = workArea(w, tex`A`, modelOf(params), after(params));
        return divide(
          w,
          "That area counts the systems that have already failed as 0, so condition on having survived.",
          tex`\frac{A}{R(${t})}`,
          area,
          survival,
        );
      },
      verify: (params) =>
        byQuadrature(params, params.t ?? 0, Infinity) / byEngine(params).survival(params.t ?? 0),
      mistakes: residualMistakes(meanOf, (params) => ({ age: params.t ?? 0, survival: survivalOf(params) })),
    }),
  },
});
