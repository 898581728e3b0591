classes:
  params: {scenario: classes, matrix: [[1, 0, 0, 0, 0], [0.6, 0.3, 0.1, 0, 0], [0, 0.4, 0.5, 0.1, 0], [0, 0, 0, 0.1, 0.9], [0, 0, 0, 1, 0]]}
  stem: |-
    You are given:

    - A Markov chain has states 1 to 5.
    - The transition matrix is \[P = \begin{bmatrix} {1} & 0 & 0 & 0 & 0 \\0.6 & 0.3 & 0.1 & 0 & 0 \\0 & 0.4 & 0.5 & 0.1 & 0 \\0 & 0 & 0 & 0.1 & 0.9 \\0 & 0 & 0 & 1 & 0 \end{bmatrix}.\]

    Determine the communicating classes of the chain.
  choices:
    A: "{1, 4}, {2}, {3, 5}"
    B: "{1, 5}, {2}, {3, 4}"
    C: "{1, 5}, {2, 4}, {3}"
    D: "{1}, {2, 3}, {4, 5}"
    E: "{1, 2}, {3, 4}, {5}"
  answer: D
transient:
  params: {scenario: classes, matrix: [[0.6, 0, 0.4, 0, 0, 0], [0, 0.4, 0, 0, 0.6, 0], [0.1, 0, 0.9, 0, 0, 0], [0, 0, 0.2, 0.3, 0, 0.5], [0, 1, 0, 0, 0, 0], [0, 0.2, 0, 0.2, 0, 0.6]]}
  stem: |-
    You are given:

    - A Markov chain has states 1 to 6.
    - The transition matrix is \[P = \begin{bmatrix} {0.6} & 0 & 0.4 & 0 & 0 & 0 \\0 & 0.4 & 0 & 0 & 0.6 & 0 \\0.1 & 0 & 0.9 & 0 & 0 & 0 \\0 & 0 & 0.2 & 0.3 & 0 & 0.5 \\0 & 1 & 0 & 0 & 0 & 0 \\0 & 0.2 & 0 & 0.2 & 0 & 0.6 \end{bmatrix}.\]

    Determine which of the following states are transient. Select all that apply.
  choices:
    A: State 5
    B: State 6
    C: State 1
    D: State 3
    E: State 4
  answer: BE
ending:
  params: {scenario: classes, matrix: [[0.8, 0, 0, 0.2, 0, 0], [0, 0, 0, 0, 0, 1], [0, 0.3, 0.6, 0, 0.1, 0], [1, 0, 0, 0, 0, 0], [0.8, 0, 0.2, 0, 0, 0], [0, 1, 0, 0, 0, 0]]}
  stem: |-
    You are given:

    - A Markov chain has states 1 to 6.
    - The transition matrix is \[P = \begin{bmatrix} {0.8} & 0 & 0 & 0.2 & 0 & 0 \\0 & 0 & 0 & 0 & 0 & 1 \\0 & 0.3 & 0.6 & 0 & 0.1 & 0 \\1 & 0 & 0 & 0 & 0 & 0 \\0.8 & 0 & 0.2 & 0 & 0 & 0 \\0 & 1 & 0 & 0 & 0 & 0 \end{bmatrix}.\]

    The chain starts in state 3. Calculate the probability that it ever enters state 1.
  answer: 0.210526
period:
  params: {scenario: period, matrix: [[0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 1, 0], [1, 0, 0, 0, 0, 0], [0, 1, 0, 0, 0, 0], [0, 0, 0.1, 0.7, 0, 0.2], [0, 1, 0, 0, 0, 0]]}
  stem: |-
    You are given:

    - An irreducible Markov chain has states 1 to 6.
    - The transition matrix is \[P = \begin{bmatrix} {0} & 0 & 0 & 0 & 1 & 0 \\0 & 0 & 0 & 0 & 1 & 0 \\1 & 0 & 0 & 0 & 0 & 0 \\0 & 1 & 0 & 0 & 0 & 0 \\0 & 0 & 0.1 & 0.7 & 0 & 0.2 \\0 & 1 & 0 & 0 & 0 & 0 \end{bmatrix}.\]

    Determine the period of the chain.
  choices:
    A: "1"
    B: "2"
    C: "3"
    D: "4"
    E: "5"
  answer: C
statements:
  params: {scenario: statements, statements: [lone-state-absorbs, always-converges, doubly-stochastic]}
  stem: |-
    Consider the following three statements.

    A statement counts as true only if it holds for every Markov chain with finitely many states.

    **I.** A state that forms a communicating class by itself is absorbing.

    **II.** If the chain is irreducible, the powers of its transition matrix converge.

    **III.** If every column of the matrix adds up to 1, the uniform distribution is stationary.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: II only
    C: III only
    D: I and III only
    E: II and III only
  answer: C
statements/some-recurrent:
  stem: At least one state is recurrent.
  answer: true
statements/one-recurrent-class:
  stem: There is exactly one recurrent class.
  answer: false
statements/recurrence-spreads:
  stem: A state that can be reached from a recurrent state is recurrent.
  answer: true
statements/transience-spreads:
  stem: A state that can be reached from a transient state is transient.
  answer: false
statements/transience-is-shared:
  stem: A state that communicates with a transient state is transient.
  answer: true
statements/recurrent-communicate:
  stem: Any two recurrent states communicate.
  answer: false
statements/loop-is-aperiodic:
  stem: If the chain is irreducible and its matrix has a positive entry on the diagonal, it is aperiodic.
  answer: true
statements/no-loop-is-periodic:
  stem: If the chain is irreducible and its matrix has only zeros on the diagonal, it is periodic.
  answer: false
statements/positive-shares:
  stem: If the chain is irreducible, it spends a positive long-run proportion of time in every state.
  answer: true
statements/always-converges:
  stem: If the chain is irreducible, the powers of its transition matrix converge.
  answer: false
statements/doubly-stochastic:
  stem: If every column of the matrix adds up to 1, the uniform distribution is stationary.
  answer: true
statements/equal-shares:
  stem: If all states communicate, the chain spends the same long-run proportion of time in each.
  answer: false
statements/absorbing-is-a-class:
  stem: An absorbing state forms a communicating class by itself.
  answer: true
statements/lone-state-absorbs:
  stem: A state that forms a communicating class by itself is absorbing.
  answer: false
