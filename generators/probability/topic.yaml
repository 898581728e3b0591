title: Probability for reliability
domain: A
syllabi: [reliability]
weights: { mas-i: 1, reliability: 12 }
position: 1
cards:
  - id: binomial
    title: Binomial failures
    importance: essential
    front: Each of \(n\) independent parts fails with probability \(q\). What is the chance that exactly \(r\) fail?
    back: |
      If each of \(n\) independent parts fails with probability \(q\), the number that fail has mean \(nq\),
      variance \(nq(1-q)\), and
      \[P(N = r) = \binom{n}{r} q^r (1-q)^{n-r}.\]
  - id: poisson
    syllabi: [mas-i, reliability]
    title: Poisson events
    importance: essential
    front: Events come as a Poisson process of rate \(\lambda\). What is the chance of exactly \(r\) in a time \(t\)?
    back: |
      In a Poisson process of rate \(\lambda\), the number of events in a time \(t\) has mean and variance \(\lambda t\), and
      \[P(N = r) = e^{-\lambda t} \frac{(\lambda t)^r}{r!}.\]
  - id: poisson-limit
    title: Poisson limit of the binomial
    importance: useful
    front: When is a binomial count nearly Poisson, and with what mean?
    back: |
      For large \(n\) and small \(q\), a binomial count is nearly Poisson with mean \(nq\). No probability is
      out by more than \(nq^2\).
  - id: constant-rate
    syllabi: [mas-i, reliability]
    title: Constant failure rate
    importance: essential
    front: A share \(s\) of parts with a constant failure rate survives a time \(t\). What are the rate and the mean life?
    back: |
      With a constant failure rate \(\lambda\), survival is \(S(t) = e^{-\lambda t}\) and the mean life is \(1/\lambda\).
      If a share \(s\) survives to \(t\), then \(\lambda = -\ln(s)/t\).
  - id: memoryless
    syllabi: [mas-i, reliability]
    title: Lack of memory
    importance: essential
    front: A part with an exponential lifetime has survived to age \(s\). What is its chance of surviving \(t\) longer?
    back: |
      An exponential lifetime \(T\) does not age:
      \[P(T > s + t \mid T > s) = P(T > t).\]
  - id: bayes
    title: Bayes' rule for an alarm
    importance: essential
    front: A fault has prior probability \(p\). An alarm detects it with probability \(d\), and sounds falsely with probability \(f\). Find P(fault | alarm).
    back: |
      With prior \(p\), detection probability \(d\) and false-alarm probability \(f\),
      \[P(\text{fault} \mid \text{alarm}) = \frac{pd}{pd + (1-p)f}.\]
      Each conditionally independent alarm multiplies the odds by \(d/f\).
  - id: first-period
    title: Periods to the first event
    importance: useful
    front: Each period has an event with probability \(p\), independently. What is the mean number of periods up to and including the first with one?
    back: |
      If each period has an event with probability \(p\), independently, the number of the first such period is
      geometric with mean \(1/p\). For Poisson events with mean \(m\) a period, \(p = 1 - e^{-m}\).
  - id: stress-strength
    title: Stress against strength
    importance: essential
    front: Load \(L\) and strength \(S\) are independent and normal. What is the probability of failure?
    back: |
      For independent normal load \(L\) and strength \(S\), the variances add:
      \[P(L > S) = \Phi\left(-\frac{\mu_S - \mu_L}{\sqrt{\sigma_S^2 + \sigma_L^2}}\right).\]
  - id: transformation
    title: Density of a transformed variable
    importance: useful
    front: \(Y = g(X)\), with \(g\) strictly monotone and differentiable. What is the density of \(Y\)?
    back: |
      If \(Y = g(X)\), with \(g\) strictly monotone and differentiable, then at \(x = g^{-1}(y)\),
      \[f_Y(y) = f_X(x) \left|\frac{dx}{dy}\right|.\]
      An increasing \(g\) maps each quantile of \(X\) to the same quantile of \(Y\).
  - id: surges
    title: Failure from random surges
    importance: extra
    front: Surges come as a Poisson process of rate \(\lambda\), and each is fatal with probability \(p\), independently. What is the law of the lifetime?
    back: |
      If surges come as a Poisson process of rate \(\lambda\), and each is fatal with probability \(p\),
      independently, the lifetime is exponential with rate \(\lambda p\).
