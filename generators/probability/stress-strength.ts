import {
  type Content,
  defineGenerator,
  equals,
  integrate,
  type Mistake,
  md,
  normalCdf,
  normalQuantile,
  positive,
  positiveRoot,
  probability,
  type Rng,
  range,
  real,
  rounded,
  tex,
  z,
} from "examsmith/authoring";
import {
  cutting,
  explainTail,
  LARGEST_Z,
  normalDensity,
  quantileReading,
  quantileTable,
  tableNote,
  tailReading,
  tailTable,
  USUAL_TAILS,
  upperTail,
} from "./common/normal-table.js";

const size = z.number().min(1e-6).max(1e12);
const normal = z
  .strictObject({ mean: z.number().min(0).max(1e9), sd: size.optional(), variance: size.optional() })
  .refine(({ sd, variance }) => (sd === undefined) !== (variance === undefined), {
    error: 'Give either "sd" or "variance".',
  });
type Normal = z.infer<typeof normal>;

interface Params {
  readonly strength: Normal;
  readonly load: Normal;
  /** The probability of failure to be reached. */
  readonly target: number;
}

const varianceOf = ({ sd = 0, variance }: Normal): number => variance ?? sd ** 2;
const sdOf = (law: Normal): number => Math.sqrt(varianceOf(law));
const marginOf = ({ strength, load }: Params): number => strength.mean - load.mean;
const spreadOf = ({ strength, load }: Params): number => Math.sqrt(varianceOf(strength) + varianceOf(load));
const indexOf = (given: Params): number => marginOf(given) / spreadOf(given);
const sdFor = (given: Params, index: number): number =>
  Math.sqrt((marginOf(given) / index) ** 2 - varianceOf(given.load));

/** Verifies without the law of the difference: sums over the narrower of the two, in its own units. */
function interference(margin: number, strengthSd: number, loadSd: number): number {
  const [narrow, wide] = [Math.min(strengthSd, loadSd), Math.max(strengthSd, loadSd)];
  return integrate(
    (u) => normalDensity(u, 0, 1) * normalCdf((narrow * u - margin) / wide),
    range(-2, 2).map((i) => 6 * i),
  );
}

const failureByIntegral = (given: Params): number =>
  interference(marginOf(given), sdOf(given.strength), sdOf(given.load));

function drawCase(rng: Rng, byVariance: boolean): Params {
  const [strengthSd, loadSd, mean] = [rng.int(12, 40), rng.int(8, 24), rng.grid(120, 400, 10)];
  const margin = 5 * Math.round((rng.grid(1, 2, 0.01) * Math.hypot(strengthSd, loadSd)) / 5);
  const law = (centre: number, sd: number): Normal =>
    byVariance ? { mean: centre, variance: 10 * Math.round(sd ** 2 / 10) } : { mean: centre, sd };
  return {
    strength: law(mean + margin, strengthSd),
    load: law(mean, loadSd),
    target: rng.pick(USUAL_TAILS.slice(2)),
  };
}

function describe({ mean, sd, variance }: Normal, unit: string): Content {
  return md`mean ${mean} ${unit} and ${sd === undefined ? md`variance ${variance ?? 0} ${unit}²` : md`standard deviation ${sd} ${unit}`}`;
}

const squared = ({ sd, variance = 0 }: Normal): Content => (sd === undefined ? variance : tex`${sd}^2`);

function explainSpread(given: Params): Content {
  return md`
    Strength minus load is normal. The variances of independent variables add, also in a difference, so its standard deviation is
    \[\sqrt{${squared(given.strength)} + ${squared(given.load)}} ${equals(spreadOf(given))}.\]`;
}

function explainIndex(given: Params): Content {
  return md`
    ${explainSpread(given)}
    Its mean, in those units, is
    \[\frac{${given.strength.mean} - ${given.load.mean}}{${rounded(spreadOf(given))}} ${equals(indexOf(given))}.\]`;
}

/** What each wrong method takes for the standard deviation of strength minus load. */
const WRONG_SPREADS = {
  "adds-deviations": {
    spread: ({ strength, load }: Params) => sdOf(strength) + sdOf(load),
    why: "Adds the two standard deviations. It is the variances that add.",
  },
  "fixed-load": {
    spread: ({ strength }: Params) => sdOf(strength),
    why: "Treats the load as fixed at its mean.",
  },
  "subtracts-variances": {
    spread: ({ strength, load }: Params) => Math.sqrt(varianceOf(strength) - varianceOf(load)) || Number.NaN,
    why: "Subtracts the variances, because the variables are subtracted. They add.",
  },
};

function wrongSpreads(
  answerFrom: (given: Params, spread: number) => number,
): Record<string, Mistake<Params>> {
  return Object.fromEntries(
    Object.entries(WRONG_SPREADS).map(([id, { spread, why }]) => [
      id,
      { value: (given: Params) => answerFrom(given, spread(given)), why },
    ]),
  );
}

const needsTable = (given: Params): string | false =>
  Math.abs(indexOf(given)) > LARGEST_Z &&
  `The means are more than ${LARGEST_Z} standard deviations apart, which is beyond the table.`;

