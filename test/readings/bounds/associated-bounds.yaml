min-max-lower:
  params: {paths: [[1, 3], [1, 4], [2, 4], [3, 4]], p: [0.75, 0.55, 0.8, 0.85], side: upper}
  stem: |-
    A system has 4 components. Its minimal path sets are {1, 3}, {1, 4}, {2, 4} and {3, 4}. Its minimal cut sets are {1, 4}, {3, 4} and {1, 2, 3}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.75 | 0.55 | 0.80 | 0.85 |

    Suppose that the components are associated, but perhaps not independent. Calculate the min–max lower bound (the best that a single minimal path set gives) for the reliability of the system.
  answer: 0.68
min-max-upper:
  params: {paths: [[1, 3], [1, 4], [2, 4], [3, 4]], p: [0.85, 0.45, 0.6, 0.75], side: upper}
  stem: |-
    A system has 4 components. Its minimal path sets are {1, 3}, {1, 4}, {2, 4} and {3, 4}. Its minimal cut sets are {1, 4}, {3, 4} and {1, 2, 3}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.85 | 0.45 | 0.60 | 0.75 |

    Suppose that the components are associated, but perhaps not independent. Calculate the min–max upper bound (the best that a single minimal cut set gives) for the reliability of the system.
  answer: 0.9
product-lower:
  params: {paths: [[1, 2, 3], [1, 3, 4], [2, 3, 4]], p: 0.45, side: upper}
  stem: |-
    A system has 4 components. Its minimal path sets are {1, 2, 3}, {1, 3, 4} and {2, 3, 4}. Its minimal cut sets are {3}, {1, 2}, {1, 4} and {2, 4}. Each component works with probability 0.45.

    Suppose that the components are independent. Calculate the product lower bound (which treats the minimal cut sets as independent of one another) for the reliability of the system.
  answer: 0.152702
product-upper:
  params: {paths: [[1, 2], [2, 5], [2, 3, 4]], p: [0.45, 0.75, 0.6, 0.65, 0.8], side: upper}
  stem: |-
    A system has 5 components. Its minimal path sets are {1, 2}, {2, 5} and {2, 3, 4}. Its minimal cut sets are {2}, {1, 3, 5} and {1, 4, 5}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.45 | 0.75 | 0.60 | 0.65 | 0.80 |

    Suppose that the components are independent. Calculate the product upper bound (which treats the minimal path sets as independent of one another) for the reliability of the system.
  answer: 0.812512
tighter:
  params: {paths: [[1, 2, 5], [2, 3, 5], [2, 4, 5]], p: [0.7, 0.85, 0.85, 0.5, 0.6], side: upper}
  stem: |-
    A system has 5 components. Its minimal path sets are {1, 2, 5}, {2, 3, 5} and {2, 4, 5}. Its minimal cut sets are {2}, {5} and {1, 3, 4}. The components work with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.70 | 0.85 | 0.85 | 0.50 | 0.60 |

    Suppose that the components are independent. Compare the min–max upper bound (the best that a single minimal cut set gives) with the product upper bound (which treats the minimal path sets as independent of one another). Determine which is nearer to the reliability of the system, and by how much the two differ.
  choices:
    A: The min–max bound, by more than 0.02
    B: The min–max bound, by less than 0.02
    C: The product bound, by less than 0.02
    D: The product bound, by between 0.02 and 0.06
    E: The product bound, by more than 0.06
  answer: A
narrowest:
  params: {paths: [[1, 2, 4], [1, 3, 4], [2, 3, 4]], p: 0.6, side: upper}
  stem: |-
    A system has 4 components. Its minimal path sets are {1, 2, 4}, {1, 3, 4} and {2, 3, 4}. Its minimal cut sets are {4}, {1, 2}, {1, 3} and {2, 3}. Each component works with probability 0.6.

    Suppose that the components are independent. Each min–max bound is the best that a single minimal set gives. Each product bound treats the minimal sets of one kind as independent of one another. Calculate the width of the narrowest interval for the reliability of the system that these four bounds give together.
  answer: 0.162487
