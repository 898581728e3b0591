title: Claim severity, counts and aggregates
domain: B
syllabi: [mas-i]
weights: { mas-i: 7 }
position: 1
tables: true
cards:
  - id: exponential
    title: Exponential distribution
    importance: essential
    front: What are the moments and the limited mean of an exponential loss?
    back: |
      An exponential loss \(X\) with mean \(\theta\) has variance \(\theta^2\) and survival function
      \(e^{-x/\theta}\). Limited to \(u\), its mean is
      \[E[X \wedge u] = \theta\,(1 - e^{-u/\theta}).\]
  - id: pareto
    title: Pareto distribution
    importance: essential
    front: What are the first two moments of a Pareto loss?
    back: |
      With survival function \([\theta/(x + \theta)]^\alpha\), the mean is \(\theta/(\alpha - 1)\) if
      \(\alpha > 1\). If \(\alpha > 2\),
      \[E[X^2] = \frac{2\theta^2}{(\alpha - 1)(\alpha - 2)}.\]
  - id: gamma
    title: Gamma distribution
    importance: useful
    front: What are the mean and the variance of a gamma loss?
    back: |
      A gamma loss with shape \(\alpha\) and scale \(\theta\) has mean \(\alpha\theta\) and variance
      \(\alpha\theta^2\).
  - id: lognormal
    title: Lognormal distribution
    importance: essential
    front: What are the moments and the median of a lognormal loss?
    back: |
      If \(\ln X\) is normal with mean \(\mu\) and standard deviation \(\sigma\), then \(X\) has median
      \(e^\mu\) and
      \[E[X^k] = e^{k\mu + k^2\sigma^2/2}.\]
  - id: mixture
    title: Mixtures
    importance: essential
    front: Which quantities of a mixture are weighted averages of those of its parts?
    back: |
      A mixture's density, distribution function and raw moments are the weighted averages of its parts'. Its
      variance is the weighted average of their variances plus the variance of their means.
  - id: tail-weight
    title: Tail weight
    importance: useful
    front: What marks a heavy tail?
    back: |
      One tail is heavier than another if the ratio of their survival functions grows without bound. Signs of
      a heavy tail are infinite moments, a falling hazard rate and a rising mean excess loss. From light to
      heavy: gamma, lognormal, Pareto.
  - id: limited-mean
    title: Limited expected value
    importance: essential
    front: How is the expected payment under a limit \(u\) found?
    back: |
      For a loss \(X \ge 0\) with survival function \(S\), the lesser of \(X\) and \(u\) has mean
      \[E[X \wedge u] = \int_0^u S(x)\,dx.\]
  - id: deductible
    title: Ordinary deductible
    importance: essential
    front: With a deductible \(d\), what is the expected payment per loss, and per payment?
    back: |
      With a deductible \(d\) on a loss \(X\), the expected payment per loss is
      \[E[X] - E[X \wedge d],\]
      where \(X \wedge d\) is the lesser of the two. Per payment, divide that by \(P(X > d)\).
  - id: mean-excess
    title: Mean excess loss
    importance: useful
    front: What is the mean excess over \(d\) of an exponential loss, and of a Pareto loss?
    back: |
      The mean excess \(E[X - d \mid X > d]\) is \(\theta\) for an exponential with mean \(\theta\). For a
      Pareto with survival function \([\theta/(x + \theta)]^\alpha\) and \(\alpha > 1\), it is
      \((d + \theta)/(\alpha - 1)\).
  - id: elimination
    title: Loss elimination ratio
    importance: useful
    front: What share of the expected loss does a deductible remove?
    back: |
      A deductible \(d\) on a loss \(X\) removes the share \(E[X \wedge d]/E[X]\) of the expected loss, where
      \(X \wedge d\) is the lesser of the two.
  - id: layer
    title: Deductible, limit and coinsurance
    importance: essential
    front: A policy pays the share \(c\) of the part of a loss between \(d\) and \(u\). What is the expected payment per loss?
    back: |
      A policy that pays the share \(c\) of the part of a loss \(X\) between \(d\) and \(u\) has an expected
      payment per loss of
      \[c\,(E[X \wedge u] - E[X \wedge d]),\]
      where \(X \wedge u\) is the lesser of the two.
  - id: inflation
    title: Inflation
    importance: essential
    front: Losses grow by the factor \(g\), and a limit \(u\) stays fixed. What is the new limited mean?
    back: |
      If each loss \(X\) grows by the factor \(g\), a scale parameter is multiplied by \(g\). Under a fixed
      limit \(u\), the mean becomes
      \[E[gX \wedge u] = g\,E[X \wedge (u/g)].\]
  - id: ab-zero
    title: The (a, b, 0) class
    importance: essential
    front: Which counts are in the \((a, b, 0)\) class?
    back: |
      The probabilities of a count in this class satisfy \(p_k/p_{k-1} = a + b/k\). It is Poisson if \(a = 0\), binomial if \(a < 0\) and negative binomial if \(a > 0\).
  - id: zero-modified
    title: Zero-modified counts
    importance: essential
    front: How does changing the probability of 0 change the others?
    back: |
      If the probability of 0 changes from \(p_0\) to \(p_0^M\), every other probability and every raw moment is multiplied by \((1 - p_0^M)/(1 - p_0)\).
  - id: gamma-poisson
    title: Gamma-mixed Poisson
    importance: essential
    front: What is the distribution of a Poisson count with a gamma mean?
    back: |
      A Poisson count whose mean is gamma, with shape \(\alpha\) and scale \(\theta\), is negative binomial with \(r = \alpha\) and \(\beta = \theta\).
  - id: compound-variance
    title: Variance of aggregate claims
    importance: essential
    front: What is the variance of a total of \(N\) independent claims \(X\)?
    back: |
      A total of \(N\) independent claims \(X\), with \(N\) independent of them, has variance \(E[N]\operatorname{Var}(X) + \operatorname{Var}(N)\,E[X]^2\).
  - id: franchise
    title: Franchise deductible
    importance: essential
    front: What does a franchise deductible pay?
    back: |
      A franchise deductible \(d\) pays a loss \(X\) in full if it exceeds \(d\). The mean per loss is \(E[(X - d)_+] + d\,P(X > d)\).
