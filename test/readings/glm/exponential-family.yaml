mean:
  params: {scenario: theta, family: gamma, m: 6, dispersion: 0.5, theta: -0.8}
  stem: |-
    You are given:

    - The density or probability function of \(Y\) is \(\exp\big((y\theta - b(\theta))/\phi + c(y, \phi)\big)\).
    - \(b(\theta) = -\ln(-\theta)\) and \(\phi = 0.5\).
    - \(\theta = -0.8\)

    Calculate \(E[Y]\).
  answer: 1.25
variance:
  params: {scenario: theta, family: poisson, m: 4, dispersion: 0.8, theta: 1.4}
  stem: |-
    You are given:

    - The density or probability function of \(Y\) is \(\exp\big((y\theta - b(\theta))/\phi + c(y, \phi)\big)\).
    - \(b(\theta) = e^{\theta}\) and \(\phi = 0.8\).
    - \(\theta = 1.4\)

    Calculate \(\operatorname{Var}(Y)\).
  answer: 3.24416
canonical:
  params: {scenario: mean, family: binomial, m: 8, dispersion: 0.5, mean: 1.2}
  stem: |-
    You are given:

    - The density or probability function of \(Y\) is \(\exp\big((y\theta - b(\theta))/\phi + c(y, \phi)\big)\).
    - \(b(\theta) = 8 \ln(1 + e^{\theta})\) and \(\phi = 0.5\).
    - \(E[Y] = 1.2\)

    Calculate the canonical parameter \(\theta\).
  answer: -1.7346
variance-function:
  params: {scenario: mean, family: negative-binomial, m: 8, dispersion: 2, mean: 16}
  stem: |-
    You are given:

    - The density or probability function of \(Y\) is \(\exp\big((y\theta - b(\theta))/\phi + c(y, \phi)\big)\).
    - \(b(\theta) = -8 \ln(1 - e^{\theta})\) and \(\phi = 2\).
    - \(E[Y] = 16\)

    Calculate \(\operatorname{Var}(Y)\).
  answer: 96
tweedie:
  params: {scenario: tweedie, means: [35, 65, 205], variances: [635, 1760]}
  stem: |-
    You are given:

    - The annual repair cost of vehicles has a Tweedie distribution.
    - The power and dispersion parameters are the same for every territory.

    | Territory | Mean | Variance |
    | --- | --- | --- |
    | Urban | 35 | 635 |
    | Suburban | 65 | 1,760 |
    | Rural | 205 | ? |

    Calculate the variance for Rural.
  answer: 11668.4
