import { given, md, z } from "examsmith/authoring";
import { distributionOf, expectation } from "../../../src/engine/distributions/loss-distributions.js";
import {
  estimateFrom,
  lawAt,
  sampleMoment,
  statisticTerm,
  sufficientStatistic,
} from "../../../src/engine/inference/estimation.js";
import { amountAsk, probabilityAsk, wrong } from "../../common/asks.js";
import { roundQuantile } from "../../common/loss-laws.js";
import { scenario } from "../../common/scenarios.js";
import { SURVIVALS, workEstimate, workTail } from "../common/likelihood.js";
import { anyModel, drawModel, fitsSupport, modelFact, OUTSIDE_SUPPORT, symbolOf } from "../common/models.js";
import { drawSample, SUBJECTS, sample, sampleFact } from "../common/samples.js";
import { estimateBySearch } from "../common/second-methods.js";

const params = z
  .strictObject({ model: anyModel, data: sample, threshold: z.number().positive().default(1000) })
  .refine(fitsSupport, OUTSIDE_SUPPORT);
type Params = z.infer<typeof params>;

const AVERAGES_FIRST =
  "Puts the sample mean into the formula for one observation. Each value must be transformed before averaging.";
const estimateFromMean = ({ model, data }: Params): number =>
  estimateFrom(model, statisticTerm(model, sampleMoment(data, 1)));

export const oneParameter = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng, { shared, asks }) {
    const families = ["weibull", "inverse-exponential", "pareto", "single-pareto", "power", "gamma"] as const;
    const [model, value] = drawModel(
      rng,
      shared.pick(asks.includes("invariance") ? families.slice(0, -1) : families),
    );
    const law = lawAt(model, value);
    const level = rng.grid(0.6, 0.9, 0.05);
    const threshold =
      model.family === "power"
        ? Math.floor(20 * distributionOf(law).quantile(level)) / 20
        : roundQuantile(law, level);
    // Reciprocals of values in the hundreds would be too small to carry in four decimals.
    const unit = model.family === "inverse-exponential" ? 10 : 1;
    return { model, data: drawSample(rng, law, 5).map((x) => x / unit), threshold: threshold / unit };
  },
  context: ({ model, data }, subject) =>
    given([
      modelFact(model, model.family === "inverse-exponential" ? `${subject}, in hundreds,` : subject),
      sampleFact(data),
    ]),
  asks: {
    estimate: amountAsk({
      difficulty: "core",
      question: ({ model }) => md`Calculate the maximum likelihood estimate of ${symbolOf(model)}.`,
      hint: () => "Write down the log-likelihood, and set its derivative to 0.",
      work: ({ model, data }, w) => workEstimate(w, model, data),
      verify: ({ model, data }) => estimateBySearch(model, data),
      mistakes: {
        "averages-first": wrong(AVERAGES_FIRST, estimateFromMean),
        "one-observation": wrong(
          "Counts the parameter's factor in the density once, and not once for each observation.",
          ({ model, data }) => estimateFrom(model, sufficientStatistic(model, data)),
        ),
        "sample-mean": wrong(
          "Gives the sample mean, which estimates the shape times the scale.",
          ({ model, data }) => (model.family === "gamma" ? sampleMoment(data, 1) : undefined),
        ),
      },
    }),

    invariance: probabilityAsk({
      difficulty: "advanced",
      refuse: ({ model }) =>
        !SURVIVALS[model.family] && "This ask needs a model with an elementary distribution function.",
      question: ({ threshold }) =>
        md`Calculate the maximum likelihood estimate of the probability that a value exceeds ${threshold}.`,
      hint: () => "The estimate of a function of the parameter is that function of its estimate.",
      work({ model, data, threshold }, w) {
        const estimate = workEstimate(w, model, data);
        const why =
          "By invariance, the estimate of a function of the parameter is that function of its estimate.";
        return workTail(w, why, model, estimate, threshold);
      },
      verify: ({ model, data, threshold }) =>
        expectation(lawAt(model, estimateBySearch(model, data)), () => 1, threshold),
      mistakes: {
        empirical: wrong(
          "Gives the share of the sample above the amount, and makes no use of the model.",
          ({ data, threshold }) => data.filter((x) => x > threshold).length / data.length,
        ),
        "lower-tail": wrong("Gives the probability of a value below the amount.", (_, tail) => 1 - tail),
        "averages-first": wrong(AVERAGES_FIRST, (drawn) =>
          distributionOf(lawAt(drawn.model, estimateFromMean(drawn))).survival(drawn.threshold),
        ),
      },
    }),
  },
});
