critical-sets:
  params: {system: {paths: [[2, 5], [1, 2, 4], [1, 3, 4, 5]]}, component: 1}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {2, 5}, {1, 2, 4} and {1, 3, 4, 5}.

    A critical path set for component 1 is a set that includes it, such that the system works when exactly that set works, and stops if component 1 then fails. Determine which of these sets would count as critical. Select all that apply.
  choices:
    A: "{1, 2, 3, 5}"
    B: "{1, 5}"
    C: "{1, 2, 4}"
    D: "{1, 2, 3, 4, 5}"
    E: "{1, 2, 4, 5}"
  answer: C
critical-count:
  params: {system: {paths: [[5], [2, 4], [1, 2, 3]]}, component: 5}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {5}, {2, 4} and {1, 2, 3}.

    A critical path set for component 5 is a set that includes it, such that the system works when exactly that set works, and stops if component 5 then fails. Calculate the number of such sets.
  answer: 11
structural:
  params: {system: {cuts: [[1, 2, 4], [2, 3, 4], [2, 3, 5]]}, component: 5}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal cut sets are {1, 2, 4}, {2, 3, 4} and {2, 3, 5}.

    Calculate the structural importance of component 5: the proportion of the states of the other components in which it decides whether the system works.
  answer: 0.125
birnbaum:
  params: {system: {paths: [[1, 4], [2, 5], [3, 5]]}, components: {"1": {reliability: 0.55}, "2": {reliability: 0.55}, "3": {reliability: 0.7}, "4": {reliability: 0.6}, "5": {reliability: 0.7}}, component: 2}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {1, 4}, {2, 5} and {3, 5}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.55 | 0.55 | 0.70 | 0.60 | 0.70 |

    The Birnbaum importance of component \(i\) is \(I_i = \partial h / \partial p_i\), where \(h\) is the reliability of the system and \(p_i\) that of the component. Calculate \(I_{2}\).
  answer: 0.1407
ranking:
  params: {system: {parallel: [{series: [1, {parallel: [2, {series: [3, 4]}]}]}, 5]}, components: {"1": {reliability: 0.5}, "2": {reliability: 0.65}, "3": {reliability: 0.6}, "4": {reliability: 0.75}, "5": {reliability: 0.75}}, rank: [3, 2, 1]}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of block C and component 5 in parallel. Block C consists of component 1 and block B in series. Block B consists of component 2 and block A in parallel. Block A consists of components 3 and 4 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.50 | 0.65 | 0.60 | 0.75 | 0.75 |

    The Birnbaum importance of component \(i\) is \(I_i = \partial h / \partial p_i\), where \(h\) is the reliability of the system and \(p_i\) that of the component. Determine the order of \(I_{1}\), \(I_{2}\) and \(I_{3}\).
  choices:
    A: \(I_{2} < I_{1} < I_{3}\)
    B: \(I_{3} < I_{1} < I_{2}\)
    C: \(I_{1} < I_{2} < I_{3}\)
    D: \(I_{2} < I_{3} < I_{1}\)
    E: \(I_{3} < I_{2} < I_{1}\)
  answer: E
criticality:
  params: {system: {paths: [[1, 2, 3], [2, 3, 4], [3, 4, 5]]}, components: {"1": {reliability: 0.5}, "2": {reliability: 0.75}, "3": {reliability: 0.85}, "4": {reliability: 0.65}, "5": {reliability: 0.85}}, component: 1}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {1, 2, 3}, {2, 3, 4} and {3, 4, 5}.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.50 | 0.75 | 0.85 | 0.65 | 0.85 |

    Given that the system has failed, calculate the probability that component 1 has failed and that repairing it alone would make the system work.
  answer: 0.312801
