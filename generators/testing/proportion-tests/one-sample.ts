import { given, md, real, tex, z } from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { share } from "../../common/model-data.js";
import { scenario } from "../../common/scenarios.js";
import { divide } from "../../common/steps.js";
import { scoreStatistic } from "../common/score-statistic.js";
import { APPROXIMATION, count, refuseCounts, SURVEYS, type Survey } from "./surveys.js";

const oneParams = z.strictObject({ n: count, x: count, share });
type One = z.infer<typeof oneParams>;
const zOf = ({ n, x, share: claimed }: One, used = claimed): number =>
  (x / n - claimed) / Math.sqrt((used * (1 - used)) / n);

export const one = scenario<One, Survey>({
  stories: SURVEYS,
  params: oneParams,
  draw(rng) {
    const [n, claimed] = [rng.grid(40, 160, 5), rng.pick([0.1, 0.15, 0.2, 0.25, 0.7, 0.75, 0.8])];
    return {
      n,
      x: Math.round(n * claimed + rng.grid(1, 2.8, 0.1) * Math.sqrt(n * claimed * (1 - claimed))),
      share: claimed,
    };
  },
  context: ({ n, x }, { units, did }) =>
    given([
      md`In a random sample of ${n} ${units}, ${x} ${did}.`,
      md`The proportion among all ${units} is \(p\).`,
      APPROXIMATION,
    ]),
  asks: {
    "one-sample": amountAsk({
      difficulty: "core",
      answer: real,
      refuse: (stated) =>
        refuseCounts([stated.x, stated.n]) || (Math.abs(zOf(stated)) < 0.1 && "The statistic is too near 0."),
      question: (stated) =>
        md`Calculate the \(z\) statistic for a test of \(H_0: p = ${stated.share}\), using the variance under \(H_0\).`,
      work({ n, x, share: claimed }, w) {
        const estimate = divide(
          w,
          md`The count is binomial, and the sample proportion estimates \(p\).`,
          tex`\hat p`,
          x,
          n,
        );
        const error = w.step(
          md`A test asks how the estimate would vary if \(H_0\) were true. So the null value goes in the standard error, where a confidence interval would use \(\hat p\).`,
          tex`\text{SE} = \sqrt{\frac{p_0(1 - p_0)}{n}} = \sqrt{\frac{${claimed} \times ${1 - claimed}}{${n}}}`,
          Math.sqrt((claimed * (1 - claimed)) / n),
        );
        return w.step(
          "The statistic is the distance from the null value, in standard errors.",
          tex`z = \frac{${estimate} - ${claimed}}{${error}}`,
          (estimate - claimed) / error,
        );
      },
      verify: ({ n, x, share: claimed }) =>
        Math.sign(x - n * claimed) * Math.sqrt(scoreStatistic([x, n - x], [claimed, 1 - claimed])),
      mistakes: {
        "sample-variance": wrong(
          "Puts the sample's proportion in the variance, in place of the null value.",
          (stated) => zOf(stated, stated.x / stated.n),
        ),
        "no-sample-size": wrong(
          "Leaves the sample size out of the standard error.",
          (stated) => zOf(stated) / Math.sqrt(stated.n),
        ),
      },
      hint: () => "What is the variance of a sample proportion, if the null hypothesis is true?",
    }),
  },
});
