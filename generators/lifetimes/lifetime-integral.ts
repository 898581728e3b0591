import {
  at,
  type Content,
  counted,
  defineGenerator,
  equals,
  integrate,
  type Lifetime,
  md,
  positive,
  rounded,
  tex,
  z,
} from "examsmith/authoring";
import { decayPoints } from "./common/decay-points.js";
import { withTime } from "./common/draw-systems.js";
import { drawUntil, unlessRight, widthFor } from "./common/fair-draws.js";
import {
  COMBINES_MEANS,
  lifetimeAtMeans,
  type Residual,
  residualMistakes,
  varianceMistakes,
} from "./common/mean-mistakes.js";
import { type Fault, needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { explainSurvivalAt, survivalAsk, survivalOf } from "./common/survival-ask.js";
import { systemContext } from "./common/system-context.js";
import {
  byEngine,
  dualModelOf,
  modelOf,
  type TimedParams as Params,
  SYSTEM_FIELDS,
  systemFault,
} from "./common/system-model.js";
import { working } from "./common/working.js";
import { DESIGNS, drawSystem, SMALL_DESIGNS } from "./lifetime-integral/draw.js";
import {
  explainPieces,
  explainSecondMoment,
  explainStructure,
  explainTotal,
} from "./lifetime-integral/explain.js";
import {
  areaUnder,
  clipped,
  cornersOf,
  type Piece,
  piecesOf,
  sensitivityOfArea,
  timesTwoT,
  turnoverOf,
} from "./lifetime-integral/pieces.js";

const whole = (params: Params): readonly Piece[] => piecesOf(modelOf(params));
const before = (params: Params): Piece[] => clipped(whole(params), 0, params.t ?? 0);
const after = (params: Params): Piece[] => clipped(whole(params), params.t ?? 0, Infinity);

const meanOf = (params: Params): number => areaUnder(whole(params));
const varianceOf = (params: Params): number => areaUnder(timesTwoT(whole(params))) - meanOf(params) ** 2;

function residualOf(params: Params): Residual {
  const survival = survivalOf(params);
  return { age: params.t ?? 0, survival, value: areaUnder(after(params)) / survival };
}

function residualWidth(params: Params, answer: number): number {
  const sensitivity = sensitivityOfArea(after(params)) + modelOf(params).names.length * answer;
  return widthFor(sensitivity / survivalOf(params), answer);
}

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
  const points = [...cornersOf(model), ...(rates.length > 0 ? decayPoints(from, rates) : [])];
  const inside = points.filter((t) => t > from && t < to).sort((a, b) => a - b);
  return integrate(byEngine(params).survival, [from, ...inside, ...(to < Infinity ? [to] : [])]);
}

function cancels(pieces: readonly Piece[], result = areaUnder(pieces)): Fault {
  return (
    !(turnoverOf(pieces) < 1e5 * result) &&
    "The integral is a small difference of large terms, too delicate to work by hand. Use fewer components, or wider intervals of like size."
  );
}

