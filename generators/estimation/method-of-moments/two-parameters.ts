import { type Content, md, positiveRoot, tex, type Working, z } from "examsmith/authoring";
import {
  distributionOf,
  type LossLaw,
  meanOf,
} from "../../../src/engine/distributions/loss-distributions.js";
import { sampleMoment } from "../../../src/engine/inference/estimation.js";
import { amountAsk, probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { drawSample, SUBJECTS, sample, showSample, workMoment } from "../common/samples.js";

const params = z
  .strictObject({ data: sample, threshold: z.number().positive().default(1000) })
  .refine(({ data }) => sampleMoment(data, 2) > 1.05 * sampleMoment(data, 1) ** 2, {
    error: "The data vary too little to fit a second parameter.",
  });
type Params = z.infer<typeof params>;

const sampleMean = ({ data }: Params): number => sampleMoment(data, 1);
/** m₂/m₁², which fixes the shape of each family. */
const ratioOf = (drawn: Params): number => sampleMoment(drawn.data, 2) / sampleMean(drawn) ** 2;
/** The same, had the variance been taken with the divisor n − 1. */
const correctedRatio = (drawn: Params): number =>
  1 + ((ratioOf(drawn) - 1) * drawn.data.length) / (drawn.data.length - 1);
const paretoShape = (ratio: number): number => (2 * ratio - 2) / (ratio - 2);
const paretoTail = (drawn: Params, alpha: number, theta = sampleMean(drawn) * (alpha - 1)): number =>
  (theta / (theta + drawn.threshold)) ** alpha;

/** The member of a family, of unit scale and less spread as its argument grows, with the sample's ratio; and the scale that it needs. */
function fitBySearch(drawn: Params, member: (x: number) => LossLaw): { law: LossLaw; scale: number } {
  const excess = (law: LossLaw): number => distributionOf(law).moment(2) / meanOf(law) ** 2 - ratioOf(drawn);
  const law = member(positiveRoot((x) => excess(member(x))));
  return { law, scale: sampleMean(drawn) / meanOf(law) };
}

function workMoments(w: Working, { data }: Params): { mean: number; second: number } {
  const why = md`Two unknown parameters need two equations, so find the sample's first two raw moments. Both have the divisor \(n\).`;
  return { mean: workMoment(w, why, tex`m_1`, data), second: workMoment(w, "", tex`m_2`, data, 2) };
}

/** The mean, and m₂/m₁², from which the scale cancels. */
function workRatio(w: Working, drawn: Params, why: Content): { mean: number; ratio: number } {
  const { mean, second } = workMoments(w, drawn);
  return {
    mean,
    ratio: w.step(why, tex`R = \frac{m_2}{m_1^2} = \frac{${second}}{${mean}^2}`, second / mean ** 2),
  };
}

const fitted = (family: string): string =>
  `A ${family} distribution is fitted by matching the first two raw moments.`;
const CORRECTED = md`Matches the variance with the divisor \(n - 1\). The raw moments have the divisor \(n\).`;

export const twoParameters = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng, { asks }) {
    const sigma = asks.includes("pareto") ? rng.grid(1.5, 2, 0.1) : rng.grid(0.7, 1.1, 0.1);
    const data = drawSample(rng, { family: "lognormal", mu: rng.grid(5, 6.5, 0.1), sigma }, 6);
    return { data, threshold: 100 * Math.ceil((sampleMoment(data, 1) * rng.grid(0.8, 2, 0.1)) / 100) };
  },
  context: ({ data }, subject) =>
    md`You are given the following random sample of ${subject.toLowerCase()}: ${showSample(data)}`,
  asks: {
    gamma: amountAsk({
      difficulty: "advanced",
      question: () => md`${fitted("gamma")} Calculate the estimate of \(\theta\).`,
      hint: () => "For a gamma distribution, what is the variance divided by the mean?",
      work(drawn, w) {
        const { mean, second } = workMoments(w, drawn);
        const variance = w.step(
          "Matching both is the same as matching the mean and this variance.",
          tex`v = m_2 - m_1^2 = ${second} - ${mean}^2`,
          second - mean ** 2,
        );
        return w.step(
          md`A gamma distribution has mean \(\alpha\theta\) and variance \(\alpha\theta^2\). Dividing the equation \(\alpha\theta^2 = v\) by \(\alpha\theta = m_1\) cancels \(\alpha\), so there is no need to find it.`,
          tex`\hat\theta = \frac{v}{m_1} = \frac{${variance}}{${mean}}`,
          variance / mean,
        );
      },
      verify: (drawn) => fitBySearch(drawn, (alpha) => ({ family: "gamma", alpha, theta: 1 })).scale,
      mistakes: {
        corrected: wrong(CORRECTED, (drawn) => sampleMean(drawn) * (correctedRatio(drawn) - 1)),
        "second-moment": wrong(
          "Uses the second moment as the variance.",
          (drawn) => sampleMean(drawn) * ratioOf(drawn),
        ),
      },
    }),

    lognormal: amountAsk({
      difficulty: "advanced",
      question: () => md`${fitted("lognormal")} Calculate the median of the fitted distribution.`,
      hint: () => md`Use \(E[X^k] = e^{k\mu + k^2\sigma^2/2}\). The median is \(e^\mu\).`,
      work(drawn, w) {
        const { mean, ratio } = workRatio(
          w,
          drawn,
          md`The model has \(E[X] = e^{\mu + \sigma^2/2}\) and \(E[X^2] = e^{2\mu + 2\sigma^2}\). Dividing the second by the square of the first cancels \(\mu\), and leaves \(e^{\sigma^2}\).`,
        );
        const variance = w.step("", tex`\hat\sigma^2 = \ln R = \ln ${ratio}`, Math.log(ratio));
        const median = w.step(
          md`\(\ln X\) is normal with median \(\mu\), so the median of \(X\) is \(e^\mu\). The equation for the mean gives that directly.`,
          tex`e^{\hat\mu} = m_1 e^{-\hat\sigma^2/2} = ${mean}\, e^{-${variance}/2}`,
          mean * Math.exp(-variance / 2),
        );
        w.say("The median is below the mean, as it must be for a lognormal distribution.");
        return median;
      },
      verify(drawn) {
        const { law, scale } = fitBySearch(drawn, (x) => ({ family: "lognormal", mu: 0, sigma: 1 / x }));
        return scale * distributionOf(law).quantile(0.5);
      },
      mistakes: {
        mean: wrong("Gives the fitted mean. A lognormal's median is below its mean.", sampleMean),
        "no-half": wrong(
          md`Takes the mean to be \(e^{\mu + \sigma^2}\), without halving \(\sigma^2\).`,
          (drawn) => sampleMean(drawn) / ratioOf(drawn),
        ),
      },
    }),

    pareto: probabilityAsk({
      difficulty: "mastery",
      refuse: (drawn) =>
        ratioOf(drawn) < 2.2 && "A Pareto fit needs a second moment of at least 2.2 times the squared mean.",
      question: ({ threshold }) =>
        md`${fitted("two-parameter Pareto")} Calculate the fitted probability that a value exceeds ${threshold}.`,
      hint: () => md`The ratio \(E[X^2]/E[X]^2\) depends only on \(\alpha\).`,
      work(drawn, w) {
        const { threshold } = drawn;
        const { mean, ratio } = workRatio(
          w,
          drawn,
          md`The model has \(E[X] = \theta/(\alpha - 1)\) and \(E[X^2] = 2\theta^2/[(\alpha - 1)(\alpha - 2)]\). Dividing the second by the square of the first cancels \(\theta\), and leaves \(2(\alpha - 1)/(\alpha - 2)\).`,
        );
        const alpha = w.step(
          md`Solve \(2(\alpha - 1) = R(\alpha - 2)\) for \(\alpha\).`,
          tex`\hat\alpha = \frac{2R - 2}{R - 2} = \frac{2 (${ratio}) - 2}{${ratio} - 2}`,
          paretoShape(ratio),
        );
        const theta = w.step(
          "The equation for the mean then gives the scale.",
          tex`\hat\theta = m_1 (\hat\alpha - 1) = ${mean} (${alpha} - 1)`,
          mean * (alpha - 1),
        );
        return w.step(
          md`Put both into the survival function, \(S(x) = [\theta/(x + \theta)]^\alpha\).`,
          tex`S(${threshold}) = \left(\frac{${theta}}{${threshold} + ${theta}}\right)^{${alpha}}`,
          paretoTail(drawn, alpha, theta),
        );
      },
      verify(drawn) {
        const { law, scale } = fitBySearch(drawn, (x) => ({ family: "pareto", alpha: 2 + x, theta: 1 }));
        return distributionOf(law).survival(drawn.threshold / scale);
      },
      mistakes: {
        "mean-as-scale": wrong(
          md`Uses the sample mean for \(\theta\). The mean is \(\theta/(\alpha - 1)\).`,
          (drawn) => paretoTail(drawn, paretoShape(ratioOf(drawn)), sampleMean(drawn)),
        ),
        "lower-tail": wrong("Gives the probability of a value below the amount.", (_, tail) => 1 - tail),
        corrected: wrong(CORRECTED, (drawn) => paretoTail(drawn, paretoShape(correctedRatio(drawn)))),
      },
    }),
  },
});
