one-sample:
  params: {scenario: one, n: 90, x: 17, share: 0.1}
  stem: |-
    You are given:

    - In a random sample of 90 policyholders, 17 renewed.
    - The proportion among all policyholders is \(p\).
    - The normal approximation is used, with no continuity correction.

    Calculate the \(z\) statistic for a test of \(H_0: p = 0.1\), using the variance under \(H_0\).
  answer: 2.81091
two-sample:
  params: {scenario: two, n1: 170, x1: 92, n2: 180, x2: 90, confidence: 0.95}
  stem: |-
    You are given:

    - In a random sample of 170 policyholders with a discount, 92 renewed.
    - In an independent random sample of 180 policyholders without a discount, 90 renewed.
    - The true proportions are \(p_1\) and \(p_2\), in that order.
    - The normal approximation is used, with no continuity correction.

    Calculate the absolute value of the \(z\) statistic for a test of \(H_0: p_1 = p_2\), using the pooled proportion.
  answer: 0.770643
p-value:
  params: {scenario: two, n1: 160, x1: 96, n2: 110, x2: 62, confidence: 0.99}
  stem: |-
    You are given:

    - In a random sample of 160 policyholders with a discount, 96 renewed.
    - In an independent random sample of 110 policyholders without a discount, 62 renewed.
    - The true proportions are \(p_1\) and \(p_2\), in that order.
    - The normal approximation is used, with no continuity correction.

    Calculate the p-value for a test of \(H_0: p_1 = p_2\) against \(H_1: p_1 \ne p_2\), using the pooled proportion.
  answer: 0.551247
lower-limit:
  params: {scenario: two, n1: 150, x1: 65, n2: 280, x2: 104, confidence: 0.99}
  stem: |-
    You are given:

    - In a random sample of 150 policyholders with a discount, 65 renewed.
    - In an independent random sample of 280 policyholders without a discount, 104 renewed.
    - The true proportions are \(p_1\) and \(p_2\), in that order.
    - The normal approximation is used, with no continuity correction.

    Calculate the lower limit of the two-sided 99% confidence interval for \(p_1 - p_2\), without pooling the proportions.
  answer: -0.0661338
