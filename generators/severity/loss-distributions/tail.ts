import { given, md, type Tex, tex, type Working, z } from "examsmith/authoring";
import { distributionOf, expectation } from "../../../src/engine/distributions/loss-distributions.js";
import { amountAsk } from "../../common/asks.js";
import { drawLaw, invertibleLaw, lawWords, quantileBySearch } from "../../common/loss-laws.js";
import { inversionWords, workQuantile } from "../../common/loss-steps.js";
import { scenario } from "../../common/scenarios.js";
import { ordinal } from "../../common/shares.js";
import { add } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";
import { LINES } from "../common/stories.js";

const params = z.strictObject({ law: invertibleLaw, percent: z.int().min(1).max(99) });
type Params = z.infer<typeof params>;

const percentileOf = ({ law, percent }: Params): number => distributionOf(law).quantile(percent / 100);

function workPercentile({ law, percent }: Params, w: Working): number {
  w.say(
    md`The ${ordinal(percent)} percentile is the amount \(x\) that has a share \(p = ${percent / 100}\) of the losses below it, and \(1 - p = ${complement(percent / 100)}\) above it. So solve \(F(x) = p\), where \(F\) is the distribution function.`,
  );
  return workQuantile(w, inversionWords(law, tex`p`), law, percent / 100);
}

/** E[X − x | X > x], for an exponential or a Pareto law. */
function workExcess(w: Working, { law }: Params, x: number): number {
  if (!("alpha" in law))
    return w.note(
      md`An exponential loss has no memory, so the part above any \(x\) has the original distribution. The mean excess \(e(x)\) is just the mean.`,
      tex`e(x) = \theta`,
      law.theta,
    );
  const [scale, formula]: [number, Tex] =
    law.family === "pareto"
      ? [x + law.theta, tex`\frac{x + \theta}{\alpha - 1} = \frac{${x} + ${law.theta}}{${law.alpha} - 1}`]
      : [x, tex`\frac{x}{\alpha - 1} = \frac{${x}}{${law.alpha} - 1}`];
  const why = md`Given \(X > x\), the excess is above \(y\) with probability \(S(x + y)/S(x)\), where \(S = 1 - F\). That is a Pareto survival function again, with the same \(\alpha\) and the scale ${law.family === "pareto" ? tex`x + \theta` : tex`x`}. Its mean is the mean excess \(e(x)\).`;
  return w.step(why, tex`e(x) = ${formula}`, scale / (law.alpha - 1));
}

export const tail = scenario<Params, string>({
  stories: LINES,
  params,
  draw(rng, { shared, asks }) {
    const families = ["pareto", "single-pareto", "exponential", "weibull", "inverse-exponential"] as const;
    const family = shared.pick(asks.includes("tail-mean") ? families.slice(0, 3) : families);
    return { law: drawLaw(rng, family), percent: rng.pick([75, 80, 85, 90, 95, 98, 99]) };
  },
  context: ({ law }, line) => given([md`${line} losses have ${lawWords(law)}.`]),
  asks: {
    percentile: amountAsk({
      difficulty: "core",
      question: ({ percent }) => md`Calculate the ${ordinal(percent)} percentile of the losses.`,
      hint: () => "Set the distribution function equal to the given share.",
      work: workPercentile,
      verify: ({ law, percent }) => quantileBySearch(law, percent / 100),
      mistakes: {
        "other-tail": {
          value: (draw) => percentileOf({ ...draw, percent: 100 - draw.percent }),
          why: "Puts the given share of the losses above the percentile, and not below it.",
        },
        "two-sided": {
          value: (draw) => percentileOf({ ...draw, percent: 50 + draw.percent / 2 }),
          why: "Splits the remaining probability between two tails.",
        },
      },
    }),

    "tail-mean": amountAsk({
      difficulty: "advanced",
      refuse: ({ law }) =>
        !(law.family === "exponential" || ("alpha" in law && law.alpha >= 1.5)) &&
        'This ask needs an exponential law, or a Pareto with an "alpha" of at least 1.5.',
      question: ({ percent }) =>
        md`Calculate the mean of those losses that exceed the ${ordinal(percent)} percentile.`,
      hint: () => "Add to the percentile the mean excess over it.",
      work(draw, w) {
        const x = workPercentile(draw, w);
        return add(
          w,
          "A loss above the percentile is the percentile plus its excess, so add the two. The result is the tail value at risk.",
          tex`E[X \mid X > x] = x + e(x)`,
          [x, workExcess(w, draw, x)],
        );
      },
      verify: ({ law, percent }) =>
        expectation(law, (x) => x, quantileBySearch(law, percent / 100)) / (1 - percent / 100),
      mistakes: {
        "excess-only": {
          value: (draw, mean) => mean - percentileOf(draw),
          why: "Gives the mean excess over the percentile, without the percentile itself.",
        },
        percentile: {
          value: percentileOf,
          why: "Stops at the percentile, which is the least of those losses.",
        },
        memoryless: {
          value: (draw) => percentileOf(draw) + distributionOf(draw.law).moment(1),
          why: "Adds the overall mean to the percentile, which is right only for an exponential loss.",
        },
      },
    }),
  },
});
