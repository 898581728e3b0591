families-and-links:
  params: {scenario: structure, statements: [offset-fallacy, link, inverse-gaussian]}
  stem: |-
    Consider the following three statements.

    Each is about the distributions and links of generalized linear models.

    **I.** In a Poisson regression, the coefficient of the offset is estimated along with the others.

    **II.** A log link models the log of the response's mean.

    **III.** The inverse Gaussian's variance function is a higher power of the mean than the gamma's.

    Determine which of these statements are true.
  choices:
    A: II only
    B: I and II only
    C: I and III only
    D: II and III only
    E: I, II and III
  answer: D
families-and-links/link:
  stem: A log link models the log of the response's mean.
  answer: true
families-and-links/link-fallacy:
  stem: A log link models the mean of the response's log.
  answer: false
families-and-links/normal:
  stem: With a normal response, the identity link and equal weights, a GLM has the least squares coefficients.
  answer: true
families-and-links/normal-fallacy:
  stem: With a normal response, the identity link and equal weights, a GLM's coefficients differ from the least squares ones in small samples.
  answer: false
families-and-links/gamma:
  stem: In a gamma GLM with equal weights, every response has the same coefficient of variation.
  answer: true
families-and-links/gamma-fallacy:
  stem: In a gamma GLM with equal weights, every response has the same ratio of variance to mean.
  answer: false
families-and-links/inverse-gaussian:
  stem: The inverse Gaussian's variance function is a higher power of the mean than the gamma's.
  answer: true
families-and-links/inverse-gaussian-fallacy:
  stem: The inverse Gaussian's variance function is one over the mean.
  answer: false
families-and-links/canonical:
  stem: The canonical link of a Poisson response is the log.
  answer: true
families-and-links/canonical-fallacy:
  stem: The canonical link of a gamma response is the log.
  answer: false
families-and-links/tweedie:
  stem: A Tweedie distribution with a power strictly between 1 and 2 has a positive probability of being exactly 0.
  answer: true
families-and-links/tweedie-fallacy:
  stem: A Tweedie distribution with a power strictly between 1 and 2 is unsuited to data that hold exact zeros.
  answer: false
families-and-links/mixture:
  stem: A negative binomial count has a variance above its mean.
  answer: true
families-and-links/mixture-fallacy:
  stem: A negative binomial response suits counts whose variance is below their mean.
  answer: false
families-and-links/odds:
  stem: In a logistic regression with no other term in \(x\), one more unit of \(x\) multiplies the odds by a constant.
  answer: true
families-and-links/odds-fallacy:
  stem: In a logistic regression with no other term in \(x\), one more unit of \(x\) multiplies the probability by a constant.
  answer: false
families-and-links/symmetry:
  stem: With the logit or probit link, swapping the labels of success and failure only changes the signs of the coefficients.
  answer: true
families-and-links/symmetry-fallacy:
  stem: With the complementary log-log link, swapping the labels of success and failure only changes the signs of the coefficients.
  answer: false
families-and-links/offset:
  stem: In a Poisson regression with the log link and the log of exposure as an offset, doubling a risk's exposure doubles its expected count.
  answer: true
families-and-links/offset-fallacy:
  stem: In a Poisson regression, the coefficient of the offset is estimated along with the others.
  answer: false
fitting:
  params: {scenario: fitting, statements: [normal-deviance, scoring-fallacy, saturated]}
  stem: |-
    Consider the following three statements.

    Each is about generalized linear models that are fitted to one data set by maximum likelihood.

    **I.** For a normal response with equal weights, the unscaled deviance is the residual sum of squares.

    **II.** In a Poisson regression with the log link, the weights of Fisher scoring stay the same from step to step.

    **III.** The saturated model has a deviance of 0.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: I only
    C: III only
    D: I and III only
    E: II and III only
  answer: D
fitting/saturated:
  stem: The saturated model has a deviance of 0.
  answer: true
fitting/saturated-fallacy:
  stem: The saturated Poisson model always has a log-likelihood of 0.
  answer: false
fitting/nested:
  stem: Adding a predictor never raises the unscaled deviance.
  answer: true
fitting/nested-fallacy:
  stem: Adding a predictor never raises the AIC.
  answer: false
fitting/ratio:
  stem: For two nested Poisson models, the drop in deviance is the likelihood ratio statistic.
  answer: true
