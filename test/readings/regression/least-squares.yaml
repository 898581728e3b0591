slope:
  params: {scenario: points, x: [2, 4, 6, 7, 9, 10], y: [16, 33, 28, 30, 38, 41], i: 4}
  stem: |-
    You are given:

    - For 6 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 2 | 16 |
    | 2 | 4 | 33 |
    | 3 | 6 | 28 |
    | 4 | 7 | 30 |
    | 5 | 9 | 38 |
    | 6 | 10 | 41 |

    Calculate \(\hat\beta_1\).
  answer: 2.55882
residual:
  params: {scenario: points, x: [2, 7, 9, 12], y: [13, 18, 22, 22], i: 2}
  stem: |-
    You are given:

    - For 4 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 2 | 13 |
    | 2 | 7 | 18 |
    | 3 | 9 | 22 |
    | 4 | 12 | 22 |

    Calculate the residual of observation 2.
  answer: -0.264151
through-origin:
  params: {scenario: points, x: [3, 9, 10, 11, 12], y: [15, 28, 31, 34, 32], i: 2}
  stem: |-
    You are given:

    - For 5 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 3 | 15 |
    | 2 | 9 | 28 |
    | 3 | 10 | 31 |
    | 4 | 11 | 34 |
    | 5 | 12 | 32 |

    Calculate the residual sum of squares of the least squares fit of \(y = \beta x + \varepsilon\), which has no intercept.
  answer: 55
prediction:
  params: {scenario: sums, n: 14, sumX: 83, sumY: 328, sumXX: 731, sumXY: 2245, newX: 14}
  stem: |-
    You are given:

    - For 14 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares.
    - \(\sum x_i = 83\) and \(\sum y_i = 328\)
    - \(\sum x_i^2 = 731\) and \(\sum x_i y_i = 2{,}245\)

    Calculate the predicted value of \(y\) at \(x = 14\).
  answer: 33.5776
lost-residual:
  params: {scenario: residuals, x: [12, 11, 5, 3, 2], residuals: [2.7, -3.3, 2.8]}
  stem: |-
    You are given:

    - For 5 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares.
    - Two of the residuals are not shown.

    | \(i\) | \(x_i\) | Residual \(e_i\) |
    | --- | --- | --- |
    | 1 | 12 | 2.7 |
    | 2 | 11 | −3.3 |
    | 3 | 5 | 2.8 |
    | 4 | 3 | ? |
    | 5 | 2 | ? |

    Calculate \(e_{5}\).
  answer: 3.5
