one-parameter:
  params: {scenario: one-parameter, model: {family: power}, data: [0.42, 0.53, 0.72, 0.86, 0.96]}
  stem: |-
    You are given:

    - Claim amounts, as fractions of the policy limit, follow the density \(f(x) = \alpha x^{\alpha - 1}\) for \(0 < x < 1\), with unknown \(\alpha\).
    - A random sample of size 5 is: 0.42; 0.53; 0.72; 0.86; 0.96.

    Calculate the method of moments estimate of \(\alpha\).
  answer: 2.31126
gamma:
  params: {scenario: two-parameters, data: [30, 90, 160, 220, 440, 670], threshold: 300}
  stem: |-
    You are given the following random sample of claim amounts: 30; 90; 160; 220; 440; 670.

    A gamma distribution is fitted by matching the first two raw moments. Calculate the estimate of \(\theta\).
  answer: 182.288
lognormal:
  params: {scenario: two-parameters, data: [50, 90, 130, 170, 280, 370], threshold: 300}
  stem: |-
    You are given the following random sample of claim amounts: 50; 90; 130; 170; 280; 370.

    A lognormal distribution is fitted by matching the first two raw moments. Calculate the median of the fitted distribution.
  answer: 155.089
pareto:
  params: {scenario: two-parameters, data: [30, 50, 170, 300, 640, 1890], threshold: 1000}
  stem: |-
    You are given the following random sample of claim amounts: 30; 50; 170; 300; 640; 1,890.

    A two-parameter Pareto distribution is fitted by matching the first two raw moments. Calculate the fitted probability that a value exceeds 1,000.
  answer: 0.138101
negative-binomial:
  params: {scenario: counts, frequencies: [60, 18, 14, 6, 2]}
  stem: |-
    You are given:

    - The table shows the numbers of claims that 100 drivers made in one year.
    - A negative binomial distribution is fitted by matching the first two raw moments.

    | Claims | 0 | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- | --- |
    | Number of drivers | 60 | 18 | 14 | 6 | 2 |

    Calculate the method of moments estimate of \(r\).
  answer: 1.43363
