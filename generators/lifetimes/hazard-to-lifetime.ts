import {
  counted,
  defineGenerator,
  lifetimeNotation,
  md,
  positiveRoot,
  probability,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { drawTime } from "./common/draw-systems.js";
import { gammaTable } from "./common/gamma-table.js";
import { hazardPieces } from "./common/hazard-pieces.js";
import { residualMistakes } from "./common/mean-mistakes.js";
import { lawsFault, needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { drawForm, kindsFor } from "./hazard-to-lifetime/draw.js";
import {
  hazardOf,
  ifConstant,
  meanOf,
  medianOf,
  type Params,
  refuseAge,
  survival,
} from "./hazard-to-lifetime/scenario.js";

const STAYS_AT_START = "Treats the hazard rate as constant at its starting value.";

export default defineGenerator<Params, { readonly part: string; readonly unit: string }>({
  id: "hazard-to-lifetime",
  title: "From a hazard rate to a lifetime",
  topic: "lifetimes",
  stories: [
    { part: "component", unit: "year" },
    { part: "pump seal", unit: "month" },
    { part: "heat exchanger", unit: "year" },
    { part: "drill bit", unit: "day" },
    { part: "conveyor belt", unit: "month" },
  ],
  params: z
    .strictObject({
      lifetime: lifetimeNotation.optional(),
      pieces: hazardPieces.optional(),
      t: time.optional(),
      age: time.optional(),
    })
    .superRefine(
      refusing(({ lifetime, pieces }) =>
        !lifetime === !pieces
          ? 'The hazard rate is given by either "lifetime" or "pieces". Give one of the two.'
          : lifetime && lawsFault([lifetime]),
      ),
    ),
  draw(rng, { asks, shared }) {
    const kind = shared.pick(kindsFor(asks));
    const has = (ask: string): boolean => asks.includes(ask);
    const draw = (): Params => {
      const form = drawForm(rng, kind);
      const t = Math.round(drawTime(rng, (time) => survival(form, 0, time)));
      const age = rng.int(1, Math.max(1, Math.ceil(0.6 * t)));
      return {
        ...form,
        ...(has("survival") || has("conditional-failure") ? { t } : {}),
        ...(has("conditional-failure") || has("mean-residual") ? { age } : {}),
      };
    };
    // Every answer must depend on more than one piece.
    const isTelling = (params: Params): boolean => {
      const { t = Infinity, age = 0, pieces = [] } = params;
      const corners = pieces.slice(1).map(({ from }) => from);
      return (
        t > age + 1 &&
        (corners.length === 0 ||
          (corners.some((corner) => corner > age && corner < t) &&
            corners.some((corner) => corner < medianOf(params))))
      );
    };
    return drawUntil(draw, isTelling);
  },
  context: (params, { part, unit }) =>
    md`At age \(t\) ${unit}s, a ${part} has this hazard rate, per ${unit}: ${hazardOf(params).describe(unit)}`,
  asks: {
    survival: amountAsk({
      difficulty: "core",
      answer: probability,
      refuse: (params) => needsTime(params) || tooLate(survival(params)),
      question: ({ t = 0 }, { part, unit }) =>
        md`Calculate the probability that a new ${part} lasts more than ${counted(t, unit)}.`,
      hint: () => "Start with the area under the hazard rate up to that age.",
      work(params, w) {
        const { t = 0 } = params;
        w.say(
          md`The hazard rate is \(h = -S'/S\), where \(S\) is the survival function. So \(S(t) = e^{-H(t)}\), where \(H(t)\) is the area under the hazard rate up to age \(t\).`,
        );
        const area = hazardOf(params).workArea(w, tex`H(${t})`, 0, t);
        return w.step(
          "That area is not a probability, and can exceed 1. It belongs in the exponent.",
          tex`S(${t}) = e^{-${area}}`,
          Math.exp(-area),
        );
      },
      verify: (params) => Math.exp(-hazardOf(params).cumulativeByQuadrature(0, params.t ?? 0)),
      mistakes: {
        "final-hazard": wrong(
          "Multiplies the hazard rate at the end by the whole time. The rate changes, and must be integrated.",
          (params) => ifConstant(params, params.t ?? 0, (rate) => Math.exp(-rate * (params.t ?? 0))),
        ),
        "no-exponential": wrong(
          "Takes the area under the hazard rate to be the chance of failing. It belongs in an exponent.",
          (_, chance) => (chance > 1 / Math.E ? 1 + Math.log(chance) : undefined),
        ),
        complement: wrong("Gives the probability of having failed.", (_, chance) => 1 - chance),
      },
    }),

    "conditional-failure": amountAsk({
      difficulty: "advanced",
      answer: probability,
      refuse(params) {
        const { age = 0, t = 0 } = params;
        const fault = needsTime(params) || refuseAge(params) || tooLate(survival(params));
        if (fault) return fault;
        return (
          !(t > age && survival(params, age) < 1 - 1e-6) &&
          'There is next to no chance of failing between "age" and "t". Make "t" larger.'
        );
      },
      question: ({ age = 0, t = 0 }, { part, unit }) =>
        md`A ${part} is working at the age of ${counted(age, unit)}. Calculate the probability that it fails before the age of ${counted(t, unit)}.`,
      hint: () => "Only the hazard rate between the two ages matters.",
      work(params, w) {
        const { age = 0, t = 0 } = params;
        w.say(
          md`The survival function is \(S = e^{-H}\), where \(H\) is the area under the hazard rate so far. Given age ${age}, the chance of reaching ${t} is \(S(${t})/S(${age})\). The earlier area cancels, which leaves \(e^{-A}\), with \(A\) the area between the two ages.`,
        );
        const area = hazardOf(params).workArea(w, tex`A`, age, t);
        return w.step(
          "Failing first is the complement of reaching that age.",
          tex`P = 1 - e^{-${area}}`,
          -Math.expm1(-area),
        );
      },
      verify: (params) =>
        -Math.expm1(-hazardOf(params).cumulativeByQuadrature(params.age ?? 0, params.t ?? 0)),
      mistakes: {
        unconditional: wrong(
          "Gives the chance that a new one fails between the two ages, although the first is known to have been reached.",
          (params) => survival(params, 0, params.age) - survival(params),
        ),
        "restarts-clock": wrong(
          "Starts the hazard rate again from age 0. Only a constant hazard rate has no memory.",
          (params) => 1 - survival(params, 0, (params.t ?? 0) - (params.age ?? 0)),
        ),
        complement: wrong("Gives the probability of surviving.", (_, chance) => 1 - chance),
      },
    }),

    median: amountAsk({
      difficulty: "advanced",
      question: (_, { part, unit }) => md`Calculate the median lifetime of a new ${part}, in ${unit}s.`,
      hint: () => "How large is the area under the hazard rate when half have failed?",
      work(params, w) {
        w.say(
          md`The survival function is \(e^{-H}\), where \(H\) is the area under the hazard rate so far. At the median \(m\) it is one half, so the area must reach \(\ln 2\), and not one half.`,
        );
        return hazardOf(params).workMedian(w);
      },
      verify(params) {
        const hazard = hazardOf(params);
        return positiveRoot((t) => Math.exp(-hazard.cumulativeByQuadrature(0, t)) - 0.5);
      },
      mistakes: {
        "half-area": wrong(
          "Sets the area under the hazard rate equal to one half. It is the survival function that must be one half.",
          (params) => hazardOf(params).timeAt(0.5),
        ),
        "constant-hazard": wrong(STAYS_AT_START, (params) =>
          ifConstant(params, 0, (rate) => Math.LN2 / rate),
        ),
        "gives-mean": wrong("Gives the mean, not the median.", (params) =>
          hazardOf(params).refuseMean(0) ? undefined : meanOf(params),
        ),
      },
    }),

    mean: amountAsk({
      difficulty: "advanced",
      refuse: (params) => hazardOf(params).refuseMean(0),
      question: ({ lifetime }, { part, unit }) =>
        md`Calculate the expected lifetime of a new ${part}, in ${unit}s. ${lifetime?.weibull ? gammaTable(lifetime.weibull.shape) : ""}`,
      hint: () => "Find the survival function from the cumulative hazard, and integrate it.",
      work(params, w) {
        w.say(
          md`The mean \(m\) is the area under the survival function \(e^{-H(t)}\), where \(H\) is the integral of the hazard rate. It is the reciprocal of the hazard rate only if that is constant.`,
        );
        return hazardOf(params).workMeanRemaining(w, 0);
      },
      verify: (params) => hazardOf(params).meanByQuadrature(0),
      mistakes: {
        "constant-hazard": wrong(STAYS_AT_START, (params) => ifConstant(params, 0, (rate) => 1 / rate)),
        "gives-median": wrong("Gives the median, not the mean.", medianOf),
        "unit-area": wrong(
          "Gives the Weibull scale, without the factor from the gamma function.",
          ({ lifetime }) => lifetime?.weibull?.scale,
        ),
        "adds-means": wrong(
          "Adds the reciprocals of the rates, as if each piece ended with a failure and not at a fixed age.",
          ({ pieces }) => pieces?.reduce((total, { rate }) => total + 1 / rate, 0),
        ),
      },
    }),

    "mean-residual": amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        refuseAge(params) ||
        (params.age === 0 && 'At age 0 this is the ask "mean". Make "age" positive.') ||
        hazardOf(params).refuseMean(params.age ?? 0),
      question: ({ age = 0 }, { part, unit }) =>
        md`A ${part} is working at the age of ${counted(age, unit)}. Calculate its expected remaining lifetime, in ${unit}s.`,
      hint: () =>
        "Start the cumulative hazard at the present age, and integrate the survival function that it gives.",
      work(params, w) {
        const { age = 0 } = params;
        w.say(
          md`The mean remaining lifetime \(m\) is the area under the chance of surviving onward from age ${age}. The hazard before that age is past, and plays no part.`,
        );
        return hazardOf(params).workMeanRemaining(w, age);
      },
      verify: (params) => hazardOf(params).meanByQuadrature(params.age ?? 0),
      mistakes: {
        ...residualMistakes(
          (params: Params) => (hazardOf(params).refuseMean(0) ? 0 : meanOf(params)),
          (params) => ({ age: params.age ?? 0, survival: survival(params, 0, params.age) }),
        ),
        "frozen-hazard": wrong("Holds the hazard rate at its present value forever.", (params: Params) =>
          ifConstant(params, params.age ?? 0, (rate) => 1 / rate),
        ),
      },
    }),
  },
});
