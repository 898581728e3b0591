import {
  type Content,
  counted,
  defineGenerator,
  enumerateMinimalSets,
  equals,
  fromPaths,
  md,
  positive,
  rounded,
  sum,
  tex,
  works,
  z,
} from "examsmith/authoring";
import { once } from "../common/once.js";
import { drawExponentialSystem, REDUNDANT_DESIGNS, withTime } from "./common/draw-systems.js";
import { explainExponentialTerms } from "./common/exponential-working.js";
import { unlessRight, widthFor } from "./common/fair-draws.js";
import {
  COMBINES_MEANS,
  lifetimeAtMeans,
  type Residual,
  residualMistakes,
  varianceMistakes,
} from "./common/mean-mistakes.js";
import { needsTime, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { survivalAsk, survivalOf } from "./common/survival-ask.js";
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
import { sensitivityOf } from "./common/system-polynomial.js";
import { exponentialTerms, rateOf, termAt } from "./common/terms.js";
import { decimalSum, raised, signedSum, working } from "./common/working.js";
import { chainOf } from "./system-mean-lifetime/chain.js";

interface Params extends TimedParams {
  /** For `mean-after-failure`: the component that has failed. */
  readonly failed?: string | number | undefined;
}

const DESIGNS = [...REDUNDANT_DESIGNS, { system: { bridge: [1, 2, 3, 4, 5] }, kinds: "aaaaa" }];

/** E[T] = Σ c/r and E[T²] = 2 Σ c/r², where R(t) = Σ c exp(−rt). */
function moment(model: Model, order: 1 | 2): number {
  return order * sum(exponentialTerms(model).map(({ coefficient, rate }) => coefficient / rate ** order));
}

function momentShown(model: Model, order: 1 | 2): Content {
  const summands = exponentialTerms(model).map(({ coefficient, rate }) => ({
    coefficient: order * coefficient,
    show: (size: number) => tex`\frac{${size}}{${raised(rounded(rate), order)}}`,
  }));
  return working(
    tex`E[${raised(tex`T`, order)}]`,
    tex`= ${signedSum(summands)}`,
    equals(moment(model, order)),
  );
}

function explainMean(model: Model, setting: Setting): Content {
  return md`
    ${explainExponentialTerms(model, setting)}
    The mean of a lifetime \(T\) is the integral of its survival function, and \(\int_0^\infty e^{-rt}\,dt = 1/r\):
    ${momentShown(model, 1)}`;
}

const meanOf = (params: Params): number => moment(modelOf(params), 1);
const varianceOf = (params: Params): number => moment(modelOf(params), 2) - meanOf(params) ** 2;

function residualOf(params: Params): Residual {
  const { t: age = 0 } = params;
  const survival = survivalOf(params);
  const area = sum(exponentialTerms(modelOf(params)).map((term) => termAt(term, age) / term.rate));
  return { age, survival, value: area / survival };
}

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

    mean: {
      difficulty: "advanced",
      question: (_, { system, unit }) => md`Calculate the expected lifetime of the ${system}, in ${unit}s.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivityOf(exponentialTerms(modelOf(params))), answer),
      solve: meanOf,
      verify: (params) => chainOf(modelOf(params)).mean,
      mistakes: {
        "combines-means": {
          value(params) {
            const { structure, lifetimeOf } = modelOf(params);
            return lifetimeAtMeans(structure, (name) => 1 / rateOf(lifetimeOf(name)));
          },
          why: COMBINES_MEANS,
        },
        "adds-paths": {
          value(params) {
            const model = modelOf(params);
            return sum(
              enumerateMinimalSets(model.structure, "paths").map((path) => 1 / totalRate(model, path)),
            );
          },
          why: "Adds the mean lifetimes of the paths. They run at the same time, so their overlap must be taken away.",
        },
        "first-failure": {
          value: (params) => 1 / totalRate(modelOf(params), modelOf(params).names),
          why: "Adds all the failure rates, which gives the time to the first failure. The system may outlive that.",
        },
        "swaps-rules": {
          value: (params) => unlessRight(moment(dualModelOf(params), 1), meanOf(params)),
          why: "Mixes up which components must work with which must fail, as in taking series for parallel.",
        },
      },
      hint: () =>
        "Write the survival function of the whole as a sum of exponentials, and integrate it term by term.",
      solution: (params, _, setting) => explainMean(modelOf(params), setting),
    },

    variance: {
      difficulty: "advanced",
      question: (_, { system, unit }) =>
        md`Calculate the variance of the lifetime of the ${system}, in ${unit}s squared.`,
      answer: positive,
      // A squared rate may keep only three digits in four decimals.
      leastWidth: (_, answer) => answer / 25,
      solve: varianceOf,
      verify: (params) => chainOf(modelOf(params)).variance,
      mistakes: {
        ...varianceMistakes(meanOf, varianceOf),
        "squares-mean": {
          value: (params) => meanOf(params) ** 2,
          why: "Squares the mean, as if the system's lifetime were exponential.",
        },
      },
      hint: () =>
        md`Write the survival function \(R(t)\) as a sum of exponentials. The second moment is the integral of \(2t\,R(t)\).`,
      solution: (params, answer, setting) => md`
        ${explainMean(modelOf(params), setting)}
        The second moment is the integral of \(2t\,R(t)\), and \(\int_0^\infty 2t\,e^{-rt}\,dt = 2/r^2\):
        ${momentShown(modelOf(params), 2)}
        Hence
        ${working(tex`\operatorname{Var}(T)`, tex`\approx ${rounded(moment(modelOf(params), 2))} - ${rounded(meanOf(params))}^2`, equals(answer))}`,
    },

    "mean-after-failure": {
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
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivityOf(exponentialTerms(afterFailure(params))), answer),
      solve: (params) => moment(afterFailure(params), 1),
      verify: (params) => chainOf(modelOf(params)).meanWithout(String(params.failed)),
      mistakes: {
        "ignores-failure": {
          value: meanOf,
          why: "Gives the mean of a new system. The survivors are as good as new, but the failed component is gone.",
        },
        "next-failure": {
          value(params) {
            const model = modelOf(params);
            const others = model.names.filter((name) => name !== String(params.failed));
            return unlessRight(1 / totalRate(model, others), moment(afterFailure(params), 1));
          },
          why: "Gives the mean time to the next failure of any component, which need not stop the system.",
        },
        "subtracts-wait": {
          value(params) {
            const left =
              moment(afterFailure(params), 1) - 1 / totalRate(modelOf(params), modelOf(params).names);
            return left > 0 ? left : undefined;
          },
          why: "Takes away the mean time to the first failure. Exponential survivors have used up none of their lives.",
        },
      },
      hint: (_, { part }) =>
        md`Rub the failed ${part} out of the diagram. Does the age of the others matter?`,
      solution: (params, _, setting) => md`
        Exponential lifetimes have no memory, so the survivors are as good as new. Start the clock again, with ${setting.part} ${String(params.failed)} removed from the diagram.

        ${explainMean(afterFailure(params), setting)}`,
    },

    "mean-residual": {
      difficulty: "mastery",
      refuse: (params) => needsTime(params) || tooLate(survivalOf(params)),
      question: ({ t = 0 }, { system, part, unit }) =>
        md`Suppose that the ${system} is still working after ${counted(t, unit)}, and that nothing else is known about its ${part}s. Calculate its expected remaining lifetime, in ${unit}s.`,
      answer: positive,
      leastWidth(params, answer) {
        const terms = exponentialTerms(modelOf(params));
        const weights = terms.map(({ coefficient, rate }) => Math.abs(coefficient) * (1 / rate + answer));
        return widthFor(sum(weights) / survivalOf(params), answer);
      },
      solve: (params) => residualOf(params).value,
      verify: (params) => chainOf(modelOf(params)).meanRemainingAt(params.t ?? 0),
      mistakes: {
        ...residualMistakes(meanOf, residualOf),
        "as-new": {
          value: meanOf,
          why: "Treats the working system as new. Its components have no memory, but some may already have failed.",
        },
      },
      hint: () =>
        "Integrate the survival function from that time on, and condition on having lasted until then.",
      solution(params, answer, setting) {
        const { age, survival } = residualOf(params);
        const terms = exponentialTerms(modelOf(params));
        const areas = terms.map((term) => ({
          coefficient: termAt(term, age),
          show: (size: number) => tex`\frac{${rounded(size)}}{${rounded(term.rate)}}`,
        }));
        return md`
          ${explainExponentialTerms(modelOf(params), setting)}
          At \(t = ${age}\),
          ${working(tex`R(${age})`, tex`\approx ${decimalSum(terms.map((term) => termAt(term, age)))}`, equals(survival))}
          The integral of each term from ${age} on is its value there, divided by its rate. So the area left under \(R\) is
          ${working(tex`A`, tex`\approx ${signedSum(areas, 2)}`, equals(answer * survival))}
          The expected remaining lifetime is
          \[\frac{A}{R(${age})} \approx \frac{${rounded(answer * survival)}}{${rounded(survival)}} ${equals(answer)}.\]`;
      },
    },
  },
});
