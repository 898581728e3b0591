title: Simulation
domain: A
syllabi: [mas-i]
weights: { mas-i: 2 }
position: 10
tables: true
cards:
  - id: inversion
    title: Inversion method
    importance: essential
    front: How is a continuous variable with distribution function \(F\) simulated from a uniform number?
    back: |
      If \(u\) is uniform on \((0, 1)\), then \(x = F^{-1}(u)\) has the distribution function \(F\). Small
      numbers give small values.
  - id: discrete-inversion
    title: Inversion for a count
    importance: essential
    front: How is a discrete variable simulated from a uniform number?
    back: |
      For a discrete variable with distribution function \(F\), a uniform number \(u\) gives the least value
      \(k\) with \(F(k) \ge u\).
  - id: exponential
    title: Simulating an exponential
    importance: essential
    front: Which exponential value does the uniform number \(u\) give by inversion?
    back: |
      For an exponential with mean \(\theta\), the uniform number \(u\) gives
      \[x = -\theta \ln(1 - u).\]
  - id: pareto
    title: Simulating a Pareto
    importance: useful
    front: Which Pareto value does the uniform number \(u\) give by inversion?
    back: |
      For the survival function \([\theta/(x + \theta)]^\alpha\), the uniform number \(u\) gives
      \[x = \theta\,[(1 - u)^{-1/\alpha} - 1].\]
  - id: weibull
    title: Simulating a Weibull
    importance: useful
    front: Which Weibull value does the uniform number \(u\) give by inversion?
    back: |
      For the survival function \(e^{-(x/\theta)^\tau}\), the uniform number \(u\) gives
      \[x = \theta\,[-\ln(1 - u)]^{1/\tau}.\]
  - id: aggregate
    title: Simulating a total of claims
    importance: useful
    front: How is one period's total of a random number of claims simulated?
    back: |
      To simulate a total of claims, simulate their number first, and then that many amounts, each from a new
      uniform number. Apply any deductible or limit per claim before adding.
  - id: rejection
    title: Rejection method
    importance: essential
    front: How does the rejection method simulate a density \(f\) from candidates with density \(g\)?
    back: |
      To simulate a density \(f\), take a density \(g\) and a constant \(c\) with \(f \le cg\) everywhere.
      Draw a candidate \(y\) from \(g\) and an independent uniform number \(u\). Accept \(y\) if
      \[u \le \frac{f(y)}{c\,g(y)},\]
      and otherwise draw both again.
  - id: constant
    title: The rejection constant
    importance: essential
    front: Which constant makes the rejection method most efficient?
    back: |
      For a target density \(f\) and a candidate density \(g\), the best constant is the least upper bound of
      their ratio:
      \[c = \sup_x f(x)/g(x).\]
      It is at least 1, and it must be finite.
  - id: efficiency
    title: Expected number of candidates
    importance: essential
    front: How many candidates does the rejection method need for each accepted value?
    back: |
      With rejection constant \(c\), each candidate is accepted with probability \(1/c\). The number of
      candidates for one accepted value is geometric, with mean \(c\).
  - id: precision
    title: Precision of a simulated mean
    importance: extra
    front: How precise is the average of \(n\) simulated values?
    back: |
      The average of \(n\) independent simulated values with standard deviation \(\sigma\) has standard error
      \(\sigma/\sqrt{n}\). Halving it takes four times as many values.
