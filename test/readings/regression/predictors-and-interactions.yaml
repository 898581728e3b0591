parameter-count:
  params: {scenario: terms, levels: [8, 3], degree: 2, factorsInteract: false, slopesDiffer: true}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept and a polynomial of degree 2 in the age, \(x\).
    - It has the factors Territory, with 8 levels, and Insurer, with 3 levels.
    - Insurer interacts with \(x\), but not with its higher powers.
    - There are no other terms, and every combination of levels is well represented in the data.

    Calculate the number of regression coefficients, including the intercept.
  answer: 14
prediction:
  params: {scenario: output, coefficients: [64.04, -14.96, 22.81, 2.31, 1.7, -0.9], level: 2, x: 8}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept, the age \(x\), the factor Territory, and the interaction of the two.
    - Territory has the levels Urban, Suburban and Rural. The base level is Urban.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 64.04 |
    | Suburban | −14.96 |
    | Rural | 22.81 |
    | \(x\) | 2.31 |
    | Suburban × \(x\) | 1.70 |
    | Rural × \(x\) | −0.90 |

    Calculate the predicted repair cost of a vehicle whose territory is Rural, at \(x = 8\).
  answer: 98.13
difference:
  params: {scenario: output, coefficients: [48.47, 9.49, -28.95, 1.81, -0.69, 2.07], level: 2, x: 16}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept, the age \(x\), the factor Territory, and the interaction of the two.
    - Territory has the levels Urban, Suburban and Rural. The base level is Urban.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 48.47 |
    | Suburban | 9.49 |
    | Rural | −28.95 |
    | \(x\) | 1.81 |
    | Suburban × \(x\) | −0.69 |
    | Rural × \(x\) | 2.07 |

    Calculate the predicted repair cost for Rural minus that for Suburban, both at \(x = 16\).
  answer: 5.72
crossing:
  params: {scenario: output, coefficients: [48.95, 27.2, 49.7, 3.88, -1.27, -2.85], level: 2, x: 4}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept, the age \(x\), the factor Territory, and the interaction of the two.
    - Territory has the levels Urban, Suburban and Rural. The base level is Urban.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 48.95 |
    | Suburban | 27.20 |
    | Rural | 49.70 |
    | \(x\) | 3.88 |
    | Suburban × \(x\) | −1.27 |
    | Rural × \(x\) | −2.85 |

    Calculate the value of \(x\) at which Suburban and Rural have the same predicted repair cost.
  answer: 14.2405
new-base:
  params: {scenario: output, coefficients: [56.91, 4.44, -35.61, 2.03, -1.27, 1.56], level: 2, x: 16}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept, the age \(x\), the factor Territory, and the interaction of the two.
    - Territory has the levels Urban, Suburban and Rural. The base level is Urban.

    | Term | Estimate |
    | --- | --- |
    | Intercept | 56.91 |
    | Suburban | 4.44 |
    | Rural | −35.61 |
    | \(x\) | 2.03 |
    | Suburban × \(x\) | −1.27 |
    | Rural × \(x\) | 1.56 |

    The model is fitted again to the same data, with Suburban as the base level. Calculate the coefficient of Rural × \(x\) in the new fit.
  answer: 2.83