export default defineGenerator({
  id: "stress-strength",
  title: "Load against strength",
  topic: "probability",
  stories: [
    { item: "tie rod", strength: "strength", load: "load", unit: "kN" },
    { item: "pressure vessel", strength: "burst pressure", load: "peak pressure", unit: "bar" },
    { item: "capacitor", strength: "breakdown voltage", load: "peak voltage", unit: "V" },
    { item: "drive shaft", strength: "shear strength", load: "shear stress", unit: "MPa" },
  ],
  params: z.strictObject({
    strength: normal,
    load: normal,
    target: z.number().min(1e-6).max(0.4).default(0.01),
  }),
  draw: (rng, { shared }) => drawCase(rng, shared.chance(0.3)),
  context: (given, { item, strength, load, unit }) =>
    md`The ${strength} of a ${item} is normal, with ${describe(given.strength, unit)}. The ${load} that it meets is normal, with ${describe(given.load, unit)}. The two are independent, and the ${item} fails if the ${load} exceeds the ${strength}.`,
  asks: {
    index: {
      difficulty: "core",
      refuse: needsTable,
      question: (_, { strength, load }) =>
        md`Let \(M\) be the ${strength} minus the ${load}. Calculate the reliability index, the mean of \(M\) divided by its standard deviation.`,
      answer: real,
      leastWidth: 0.005,
      solve: indexOf,
      verify: (given) => -normalQuantile(failureByIntegral(given)),
      mistakes: wrongSpreads((given, spread) => marginOf(given) / spread),
      hint: () => "What is the variance of a difference of independent variables?",
      solution: explainIndex,
    },

    failure: {
      difficulty: "advanced",
      refuse: needsTable,
      question: (given, { item }) =>
        md`Calculate the probability that the ${item} fails. ${tailTable(indexOf(given))}`,
      answer: probability,
      leastWidth: (given) => tailReading(indexOf(given), (tail) => tail),
      solve: (given) => upperTail(indexOf(given)),
      verify: failureByIntegral,
      mistakes: wrongSpreads((given, spread) =>
        Number.isNaN(spread) ? spread : upperTail(marginOf(given) / spread),
      ),
      hint: () => "Failure is the event that one normal variable is below zero. Which?",
      solution: (given) =>
        md`${explainIndex(given)} Failure is a difference below zero, which has probability ${explainTail(indexOf(given))}.`,
    },

    margin: {
      difficulty: "advanced",
      question: ({ target }, { strength, load, unit }) =>
        md`The mean ${strength} can be changed, with its spread staying as it is. Calculate by how much it must exceed the mean ${load}, in ${unit}, for the probability of failure to be ${target}. ${quantileTable(target)}`,
      answer: positive,
      leastWidth: (given) => quantileReading(given.target, (index) => index * spreadOf(given)),
      solve: (given) => cutting(given.target) * spreadOf(given),
      verify({ strength, load, target }) {
        const unit = sdOf(strength) + sdOf(load);
        return (
          unit * positiveRoot((margin) => interference(margin * unit, sdOf(strength), sdOf(load)) - target)
        );
      },
      mistakes: {
        ...wrongSpreads((given, spread) => cutting(given.target) * spread),
        "two-sided": {
          value: (given) => cutting(given.target / 2) * spreadOf(given),
          why: "Splits the probability between two tails. Only one tail is failure.",
        },
      },
      hint: () => "How many standard deviations of the difference must lie between its mean and zero?",
      solution: (given, answer) => md`
        ${explainSpread(given)}
        For a tail of ${given.target}, its mean must be ${rounded(cutting(given.target))} of those above zero:
        \[${rounded(cutting(given.target))} \times ${rounded(spreadOf(given))} ${equals(answer)}.\]
        ${tableNote(given.target)}`,
    },

    "strength-spread": {
      difficulty: "mastery",
      refuse: (given) =>
        !(marginOf(given) > 0 && sdFor(given, cutting(given.target)) > 0.4 * sdOf(given.load)) &&
        'The load\'s own spread all but uses up the margin. Raise "target" or the mean strength.',
      question: ({ target }, { strength, unit }) =>
        md`Better quality control can change the spread of the ${strength}, but not its mean. Calculate the largest standard deviation of the ${strength}, in ${unit}, for which the probability of failure is at most ${target}. ${quantileTable(target)}`,
      answer: positive,
      leastWidth: (given) => quantileReading(given.target, (index) => sdFor(given, index)),
      solve: (given) => sdFor(given, cutting(given.target)),
      verify(given) {
        const unit = sdOf(given.load);
        return unit * positiveRoot((sd) => given.target - interference(marginOf(given), sd * unit, unit));
      },
      mistakes: {
        "fixed-load": {
          value: (given) => marginOf(given) / cutting(given.target),
          why: "Gives the standard deviation of the difference, part of which belongs to the load.",
        },
        "subtracts-deviations": {
          value: (given) => marginOf(given) / cutting(given.target) - sdOf(given.load),
          why: "Subtracts the load's standard deviation. It is the variances that add and subtract.",
        },
      },
      hint: () => "Find the largest variance that the difference may have, and take away the load's share.",
      solution(given, answer) {
        const allowed = marginOf(given) / cutting(given.target);
        return md`
          Strength minus load is normal, with mean \(${given.strength.mean} - ${given.load.mean} = ${marginOf(given)}\). For a tail of ${given.target}, that must be ${rounded(cutting(given.target))} standard deviations, so the standard deviation is at most
          \[\frac{${marginOf(given)}}{${rounded(cutting(given.target))}} ${equals(allowed)}.\]
          The variances add, which leaves for the strength
          \[\sqrt{${rounded(allowed)}^2 - ${squared(given.load)}} ${equals(answer)}.\]
          ${tableNote(given.target)}`;
      },
    },
  },
});
