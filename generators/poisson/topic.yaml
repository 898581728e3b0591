title: Poisson processes
domain: A
syllabi: [mas-i]
weights: { mas-i: 6 }
position: 7
tables: true
cards:
  - id: counts
    title: Counts in an interval
    importance: essential
    front: What is the distribution of the number of events of a Poisson process in an interval of length \(t\)?
    back: |
      At rate \(\lambda\), the count \(N\) in any interval of length \(t\) has mean and variance
      \(\lambda t\), and
      \[P(N = k) = e^{-\lambda t} (\lambda t)^k / k!.\]
      Counts in intervals that do not overlap are independent.
  - id: waiting-times
    title: Waiting times
    importance: essential
    front: How are the gaps between events distributed, and the time of the \(n\)-th event?
    back: |
      At rate \(\lambda\), the gaps are independent and exponential with mean \(1/\lambda\). The time \(S_n\)
      of the \(n\)-th event is gamma, with mean \(n/\lambda\) and variance \(n/\lambda^2\). With \(N(t)\) the
      count by time \(t\),
      \[P(S_n > t) = P(N(t) \le n - 1).\]
  - id: times-given-count
    title: Arrival times given the count
    importance: essential
    front: Given \(n\) events by time \(t\), how are their times distributed?
    back: |
      At a constant rate, given \(n\) events by time \(t\), the times are \(n\) independent uniform values on
      \((0, t)\), put in order. The \(k\)-th has mean \(kt/(n + 1)\), and the count by time \(s < t\) is
      binomial with \(n\) trials and probability \(s/t\).
  - id: covariance
    title: Covariance of counts
    importance: extra
    front: What is the covariance of the counts by times \(s\) and \(t\)?
    back: |
      With \(N(t)\) the count by time \(t\) at rate \(\lambda\),
      \[\operatorname{Cov}(N(s), N(t)) = \lambda \min(s, t).\]
  - id: mean-value-function
    title: Nonhomogeneous process
    importance: essential
    front: The rate \(\lambda(t)\) varies with time. What is the distribution of the count between times \(a\) and \(b\)?
    back: |
      With rate \(\lambda(t)\), the count between times \(a\) and \(b\) is Poisson with mean \(m(b) - m(a)\),
      where
      \[m(t) = \int_0^t \lambda(u)\,du.\]
  - id: first-arrival
    title: First arrival at a varying rate
    importance: useful
    front: With mean value function \(m(t)\), what is the distribution of the time of the first event?
    back: |
      With \(m(t)\) the expected count by time \(t\), the time \(T\) of the first event has
      \[P(T > t) = e^{-m(t)}.\]
  - id: thinning
    title: Thinning
    importance: essential
    front: Each event is independently of type \(i\) with probability \(p_i\). What processes do the types form?
    back: |
      If each event of a Poisson process with rate \(\lambda\) is independently of type \(i\) with probability
      \(p_i\), the types form independent Poisson processes with rates \(\lambda p_i\).
  - id: thinning-in-time
    title: Thinning that depends on time
    importance: useful
    front: An event at time \(s\) is counted with probability \(p(s)\). How many are counted by time \(t\)?
    back: |
      At rate \(\lambda\), if an event at time \(s\) is independently counted with probability \(p(s)\), the
      number counted in \((0, t)\) is Poisson with mean
      \[\lambda \int_0^t p(s)\,ds.\]
  - id: superposition
    title: Superposition
    importance: essential
    front: What is the sum of independent Poisson processes, and from which does an event come?
    back: |
      Independent Poisson processes with rates \(\lambda_i\) add up to one with rate
      \(\lambda = \sum \lambda_i\). Each event comes from process \(i\) with probability
      \(\lambda_i/\lambda\), independently of the others.
  - id: race
    title: A race between two processes
    importance: useful
    front: What is the probability that one Poisson process has \(n\) events before another has \(m\)?
    back: |
      For independent processes with rates \(\lambda_1\) and \(\lambda_2\), let
      \(p = \lambda_1/(\lambda_1 + \lambda_2)\) and \(r = n + m - 1\). The first has \(n\) events before the
      second has \(m\) with probability
      \[\sum_{k=n}^{r} \binom{r}{k} p^k (1 - p)^{r-k}.\]
  - id: mixture
    title: Mixed Poisson process
    importance: useful
    front: The rate \(\Lambda\) is itself random. What are the mean and the variance of the count by time \(t\)?
    back: |
      If the rate \(\Lambda\) is drawn once, the count \(N\) by time \(t\) has mean \(tE[\Lambda]\) and
      \[\operatorname{Var}(N) = tE[\Lambda] + t^2 \operatorname{Var}(\Lambda).\]
  - id: compound
    title: Compound Poisson process
    importance: essential
    front: What are the mean and the variance of a compound Poisson total?
    back: |
      At rate \(\lambda\), with amounts \(X\) that are independent of each other and of the process, the total
      \(S\) by time \(t\) has
      \[E[S] = \lambda t\,E[X],\]
      \[\operatorname{Var}(S) = \lambda t\,E[X^2].\]
