two-predictors:
  params: {scenario: pair, s11: 3047, s22: 2703, s12: -2403}
  stem: |-
    You are given:

    - A linear model for repair cost has an intercept and two predictors: Age, \(u\), and Mileage, \(v\).
    - \(\sum (u_i - \bar u)^2 = 3{,}047\)
    - \(\sum (v_i - \bar v)^2 = 2{,}703\)
    - \(\sum (u_i - \bar u)(v_i - \bar v) = -2{,}403\)

    Calculate the variance inflation factor of \(u\).
  answer: 3.34576
standard-error:
  params: {scenario: slope, n: 27, s: 38.6, sd: 5.55, error: 2.43, explained: 0.68}
  stem: |-
    You are given:

    - The repair cost of 27 vehicles is regressed on Age, Mileage, Price and an intercept.
    - The residual standard error is 38.6.
    - The sample standard deviation of Age, with the divisor \(n - 1\), is 5.55.

    A regression of Age on the other two predictors has \(R^2 = 0.68\). Calculate the standard error of the coefficient of Age in the model for repair cost.
  answer: 2.4112
from-error:
  params: {scenario: slope, n: 18, s: 38.4, sd: 4.42, error: 4.41, explained: 0.77}
  stem: |-
    You are given:

    - The repair cost of 18 vehicles is regressed on Age, Mileage, Price and an intercept.
    - The residual standard error is 38.4.
    - The sample standard deviation of Age, with the divisor \(n - 1\), is 4.42.

    The coefficient of Age has the standard error 4.41. Calculate the \(R^2\) of a regression of Age on the other two predictors.
  answer: 0.771707
flagged:
  params: {scenario: auxiliary, totals: [311, 1781, 274, 668, 830], residuals: [69, 214, 48, 62, 330], threshold: 5}
  stem: |-
    You are given:

    - A linear model for repair cost has five predictors.
    - Each predictor is regressed on the other four and an intercept, with these sums of squares.

    | Predictor | Regression | Residual |
    | --- | --- | --- |
    | Age | 242 | 69 |
    | Mileage | 1,567 | 214 |
    | Price | 226 | 48 |
    | Power | 606 | 62 |
    | Weight | 500 | 330 |

    Determine which predictors have a variance inflation factor above 5. Select all that apply.
  choices:
    A: Age
    B: Mileage
    C: Price
    D: Power
    E: Weight
  answer: BCD
