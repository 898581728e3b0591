constant:
  params: {scenario: beta, a: 4, b: 5, proposal: 2, trials: [[0.74, 0.15], [0.38, 0.22], [0.55, 0.41], [0.6, 0.18]], wanted: 300}
  stem: |-
    You are given:

    - The share of a building that a fire destroys has the density \(f(x) = 280\,x^{3} (1 - x)^{4}\) for \(0 < x < 1\).
    - It is simulated by the rejection method, with candidates from the density \(g(x) = 2x\) for \(0 < x < 1\).
    - The method's constant \(c\) is the smallest that is valid.

    Calculate \(c\).
  answer: 3.0727
acceptance:
  params: {scenario: beta, a: 3, b: 4, proposal: 1, trials: [[0.69, 0.14], [0.85, 0.68], [0.16, 0.58], [0.75, 0.73]], wanted: 400}
  stem: |-
    You are given:

    - The share of a building that a fire destroys has the density \(f(x) = 60\,x^{2} (1 - x)^{3}\) for \(0 < x < 1\).
    - It is simulated by the rejection method, with candidates from the density \(g(x) = 1\) for \(0 < x < 1\).
    - The method's constant \(c\) is the smallest that is valid.

    A candidate has the value 0.69. Calculate the probability that it is accepted.
  answer: 0.410402
accepted-values:
  params: {scenario: beta, a: 5, b: 4, proposal: 2, trials: [[0.76, 0.68], [0.37, 0.83], [0.41, 0.12], [0.78, 0.13]], wanted: 500}
  stem: |-
    You are given:

    - The share of a building that a fire destroys has the density \(f(x) = 280\,x^{4} (1 - x)^{3}\) for \(0 < x < 1\).
    - It is simulated by the rejection method, with candidates from the density \(g(x) = 2x\) for \(0 < x < 1\).
    - The method's constant \(c\) is the smallest that is valid.

    Each candidate \(y\) is tested with its uniform number \(u\), and small values of \(u\) lead to acceptance.

    | \(y\) | 0.76 | 0.37 | 0.41 | 0.78 |
    | --- | --- | --- | --- | --- |
    | \(u\) | 0.68 | 0.83 | 0.12 | 0.13 |

    Calculate the mean of the accepted values.
  answer: 0.595
expected-draws:
  params: {scenario: beta, a: 4, b: 4, proposal: 1, trials: [[0.36, 0.08], [0.56, 0.5], [0.76, 0.8], [0.15, 0.84]], wanted: 1200}
  stem: |-
    You are given:

    - The share of a building that a fire destroys has the density \(f(x) = 140\,x^{3} (1 - x)^{3}\) for \(0 < x < 1\).
    - It is simulated by the rejection method, with candidates from the density \(g(x) = 1\) for \(0 < x < 1\).
    - The method's constant \(c\) is the smallest that is valid.

    Calculate the expected number of candidates that are rejected before 1,200 have been accepted.
  answer: 1425
efficiency:
  params: {scenario: gamma, alpha: 2, theta: 3, mean: 9}
  stem: |-
    You are given:

    - The length of a hospital stay has the density \[f(x) = \frac{x\, e^{-x/3}}{9}, \quad x > 0.\]
    - It is simulated by the rejection method, with exponential candidates of mean 9.

    The method's constant is chosen to reject as few candidates as possible. Calculate the long-run proportion of candidates that are accepted.
  answer: 0.604063
