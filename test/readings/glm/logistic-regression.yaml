probability:
  params: {scenario: output, coefficients: [-0.8747, -0.7467, 0.732, 0.1149], level: 1, x: 3, units: 7}
  stem: |-
    You are given:

    - A logistic regression models the probability that a vehicle has a collision within five years.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | −0.8747 |
    | Suburban | −0.7467 |
    | Rural | 0.7320 |
    | \(x\) | 0.1149 |

    Calculate the predicted probability of a collision for a vehicle whose territory is Suburban, with \(x = 3\).
  answer: 0.218112
odds-ratio:
  params: {scenario: output, coefficients: [-0.7479, 0.6902, -0.8876, 0.1221], level: 2, x: 3, units: 8}
  stem: |-
    You are given:

    - A logistic regression models the probability that a vehicle has a collision within five years.
    - The predictors are Territory, with the base level Urban, and \(x\), the age in years.

    | Term | Estimate |
    | --- | --- |
    | Intercept | −0.7479 |
    | Suburban | 0.6902 |
    | Rural | −0.8876 |
    | \(x\) | 0.1221 |

    Two vehicles have the same territory, but \(x\) is higher by 8 for the first. Calculate the ratio of the first vehicle's odds of a collision to the second's.
  answer: 2.65594
two-points:
  params: {scenario: points, x: [7, 11, 16], chances: [0.22, 0.37]}
  stem: |-
    You are given:

    - A logistic regression models the probability that a vehicle has a collision within five years.
    - It has an intercept and a linear term in \(x\), the age in years.

    | \(x\) | Predicted probability |
    | --- | --- |
    | 7 | 0.22 |
    | 11 | 0.37 |
    | 16 | ? |

    Calculate the predicted probability at \(x = 16\).
  answer: 0.594981
confusion:
  params: {scenario: groups, predicted: [0.128, 0.268, 0.476, 0.693], events: [5, 5, 13, 41], others: [35, 15, 12, 19], threshold: 0.4, measure: precision}
  stem: |-
    You are given:

    - A logistic regression predicts whether a vehicle has a collision within five years. A collision is a positive outcome.
    - The table groups 145 vehicles by predicted probability.
    - A vehicle is classified as positive if its predicted probability is above 0.4.

    | Predicted probability | With a collision | Without |
    | --- | --- | --- |
    | 0.128 | 5 | 35 |
    | 0.268 | 5 | 15 |
    | 0.476 | 13 | 12 |
    | 0.693 | 41 | 19 |

    Calculate the precision (the positive predictive value).
  answer: 0.635294
roc-area:
  params: {scenario: groups, predicted: [0.196, 0.32, 0.476, 0.637], events: [6, 21, 28, 30], others: [34, 39, 27, 20], threshold: 0.3, measure: precision}
  stem: |-
    You are given:

    - A logistic regression predicts whether a vehicle has a collision within five years. A collision is a positive outcome.
    - The table groups 205 vehicles by predicted probability.

    | Predicted probability | With a collision | Without |
    | --- | --- | --- |
    | 0.196 | 6 | 34 |
    | 0.320 | 21 | 39 |
    | 0.476 | 28 | 27 |
    | 0.637 | 30 | 20 |

    Calculate the area under the ROC curve, with its points joined by straight lines.
  answer: 0.681127
