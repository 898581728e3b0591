mean:
  params: {scenario: amount, coefficients: [1.3833, -0.3601, 0.4608, 0.1114], level: 1, x: 8, family: gamma, link: square-root, dispersion: 0.65, target: 4.1}
  stem: |-
    You are given:

    - A GLM for repair cost, in thousands, has a gamma response and the square root link.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 1.3833 |
    | Suburban | −0.3601 |
    | Rural | 0.4608 |
    | \(x\) | 0.1114 |

    Calculate the predicted repair cost, in thousands, for a vehicle whose territory is Suburban, with \(x = 8\).
  answer: 3.66493
variance:
  params: {scenario: amount, coefficients: [1.197, -0.165, 0.4474, 0.0752], level: 1, x: 8, family: gamma, link: log, dispersion: 0.2, target: 5.1}
  stem: |-
    You are given:

    - A GLM for repair cost, in thousands, has a gamma response and the log link.
    - The estimated dispersion parameter is \(\phi = 0.2\).
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 1.1970 |
    | Suburban | −0.1650 |
    | Rural | 0.4474 |
    | \(x\) | 0.0752 |

    Calculate the estimated variance of the response for a vehicle whose territory is Suburban, with \(x = 8\).
  answer: 5.24755
find-predictor:
  params: {scenario: amount, coefficients: [1.7943, 0.1351, -0.3943, 0.075], level: 2, x: 8, family: inverse-gaussian, link: log, dispersion: 0.04, target: 5.1}
  stem: |-
    You are given:

    - A GLM for repair cost, in thousands, has an inverse Gaussian response and the log link.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 1.7943 |
    | Suburban | 0.1351 |
    | Rural | −0.3943 |
    | \(x\) | 0.0750 |

    A vehicle whose territory is Rural has a predicted repair cost of 5.1 thousand. Calculate its value of \(x\).
  answer: 3.05654
offset:
  params: {scenario: count, coefficients: [-2.374, -0.2758, 0.1996, 0.0728], level: 1, x: 7, exposure: 380}
  stem: |-
    You are given:

    - A Poisson GLM for the number of claims from a group of vehicles has the log link.
    - The log of the group's exposure, in years, is an offset.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | −2.3740 |
    | Suburban | −0.2758 |
    | Rural | 0.1996 |
    | \(x\) | 0.0728 |

    Calculate the expected number of claims from a group whose territory is Suburban, with \(x = 7\) and 380 years of exposure.
  answer: 44.6999
binary-link:
  params: {scenario: binary, coefficients: [-1.7362, -0.2439, 0.4968, 0.1345], level: 1, x: 10, link: complementary-log-log}
  stem: |-
    You are given:

    - A GLM with the complementary log-log link models the probability that a vehicle has a collision within five years.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | −1.7362 |
    | Suburban | −0.2439 |
    | Rural | 0.4968 |
    | \(x\) | 0.1345 |

    Calculate the predicted probability for a vehicle whose territory is Suburban, with \(x = 10\).
  answer: 0.411326
