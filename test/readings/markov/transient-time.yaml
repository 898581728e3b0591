time-in-state:
  params: {matrix: [[0.1, 0.2, 0.7], [0.1, 0.1, 0.8], [0, 0, 1]], from: 1, costs: [80, 300]}
  stem: |-
    You are given:

    - The status of a claim follows a Markov chain with the states 1 (under review), 2 (in dispute) and 3 (paid).
    - The one-month transition matrix is \[P = \begin{bmatrix} {0.1} & 0.2 & 0.7 \\0.1 & 0.1 & 0.8 \\0 & 0 & 1 \end{bmatrix}.\]

    The claim is now in state 1. Calculate the expected total number of months that the claim will spend in state 2.
  answer: 0.253165
time-to-absorption:
  params: {matrix: [[0.1, 0.5, 0.4], [0.3, 0.3, 0.4], [0, 0, 1]], from: 1, costs: [70, 700]}
  stem: |-
    You are given:

    - The status of a claim follows a Markov chain with the states 1 (under review), 2 (in dispute) and 3 (paid).
    - The one-month transition matrix is \[P = \begin{bmatrix} {0.1} & 0.5 & 0.4 \\0.3 & 0.3 & 0.4 \\0 & 0 & 1 \end{bmatrix}.\]

    The claim is now in state 1. Calculate the expected number of months until the claim enters an absorbing state.
  answer: 2.5
ever-visits:
  params: {matrix: [[0.4, 0.4, 0.2, 0], [0.5, 0.2, 0, 0.3], [0, 0, 1, 0], [0, 0, 0, 1]], from: 1, costs: [140, 650]}
  stem: |-
    You are given:

    - The status of a claim follows a Markov chain with the states 1 (under review), 2 (in dispute), 3 (paid) and 4 (withdrawn).
    - The one-month transition matrix is \[P = \begin{bmatrix} {0.4} & 0.4 & 0.2 & 0 \\0.5 & 0.2 & 0 & 0.3 \\0 & 0 & 1 & 0 \\0 & 0 & 0 & 1 \end{bmatrix}.\]

    The claim is now in state 1. Calculate the probability that the claim is ever in state 2.
  answer: 0.666667
cost:
  params: {matrix: [[0.7, 0.1, 0.2, 0], [0.2, 0.3, 0, 0.5], [0, 0, 1, 0], [0, 0, 0, 1]], from: 2, costs: [150, 900]}
  stem: |-
    You are given:

    - The status of a claim follows a Markov chain with the states 1 (under review), 2 (in dispute), 3 (paid) and 4 (withdrawn).
    - The one-month transition matrix is \[P = \begin{bmatrix} {0.7} & 0.1 & 0.2 & 0 \\0.2 & 0.3 & 0 & 0.5 \\0 & 0 & 1 & 0 \\0 & 0 & 0 & 1 \end{bmatrix}.\]

    The claim is now in state 2. Each month in state 1 costs 150, each in state 2 costs 900, and no other state has a cost. Calculate the expected total cost, including that of the present month.
  answer: 1578.95
absorbed-in:
  params: {matrix: [[0.5, 0.3, 0.2, 0], [0.5, 0.4, 0, 0.1], [0, 0, 1, 0], [0, 0, 0, 1]], from: 2, costs: [160, 550]}
  stem: |-
    You are given:

    - The status of a claim follows a Markov chain with the states 1 (under review), 2 (in dispute), 3 (paid) and 4 (withdrawn).
    - The one-month transition matrix is \[P = \begin{bmatrix} {0.5} & 0.3 & 0.2 & 0 \\0.5 & 0.4 & 0 & 0.1 \\0 & 0 & 1 & 0 \\0 & 0 & 0 & 1 \end{bmatrix}.\]

    The claim is now in state 2. Calculate the probability that the claim ends in state 3.
  answer: 0.666667
