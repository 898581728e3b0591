nominal:
  params: {scenario: nominal, intercepts: [-0.272, -1.263], slopes: [-0.08, 0.146], x: 2, outcome: 0}
  stem: |-
    You are given:

    - At the end of its term, the policy on a vehicle renews, switches to another product, or lapses.
    - A nominal logistic regression on \(x\), the age in years, has Renews as its reference category.

    | Outcome | Intercept | Coefficient of \(x\) |
    | --- | --- | --- |
    | Switches | −0.272 | −0.080 |
    | Lapses | −1.263 | 0.146 |

    Calculate the probability that a policy with \(x = 2\) renews.
  answer: 0.493118
relative-odds:
  params: {scenario: nominal, intercepts: [-0.978, -0.868], slopes: [0.07, -0.09], x: 6, outcome: 2}
  stem: |-
    You are given:

    - At the end of its term, the policy on a vehicle renews, switches to another product, or lapses.
    - A nominal logistic regression on \(x\), the age in years, has Renews as its reference category.

    | Outcome | Intercept | Coefficient of \(x\) |
    | --- | --- | --- |
    | Switches | −0.978 | 0.07 |
    | Lapses | −0.868 | −0.09 |

    Calculate the ratio of the probability of switching to the probability of lapsing, for a policy with \(x = 6\).
  answer: 2.33965
cumulative:
  params: {scenario: ordinal, thresholds: [-1.14, 0.02, 1.63], slope: 0.14, sign: 1, x: 9, grade: 2}
  stem: |-
    You are given:

    - Claims are graded by severity, from 1, the least severe, to 4.
    - The grade \(Y\) follows a proportional odds model in \(x\), the age of the vehicle in years.
    - \(\operatorname{logit} P(Y \le j) = \alpha_j + \beta x\)
    - \(\alpha_{1} = -1.14\), \(\alpha_{2} = 0.02\), \(\alpha_{3} = 1.63\) and \(\beta = 0.14\)

    Calculate the probability that the grade is 2 or higher, where \(x = 9\).
  answer: 0.470036
ordinal:
  params: {scenario: ordinal, thresholds: [-0.62, 0.52, 1.71], slope: 0.19, sign: -1, x: 5, grade: 3}
  stem: |-
    You are given:

    - Claims are graded by severity, from 1, the least severe, to 4.
    - The grade \(Y\) follows a proportional odds model in \(x\), the age of the vehicle in years.
    - \(\operatorname{logit} P(Y \le j) = \alpha_j - \beta x\)
    - \(\alpha_{1} = -0.62\), \(\alpha_{2} = 0.52\), \(\alpha_{3} = 1.71\) and \(\beta = 0.19\)

    Calculate the probability that the grade is exactly 3, where \(x = 5\).
  answer: 0.287227
proportional-odds:
  params: {scenario: shifted, base: [0.27, 0.25, 0.24], lowest: 0.13, grade: 3}
  stem: |-
    You are given:

    - Claims are graded by severity, from 1, the least severe, to 4.
    - The grade follows a proportional odds model, whose only predictor is Territory.
    - The table shows some of the model's probabilities.

    | Grade | Urban | Suburban |
    | --- | --- | --- |
    | 1 | 0.27 | 0.13 |
    | 2 | 0.25 | ? |
    | 3 | 0.24 | ? |
    | 4 | 0.24 | ? |

    Calculate the probability of grade 3 for Suburban.
  answer: 0.256847
