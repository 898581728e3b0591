wald:
  params: {scenario: estimates, estimates: [0.947, 1.498], errors: [0.27, 0.254], covariance: 0.0526}
  stem: |-
    You are given:

    - A Poisson GLM for claim counts has the log link and the factor Territory, with the base level Urban.

    | Level | Estimate | Standard error |
    | --- | --- | --- |
    | Suburban | 0.947 | 0.270 |
    | Rural | 1.498 | 0.254 |

    Calculate the Wald chi-square statistic for the hypothesis that Suburban has the same mean as Urban.
  answer: 12.3019
wald-contrast:
  params: {scenario: estimates, estimates: [0.993, 0.47], errors: [0.214, 0.233], covariance: 0.0333}
  stem: |-
    You are given:

    - A Poisson GLM for claim counts has the log link and the factor Territory, with the base level Urban.
    - The covariance of the two estimates in the table is 0.0333.

    | Level | Estimate | Standard error |
    | --- | --- | --- |
    | Suburban | 0.993 | 0.214 |
    | Rural | 0.470 | 0.233 |

    Calculate the Wald chi-square statistic for the hypothesis that Suburban has the same mean as Rural.
  answer: 8.1687
nested:
  params: {scenario: nested, levels: 6, smaller: 22.04, larger: 11.61}
  stem: |-
    You are given:

    - Two Poisson GLMs, each with an intercept, are fitted to the same claim counts.
    - Territory is a factor with 6 levels.

    | Terms | Deviance |
    | --- | --- |
    | Year | 22.04 |
    | Year + Territory | 11.61 |

    Determine the result of the likelihood ratio test of \(H_0\): Territory has no effect.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: B
best-model:
  params: {scenario: table, levels: [3, 2, 3], order: [4, 2, 0, 3, 1], logLikelihoods: [-55.12, -57.75, -58.39, -57.41, -58.05], criterion: AIC}
  stem: |-
    You are given:

    - Poisson GLMs, each with an intercept, are fitted to the same 18 claim counts.
    - There is one count for each combination of Territory (3 levels), Insurer (2 levels) and Year (3 levels).

    | Model | Terms | Log-likelihood |
    | --- | --- | --- |
    | 1 | Territory + Insurer + Year + Territory × Insurer | −55.12 |
    | 2 | Territory + Year | −57.75 |
    | 3 | Territory | −58.39 |
    | 4 | Territory + Insurer + Year | −57.41 |
    | 5 | Territory + Insurer | −58.05 |

    Determine which model the AIC selects.
  choices:
    A: Model 1
    B: Model 2
    C: Model 3
    D: Model 4
    E: Model 5
  answer: C
from-aic:
  params: {scenario: pair, levels: [4, 4, 2], smallerAic: 206.6, largerAic: 216.3}
  stem: |-
    You are given:

    - Poisson GLMs, each with an intercept, are fitted to the same 32 claim counts.
    - There is one count for each combination of Territory (4 levels), Insurer (4 levels) and Year (2 levels).

    | Terms | AIC |
    | --- | --- |
    | Territory + Insurer + Year | 206.6 |
    | Territory + Insurer + Year + Territory × Insurer | 216.3 |

    Calculate the likelihood ratio statistic for the hypothesis that there is no interaction.
  answer: 8.3
