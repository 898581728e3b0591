information:
  params: {model: {family: gamma, alpha: 4}, n: 45, estimate: 3.1, threshold: 15, confidence: 0.99}
  stem: |-
    You are given:

    - Claim amounts, in thousands, follow a gamma distribution with \(\alpha = 4\) and unknown \(\theta\).
    - From a random sample of size 45, the maximum likelihood estimate of \(\theta\) is 3.1.

    Calculate the Fisher information about \(\theta\) in the whole sample, evaluated at the estimate.
  answer: 18.7305
cramer-rao:
  params: {model: {family: pareto, theta: 1000}, n: 30, estimate: 1.6, threshold: 3250, confidence: 0.99}
  stem: |-
    You are given:

    - Claim amounts follow a Pareto distribution with \(\theta = 1{,}000\) and unknown \(\alpha\).
    - From a random sample of size 30, the maximum likelihood estimate of \(\alpha\) is 1.6.

    Calculate the Cramér–Rao lower bound for the variance of an unbiased estimator of \(\alpha\) from a sample of this size, evaluated at the estimate.
  answer: 0.0853333
interval:
  params: {model: {family: exponential}, n: 65, estimate: 3.1, threshold: 7.5, confidence: 0.95}
  stem: |-
    You are given:

    - Claim amounts, in thousands, follow an exponential distribution with unknown mean \(\theta\).
    - From a random sample of size 65, the maximum likelihood estimate of \(\theta\) is 3.1.

    Calculate the upper limit of the symmetric 95% confidence interval for \(\theta\), using the asymptotic normal distribution of the estimator, with its variance evaluated at the estimate.
  answer: 3.85362
delta-method:
  params: {model: {family: exponential}, n: 50, estimate: 3, threshold: 4.5, confidence: 0.95}
  stem: |-
    You are given:

    - Claim amounts, in thousands, follow an exponential distribution with unknown mean \(\theta\).
    - From a random sample of size 50, the maximum likelihood estimate of \(\theta\) is 3.

    The probability that a value exceeds 4.5 is estimated by maximum likelihood. Calculate the standard deviation of that estimator, using the delta method.
  answer: 0.0473331
