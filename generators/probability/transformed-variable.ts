import {
  type Content,
  counted,
  defineGenerator,
  exactly,
  given,
  type Mistake,
  md,
  probability,
  type Rng,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { quantileTable, tailTable } from "./common/normal-table.js";
import { mappingOf } from "./transformed-variable/mapping.js";
import { chanceOfY, densityOfY, quantileOfY } from "./transformed-variable/second-methods.js";
import { type SourceNotation, sourceNotation, sourceOf } from "./transformed-variable/source.js";
import {
  type Params,
  valuesAt,
  workChance,
  workDensity,
  workHazard,
  workQuantile,
  workX,
} from "./transformed-variable/working.js";

const STORIES = [
  { item: "component", index: "a material index", unit: "year" },
  { item: "cable", index: "a temperature index", unit: "year" },
  { item: "coating", index: "a site index", unit: "year" },
  { item: "cutting blade", index: "a hardness index", unit: "week" },
];
type Story = (typeof STORIES)[number];

const steepness = z
  .number()
  .min(-10)
  .max(10)
  .refine((value) => Math.abs(value) >= 0.01, {
    error: "The exponent or power is too near 0 for Y to depend on X.",
  });

const schema: z.ZodType<Params> = z
  .strictObject({
    x: sourceNotation,
    c: z.number().min(1e-6).max(1e9),
    exponent: steepness.optional(),
    power: steepness.optional(),
    y: z.number().min(1e-9).max(1e12).optional(),
    level: z.number().min(0.001).max(0.999).default(0.5),
  })
  .refine(({ exponent, power }) => exponent === undefined || power === undefined, {
    error: 'Give "exponent" or "power", and not both.',
  })
  .refine(({ x, power }) => power === undefined || sourceOf(x).isNeverNegative, {
    error: 'A "power" needs an X that is never negative.',
  });

const densityAt = (params: Params): number => valuesAt(params).ofY;
const quantileAt = (params: Params, level = params.level) =>
  exactly((w) => workQuantile({ ...params, level }, w));
const scoreOf = (params: Params): number =>
  (valuesAt(params).x - (params.x.normal?.mean ?? 0)) / (params.x.normal?.sd ?? 1);
const tableFor = (params: Params): Content => (params.x.normal ? tailTable(scoreOf(params)) : "");

function drawCase(rng: Rng, law: string, isPower: boolean, rises: boolean): Params {
  const sign = rises ? 1 : -1;
  const min = rng.grid(0.5, 1.5, 0.1);
  const x: SourceNotation =
    law === "normal"
      ? { normal: { mean: rng.grid(0.2, 1.2, 0.1), sd: rng.grid(0.3, 0.8, 0.05) } }
      : law === "uniform"
        ? { uniform: { min, max: Number((min + rng.grid(0.8, 2, 0.1)).toFixed(1)) } }
        : { exponential: { rate: rng.pick([0.8, 0.9, 1.2, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.5]) } };
  const c = rises ? rng.int(2, 6) : rng.int(8, 24);
  const shape =
    isPower && law !== "normal"
      ? { power: sign * rng.pick([0.5, 2]) }
      : { exponent: sign * rng.pick([1, 1, 0.5]) };
  const y = Number(
    mappingOf({ c, ...shape })
      .forward(exactly((w) => sourceOf(x).cutting(w, "", rng.grid(0.15, 0.85, 0.01))))
      .value.toFixed(1),
  );
  const params = { x, c, ...shape, y, level: rng.pick([0.05, 0.1, 0.9, 0.95]) };
  return y > 1 && y <= 40 && y !== c && densityAt(params) >= 0.02 && !needsY(params)
    ? params
    : drawCase(rng, law, isPower, rises);
}

function needsY(params: Params): string | false {
  const below = params.y === undefined ? Number.NaN : valuesAt(params).below;
  return (
    !(below >= 0.001 && below <= 0.999) && 'This ask needs a "y" between the 0.001 and 0.999 quantiles of Y.'
  );
}

/** Ways to misread the law of X, carried through to the answer. */
function misreadings(answer: (params: Params) => number): Record<string, Mistake<Params>> {
  const under = (params: Params, x: SourceNotation | undefined) => x && answer({ ...params, x });
  return {
    "variance-for-sd": wrong("Uses the variance of X in place of its standard deviation.", (params) => {
      const { normal } = params.x;
      return under(params, normal && { normal: { ...normal, sd: normal.sd ** 2 } });
    }),
    "rate-as-mean": wrong("Takes the rate of X for its mean.", (params) => {
      const { exponential } = params.x;
      return under(params, exponential && { exponential: { rate: 1 / exponential.rate } });
    }),
    "uniform-from-zero": wrong("Starts the range of X at 0.", (params) => {
      const { uniform } = params.x;
      return under(params, uniform && uniform.min > 0 ? { uniform: { ...uniform, min: 0 } } : undefined);
    }),
  };
}

const NO_JACOBIAN = "Uses the density of X as it is, without the factor |dx/dy|.";

export default defineGenerator<Params, Story>({
  id: "transformed-variable",
  title: "A lifetime as a function of a random variable",
  topic: "probability",
  stories: STORIES,
  params: schema,
  draw: (rng, { shared }) =>
    drawCase(rng, shared.pick(["normal", "uniform", "exponential"]), shared.chance(0.5), shared.chance(0.6)),
  context: (params, { item, index, unit }) =>
    given([
      md`The lifetime of a ${item}, in ${unit}s, is \(Y = ${mappingOf(params).definition}\).`,
      md`\(X\), ${index}, is ${sourceOf(params.x).words}.`,
    ]),
  asks: {
    distribution: amountAsk({
      difficulty: "core",
      refuse: needsY,
      question: (params, { item, unit }) =>
        md`Calculate the probability that the ${item} fails within ${counted(params.y ?? 0, unit)}. ${tableFor(params)}`,
      answer: probability,
      work: (params, w) => workChance(params, w, workX(params, w), "fails"),
      verify: (params) => chanceOfY(params, 0, params.y ?? 0),
      mistakes: {
        "wrong-tail": {
          value: (params) => 1 - valuesAt(params).below,
          why: "Takes the wrong tail of X. Check whether Y rises or falls with X.",
        },
        "drops-factor": {
          value(params) {
            const { below } = valuesAt({ ...params, c: 1 });
            return Math.max(0, Math.min(1, below));
          },
          why: "Undoes the function without first dividing by its constant factor.",
        },
        ...misreadings((params) => valuesAt(params).below),
      },
      hint: () => "Turn the event about Y into one about X. Does the inequality keep its direction?",
    }),

    density: amountAsk({
      difficulty: "advanced",
      refuse: needsY,
      question: ({ y = 0 }) => md`Calculate the probability density of \(Y\) at \(y = ${y}\).`,
      work: (params, w) => workDensity(params, w, workX(params, w)).ofY,
      verify: (params) => densityOfY(params, params.y ?? 0),
      mistakes: {
        "no-jacobian": { value: (params) => valuesAt(params).ofX, why: NO_JACOBIAN },
        "inverted-jacobian": {
          value: (params) => valuesAt(params).ofX / valuesAt(params).stretch,
          why: "Multiplies by |dy/dx|, where |dx/dy| is needed.",
        },
        "drops-constant": wrong(
          "Leaves the constant of the exponent, or of the power, out of the derivative.",
          (params) => densityAt(params) * Math.abs(params.power ?? params.exponent ?? 1),
        ),
        ...misreadings(densityAt),
      },
      hint: () => "Find the x that gives this y, and allow for how the map stretches the axis there.",
    }),

    quantile: amountAsk({
      difficulty: "advanced",
      question: (params, { item, unit }) =>
        md`Calculate the time, in ${unit}s, by which ${100 * params.level}% of such ${item}s have failed. ${params.x.normal ? quantileTable(params.level) : ""}`,
      refuse(params) {
        const answer = quantileAt(params).y;
        return (
          !(answer >= 0.05 && answer <= 500 * params.c) &&
          'That quantile is too extreme to ask for. Change "level" or "c".'
        );
      },
      work: (params, w) => workQuantile(params, w).y,
      verify: (params) => quantileOfY(params, params.level),
      mistakes: {
        "wrong-tail": {
          value: (params) => quantileAt(params, 1 - params.level).y,
          why: "Takes the wrong tail of X. Check whether Y rises or falls with X.",
        },
        "stops-at-x": {
          value: (params) => quantileAt(params).x,
          why: "Gives the value of X, without turning it into a lifetime.",
        },
        ...misreadings((params) => quantileAt(params).y),
      },
      hint: () => "A monotone function carries quantiles to quantiles. Which one of X is needed?",
    }),

    hazard: amountAsk({
      difficulty: "mastery",
      refuse: needsY,
      question: (params, { item, unit }) =>
        md`Calculate the hazard rate of the ${item}, per ${unit}, at the age of ${counted(params.y ?? 0, unit)}. ${tableFor(params)}`,
      work: workHazard,
      verify: (params) => densityOfY(params, params.y ?? 0) / chanceOfY(params, params.y ?? 0, Infinity),
      mistakes: {
        density: {
          value: densityAt,
          why: "Gives the density, without dividing by the chance of having survived.",
        },
        "wrong-tail": {
          value: (params) => densityAt(params) / valuesAt(params).below,
          why: "Divides by the chance of having failed, and not of having survived.",
        },
        "no-jacobian": {
          value: (params) => valuesAt(params).ofX / (1 - valuesAt(params).below),
          why: NO_JACOBIAN,
        },
      },
      hint: () => "The hazard rate is the density over the survival function. Find both through X.",
    }),
  },
});
