paths-upper:
  params: {paths: [[3, 5], [1, 2, 6], [2, 4, 5]], p: [0.35, 0.4, 0.25, 0.5, 0.25, 0.5]}
  stem: |-
    A system has 6 independent components. Its minimal path sets are {3, 5}, {1, 2, 6} and {2, 4, 5}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.35 | 0.40 | 0.25 | 0.50 | 0.25 | 0.50 |

    Let \(E_i\) be the event that all the components in minimal path set \(i\) work. The inclusion–exclusion formula for the union of these events begins with the sum \(S_1 = \sum_i P(E_i)\).

    Calculate the upper bound on the reliability of the system that uses only \(S_1\).
  answer: 0.1825
paths-lower:
  params: {paths: [[1, 2, 3], [1, 3, 4], [2, 3, 4]], p: [0.2, 0.4, 0.25, 0.4]}
  stem: |-
    A system has 4 independent components. Its minimal path sets are {1, 2, 3}, {1, 3, 4} and {2, 3, 4}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.20 | 0.40 | 0.25 | 0.40 |

    Let \(E_i\) be the event that all the components in minimal path set \(i\) work. The inclusion–exclusion formula for the union of these events begins with the sums \(S_1 = \sum_i P(E_i)\) and \(S_2 = \sum_{i<j} P(E_i \cap E_j)\).

    Calculate the lower bound on the reliability of the system that uses \(S_1\) and \(S_2\).
  answer: 0.056
cuts-lower:
  params: {cuts: [[3, 5], [1, 3, 4, 6], [2, 3, 4, 6]], p: 0.66}
  stem: |-
    A system has 6 independent components. Its minimal cut sets are {3, 5}, {1, 3, 4, 6} and {2, 3, 4, 6}. Each component works with probability 0.66.

    Let \(E_i\) be the event that all the components in minimal cut set \(i\) fail. The inclusion–exclusion formula for the union of these events begins with the sum \(S_1 = \sum_i P(E_i)\).

    Calculate the lower bound on the reliability of the system that uses only \(S_1\).
  answer: 0.857673
cuts-upper:
  params: {cuts: [[1, 4], [2, 4, 5], [3, 4, 5]], p: 0.6}
  stem: |-
    A system has 5 independent components. Its minimal cut sets are {1, 4}, {2, 4, 5} and {3, 4, 5}. Each component works with probability 0.6.

    Let \(E_i\) be the event that all the components in minimal cut set \(i\) fail. The inclusion–exclusion formula for the union of these events begins with the sums \(S_1 = \sum_i P(E_i)\) and \(S_2 = \sum_{i<j} P(E_i \cap E_j)\).

    Calculate the upper bound on the reliability of the system that uses \(S_1\) and \(S_2\).
  answer: 0.7888
error:
  params: {cuts: [[2, 3], [3, 4, 5], [1, 2, 5, 6]], p: [0.45, 0.55, 0.3, 0.6, 0.3, 0.35]}
  stem: |-
    A system has 6 independent components. Its minimal cut sets are {2, 3}, {3, 4, 5} and {1, 2, 5, 6}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.45 | 0.55 | 0.30 | 0.60 | 0.30 | 0.35 |

    Let \(E_i\) be the event that all the components in minimal cut set \(i\) fail. The inclusion–exclusion formula for the union of these events begins with the sums \(S_1 = \sum_i P(E_i)\) and \(S_2 = \sum_{i<j} P(E_i \cap E_j)\).

    Calculate the absolute difference between the exact reliability of the system and the bound that uses \(S_1\) and \(S_2\).
  answer: 0.0315315
