import {
  at,
  blockDiagram,
  componentsOf,
  defineGenerator,
  type LifetimeNotation,
  lifetimeNotation,
  lifetimeOf,
  md,
  paragraphs,
  real,
  type Structure,
  type SystemNode,
  series,
  systemLifetime,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { gammaTable } from "./common/gamma-table.js";
import { describeLaw, drawLaw, LAWS } from "./common/laws.js";
import { COMBINES_MEANS } from "./common/mean-mistakes.js";
import { type Fault, lawsFault, refusing } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { dualOf, structureFault, structureOf, systemNode } from "./common/system-model.js";
import {
  type Design,
  meanOf,
  powersOf,
  workDesign,
  workMeans,
  workRatio,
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
const designsOf = (params: Params): Design[] =>
  LABELS.map((label, i) => ({ label, structure: design(params, i) }));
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

/** The means are far enough apart, and the rate large enough, for four decimals to settle every ask. */
function isFair(params: Params): boolean {
  return Math.abs(mean(params, 0) - mean(params, 1)) > 0.1 * mean(params, 0) && rateWanted(params) > 0.03;
}

const SWAPS = "Uses the rule for series blocks on parallel ones, and the other way around.";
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
  context(params, { system, part, unit }, asks) {
    const { lifetime } = params;
    const isAlone = asks.every((ask) => ask === "first-mean");
    const drawn = designsOf(params)
      .slice(0, isAlone ? 1 : 2)
      .map(({ label, structure }) => {
        const { length } = componentsOf(structure);
        return md`
          **Design ${label}** has ${length === 1 ? md`one ${part}` : md`${length} ${part}s`}:

          ${blockDiagram({ structure })}`;
      });
    return paragraphs([
      isAlone
        ? md`A design for a ${system} is shown as a reliability block diagram.`
        : md`Two designs for a ${system} are shown as reliability block diagrams.`,
      ...drawn,
      md`${isAlone ? "The" : "In either design, the"} ${part}s all start new and run at the same time, and none is repaired. Their lifetimes are independent and ${describeLaw(lifetime, unit)}`,
      lifetime.weibull && asks.some((ask) => ask !== "ratio") ? gammaTable(lifetime.weibull.shape) : "",
    ]);
  },
  asks: {
    "first-mean": amountAsk({
      difficulty: "core",
      refuse: (params) => infinite(params, 0),
      question: (_, { unit }) => md`Calculate the expected lifetime of design X, in ${unit}s.`,
      hint: () => "Write the design's survival function in terms of that of one component, and integrate it.",
      work: (params, w) => at(workMeans(w, designsOf(params).slice(0, 1), params.lifetime), 0),
      verify: (params) => byEngine(params, 0),
      mistakes: {
        "combines-means": wrong(COMBINES_MEANS, ({ lifetime }) => meanOf(series([1]), lifetime)),
        "swaps-rules": wrong(SWAPS, (params) => dualMean(params, 0)),
        "as-exponential": wrong(AS_EXPONENTIAL, (params) => asExponential(params, 0)),
      },
    }),

    difference: amountAsk({
      difficulty: "advanced",
      answer: real,
      refuse: (params) =>
        infinite(params, 0) ||
        infinite(params, 1) ||
        (Math.abs(mean(params, 0) / mean(params, 1) - 1) < 1e-4 &&
          "The two designs have the same mean, or very nearly. Change one of them."),
      question: (_, { unit }) =>
        md`Calculate the expected lifetime of design X minus the expected lifetime of design Y, in ${unit}s.`,
      hint: () => HINT,
      work(params, w) {
        const [first = 0, second = 0] = workMeans(w, designsOf(params), params.lifetime);
        const why = md`Design ${first > second ? "X" : "Y"} lasts longer on average, so the difference is ${first > second ? "positive" : "negative"}.`;
        return w.step(why, tex`m_\text{X} - m_\text{Y} = ${first} - ${second}`, first - second);
      },
      verify: (params) => byEngine(params, 0) - byEngine(params, 1),
      mistakes: {
        reversed: wrong("Subtracts in the wrong order.", (_, difference) => -difference),
        "swaps-rules": wrong(SWAPS, (params) => dualMean(params, 0) - dualMean(params, 1)),
        "as-exponential": wrong(
          AS_EXPONENTIAL,
          (params) => asExponential(params, 0) - asExponential(params, 1),
        ),
      },
    }),

    ratio: amountAsk({
      difficulty: "advanced",
      refuse: (params) => infinite(params, 0) || infinite(params, 1),
      question: () =>
        "Calculate the expected lifetime of design X divided by the expected lifetime of design Y.",
      hint: () => HINT,
      work: (params, w) => workRatio(w, designsOf(params), params.lifetime),
      verify: (params) => byEngine(params, 0) / byEngine(params, 1),
      mistakes: {
        inverted: wrong("Divides the wrong way around.", (_, ratio) => 1 / ratio),
        "swaps-rules": wrong(SWAPS, (params) => dualMean(params, 0) / dualMean(params, 1)),
        "as-exponential": wrong(
          AS_EXPONENTIAL,
          (params) => asExponential(params, 0) / asExponential(params, 1),
        ),
      },
    }),

    "rate-for-ratio": amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        infinite(params, 0) ||
        (params.ratio === undefined &&
          'This ask needs the mean wanted of the second design, over that of the first. Add "ratio".'),
      question: ({ ratio = 1 }, { part, unit }) =>
        md`Suppose that design Y is built instead from ${part}s whose lifetimes are independent and exponential, each with failure rate \(\mu\) per ${unit}, and that design X stays as it is. Calculate the \(\mu\) for which the expected lifetime of design Y ${ratio === 1 ? "equals" : md`is ${ratio} times`} that of design X.`,
      hint: () => md`The expected lifetime of design Y is a number divided by \(\mu\). Find that number.`,
      work(params, w) {
        const [designs, { ratio = 1 }] = [designsOf(params), params];
        const first = at(workMeans(w, designs.slice(0, 1), params.lifetime), 0);
        w.say(
          md`The other design has \(S = e^{-\mu t}\), so there \(S^j\) integrates to \(1/(j\mu)\), and the common factor is \(1/\mu\).`,
        );
        const fractions = workDesign(w, at(designs, 1), UNIT_RATE);
        return w.step(
          md`Its mean is \(c_\text{Y}/\mu\). Set that equal to \(${ratio}\,m_\text{X}\), and solve.`,
          tex`\mu = \frac{${fractions}}{${ratio} \times ${first}}`,
          fractions / (ratio * first),
        );
      },
      // Multiplying every rate by μ runs the clock μ times as fast.
      verify: (params) => byEngine(params, 1, UNIT_RATE) / ((params.ratio ?? 1) * byEngine(params, 0)),
      mistakes: {
        "inverted-ratio": wrong(
          "Applies the ratio to the wrong design. A longer life needs a lower failure rate.",
          ({ ratio = 1 }, rate) => rate * ratio ** 2,
        ),
        "ignores-structure": wrong(
          "Gives each component the mean that is wanted of the whole design.",
          (params) => 1 / wantedMean(params),
        ),
        "equal-means": wrong(
          "Makes the two expected lifetimes equal, and leaves out the ratio.",
          ({ ratio = 1 }, rate) => rate * ratio,
        ),
      },
    }),
  },
});