fitting/ratio-fallacy:
  stem: For two nested Poisson models, the likelihood ratio statistic is twice the drop in deviance.
  answer: false
fitting/balance:
  stem: With an intercept, equal weights and the canonical link, the fitted means add to the total of the responses.
  answer: true
fitting/balance-fallacy:
  stem: With an intercept and equal weights, the fitted means add to the total of the responses, whatever the link.
  answer: false
fitting/quasi-estimates:
  stem: A quasi-Poisson model has the same estimated coefficients as the Poisson model with the same terms and link.
  answer: true
fitting/quasi-estimates-fallacy:
  stem: Where counts are overdispersed, a quasi-Poisson model shrinks the Poisson model's coefficients toward 0.
  answer: false
fitting/quasi-errors:
  stem: If overdispersion is ignored, a Poisson model's standard errors tend to be too small.
  answer: true
fitting/quasi-errors-fallacy:
  stem: To allow for a dispersion of \(\phi\), a Poisson model's standard errors are multiplied by \(\phi\).
  answer: false
fitting/normal-deviance:
  stem: For a normal response with equal weights, the unscaled deviance is the residual sum of squares.
  answer: true
fitting/normal-deviance-fallacy:
  stem: For a Poisson response, the deviance is the sum of the squared Pearson residuals.
  answer: false
fitting/base-level:
  stem: Changing a factor's base level leaves the fitted means as they were.
  answer: true
fitting/base-level-fallacy:
  stem: Choosing the most common level of a factor as its base lowers the deviance.
  answer: false
fitting/scoring:
  stem: Each step of Fisher scoring is a weighted least squares regression.
  answer: true
fitting/scoring-fallacy:
  stem: In a Poisson regression with the log link, the weights of Fisher scoring stay the same from step to step.
  answer: false
fitting/criteria:
  stem: With 8 observations or more, the BIC charges more for a coefficient than the AIC does.
  answer: true
fitting/criteria-fallacy:
  stem: In large samples, the BIC tends to choose larger models than the AIC does.
  answer: false
select-true:
  params: {scenario: five, statements: [odds, criteria-fallacy, normal, inverse-gaussian, nested-fallacy]}
  stem: |-
    The choices are statements about generalized linear models that are fitted by maximum likelihood.

    Determine which of them are true. Select all that apply.
  choices:
    A: With a normal response, the identity link and equal weights, a GLM has the least squares coefficients.
    B: Adding a predictor never raises the AIC.
    C: The inverse Gaussian's variance function is a higher power of the mean than the gamma's.
    D: In a logistic regression with no other term in \(x\), one more unit of \(x\) multiplies the odds by a constant.
    E: In large samples, the BIC tends to choose larger models than the AIC does.
  answer: ACD
select-true/link:
  stem: A log link models the log of the response's mean.
  answer: true
select-true/link-fallacy:
  stem: A log link models the mean of the response's log.
  answer: false
select-true/normal:
  stem: With a normal response, the identity link and equal weights, a GLM has the least squares coefficients.
  answer: true
select-true/normal-fallacy:
  stem: With a normal response, the identity link and equal weights, a GLM's coefficients differ from the least squares ones in small samples.
  answer: false
select-true/gamma:
  stem: In a gamma GLM with equal weights, every response has the same coefficient of variation.
  answer: true
select-true/gamma-fallacy:
  stem: In a gamma GLM with equal weights, every response has the same ratio of variance to mean.
  answer: false
select-true/inverse-gaussian:
  stem: The inverse Gaussian's variance function is a higher power of the mean than the gamma's.
  answer: true
select-true/inverse-gaussian-fallacy:
  stem: The inverse Gaussian's variance function is one over the mean.
  answer: false
select-true/canonical:
  stem: The canonical link of a Poisson response is the log.
  answer: true
select-true/canonical-fallacy:
  stem: The canonical link of a gamma response is the log.
  answer: false
select-true/tweedie:
  stem: A Tweedie distribution with a power strictly between 1 and 2 has a positive probability of being exactly 0.
  answer: true
select-true/tweedie-fallacy:
  stem: A Tweedie distribution with a power strictly between 1 and 2 is unsuited to data that hold exact zeros.
  answer: false
select-true/mixture:
  stem: A negative binomial count has a variance above its mean.
  answer: true
