bias:
  params: {scenario: multiple, statistic: exponential-mean, n: 6, factor: 1.4, theta: 35}
  stem: |-
    You are given:

    - A random sample of 6 waiting times is drawn from an exponential distribution with mean \(\theta\).
    - \(\theta\) is estimated by \(\hat\theta = 1.4T\), where \(T\) is the mean of the 6 values.
    - The true value of \(\theta\) is 35.

    Calculate the bias of \(\hat\theta\).
  answer: 14
variance:
  params: {scenario: multiple, statistic: uniform-maximum, n: 8, factor: 1.4, theta: 11}
  stem: |-
    You are given:

    - A random sample of 8 waiting times is drawn from a uniform distribution on \((0, \theta)\).
    - \(\theta\) is estimated by \(\hat\theta = 1.4T\), where \(T\) is the largest of the 8 values.
    - The true value of \(\theta\) is 11.

    Calculate the variance of \(\hat\theta\).
  answer: 2.34232
mean-squared-error:
  params: {scenario: multiple, statistic: uniform-maximum, n: 3, factor: 1.6, theta: 7}
  stem: |-
    You are given:

    - A random sample of 3 waiting times is drawn from a uniform distribution on \((0, \theta)\).
    - \(\theta\) is estimated by \(\hat\theta = 1.6T\), where \(T\) is the largest of the 3 values.
    - The true value of \(\theta\) is 7.

    Calculate the mean squared error of \(\hat\theta\).
  answer: 6.664
efficiency:
  params: {scenario: pair, first: 8, second: 41, covariance: 5, weight: 0.7}
  stem: |-
    You are given:

    - \(A\) and \(B\) are unbiased estimators of the mean time to settle a claim.
    - \(\operatorname{Var}(A) = 8\) and \(\operatorname{Var}(B) = 41\).
    - \(\operatorname{Cov}(A, B) = 5\).

    A third estimator is \(C = 0.7A + 0.3B\). Calculate \(\operatorname{Var}(A)/\operatorname{Var}(C)\), the efficiency of \(C\) relative to \(A\).
  answer: 0.823893
best-weight:
  params: {scenario: pair, first: 17, second: 31, covariance: 8, weight: 0.7}
  stem: |-
    You are given:

    - \(A\) and \(B\) are unbiased estimators of the mean time to settle a claim.
    - \(\operatorname{Var}(A) = 17\) and \(\operatorname{Var}(B) = 31\).
    - \(\operatorname{Cov}(A, B) = 8\).

    Calculate the value of \(w\) that minimizes the mean squared error of \(wA + (1 - w)B\).
  answer: 0.71875
consistency:
  params: {scenario: statements, statements: [maximum-too-small, variance-unbiased, square-consistent]}
  stem: |-
    Consider the following three statements.

    They concern a random sample \(X_1, \ldots, X_n\), with \(n \ge 2\), from a distribution with a finite, positive variance. A statement counts as true only if it always holds.

    **I.** For a uniform distribution on \((0, \theta)\), the largest observation has a negative bias as an estimator of \(\theta\).

    **II.** \(\sum (X_i - \bar X)^2/(n - 1)\) is an unbiased estimator of the variance.

    **III.** \(\bar X^2\) is a consistent estimator of the square of the mean.

    Determine which of these statements are true.
  choices:
    A: II only
    B: I and II only
    C: I and III only
    D: II and III only
    E: I, II and III
  answer: E
consistency/variance-unbiased:
  stem: \(\sum (X_i - \bar X)^2/(n - 1)\) is an unbiased estimator of the variance.
  answer: true
consistency/deviation-unbiased:
  stem: The square root of \(\sum (X_i - \bar X)^2/(n - 1)\) is an unbiased estimator of the standard deviation.
  answer: false
consistency/plain-variance-consistent:
  stem: \(\sum (X_i - \bar X)^2/n\) is a consistent estimator of the variance.
  answer: true
consistency/likelihood-unbiased:
  stem: A maximum likelihood estimator is unbiased.
  answer: false
consistency/shrunk-consistent:
  stem: \(\sum X_i/(n + 1)\) is a consistent estimator of the mean.
  answer: true
consistency/consistent-is-unbiased:
  stem: A consistent estimator is unbiased.
  answer: false
consistency/vanishing-error:
  stem: An estimator whose mean squared error tends to 0 as \(n\) grows is consistent.
  answer: true
consistency/unbiased-is-consistent:
  stem: An unbiased estimator is consistent.
  answer: false
consistency/error-at-least-variance:
  stem: An estimator's mean squared error is at least its variance.
  answer: true
consistency/unbiased-is-best:
  stem: No biased estimator has a smaller mean squared error than the best unbiased one.
  answer: false
consistency/maximum-too-small:
  stem: For a uniform distribution on \((0, \theta)\), the largest observation has a negative bias as an estimator of \(\theta\).
  answer: true
consistency/square-unbiased:
  stem: \(\bar X^2\) is an unbiased estimator of the square of the mean.
  answer: false
consistency/square-consistent:
  stem: \(\bar X^2\) is a consistent estimator of the square of the mean.
  answer: true
consistency/small-variance-suffices:
  stem: An estimator whose variance tends to 0 as \(n\) grows is consistent.
  answer: false
