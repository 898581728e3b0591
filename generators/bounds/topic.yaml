title: Bounds on reliability
domain: A
syllabi: [reliability]
weights: { mas-i: 1, reliability: 15 }
position: 4
cards:
  - id: inclusion-exclusion-paths
    syllabi: [mas-i, reliability]
    title: Inclusion–exclusion from paths
    importance: essential
    front: What are the first two inclusion–exclusion bounds on reliability, from the minimal paths?
    back: |
      Let \(S_1\) sum the chances that each minimal path works, and \(S_2\) the chances that both of a pair do. Then
      \[S_1 - S_2 \le h \le S_1.\]
  - id: inclusion-exclusion-cuts
    syllabi: [mas-i, reliability]
    title: Inclusion–exclusion from cuts
    importance: essential
    front: What are the first two inclusion–exclusion bounds on reliability, from the minimal cuts?
    back: |
      Let \(S_1\) sum the chances that each minimal cut has wholly failed, and \(S_2\) the chances that both of a pair have. Then
      \[1 - S_1 \le h \le 1 - S_1 + S_2.\]
      These are tight when components are reliable.
  - id: product-bounds
    syllabi: [mas-i, reliability]
    title: Product bounds
    importance: essential
    front: For independent components, which bounds treat the minimal cuts, or the minimal paths, as if they were independent?
    back: |
      For independent components, with \(q_i = 1 - p_i\), minimal cuts \(C\) and minimal paths \(P\),
      \[h \ge \prod_C \Big(1 - \prod_{i \in C} q_i\Big),\]
      \[h \le 1 - \prod_P \Big(1 - \prod_{i \in P} p_i\Big).\]
  - id: min-max
    title: Min–max bounds
    importance: useful
    front: State the min–max bounds for associated components.
    back: |
      For associated components, with \(q_i = 1 - p_i\), minimal paths \(P\) and minimal cuts \(C\),
      \[\max_P \prod_{i \in P} p_i \le h \le \min_C \Big(1 - \prod_{i \in C} q_i\Big).\]
  - id: association
    title: Associated variables
    importance: useful
    front: When are random variables associated? What does that do to series and parallel systems?
    back: |
      Variables are associated when any two non-decreasing functions of them have a covariance of 0 or more.
      Against independence, association can only help a series system, and only harm a parallel one.
  - id: correlation
    title: Correlation of two components
    importance: useful
    front: Two components each work with probability \(p\), and both work with probability \(b\). What is the correlation of their states?
    back: |
      If two components each work with probability \(p\), and both work with probability \(b\), their states have correlation
      \[\rho = \frac{b - p^2}{p(1 - p)}.\]
  - id: dependent-parallel
    title: Mean life of a dependent parallel system
    importance: extra
    front: Bound the mean life of a parallel system whose components may depend on each other in any way.
    back: |
      For survival functions \(S_i\), any dependence and any \(c \ge 0\),
      \[E[\max_i T_i] \le c + \sum_i \int_c^\infty S_i(t) \, dt.\]
      The best \(c\) solves \(\sum_i S_i(c) = 1\).
  - id: ifr-survival
    title: Survival with an increasing hazard
    importance: essential
    front: A lifetime has an increasing hazard and mean \(\mu\). What lower bound holds for its survival, and where?
    back: |
      A lifetime with an increasing hazard and mean \(\mu\) has \(S(t) \ge e^{-t/\mu}\) for \(t < \mu\). From the mean on, the bound can fail.
  - id: ifr-series-mean
    title: Mean life of an IFR series system
    importance: useful
    front: Independent components with increasing hazards and means \(\mu_i\) are in series. Bound the system's mean life.
    back: |
      Independent components with increasing hazards and means \(\mu_i\) last at least as long in series as exponential ones:
      \[E[T] \ge \frac{1}{\sum_i 1/\mu_i}.\]
  - id: ifra-quantile
    title: IFRA bounds from one quantile
    importance: useful
    front: An IFRA lifetime has \(S(\xi) = s\). What follows for \(S(t)\) before \(\xi\), and after?
    back: |
      For an IFRA lifetime with \(S(\xi) = s\), \(S(t) \ge s^{t/\xi}\) for \(t \le \xi\), and \(S(t) \le s^{t/\xi}\) for \(t \ge \xi\).
