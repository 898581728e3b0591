title: Statistical learning
domain: C
syllabi: [mas-i]
weights: { mas-i: 11 }
position: 5
tables: true
cards:
  - id: bias-variance
    title: Bias and variance
    importance: essential
    front: Of which three terms is the expected test MSE at a point the sum? How does flexibility move them?
    back: |
      The squared bias of the fit, its variance, and the variance of the new observation's own error. More flexibility
      generally lowers the first and raises the second. It never changes the third.
  - id: k-fold
    title: k-fold cross-validation
    importance: essential
    front: How does \(k\)-fold cross-validation estimate the test error?
    back: |
      Split the data into \(k\) folds of equal size. Predict each from a fit to all of the others, and average the
      \(k\) mean squared errors. Leave-one-out is \(k = n\).
  - id: leave-one-out
    title: Leave-one-out from one fit
    importance: essential
    front: How is the leave-one-out error of a least squares regression found without refitting?
    back: |
      From the residuals and leverages of the fit to all of the data:
      \[\text{CV} = \frac{1}{n} \sum \left(\frac{e_i}{1 - h_i}\right)^2.\]
  - id: one-standard-error
    title: One-standard-error rule
    importance: useful
    front: Which model does the one-standard-error rule select?
    back: |
      The simplest whose estimated test error is no more than the lowest error plus that lowest one's standard error.
  - id: bootstrap
    title: The bootstrap
    importance: essential
    front: How does the bootstrap estimate a standard error? How often is an observation left out?
    back: |
      Draw \(B\) samples of size \(n\) with replacement, and take the standard deviation of their estimates, with the
      divisor \(B - 1\). A sample misses a given observation with probability \((1 - 1/n)^n\), which tends to \(e^{-1}\).
  - id: subsets
    title: Best subset and stepwise selection
    importance: essential
    front: How many models do best subset and forward stepwise selection fit, from \(p\) predictors?
    back: |
      Counting the one with only an intercept, they fit \(2^p\) and \(1 + p(p + 1)/2\). A stepwise search never undoes a
      step, so it can miss the best model of a size.
  - id: criteria
    title: AIC, BIC and Cp
    importance: essential
    front: Give the AIC, the BIC and \(C_p\). Is a high value or a low one better?
    back: |
      Lower is better. With \(k\) parameters, \(\text{AIC} = -2\ell + 2k\) and \(\text{BIC} = -2\ell + k \ln n\), which
      charges more from \(n = 8\). With \(d\) predictors, and \(\hat\sigma^2\) from the full model,
      \[C_p = (\text{RSS} + 2d\hat\sigma^2)/n.\]
  - id: ridge
    title: Ridge regression
    importance: essential
    front: What does ridge regression minimize, and what is its slope for one predictor?
    back: |
      It minimizes \(\text{RSS} + \lambda \sum \beta_j^2\), without penalizing the intercept. One slope is
      \(S_{xy}/(S_{xx} + \lambda)\). The penalty depends on the units, so predictors are usually standardized first.
  - id: lasso
    title: The lasso
    importance: essential
    front: What does the lasso minimize, and how does it differ from ridge regression?
    back: |
      It minimizes \(\text{RSS} + \lambda \sum \lvert\beta_j\rvert\), and can set slopes to exactly 0. For one predictor,
      move \(S_{xy}\) toward 0 by \(\lambda/2\), stopping at 0, and divide by \(S_{xx}\).
  - id: components
    title: Loadings and scores
    importance: essential
    front: What are a principal component's loadings, its scores and its share of the variance?
    back: |
      The loadings are an eigenvector of the covariance matrix, of length 1 and either sign. An observation's score is
      the sum of the loadings times its centered values. The share is the eigenvalue over the total variance, which is
      \(p\) for \(p\) standardized variables.
  - id: pcr-pls
    title: PCR and PLS
    importance: useful
    front: How do principal components regression and partial least squares choose their first direction?
    back: |
      PCR takes the direction in which the predictors vary most, and ignores the response. PLS weights each standardized
      predictor in proportion to its correlation with the response. Neither selects predictors.
  - id: splines
    title: Coefficients of a spline
    importance: essential
    front: How many free coefficients has a cubic spline with \(K\) knots? And a natural one?
    back: |
      With its intercept, a cubic spline has \(K + 4\). A natural one is linear beyond its two boundary knots, and has
      \(K\), where \(K\) counts those two.
  - id: smoothing
    title: Smoothing splines
    importance: useful
    front: What does a cubic smoothing spline minimize, and what are its effective degrees of freedom?
    back: |
      It minimizes \(\text{RSS} + \lambda \int g''(t)^2\,dt\). With fitted values \(\mathbf S \mathbf y\), they are the
      trace of \(\mathbf S\). As \(\lambda\) grows, that falls from the number of distinct inputs to 2.
  - id: additive
    title: Local regression and backfitting
    importance: useful
    front: How is a local regression fitted at a point? How does backfitting fit an additive model?
    back: |
      Local regression is weighted least squares, with weights that fall with the distance from that point. Backfitting
      fits each function in turn to the response less all of the other functions, until nothing changes.
  - id: validation-methods
    title: Ways to validate
    importance: essential
    front: How do a validation set, \(k\)-fold cross-validation and leave-one-out compare?
    back: |
      They take 1, \(k\) and \(n\) fits. The fewer observations a fit sees, the more the test error is overestimated.
      Leave-one-out has the least bias and no randomness, but its fits are highly correlated, which raises its variance.
  - id: bayes
    title: The Bayes classifier
    importance: useful
    front: What does the Bayes classifier predict, and what is its error rate?
    back: |
      The likeliest class, given the predictors. Its error rate is \(1 - \operatorname{E}[\max_j P(Y = j \mid X)]\), and no
      classifier does better. \(K\)-nearest neighbors estimates those probabilities by a vote.
  - id: budgets
    title: Penalties as budgets
    importance: essential
    front: Which constraints on the slopes give ridge regression, the lasso and best subset selection?
    back: |
      A limit on \(\sum \beta_j^2\), on \(\sum \lvert\beta_j\rvert\), and on the number that are not 0. The intercept is
      free. A larger budget is a smaller \(\lambda\), and a more flexible fit.
  - id: high-dimensions
    title: More predictors than observations
    importance: useful
    front: What fails where \(p > n\), and what still works?
    back: |
      Least squares fits exactly, so the training \(R^2\), \(C_p\) and backward selection fail. Forward selection, ridge
      regression, the lasso, PCR and PLS still work, and are judged on held-out data.
  - id: approximation
    title: Components as an approximation
    importance: useful
    front: How do the first components approximate the data, and with what error?
    back: |
      Each centered value is about \(\sum_m z_{im} \phi_{jm}\). The loading vectors are orthogonal, and the squared error
      is the share of the total sum of squares that those components do not explain.
  - id: knot-smoothness
    title: Smoothness at a knot
    importance: useful
    front: What does a term \((x - c)_+^d\) allow at \(c\)?
    back: |
      A jump in the \(d\)th derivative, and in no lower one. A step function jumps, a linear spline has a corner, and a
      cubic spline has a continuous value and two continuous derivatives.
