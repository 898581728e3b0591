import {
  at,
  blockDiagram,
  type Content,
  componentsOf,
  defineGenerator,
  equals,
  type LifetimeNotation,
  lifetimeNotation,
  lifetimeOf,
  md,
  paragraphs,
  positive,
  real,
  rounded,
  type Structure,
  type SystemNode,
  series,
  systemLifetime,
  tex,
  z,
} from "examsmith/authoring";
import { drawUntil, ROUNDING, unlessRight, widthFor } from "./common/fair-draws.js";
import { gammaTable } from "./common/gamma-table.js";
import { describeLaw, drawLaw, LAWS } from "./common/laws.js";
import { COMBINES_MEANS } from "./common/mean-mistakes.js";
import { type Fault, lawsFault, refusing } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { dualOf, structureFault, structureOf, systemNode } from "./common/system-model.js";
import { differenceShown, working } from "./common/working.js";
import {
  explainMean,
  explainPowers,
  explainStructure,
  fractionsShown,
  meanOf,
  powersOf,
  sensitivityOfMean,
} from "./compare-lifetimes/means.js";

interface Params {
  readonly designs: readonly [SystemNode, SystemNode];
  readonly lifetime: LifetimeNotation;
  /** For `rate-for-ratio`: the mean wanted of the second design, over that of the first. */
  readonly ratio?: number | undefined;
}

const LABELS = ["X", "Y"];
const UNIT_RATE: LifetimeNotation = { exponential: { rate: 1 } };

const PLAIN: readonly SystemNode[] = [
  { series: [1, 2] },
  { series: [1, 2, 3] },
  { series: [1, 2, 3, 4] },
  { parallel: [1, 2] },
];

/** Each group takes about the same work. */
const RIVALS: readonly (readonly SystemNode[])[] = [
  [...PLAIN, { parallel: [1, 2, 3] }],
  [
    { series: [1, { parallel: [2, 3] }] },
    { parallel: [1, { series: [2, 3] }] },
    { parallel: [{ series: [1, 2] }, { series: [3, 4] }] },
    { series: [{ parallel: [1, 2] }, { parallel: [3, 4] }] },
    { series: [1, { parallel: [2, 3, 4] }] },
    { series: [1, { parallel: [2, 3] }, 4] },
    { k: 3, of: [1, 2, 3, 4] },
  ],
];

const design = ({ designs }: Params, i: number): Structure => structureOf({ system: at(designs, i) });
const mean = (params: Params, i: number): number => meanOf(design(params, i), params.lifetime);
const dualMean = (params: Params, i: number): number => meanOf(dualOf(design(params, i)), params.lifetime);
const sensitivity = (params: Params, i: number): number =>
  sensitivityOfMean(design(params, i), params.lifetime);
const relativeSensitivity = (params: Params, i: number): number => sensitivity(params, i) / mean(params, i);
const wantedMean = (params: Params): number => (params.ratio ?? 1) * mean(params, 0);
const rateWanted = (params: Params): number => meanOf(design(params, 1), UNIT_RATE) / wantedMean(params);

/** What the mean would be if the components were exponential, with the mean that they have. */
function asExponential(params: Params, i: number): number {
  return meanOf(design(params, i), { exponential: { mean: meanOf(series([1]), params.lifetime) } });
}

function byEngine(params: Params, i: number, lifetime = params.lifetime): number {
  return systemLifetime(design(params, i), lifetimeOf(lifetime)).mean();
}

function infinite(params: Params, i: number): Fault {
  const { pareto } = params.lifetime;
  return (
    pareto &&
    at(powersOf(design(params, i)), 0).power * pareto.shape <= 1 + 1e-6 &&
    `Design ${at(LABELS, i)} has an infinite mean lifetime. Raise the shape.`
  );
}

function explainMeans(params: Params, indices: readonly number[]): Content {
  return paragraphs([
    explainPowers(params.lifetime),
    ...indices.map((i) => explainMean(at(LABELS, i), design(params, i), params.lifetime)),
  ]);
}

/** The means are far enough apart, and large enough, for four decimals to settle every ask. */
function isFair(params: Params): boolean {
  const gap = Math.abs(mean(params, 0) - mean(params, 1));
  return (
    gap > 0.1 * mean(params, 0) &&
    gap > 15 * ROUNDING * (sensitivity(params, 0) + sensitivity(params, 1)) &&
    rateWanted(params) > 0.03
  );
}

