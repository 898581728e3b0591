import { given, md, positiveMaximiser, sum, tex, z } from "examsmith/authoring";
import { logLikelihood, sampleMoment } from "../../../src/engine/inference/estimation.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { add } from "../../common/steps.js";
import { drawSample, sample, showSample } from "../common/samples.js";

/** The second sample's mean is `factor` times the first's. */
const params = z.strictObject({ first: sample, second: sample, factor: z.number().min(0.1).max(20) });
type Params = z.infer<typeof params>;

export const twoSamples = scenario<Params, readonly [string, string]>({
  stories: [
    ["cars", "trucks"],
    ["apartments", "houses"],
    ["stores", "factories"],
  ],
  params,
  draw(rng) {
    const [theta, factor] = [rng.grid(300, 1200, 50), rng.grid(1.5, 4, 0.5)];
    const drawFor = (mean: number, size: number): number[] =>
      drawSample(rng, { family: "exponential", theta: mean }, size);
    return {
      first: drawFor(theta, rng.int(4, 5)),
      second: drawFor(theta * factor * rng.pick([0.6, 1.5]), 3),
      factor,
    };
  },
  context: ({ first, second, factor }, [small, large]) =>
    given([
      md`Losses on ${small} are exponential with mean \(\theta\).`,
      md`Losses on ${large} are exponential with mean \(${factor}\theta\).`,
      md`A random sample of losses on ${small} is: ${showSample(first)}`,
      md`An independent random sample of losses on ${large} is: ${showSample(second)}`,
    ]),
  asks: {
    "two-samples": amountAsk({
      difficulty: "mastery",
      question: () => md`Calculate the maximum likelihood estimate of \(\theta\).`,
      hint: () => "Multiply the likelihoods of the two samples.",
      work({ first, second, factor }, w, [small, large]) {
        const n = first.length + second.length;
        w.say(
          md`Both samples say something about \(\theta\), so multiply all \(n = ${n}\) densities. A loss \(x\) on ${small} has density \(e^{-x/\theta}/\theta\), and a loss \(y\) on ${large} has density \(e^{-y/(${factor}\theta)}/(${factor}\theta)\). Up to a constant, the logarithm of the product is \[\ell = -n \ln\theta - \frac{\sum x}{\theta} - \frac{\sum y}{${factor}\theta}.\]`,
        );
        const x = add(w, "Only the two totals matter.", tex`\sum x`, first);
        const y = add(w, "", tex`\sum y`, second);
        const estimate = w.step(
          md`The derivative, \(-n/\theta + (\sum x + \sum y/${factor})/\theta^2\), is zero at the maximum.`,
          tex`\hat\theta = \frac{${x} + ${y}/${factor}}{${n}}`,
          (x + y / factor) / n,
        );
        w.say(
          md`The quick way: dividing each loss on ${large} by ${factor} makes one exponential sample with mean \(\theta\), and the estimate is its average.`,
        );
        return estimate;
      },
      verify: ({ first, second, factor }) =>
        positiveMaximiser(
          (theta) =>
            logLikelihood({ family: "exponential", theta }, first) +
            logLikelihood({ family: "exponential", theta: factor * theta }, second),
        ),
      mistakes: {
        pooled: wrong("Averages all of the losses, as though they had one mean.", ({ first, second }) =>
          sampleMoment([...first, ...second], 1),
        ),
        "matches-the-total": wrong(
          "Matches the total of the losses to its expected value, which is a method of moments.",
          ({ first, second, factor }) => (sum(first) + sum(second)) / (first.length + factor * second.length),
        ),
        "first-only": wrong(
          "Uses only the first sample, though the second also depends on the parameter.",
          ({ first }) => sampleMoment(first, 1),
        ),
      },
    }),
  },
});