select-true/mixture-fallacy:
  stem: A negative binomial response suits counts whose variance is below their mean.
  answer: false
select-true/odds:
  stem: In a logistic regression with no other term in \(x\), one more unit of \(x\) multiplies the odds by a constant.
  answer: true
select-true/odds-fallacy:
  stem: In a logistic regression with no other term in \(x\), one more unit of \(x\) multiplies the probability by a constant.
  answer: false
select-true/symmetry:
  stem: With the logit or probit link, swapping the labels of success and failure only changes the signs of the coefficients.
  answer: true
select-true/symmetry-fallacy:
  stem: With the complementary log-log link, swapping the labels of success and failure only changes the signs of the coefficients.
  answer: false
select-true/offset:
  stem: In a Poisson regression with the log link and the log of exposure as an offset, doubling a risk's exposure doubles its expected count.
  answer: true
select-true/offset-fallacy:
  stem: In a Poisson regression, the coefficient of the offset is estimated along with the others.
  answer: false
select-true/saturated:
  stem: The saturated model has a deviance of 0.
  answer: true
select-true/saturated-fallacy:
  stem: The saturated Poisson model always has a log-likelihood of 0.
  answer: false
select-true/nested:
  stem: Adding a predictor never raises the unscaled deviance.
  answer: true
select-true/nested-fallacy:
  stem: Adding a predictor never raises the AIC.
  answer: false
select-true/ratio:
  stem: For two nested Poisson models, the drop in deviance is the likelihood ratio statistic.
  answer: true
select-true/ratio-fallacy:
  stem: For two nested Poisson models, the likelihood ratio statistic is twice the drop in deviance.
  answer: false
select-true/balance:
  stem: With an intercept, equal weights and the canonical link, the fitted means add to the total of the responses.
  answer: true
select-true/balance-fallacy:
  stem: With an intercept and equal weights, the fitted means add to the total of the responses, whatever the link.
  answer: false
select-true/quasi-estimates:
  stem: A quasi-Poisson model has the same estimated coefficients as the Poisson model with the same terms and link.
  answer: true
select-true/quasi-estimates-fallacy:
  stem: Where counts are overdispersed, a quasi-Poisson model shrinks the Poisson model's coefficients toward 0.
  answer: false
select-true/quasi-errors:
  stem: If overdispersion is ignored, a Poisson model's standard errors tend to be too small.
  answer: true
select-true/quasi-errors-fallacy:
  stem: To allow for a dispersion of \(\phi\), a Poisson model's standard errors are multiplied by \(\phi\).
  answer: false
select-true/normal-deviance:
  stem: For a normal response with equal weights, the unscaled deviance is the residual sum of squares.
  answer: true
select-true/normal-deviance-fallacy:
  stem: For a Poisson response, the deviance is the sum of the squared Pearson residuals.
  answer: false
select-true/base-level:
  stem: Changing a factor's base level leaves the fitted means as they were.
  answer: true
select-true/base-level-fallacy:
  stem: Choosing the most common level of a factor as its base lowers the deviance.
  answer: false
select-true/scoring:
  stem: Each step of Fisher scoring is a weighted least squares regression.
  answer: true
select-true/scoring-fallacy:
  stem: In a Poisson regression with the log link, the weights of Fisher scoring stay the same from step to step.
  answer: false
select-true/criteria:
  stem: With 8 observations or more, the BIC charges more for a coefficient than the AIC does.
  answer: true
select-true/criteria-fallacy:
  stem: In large samples, the BIC tends to choose larger models than the AIC does.
  answer: false
choose-family:
  params: {scenario: moments, means: [9, 20, 43, 77], variances: [19, 87.2, 451, 1290]}
  stem: |-
    You are given:

    - A GLM for repair cost will have a constant dispersion parameter.
    - The table shows the sample mean and variance in four large groups of vehicles.

    | Territory | Mean | Variance |
    | --- | --- | --- |
    | Urban | 9 | 19 |
    | Suburban | 20 | 87.2 |
    | Rural | 43 | 451 |
    | Coastal | 77 | 1,290 |

    Determine which response distribution has the variance function that best suits these figures.
  choices:
    A: Normal
    B: Overdispersed Poisson
    C: Tweedie with the power 1.5
    D: Gamma
    E: Inverse Gaussian
  answer: D