const SWAPS = "Uses the rule for series blocks on parallel ones, and the other way round.";
const AS_EXPONENTIAL = "Uses the formulas for exponential lifetimes, which these are not.";
const HINT = md`Write each survival function as a polynomial in that of one component, and integrate term by term.`;

export default defineGenerator<Params, Setting>({
  id: "compare-lifetimes",
  title: "Comparing the mean lifetimes of two designs",
  topic: "lifetimes",
  stories: SETTINGS,
  params: z
    .strictObject({
      designs: z.tuple([systemNode, systemNode]),
      lifetime: lifetimeNotation,
      ratio: z.number().min(0.001).max(1000).optional(),
    })
    .superRefine(
      refusing(
        ({ designs, lifetime }) =>
          designs.map((system) => structureFault({ system })).find(Boolean) || lawsFault([lifetime]),
      ),
    ),
  draw(rng, { asks, shared }) {
    const [law, rivals] = [shared.pick(["exponential", "uniform", ...LAWS]), shared.pick(RIVALS)];
    const draw = (): Params => ({
      designs: [rng.pick(PLAIN), rng.pick(rivals)],
      lifetime: drawLaw(rng, law, 10, true),
      ...(asks.includes("rate-for-ratio") ? { ratio: rng.pick([1.25, 1.5, 1.75, 2, 2.5, 3]) } : {}),
    });
    return drawUntil(draw, isFair);
  },
  context(params, { system, part, unit }) {
    const { lifetime } = params;
    const drawn = LABELS.map((label, i) => {
      const structure = design(params, i);
      const { length } = componentsOf(structure);
      return md`
        **Design ${label}** has ${length === 1 ? md`one ${part}` : md`${length} ${part}s`}:

        ${blockDiagram({ structure })}`;
    });
    return paragraphs([
      md`Two designs for a ${system} are shown as reliability block diagrams.`,
      ...drawn,
      md`In either design, the ${part}s all start new and run at the same time, and none is repaired. Their lifetimes are independent and ${describeLaw(lifetime, unit)}`,
      lifetime.weibull ? gammaTable(lifetime.weibull.shape) : "",
    ]);
  },
  asks: {
    "first-mean": {
      difficulty: "core",
      refuse: (params) => infinite(params, 0),
      question: (_, { unit }) => md`Calculate the expected lifetime of design X, in ${unit}s.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(sensitivity(params, 0), answer),
      solve: (params) => mean(params, 0),
      verify: (params) => byEngine(params, 0),
      mistakes: {
        "combines-means": { value: ({ lifetime }) => meanOf(series([1]), lifetime), why: COMBINES_MEANS },
        "swaps-rules": { value: (params) => dualMean(params, 0), why: SWAPS },
        "as-exponential": {
          value: (params) => unlessRight(asExponential(params, 0), mean(params, 0)),
          why: AS_EXPONENTIAL,
        },
      },
      hint: () => "Write the design's survival function in terms of that of one component, and integrate it.",
      solution: (params) => explainMeans(params, [0]),
    },

    difference: {
      difficulty: "advanced",
      refuse: (params) =>
        infinite(params, 0) ||
        infinite(params, 1) ||
        (Math.abs(mean(params, 0) / mean(params, 1) - 1) < 1e-4 &&
          "The two designs have the same mean, or very nearly. Change one of them."),
      question: (_, { unit }) =>
        md`Calculate the expected lifetime of design X minus the expected lifetime of design Y, in ${unit}s.`,
      answer: real,
      leastWidth: (params, answer) => widthFor(sensitivity(params, 0) + sensitivity(params, 1), answer),
      solve: (params) => mean(params, 0) - mean(params, 1),
      verify: (params) => byEngine(params, 0) - byEngine(params, 1),
      mistakes: {
        reversed: {
          value: (params) => mean(params, 1) - mean(params, 0),
          why: "Subtracts in the wrong order.",
        },
        "swaps-rules": { value: (params) => dualMean(params, 0) - dualMean(params, 1), why: SWAPS },
        "as-exponential": {
          value: (params) =>
            params.lifetime.exponential ? undefined : asExponential(params, 0) - asExponential(params, 1),
          why: AS_EXPONENTIAL,
        },
      },
      hint: () => HINT,
      solution: (params, answer) => md`
        ${explainMeans(params, [0, 1])}
        The difference is
        ${working(tex`m_\text{X} - m_\text{Y}`, differenceShown(mean(params, 0), mean(params, 1)), equals(answer))}`,
    },

    ratio: {
      difficulty: "advanced",
      refuse: (params) => infinite(params, 0) || infinite(params, 1),
      question: () =>
        "Calculate the expected lifetime of design X divided by the expected lifetime of design Y.",
      answer: positive,
      leastWidth: (params, answer) =>
        widthFor(answer * (relativeSensitivity(params, 0) + relativeSensitivity(params, 1)), answer),
      solve: (params) => mean(params, 0) / mean(params, 1),
      verify: (params) => byEngine(params, 0) / byEngine(params, 1),
      mistakes: {
        inverted: {
          value: (params) => mean(params, 1) / mean(params, 0),
          why: "Divides the wrong way round.",
        },
        "swaps-rules": { value: (params) => dualMean(params, 0) / dualMean(params, 1), why: SWAPS },
        "as-exponential": {
          value: (params) =>
            params.lifetime.exponential ? undefined : asExponential(params, 0) / asExponential(params, 1),
          why: AS_EXPONENTIAL,
        },
      },
      hint: () => HINT,
      solution: (params, answer) => md`
        ${explainMeans(params, [0, 1])}
        The ratio is
        \[\frac{m_\text{X}}{m_\text{Y}} \approx \frac{${rounded(mean(params, 0))}}{${rounded(mean(params, 1))}} ${equals(answer)}.\]`,
    },

    "rate-for-ratio": {
      difficulty: "mastery",
      refuse: (params) =>
        infinite(params, 0) ||
        (params.ratio === undefined &&
          'This ask needs the mean wanted of the second design, over that of the first. Add "ratio".'),
      question: ({ ratio = 1 }, { part, unit }) =>
        md`Suppose that design Y is built instead from ${part}s whose lifetimes are independent and exponential, each with failure rate \(\mu\) per ${unit}, and that design X stays as it is. Calculate the \(\mu\) for which the expected lifetime of design Y ${ratio === 1 ? "equals" : md`is ${ratio} times`} that of design X.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(1 + answer * (relativeSensitivity(params, 0) + 10), answer),
      solve: rateWanted,
      // Multiplying every rate by μ runs the clock μ times as fast.
      verify: (params) => byEngine(params, 1, UNIT_RATE) / ((params.ratio ?? 1) * byEngine(params, 0)),
      mistakes: {
        "inverted-ratio": {
          value: (params) => rateWanted(params) * (params.ratio ?? 1) ** 2,
          why: "Applies the ratio to the wrong design. A longer life needs a lower failure rate.",
        },
        "ignores-structure": {
          value: (params) => unlessRight(1 / wantedMean(params), rateWanted(params)),
          why: "Gives each component the mean that is wanted of the whole design.",
        },
        "equal-means": {
          value: (params) => rateWanted(params) * (params.ratio ?? 1),
          why: "Makes the two expected lifetimes equal, and leaves out the ratio.",
        },
      },
      hint: () => md`The expected lifetime of design Y is a number divided by \(\mu\). Find that number.`,
      solution(params, answer) {
        const [rival, factor] = [design(params, 1), rounded(meanOf(design(params, 1), UNIT_RATE))];
        return md`
          ${explainMeans(params, [0])}

          ${explainStructure("Y", rival)}
          Here \(S = e^{-\mu t}\), and \(S^j\) integrates to \(1/(j\mu)\), so
          ${working(tex`m_\text{Y}`, tex`= \frac{1}{\mu} ${fractionsShown(rival, UNIT_RATE)}`, tex`\approx \frac{${factor}}{\mu}`)}
          Set this equal to \(${params.ratio ?? 1} \times m_\text{X}\):
          \[\mu \approx \frac{${factor}}{${params.ratio ?? 1} \times ${rounded(mean(params, 0))}} ${equals(answer)}.\]`;
      },
    },
  },
});
