local-constant:
  params: {scenario: local, x: [3, 4, 6, 8, 9, 12, 16], y: [73, 67, 45, 43, 27, 19, 13], target: 3, reach: 4, kernel: triangular}
  stem: |-
    You are given:

    - For 7 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - A local regression is fitted at \(x_0 = 3\).
    - With \(u = \lvert x_i - x_0 \rvert / 4\), an observation has the weight \(1 - u\) if \(u < 1\), and otherwise 0.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 3 | 73 |
    | 2 | 4 | 67 |
    | 3 | 6 | 45 |
    | 4 | 8 | 43 |
    | 5 | 9 | 27 |
    | 6 | 12 | 19 |
    | 7 | 16 | 13 |

    Calculate the fitted value at \(x_0\), if the local model is a constant.
  answer: 67.25
local-linear:
  params: {scenario: local, x: [3, 6, 10, 12, 13, 14, 16], y: [87, 58, 30, 25, 21, 15, 17], target: 9, reach: 4, kernel: parabolic}
  stem: |-
    You are given:

    - For 7 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - A local regression is fitted at \(x_0 = 9\).
    - With \(u = \lvert x_i - x_0 \rvert / 4\), an observation has the weight \(1 - u^2\) if \(u < 1\), and otherwise 0.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 3 | 87 |
    | 2 | 6 | 58 |
    | 3 | 10 | 30 |
    | 4 | 12 | 25 |
    | 5 | 13 | 21 |
    | 6 | 14 | 15 |
    | 7 | 16 | 17 |

    Calculate the fitted value at \(x_0\), if the local model is a straight line.
  answer: 38.5652
gam-prediction:
  params: {scenario: model, intercept: -0.8, slopes: [-0.1, 0.22], knot: 4, cuts: [20, 40], steps: [0, 0.65, 0.8], u: 7, v: 34}
  stem: |-
    You are given:

    - A generalized additive model gives the probability \(p\) that a vehicle has a collision within five years, from Age, \(u\), and Mileage, \(v\).
    - \(\operatorname{logit}(p) = -0.8 + f_1(u) + f_2(v)\)
    - \(f_1(u) = -0.1u + 0.22\max(0,\ u - 4)\)

    | \(v\) | \(f_2(v)\) |
    | --- | --- |
    | \(v < 20\) | 0.00 |
    | \(20 \le v < 40\) | 0.65 |
    | \(v \ge 40\) | 0.80 |

    Calculate \(p\) where \(u = 7\) and \(v = 34\).
  answer: 0.452642
gam-coefficients:
  params: {scenario: terms, cubicKnots: 2, naturalKnots: 4, cuts: 6, degree: 4}
  stem: |-
    You are given:

    - An additive model for repair cost has an intercept and a function of each of four predictors. It is fitted by least squares.
    - Age has a cubic spline with 2 interior knots.
    - Mileage has a natural cubic spline with 4 knots, counting the two boundary knots.
    - Price has a step function with 6 cut points.
    - Power has a polynomial of degree 4.

    Calculate the number of regression coefficients, including the intercept.
  answer: 19
backfitting:
  params: {scenario: backfit, x: [2, 3, 4, 6, 11], y: [21, 30, 31, 29, 44], other: [-0.2, 3.8, -1.2, -0.2, -2.2]}
  stem: |-
    You are given:

    - The additive model \(y = \beta_0 + \beta_1 u + f(v) + \varepsilon\) for repair cost is being fitted by backfitting.
    - The table shows the data, with the current estimate of \(f\) at each observation.
    - The next step updates \(\beta_0\) and \(\beta_1\) together, by least squares.

    | \(y_i\) | \(u_i\) | \(\hat f(v_i)\) |
    | --- | --- | --- |
    | 21 | 2 | −0.2 |
    | 30 | 3 | 3.8 |
    | 31 | 4 | −1.2 |
    | 29 | 6 | −0.2 |
    | 44 | 11 | −2.2 |

    Calculate the new \(\hat\beta_1\).
  answer: 2.50394
