title: Generalized linear models
domain: C
syllabi: [mas-i]
weights: { mas-i: 17 }
position: 6
tables: true
cards:
  - id: exponential-family
    title: The exponential family
    importance: essential
    front: A density is \(\exp((y\theta - b(\theta))/\phi + c(y, \phi))\). What are its mean and variance?
    back: |
      For the density \(\exp((y\theta - b(\theta))/\phi + c(y, \phi))\),
      \[E[Y] = b'(\theta), \qquad \operatorname{Var}(Y) = \phi\, b''(\theta).\]
  - id: variance-functions
    title: Variance functions
    importance: essential
    front: Give \(V(\mu)\) for the normal, Poisson, gamma, inverse Gaussian and Bernoulli responses.
    back: |
      The variance is \(\phi V(\mu)\). \(V\) is 1 for the normal, \(\mu\) for the Poisson, \(\mu^2\) for the gamma,
      \(\mu^3\) for the inverse Gaussian and \(\mu(1 - \mu)\) for the Bernoulli. A Tweedie has \(\mu^p\), and for
      \(1 < p < 2\) it can be exactly 0.
  - id: canonical-links
    title: Canonical links
    importance: essential
    front: Name the canonical links of the five usual responses.
    back: |
      Up to a constant factor: the identity for the normal, the log for the Poisson, the logit for the binomial,
      \(1/\mu\) for the gamma and \(1/\mu^2\) for the inverse Gaussian. With one, an intercept and equal weights, the
      fitted means add to the total of the responses.
  - id: binary-links
    title: Links for a probability
    importance: essential
    front: Give the probability in terms of \(\eta\) under the logit, probit and complementary log-log links.
    back: |
      The logit gives \(e^\eta/(1 + e^\eta)\), the probit \(\Phi(\eta)\), and the complementary log-log
      \(1 - \exp(-e^\eta)\). Only the first two treat success and failure alike.
  - id: offset
    title: Offset
    importance: essential
    front: How does exposure enter a Poisson regression with the log link?
    back: |
      Its log is an offset: a term of the linear predictor whose coefficient is fixed at 1. The expected count is then
      the exposure times \(e^{\mathbf x^\top \boldsymbol\beta}\).
  - id: scoring
    title: Fisher scoring
    importance: useful
    front: What is one step of Fisher scoring, and where do standard errors come from?
    back: |
      Add \(\mathbf I^{-1}\mathbf U\) to the estimates, for the score \(\mathbf U\) and the information
      \(\mathbf I = \mathbf X^\top \mathbf W \mathbf X\), with \(w_i = 1/(\phi V(\mu_i) g'(\mu_i)^2)\). Standard errors are
      the roots of the diagonal of \(\mathbf I^{-1}\) at the maximum.
  - id: deviance
    title: Deviance
    importance: essential
    front: Define the scaled deviance, and give it for a Poisson response.
    back: |
      It is twice the log-likelihood that a model loses against the saturated one. For a Poisson response,
      \[D = 2\sum \left(y_i \ln \frac{y_i}{\hat\mu_i} - (y_i - \hat\mu_i)\right).\]
  - id: residuals
    title: Pearson and deviance residuals
    importance: essential
    front: Define the Pearson residual and the deviance residual.
    back: |
      The Pearson residual is \((y - \hat\mu)/\sqrt{V(\hat\mu)}\). The deviance residual is the root of the
      observation's share of the deviance, with the sign of \(y - \hat\mu\).
  - id: tests
    title: Wald and likelihood ratio tests
    importance: essential
    front: How is one coefficient tested? How are two nested models compared, where the dispersion is known?
    back: |
      In large samples, the square of an estimate over its standard error is chi-square on one degree of freedom if the
      coefficient is 0. The drop in scaled deviance is chi-square on the number of added coefficients if all of those are 0.
  - id: odds-ratio
    title: Odds ratio
    importance: essential
    front: In a logistic regression, what do \(c\) more units of a predictor do?
    back: |
      If it appears in no other term, they multiply the odds \(p/(1 - p)\) by \(e^{c\beta}\). The change in the
      probability depends on where it starts.
  - id: classification
    title: Sensitivity, specificity and the ROC curve
    importance: essential
    front: Define sensitivity, specificity and precision. What does the ROC curve plot?
    back: |
      They are the shares classified correctly among the actual positives, the actual negatives and the predicted positives.
      The ROC curve plots the sensitivity against 1 less the specificity, over all thresholds. Guessing gives an area of 0.5.
  - id: nominal
    title: Nominal logistic regression
    importance: useful
    front: How do the linear predictors of a nominal logistic regression give its probabilities?
    back: |
      Each \(\eta_j\) is the log of a category's probability over the reference category's, whose own is 0. Over all categories,
      \[p_j = \frac{e^{\eta_j}}{\sum_k e^{\eta_k}}.\]
  - id: proportional-odds
    title: Proportional odds
    importance: useful
    front: What is linear in a proportional odds model, and what do its categories share?
    back: |
      The log-odds of \(Y \le j\) are linear, with an intercept for each \(j\) and the same slopes for all. Texts differ on
      the slopes' sign. One category's probability is a difference of two cumulative ones.
  - id: overdispersion
    title: Overdispersion
    importance: essential
    front: How does a quasi-Poisson model estimate the dispersion, and what does that change?
    back: |
      \(\hat\phi\) is the sum of the squared Pearson residuals over the residual degrees of freedom. The coefficients are
      the Poisson model's, and their standard errors are multiplied by \(\sqrt{\hat\phi}\).
  - id: general-form
    title: Moments from the general exponential form
    importance: essential
    front: A density is \(\exp[a(y) b(\theta) + c(\theta) + d(y)]\). Give the mean and variance of \(a(Y)\).
    back: |
      \[E[a(Y)] = -\frac{c'}{b'}, \qquad \operatorname{Var}(a(Y)) = \frac{b''c' - c''b'}{(b')^3}.\]
      The form is canonical if \(a(y) = y\). The range of \(y\) must not depend on \(\theta\).
  - id: comparing-models
    title: Which comparison is valid
    importance: essential
    front: When are two GLMs compared by a chi-square test, by an \(F\) test, or by the AIC?
    back: |
      All three need the same responses. Nested models take a chi-square test on the drop in scaled deviance if the
      dispersion is known, and an \(F\) test if it is estimated. The AIC does not need nesting.
  - id: deviance-and-criteria
    title: Deviance, AIC and BIC
    importance: essential
    front: For Poisson or binomial models of one data set, how do the AIC and BIC move with the deviance?
    back: |
      \(-2\ell\) differs from the deviance by a constant. So \(\Delta\text{AIC} = \Delta D + 2\,\Delta p\) and
      \(\Delta\text{BIC} = \Delta D + \Delta p \ln n\).
  - id: offset-control-weight
    title: Offset, control variable and weight
    importance: essential
    front: How do an offset, a control variable and a weight differ?
    back: |
      An offset moves the mean by a known amount. A control variable's effect is estimated, so that it does not distort
      the other coefficients. A weight divides the variance, and leaves the mean alone.
  - id: relativities
    title: Relativities
    importance: essential
    front: Under the log link, what relativity comes from a level, and from a logged predictor? How is an interval found?
    back: |
      A level gives \(e^\beta\), and a logged predictor \((x_1/x_2)^\beta\). A Wald interval is made for \(\beta\) and then
      exponentiated, to \(\exp(\hat\beta \pm z \cdot \text{se})\).
  - id: goodness-of-fit
    title: Goodness of fit
    importance: essential
    front: What are the degrees of freedom of the deviance, Pearson and Hosmer–Lemeshow tests?
    back: |
      With large counts, the deviance and Pearson's statistic have \(n - p\). The Hosmer–Lemeshow statistic is Pearson's
      over both outcomes in \(g\) groups of like fitted probability, and has \(g - 2\).
  - id: conditional-independence
    title: Conditional independence
    importance: useful
    front: Which log-linear model makes X and Y independent given Z, and what does it fit?
    back: |
      The one with X × Z and Y × Z, and no term that holds both X and Y. It fits \(n_{i \cdot k} n_{\cdot jk}/n_{\cdot\cdot k}\),
      with \((I - 1)(J - 1)K\) residual degrees of freedom.
  - id: ordinal-logits
    title: Adjacent-category and continuation-ratio logits
    importance: useful
    front: Which ratios do the adjacent-category and continuation-ratio models make log-linear?
    back: |
      The first uses \(\pi_j/\pi_{j+1}\). The second uses \(\pi_j/(\pi_{j+1} + \cdots + \pi_J)\), the odds of stopping at
      \(j\) among those that reach it.
