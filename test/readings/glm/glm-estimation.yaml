score:
  params: {scenario: start, family: poisson, x: [1, 2, 4], y: [9, 15, 26], start: [1.3, 0.4]}
  stem: |-
    You are given:

    - Claim counts \(Y_i\) are independent and Poisson, with means \(\mu_i\).
    - \(\ln \mu_i = \beta_0 + \beta_1 x_i\)
    - The current estimates are \(\beta_0 = 1.3\) and \(\beta_1 = 0.4\).

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 1 | 9 |
    | 2 | 2 | 15 |
    | 3 | 4 | 26 |

    Calculate the score for \(\beta_1\) at the current estimates.
  answer: 48.4971
information:
  params: {scenario: start, family: poisson, x: [0, 1, 3], y: [6, 6, 20], start: [1.4, 0.2]}
  stem: |-
    You are given:

    - Claim counts \(Y_i\) are independent and Poisson, with means \(\mu_i\).
    - \(\ln \mu_i = \beta_0 + \beta_1 x_i\)
    - The current estimates are \(\beta_0 = 1.4\) and \(\beta_1 = 0.2\).

    | \(i\) | \(x_i\) |
    | --- | --- |
    | 1 | 0 |
    | 2 | 1 |
    | 3 | 3 |

    Calculate the diagonal entry for \(\beta_1\) in the expected information matrix, at the current estimates.
  answer: 71.4545
scoring-step:
  params: {scenario: start, family: gamma, x: [0, 1, 2], y: [3, 4, 18], start: [1.9, 0.5]}
  stem: |-
    You are given:

    - Claim amounts \(Y_i\) are independent and exponential, with means \(\mu_i\).
    - \(\ln \mu_i = \beta_0 + \beta_1 x_i\)
    - The current estimates are \(\beta_0 = 1.9\) and \(\beta_1 = 0.5\).

    | \(i\) | \(x_i\) | \(y_i\) |
    | --- | --- | --- |
    | 1 | 0 | 3 |
    | 2 | 1 | 4 |
    | 3 | 2 | 18 |

    Calculate the estimate of \(\beta_1\) after one step of Fisher scoring, which updates both estimates.
  answer: 0.770856
two-groups:
  params: {scenario: groups, link: square-root, base: [10, 10, 24], other: [2, 3, 6]}
  stem: |-
    You are given:

    - A gamma GLM for repair cost has \(\sqrt{\mu} = \beta_0 + \beta_1 x\).
    - \(x\) is 0 for Urban and 1 for Suburban.
    - The table shows all of the data.

    | Territory | Responses |
    | --- | --- |
    | Urban | 10, 10, 24 |
    | Suburban | 2, 3, 6 |

    Calculate the maximum likelihood estimate of \(\beta_1\).
  answer: -1.91485
standard-error:
  params: {scenario: information, information: [12, 36, 145.3]}
  stem: |-
    You are given:

    - A Poisson GLM for claim counts has \(\ln \mu = \beta_0 + \beta_1 x\), where \(x\) is the age.
    - At the maximum likelihood estimates, the information matrix of \((\beta_0, \beta_1)\) is as follows.

    \[\begin{pmatrix} 12 & 36 \\ 36 & 145.3 \end{pmatrix}\]

    Calculate the asymptotic standard error of \(\hat\beta_1\).
  answer: 0.163737
