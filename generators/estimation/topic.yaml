title: Point estimation
domain: B
syllabi: [mas-i]
weights: { mas-i: 10 }
position: 2
tables: true
cards:
  - id: mean-squared-error
    title: Bias and mean squared error
    importance: essential
    front: Define the bias and the mean squared error of an estimator.
    back: |
      An estimator \(\hat\theta\) of \(\theta\) has bias \(b = E[\hat\theta] - \theta\) and mean squared error
      \[E[(\hat\theta - \theta)^2] = \operatorname{Var}(\hat\theta) + b^2.\]
  - id: consistency
    title: Consistency
    importance: essential
    front: When is an estimator consistent?
    back: |
      An estimator is consistent if its probability of missing the true value by more than any fixed amount
      tends to 0 as the sample grows. It is enough that its bias and its variance both tend to 0.
  - id: moments
    title: Method of moments
    importance: essential
    front: How does the method of moments estimate \(r\) parameters?
    back: |
      For a model with \(r\) parameters and a sample \(x_1, \ldots, x_n\), solve
      \[E[X^k] = \frac{1}{n} \sum x_i^k, \quad k = 1, \ldots, r.\]
      A variance that is matched this way has the divisor \(n\).
  - id: percentiles
    title: Percentile matching
    importance: useful
    front: What is the smoothed empirical percentile, and how is it matched?
    back: |
      The smoothed \(100p\)th percentile of \(n\) values is the one at rank \((n + 1)p\) in increasing order,
      interpolated linearly. Set the model's distribution function there equal to \(p\), at one percentile for
      each parameter.
  - id: likelihood
    title: Maximum likelihood and invariance
    importance: essential
    front: What is the maximum likelihood estimate of a function of the parameter?
    back: |
      For a sample \(x_1, \ldots, x_n\) from the density \(f(x; \theta)\), the estimate \(\hat\theta\)
      maximizes \(\sum \ln f(x_i; \theta)\). The maximum likelihood estimate of any function \(g(\theta)\) is
      \(g(\hat\theta)\).
  - id: standard-estimates
    title: Standard maximum likelihood estimates
    importance: essential
    front: What are the maximum likelihood estimates for the Poisson, exponential, normal and uniform distributions?
    back: |
      A Poisson, exponential or normal mean is estimated by the sample mean \(\bar x\), and the variance of a
      normal with an unknown mean by \(\sum (x_i - \bar x)^2/n\). For a uniform on \((0, \theta)\), the
      estimate of \(\theta\) is the largest of the \(n\) values.
  - id: incomplete-data
    title: Censored, truncated and grouped data
    importance: essential
    front: What does a censored, a truncated or a grouped observation contribute to the likelihood?
    back: |
      With density \(f\) and survival function \(S\), an exact value \(x\) contributes \(f(x)\), one known
      only to exceed \(u\) contributes \(S(u)\), and one between \(a\) and \(b\) contributes \(S(a) - S(b)\).
      If only values above \(d\) can be seen, divide by \(S(d)\).
  - id: exponential-exposure
    title: Exponential mean from incomplete data
    importance: useful
    front: What is the maximum likelihood estimate of an exponential mean with deductibles and limits?
    back: |
      For an exponential mean, the estimate is the total of all observed amounts above their deductibles, the
      censored ones included, divided by the number that are not censored.
  - id: information
    title: Information and the Cramér–Rao bound
    importance: essential
    front: Define the Fisher information. What does it bound?
    back: |
      A sample of \(n\) from a smooth density \(f(x; \theta)\), whose range does not depend on \(\theta\), has
      information
      \[I = -n\,E[\partial^2 \ln f / \partial\theta^2].\]
      No unbiased estimator of \(\theta\) has a variance below \(1/I\). In large samples, the maximum
      likelihood estimator is about normal with that variance.
  - id: delta-method
    title: Delta method
    importance: useful
    front: What is the approximate variance of a function of an estimator?
    back: |
      If \(\hat\theta\) is about normal around \(\theta\) in large samples, and \(g\) is smooth with
      \(g'(\theta) \ne 0\),
      \[\operatorname{Var}(g(\hat\theta)) \approx g'(\theta)^2 \operatorname{Var}(\hat\theta).\]
  - id: sufficiency
    title: Sufficient statistics
    importance: essential
    front: How is a sufficient statistic recognized?
    back: |
      A statistic \(T\) is sufficient for \(\theta\) exactly when the likelihood of the data \(x\), with any
      condition on their range, factors as
      \[g(T(x), \theta)\,h(x).\]
  - id: rao-blackwell
    title: Minimum variance unbiased estimators
    importance: useful
    front: How is a minimum variance unbiased estimator found?
    back: |
      Conditioning an unbiased estimator on a sufficient statistic keeps it unbiased and cannot raise its
      variance. An unbiased function of a complete sufficient statistic has the least variance of all unbiased
      estimators.
  - id: kernel
    title: Kernel density estimate
    importance: useful
    front: How is a kernel density estimate formed?
    back: |
      From values \(x_1, \ldots, x_n\), a kernel density \(k\) centered at 0 and a bandwidth \(b\),
      \[\hat f(x) = \frac{1}{nb} \sum k\!\left(\frac{x - x_i}{b}\right).\]
      On \(|u| \le 1\), the uniform kernel is \(k(u) = 1/2\) and the triangular one \(1 - |u|\).
  - id: order-statistics
    title: Order statistics
    importance: essential
    front: What is the distribution of the \(k\)-th smallest of \(n\) independent values?
    back: |
      The \(k\)-th smallest of \(n\) independent values, each at most \(x\) with probability \(p\), is at most
      \(x\) with probability
      \[\sum_{j=k}^{n} \binom{n}{j} p^j (1 - p)^{n-j}.\]
      For values uniform on \((0, \theta)\), its mean is \(k\theta/(n + 1)\).
  - id: normal-variance
    title: Estimating a normal variance
    importance: essential
    front: What are the mean and variance of a normal sample's sum of squares? Which divisor is unbiased?
    back: |
      For a normal sample of \(n\), the sum of squares about the sample mean has mean \((n - 1)\sigma^2\) and
      variance \(2(n - 1)\sigma^4\). The unbiased divisor is \(n - 1\), or \(n\) for squares about a known mean.
  - id: spacings
    title: Gaps between order statistics
    importance: useful
    front: How are the gaps between uniform or exponential order statistics distributed?
    back: |
      Among \(n\) uniforms on \((0, 1)\), the distance between ranks \(k\) apart is beta with parameters \(k\)
      and \(n + 1 - k\). Among \(n\) exponentials with mean \(\theta\), the gaps are independent, and the one
      after rank \(k\) is exponential with mean \(\theta/(n - k)\).
  - id: moving-support
    title: A support that depends on the parameter
    importance: essential
    front: How is the likelihood maximized when the parameter is an end of the support?
    back: |
      With complete data the likelihood is usually monotone until it drops to 0. Take the most extreme
      parameter at which every observation is still possible. The Cramér–Rao bound does not apply.
  - id: information-matrix
    title: Information matrix and Newton's method
    importance: useful
    front: What is the covariance matrix of maximum likelihood estimators? What is a Newton step?
    back: |
      In large samples it is the inverse of the information matrix \(I\), and a function with gradient \(g\)
      has variance \(g^T I^{-1} g\). For a log-likelihood \(\ell\), Newton's method moves from \(\theta\) to
      \(\theta - \ell'(\theta)/\ell''(\theta)\).
  - id: empirical
    title: Empirical distribution and ogive
    importance: useful
    front: What are the empirical distribution and the ogive?
    back: |
      The empirical distribution gives each of \(n\) values probability \(1/n\), so its variance has the divisor
      \(n\). For grouped data, the ogive joins the cumulative shares by straight lines, which spreads each
      interval's values uniformly.
  - id: product-limit
    title: Kaplan–Meier and Nelson–Aalen
    importance: essential
    front: Give the Kaplan–Meier and Nelson–Aalen estimates.
    back: |
      At each exact value \(y\), let \(s\) count the events, and \(r\) the records that entered below \(y\) and
      had not left before it. Over the values up to \(x\), Kaplan–Meier is \(\hat S(x) = \prod (1 - s/r)\), and
      Nelson–Aalen is \(\hat H(x) = \sum s/r\).
  - id: greenwood
    title: Variances of the product-limit estimates
    importance: useful
    front: Estimate the variances of the Kaplan–Meier and Nelson–Aalen estimators.
    back: |
      With \(s\) events among \(r\) at risk at each exact value, Greenwood's approximation is
      \[\operatorname{Var}(\hat S) \approx \hat S^2 \sum \frac{s}{r(r - s)}.\]
      For the cumulative hazard, \(\operatorname{Var}(\hat H) \approx \sum s/r^2\).
