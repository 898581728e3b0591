title: Lifetimes and aging
domain: A
syllabi: [mas-i, reliability]
weights: { mas-i: 2.5, reliability: 25 }
position: 5
cards:
  - id: hazard
    title: Hazard and survival
    importance: essential
    front: How are the hazard rate and the survival function found from each other?
    back: |
      With density \(f\), survival \(S\) and hazard rate \(r\),
      \[r(t) = \frac{f(t)}{S(t)}, \qquad S(t) = e^{-\int_0^t r(u) \, du}.\]
  - id: moments
    title: Moments from survival
    importance: essential
    front: Write the mean and the second moment of a lifetime through its survival function.
    back: |
      For a lifetime \(T\) with survival function \(S\),
      \[E[T] = \int_0^\infty S(t) \, dt,\]
      \[E[T^2] = 2\int_0^\infty t \, S(t) \, dt.\]
  - id: system-survival
    title: Survival of a system
    importance: essential
    front: How does a system's survival function follow from its reliability function?
    back: |
      For independent lifetimes, put each component's survival into the reliability function:
      \[S(t) = h\big(S_1(t), \dots, S_n(t)\big).\]
      In series, the hazard rates add.
  - id: k-out-of-n-mean
    title: Exponential k-out-of-n system
    importance: essential
    front: What are the mean and variance of the life of a \(k\)-out-of-\(n\) system of independent exponential components with mean \(\theta\)?
    back: |
      For a \(k\)-out-of-\(n\) system of independent exponential components with mean \(\theta\),
      \[E[T] = \sum_{i=k}^{n} \frac{\theta}{i}, \qquad \operatorname{Var}(T) = \sum_{i=k}^{n} \frac{\theta^2}{i^2}.\]
  - id: parallel-pair
    title: Two exponentials in parallel
    importance: essential
    front: What is the mean life of two independent exponential components in parallel, with rates \(\lambda_1\) and \(\lambda_2\)?
    back: |
      Two independent exponential components with rates \(\lambda_1\) and \(\lambda_2\), in parallel, have
      \[E[T] = \frac{1}{\lambda_1} + \frac{1}{\lambda_2} - \frac{1}{\lambda_1 + \lambda_2}.\]
  - id: race
    title: A race of exponentials
    importance: essential
    front: Among independent exponential lifetimes with rates \(\lambda_i\), which fails first, and when?
    back: |
      Among independent exponential lifetimes, the first failure is exponential with rate \(\sum_j \lambda_j\).
      It is component \(i\) with probability \(\lambda_i / \sum_j \lambda_j\), whenever it comes.
  - id: uniform-order
    title: Uniform k-out-of-n system
    importance: useful
    front: What is the mean life of a \(k\)-out-of-\(n\) system of independent components that are uniform on \((0, b)\)?
    back: |
      A \(k\)-out-of-\(n\) system fails at failure number \(n - k + 1\). With independent lifetimes uniform on \((0, b)\),
      \[E[T] = b \, \frac{n - k + 1}{n + 1}.\]
  - id: aged
    title: A component that has aged
    importance: useful
    front: A component has survived to age \(a\). What are its further survival and its mean residual life?
    back: |
      A component that has survived to age \(a\) survives \(t\) longer with probability \(S(a + t)/S(a)\). Its mean residual life is
      \[\frac{1}{S(a)} \int_a^\infty S(t) \, dt.\]
  - id: weibull
    title: Weibull lifetime
    importance: useful
    front: Give the survival, hazard and mean of a Weibull lifetime with shape \(\tau\) and scale \(\theta\).
    back: |
      A Weibull lifetime with shape \(\tau\) and scale \(\theta\) has mean \(\theta \, \Gamma(1 + 1/\tau)\), and
      \[S(t) = e^{-(t/\theta)^\tau}, \qquad r(t) = \frac{\tau t^{\tau - 1}}{\theta^\tau}.\]
      The hazard rises if \(\tau > 1\), and falls if \(\tau < 1\).
  - id: ageing-classes
    title: IFR, DFR and IFRA
    importance: essential
    front: Define IFR, DFR and IFRA. Which implies which?
    back: |
      A lifetime is IFR if its hazard never falls, DFR if it never rises, and IFRA if \(-\ln S(t) / t\) never
      falls. IFR implies IFRA. Only the exponential is both IFR and DFR.
  - id: closure
    syllabi: [reliability]
    title: What keeps an aging class
    importance: useful
    front: Which aging classes are kept by forming systems, by sums and by mixtures?
    back: |
      A coherent system of independent IFRA components is IFRA, but need not be IFR even if they are. A sum of
      independent IFR lifetimes is IFR. A mixture of DFR lifetimes is DFR.
  - id: common-shock
    syllabi: [reliability]
    title: Marshall–Olkin common shock
    importance: extra
    front: Independent Poisson shocks kill one component at rate \(\lambda_1\), the other at \(\lambda_2\), and both at \(\lambda_{12}\). What is their joint survival?
    back: |
      If independent Poisson shocks kill \(X\) at rate \(\lambda_1\), \(Y\) at \(\lambda_2\) and both at \(\lambda_{12}\), then \(P(X > s, Y > t)\) is
      \[e^{-\lambda_1 s - \lambda_2 t - \lambda_{12} \max(s, t)}.\]
      They fail together with probability \(\lambda_{12} / (\lambda_1 + \lambda_2 + \lambda_{12})\).
