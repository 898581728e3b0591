coefficient-limit:
  params: {scenario: output, n: 23, estimates: [73.839, -2.217, -1.931, 5.813, 4.534, -5.239], errors: [2.062, 1.436, 2.248, 2.099, 1.869, 1.615], j: 1, confidence: 0.99}
  stem: |-
    You are given:

    - The repair cost of 23 vehicles is regressed on five predictors and an intercept.
    - The errors are independent and normal, with constant variance.

    | Term | Estimate | Standard error |
    | --- | --- | --- |
    | Intercept | 73.839 | 2.062 |
    | Age | −2.217 | 1.436 |
    | Mileage | −1.931 | 2.248 |
    | Price | 5.813 | 2.099 |
    | Power | 4.534 | 1.869 |
    | Weight | −5.239 | 1.615 |

    Calculate the upper limit of the two-sided 99% confidence interval for the coefficient of Age.
  answer: 1.94486
significant:
  params: {scenario: output, n: 14, estimates: [57.698, 3.513, 5.294, -1.227, 5.889, 12.5], errors: [3.052, 1.525, 1.266, 2.216, 1.566, 3.361], j: 2, confidence: 0.9}
  stem: |-
    You are given:

    - The repair cost of 14 vehicles is regressed on five predictors and an intercept.
    - The errors are independent and normal, with constant variance.

    | Term | Estimate | Standard error |
    | --- | --- | --- |
    | Intercept | 57.698 | 3.052 |
    | Age | 3.513 | 1.525 |
    | Mileage | 5.294 | 1.266 |
    | Price | −1.227 | 2.216 |
    | Power | 5.889 | 1.566 |
    | Weight | 12.500 | 3.361 |

    Determine which predictors are significant at the 10% level, by two-sided \(t\) tests. Select all that apply.
  choices:
    A: Age
    B: Mileage
    C: Price
    D: Power
    E: Weight
  answer: ABDE
slope-test:
  params: {scenario: line, n: 13, intercept: 15.14, slope: 2.63, meanX: 3.8, sxx: 27.1, rss: 159.3, newX: 6, confidence: 0.99, nullSlope: 5}
  stem: |-
    You are given:

    - For 13 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares. The errors are independent and normal, with constant variance.
    - \(\hat\beta_1 = 2.63\)
    - \(\sum (x_i - \bar x)^2 = 27.1\)
    - The residual sum of squares is 159.3.

    Determine the result of the \(t\) test of \(H_0: \beta_1 = 5\) against \(H_1: \beta_1 < 5\).
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: E
mean-limit:
  params: {scenario: line, n: 12, intercept: 13.14, slope: 1.74, meanX: 3.8, sxx: 21.3, rss: 104.3, newX: 6, confidence: 0.99, nullSlope: 3.6}
  stem: |-
    You are given:

    - For 12 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares. The errors are independent and normal, with constant variance.
    - The fitted line is \(\hat y = 13.14 + 1.74x\), and \(\bar x = 3.8\).
    - \(\sum (x_i - \bar x)^2 = 21.3\)
    - The residual sum of squares is 104.3.

    Calculate the upper limit of the two-sided 99% confidence interval for the mean of \(y\) at \(x = 6\).
  answer: 29.284
prediction-limit:
  params: {scenario: line, n: 10, intercept: 11.27, slope: 2.3, meanX: 2.9, sxx: 16.1, rss: 72.7, newX: 7, confidence: 0.95, nullSlope: 4.7}
  stem: |-
    You are given:

    - For 10 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares. The errors are independent and normal, with constant variance.
    - The fitted line is \(\hat y = 11.27 + 2.3x\), and \(\bar x = 2.9\).
    - \(\sum (x_i - \bar x)^2 = 16.1\)
    - The residual sum of squares is 72.7.

    Calculate the upper limit of the two-sided 95% prediction interval for \(y\), for a new vehicle with \(x = 7\).
  answer: 37.549
interval-to-prediction:
  params: {scenario: interval, n: 14, s: 2.36, lower: 26.65, upper: 31.84, confidence: 0.9}
  stem: |-
    You are given:

    - For 14 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - The model \(y = \beta_0 + \beta_1 x + \varepsilon\) is fitted by least squares. The errors are independent and normal, with constant variance.
    - The residual standard error is 2.36.
    - At \(x = x_0\), the two-sided 90% confidence interval for the mean of \(y\) runs from 26.65 to 31.84.

    Calculate the upper limit of the two-sided 90% prediction interval for a new vehicle with \(x = x_0\).
  answer: 34.1873
