title: Reading plots
domain: C
syllabi: [mas-i]
weights: { mas-i: 7 }
position: 7
tables: true
cards:
  - id: error-curves
    title: Error curves
    importance: essential
    front: As flexibility rises, what do training error, test error, squared bias and variance do?
    back: |
      Training error and squared bias fall, and variance rises. Test error is squared bias plus variance plus the
      irreducible error, so it is U-shaped and lies above all three. Flexibility rises with the budget \(s\) and the
      degrees of freedom, and falls as \(\lambda\), \(K\) or the span rises.
  - id: coefficient-paths
    title: Coefficient paths
    importance: essential
    front: How do the coefficient paths of ridge regression and the lasso differ?
    back: |
      Lasso paths reach exactly 0, one after another, at finite values of \(\lambda\). Ridge paths approach 0 together
      and do not stay on it. Both start from least squares at \(\lambda = 0\).
  - id: bands
    title: Confidence and prediction bands
    importance: essential
    front: What do the confidence and prediction bands of a simple regression look like?
    back: |
      Both are centered on the line and narrowest at \(\bar x\). There the half-widths are \(ts/\sqrt n\) and
      \(ts\sqrt{1 + 1/n}\). Only the prediction band is meant to hold nearly all the observations.
  - id: likelihood-plots
    title: Score, log-likelihood and deviance
    importance: essential
    front: Where is the maximum likelihood estimate on plots of the log-likelihood, the deviance and the score?
    back: |
      At the peak of the log-likelihood, at the bottom of the deviance, and where the score falls through 0. Minus the
      score's slope there is the observed information. A 95% likelihood interval ends where the log-likelihood has
      fallen by 1.92, or the deviance has risen by 3.84.
  - id: added-variable
    title: Added variable plots
    importance: essential
    front: What does an added variable plot show?
    back: |
      The residuals of \(Y\) on the other predictors, against the residuals of \(X_j\) on them. Its slope is the
      coefficient of \(X_j\) in the full model, and the tighter its points, the larger that coefficient's \(|t|\).
  - id: marginal-model
    title: Marginal model plots
    importance: essential
    front: How is a marginal model plot read?
    back: |
      It smooths both the responses and the fitted values against one variable. The smooths agree if the model is
      adequate. Where the model's is higher, the model overpredicts.
  - id: box-plot
    title: Box plots
    importance: essential
    front: Where do a box plot's box and whiskers end?
    back: |
      The box runs between the quartiles, with a line at the median. The fences are 1.5 interquartile ranges beyond the
      box. Each whisker ends at the last observation within its fence, and those beyond are drawn singly.
  - id: density-histogram
    title: Histograms
    importance: essential
    front: In a density histogram, what gives the share of the data in a bar? Which way does skew move the mean?
    back: |
      Its area, which is height times width. A long tail usually pulls the mean past the median, and the median past
      the mode.
  - id: glm-residual-plots
    title: Residual plots of a GLM
    importance: essential
    front: In a plot of deviance residuals, what do a curve, a fan and a wide level band point to?
    back: |
      A curve: the wrong link or a missing term. A widening fan: a variance function that rises too slowly. For a
      Poisson or binomial model, a level band much wider than \(\pm 2\): overdispersion.
  - id: biplot
    title: Scree plots and biplots
    importance: essential
    front: What do the variances in a scree plot add to, and how is a biplot read?
    back: |
      For \(p\) standardized variables they add to \(p\). In a biplot, an observation's projection on an arrow
      approximates its value of that variable. Arrows that point opposite ways mark negatively correlated variables.
  - id: roc-curve
    title: The ROC curve
    importance: essential
    front: What does an ROC curve plot, and which way does a higher threshold move along it?
    back: |
      Sensitivity against the false positive rate, which is 1 minus specificity. A higher threshold flags fewer cases,
      and moves toward \((0, 0)\). Guessing gives an area of 0.5 under the curve.
