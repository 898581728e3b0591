import { type Content, given, md, z } from "examsmith/authoring";
import { distributionOf, expectation, meanOf } from "../../../src/engine/distributions/loss-distributions.js";
import { amountAsk } from "../../common/asks.js";
import { drawLaw, lawWords, type MomentLaw, momentLaw } from "../../common/loss-laws.js";
import { workMoment } from "../../common/loss-steps.js";
import { scenario } from "../../common/scenarios.js";
import { workDeviation } from "../common/deviation.js";
import { LINES } from "../common/stories.js";

const params = z.strictObject({ law: momentLaw });

const CHECKS: Partial<Record<MomentLaw["family"], Content>> = {
  gamma: md`More quickly, a gamma variance is \(\alpha\theta^2\), so the standard deviation is \(\theta\sqrt{\alpha}\).`,
  pareto: md`As a check, a Pareto standard deviation is the mean times \(\sqrt{\alpha/(\alpha - 2)}\), and so exceeds the mean.`,
  lognormal: md`The parameter \(\sigma\) is the standard deviation of \(\ln X\), and not of the loss. More quickly, the answer is the mean times \(\sqrt{e^{\sigma^2} - 1}\).`,
  "single-pareto": md`More quickly, for this distribution the standard deviation is the mean divided by \(\sqrt{\alpha(\alpha - 2)}\).`,
};

export const moments = scenario<z.infer<typeof params>, string>({
  stories: LINES,
  params,
  draw: (rng, { shared }) => ({
    law: drawLaw(rng, shared.pick(["pareto", "lognormal", "gamma", "single-pareto"])),
  }),
  context: ({ law }, line) => given([md`${line} losses have ${lawWords(law)}.`]),
  asks: {
    "standard-deviation": amountAsk({
      difficulty: "core",
      question: () => "Calculate the standard deviation of a loss.",
      hint: () => "Find the first two moments.",
      work({ law }, w) {
        const mean = workMoment(
          w,
          "The formulas of a loss distribution give raw moments, and not the variance. So find the first two moments from its parameters.",
          law,
          1,
        );
        const deviation = workDeviation(w, mean, workMoment(w, "", law, 2));
        const check = CHECKS[law.family];
        if (check) w.say(check);
        return deviation;
      },
      verify({ law }) {
        const mean = expectation(law, (x) => x);
        return Math.sqrt(expectation(law, (x) => (x - mean) ** 2));
      },
      mistakes: {
        "second-moment": {
          value: ({ law }) => Math.sqrt(distributionOf(law).moment(2)),
          why: "Takes the second moment for the variance, without taking away the square of the mean.",
        },
        mean: {
          value: ({ law }) => meanOf(law),
          why: "Sets the standard deviation equal to the mean, as it is for an exponential loss.",
        },
      },
    }),
  },
});
