component:
  params: {system: {parallel: [1, {series: [2, 3]}, {series: [4, 5]}]}, means: [16, 18, 38, 24, 32], t: 14, target: 0.9}
  stem: |-
    Component 1 of a system is new. All that is known of its lifetime is that its mean is 16 hours, and that its hazard rate never falls with age.

    Calculate the best lower bound on the probability that component 1 survives for 14 hours.
  answer: 0.416862
survival:
  params: {system: {series: [1, {parallel: [2, 3]}, 4]}, means: [14, 30, 40, 40], t: 7, target: 0.85}
  stem: |-
    A system has 4 components, arranged as shown.

    *Figure.* Block diagram. The system consists of component 1, block A and component 4 in series. Block A consists of components 2 and 3 in parallel.

    The components are new, and their lifetimes are independent. All that is known of each lifetime is its mean, and that its hazard rate never falls with age.

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Mean (hours) | 14 | 30 | 40 | 40 |

    Calculate the best lower bound on the probability that the system survives for 7 hours.
  answer: 0.492145
series-mean:
  params: {system: {series: [1, 2, 3, 4]}, means: [16, 36, 40, 30], t: 12, target: 0.75}
  stem: |-
    A system has 4 components, arranged as shown.

    *Figure.* Block diagram. The system consists of components 1, 2, 3 and 4 in series.

    The components are new, and their lifetimes are independent. All that is known of each lifetime is its mean, and that its hazard rate never falls with age.

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Mean (hours) | 16 | 36 | 40 | 30 |

    Calculate the best lower bound on the expected lifetime of the system, in hours.
  answer: 6.72897
parallel-mean:
  params: {system: {parallel: [1, 2]}, means: [30, 32], t: 27, target: 0.7}
  stem: |-
    A system has 2 components, arranged as shown.

    *Figure.* Block diagram. The system consists of components 1 and 2 in parallel.

    The components are new, and their lifetimes are independent. All that is known of each lifetime is its mean, and that its hazard rate never falls with age.

    | Component | 1 | 2 |
    | --- | --- | --- |
    | Mean (hours) | 30 | 32 |

    Calculate the best upper bound on the expected lifetime of the system, in hours.
  answer: 46.5161
mission:
  params: {system: {series: [1, 2, 3, 4]}, means: [12, 12, 26, 14], t: 8, target: 0.75}
  stem: |-
    A system has 4 components, arranged as shown.

    *Figure.* Block diagram. The system consists of components 1, 2, 3 and 4 in series.

    The components are new, and their lifetimes are independent. All that is known of each lifetime is its mean, and that its hazard rate never falls with age.

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Mean (hours) | 12 | 12 | 26 | 14 |

    Calculate the longest time, in hours, for which the system is guaranteed to survive with probability at least 0.75.
  answer: 1.04023
