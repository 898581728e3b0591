size:
  params: {scenario: normal, n: 14, sd: 10, mean: 56, alternative: 60, cut: 58.5, observed: 60}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and standard deviation 10.
    - A random sample of 14 is taken.
    - A test of \(H_0: \mu = 56\) against \(H_1: \mu = 60\) rejects \(H_0\) if the sample mean is above 58.5.

    Calculate the probability of a Type I error.
  answer: 0.174787
power:
  params: {scenario: normal, n: 21, sd: 7, mean: 58, alternative: 60, cut: 59.5, observed: 59}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and standard deviation 7.
    - A random sample of 21 is taken.
    - A test of \(H_0: \mu = 58\) against \(H_1: \mu = 60\) rejects \(H_0\) if the sample mean is above 59.5.

    Calculate the power of the test.
  answer: 0.62829
p-value:
  params: {scenario: normal, n: 10, sd: 7, mean: 42, alternative: 36, cut: 38.1, observed: 39.1}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and standard deviation 7.
    - A random sample of 10 has a mean of 39.1.

    Calculate the p-value for a test of \(H_0: \mu = 42\) against \(H_1: \mu \ne 42\).
  answer: 0.190167
exact-size:
  params: {scenario: counts, n: 16, share: 0.03, alternative: 0.35, most: 1}
  stem: |-
    You are given:

    - Independently of one another, policies lapse in their first year with probability \(q\).
    - The hypotheses are \(H_0: q = 0.03\) and \(H_1: q = 0.35\).
    - \(H_0\) is rejected if 2 or more of a sample of 16 policies lapse in their first year.

    Calculate the exact significance level of the test.
  answer: 0.0817858
type-two:
  params: {scenario: counts, n: 13, share: 0.06, alternative: 0.4, most: 2}
  stem: |-
    You are given:

    - Independently of one another, policies lapse in their first year with probability \(q\).
    - The hypotheses are \(H_0: q = 0.06\) and \(H_1: q = 0.4\).
    - \(H_0\) is rejected if 3 or more of a sample of 13 policies lapse in their first year.

    Calculate the exact probability of a Type II error.
  answer: 0.0579024
statements:
  params: {scenario: statements, statements: [level-fallacy, nested, sides]}
  stem: |-
    Consider the following three statements.

    Each is about the usual one-sided test of \(H_0: \mu = 0\) against \(H_1: \mu > 0\), from a normal sample with known variance.

    **I.** With the sample size fixed, a lower significance level raises the power.

    **II.** If the test rejects \(H_0\) at the 1% level, it also does at the 5% level.

    **III.** If the sample mean is positive, a two-sided test has twice this test's p-value.

    Determine which of these statements are true.
  choices:
    A: I only
    B: III only
    C: I and III only
    D: II and III only
    E: I, II and III
  answer: D
statements/level:
  stem: With the sample size fixed, a lower significance level raises the probability of a Type II error.
  answer: true
statements/level-fallacy:
  stem: With the sample size fixed, a lower significance level raises the power.
  answer: false
statements/sample:
  stem: With the significance level fixed, a larger sample raises the power against any given positive mean.
  answer: true
statements/sample-fallacy:
  stem: With the significance level fixed, a larger sample lowers the probability of a Type I error.
  answer: false
statements/errors:
  stem: At a given positive mean, the power and the probability of a Type II error add up to 1.
  answer: true
statements/errors-fallacy:
  stem: At a given positive mean, the probability of a Type II error is always 1 minus the significance level.
  answer: false
statements/uniform:
  stem: If \(H_0\) is true, the p-value is uniform between 0 and 1.
  answer: true
statements/uniform-fallacy:
  stem: If \(H_0\) is true, the p-value is more likely to be above 0.9 than below 0.1.
  answer: false
statements/nested:
  stem: If the test rejects \(H_0\) at the 1% level, it also does at the 5% level.
  answer: true
statements/nested-fallacy:
  stem: If the test rejects \(H_0\) at the 5% level, it must also do so at the 1% level.
  answer: false
statements/sides:
  stem: If the sample mean is positive, a two-sided test has twice this test's p-value.
  answer: true
statements/sides-fallacy:
  stem: If the sample mean is positive, a two-sided test has half this test's p-value.
  answer: false
statements/spread:
  stem: With the level, the sample size and the positive true mean fixed, a larger variance lowers the power.
  answer: true
statements/spread-fallacy:
  stem: With the level, the sample size and the positive true mean fixed, the power does not depend on the variance.
  answer: false
statements/floor:
  stem: At every positive mean, the power is above the significance level.
  answer: true
statements/floor-fallacy:
  stem: As the true mean falls to 0, the power falls to 0.
  answer: false
