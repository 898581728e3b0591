import {
  at,
  type Content,
  defineGenerator,
  exactly,
  md,
  normalQuantile,
  positiveRoot,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { distributionOf, type LossLaw, meanOf } from "../../src/engine/distributions/loss-distributions.js";
import { lawAt, maximumLikelihood, smoothedPercentile } from "../../src/engine/inference/estimation.js";
import { amountAsk, wrong } from "../common/asks.js";
import { ordinal } from "../common/shares.js";
import { readZ } from "../common/table-steps.js";
import { drawModel, MODELS, modelWords, symbolOf } from "./common/models.js";
import { drawSample, SUBJECTS, sample, showSample } from "./common/samples.js";
import { fitBySearch, percentileBySearch, workPercentile } from "./percentile-matching/percentiles.js";

const params = z
  .strictObject({
    data: sample.refine((values) => values.every((x, i) => x > (values[i - 1] ?? 0)), {
      error: "The data must be in increasing order, with no ties.",
    }),
    percent: z.int().min(1).max(99),
    /** Two parameters are matched at this percentile and at 100 less it. */
    lower: z.literal([10, 15, 20]).default(20),
    model: z
      .discriminatedUnion("family", [MODELS.exponential, MODELS.inverseExponential, MODELS.pareto])
      .default({ family: "exponential" }),
  })
  .refine(({ data, percent, lower }) => Math.min(percent, 100 - percent, lower) * (data.length + 1) >= 100, {
    error: "A percentile lies beyond the data. Give more values, or less extreme percentiles.",
  });
type Params = z.infer<typeof params>;

const percentile = ({ data }: Params, percent: number): number => smoothedPercentile(data, percent / 100);
const spreadOf = (drawn: Params): number =>
  Math.log(percentile(drawn, 100 - drawn.lower) / percentile(drawn, drawn.lower));
const medianOf = (drawn: Params): number => percentile(drawn, drawn.lower) * Math.exp(spreadOf(drawn) / 2);
const upperScore = ({ lower }: Params): number => normalQuantile(1 - lower / 100);

/** The parameter at which the model's F(x) is p. */
function workMatch(w: Working, { model }: Params, x: number, p: number): number {
  const why = (equation: Content): Content =>
    md`Matching makes the model's distribution function equal \(p\) at that point: \(${equation} = ${p}\). Isolate the ${model.family === "pareto" ? "power" : "exponential"}, and take logarithms.`;
  switch (model.family) {
    case "exponential":
      return w.step(
        why(tex`1 - e^{-${x}/\theta}`),
        tex`\hat\theta = -\frac{${x}}{\ln ${1 - p}}`,
        -x / Math.log(1 - p),
      );
    case "inverse-exponential":
      return w.step(why(tex`e^{-\theta/${x}}`), tex`\hat\theta = -${x} \ln ${p}`, -x * Math.log(p));
    case "pareto":
      return w.step(
        why(tex`1 - [${model.theta}/(${x} + ${model.theta})]^\alpha`),
        tex`\hat\alpha = \frac{\ln ${1 - p}}{\ln(${model.theta}/${x + model.theta})}`,
        -Math.log(1 - p) / Math.log1p(x / model.theta),
      );
  }
}

function workBoth(w: Working, { data, lower }: Params): { low: number; high: number } {
  return { low: workPercentile(w, data, lower), high: workPercentile(w, data, 100 - lower, false) };
}

const fittedAtBoth = (family: string, { lower }: Params): Content =>
  md`A ${family} distribution is fitted by matching the ${ordinal(lower)} and ${ordinal(100 - lower)} smoothed empirical percentiles.`;

export default defineGenerator<Params, string>({
  id: "percentile-matching",
  title: "Percentile matching",
  topic: "estimation",
  stories: SUBJECTS,
  params,
  draw(rng, { shared }) {
    const [model, value] = drawModel(rng, shared.pick(["exponential", "inverse-exponential", "pareto"]));
    const drawn = drawSample(rng, lawAt(model, value), rng.pick([10, 11, 12]));
    const data = drawn.map((x, i) => x + 10 * i);
    return { data, percent: rng.pick([30, 35, 40, 60, 65, 70, 80]), lower: rng.pick([15, 20]), model };
  },
  context: ({ data }, subject) =>
    md`You are given the following random sample of ${data.length} ${subject.toLowerCase()}, in increasing order: ${showSample(data)}`,
  asks: {
    smoothed: amountAsk({
      difficulty: "core",
      question: ({ percent }) =>
        md`Calculate the smoothed empirical estimate of the ${ordinal(percent)} percentile.`,
      hint: () => "Find the rank, and go the same fraction of the way from one value to the next.",
      work({ data, percent }, w) {
        const value = workPercentile(w, data, percent);
        w.say(
          md`As a check, ${data.filter((x) => x <= value).length} of the ${data.length} values are at or below this, which is roughly ${percent}% of them.`,
        );
        return value;
      },
      verify: ({ data, percent }) => percentileBySearch(data, percent),
      mistakes: {
        "rank-from-n": wrong(md`Takes the rank to be \(np\), and not \((n + 1)p\).`, (drawn) =>
          percentile(drawn, (drawn.percent * drawn.data.length) / (drawn.data.length + 1)),
        ),
        "from-the-top": wrong("Counts the ranks from the largest value.", (drawn) =>
          percentile(drawn, 100 - drawn.percent),
        ),
        "not-smoothed": wrong("Rounds the rank down, and does not interpolate.", ({ data, percent }) =>
          at(data, Math.floor(((data.length + 1) * percent) / 100) - 1),
        ),
      },
    }),

    "one-parameter": amountAsk({
      difficulty: "advanced",
      question: ({ model, percent }) =>
        md`The model is ${modelWords(model)}. Calculate the estimate of ${symbolOf(model)} that matches the ${ordinal(percent)} smoothed empirical percentile.`,
      hint: () => "Make the model's distribution function right at the sample's percentile.",
      work: (drawn, w) =>
        workMatch(w, drawn, workPercentile(w, drawn.data, drawn.percent), drawn.percent / 100),
      verify({ model, data, percent }) {
        const [x, direction] = [percentileBySearch(data, percent), model.family === "pareto" ? 1 : -1];
        return positiveRoot(
          (value) => direction * (distributionOf(lawAt(model, value)).survival(x) - (1 - percent / 100)),
        );
      },
      mistakes: {
        "other-tail": wrong(
          "Sets the survival function, and not the distribution function, equal to the percentile's share.",
          (drawn) =>
            exactly((w) => workMatch(w, drawn, percentile(drawn, drawn.percent), 1 - drawn.percent / 100)),
        ),
        likelihood: wrong("Gives the maximum likelihood estimate.", ({ model, data }) =>
          maximumLikelihood(model, data),
        ),
      },
    }),

    weibull: amountAsk({
      difficulty: "advanced",
      question: (drawn) => md`${fittedAtBoth("Weibull", drawn)} Calculate the estimate of \(\tau\).`,
      hint: () => md`Write \((x/\theta)^\tau = -\ln(1 - p)\) at both percentiles, and divide.`,
      work(drawn, w) {
        const { low, high } = workBoth(w, drawn);
        const p = drawn.lower / 100;
        const ratio = w.step(
          md`Setting \(F(x) = 1 - e^{-(x/\theta)^\tau}\) equal to \(p\) gives \((x/\theta)^\tau = -\ln(1 - p)\). Divide this equation at the upper percentile by the same at the lower, and \(\theta\) cancels.`,
          tex`\left(\frac{${high}}{${low}}\right)^\tau = \frac{\ln ${p}}{\ln ${1 - p}}`,
          Math.log(p) / Math.log(1 - p),
        );
        return w.step(
          "Take logarithms again to bring down the exponent.",
          tex`\hat\tau = \frac{\ln ${ratio}}{\ln(${high}/${low})}`,
          Math.log(ratio) / Math.log(high / low),
        );
      },
      verify: ({ data, lower }) =>
        fitBySearch(data, lower, (tau) => ({ family: "weibull", theta: 1, tau })).shape,
      mistakes: {
        "shares-as-hazards": wrong(
          md`Sets \((x/\theta)^\tau\) equal to the share \(p\), and not to \(-\ln(1 - p)\).`,
          (drawn) => Math.log(100 / drawn.lower - 1) / spreadOf(drawn),
        ),
        "upside-down": wrong(md`Gives \(1/\tau\).`, (_, tau) => 1 / tau),
      },
    }),

    lognormal: amountAsk({
      difficulty: "mastery",
      refuse: (drawn) =>
        spreadOf(drawn) > 3 * upperScore(drawn) &&
        "The percentiles are so far apart that reading the normal table would move the answer too much.",
      question: (drawn) =>
        md`${fittedAtBoth("lognormal", drawn)} Calculate the mean of the fitted distribution.`,
      hint: () => md`The logarithms of the two percentiles are \(\mu - z\sigma\) and \(\mu + z\sigma\).`,
      work(drawn, w) {
        const { low, high } = workBoth(w, drawn);
        const tail = drawn.lower / 100;
        const score = readZ(
          w,
          tail,
          md`\(\ln X\) is normal, so the logarithms of the two percentiles are \(\mu - z\sigma\) and \(\mu + z\sigma\), where the normal table has ${tail} above \(z\).`,
        );
        const mu = w.step(
          md`Adding the two equations gives \(\mu\), and subtracting them gives \(\sigma\).`,
          tex`\hat\mu = \frac{\ln ${low} + \ln ${high}}{2}`,
          Math.log(low * high) / 2,
        );
        const sigma = w.step(
          "",
          tex`\hat\sigma = \frac{\ln ${high} - \ln ${low}}{2 \times ${score}}`,
          Math.log(high / low) / (2 * score),
        );
        return w.step(
          md`The lognormal mean needs both, as \(e^\mu\) alone is the median.`,
          tex`e^{\hat\mu + \hat\sigma^2/2} = e^{${mu} + ${sigma}^2/2}`,
          Math.exp(mu + sigma ** 2 / 2),
        );
      },
      verify({ data, lower }) {
        const member = (x: number): LossLaw => ({ family: "lognormal", mu: 0, sigma: 1 / x });
        const { shape, scale } = fitBySearch(data, lower, member);
        return scale * meanOf(member(shape));
      },
      mistakes: {
        median: wrong(md`Gives \(e^\mu\), which is the median.`, medianOf),
        "one-sided-gap": wrong(
          md`Takes the percentiles of \(\ln X\) to be \(z\sigma\) apart. They are \(2z\sigma\) apart.`,
          (drawn) => medianOf(drawn) * Math.exp((spreadOf(drawn) / upperScore(drawn)) ** 2 / 2),
        ),
        "sigma-not-squared": wrong(
          md`Puts \(\sigma\) in place of \(\sigma^2\) in the mean.`,
          (drawn) => medianOf(drawn) * Math.exp(spreadOf(drawn) / (4 * upperScore(drawn))),
        ),
      },
    }),
  },
});
