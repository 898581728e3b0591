import { given, md, positiveMaximiser, tex, z } from "examsmith/authoring";
import { expectation } from "../../../src/engine/distributions/loss-distributions.js";
import { logLikelihood, sampleMoment } from "../../../src/engine/inference/estimation.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { drawSample, SUBJECTS, sample, sampleFact, workMoment } from "../common/samples.js";
import { estimateBySearch } from "../common/second-methods.js";

const params = z.strictObject({
  data: sample.refine(
    (values) => Math.min(...values) > 1 && Math.max(...values) > 1.5 * Math.min(...values),
    {
      error: "The values must exceed 1, and the largest must be over 1.5 times the smallest.",
    },
  ),
});
type Params = z.infer<typeof params>;

const geometricMean = ({ data }: Params): number => Math.exp(sampleMoment(data.map(Math.log), 1));

export const lognormal = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw: (rng) => ({
    data: drawSample(
      rng,
      { family: "lognormal", mu: rng.grid(5.5, 7.5, 0.1), sigma: rng.grid(1.2, 1.7, 0.1) },
      4,
    ),
  }),
  context: ({ data }, subject) =>
    given([
      md`${subject} follow a lognormal distribution with unknown \(\mu\) and \(\sigma\).`,
      sampleFact(data),
    ]),
  asks: {
    "lognormal-mean": amountAsk({
      difficulty: "mastery",
      question: () => "Calculate the maximum likelihood estimate of the mean of the distribution.",
      hint: () => "The logarithms are a normal sample. Estimate its parameters, and use invariance.",
      work({ data }, w) {
        const lead = md`The logarithms \(y = \ln x\) are a normal sample with mean \(\mu\) and variance \(\sigma^2\), so work with those.`;
        const logs = data.map((x, i) =>
          w.step(i === 0 ? lead : "", tex`y_{${i + 1}} = \ln ${x}`, Math.log(x)),
        );
        const mu = workMoment(
          w,
          "A normal likelihood is greatest when its mean is the sample mean.",
          tex`\hat\mu`,
          logs,
        );
        const variance = workMoment(
          w,
          md`The estimate of the variance is the average of the squared deviations \(y - \hat\mu\). Maximum likelihood gives the divisor \(n\), and not \(n - 1\).`,
          tex`\hat\sigma^2`,
          logs.map((y) => w.carry(y - mu)),
          2,
        );
        return w.step(
          md`By invariance, put both estimates into the lognormal mean. Without the \(\sigma^2/2\), this would be the median.`,
          tex`e^{\hat\mu + \hat\sigma^2/2} = e^{${mu} + ${variance}/2}`,
          Math.exp(mu + variance / 2),
        );
      },
      // The best μ is the same at every σ, so one search for each is enough.
      verify({ data }) {
        const mu = estimateBySearch({ family: "lognormal", sigma: 1 }, data);
        const sigma = positiveMaximiser((one) =>
          logLikelihood({ family: "lognormal", mu, sigma: one }, data),
        );
        return expectation({ family: "lognormal", mu, sigma }, (x) => x);
      },
      mistakes: {
        median: wrong(md`Gives \(e^{\hat\mu}\), which estimates the median.`, geometricMean),
        corrected: wrong(
          md`Uses the divisor \(n - 1\) for the variance of the logarithms. Maximum likelihood gives the divisor \(n\).`,
          (drawn, mean) => mean * (mean / geometricMean(drawn)) ** (1 / (drawn.data.length - 1)),
        ),
        "sample-mean": wrong("Gives the sample mean, which is the method of moments estimate.", ({ data }) =>
          sampleMoment(data, 1),
        ),
      },
    }),
  },
});