function explainMean(params: Params, setting: Setting): Content {
  return md`
    ${explainStructure(modelOf(params), setting)}The mean of its lifetime \(T\) is the area under \(R\).

    ${explainPieces(modelOf(params), whole(params))}

    ${explainTotal(tex`E[T]`, whole(params))}`;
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
    const isFair = (params: Params): boolean => {
      if (
        asks.includes("working-time") &&
        sensitivityOfArea(before(params)) > 100 * areaUnder(before(params))
      )
        return false;
      if (!asks.includes("mean-residual")) return true;
      const { value } = residualOf(params);
      return residualWidth(params, value) < value / 15;
    };
    return drawUntil(() => withTime(rng, drawSystem(rng, design)), isFair);
  },
  context: systemContext,
  asks: {
    survival: survivalAsk,

    mean: {
      difficulty: "advanced",
      refuse: (params) => cancels(whole(params)),
      question: (_, { system, unit }) => md`Calculate the expected lifetime of the ${system}, in ${unit}s.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivityOfArea(whole(params)), answer),
      solve: meanOf,
      verify: (params) => byQuadrature(params, 0, Infinity),
      mistakes: {
        "combines-means": {
          value(params) {
            const { structure, lawOf } = modelOf(params);
            return lifetimeAtMeans(structure, (name) => meanOfLaw(lawOf(name)));
          },
          why: COMBINES_MEANS,
        },
        "first-piece-only": {
          value: (params) => (whole(params).length > 1 ? areaUnder([at(whole(params), 0)]) : undefined),
          why: "Stops integrating where the survival function first changes its formula. The system can last beyond that.",
        },
        "swaps-rules": {
          value: (params) => areaUnder(piecesOf(dualModelOf(params))),
          why: "Mixes up which components must work with which must fail, as in taking series for parallel.",
        },
      },
      hint: () =>
        "The mean is the area under the survival function, whose formula changes wherever a uniform lifetime starts or ends.",
      solution: (params, _, setting) => explainMean(params, setting),
    },

    "working-time": {
      difficulty: "advanced",
      refuse: (params) =>
        needsTime(params) ||
        (params.t === 0 && 'The mission has no length. Make "t" positive.') ||
        cancels(before(params)),
      question: ({ t = 0 }, { system, unit }) =>
        md`A mission starts at time 0 and lasts ${counted(t, unit)}. Calculate the expected length of time for which the ${system} works during the mission, in ${unit}s.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivityOfArea(before(params)), answer),
      solve: (params) => areaUnder(before(params)),
      verify: (params) => byQuadrature(params, 0, params.t ?? 0),
      mistakes: {
        "survivors-only": {
          value: (params) => (params.t ?? 0) * survivalOf(params),
          why: "Counts only the systems that last the whole mission. One that fails on the way also works for a time.",
        },
        "failures-only": {
          value: (params) => areaUnder(before(params)) - (params.t ?? 0) * survivalOf(params),
          why: "Counts only the systems that fail during the mission. The others work for all of it.",
        },
        "caps-mean": {
          value: (params) => unlessRight(Math.min(meanOf(params), params.t ?? 0), areaUnder(before(params))),
          why: "Takes the smaller of the mean lifetime and the mission's length. The mean of a minimum is less than that.",
        },
      },
      hint: () =>
        "The time worked is the smaller of the lifetime and the mission's length. What is its survival function?",
      solution: (params, _, setting) => md`
        ${explainStructure(modelOf(params), setting)}If its lifetime is \(T\), it works for \(W = \min(T, ${params.t ?? 0})\). The mean of \(W\) is the area under \(R\) up to ${params.t ?? 0}.

        ${explainPieces(modelOf(params), before(params))}

        ${explainTotal(tex`E[W]`, before(params))}`,
    },

    variance: {
      difficulty: "mastery",
      refuse: (params) => cancels(whole(params)) || cancels(timesTwoT(whole(params)), varianceOf(params)),
      question: (_, { system, unit }) =>
        md`Calculate the variance of the lifetime of the ${system}, in ${unit}s squared.`,
      answer: positive,
      leastWidth: (params, answer) =>
        widthFor(
          sensitivityOfArea(timesTwoT(whole(params))) + 2 * meanOf(params) * sensitivityOfArea(whole(params)),
          answer,
        ),
      solve: varianceOf,
      verify: (params) => byEngine(params).variance(),
      mistakes: {
        ...varianceMistakes(meanOf, varianceOf),
        "as-uniform": {
          value: (params) => unlessRight((whole(params).at(-1)?.to ?? 0) ** 2 / 12, varianceOf(params)),
          why: "Treats the system's lifetime as uniform from 0 to its greatest value. Its survival function is not a straight line.",
        },
      },
      hint: () =>
        md`With the survival function \(R\), integrate \(R(t)\) for the mean and \(2t\,R(t)\) for the second moment.`,
      solution(params, answer, setting) {
        const weighted = timesTwoT(whole(params));
        return md`
          ${explainMean(params, setting)}
          The second moment is the area under \(2t\,R(t)\).

          ${explainSecondMoment(weighted)}

          ${explainTotal(tex`E[T^2]`, weighted)}
          Hence
          ${working(tex`\operatorname{Var}(T)`, tex`\approx ${rounded(areaUnder(weighted))} - ${rounded(meanOf(params))}^2`, equals(answer))}`;
      },
    },

    "mean-residual": {
      difficulty: "mastery",
      refuse: (params) => needsTime(params) || tooLate(survivalOf(params)) || cancels(after(params)),
      question: ({ t = 0 }, { system, part, unit }) =>
        md`Suppose that the ${system} is still working after ${counted(t, unit)}, and that nothing else is known about its ${part}s. Calculate its expected remaining lifetime, in ${unit}s.`,
      answer: positive,
      leastWidth: residualWidth,
      solve: (params) => residualOf(params).value,
      verify: (params) =>
        byQuadrature(params, params.t ?? 0, Infinity) / byEngine(params).survival(params.t ?? 0),
      mistakes: residualMistakes(meanOf, residualOf),
      hint: () =>
        "Integrate the survival function from that time on, and condition on having lasted until then.",
      solution(params, answer, setting) {
        const { age, survival } = residualOf(params);
        return md`
          ${explainStructure(modelOf(params), setting)}Its expected remaining lifetime is the area under \(R\) beyond ${age}, divided by \(R(${age})\). ${explainSurvivalAt(params)}

          ${explainPieces(modelOf(params), after(params))}

          ${explainTotal(tex`\int_${age}^\infty R(t)\,dt`, after(params))}
          The expected remaining lifetime is
          \[\frac{${rounded(answer * survival)}}{${rounded(survival)}} ${equals(answer)}.\]`;
      },
    },
  },
});
