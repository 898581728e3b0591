score:
  params: {scenario: observation, means: [64, 58, 65], sds: [4, 6, 5.5], loadings: [0.568, -0.551, -0.612], values: [62, 65, 71]}
  stem: |-
    You are given:

    - Three variables for a portfolio of vehicles are standardized, and their principal components are found.
    - The table shows each variable's original mean and standard deviation, its loading on the first component, and its value for one vehicle.

    | Variable | Mean | SD | Loading | Value |
    | --- | --- | --- | --- | --- |
    | \(X_{1}\) | 64 | 4.0 | 0.568 | 62 |
    | \(X_{2}\) | 58 | 6.0 | −0.551 | 65 |
    | \(X_{3}\) | 65 | 5.5 | −0.612 | 71 |

    Calculate this vehicle's score on the first principal component.
  answer: -1.59447
variance-explained:
  params: {scenario: spreads, sds: [1.615, 0.828, 0.667], kept: 2}
  stem: |-
    You are given:

    - The principal components of 4 standardized variables for a portfolio of vehicles are found.
    - The table shows the standard deviation of the scores on each component but the last.

    | Component | Standard deviation |
    | --- | --- |
    | 1 | 1.615 |
    | 2 | 0.828 |
    | 3 | 0.667 |
    | 4 | ? |

    Calculate the proportion of the total variance that the first 2 components explain together.
  answer: 0.823452
loading:
  params: {scenario: pair, variances: [8, 4], covariance: 5}
  stem: |-
    You are given:

    - The principal components of Age and Mileage are found. The variables are centered but not scaled.
    - Their sample covariance matrix, in that order, is as follows.

    \[\begin{pmatrix} 8 & 5 \\ 5 & 4 \end{pmatrix}\]

    Calculate the absolute value of the loading of Age on the first principal component.
  answer: 0.828067
pcr:
  params: {scenario: fit, loadings: [[0.348, -0.437, -0.602, 0.571], [0.823, -0.281, 0.379, -0.318]], coefficients: [99.64, -8.25, -17.58], j: 3}
  stem: |-
    You are given:

    - The repair cost is regressed on the scores \(z_1\) and \(z_2\) of the first two principal components of four standardized predictors.
    - The fit is \(\hat y = 99.64 - 8.25z_1 - 17.58z_2\).

    | Predictor | First loading | Second loading |
    | --- | --- | --- |
    | Age | 0.348 | 0.823 |
    | Mileage | −0.437 | −0.281 |
    | Price | −0.602 | 0.379 |
    | Power | 0.571 | −0.318 |

    The fit is rewritten as a linear function of the four standardized predictors. Calculate the coefficient of Price.
  answer: -1.69632
pls:
  params: {scenario: direction, correlations: [0.79, -0.53, -0.74], values: [-1.3, 0.5, 2.1]}
  stem: |-
    You are given:

    - Partial least squares is used to predict repair cost from three standardized predictors.
    - The weights of the first direction have squares that add to 1, and its scores are positively correlated with the response.
    - The table shows each predictor's sample correlation with the response, and its standardized value for one vehicle.

    | Predictor | Correlation | Standardized value |
    | --- | --- | --- |
    | Age | 0.79 | −1.3 |
    | Mileage | −0.53 | 0.5 |
    | Price | −0.74 | 2.1 |

    Calculate this vehicle's score on the first direction.
  answer: -2.36136
