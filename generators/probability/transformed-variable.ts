import {
  type Content,
  counted,
  defineGenerator,
  equals,
  md,
  positive,
  probability,
  type Rng,
  rounded,
  z,
} from "examsmith/authoring";
import { quantileReading, quantileTable, tableNote, tailReading, tailTable } from "./common/normal-table.js";
import { type Mapping, type MappingNotation, mappingOf } from "./transformed-variable/mapping.js";
import { chanceOfY, densityOfY, quantileOfY } from "./transformed-variable/second-methods.js";
import { type Source, type SourceNotation, sourceNotation, sourceOf } from "./transformed-variable/source.js";

interface Params extends MappingNotation {
  readonly x: SourceNotation;
  readonly y?: number | undefined;
  /** For `quantile`. */
  readonly level: number;
}

const steepness = z
  .number()
  .min(-10)
  .max(10)
  .refine((value) => Math.abs(value) >= 0.01, {
    error: "The exponent or power is too near 0 for Y to depend on X.",
  });

const params: z.ZodType<Params> = z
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
  .refine(({ x, power }) => power === undefined || (!x.normal && sourceOf(x).span[0] >= 0), {
    error: 'A "power" needs an X that is never negative.',
  });

const modelOf = (given: Params): [Source, Mapping] => [sourceOf(given.x), mappingOf(given)];

/** What the solutions find at y, step by step. */
function workingAt(given: Params): {
  y: number;
  x: number;
  above: number;
  below: number;
  ofX: number;
  stretch: number;
} {
  const [[source, mapping], { y = Number.NaN }] = [modelOf(given), given];
  const x = mapping.back(y);
  const above = source.above(x);
  return {
    y,
    x,
    above,
    below: mapping.rises ? 1 - above : above,
    ofX: source.density(x),
    stretch: mapping.stretch(y),
  };
}

const densityAt = (given: Params): number => workingAt(given).ofX * workingAt(given).stretch;
/** The probability of X above the x that gives the quantile. */
const tailFor = (given: Params): number => (mappingOf(given).rises ? 1 - given.level : given.level);
const scoreOf = (given: Params): number =>
  (workingAt(given).x - (given.x.normal?.mean ?? 0)) / (given.x.normal?.sd ?? 1);
const tableFor = (given: Params): Content => (given.x.normal ? tailTable(scoreOf(given)) : "");

/** Ten times the most that the answer moves with P(X > x) read from the table, or x kept to four decimals. */
function reading(given: Params, answerFrom: (below: number) => number): number {
  const from = (above: number): number => answerFrom(mappingOf(given).rises ? 1 - above : above);
  const { above } = workingAt(given);
  return Math.max(
    10 * Math.abs(from(above + 2e-4) - from(above)),
    given.x.normal ? tailReading(scoreOf(given), from) : 0,
  );
}

function drawCase(rng: Rng, law: string, isPower: boolean, rises: boolean): Params {
  const sign = rises ? 1 : -1;
  const min = rng.grid(0.5, 1.5, 0.1);
  const x: SourceNotation =
    law === "normal"
      ? { normal: { mean: rng.grid(0.2, 1.2, 0.1), sd: rng.grid(0.3, 0.8, 0.05) } }
      : law === "uniform"
        ? { uniform: { min, max: Number((min + rng.grid(0.8, 2, 0.1)).toFixed(1)) } }
        : { exponential: { rate: rng.grid(0.8, 2.5, 0.1) } };
  const c = rises ? rng.int(2, 6) : rng.int(8, 24);
  const shape =
    isPower && law !== "normal"
      ? { power: sign * rng.pick([0.5, 2]) }
      : { exponent: sign * rng.pick([1, 1, 0.5]) };
  const y = Number(
    mappingOf({ c, ...shape })
      .forward(sourceOf(x).cutting(rng.grid(0.15, 0.85, 0.01)))
      .toFixed(1),
  );
  const given = { x, c, ...shape, y, level: rng.pick([0.05, 0.1, 0.9, 0.95]) };
  return y >= 1 && y <= 40 && densityAt(given) >= 0.02 && !needsY(given)
    ? given
    : drawCase(rng, law, isPower, rises);
}

