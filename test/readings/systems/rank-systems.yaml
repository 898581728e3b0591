order:
  params: {designs: [{parallel: [{series: [1, 2]}, 3, 4]}, {parallel: [{series: [1, 2, 3]}, 4]}, {parallel: [{series: [1, 2]}, {series: [3, 4]}]}], components: {"1": {reliability: 0.65}, "2": {reliability: 0.8}, "3": {reliability: 0.75}, "4": {reliability: 0.65}}}
  stem: |-
    Three designs are proposed for a system. Each works when an unbroken route of working components joins the two ends of its block diagram.

    **Design I**

    *Figure.* Block diagram. The system consists of block A, component 3 and component 4 in parallel. Block A consists of components 1 and 2 in series.

    **Design II**

    *Figure.* Block diagram. The system consists of block A and component 4 in parallel. Block A consists of components 1, 2 and 3 in series.

    **Design III**

    *Figure.* Block diagram. The system consists of blocks A and B in parallel. Block B consists of components 3 and 4 in series. Block A consists of components 1 and 2 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Probability | 0.65 | 0.80 | 0.75 | 0.65 |

    Let \(R_{\text{I}}\), \(R_{\text{II}}\) and \(R_{\text{III}}\) be the reliabilities of the three designs. Determine their order.
  choices:
    A: \(R_{\text{I}} < R_{\text{II}} < R_{\text{III}}\)
    B: \(R_{\text{III}} < R_{\text{II}} < R_{\text{I}}\)
    C: \(R_{\text{III}} < R_{\text{I}} < R_{\text{II}}\)
    D: \(R_{\text{I}} < R_{\text{III}} < R_{\text{II}}\)
    E: \(R_{\text{II}} < R_{\text{I}} < R_{\text{III}}\)
  answer: B
system-redundancy:
  params: {system: {parallel: [{series: [1, 2, 3]}, {series: [4, 5]}]}, components: {default: {reliability: 0.55}}, copies: 3}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of blocks A and B in parallel. Block B consists of components 4 and 5 in series. Block A consists of components 1, 2 and 3 in series.

    The components work independently of one another, each with probability 0.55.

    Suppose that 3 independent copies of the whole system are put in parallel. Calculate the probability that at least one of them works.
  answer: 0.803418
component-redundancy:
  params: {system: {series: [1, 2, {parallel: [3, 4, 5]}]}, components: {"1": {reliability: 0.65}, "2": {reliability: 0.4}, "3": {reliability: 0.55}, "4": {reliability: 0.7}, "5": {reliability: 0.7}}, copies: 2}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 1, component 2 and block A in series. Block A consists of components 3, 4 and 5 in parallel.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.65 | 0.40 | 0.55 | 0.70 | 0.70 |

    Suppose that, in a single system, each component is replaced by 2 independent copies of itself in parallel. Calculate the probability that this system works.
  answer: 0.560679
advantage:
  params: {system: {parallel: [{series: [1, 2]}, {series: [{parallel: [3, 4]}, 5]}]}, components: {default: {reliability: 0.51}}, copies: 2}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of blocks A and C in parallel. Block C consists of block B and component 5 in series. Block B consists of components 3 and 4 in parallel. Block A consists of components 1 and 2 in series.

    The components work independently of one another, each with probability 0.51.

    Under one plan, each component is replaced by 2 independent copies of itself in parallel. Under another, 2 independent copies of the whole system are put in parallel. Calculate by how much the reliability under the better plan exceeds that under the other.
  answer: 0.0853818
copies-to-match:
  params: {system: {series: [{parallel: [1, 2]}, {parallel: [3, 4]}, 5]}, components: {"1": {reliability: 0.45}, "2": {reliability: 0.85}, "3": {reliability: 0.6}, "4": {reliability: 0.85}, "5": {reliability: 0.5}}, copies: 3}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of block A, block B and component 5 in series. Block B consists of components 3 and 4 in parallel. Block A consists of components 1 and 2 in parallel.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.45 | 0.85 | 0.60 | 0.85 | 0.50 |

    Under one plan, each component is replaced by 3 independent copies of itself in parallel. Calculate the smallest number of independent copies of the whole original system that, in parallel, are at least as reliable as that plan.
  answer: 4
