import { md, normalCdf, normalQuantile } from "examsmith/authoring";
import { contrasts, falls, isNear, rises } from "../../common/contrasts.js";

const cut = (level: number, n: number): number => normalQuantile(1 - level) / Math.sqrt(n);
const power = (level: number, n: number, mean: number, sd = 1): number =>
  normalCdf((mean / sd - cut(level, n)) * Math.sqrt(n));
const pValue = (observed: number, n: number): number => normalCdf(-observed * Math.sqrt(n));
const [LEVELS, SIZES] = [
  [0.01, 0.05, 0.1],
  [4, 9, 25],
];

export const STATEMENTS = contrasts({
  level: {
    fact: "With the sample size fixed, a lower significance level raises the probability of a Type II error.",
    fallacy: "With the sample size fixed, a lower significance level raises the power.",
    reason:
      "A lower level shrinks the rejection region, so the test rejects less often under the alternative too. With the true mean 2 standard errors above 0, going from 5% to 1% cuts the power from 0.64 to 0.37.",
    holds: () => rises(LEVELS.map((level) => power(level, 9, 0.5))),
  },
  sample: {
    fact: "With the significance level fixed, a larger sample raises the power against any given positive mean.",
    fallacy: "With the significance level fixed, a larger sample lowers the probability of a Type I error.",
    reason:
      "The probability of a Type I error is the significance level, whatever the sample. A larger sample narrows the standard error, which raises the power.",
    holds: () =>
      rises(SIZES.map((n) => power(0.05, n, 0.3))) && SIZES.every((n) => isNear(power(0.05, n, 0), 0.05)),
  },
  errors: {
    fact: "At a given positive mean, the power and the probability of a Type II error add up to 1.",
    fallacy:
      "At a given positive mean, the probability of a Type II error is always 1 minus the significance level.",
    reason:
      "Under the alternative the test either rejects, which is the power, or makes a Type II error. The significance level is found under the null hypothesis.",
    holds() {
      const missing = normalCdf((cut(0.05, 9) - 0.5) * 3);
      return isNear(missing + power(0.05, 9, 0.5), 1) && !isNear(missing, 0.95);
    },
  },
  uniform: {
    fact: md`If \(H_0\) is true, the p-value is uniform between 0 and 1.`,
    fallacy: md`If \(H_0\) is true, the p-value is more likely to be above 0.9 than below 0.1.`,
    reason: md`The p-value is below \(u\) just when the test rejects at level \(u\), and under \(H_0\) that has probability \(u\). So it is uniform, and falls below 0.1 as often as above 0.9.`,
    holds: () => [0.1, 0.5, 0.9].every((share) => isNear(pValue(normalQuantile(1 - share) / 3, 9), share)),
  },
  nested: {
    fact: md`If the test rejects \(H_0\) at the 1% level, it also does at the 5% level.`,
    fallacy: md`If the test rejects \(H_0\) at the 5% level, it must also do so at the 1% level.`,
    reason: md`The test rejects above \(z = 2.326\) at 1%, and above \(z = 1.645\) at 5%. The first region lies inside the second, and \(z = 2\) rejects at 5% only.`,
    holds: () => falls(LEVELS.map((level) => cut(level, 9))),
  },
  sides: {
    fact: "If the sample mean is positive, a two-sided test has twice this test's p-value.",
    fallacy: "If the sample mean is positive, a two-sided test has half this test's p-value.",
    reason: md`A two-sided test also counts results as far out on the other side, which adds an equal area. At \(z = 1.96\) the p-value is 0.025 with one side, and 0.05 with two.`,
    holds: () => isNear(1 - (normalCdf(1.5) - normalCdf(-1.5)), 2 * pValue(0.5, 9)),
  },
  spread: {
    fact: "With the level, the sample size and the positive true mean fixed, a larger variance lowers the power.",
    fallacy:
      "With the level, the sample size and the positive true mean fixed, the power does not depend on the variance.",
    reason:
      "The power depends on the true mean measured in standard errors, and a larger variance makes that smaller.",
    holds: () => falls([1, 2, 3].map((sd) => power(0.05, 9, 0.5, sd))),
  },
  floor: {
    fact: "At every positive mean, the power is above the significance level.",
    fallacy: "As the true mean falls to 0, the power falls to 0.",
    reason: "The chance of rejecting rises with the mean, and at a mean of 0 it is the significance level.",
    holds: () => [1e-6, 0.1, 1].every((mean) => power(0.05, 9, mean) > 0.05),
  },
});
