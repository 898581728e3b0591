correlation:
  params: {k: 2, n: 3, p: 0.88, alpha: 0.4}
  stem: |-
    The components of a system share a supply, and so are associated. Any \(m\) given components all work with probability
    \[M_m = p^{\,m - (m - 1)\alpha},\]
    where \(p = 0.88\) and \(\alpha = 0.4\).

    Let \(X_i\) be 1 if component \(i\) works, and 0 if it does not. Calculate the correlation coefficient of \(X_1\) and \(X_2\).
  answer: 0.38473
reliability:
  params: {k: 3, n: 4, p: 0.61, alpha: 0.3}
  stem: |-
    A system works while at least 3 of its 4 components work. The components share a supply, and so are associated. Any \(m\) given components all work with probability
    \[M_m = p^{\,m - (m - 1)\alpha},\]
    where \(p = 0.61\) and \(\alpha = 0.3\).

    Calculate the exact reliability of the system.
  answer: 0.57328
lower-bound:
  params: {k: 3, n: 4, p: 0.65, alpha: 0.65}
  stem: |-
    A system works while at least 3 of its 4 components work. The components share a supply, and so are associated. Any \(m\) given components all work with probability
    \[M_m = p^{\,m - (m - 1)\alpha},\]
    where \(p = 0.65\) and \(\alpha = 0.65\).

    Calculate the lower bound on the reliability of the system that is the product, over the minimal cut sets, of the probability that some component in the set works.
  answer: 0.165506
upper-bound:
  params: {k: 2, n: 3, p: 0.82, alpha: 0.6}
  stem: |-
    A system works while at least 2 of its 3 components work. The components share a supply, and so are associated. Any \(m\) given components all work with probability
    \[M_m = p^{\,m - (m - 1)\alpha},\]
    where \(p = 0.82\) and \(\alpha = 0.6\).

    Calculate the upper bound on the reliability of the system that is 1 minus the product, over the minimal path sets, of the probability that some component in the set has failed.
  answer: 0.985726
given-failure:
  params: {k: 2, n: 3, p: 0.79, alpha: 0.25}
  stem: |-
    A system works while at least 2 of its 3 components work. The components share a supply, and so are associated. Any \(m\) given components all work with probability
    \[M_m = p^{\,m - (m - 1)\alpha},\]
    where \(p = 0.79\) and \(\alpha = 0.25\).

    Calculate the probability that the system works, given that component 1 has failed.
  answer: 0.510817
