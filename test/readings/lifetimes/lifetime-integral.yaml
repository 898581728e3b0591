survival:
  params: {system: {series: [1, 2, 3]}, components: {"1": {uniform: {max: 15}}, "2": {uniform: {max: 15}}, "3": {uniform: {max: 9}}}, t: 4.1}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent:

    | Component | Lifetime |
    | --- | --- |
    | 1, 2 | Uniform between 0 and 15 years |
    | 3 | Uniform between 0 and 9 years |

    Calculate the probability that the system is still working after 4.1 years.
  answer: 0.287491
mean:
  params: {system: {series: [1, 2]}, components: {"1": {uniform: {max: 16}}, "2": {uniform: {max: 8}}}}
  stem: |-
    A system has 2 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1 and 2 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent:

    | Component | Lifetime |
    | --- | --- |
    | 1 | Uniform between 0 and 16 years |
    | 2 | Uniform between 0 and 8 years |

    Calculate the expected lifetime of the system, in years.
  answer: 3.33333
working-time:
  params: {system: {series: [1, 2, 3]}, components: {"1": {uniform: {max: 9}}, "2": {uniform: {max: 9}}, "3": {uniform: {max: 15}}}, t: 2.1}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent:

    | Component | Lifetime |
    | --- | --- |
    | 1, 2 | Uniform between 0 and 9 years |
    | 3 | Uniform between 0 and 15 years |

    A mission starts at time 0 and lasts 2.1 years. Calculate the expected length of time for which the system works during the mission, in years.
  answer: 1.54284
variance:
  params: {system: {parallel: [1, 2]}, components: {"1": {uniform: {max: 8}}, "2": {uniform: {max: 9}}}}
  stem: |-
    A system has 2 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1 and 2 in parallel.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent:

    | Component | Lifetime |
    | --- | --- |
    | 1 | Uniform between 0 and 8 years |
    | 2 | Uniform between 0 and 9 years |

    Calculate the variance of the lifetime of the system, in years squared.
  answer: 4.16015
mean-residual:
  params: {system: {series: [1, 2]}, components: {"1": {uniform: {max: 15}}, "2": {uniform: {min: 2, max: 8}}}, t: 4.2}
  stem: |-
    A system has 2 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1 and 2 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent:

    | Component | Lifetime |
    | --- | --- |
    | 1 | Uniform between 0 and 15 years |
    | 2 | Uniform between 2 and 8 years |

    Suppose that the system is still working after 4.2 years, and that nothing else is known about its components. Calculate its expected remaining lifetime, in years.
  answer: 1.67716
