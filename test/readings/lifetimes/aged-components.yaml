part-survival:
  params: {system: {parallel: [1, 2]}, components: {"1": {pareto: {shape: 3, scale: 6}}, "2": {pareto: {shape: 3, scale: 6}}}, ages: {"1": 10, "2": 6}, t: 10}
  stem: |-
    Component 1 of a system is working now, at the age of 10 years. At age \(x\), its hazard rate per year is \(\displaystyle h(x) = \frac{3}{x + 6}\).

    Calculate the probability that component 1 is still working 10 years from now.
  answer: 0.233045
survival:
  params: {system: {series: [1, {parallel: [2, 3]}]}, components: {"1": {weibull: {shape: 3, scale: 20}}, "2": {pareto: {shape: 3, scale: 15}}, "3": {pareto: {shape: 3, scale: 15}}}, ages: {"1": 13, "2": 8, "3": 14}, t: 7}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of component 1 and block A in series. Block A consists of components 2 and 3 in parallel.

    Every component is working now. The table gives its present age, in years, and its hazard rate at age \(x\), per year. Each runs until it fails, independently of the others, and none is repaired.

    | Component | Age | Hazard rate |
    | --- | --- | --- |
    | 1 | 13 | \(\displaystyle h(x) = \frac{3  x^{2}}{8{,}000}\) |
    | 2 | 8 | \(\displaystyle h(x) = \frac{3}{x + 15}\) |
    | 3 | 14 | \(\displaystyle h(x) = \frac{3}{x + 15}\) |

    Calculate the probability that the system is still working 7 years from now.
  answer: 0.357205
window:
  params: {system: {k: 2, of: [1, 2, 3]}, components: {"1": {weibull: {shape: 3, scale: 10}}, "2": {weibull: {shape: 3, scale: 10}}, "3": {weibull: {shape: 3, scale: 10}}}, ages: {"1": 7, "2": 3, "3": 6}, t: 2, until: 4}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3, of which at least 2 must work.

    A circle marked \(k/n\) needs at least \(k\) of the \(n\) branches that enter it to work.

    Every component is working now. The table gives its present age, in years, and its hazard rate at age \(x\), per year. Each runs until it fails, independently of the others, and none is repaired.

    | Component | Age | Hazard rate |
    | --- | --- | --- |
    | 1 | 7 | \(\displaystyle h(x) = \frac{3  x^{2}}{1{,}000}\) |
    | 2 | 3 | \(\displaystyle h(x) = \frac{3  x^{2}}{1{,}000}\) |
    | 3 | 6 | \(\displaystyle h(x) = \frac{3  x^{2}}{1{,}000}\) |

    Calculate the probability that the system fails between 2 and 4 years from now.
  answer: 0.353022
all-working:
  params: {system: {k: 2, of: [1, 2, 3]}, components: {"1": {weibull: {shape: 2, scale: 10}}, "2": {weibull: {shape: 2, scale: 10}}, "3": {weibull: {shape: 2, scale: 10}}}, ages: {"1": 4, "2": 11, "3": 8}, t: 2}
  stem: |-
    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3, of which at least 2 must work.

    A circle marked \(k/n\) needs at least \(k\) of the \(n\) branches that enter it to work.

    Every component is working now. The table gives its present age, in years, and its hazard rate at age \(x\), per year. Each runs until it fails, independently of the others, and none is repaired.

    | Component | Age | Hazard rate |
    | --- | --- | --- |
    | 1 | 4 | \(\displaystyle h(x) = \frac{x}{50}\) |
    | 2 | 11 | \(\displaystyle h(x) = \frac{x}{50}\) |
    | 3 | 8 | \(\displaystyle h(x) = \frac{x}{50}\) |

    Given that the system is still working 2 years from now, calculate the probability that none of its components has failed by then.
  answer: 0.440372
