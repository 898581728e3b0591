n-step:
  params: {matrix: [[0.2, 0.7, 0.1], [0.3, 0.2, 0.5], [0, 0.9, 0.1]], from: 1, to: 3, steps: 2, via: 1, initial: [0.2, 0.4, 0.4]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - Time is counted in years.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.2} & 0.7 & 0.1 \\0.3 & 0.2 & 0.5 \\0 & 0.9 & 0.1 \end{bmatrix}.\]

    The driver is in state 1 at time 0. Calculate the probability that the driver is in state 3 at time 2.
  answer: 0.38
from-distribution:
  params: {matrix: [[0.1, 0.8, 0.1], [0, 0.1, 0.9], [0.6, 0.1, 0.3]], from: 1, to: 1, steps: 2, via: 1, initial: [0.3, 0.3, 0.4]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - Time is counted in years.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.1} & 0.8 & 0.1 \\0 & 0.1 & 0.9 \\0.6 & 0.1 & 0.3 \end{bmatrix}.\]

    At time 0, the probabilities of the states are 0.3, 0.3 and 0.4, in order. Calculate the probability that the driver is in state 1 at time 2.
  answer: 0.279
first-passage:
  params: {matrix: [[0.5, 0.2, 0.3], [0.1, 0.6, 0.3], [0.3, 0, 0.7]], from: 3, to: 1, steps: 2, via: 1, initial: [0.7, 0.2, 0.1]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - Time is counted in years.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.5} & 0.2 & 0.3 \\0.1 & 0.6 & 0.3 \\0.3 & 0 & 0.7 \end{bmatrix}.\]

    The driver is in state 3 at time 0. Calculate the probability that the driver first enters state 1 at time 3.
  answer: 0.147
visit-by:
  params: {matrix: [[0.5, 0.5, 0], [0.4, 0.3, 0.3], [0.1, 0.8, 0.1]], from: 3, to: 1, steps: 2, via: 1, initial: [0.2, 0.7, 0.1]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - Time is counted in years.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.5} & 0.5 & 0 \\0.4 & 0.3 & 0.3 \\0.1 & 0.8 & 0.1 \end{bmatrix}.\]

    The driver is in state 3 at time 0. Calculate the probability that the driver is in state 1 at one or more of the times 1, 2 and 3.
  answer: 0.583
looking-back:
  params: {matrix: [[0.4, 0.2, 0.4], [0.2, 0.7, 0.1], [0.2, 0.3, 0.5]], from: 1, to: 1, steps: 2, via: 2, initial: [0.2, 0.6, 0.2]}
  stem: |-
    You are given:

    - A driver moves among 3 rating classes, states 1 to 3, according to a Markov chain.
    - Time is counted in years.
    - The one-year transition matrix is \[P = \begin{bmatrix} {0.4} & 0.2 & 0.4 \\0.2 & 0.7 & 0.1 \\0.2 & 0.3 & 0.5 \end{bmatrix}.\]

    The driver was in state 1 at time 0 and in state 1 at time 3. Calculate the probability that the driver was in state 2 at time 1.
  answer: 0.1875
