best-region:
  params: {scenario: discrete, "null": [0.25, 0.04, 0.58, 0.1, 0.03], alternative: [0.09, 0.08, 0.14, 0.14, 0.55], level: 0.07}
  stem: |-
    You are given:

    - One observation of \(X\) is used to test \(H_0\) against \(H_1\).
    - The table shows \(P(X = x)\) under each hypothesis.

    | \(x\) | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | \(H_0\) | 0.25 | 0.04 | 0.58 | 0.10 | 0.03 |
    | \(H_1\) | 0.09 | 0.08 | 0.14 | 0.14 | 0.55 |

    Calculate the power of the most powerful test with significance level 0.07.
  answer: 0.63
power:
  params: {scenario: pareto, scale: 100, "null": 6, alternative: 1.25, level: 0.05}
  stem: |-
    You are given:

    - A loss has the survival function \(S(x) = \left(\frac{100}{x + 100}\right)^\alpha\) for \(x > 0\).
    - One loss is used to test \(H_0: \alpha = 6\) against \(H_1: \alpha = 1.25\).

    Calculate the power of the most powerful test with significance level 0.05.
  answer: 0.535738
critical-value:
  params: {scenario: exponential, n: 9, "null": 160, alternative: 240, level: 0.1}
  stem: |-
    You are given:

    - Claim amounts are exponential with mean \(\theta\).
    - A random sample of 9 is used to test \(H_0: \theta = 160\) against \(H_1: \theta = 240\).

    Calculate the critical value of the sample mean in the most powerful test with significance level 0.1. Use the exact distribution.
  answer: 231.017
sample-size:
  params: {scenario: sizing, sd: 16, "null": 76, alternative: 80, level: 0.025, power: 0.8}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and standard deviation 16.
    - The most powerful test of \(H_0: \mu = 76\) against \(H_1: \mu = 80\) has significance level 0.025.

    Calculate the smallest sample size for which the power is at least 0.8.
  answer: 126
uniformly-best:
  params: {scenario: uniformlyBest, family: reciprocal, n: 7, "null": 2, isAbove: false}
  stem: |-
    You are given:

    - A random sample \(x_1, \dots, x_{7}\) comes from the density \(f(x) = \frac{e^{-1/(\theta x)}}{\theta x^2}, \quad x > 0\), where \(\theta > 0\).
    - The hypotheses are \(H_0: \theta = 2\) and \(H_1: \theta < 2\).

    Determine the form of the rejection region of the uniformly most powerful test, where \(c\) is a constant.
  choices:
    A: \(\sum \sqrt{x_i} \le c\)
    B: \(\sum x_i \le c\)
    C: \(\sum x_i \ge c\)
    D: \(\sum \sqrt{x_i} \ge c\)
    E: \(\sum 1/x_i \le c\)
  answer: E
