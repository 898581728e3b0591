reliability:
  params: {p: [0.45, 0.7, 0.85, 0.55, 0.75]}
  stem: |-
    A system has five components, arranged as the bridge shown. It works when a chain of working components joins its two ends. The cross link, component 3, conducts in either direction.

    *Figure.* Block diagram. The system consists of a bridge, with component 1 then component 4 on the upper branch, component 2 then component 5 on the lower branch, and component 3 as a two-way cross link between the middles of the branches.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.45 | 0.70 | 0.85 | 0.55 | 0.75 |

    Calculate the probability that the system works.
  answer: 0.726288
given-link-works:
  params: {p: [0.7, 0.4, 0.7, 0.5, 0.45]}
  stem: |-
    A system has five components, arranged as the bridge shown. It works when a chain of working components joins its two ends. The cross link, component 3, conducts in either direction.

    *Figure.* Block diagram. The system consists of a bridge, with component 1 then component 4 on the upper branch, component 2 then component 5 on the lower branch, and component 3 as a two-way cross link between the middles of the branches.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.70 | 0.40 | 0.70 | 0.50 | 0.45 |

    Calculate the probability that the system works, given that component 3 works.
  answer: 0.5945
given-link-failed:
  params: {p: [0.4, 0.45, 0.45, 0.9, 0.85]}
  stem: |-
    A system has five components, arranged as the bridge shown. It works when a chain of working components joins its two ends. The cross link, component 3, conducts in either direction.

    *Figure.* Block diagram. The system consists of a bridge, with component 1 then component 4 on the upper branch, component 2 then component 5 on the lower branch, and component 3 as a two-way cross link between the middles of the branches.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.40 | 0.45 | 0.45 | 0.90 | 0.85 |

    Calculate the probability that the system works, given that component 3 has failed.
  answer: 0.6048
block-link:
  params: {p: [0.4, 0.6, 0.5, 0.5, 0.65], block: {k: 3, n: 3}}
  stem: |-
    A system has five components, arranged as the bridge shown. It works when a chain of working components joins its two ends. The cross link, component 3, conducts in either direction.

    *Figure.* Block diagram. The system consists of a bridge, with component 1 then component 4 on the upper branch, component 2 then component 5 on the lower branch, and component 3 as a two-way cross link between the middles of the branches.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.40 | 0.60 | 0.50 | 0.50 | 0.65 |

    Suppose that component 3 is replaced by a block of 3 components, each of which works with probability 0.5, independently of all others. The block acts as a working cross link exactly when all of them work. Calculate the probability that the modified system works.
  answer: 0.526375
link-posterior:
  params: {p: [0.9, 0.5, 0.65, 0.55, 0.7]}
  stem: |-
    A system has five components, arranged as the bridge shown. It works when a chain of working components joins its two ends. The cross link, component 3, conducts in either direction.

    *Figure.* Block diagram. The system consists of a bridge, with component 1 then component 4 on the upper branch, component 2 then component 5 on the lower branch, and component 3 as a two-way cross link between the middles of the branches.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.90 | 0.50 | 0.65 | 0.55 | 0.70 |

    Calculate the probability that component 3 works, given that the system works.
  answer: 0.694361
