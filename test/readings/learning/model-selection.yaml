model-count:
  params: {scenario: search, p: 18, method: forward, forced: 0, most: 3}
  stem: |-
    You are given:

    - There are 18 candidate predictors of repair cost, and forward stepwise selection is used.
    - No model with more than 3 of them is fitted.

    Calculate the number of models that are fitted, counting the one with only an intercept.
  answer: 52
stepwise:
  params: {scenario: subsets, rss: [1527, 1520, 1268, 463, 1311, 765, 1266, 378, 1401, 1213, 339, 249, 591, 566, 312, 186], direction: backward}
  stem: |-
    You are given:

    - Linear models for repair cost, each with an intercept, are fitted with subsets of four predictors.
    - The table shows their residual sums of squares.

    | Predictors | RSS |
    | --- | --- |
    | \(x_{1}\) | 1,520 |
    | \(x_{2}\) | 1,268 |
    | \(x_{3}\) | 1,311 |
    | \(x_{4}\) | 1,401 |
    | \(x_{1}\) and \(x_{2}\) | 463 |
    | \(x_{1}\) and \(x_{3}\) | 765 |
    | \(x_{2}\) and \(x_{3}\) | 1,266 |
    | \(x_{1}\) and \(x_{4}\) | 1,213 |
    | \(x_{2}\) and \(x_{4}\) | 339 |
    | \(x_{3}\) and \(x_{4}\) | 591 |
    | \(x_{1}\), \(x_{2}\) and \(x_{3}\) | 378 |
    | \(x_{1}\), \(x_{2}\) and \(x_{4}\) | 249 |
    | \(x_{1}\), \(x_{3}\) and \(x_{4}\) | 566 |
    | \(x_{2}\), \(x_{3}\) and \(x_{4}\) | 312 |

    Determine the model with two predictors that backward stepwise selection reaches.
  choices:
    A: \(x_{1}\) and \(x_{2}\)
    B: \(x_{2}\) and \(x_{4}\)
    C: \(x_{3}\) and \(x_{4}\)
    D: \(x_{2}\) and \(x_{3}\)
    E: \(x_{1}\) and \(x_{4}\)
  answer: B
cp:
  params: {scenario: fits, n: 29, p: 7, d: 5, rss: 691, fullRss: 528}
  stem: |-
    You are given:

    - A candidate linear model for the repair cost of 29 vehicles has an intercept, 5 predictors and normal errors.
    - Its residual sum of squares is 691.
    - The full model has those predictors and 2 more, and a residual sum of squares of 528.

    Calculate the candidate's \(C_p\), in the form that estimates the test MSE and does not charge for the intercept. Use the full model's unbiased estimate of the error variance.
  answer: 32.4975
bic:
  params: {scenario: fits, n: 30, p: 7, d: 4, rss: 1329, fullRss: 1259}
  stem: |-
    You are given:

    - A candidate linear model for the repair cost of 30 vehicles has an intercept, 4 predictors and normal errors.
    - Its residual sum of squares is 1,329.

    Calculate the candidate's BIC from its log-likelihood, with all constants included and the error variance counted as a parameter.
  answer: 219.273
sample-size:
  params: {scenario: pair, k: 5, extra: 2, largerAic: 320.4, smallerAic: 326.1}
  stem: |-
    You are given:

    - Two models for repair cost are fitted by maximum likelihood to the same \(n\) vehicles.
    - The BIC prefers the smaller model.

    | Model | Parameters | AIC |
    | --- | --- | --- |
    | Smaller | 5 | 326.1 |
    | Larger | 7 | 320.4 |

    Calculate the least possible value of \(n\).
  answer: 128
