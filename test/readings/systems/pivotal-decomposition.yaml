pivot-works:
  params: {system: {cuts: [[1, 4], [2, 6], [3, 6], [2, 3, 5]]}, components: {"1": {reliability: 0.55}, "2": {reliability: 0.65}, "3": {reliability: 0.7}, "4": {reliability: 0.55}, "5": {reliability: 0.65}, "6": {reliability: 0.7}}, pivot: 6}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {1, 4}, {2, 6}, {3, 6} and {2, 3, 5}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.55 | 0.65 | 0.70 | 0.55 | 0.65 | 0.70 |

    Calculate \(h(1_{6}, p)\), the reliability of the system when component 6 is certain to work.
  answer: 0.768192
pivot-failed:
  params: {system: {cuts: [[4, 6], [5, 6], [1, 2, 6], [1, 3, 5]]}, components: {"1": {reliability: 0.5}, "2": {reliability: 0.75}, "3": {reliability: 0.45}, "4": {reliability: 0.85}, "5": {reliability: 0.6}, "6": {reliability: 0.5}}, pivot: 5}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {4, 6}, {5, 6}, {1, 2, 6} and {1, 3, 5}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.50 | 0.75 | 0.45 | 0.85 | 0.60 | 0.50 |

    Calculate \(h(0_{5}, p)\), the reliability of the system when component 5 is certain to fail.
  answer: 0.3625
reliability:
  params: {system: {paths: [[1, 2, 4], [1, 2, 5], [2, 4, 5], [1, 3, 4, 5]]}, components: {"1": {reliability: 0.8}, "2": {reliability: 0.6}, "3": {reliability: 0.8}, "4": {reliability: 0.7}, "5": {reliability: 0.7}}, pivot: 5}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {1, 2, 4}, {1, 2, 5}, {2, 4, 5} and {1, 3, 4, 5}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.8 | 0.6 | 0.8 | 0.7 | 0.7 |

    By conditioning on component 5, or otherwise, calculate the probability that the system works.
  answer: 0.62104
pivot-posterior:
  params: {system: {paths: [[2, 3], [2, 5], [3, 4], [1, 5, 6]]}, components: {"1": {reliability: 0.8}, "2": {reliability: 0.55}, "3": {reliability: 0.85}, "4": {reliability: 0.55}, "5": {reliability: 0.7}, "6": {reliability: 0.65}}, pivot: 3}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal path sets are {2, 3}, {2, 5}, {3, 4} and {1, 5, 6}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.80 | 0.55 | 0.85 | 0.55 | 0.70 | 0.65 |

    Calculate the probability that component 3 has failed, given that the system has failed.
  answer: 0.382046
polynomial:
  params: {system: {paths: [[1, 5], [3, 5], [1, 3, 4], [2, 4, 6]]}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal path sets are {1, 5}, {3, 5}, {1, 3, 4} and {2, 4, 6}.

    Suppose that the components work independently, each with the same probability \(p\). Determine the reliability \(h(p)\) of the system.
  choices:
    A: \(3p^{2} - 4p^{4} + 2p^{5}\)
    B: \(2p^{2} - p^{3} + 2p^{4} - 3p^{5} + p^{6}\)
    C: \(3p^{2} - p^{3} - p^{4} - p^{5} + p^{6}\)
    D: \(2p^{2} + 2p^{3} - 5p^{4} + 2p^{5}\)
    E: \(2p^{2} + p^{3} - p^{4} - 3p^{5} + 2p^{6}\)
  answer: E
