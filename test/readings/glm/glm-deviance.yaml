pearson-residual:
  params: {scenario: fitted, family: gamma, trials: 1, y: [32, 14, 33, 51], fitted: [23.56, 28.64, 34.81, 42.32], i: 2}
  stem: |-
    You are given:

    - A gamma GLM with \(\phi = 1\) is fitted to claim amounts.
    - The table shows the observed and fitted values.

    | \(i\) | Observed \(y_i\) | Fitted \(\hat\mu_i\) |
    | --- | --- | --- |
    | 1 | 32 | 23.56 |
    | 2 | 14 | 28.64 |
    | 3 | 33 | 34.81 |
    | 4 | 51 | 42.32 |

    Calculate the Pearson residual of observation 2, with no adjustment for leverage.
  answer: -0.511173
deviance-residual:
  params: {scenario: fitted, family: binomial, trials: 40, y: [7, 14, 17, 18], fitted: [8.83, 11.95, 15.61, 19.61], i: 2}
  stem: |-
    You are given:

    - A binomial GLM is fitted to the number of policies with a claim, in groups of 40 policies each. The fitted values are expected numbers of policies.
    - The table shows the observed and fitted values.

    | \(i\) | Observed \(y_i\) | Fitted \(\hat\mu_i\) |
    | --- | --- | --- |
    | 1 | 7 | 8.83 |
    | 2 | 14 | 11.95 |
    | 3 | 17 | 15.61 |
    | 4 | 18 | 19.61 |

    Calculate the deviance residual of observation 2, with no adjustment for leverage.
  answer: 0.697668
deviance:
  params: {scenario: fitted, family: binomial, trials: 30, y: [6, 16, 12, 22], fitted: [7.54, 11.58, 16.23, 20.65], i: 2}
  stem: |-
    You are given:

    - A binomial GLM is fitted to the number of policies with a claim, in groups of 30 policies each. The fitted values are expected numbers of policies.
    - The table shows all of the data.

    | \(i\) | Observed \(y_i\) | Fitted \(\hat\mu_i\) |
    | --- | --- | --- |
    | 1 | 6 | 7.54 |
    | 2 | 16 | 11.58 |
    | 3 | 12 | 16.23 |
    | 4 | 22 | 20.65 |

    Calculate the deviance.
  answer: 5.79315
pseudo-r-squared:
  params: {scenario: summary, nullDeviance: 36.23, deviance: 15.35, logLikelihood: -38.51}
  stem: |-
    You are given:

    - A Poisson GLM with an intercept is fitted to the claim counts of a portfolio of vehicles.
    - The software reports these values.

    | Output | Value |
    | --- | --- |
    | Null deviance | 36.23 |
    | Residual deviance | 15.35 |
    | Log-likelihood | −38.51 |

    Calculate the pseudo-\(R^2\) that is based on log-likelihoods (McFadden's).
  answer: 0.213279
