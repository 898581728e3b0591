import {
  counted,
  defineGenerator,
  enumerateMinimalSets,
  fromPaths,
  md,
  sum,
  works,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { once } from "../common/once.js";
import { drawExponentialSystem, REDUNDANT_DESIGNS, withTime } from "./common/draw-systems.js";
import { workExponentialTerms } from "./common/exponential-working.js";
import {
  COMBINES_MEANS,
  lifetimeAtMeans,
  residualMistakes,
  varianceMistakes,
} from "./common/mean-mistakes.js";
import { needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { SWAPS_RULES, survivalAsk, survivalOf } from "./common/survival-ask.js";
import { systemContext } from "./common/system-context.js";
import {
  dualModelOf,
  type Model,
  modelOf,
  rearranged,
  SYSTEM_FIELDS,
  systemFault,
  type TimedParams,
} from "./common/system-model.js";
import { exponentialTerms, rateOf } from "./common/terms.js";
import { workVariance } from "./common/variance.js";
import { chainOf } from "./system-mean-lifetime/chain.js";
import { momentOf, workMoment, workResidual } from "./system-mean-lifetime/steps.js";

interface Params extends TimedParams {
  /** For `mean-after-failure`: the component that has failed. */
  readonly failed?: string | number | undefined;
}

const DESIGNS = [...REDUNDANT_DESIGNS, { system: { bridge: [1, 2, 3, 4, 5] }, kinds: "aaaaa" }];

const meanOfModel = (model: Model): number => momentOf(exponentialTerms(model), 1);
const meanOf = (params: Params): number => meanOfModel(modelOf(params));

function totalRate({ lifetimeOf }: Model, names: readonly string[]): number {
  return sum(names.map((name) => rateOf(lifetimeOf(name))));
}

function isSpare({ structure }: Model, failed: string): boolean {
  return works(structure, (name) => name !== failed);
}

/** The system that is left: the minimal paths that avoid the failed component. */
const afterFailure = once((params: Params): Model => {
  const paths = enumerateMinimalSets(modelOf(params).structure, "paths");
  return rearranged(params, fromPaths(paths.filter((path) => !path.includes(String(params.failed)))));
});

export default defineGenerator<Params, Setting>({
  id: "system-mean-lifetime",
  title: "Mean lifetime of a system of exponential components",
  topic: "lifetimes",
  stories: SETTINGS,
  params: z
    .strictObject({
      ...SYSTEM_FIELDS,
      t: time.optional(),
      failed: z.union([z.string(), z.number()]).optional(),
    })
    .superRefine(refusing((params) => systemFault(params, ["exponential"]))),
  draw(rng, { asks, shared }) {
    const system = drawExponentialSystem(rng, shared.pick(DESIGNS), shared.chance(0.4));
    const params =
      asks.includes("survival") || asks.includes("mean-residual") ? withTime(rng, system) : system;
    if (!asks.includes("mean-after-failure")) return params;
    const model = modelOf(params);
    return { ...params, failed: rng.pick(model.names.filter((name) => isSpare(model, name))) };
  },
  context: systemContext,
  asks: {
    survival: survivalAsk,

    mean: amountAsk({
      difficulty: "advanced",
      question: (_, { system, unit }) => md`Calculate the expected lifetime of the ${system}, in ${unit}s.`,
      hint: () =>
        "Write the survival function of the whole as a sum of exponentials, and integrate it term by term.",
      work: (params, w, setting) => workMoment(w, workExponentialTerms(w, modelOf(params), setting), 1),
      verify: (params) => chainOf(modelOf(params)).mean,
      mistakes: {
        "combines-means": wrong(COMBINES_MEANS, (params) => {
          const { structure, lifetimeOf } = modelOf(params);
          return lifetimeAtMeans(structure, (name) => 1 / rateOf(lifetimeOf(name)));
        }),
        "adds-paths": wrong(
          "Adds the mean lifetimes of the paths. They run at the same time, so their overlap must be subtracted.",
          (params) => {
            const model = modelOf(params);
            return sum(
              enumerateMinimalSets(model.structure, "paths").map((path) => 1 / totalRate(model, path)),
            );
          },
        ),
        "first-failure": wrong(
          "Adds all the failure rates, which gives the time to the first failure. The system may outlive that.",
          (params) => 1 / totalRate(modelOf(params), modelOf(params).names),
        ),
        "swaps-rules": wrong(SWAPS_RULES, (params) => meanOfModel(dualModelOf(params))),
      },
    }),

    variance: amountAsk({
      difficulty: "advanced",
      question: (_, { system, unit }) =>
        md`Calculate the variance of the lifetime of the ${system}, in ${unit}s squared.`,
      hint: () =>
        md`Write the survival function \(R(t)\) as a sum of exponentials. The second moment is the integral of \(2t\,R(t)\).`,
      work(params, w, setting) {
        const terms = workExponentialTerms(w, modelOf(params), setting);
        return workVariance(w, workMoment(w, terms, 1), workMoment(w, terms, 2));
      },
      verify: (params) => chainOf(modelOf(params)).variance,
      mistakes: {
        ...varianceMistakes(meanOf),
        "squares-mean": wrong(
          "Squares the mean, as if the system's lifetime were exponential.",
          (params: Params) => meanOf(params) ** 2,
        ),
      },
    }),

    "mean-after-failure": amountAsk({
      difficulty: "advanced",
      refuse(params) {
        const [model, failed] = [modelOf(params), String(params.failed ?? "")];
        if (!model.names.includes(failed))
          return `This ask needs the component that has failed. Set "failed" to one of ${model.names.join(", ")}.`;
        return (
          !isSpare(model, failed) && `The system cannot work without ${failed}. Name another in "failed".`
        );
      },
      question: ({ failed = "" }, { system, part, unit }) =>
        md`Suppose that an inspection finds that ${part} ${String(failed)} has failed and that no other has. Calculate the expected remaining lifetime of the ${system} from then on, in ${unit}s.`,
      hint: (_, { part }) =>
        md`Erase the failed ${part} from the diagram. Does the age of the others matter?`,
      work(params, w, setting) {
        w.say(
          md`Exponential lifetimes have no memory, so the survivors are as good as new, and the time of the inspection does not matter. Start the clock again, and drop every path through ${setting.part} ${String(params.failed)}.`,
        );
        return workMoment(w, workExponentialTerms(w, afterFailure(params), setting), 1);
      },
      verify: (params) => chainOf(modelOf(params)).meanWithout(String(params.failed)),
      mistakes: {
        "ignores-failure": wrong(
          "Gives the mean of a new system. The survivors are as good as new, but the failed component is gone.",
          meanOf,
        ),
        "next-failure": wrong(
          "Gives the mean time to the next failure of any component, which need not stop the system.",
          (params) => {
            const model = modelOf(params);
            return (
              1 /
              totalRate(
                model,
                model.names.filter((name) => name !== String(params.failed)),
              )
            );
          },
        ),
        "subtracts-wait": wrong(
          "Subtracts the mean time to the first failure. Exponential survivors have used up none of their lives.",
          (params, remaining) =>
            Math.max(0, remaining - 1 / totalRate(modelOf(params), modelOf(params).names)) || undefined,
        ),
      },
    }),

    "mean-residual": amountAsk({
      difficulty: "mastery",
      refuse: (params) => needsTime(params) || tooLate(survivalOf(params)),
      question: ({ t = 0 }, { system, part, unit }) =>
        md`Suppose that the ${system} is still working after ${counted(t, unit)}, and that nothing else is known about its ${part}s. Calculate its expected remaining lifetime, in ${unit}s.`,
      hint: () =>
        "Integrate the survival function from that time on, and condition on having lasted until then.",
      work: (params, w, setting) =>
        workResidual(w, workExponentialTerms(w, modelOf(params), setting), params.t ?? 0),
      verify: (params) => chainOf(modelOf(params)).meanRemainingAt(params.t ?? 0),
      mistakes: {
        ...residualMistakes(meanOf, (params) => ({ age: params.t ?? 0, survival: survivalOf(params) })),
        "as-new": wrong(
          "Treats the working system as new. Its components have no memory, but some may already have failed.",
          meanOf,
        ),
      },
    }),
  },
});