function needsY(given: Params): string | false {
  const { above } = workingAt(given);
  return (
    !(above >= 0.001 && above <= 0.999) && 'This ask needs a "y" between the 0.001 and 0.999 quantiles of Y.'
  );
}

function explainX(given: Params): Content {
  const { y, x } = workingAt(given);
  return md`\(Y = ${y}\) where \(X\) is \(x = ${mappingOf(given).backFormula(y)} ${equals(x)}\).`;
}

function explainBelow(given: Params): Content {
  const { x, y, above, below } = workingAt(given);
  const conclusion = mappingOf(given).rises
    ? md`\(Y\) rises with \(X\), so \(P(Y \le ${y}) = 1 - ${rounded(above)} ${equals(below)}\).`
    : md`\(Y\) falls as \(X\) rises, so that is also \(P(Y \le ${y})\).`;
  return md`${sourceOf(given.x).explainAbove(x)} ${conclusion}`;
}

function explainDensity(given: Params): Content {
  const [[source, mapping], { x, y, ofX, stretch }] = [modelOf(given), workingAt(given)];
  return md`
    There the density of \(X\) is \(${source.densityFormula(x)} ${equals(ofX)}\), and
    \[\left|\frac{dx}{dy}\right| = ${mapping.stretchFormula(y)} ${equals(stretch)}.\]
    The density of \(Y\) is their product, ${rounded(densityAt(given))}.`;
}

const NO_JACOBIAN = "Uses the density of X as it is, without the factor |dx/dy|.";

