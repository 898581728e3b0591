two-sets:
  params: {system: {cuts: [[1, 3], [3, 4], [3, 5, 6], [1, 2, 5, 6]]}, components: {"1": {reliability: 0.6}, "2": {reliability: 0.6}, "3": {reliability: 0.5}, "4": {reliability: 0.6}, "5": {reliability: 0.65}, "6": {reliability: 0.45}}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {1, 3}, {3, 4}, {3, 5, 6} and {1, 2, 5, 6}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.60 | 0.60 | 0.50 | 0.60 | 0.65 | 0.45 |

    Calculate the probability that, in at least one of the sets {1, 3} and {3, 4}, every component has failed.
  answer: 0.32
from-paths:
  params: {system: {paths: [[2, 4, 5], [1, 2, 3, 5], [1, 3, 4, 5], [1, 4, 5, 6]]}, components: {"1": {reliability: 0.65}, "2": {reliability: 0.85}, "3": {reliability: 0.5}, "4": {reliability: 0.7}, "5": {reliability: 0.9}, "6": {reliability: 0.8}}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal path sets are {2, 4, 5}, {1, 2, 3, 5}, {1, 3, 4, 5} and {1, 4, 5, 6}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 | 6 |
    | --- | --- | --- | --- | --- | --- | --- |
    | Probability | 0.65 | 0.85 | 0.50 | 0.70 | 0.90 | 0.80 |

    Calculate the probability that the system works.
  answer: 0.66537
from-cuts:
  params: {system: {cuts: [[6], [2, 5], [3, 5], [1, 2, 4]]}, components: {default: {reliability: 0.66}}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {6}, {2, 5}, {3, 5} and {1, 2, 4}.

    The components work independently of one another, each with probability 0.66.

    Calculate the probability that the system works.
  answer: 0.516228
failure:
  params: {system: {cuts: [[4, 5], [1, 2, 3], [1, 2, 5], [1, 3, 4]]}, components: {"1": {reliability: 0.8}, "2": {reliability: 0.65}, "3": {reliability: 0.45}, "4": {reliability: 0.65}, "5": {reliability: 0.7}}}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal cut sets are {4, 5}, {1, 2, 3}, {1, 2, 5} and {1, 3, 4}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.80 | 0.65 | 0.45 | 0.65 | 0.70 |

    Calculate the probability that the system fails.
  answer: 0.163118
set-posterior:
  params: {system: {cuts: [[1, 5], [1, 2, 3], [4, 5, 6]]}, components: {default: {reliability: 0.51}}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {1, 5}, {1, 2, 3} and {4, 5, 6}.

    The components work independently of one another, each with probability 0.51.

    Given that the system has failed, calculate the probability that the whole of the cut set {1, 5} has failed.
  answer: 0.666756
