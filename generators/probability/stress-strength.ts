import {
  type Content,
  defineGenerator,
  given,
  listed,
  type Mistake,
  md,
  normalQuantile,
  positiveRoot,
  probability,
  type Rng,
  real,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { divide, multiply } from "../common/steps.js";
import {
  cutting,
  LARGEST_Z,
  quantileTable,
  readTail,
  tailTable,
  USUAL_TAILS,
  upperTail,
} from "./common/normal-table.js";
import {
  indexOf,
  introduce,
  marginOf,
  type Normal,
  normal,
  type Params,
  readTarget,
  STORIES,
  type Story,
  sdFor,
  sdOf,
  spreadOf,
  squared,
  varianceOf,
  workIndex,
  workMargin,
  workSpread,
} from "./stress-strength/difference.js";
import { deviation, failureByIntegral, interference } from "./stress-strength/second-methods.js";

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

/** A normal law, by as much of it as the asks need. */
function describe(
  { mean, sd, variance = 0 }: Normal,
  unit: string,
  hasMean: boolean,
  hasSpread: boolean,
): Content {
  const spread = sd === undefined ? md`variance ${variance} ${unit}²` : md`standard deviation ${sd} ${unit}`;
  return listed([...(hasMean ? [md`mean ${mean} ${unit}`] : []), ...(hasSpread ? [spread] : [])]);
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
  answerFrom: (params: Params, spread: number) => number,
): Record<string, Mistake<Params>> {
  return Object.fromEntries(
    Object.entries(WRONG_SPREADS).map(([id, { spread, why }]) => [
      id,
      { value: (params: Params) => answerFrom(params, spread(params)), why },
    ]),
  );
}

const needsTable = (params: Params): string | false =>
  Math.abs(indexOf(params)) > LARGEST_Z &&
  `The means are more than ${LARGEST_Z} standard deviations apart, which is beyond the table.`;

export default defineGenerator<Params, Story>({
  id: "stress-strength",
  title: "Load against strength",
  topic: "probability",
  stories: STORIES,
  params: z.strictObject({
    strength: normal,
    load: normal,
    target: z.number().min(1e-6).max(0.4).default(0.01),
  }),
  draw: (rng, { shared }) => drawCase(rng, shared.chance(0.3)),
  context(params, { item, strength, load, unit }, asks) {
    const hasMeans = asks.some((ask) => ask !== "margin");
    return given([
      md`The ${strength} of a ${item} is normal, with ${describe(
        params.strength,
        unit,
        hasMeans,
        asks.some((ask) => ask !== "strength-spread"),
      )}.`,
      md`The ${load} that it meets is normal, with ${describe(params.load, unit, hasMeans, true)}.`,
      "The two are independent.",
      md`The ${item} fails if the ${load} exceeds the ${strength}.`,
    ]);
  },
  asks: {
    index: amountAsk({
      difficulty: "core",
      refuse: needsTable,
      question: (_, { strength, load }) =>
        md`Let \(M\) be the ${strength} minus the ${load}. Calculate the reliability index, the mean of \(M\) divided by its standard deviation.`,
      answer: real,
      work: workIndex,
      verify: (params) => -normalQuantile(failureByIntegral(params)),
      mistakes: wrongSpreads((params, spread) => marginOf(params) / spread),
      hint: () => "What is the variance of a difference of independent variables?",
    }),

    failure: amountAsk({
      difficulty: "advanced",
      refuse: needsTable,
      question: (params, { item }) =>
        md`Calculate the probability that the ${item} fails. ${tailTable(indexOf(params))}`,
      answer: probability,
      work: (params, w, story) =>
        readTail(w, md`By symmetry, \(P(M < 0) = P(Z < -z) = P(Z > z)\).`, workIndex(params, w, story)),
      verify: failureByIntegral,
      mistakes: wrongSpreads((params, spread) =>
        Number.isNaN(spread) ? spread : upperTail(marginOf(params) / spread),
      ),
      hint: () => "Failure is the event that one normal variable is below zero. Which?",
    }),

    margin: amountAsk({
      difficulty: "advanced",
      question: ({ target }, { strength, load, unit }) =>
        md`The mean ${strength} can be set freely, with no effect on its standard deviation. Calculate by how much it must exceed the mean ${load}, in ${unit}, for the probability of failure to be ${target}. ${quantileTable(target)}`,
      work(params, w, story) {
        const spread = workSpread(params, w, introduce(story));
        return multiply(w, md`The mean of \(M\) is the excess that is asked for.`, tex`\mu_M = z\,\sigma_M`, [
          readTarget(w, params),
          spread,
        ]);
      },
      verify({ strength, load, target }) {
        const unit = deviation(strength) + deviation(load);
        return (
          unit *
          positiveRoot((margin) => interference(margin * unit, deviation(strength), deviation(load)) - target)
        );
      },
      mistakes: {
        ...wrongSpreads((params, spread) => cutting(params.target) * spread),
        "two-sided": {
          value: (params) => cutting(params.target / 2) * spreadOf(params),
          why: "Splits the probability between two tails. Only one tail is failure.",
        },
      },
      hint: () => "How many standard deviations of the difference must lie between its mean and zero?",
    }),

    "strength-spread": amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        !(marginOf(params) > 0 && sdFor(params, cutting(params.target)) > 0.4 * sdOf(params.load)) &&
        'The load\'s own spread all but uses up the margin. Raise "target" or the mean strength.',
      question: ({ target }, { strength, unit }) =>
        md`Quality control can set the standard deviation of the ${strength}, with no effect on its mean. Calculate the largest standard deviation of the ${strength}, in ${unit}, for which the probability of failure is at most ${target}. ${quantileTable(target)}`,
      work(params, w, story) {
        const [margin, score] = [workMargin(params, w, story), readTarget(w, params)];
        const allowed = divide(
          w,
          md`That limits the standard deviation of \(M\).`,
          tex`\sigma_M = \frac{\mu_M}{z}`,
          margin,
          score,
        );
        return w.step(
          md`The variance of \(M\) is the sum of the two variances. Take away that of the ${story.load}, and what is left is for the ${story.strength}.`,
          tex`\sigma = \sqrt{${allowed}^2 - ${squared(params.load)}}`,
          Math.sqrt(allowed ** 2 - varianceOf(params.load)),
        );
      },
      verify({ strength, load, target }) {
        const unit = deviation(load);
        return unit * positiveRoot((sd) => target - interference(strength.mean - load.mean, sd * unit, unit));
      },
      mistakes: {
        "fixed-load": {
          value: (params) => marginOf(params) / cutting(params.target),
          why: "Gives the standard deviation of the difference, part of which belongs to the load.",
        },
        "subtracts-deviations": {
          value: (params) => marginOf(params) / cutting(params.target) - sdOf(params.load),
          why: "Subtracts the load's standard deviation. It is the variances that add and subtract.",
        },
      },
      hint: () => "Find the largest variance that the difference may have, and take away the load's share.",
    }),
  },
});
