graph-walk:
  params: {scenario: graph, links: [{a: 1, b: 2, weight: 7}, {a: 1, b: 4, weight: 2}, {a: 2, b: 3, weight: 6}, {a: 2, b: 4, weight: 9}, {a: 3, b: 4, weight: 2}, {a: 4, b: 5, weight: 7}], node: 2}
  stem: |-
    You are given:

    - A courier moves among 5 depots, along the two-way roads in the table.
    - At each step the courier takes one of the roads from the current depot, with probability proportional to its weight.

    | Joins depots | Weight |
    | --- | --- |
    | 1 and 2 | 7 |
    | 1 and 4 | 2 |
    | 2 and 3 | 6 |
    | 2 and 4 | 9 |
    | 3 and 4 | 2 |
    | 4 and 5 | 7 |

    Calculate the long-run proportion of steps that end at depot 2.
  answer: 0.333333
detailed-balance:
  params: {scenario: neighbours, matrix: [[0.7, 0.3, 0, 0], [0.1, 0.1, 0.8, 0], [0, 0.4, 0.4, 0.2], [0, 0, 0.1, 0.9]], state: 4}
  stem: |-
    You are given:

    - A driver moves among 4 rating classes, states 1 to 4, according to a Markov chain.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.7} & 0.3 & 0 & 0 \\0.1 & 0.1 & 0.8 & 0 \\0 & 0.4 & 0.4 & 0.2 \\0 & 0 & 0.1 & 0.9 \end{bmatrix}.\]

    Calculate the long-run proportion of years that the driver spends in state 4.
  answer: 0.545454
reversed:
  params: {scenario: reversed, matrix: [[0.5, 0.4, 0.1], [0.1, 0.6, 0.3], [0.3, 0.6, 0.1]], now: 1, before: 3}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - The chain is in its stationary distribution.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.5} & 0.4 & 0.1 \\0.1 & 0.6 & 0.3 \\0.3 & 0.6 & 0.1 \end{bmatrix}.\]

    The driver is in state 1 this year. Calculate the probability that the driver was in state 3 last year.
  answer: 0.266667
missing-entry:
  params: {scenario: missing-entry, first: [0.3, 0.1, 0.6], second: [0.7, 0.2, 0.1], stay: 0.5}
  stem: |-
    You are given:

    - A Markov chain with states 1, 2 and 3 is time reversible.
    - The transition matrix is \[P = \begin{bmatrix} {0.3} & 0.1 & 0.6 \\ 0.7 & 0.2 & 0.1 \\ x & y & 0.5 \end{bmatrix}.\]

    Calculate \(x\).
  answer: 0.488372
