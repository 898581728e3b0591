ridge-slope:
  params: {scenario: points, x: [7, 8, 9, 12], y: [23, 25, 25, 30], lambda: 12, newX: 1}
  stem: |-
    You are given:

    - For 4 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by minimizing the residual sum of squares plus \(\lambda\) times a penalty on the slope, where \(\lambda = 12\).
    - The predictor is not standardized.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 7 | 23 |
    | 2 | 8 | 25 |
    | 3 | 9 | 25 |
    | 4 | 12 | 30 |

    Calculate the ridge regression estimate of \(\beta_1\).
  answer: 0.730769
ridge-prediction:
  params: {scenario: points, x: [2, 3, 6, 10, 11], y: [22, 11, 19, 30, 32], lambda: 80, newX: 14}
  stem: |-
    You are given:

    - For 5 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by minimizing the residual sum of squares plus \(\lambda\) times a penalty on the slope, where \(\lambda = 80\).
    - The predictor is not standardized.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 2 | 22 |
    | 2 | 3 | 11 |
    | 3 | 6 | 19 |
    | 4 | 10 | 30 |
    | 5 | 11 | 32 |

    Calculate the ridge regression prediction of \(y\) at \(x = 14\).
  answer: 28.7355
lasso-slope:
  params: {scenario: points, x: [7, 9, 12, 13], y: [19, 22, 22, 27], lambda: 26, newX: 1}
  stem: |-
    You are given:

    - For 4 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by minimizing the residual sum of squares plus \(\lambda\) times a penalty on the slope, where \(\lambda = 26\).
    - The predictor is not standardized.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 7 | 19 |
    | 2 | 9 | 22 |
    | 3 | 12 | 22 |
    | 4 | 13 | 27 |

    Calculate the lasso estimate of \(\beta_1\).
  answer: 0.461538
ridge-path:
  params: {scenario: path, lambdas: [25, 125], slopes: [0.94, 0.47]}
  stem: |-
    You are given:

    - The repair cost is regressed on age and an intercept, by ridge regression.
    - The fit is made twice on the same data, with different values of the tuning parameter \(\lambda\).

    | \(\lambda\) | Estimated slope |
    | --- | --- |
    | 25 | 0.94 |
    | 125 | 0.47 |

    Calculate the ordinary least squares slope.
  answer: 1.25333
lasso-budget:
  params: {scenario: budget, estimates: [-1.3, -4, -1.8, 1.1], budget: 3}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept and 4 standardized predictors, whose sample correlations are all 0.
    - The lasso is fitted with the constraint \(\sum \lvert\beta_j\rvert \le 3\) on the slopes.

    | \(j\) | Least squares slope |
    | --- | --- |
    | 1 | −1.3 |
    | 2 | −4.0 |
    | 3 | −1.8 |
    | 4 | 1.1 |

    Calculate the largest absolute value among the lasso's slopes.
  answer: 2.6
statements:
  params: {scenario: statements, statements: [variance, bias, length-fallacy]}
  stem: |-
    Consider the following three statements.

    Ridge regression minimizes \(\text{RSS} + \lambda \sum \beta_j^2\), and the lasso minimizes \(\text{RSS} + \lambda \sum \lvert\beta_j\rvert\). The intercept is not penalized, the least squares fit is unique, and the errors are independent with constant variance.

    **I.** The variance of each ridge slope falls as \(\lambda\) rises.

    **II.** Where the linear model is correct and some slope is not 0, ridge regression with \(\lambda > 0\) is biased.

    **III.** Every single ridge slope must move toward 0 whenever \(\lambda\) rises.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: I and II only
    C: I and III only
    D: II and III only
    E: I, II and III
  answer: B
statements/selection:
  stem: The lasso can set some coefficients to exactly 0 at a finite \(\lambda\).
  answer: true
statements/selection-fallacy:
  stem: Ridge regression selects predictors, by setting the weaker coefficients to exactly 0 once \(\lambda\) is large enough.
  answer: false
statements/no-penalty:
  stem: At \(\lambda = 0\), both methods give the least squares coefficients.
  answer: true
statements/no-penalty-fallacy:
  stem: As \(\lambda\) grows without limit, the ridge coefficients approach those of least squares.
  answer: false
statements/training:
  stem: The training RSS never falls as \(\lambda\) rises.
  answer: true
statements/training-fallacy:
  stem: As \(\lambda\) rises from 0, the training RSS first falls and then rises.
  answer: false
statements/variance:
  stem: The variance of each ridge slope falls as \(\lambda\) rises.
  answer: true
statements/variance-fallacy:
  stem: The variance of each ridge slope rises with \(\lambda\).
  answer: false
statements/bias:
  stem: Where the linear model is correct and some slope is not 0, ridge regression with \(\lambda > 0\) is biased.
  answer: true
statements/bias-fallacy:
  stem: Where the linear model is correct, the ridge coefficients are unbiased at every \(\lambda\).
  answer: false
statements/accuracy:
  stem: Even where the linear model is correct, ridge coefficients can have a lower mean squared error than those of least squares.
  answer: true
statements/accuracy-fallacy:
  stem: Where the linear model is correct, no ridge coefficients have a lower mean squared error than those of least squares.
  answer: false
statements/scale:
  stem: Unless the predictors are standardized, changing the unit of one of them can change the ridge predictions.
  answer: true
statements/scale-fallacy:
  stem: As with least squares, ridge predictions do not depend on the units of the predictors, standardized or not.
  answer: false
statements/length:
  stem: The sum of the squared ridge slopes never rises as \(\lambda\) rises.
  answer: true
statements/length-fallacy:
  stem: Every single ridge slope must move toward 0 whenever \(\lambda\) rises.
  answer: false
statements/budget:
  stem: If the lasso is written as least squares subject to \(\sum \lvert\beta_j\rvert \le s\), and the budget \(s\) is used up, a smaller budget corresponds to a larger \(\lambda\).
  answer: true
statements/budget-fallacy:
  stem: If the lasso is written as least squares subject to \(\sum \lvert\beta_j\rvert \le s\), and the budget \(s\) is used up, a larger budget corresponds to a larger \(\lambda\).
  answer: false
