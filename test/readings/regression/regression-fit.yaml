adjusted:
  params: {scenario: sums, n: 16, p: 4, total: 5100, explained: 3009}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept and several predictors.
    - Its analysis of variance table is incomplete.

    | Source | Degrees of freedom | Sum of squares |
    | --- | --- | --- |
    | Regression | ? | 3,009 |
    | Residual | 11 | ? |
    | Total | 15 | 5,100 |

    Calculate the adjusted \(R^2\).
  answer: 0.440909
overall-f:
  params: {scenario: explained, n: 23, p: 4, rSquared: 0.49, t: 3.48}
  stem: |-
    You are given:

    - The repair cost of 23 vehicles is regressed on 4 predictors and an intercept.
    - The least squares fit has \(R^2 = 0.49\).

    Calculate the \(F\) statistic for the hypothesis that all of the slopes are 0.
  answer: 4.32353
drop-predictor:
  params: {scenario: explained, n: 28, p: 6, rSquared: 0.53, t: -2.24}
  stem: |-
    You are given:

    - The repair cost of 28 vehicles is regressed on 6 predictors and an intercept.
    - The least squares fit has \(R^2 = 0.53\).

    One predictor has the \(t\) statistic −2.24. It is dropped, and the model is fitted again. Calculate the new \(R^2\).
  answer: 0.417701
partial-f:
  params: {scenario: nested, n: 32, p: 6, dropped: 2, rss: 654.6, reducedRss: 750.7}
  stem: |-
    You are given:

    - Two linear models, each with an intercept, are fitted to the repair cost of 32 vehicles.
    - The smaller model drops some of the larger model's predictors.
    - The errors are independent and normal, with constant variance.

    | Model | Predictors | Residual sum of squares |
    | --- | --- | --- |
    | Larger | 6 | 654.6 |
    | Smaller | 4 | 750.7 |

    Calculate the \(F\) statistic for the hypothesis that the coefficients of the dropped predictors are all 0.
  answer: 1.83509
partial-test:
  params: {scenario: nested, n: 24, p: 6, dropped: 4, rss: 506.1, reducedRss: 826.1}
  stem: |-
    You are given:

    - Two linear models, each with an intercept, are fitted to the repair cost of 24 vehicles.
    - The smaller model drops some of the larger model's predictors.
    - The errors are independent and normal, with constant variance.

    | Model | Predictors | Residual sum of squares |
    | --- | --- | --- |
    | Larger | 6 | 506.1 |
    | Smaller | 2 | 826.1 |

    Determine the result of the \(F\) test of \(H_0\): the coefficients of the dropped predictors are all 0.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: B
