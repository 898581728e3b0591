works:
  params: {system: {parallel: [{series: [1, 2]}, {series: [{parallel: [3, 4]}, 5]}]}, components: {"1": {reliability: 0.55}, "2": {reliability: 0.95}, "3": {reliability: 0.8}, "4": {reliability: 0.85}, "5": {reliability: 0.55}}}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of blocks A and C in parallel. Block C consists of block B and component 5 in series. Block B consists of components 3 and 4 in parallel. Block A consists of components 1 and 2 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.55 | 0.95 | 0.80 | 0.85 | 0.55 |

    Calculate the probability that the system works.
  answer: 0.777246
fails:
  params: {system: {parallel: [{series: [1, {parallel: [2, 3]}, 4]}, 5]}, components: {"1": {reliability: 0.85}, "2": {reliability: 0.9}, "3": {reliability: 0.6}, "4": {reliability: 0.65}, "5": {reliability: 0.6}}}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of block B and component 5 in parallel. Block B consists of component 1, block A and component 4 in series. Block A consists of components 2 and 3 in parallel.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.85 | 0.90 | 0.60 | 0.65 | 0.60 |

    Calculate the probability that the system fails.
  answer: 0.18784
survival:
  params: {system: {series: [1, {parallel: [2, 3, 4]}]}, components: {"1": {reliability: 0.6}, "2": {reliability: 0.95}, "3": {weibull: {shape: 3, scale: 1500}}, "4": {exponential: {mean: 4000}}}, t: 500}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 1 and block A in series. Block A consists of components 2, 3 and 4 in parallel.

    The system is needed for a run of 500 hours, and to work means to last the whole run. The components start new, fail independently of one another and are not repaired.

    | Component | Lifetime |
    | --- | --- |
    | 1 | Lasts the run with probability 0.6 |
    | 2 | Lasts the run with probability 0.95 |
    | 3 | Longer than \(t\) hours with probability \(\exp[-(t/1{,}500)^{3}]\) |
    | 4 | Exponential, with mean 4,000 hours |

    Calculate the probability that the system lasts the whole run.
  answer: 0.599872
given-failed:
  params: {system: {series: [{parallel: [1, {series: [2, 3]}]}, 4]}, components: {"1": {reliability: 0.8}, "2": {reliability: 0.75}, "3": {reliability: 0.7}, "4": {reliability: 0.85}}, component: 1}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of block B and component 4 in series. Block B consists of component 1 and block A in parallel. Block A consists of components 2 and 3 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.80 | 0.75 | 0.70 | 0.85 |

    Calculate the probability that the system works, given that component 1 has failed.
  answer: 0.44625
failed-posterior:
  params: {system: {series: [1, {parallel: [2, 3]}, 4]}, components: {"1": {reliability: 0.75}, "2": {reliability: 0.65}, "3": {reliability: 0.95}, "4": {reliability: 0.8}}, component: 3}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 1, block A and component 4 in series. Block A consists of components 2 and 3 in parallel.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.75 | 0.65 | 0.95 | 0.80 |

    Calculate the probability that component 3 has failed, given that the system has failed.
  answer: 0.0742996
required:
  params: {system: {parallel: [1, {series: [2, 3, 4]}]}, components: {"1": {reliability: 0.65}, "2": {reliability: 0.65}, "3": {reliability: 0.65}, "4": {reliability: 0.85}}, component: 3, target: 0.81}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 1 and block A in parallel. Block A consists of components 2, 3 and 4 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.65 | 0.65 | 0.65 | 0.85 |

    Component 3 is to be replaced, and the system must then work with probability at least 0.81. Calculate the lowest reliability that the replacement may have.
  answer: 0.827408
