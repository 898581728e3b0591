title: Hypothesis tests
domain: B
syllabi: [mas-i]
weights: { mas-i: 8 }
position: 3
tables: true
cards:
  - id: errors
    title: Errors, size and power
    importance: essential
    front: Define a Type I error, a Type II error and power.
    back: |
      A Type I error rejects a true \(H_0\), and its probability is the significance level. A Type II error fails to
      reject a false one. Power is the probability of rejecting under the alternative: 1 less that of a Type II error.
  - id: p-value
    title: p-value
    importance: essential
    front: What is a p-value, and how is it used?
    back: |
      It is the probability, under \(H_0\), of a statistic at least as extreme as the one seen. Reject at every level
      above it. For a symmetric statistic, a two-sided test doubles the smaller tail.
  - id: one-mean
    title: One mean, or paired data
    importance: essential
    front: What is the test statistic for a normal mean with unknown variance? What changes for paired data?
    back: |
      For a normal sample with variance \(s^2\) (divisor \(n - 1\)), on \(n - 1\) degrees of freedom,
      \[t = \frac{\bar x - \mu_0}{s/\sqrt{n}}.\]
      For paired data, apply it to the differences.
  - id: two-means
    title: Two means
    importance: essential
    front: What is the statistic for the equality of two normal means with a common unknown variance?
    back: |
      For independent normal samples with a common variance, on \(n + m - 2\) degrees of freedom,
      \[t = \frac{\bar x - \bar y}{s_p\sqrt{1/n + 1/m}},\]
      \[s_p^2 = \frac{(n-1)s_x^2 + (m-1)s_y^2}{n + m - 2}.\]
  - id: one-variance
    title: One variance
    importance: essential
    front: Which statistic tests a normal variance, and how does it give a confidence interval?
    back: |
      For a normal sample, \((n-1)s^2/\sigma^2\) is chi-square on \(n - 1\) degrees of freedom. The upper limit for
      \(\sigma^2\) is \((n-1)s^2\) divided by the lower percentile, and the lower limit by the upper one.
  - id: two-variances
    title: Two variances
    importance: useful
    front: Which statistic compares two normal variances? How is a lower percentile of \(F\) found?
    back: |
      For independent normal samples with equal variances, \(s_x^2/s_y^2\) is \(F\) on \(n - 1\) and \(m - 1\) degrees of
      freedom. A lower percentile is the reciprocal of the upper one with the degrees of freedom swapped.
  - id: proportions
    title: Two proportions
    importance: essential
    front: What is the large-sample statistic for the equality of two proportions?
    back: |
      For independent samples, with \(\hat p\) the pooled proportion,
      \[z = \frac{\hat p_1 - \hat p_2}{\sqrt{\hat p(1 - \hat p)(1/n_1 + 1/n_2)}}.\]
      A confidence interval uses each sample's own proportion in its variance.
  - id: neyman-pearson
    title: Neyman–Pearson lemma
    importance: essential
    front: Which test of one simple hypothesis against another is most powerful? When is it uniformly so?
    back: |
      Among tests of its size, the most powerful rejects where \(L_1/L_0\) is largest. If the same region is best
      against every alternative, as with a monotone likelihood ratio and one side, it is uniformly most powerful.
  - id: sample-size
    title: Sample size for a power
    importance: useful
    front: How large a sample gives a one-sided \(z\) test level \(\alpha\), and power \(1 - \beta\) at a mean \(\delta\) away?
    back: |
      For a one-sided test of a normal mean with known \(\sigma\), level \(\alpha\) and power \(1 - \beta\) at a distance
      \(\delta\), with \(z_p\) the value that has \(p\) above it,
      \[n \ge \left(\frac{(z_\alpha + z_\beta)\,\sigma}{\delta}\right)^2.\]
  - id: likelihood-ratio
    title: Likelihood ratio test
    importance: essential
    front: What is the likelihood ratio statistic, and its large-sample law?
    back: |
      With \(\ell_0\) and \(\ell_1\) the greatest log-likelihoods under \(H_0\) and overall, \(2(\ell_1 - \ell_0)\) is
      nearly chi-square in large samples from a regular model. Its degrees of freedom are the parameters that \(H_0\) fixes.
  - id: chi-square
    title: Chi-square tests
    importance: essential
    front: Give Pearson's statistic, and its degrees of freedom for a test of fit and for a test of independence.
    back: |
      With observed counts \(O\) and expected counts \(E\), the statistic is \(\sum (O - E)^2/E\). For fit, it has the
      cells, less 1, less the estimated parameters as degrees of freedom. For an \(r \times c\) table it has \((r-1)(c-1)\).
  - id: kolmogorov-smirnov
    title: Kolmogorov–Smirnov statistic
    importance: useful
    front: How is the Kolmogorov–Smirnov statistic computed?
    back: |
      It is the largest gap between the empirical distribution and a continuous \(F\). For ordered \(x_i\), take the largest of all
      \[\frac{i}{n} - F(x_i), \qquad F(x_i) - \frac{i-1}{n}.\]
  - id: anderson-darling
    title: Anderson–Darling statistic
    importance: useful
    front: How is the Anderson–Darling statistic computed, and what does it stress?
    back: |
      It weights squared gaps by \(1/(F(1 - F))\), and so stresses the tails. For \(n\) ordered values it is \(-n - T/n\), where
      \[T = \sum (2j - 1) \ln\big(F(x_j)\, S(x_{n+1-j})\big).\]
  - id: pp-plot
    title: P–P plot
    importance: useful
    front: What does a P–P plot show?
    back: |
      It plots the model's \(F\) at the \(j\)th smallest of \(n\) values against \(j/(n + 1)\). Above the diagonal, the model
      has more probability below that value than the data do.
  - id: information-criteria
    title: Choosing a loss model by AIC or BIC
    importance: essential
    front: How do AIC and BIC compare fitted loss models?
    back: |
      With log-likelihood \(\ell\), \(k\) parameters and \(n\) observations, choose the least \(-2\ell + 2k\) for AIC, or
      the least \(-2\ell + k \ln n\) for BIC. The models need not be nested.
  - id: wald-score
    title: Wald and score tests
    importance: useful
    front: Give the Wald and score statistics for one parameter.
    back: |
      With log-likelihood \(\ell\) and sample information \(I\), Wald's is \((\hat\theta - \theta_0)^2 I(\hat\theta)\) and the
      score statistic is \(\ell'(\theta_0)^2/I(\theta_0)\). In large samples each is chi-square on 1 degree of freedom.
  - id: welch
    title: Two means with unequal variances
    importance: useful
    front: How are two means compared when the variances may differ?
    back: |
      With \(v_i = s_i^2/n_i\) for independent samples, the standard error is \(\sqrt{v_1 + v_2}\), and the degrees of freedom are about
      \[\frac{(v_1 + v_2)^2}{v_1^2/(n_1 - 1) + v_2^2/(n_2 - 1)}.\]
  - id: exponential-total
    title: The total of an exponential sample
    importance: essential
    front: How are exact probabilities found for the total of an exponential sample?
    back: |
      For the total \(T\) of \(n\) values with mean \(\theta\), \(2T/\theta\) is chi-square on \(2n\) degrees of freedom.
      Also \(T > t\) just when a Poisson count with mean \(t/\theta\) is below \(n\).
