share:
  params: {matrix: [[0.3, 0.2, 0.5], [0.4, 0.1, 0.5], [0.5, 0.4, 0.1]], state: 3, costs: [60, 150, 900]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.3} & 0.2 & 0.5 \\0.4 & 0.1 & 0.5 \\0.5 & 0.4 & 0.1 \end{bmatrix}.\]

    Calculate the long-run proportion of years that the driver spends in state 3.
  answer: 0.357143
cost:
  params: {matrix: [[0.2, 0.2, 0.6], [0.1, 0.4, 0.5], [0.2, 0, 0.8]], state: 2, costs: [60, 250, 1100]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.2} & 0.2 & 0.6 \\0.1 & 0.4 & 0.5 \\0.2 & 0 & 0.8 \end{bmatrix}.\]

    Each year has a cost that depends on the state.

    | State | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Cost | 60 | 250 | 1,100 |

    Calculate the long-run average cost per year.
  answer: 843.871
return-time:
  params: {matrix: [[0.7, 0.3, 0], [0.2, 0.1, 0.7], [0.4, 0.4, 0.2]], state: 2, costs: [100, 150, 600]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.7} & 0.3 & 0 \\0.2 & 0.1 & 0.7 \\0.4 & 0.4 & 0.2 \end{bmatrix}.\]

    The driver is now in state 2. Calculate the expected number of years until the driver is next in state 2, where staying there counts as a return after one year.
  answer: 3.70833
change-rate:
  params: {matrix: [[0.3, 0.6, 0.1], [0.3, 0.7, 0], [0.3, 0.3, 0.4]], state: 2, costs: [80, 300, 700]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.3} & 0.6 & 0.1 \\0.3 & 0.7 & 0 \\0.3 & 0.3 & 0.4 \end{bmatrix}.\]

    Calculate the long-run proportion of years in which the driver is in a different state than in the year before.
  answer: 0.435
