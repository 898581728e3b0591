survival:
  params: {system: {parallel: [1, 2]}, components: {"1": {exponential: {rate: 0.1}}, "2": {exponential: {rate: 0.36}}}, t: 6.8}
  stem: |-
    A system has 2 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1 and 2 in parallel.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 |
    | --- | --- | --- |
    | Failure rate per year | 0.10 | 0.36 |

    Calculate the probability that the system is still working after 6.8 years.
  answer: 0.549278
density:
  params: {system: {series: [{k: 3, of: [1, 2, 3, 4]}, 5]}, components: {"1": {exponential: {rate: 0.37}}, "2": {exponential: {rate: 0.37}}, "3": {exponential: {rate: 0.37}}, "4": {exponential: {rate: 0.37}}, "5": {exponential: {rate: 0.07}}}, t: 1.7}
  stem: |-
    A system has 5 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of block A and component 5 in series. Block A consists of components 1, 2, 3 and 4, of which at least 3 must work.

    A circle marked \(k/n\) needs at least \(k\) of the \(n\) branches that enter it to work.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1, 2, 3, 4 | 5 |
    | --- | --- | --- |
    | Failure rate per year | 0.37 | 0.07 |

    Calculate the probability density of the system's lifetime at 1.7 years, per year.
  answer: 0.301468
hazard:
  params: {system: {parallel: [1, {series: [2, 3]}]}, components: {"1": {exponential: {rate: 0.17}}, "2": {exponential: {rate: 0.15}}, "3": {exponential: {rate: 0.14}}}, t: 5.6}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of component 1 and block A in parallel. Block A consists of components 2 and 3 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Failure rate per year | 0.17 | 0.15 | 0.14 |

    Calculate the hazard rate of the system at 5.6 years, per year.
  answer: 0.173137
limit:
  params: {system: {parallel: [1, {series: [2, 3]}]}, components: {"1": {exponential: {rate: 0.2}}, "2": {exponential: {rate: 0.29}}, "3": {exponential: {rate: 0.26}}}}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of component 1 and block A in parallel. Block A consists of components 2 and 3 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Failure rate per year | 0.20 | 0.29 | 0.26 |

    Calculate the limit of the system's hazard rate as time tends to infinity, per year.
  answer: 0.2
