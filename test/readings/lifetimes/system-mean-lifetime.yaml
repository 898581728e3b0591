survival:
  params: {system: {parallel: [1, 2, 3]}, components: {"1": {exponential: {rate: 0.05}}, "2": {exponential: {rate: 0.05}}, "3": {exponential: {rate: 0.36}}}, t: 14}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3 in parallel.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1, 2 | 3 |
    | --- | --- | --- |
    | Failure rate per year | 0.05 | 0.36 |

    Calculate the probability that the system is still working after 14 years.
  answer: 0.748214
mean:
  params: {system: {series: [{parallel: [1, 2]}, {parallel: [3, 4]}]}, components: {"1": {exponential: {mean: 8}}, "2": {exponential: {mean: 8}}, "3": {exponential: {mean: 25}}, "4": {exponential: {mean: 25}}}}
  stem: |-
    A system has 4 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of blocks A and B in series. Block B consists of components 3 and 4 in parallel. Block A consists of components 1 and 2 in parallel.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1, 2 | 3, 4 |
    | --- | --- | --- |
    | Mean, in years | 8 | 25 |

    Calculate the expected lifetime of the system, in years.
  answer: 10.6201
variance:
  params: {system: {series: [{parallel: [1, 2]}, 3]}, components: {"1": {exponential: {mean: 8}}, "2": {exponential: {mean: 8}}, "3": {exponential: {mean: 12.5}}}}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of block A and component 3 in series. Block A consists of components 1 and 2 in parallel.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1, 2 | 3 |
    | --- | --- | --- |
    | Mean, in years | 8.0 | 12.5 |

    Calculate the variance of the lifetime of the system, in years squared.
  answer: 31.5797
mean-after-failure:
  params: {system: {parallel: [1, 2, 3]}, components: {"1": {exponential: {mean: 5}}, "2": {exponential: {mean: 5}}, "3": {exponential: {mean: 10}}}, failed: "2"}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3 in parallel.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1, 2 | 3 |
    | --- | --- | --- |
    | Mean, in years | 5 | 10 |

    Suppose that an inspection finds that component 2 has failed and that no other has. Calculate the expected remaining lifetime of the system from then on, in years.
  answer: 11.6667
mean-residual:
  params: {system: {parallel: [1, {series: [2, 3]}]}, components: {"1": {exponential: {rate: 0.36}}, "2": {exponential: {rate: 0.08}}, "3": {exponential: {rate: 0.38}}}, t: 2.2}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of component 1 and block A in parallel. Block A consists of components 2 and 3 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Failure rate per year | 0.36 | 0.08 | 0.38 |

    Suppose that the system is still working after 2.2 years, and that nothing else is known about its components. Calculate its expected remaining lifetime, in years.
  answer: 2.83462
