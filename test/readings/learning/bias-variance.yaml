bias:
  params: {scenario: total, variance: 5, sd: 2.4, total: 19.9}
  stem: |-
    You are given:

    - The repair cost follows \(Y = f(x) + \varepsilon\), where \(\varepsilon\) has mean 0 and standard deviation 2.4.
    - At a point \(x_0\), a method has an expected test MSE of 19.9.
    - The variance of its prediction at \(x_0\) is 5.

    Calculate the absolute value of the method's bias at \(x_0\).
  answer: 3.02324
test-error:
  params: {scenario: fits, truth: 21, sd: 3, predictions: [20, 20, 23, 27]}
  stem: |-
    You are given:

    - The repair cost follows \(Y = f(x) + \varepsilon\), where \(\varepsilon\) has mean 0 and standard deviation 3.
    - At a point \(x_0\), \(f(x_0) = 21\).
    - Depending on its training set, a method's prediction at \(x_0\) is equally likely to be each entry in this list: \(20,\allowbreak\ 20,\allowbreak\ 23,\allowbreak\ 27\).

    Calculate the expected squared error in predicting a new, independent observation at \(x_0\).
  answer: 19.5
nearest-neighbours:
  params: {scenario: neighbours, x: [2, 4, 5, 7, 11, 12], target: 7, k: 2, curvature: 0.5, noise: 9}
  stem: |-
    You are given:

    - Responses follow \(Y = 0.5x^2 + \varepsilon\), with independent errors of mean 0 and variance 9.
    - The training set has one observation at each of these fixed values of \(x\): \(2,\allowbreak\ 4,\allowbreak\ 5,\allowbreak\ 7,\allowbreak\ 11,\allowbreak\ 12\).
    - Predictions are made by \(K\)-nearest neighbors regression, with \(K = 2\).

    Calculate the expected squared error in predicting a new observation at \(x = 7\).
  answer: 49.5
best-shrinkage:
  params: {scenario: slope, slope: 2.4, sxx: 11, noise: 85}
  stem: |-
    You are given:

    - The mean repair cost is linear in the age, \(x\), with a true slope of 2.4.
    - The errors are independent, with mean 0 and variance 85.
    - The inputs are fixed, with \(\sum (x_i - \bar x)^2 = 11\).
    - The slope is estimated by \(c\hat\beta\), where \(\hat\beta\) is the least squares slope and \(c\) is a constant.

    Calculate the value of \(c\) that minimizes the mean squared error of this estimator.
  answer: 0.427069
statements:
  params: {scenario: statements, statements: [floor, training-fallacy, smoothing]}
  stem: |-
    Consider the following three statements.

    Each is about estimating \(f\), or assessing the fit, where responses follow \(Y = f(x) + \varepsilon\) with independent errors of mean 0 and constant variance.

    **I.** No method has an expected test MSE below the variance of \(\varepsilon\).

    **II.** As the degree of a least squares polynomial rises, its training MSE first falls and then rises.

    **III.** A cubic smoothing spline's effective degrees of freedom fall toward 2 as its penalty \(\lambda\) grows.

    Determine which of these statements are true.
  choices:
    A: I only
    B: II only
    C: III only
    D: I and II only
    E: I and III only
  answer: E
statements/training:
  stem: Raising the degree of a least squares polynomial never raises its training MSE.
  answer: true
statements/training-fallacy:
  stem: As the degree of a least squares polynomial rises, its training MSE first falls and then rises.
  answer: false
statements/test:
  stem: A more flexible method can have a higher expected test MSE than a less flexible one.
  answer: true
statements/test-fallacy:
  stem: Of two methods, the one with the lower training MSE always has the lower expected test MSE.
  answer: false
statements/variance:
  stem: More flexible methods generally have higher variance.
  answer: true
statements/variance-fallacy:
  stem: More flexible methods generally have lower variance.
  answer: false
statements/bias:
  stem: More flexible methods generally have lower squared bias.
  answer: true
statements/bias-fallacy:
  stem: More flexible methods generally have higher squared bias.
  answer: false
statements/floor:
  stem: No method has an expected test MSE below the variance of \(\varepsilon\).
  answer: true
statements/floor-fallacy:
  stem: An unbiased method with enough training data has an expected test MSE below the variance of \(\varepsilon\).
  answer: false
statements/neighbours:
  stem: In \(K\)-nearest-neighbors regression, a larger \(K\) gives a less flexible fit.
  answer: true
statements/neighbours-fallacy:
  stem: In \(K\)-nearest-neighbors regression, a larger \(K\) gives a fit with higher variance.
  answer: false
statements/smoothing:
  stem: A cubic smoothing spline's effective degrees of freedom fall toward 2 as its penalty \(\lambda\) grows.
  answer: true
statements/smoothing-fallacy:
  stem: A cubic smoothing spline's effective degrees of freedom rise as its penalty \(\lambda\) grows.
  answer: false
statements/one-fit:
  stem: For a least squares regression, the leave-one-out error can be found from a single fit.
  answer: true
statements/one-fit-fallacy:
  stem: For a least squares regression, the leave-one-out error can be found only by refitting the model once for each observation.
  answer: false
statements/optimism:
  stem: For a least squares regression, the leave-one-out MSE is never below the training MSE.
  answer: true
statements/optimism-fallacy:
  stem: For a least squares regression, the leave-one-out MSE is usually below the training MSE.
  answer: false
statements/bootstrap:
  stem: A bootstrap sample from a large data set holds, on average, about 63% of the original observations.
  answer: true
statements/bootstrap-fallacy:
  stem: A bootstrap sample from a large data set holds, on average, about 37% of the original observations.
  answer: false
