validation:
  params: {scenario: split, x: [4, 6, 8, 2, 4, 10], y: [24, 32, 42, 23, 27, 40]}
  stem: |-
    You are given:

    - For 6 vehicles, \(x\) is the age in years, and \(y\) is the repair cost in hundreds.
    - A straight line is fitted by least squares to the first three observations.
    - The other observations are the validation set.

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 4 | 24 |
    | 2 | 6 | 32 |
    | 3 | 8 | 42 |
    | 4 | 2 | 23 |
    | 5 | 4 | 27 |
    | 6 | 10 | 40 |

    Calculate the mean squared error on the validation set.
  answer: 64.7778
leave-one-out:
  params: {scenario: fitted, x: [2, 4, 5, 8, 11], y: [19, 23, 26, 40, 43]}
  stem: |-
    You are given:

    - The repair cost of 5 vehicles is regressed on age and an intercept, by least squares.
    - The table shows the results of the fit to all of the observations.

    | Observation | Residual | Leverage |
    | --- | --- | --- |
    | 1 | 0.56 | 0.52 |
    | 2 | −1.32 | 0.28 |
    | 3 | −1.26 | 0.22 |
    | 4 | 3.92 | 0.28 |
    | 5 | −1.90 | 0.70 |

    Calculate the leave-one-out cross-validation estimate of the test mean squared error.
  answer: 15.417
k-fold:
  params: {scenario: folds, folds: [[20, 24], [32, 28], [21, 25], [30, 32]]}
  stem: |-
    You are given:

    - A model for repair cost has only an intercept, and is fitted by least squares.
    - The data for 8 vehicles are split into 4 folds.

    | Fold | Responses |
    | --- | --- |
    | 1 | 20, 24 |
    | 2 | 32, 28 |
    | 3 | 21, 25 |
    | 4 | 30, 32 |

    Calculate the 4-fold cross-validation estimate of the test mean squared error.
  answer: 32.1389
one-standard-error:
  params: {scenario: curve, smallest: 4, errors: [76.3, 73.9, 70.5, 69, 70.2], standardErrors: [2.8, 3, 3, 2.9, 2.6]}
  stem: |-
    You are given:

    - Five models for repair cost are compared by ten-fold cross-validation.
    - The plot shows each model's estimated test error, with a bar of one standard error on each side.

    Determine which model the one-standard-error rule selects. Choose among the five that are marked in the figure.

    *Figure.* Five points with vertical bars. At size 4, the point is at 76.3 and its bar runs from 73.5 to 79.1. At size 5, the point is at 73.9 and its bar runs from 70.9 to 76.9. At size 6, the point is at 70.5 and its bar runs from 67.5 to 73.5. At size 7, the point is at 69 and its bar runs from 66.1 to 71.9. At size 8, the point is at 70.2 and its bar runs from 67.6 to 72.8.
  choices:
    A: The model of size 4
    B: The model of size 5
    C: The model of size 6
    D: The model of size 7
    E: The model of size 8
  answer: C
bootstrap-chance:
  params: {scenario: chance, n: 11, large: 2, least: 2}
  stem: |-
    You are given:

    - A data set has 11 vehicles, of which exactly 2 had a very large claim.
    - One bootstrap sample is drawn from it.

    Calculate the probability that the bootstrap sample has at least 2 vehicles with a very large claim, counting repeats.
  answer: 0.62115
bootstrap-error:
  params: {scenario: resamples, resamples: [[5, 42, 44, 5, 10], [10, 10, 10, 44, 10], [44, 10, 36, 5, 36], [36, 44, 5, 5, 44], [44, 10, 10, 10, 5]], statistic: range}
  stem: |-
    You are given:

    - A data set holds the repair cost of five vehicles.
    - The table shows 5 bootstrap samples from it.

    | Sample | Values |
    | --- | --- |
    | 1 | 5, 42, 44, 5, 10 |
    | 2 | 10, 10, 10, 44, 10 |
    | 3 | 44, 10, 36, 5, 36 |
    | 4 | 36, 44, 5, 5, 44 |
    | 5 | 44, 10, 10, 10, 5 |

    Calculate the bootstrap estimate of the standard error of the sample range. With \(B\) bootstrap samples, use the divisor \(B - 1\).
  answer: 2.23607
