title: Life testing
domain: A
syllabi: [reliability]
weights: { reliability: 14 }
position: 6
cards:
  - id: censoring
    title: Type I and Type II censoring
    importance: essential
    front: What is the difference between Type I and Type II censoring?
    back: |
      A Type I test stops at a fixed time, so its number of failures is random. A Type II test stops at a fixed
      number of failures, so its length is random.
  - id: total-time
    title: Total time on test
    importance: essential
    front: \(n\) units are tested until time \(t\), and \(r\) fail. What is the total time on test, without and with replacement?
    back: |
      If \(n\) units are tested until time \(t\), and \(r\) fail at times \(t_i\) and are not replaced,
      \[T = \sum_{i=1}^{r} t_i + (n - r) \, t.\]
      With replacement, \(T = nt\).
  - id: estimates
    title: Exponential estimates
    importance: essential
    front: A test of exponential units has \(r\) failures in a total time \(T\). What are the maximum likelihood estimates of the rate and the mean?
    back: |
      With \(r \ge 1\) failures of exponential units in a total time on test \(T\), the maximum likelihood
      estimates are \(\hat\lambda = r/T\) for the rate and \(\hat\theta = T/r\) for the mean.
  - id: invariance
    title: Estimated median and reliability
    importance: useful
    front: From an estimated exponential mean \(\hat\theta\), estimate the median and the reliability at time \(t\).
    back: |
      By invariance, an estimated exponential mean \(\hat\theta\) gives the median \(\hat\theta \ln 2\) and the reliability \(e^{-t/\hat\theta}\).
  - id: limits
    title: Limits on the rate
    importance: essential
    front: What is the exact two-sided confidence interval for the rate, in a Type II test of exponential units?
    back: |
      In a Type II test of exponential units, \(2\lambda T\) is chi-square on \(2r\) degrees of freedom. With \(\chi^2_p\) its \(p\)-quantile, a \(1 - \alpha\) interval is
      \[\frac{\chi^2_{\alpha/2}}{2T} \le \lambda \le \frac{\chi^2_{1 - \alpha/2}}{2T}.\]
  - id: duration
    title: Expected length of a Type II test
    importance: useful
    front: How long does it take, on average, for \(r\) of \(n\) exponential units with mean \(\theta\) to fail?
    back: |
      For \(n\) exponential units with mean \(\theta\), failure number \(r\) comes on average at
      \[\theta \sum_{i=1}^{r} \frac{1}{n - i + 1}\]
      without replacement, and at \(r\theta/n\) with it.
  - id: spacings
    title: Normalized spacings
    importance: useful
    front: Define the normalized spacings of a life test. What is their law for exponential units?
    back: |
      With \(n\) units, ordered failure times \(t_i\) and \(t_0 = 0\), the normalized spacings are
      \[D_i = (n - i + 1)(t_i - t_{i-1}).\]
      For exponential units with no replacement, they are independent and have the units' own law.
  - id: ttt-plot
    title: Scaled TTT plot
    importance: essential
    front: What does a scaled TTT plot show, and how is its shape read?
    back: |
      It plots \(T_i / T_n\) against \(i/n\), where \(T_i\) is the total time on test at failure \(i\) of \(n\). A
      concave plot suggests an increasing hazard, a convex one a decreasing hazard, and the diagonal a constant one.
  - id: bartlett
    title: Bartlett's test of exponentiality
    importance: extra
    front: Give Bartlett's statistic for \(r\) normalized spacings, and its law under a constant hazard.
    back: |
      For \(r\) normalized spacings \(D_i\) with mean \(\bar D\),
      \[B = \frac{2r \left(\ln \bar D - \frac{1}{r} \sum_i \ln D_i\right)}{1 + (r + 1)/(6r)}.\]
      Under a constant hazard it is nearly chi-square on \(r - 1\) degrees of freedom.
