mean:
  params: {offspring: [0.3, 0.2, 0.4, 0.1], founders: 4, generation: 2}
  stem: |-
    You are given:

    - In a branching process, each case of a disease causes a random number of new cases in the next generation.
    - These numbers are independent, with the distribution in the table.
    - Generation 0 has 4 cases.

    | New cases | 0 | 1 | 2 | 3 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.3 | 0.2 | 0.4 | 0.1 |

    Calculate the expected number of cases in generation 2.
  answer: 6.76
variance:
  params: {offspring: [0.6, 0.25, 0.15], founders: 2, generation: 2}
  stem: |-
    You are given:

    - In a branching process, each case of a disease causes a random number of new cases in the next generation.
    - These numbers are independent, with the distribution in the table.
    - Generation 0 has 2 cases.

    | New cases | 0 | 1 | 2 |
    | --- | --- | --- | --- |
    | Probability | 0.6 | 0.25 | 0.15 |

    Calculate the variance of the number of cases in generation 2.
  answer: 0.933488
extinction:
  params: {offspring: [0.2, 0.35, 0.45], founders: 4, generation: 3}
  stem: |-
    You are given:

    - In a branching process, each case of a disease causes a random number of new cases in the next generation.
    - These numbers are independent, with the distribution in the table.
    - Generation 0 has 4 cases.

    | New cases | 0 | 1 | 2 |
    | --- | --- | --- | --- |
    | Probability | 0.2 | 0.35 | 0.45 |

    Calculate the probability that the process eventually dies out.
  answer: 0.0390184
extinct-in:
  params: {offspring: [0.25, 0.3, 0.45], founders: 3, generation: 2}
  stem: |-
    You are given:

    - In a branching process, each case of a disease causes a random number of new cases in the next generation.
    - These numbers are independent, with the distribution in the table.
    - Generation 0 has 3 cases.

    | New cases | 0 | 1 | 2 |
    | --- | --- | --- | --- |
    | Probability | 0.25 | 0.3 | 0.45 |

    Calculate the probability that generation 2 is the first to have no cases.
  answer: 0.0284087