export default defineGenerator({
  id: "transformed-variable",
  title: "A lifetime as a function of a random variable",
  topic: "probability",
  stories: [
    { item: "component", index: "a material index", unit: "year" },
    { item: "cable", index: "a temperature index", unit: "year" },
    { item: "coating", index: "a site index", unit: "year" },
    { item: "cutting blade", index: "a hardness index", unit: "week" },
  ],
  params,
  draw: (rng, { shared }) =>
    drawCase(rng, shared.pick(["normal", "uniform", "exponential"]), shared.chance(0.5), shared.chance(0.6)),
  context: (given, { item, index, unit }) => md`
    The lifetime of a ${item}, in ${unit}s, is modelled as
    \[Y = ${mappingOf(given).formula("X")},\]
    where \(X\), ${index}, is ${sourceOf(given.x).words}.`,
  asks: {
    distribution: {
      difficulty: "core",
      refuse: needsY,
      question: (given, { item, unit }) =>
        md`Calculate the probability that the ${item} fails within ${counted(given.y ?? 0, unit)}. ${tableFor(given)}`,
      answer: probability,
      leastWidth: (given) => reading(given, (below) => below),
      solve: (given) => workingAt(given).below,
      verify: (given) => chanceOfY(...modelOf(given), 0, given.y ?? 0),
      mistakes: {
        "wrong-tail": {
          value: (given) => 1 - workingAt(given).below,
          why: "Takes the wrong tail of X. Check whether Y rises or falls with X.",
        },
        "drops-factor": {
          value(given) {
            const { below } = workingAt({ ...given, c: 1 });
            return Math.max(0, Math.min(1, below));
          },
          why: "Undoes the function without first dividing by its constant factor.",
        },
      },
      hint: () => "Turn the event about Y into one about X. Does the inequality keep its direction?",
      solution: (given) => md`${explainX(given)} ${explainBelow(given)}`,
    },

    density: {
      difficulty: "advanced",
      refuse: needsY,
      question: ({ y = 0 }) => md`Calculate the probability density of \(Y\) at \(y = ${y}\).`,
      answer: positive,
      leastWidth: (_, density) => density / 40,
      solve: densityAt,
      verify: (given) => densityOfY(...modelOf(given), given.y ?? 0),
      mistakes: {
        "no-jacobian": { value: (given) => workingAt(given).ofX, why: NO_JACOBIAN },
        "inverted-jacobian": {
          value: (given) => workingAt(given).ofX / workingAt(given).stretch,
          why: "Multiplies by |dy/dx|, where |dx/dy| is needed.",
        },
      },
      hint: () => "Find the x that gives this y, and allow for how the map stretches the axis there.",
      solution: (given) => md`${explainX(given)} ${explainDensity(given)}`,
    },

    quantile: {
      difficulty: "advanced",
      question: (given, { item, unit }) =>
        md`Calculate the time, in ${unit}s, by which ${100 * given.level}% of such ${item}s have failed. ${given.x.normal ? quantileTable(given.level) : ""}`,
      answer: positive,
      leastWidth(given, answer) {
        const [[source, mapping], { normal }] = [modelOf(given), given.x];
        if (normal)
          return quantileReading(tailFor(given), (score) => mapping.forward(normal.mean + normal.sd * score));
        return 10 * Math.abs(mapping.forward(source.cutting(tailFor(given)) + 5e-5) - answer);
      },
      refuse(given) {
        const answer = mappingOf(given).forward(sourceOf(given.x).cutting(tailFor(given)));
        return (
          !(answer >= 0.05 && answer <= 500 * given.c) &&
          'That quantile is too extreme to ask for. Change "level" or "c".'
        );
      },
      solve: (given) => mappingOf(given).forward(sourceOf(given.x).cutting(tailFor(given))),
      verify: (given) => quantileOfY(...modelOf(given), given.level),
      mistakes: {
        "wrong-tail": {
          value: (given) => mappingOf(given).forward(sourceOf(given.x).cutting(1 - tailFor(given))),
          why: "Takes the wrong tail of X. Check whether Y rises or falls with X.",
        },
        "stops-at-x": {
          value: (given) => sourceOf(given.x).cutting(tailFor(given)),
          why: "Gives the value of X, without turning it into a lifetime.",
        },
      },
      hint: () => "A monotone function carries quantiles to quantiles. Which one of X is needed?",
      solution(given, answer) {
        const [source, mapping] = modelOf(given);
        const x = source.cutting(tailFor(given));
        return md`
          \(Y\) ${mapping.rises ? "rises with" : "falls with"} \(X\), so the shortest ${100 * given.level}% of the lifetimes come from the ${mapping.rises ? "lowest" : "highest"} ${100 * given.level}% of \(X\). The value of \(X\) with probability ${tailFor(given)} above it is
          \[${source.cuttingFormula(tailFor(given))} ${equals(x)}.\]
          The lifetime there is \(${mapping.formula(x)} ${equals(answer)}\). ${given.x.normal ? tableNote(given.level) : ""}`;
      },
    },

    hazard: {
      difficulty: "mastery",
      refuse: needsY,
      question: (given, { item, unit }) =>
        md`Calculate the hazard rate of the ${item}, per ${unit}, at the age of ${counted(given.y ?? 0, unit)}. ${tableFor(given)}`,
      answer: positive,
      leastWidth: (given, hazard) => hazard / 40 + reading(given, (below) => densityAt(given) / (1 - below)),
      solve: (given) => densityAt(given) / (1 - workingAt(given).below),
      verify: (given) =>
        densityOfY(...modelOf(given), given.y ?? 0) / chanceOfY(...modelOf(given), given.y ?? 0, Infinity),
      mistakes: {
        density: {
          value: densityAt,
          why: "Gives the density, without dividing by the chance of having survived.",
        },
        "wrong-tail": {
          value: (given) => densityAt(given) / workingAt(given).below,
          why: "Divides by the chance of having failed, and not of having survived.",
        },
        "no-jacobian": {
          value: (given) => workingAt(given).ofX / (1 - workingAt(given).below),
          why: NO_JACOBIAN,
        },
      },
      hint: () => "The hazard rate is the density over the survival function. Find both through X.",
      solution: (given, answer) => md`
        ${explainX(given)} ${explainBelow(given)}

        Stay at that \(x\). ${explainDensity(given)} The hazard rate is
        \[\frac{${rounded(densityAt(given))}}{1 - ${rounded(workingAt(given).below)}} ${equals(answer)}.\]`,
    },
  },
});
