total:
  params: {groups: [{size: 2, rate: 0.75}, {size: 4, rate: 0.15}], event: {relation: at least, count: 3}, own: 2, total: 6, years: 4, seen: 3}
  stem: |-
    You are given:

    - A marine insurer covers 6 ships, in the classes below.
    - Each has claims according to its own Poisson process, independently of the others.

    | Class | Number of ships | Annual rate for each ship |
    | --- | --- | --- |
    | 1 | 2 | 0.75 |
    | 2 | 4 | 0.15 |

    Calculate the probability that the ships together have at least 3 claims in one year.
  answer: 0.350369
source:
  params: {groups: [{size: 4, rate: 0.7}, {size: 6, rate: 0.15}], event: {relation: at least, count: 4}, own: 4, total: 7, years: 5, seen: 2}
  stem: |-
    You are given:

    - A marine insurer covers 10 ships, in the classes below.
    - Each has claims according to its own Poisson process, independently of the others.

    | Class | Number of ships | Annual rate for each ship |
    | --- | --- | --- |
    | 1 | 4 | 0.7 |
    | 2 | 6 | 0.15 |

    Last year the ships together had 7 claims. Calculate the probability that class 1 had exactly 4 of them.
  answer: 0.165202
mixed-probability:
  params: {groups: [{size: 3, rate: 0.4}, {size: 4, rate: 0.05}, {size: 6, rate: 0.25}], event: {relation: at least, count: 2}, own: 3, total: 7, years: 5, seen: 3}
  stem: |-
    You are given:

    - A marine insurer covers 13 ships, in the classes below.
    - Each has claims according to its own Poisson process, independently of the others.

    | Class | Number of ships | Annual rate for each ship |
    | --- | --- | --- |
    | 1 | 3 | 0.4 |
    | 2 | 4 | 0.05 |
    | 3 | 6 | 0.25 |

    One ship is chosen at random. Calculate the probability that it has exactly 3 claims in the next 5 years.
  answer: 0.0853103
mixed-variance:
  params: {groups: [{size: 2, rate: 0.5}, {size: 3, rate: 0.05}, {size: 6, rate: 0.2}], event: {relation: at most, count: 3}, own: 2, total: 4, years: 5, seen: 1}
  stem: |-
    You are given:

    - A marine insurer covers 11 ships, in the classes below.
    - Each has claims according to its own Poisson process, independently of the others.

    | Class | Number of ships | Annual rate for each ship |
    | --- | --- | --- |
    | 1 | 2 | 0.5 |
    | 2 | 3 | 0.05 |
    | 3 | 6 | 0.2 |

    One ship is chosen at random. Calculate the variance of the number of claims that it has in the next 5 years.
  answer: 1.62603
updated-mean:
  params: {groups: [{size: 2, rate: 0.4}, {size: 6, rate: 0.05}], event: {relation: at most, count: 1}, own: 4, total: 5, years: 3, seen: 3}
  stem: |-
    You are given:

    - A marine insurer covers 8 ships, in the classes below.
    - Each has claims according to its own Poisson process, independently of the others.

    | Class | Number of ships | Annual rate for each ship |
    | --- | --- | --- |
    | 1 | 2 | 0.4 |
    | 2 | 6 | 0.05 |

    One ship is chosen at random. It is found to have had exactly 3 claims in the past 3 years. Calculate the expected number of claims that it has next year.
  answer: 0.394236
