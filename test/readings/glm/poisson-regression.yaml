exposure:
  params: {scenario: experience, claims: [59, 40, 61, 42], exposures: [560, 480, 490, 300]}
  stem: |-
    You are given:

    - A Poisson regression for claim counts has the log link, and the log of exposure as an offset.
    - Apart from the offset, the linear predictor is \(\beta_0 + \beta_1 x\), where \(x\) is 0 for Urban and 1 for Suburban.
    - The table shows all of the data.

    | Territory | Year | Exposure | Claims |
    | --- | --- | --- | --- |
    | Urban | 1 | 560 | 59 |
    | Urban | 2 | 480 | 40 |
    | Suburban | 1 | 490 | 61 |
    | Suburban | 2 | 300 | 42 |

    Calculate the maximum likelihood estimate of \(\beta_1\).
  answer: 0.314552
any-claim:
  params: {scenario: term, coefficients: [-0.9103, -0.3319, 0.3291, 0.0801], level: 1, x: 5, months: 36}
  stem: |-
    You are given:

    - A Poisson regression for the number of claims on a vehicle has the log link.
    - The log of the exposure, in years, is an offset.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | −0.9103 |
    | Suburban | −0.3319 |
    | Rural | 0.3291 |
    | \(x\) | 0.0801 |

    Calculate the probability of at least one claim in 36 months for a vehicle whose territory is Suburban, with \(x = 5\).
  answer: 0.725535
overdispersion:
  params: {scenario: groups, groups: [[9, 11, 8, 10], [27, 33, 26, 47]]}
  stem: |-
    You are given:

    - A quasi-Poisson regression with the log link is fitted to claim counts that all have the same exposure.
    - It has an intercept and the factor Territory, with the base level Urban.
    - The dispersion parameter \(\phi\) is estimated from the Pearson statistic.

    | Territory | Counts |
    | --- | --- |
    | Urban | 9, 11, 8, 10 |
    | Suburban | 27, 33, 26, 47 |

    Calculate \(\hat\phi\).
  answer: 1.49499
quasi-error:
  params: {scenario: groups, groups: [[21, 43, 17], [33, 20, 27], [23, 15, 14]]}
  stem: |-
    You are given:

    - A quasi-Poisson regression with the log link is fitted to claim counts that all have the same exposure.
    - It has an intercept and the factor Territory, with the base level Urban.
    - The dispersion parameter \(\phi\) is estimated from the Pearson statistic.

    | Territory | Counts |
    | --- | --- |
    | Urban | 21, 43, 17 |
    | Suburban | 33, 20, 27 |
    | Rural | 23, 15, 14 |

    Calculate the standard error of the coefficient of Suburban, allowing for the dispersion.
  answer: 0.291366
log-linear:
  params: {scenario: counts, counts: [[114, 41], [196, 88], [181, 127]], row: 2}
  stem: |-
    You are given:

    - The table counts a year's claims by territory and by size.
    - A Poisson log-linear model is fitted to the counts.

    | Territory | Small | Large |
    | --- | --- | --- |
    | Urban | 114 | 41 |
    | Suburban | 196 | 88 |
    | Rural | 181 | 127 |

    Calculate the fitted number of large claims for Rural, in the model with both main effects and no interaction.
  answer: 105.553
saturated:
  params: {scenario: counts, counts: [[129, 11], [160, 68], [174, 28]], row: 2}
  stem: |-
    You are given:

    - The table counts a year's claims by territory and by size.
    - A Poisson log-linear model is fitted to the counts.

    | Territory | Small | Large |
    | --- | --- | --- |
    | Urban | 129 | 11 |
    | Suburban | 160 | 68 |
    | Rural | 174 | 28 |

    The model has both main effects and their interaction, with Urban and Small as the base levels. Calculate the estimated coefficient of Rural × Large.
  answer: 0.635066
