import {
  defineGenerator,
  given,
  md,
  normalCdf,
  normalQuantile,
  positiveRoot,
  type Rng,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { distributionOf } from "../../src/engine/distributions/loss-distributions.js";
import { information, lawAt, type Model } from "../../src/engine/inference/estimation.js";
import { derivative } from "../../src/engine/numerics/differences.js";
import { amountAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { roundQuantile } from "../common/loss-laws.js";
import { squareRoot } from "../common/steps.js";
import { readZ } from "../common/table-steps.js";
import { workTail } from "./common/likelihood.js";
import { anyModel, drawModel, isScaleUnknown, modelFact, symbolOf } from "./common/models.js";
import { SUBJECTS } from "./common/samples.js";
import { type Fit, informationByQuadrature, workBound, workInformation } from "./mle-variance/information.js";

const params = z.strictObject({
  model: anyModel,
  n: z.int().min(2).max(1e5),
  estimate: z.number().min(0.5).max(1e6),
  threshold: z.number().positive().default(1000),
  confidence: z.literal([0.9, 0.95, 0.99]).default(0.95),
});
type Params = z.infer<typeof params>;

const HAZARD_FAMILIES = ["exponential", "weibull", "pareto", "single-pareto"] as const;

const boundOf = ({ model, n, estimate }: Params): number => 1 / (n * information(model, estimate));
const tailOf = ({ model, threshold }: Params, value: number): number =>
  distributionOf(lawAt(model, value)).survival(threshold);
const scoreOf = ({ confidence }: Params): number => normalQuantile((1 + confidence) / 2);
const upperLimit = (drawn: Params, score: number): number =>
  drawn.estimate + score * Math.sqrt(boundOf(drawn));

/** Four decimals give a number of at least this size to about one part in a thousand. */
const LEAST_CARRIED = 0.04;

/** A fit whose information, for one value or for all, and whose bound are all large enough to carry in four decimals. */
function drawFit(rng: Rng, family: Model["family"]): Fit {
  return drawUntil(
    () => {
      const [model, value] = drawModel(rng, family);
      return {
        model,
        n: rng.grid(20, 80, 5),
        estimate: isScaleUnknown(model) ? rng.grid(1.5, 4.9, 0.1) : value,
      };
    },
    ({ model, n, estimate }) =>
      Math.min(information(model, estimate), 1 / (n * information(model, estimate))) >= LEAST_CARRIED,
  );
}

function workStandardError(w: Working, drawn: Params): number {
  const variance = workBound(
    w,
    md`In a large sample the estimator is nearly normal, with variance \(1/I\). Evaluate that at the estimate.`,
    drawn,
  );
  return squareRoot(w, "", tex`\text{SE}`, variance);
}

/** dS/dθ or dS/dα, from S itself. In each family −ln S is a constant times a power of the parameter. */
function workSlope(w: Working, { model, estimate }: Params, tail: number): number {
  const symbol = symbolOf(model);
  const power = model.family === "weibull" ? -model.tau : model.family === "exponential" ? -1 : 1;
  const sign = power < 0 ? tex`-` : "";
  const [general, drawn] = model.family === "weibull" ? [tex`-\tau`, tex`${power} \times`] : [sign, sign];
  return w.step(
    md`Differentiate in ${symbol}, and not in \(x\). As \(\ln S\) is proportional to \(${symbol}${power === 1 ? "" : tex`^{${power}}`}\), the chain rule gives the derivative in terms of \(S\) itself.`,
    tex`\frac{dS}{d${symbol}} = ${general} \frac{S \ln S}{${symbol}} = ${drawn} \frac{${tail} \ln ${tail}}{${estimate}}`,
    (power * tail * Math.log(tail)) / estimate,
  );
}

const ONE_OBSERVATION = "Uses the information in one observation, and not in the whole sample.";

export default defineGenerator<Params, string>({
  id: "mle-variance",
  title: "The variance of a maximum likelihood estimator",
  topic: "estimation",
  stories: SUBJECTS,
  params,
  draw(rng, { shared, asks }) {
    const others = asks.includes("delta-method") ? [] : (["gamma", "inverse-exponential", "power"] as const);
    const fit = drawFit(rng, shared.pick([...HAZARD_FAMILIES, ...others]));
    // Where amounts are in thousands, the threshold is a multiple of 0.5.
    const unit = isScaleUnknown(fit.model) ? 100 : 1;
    const threshold = roundQuantile(lawAt(fit.model, unit * fit.estimate), rng.grid(0.7, 0.9, 0.05)) / unit;
    return { ...fit, threshold, confidence: rng.pick([0.9, 0.95, 0.99]) };
  },
  context: ({ model, n, estimate }, subject) =>
    given([
      modelFact(model, isScaleUnknown(model) ? `${subject}, in thousands,` : subject),
      md`From a random sample of size ${n}, the maximum likelihood estimate of ${symbolOf(model)} is ${estimate}.`,
    ]),
  asks: {
    information: amountAsk({
      difficulty: "core",
      notWith: ["cramer-rao"],
      question: ({ model }) =>
        md`Calculate the Fisher information about ${symbolOf(model)} in the whole sample, evaluated at the estimate.`,
      hint: () => "Differentiate the log-density twice in the parameter, and take minus its expected value.",
      work: (drawn, w) => workInformation(w, drawn),
      verify: informationByQuadrature,
      mistakes: {
        "one-observation": wrong(ONE_OBSERVATION, ({ n }, total) => total / n),
        variance: wrong(
          "Gives the reciprocal of the information, which is the estimator's variance.",
          boundOf,
        ),
        "not-squared": wrong(
          "Divides by the parameter, and not by its square, as though after one differentiation.",
          ({ model, estimate }, total) => (model.family === "lognormal" ? undefined : total * estimate),
        ),
        "ignores-the-shape": wrong(
          "Uses the information for an exponential mean, and ignores the known shape.",
          ({ n, estimate }) => n / estimate ** 2,
        ),
      },
    }),

    "cramer-rao": amountAsk({
      difficulty: "advanced",
      question: ({ model }) =>
        md`Calculate the Cramér–Rao lower bound for the variance of an unbiased estimator of ${symbolOf(model)} from a sample of this size, evaluated at the estimate.`,
      hint: () => "The bound is the reciprocal of the sample's information.",
      work: (drawn, w) =>
        workBound(
          w,
          "No unbiased estimator has a variance below the reciprocal of the sample's information. Evaluate that at the estimate.",
          drawn,
        ),
      verify: (drawn) => 1 / informationByQuadrature(drawn),
      mistakes: {
        "one-observation": wrong(ONE_OBSERVATION, ({ n }, bound) => n * bound),
        "standard-error": wrong("Gives the bound for the standard deviation.", (_, bound) =>
          Math.sqrt(bound),
        ),
        "ignores-the-shape": wrong(
          "Uses the bound for an exponential mean, and ignores the known shape.",
          ({ n, estimate }) => estimate ** 2 / n,
        ),
        "not-squared": wrong(
          "Uses the parameter in place of its square, as for a Poisson mean.",
          ({ model, estimate }, bound) => (model.family === "lognormal" ? undefined : bound / estimate),
        ),
      },
    }),

    interval: amountAsk({
      difficulty: "advanced",
      question: ({ model, confidence }) =>
        md`Calculate the upper limit of the symmetric ${100 * confidence}% confidence interval for ${symbolOf(model)}, using the asymptotic normal distribution of the estimator, with its variance evaluated at the estimate.`,
      hint: () => "The estimator's variance is about the reciprocal of the information.",
      work(drawn, w) {
        const { model, estimate, confidence } = drawn;
        const error = workStandardError(w, drawn);
        const tail = (1 - confidence) / 2;
        const score = readZ(
          w,
          tail,
          md`A two-sided ${100 * confidence}% interval leaves ${tail} in each tail of the normal table.`,
        );
        return w.step(
          md`The interval reaches \(z\) standard errors to each side of the estimate.`,
          tex`\hat${symbolOf(model)} + z \cdot \text{SE} = ${estimate} + ${score} \times ${error}`,
          estimate + score * error,
        );
      },
      verify: (drawn) =>
        drawn.estimate +
        positiveRoot((x) => drawn.confidence - (normalCdf(x) - normalCdf(-x))) /
          Math.sqrt(informationByQuadrature(drawn)),
      mistakes: {
        "one-observation": wrong(ONE_OBSERVATION, (drawn) =>
          upperLimit(drawn, scoreOf(drawn) * Math.sqrt(drawn.n)),
        ),
        "variance-as-error": wrong(
          "Multiplies the percentile by the variance, and not by its square root.",
          (drawn) => drawn.estimate + scoreOf(drawn) * boundOf(drawn),
        ),
        "one-sided": wrong("Puts all of the excluded probability in one tail.", (drawn) =>
          upperLimit(drawn, normalQuantile(drawn.confidence)),
        ),
      },
    }),

    "delta-method": amountAsk({
      difficulty: "mastery",
      refuse: (drawn) =>
        (!HAZARD_FAMILIES.some((family) => family === drawn.model.family) ||
          !(Math.abs(tailOf(drawn, drawn.estimate) - 0.5) < 0.48)) &&
        'This ask needs an exponential, Weibull or Pareto model, and a "threshold" that is neither almost always nor almost never exceeded.',
      question: ({ threshold }) =>
        md`The probability that a value exceeds ${threshold} is estimated by maximum likelihood. Calculate the standard deviation of that estimator, using the delta method.`,
      hint: () => "Multiply the parameter's standard error by the size of the probability's derivative.",
      work(drawn, w) {
        const error = workStandardError(w, drawn);
        const tail = workTail(
          w,
          "The probability is a function of the parameter.",
          drawn.model,
          drawn.estimate,
          drawn.threshold,
        );
        const slope = Math.abs(workSlope(w, drawn, tail));
        return w.step(
          "The delta method treats that function as a straight line near the estimate, so the standard error is scaled by the size of its slope.",
          tex`\text{SD} = ${slope} \times ${error}`,
          slope * error,
        );
      },
      verify: (drawn) =>
        Math.abs(derivative((value) => tailOf(drawn, value), drawn.estimate, drawn.estimate / 1000)) /
        Math.sqrt(informationByQuadrature(drawn)),
      mistakes: {
        binomial: wrong(
          "Gives the standard deviation of a sample proportion, which makes no use of the model.",
          (drawn) =>
            Math.sqrt((tailOf(drawn, drawn.estimate) * (1 - tailOf(drawn, drawn.estimate))) / drawn.n),
        ),
        variance: wrong(
          "Gives the variance, without taking its square root.",
          (_, deviation) => deviation ** 2,
        ),
      },
    }),
  },
});
