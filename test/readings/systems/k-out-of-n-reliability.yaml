reliability:
  params: {k: 2, n: 3, p: 0.82}
  stem: |-
    A system has 3 components. It works when at least 2 of them work. The components work independently of one another, each with probability 0.82.

    Calculate the probability that the system works.
  answer: 0.914464
unequal:
  params: {k: 2, n: 3, p: [0.6, 0.65, 0.5]}
  stem: |-
    A system has 3 components, numbered 1 to 3. It works when at least 2 of them work. The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Probability | 0.60 | 0.65 | 0.50 |

    Calculate the probability that the system works.
  answer: 0.625
failure:
  params: {k: 2, n: 3, p: [0.55, 0.7, 0.65]}
  stem: |-
    A system has 3 components, numbered 1 to 3. It works when at least 2 of them work. The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Probability | 0.55 | 0.70 | 0.65 |

    Calculate the probability that the system fails.
  answer: 0.303
given-failed:
  params: {k: 2, n: 4, p: 0.61}
  stem: |-
    A system has 4 components, numbered 1 to 4. It works when at least 2 of them work. The components work independently of one another, each with probability 0.61.

    Calculate the probability that the system works, given that component 1 has failed.
  answer: 0.662338
no-spare:
  params: {k: 5, n: 6, p: 0.82}
  stem: |-
    A system has 6 components. It works when at least 5 of them work. The components work independently of one another, each with probability 0.82.

    Given that the system works, calculate the probability that the failure of one more component would stop it.
  answer: 0.568421
part-posterior:
  params: {k: 2, n: 4, p: 0.63}
  stem: |-
    A system has 4 components, numbered 1 to 4. It works when at least 2 of them work. The components work independently of one another, each with probability 0.63.

    Calculate the probability that component 1 has failed, given that the system works.
  answer: 0.299344
