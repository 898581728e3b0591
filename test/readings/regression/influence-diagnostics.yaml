leverage:
  params: {scenario: values, x: [4, 6, 17, 19, 24], i: 1}
  stem: |-
    You are given:

    - The repair cost of 5 vehicles is regressed on age, \(x\), and an intercept.
    - The values of \(x\), in years, are \(4,\allowbreak\ 6,\allowbreak\ 17,\allowbreak\ 19,\allowbreak\ 24\).

    Calculate the leverage of the observation with \(x = 4\).
  answer: 0.53557
studentised:
  params: {scenario: single, n: 25, p: 4, rss: 1881, leverage: 0.56, residual: 20.8}
  stem: |-
    You are given:

    - The repair cost of 25 vehicles is regressed on 4 predictors and an intercept.
    - The residual sum of squares is 1,881.
    - One vehicle has a residual of 20.8 and a leverage of 0.56.

    Calculate the internally studentized (standardized) residual of that observation.
  answer: 3.23339
cook:
  params: {scenario: single, n: 25, p: 2, rss: 500, leverage: 0.34, residual: -12.3}
  stem: |-
    You are given:

    - The repair cost of 25 vehicles is regressed on 2 predictors and an intercept.
    - The residual sum of squares is 500.
    - One vehicle has a residual of −12.3 and a leverage of 0.34.

    Calculate Cook's distance for that observation.
  answer: 1.73194
deleted:
  params: {scenario: single, n: 23, p: 2, rss: 1458, leverage: 0.29, residual: -15.8}
  stem: |-
    You are given:

    - The repair cost of 23 vehicles is regressed on 2 predictors and an intercept.
    - The residual sum of squares is 1,458.
    - One vehicle has a residual of −15.8 and a leverage of 0.29.

    Calculate the externally studentized residual of that observation, for which the error variance is estimated without it.
  answer: -2.45725
spot-the-point:
  params: {scenario: scatter, x: [13, 59, 85, 37, 71, 44, 47, 48, 51, 51, 53, 55, 58, 59, 60, 63, 64, 67], y: [37, 21, 36, 35, 69, 45, 50, 49, 51, 53, 55, 56, 49, 51, 55, 54, 54, 53], measure: influence}
  stem: |-
    You are given:

    - The plot shows the repair cost, \(y\), of 18 vehicles against age, \(x\). Both are indexes from 0 to 100.
    - The dashed line is the least squares fit.

    Determine which observation has the largest Cook's distance. Choose among the five that are marked in the figure.

    *Figure.* A scatter plot. The fitted line runs from (13, 40) to (85, 54). The points are (13, 37), (59, 21), (85, 36), (37, 35), (71, 69), (44, 45), (47, 50), (48, 49), (51, 51), (51, 53), (53, 55), (55, 56), (58, 49), (59, 51), (60, 55), (63, 54), (64, 54), (67, 53).
  choices:
    A: The point (13, 37)
    B: The point (59, 21)
    C: The point (71, 69)
    D: The point (37, 35)
    E: The point (85, 36)
  answer: E
