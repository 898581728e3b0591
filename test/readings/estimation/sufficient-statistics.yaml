statistic:
  params: {scenario: factorisation, density: minimum, k: 4}
  stem: |-
    You are given:

    - \(X_1, \ldots, X_n\) is a random sample of size \(n \ge 3\).
    - The density is \(f(x) = c(\theta)\, e^{-4x}, \quad x > \theta\), where \(c(\theta)\) is a normalizing constant.
    - The parameter \(\theta > 0\) is unknown.

    Determine which of the following is a sufficient statistic for \(\theta\).
  choices:
    A: \(\min X_i\)
    B: \(\sum \sqrt{X_i}\)
    C: \(\sum 1/X_i\)
    D: \(\sum X_i^2\)
    E: \(\sum X_i\)
  answer: A
uniform-endpoint:
  params: {scenario: uniform, data: [1950, 1490, 180, 1180, 1270, 930]}
  stem: |-
    You are given:

    - Claim amounts follow a uniform distribution on \((0, \theta)\).
    - A random sample of size 6 is: 1,950; 1,490; 180; 1,180; 1,270; 930.

    Calculate the minimum variance unbiased estimate of \(\theta\).
  answer: 2275
exponential-variance:
  params: {scenario: exponential, data: [19, 2, 3, 1, 6, 8], threshold: 5}
  stem: |-
    You are given:

    - Times between claims, in days, follow an exponential distribution with unknown mean \(\theta\).
    - A random sample of size 6 is: 19; 2; 3; 1; 6; 8.

    Calculate the minimum variance unbiased estimate of the variance of the distribution.
  answer: 36.2143
exponential-tail:
  params: {scenario: exponential, data: [5, 1, 8, 33, 14], threshold: 14}
  stem: |-
    You are given:

    - Times between claims, in days, follow an exponential distribution with unknown mean \(\theta\).
    - A random sample of size 5 is: 5; 1; 8; 33; 14.

    Calculate the minimum variance unbiased estimate of the probability that a value exceeds 14 days.
  answer: 0.352429
rao-blackwell:
  params: {scenario: poisson, n: 6, total: 7, count: 2}
  stem: |-
    You are given:

    - A company's annual number of claims is Poisson with unknown mean, and years are independent.
    - In 6 years it had a total of 7 claims.

    Calculate the minimum variance unbiased estimate of the probability of exactly 2 claims in a year.
  answer: 0.234429
