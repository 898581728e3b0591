title: Linear regression
domain: C
syllabi: [mas-i]
weights: { mas-i: 15 }
position: 4
tables: true
cards:
  - id: least-squares
    title: The least squares line
    importance: essential
    front: Give the least squares slope and intercept of a straight line.
    back: |
      With \(S_{xy} = \sum (x_i - \bar x)(y_i - \bar y)\) and \(S_{xx} = \sum (x_i - \bar x)^2\),
      \[\hat\beta_1 = S_{xy}/S_{xx}, \qquad \hat\beta_0 = \bar y - \hat\beta_1 \bar x.\]
      With no intercept, the slope is \(\sum x_i y_i / \sum x_i^2\).
  - id: normal-equations
    title: What residuals must satisfy
    importance: useful
    front: Which sums of least squares residuals are always 0?
    back: |
      For each predictor, \(\sum x_i e_i = 0\). With an intercept, \(\sum e_i = 0\) too. Both hold whether or not the
      model is right, so they say nothing about its fit.
  - id: slope-error
    title: Standard error of a slope
    importance: essential
    front: How is the error variance estimated, and what is the standard error of a simple regression's slope?
    back: |
      With \(p\) slopes and an intercept, \(s^2 = \text{RSS}/(n - p - 1)\). With one slope, its standard error is
      \(s/\sqrt{S_{xx}}\). For independent normal errors of equal variance, tests and intervals use \(t\) on \(n - p - 1\)
      degrees of freedom.
  - id: intervals
    title: Confidence and prediction intervals
    importance: essential
    front: In a simple regression, what are the standard errors for the mean at \(x_0\), and for a new observation there?
    back: |
      They are \(s\sqrt{h}\) for the mean and \(s\sqrt{1 + h}\) for a new observation, where
      \[h = \frac{1}{n} + \frac{(x_0 - \bar x)^2}{S_{xx}}.\]
  - id: r-squared
    title: R² and adjusted R²
    importance: essential
    front: Define \(R^2\) and the adjusted \(R^2\). Which can fall when a predictor is added?
    back: |
      With an intercept and \(p\) slopes, \(R^2 = 1 - \text{RSS}/\text{TSS}\), which never falls. The adjusted one can:
      \[R^2_a = 1 - \frac{\text{RSS}/(n - p - 1)}{\text{TSS}/(n - 1)}.\]
  - id: f-test
    title: F test of nested models
    importance: essential
    front: Which statistic tests that \(q\) of a model's \(p\) slopes are all 0?
    back: |
      With \(\text{RSS}_0\) from the model without them, on \(q\) and \(n - p - 1\) degrees of freedom,
      \[F = \frac{(\text{RSS}_0 - \text{RSS})/q}{\text{RSS}/(n - p - 1)}.\]
      For all of the slopes, \(\text{RSS}_0 = \text{TSS}\). For one, \(F = t^2\).
  - id: factors
    title: Factors and interactions
    importance: essential
    front: How many coefficients does a factor add to a model with an intercept? And an interaction?
    back: |
      A factor with \(a\) levels adds \(a - 1\), each measured from the base level. Its interaction with a factor of
      \(b\) levels adds \((a - 1)(b - 1)\) more. Its interaction with a number adds \(a - 1\) changes of slope.
  - id: one-factor
    title: One-factor ANOVA
    importance: essential
    front: Which statistic tests that \(k\) groups have the same mean?
    back: |
      For independent normal data of equal variance, on \(k - 1\) and \(n - k\) degrees of freedom,
      \[F = \frac{\sum n_i(\bar y_i - \bar y)^2/(k - 1)}{\sum (n_i - 1)s_i^2/(n - k)}.\]
  - id: two-factors
    title: Two-factor ANOVA
    importance: useful
    front: What are the degrees of freedom for \(a\) rows, \(b\) columns and \(m\) observations in each cell?
    back: |
      The rows have \(a - 1\), the columns \(b - 1\), the interaction \((a - 1)(b - 1)\) and the residuals \(ab(m - 1)\).
      With \(m = 1\), the model must be additive, and the interaction's line serves as the error.
  - id: leverage
    title: Leverage
    importance: essential
    front: What is an observation's leverage, and what do the leverages add to?
    back: |
      It is the weight \(h_i\) of its response in its own fitted value, and depends only on the predictors. The leverages
      add to the number of coefficients. For a straight line, \(h_i = 1/n + (x_i - \bar x)^2/S_{xx}\).
  - id: influence
    title: Studentized residual and Cook's distance
    importance: useful
    front: Give the internally studentized residual, and Cook's distance.
    back: |
      With \(k\) coefficients, counting the intercept,
      \[r_i = \frac{e_i}{s\sqrt{1 - h_i}}, \qquad D_i = \frac{r_i^2}{k} \cdot \frac{h_i}{1 - h_i}.\]
      The externally studentized residual takes \(s\) from a fit without observation \(i\).
  - id: inflation
    title: Variance inflation factor
    importance: essential
    front: What is a predictor's variance inflation factor, and what does it multiply?
    back: |
      It is \(1/(1 - R_j^2)\), where \(R_j^2\) comes from regressing that predictor on the others. It multiplies the
      variance that the slope would have if the predictors were uncorrelated. Collinearity causes no bias.
  - id: plots
    title: Reading residual plots
    importance: useful
    front: What do a curve, a fan and long runs mean in a residual plot? What does a heavy tail look like in a Q–Q plot?
    back: |
      A curve means that the mean has the wrong form, and a fan that the variance is not constant. Long runs of one sign
      over time mean positive correlation. With the residuals on the vertical axis, a heavy right tail lies above the
      line, and a heavy left tail below it.
  - id: matrices
    title: Least squares in matrix form
    importance: essential
    front: Give the estimates, their covariance matrix and the hat matrix.
    back: |
      With \(\mathbf C = (\mathbf X^\top \mathbf X)^{-1}\), the estimates are \(\mathbf C \mathbf X^\top \mathbf y\), and their
      estimated covariance matrix is \(s^2 \mathbf C\). The hat matrix \(\mathbf X \mathbf C \mathbf X^\top\) turns the
      responses into the fitted values, and has the leverages on its diagonal.
  - id: intercept-error
    title: Precision of the intercept
    importance: useful
    front: In a simple regression, what are the variance of the intercept, and its covariance with the slope?
    back: |
      They are \(\sigma^2 (1/n + \bar x^2/S_{xx})\) and \(-\bar x \sigma^2/S_{xx}\).
  - id: correlation-test
    title: Correlation and the slope
    importance: useful
    front: How is a simple regression's \(t\) statistic related to the sample correlation?
    back: |
      \(t = r\sqrt{n - 2}/\sqrt{1 - r^2}\). The slope of \(y\) on \(x\), times that of \(x\) on \(y\), is \(r^2\).
  - id: sequential
    title: Sequential tables
    importance: essential
    front: What does a line of a sequential analysis of variance or deviance table measure?
    back: |
      The fall in the RSS, or the deviance, when its term joins those above it. The lines add up, and depend on the order.
      Only the last line tests a term against all of the others.
  - id: covariance-analysis
    title: Analysis of covariance
    importance: useful
    front: How is a factor tested after a covariate, and what is an adjusted mean?
    back: |
      Compare the covariate alone with parallel lines, on \(k - 1\) and \(n - k - 1\) degrees of freedom. With the common
      slope \(b = \sum S_{xy}/\sum S_{xx}\), a level's adjusted mean is \(\bar y_i + b(\bar x - \bar x_i)\).
  - id: contrasts
    title: Contrasts and Bonferroni's method
    importance: useful
    front: What is the standard error of \(\sum c_i \bar y_i\)? How are \(m\) intervals made to hold together?
    back: |
      It is \(s\sqrt{\sum c_i^2/n_i}\), with \(s\) pooled from all of the groups. For a joint confidence of at least
      \(1 - \alpha\), give each interval \(\alpha/(2m)\) in each tail.
  - id: omitted
    title: Omitted and needless predictors
    importance: useful
    front: What does omitting a real predictor do to a slope? And including a needless one?
    back: |
      The slope of \(x_1\) becomes \(\beta_1 + \beta_2 d\), where \(d\) is the slope of the omitted \(x_2\) on \(x_1\). A
      needless predictor causes no bias, but can raise the variances.
  - id: remedies
    title: Remedies for unequal variance
    importance: useful
    front: When is the remedy a logarithm, a square root, or weights?
    back: |
      Take logs if the standard deviation is proportional to the mean, and roots if the variance is. Use weights if the
      variances are known up to a constant. If \(\ln Y\) is normal, the mean of \(Y\) is \(e^{\mu + \sigma^2/2}\).
