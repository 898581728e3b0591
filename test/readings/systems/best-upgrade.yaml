named-gain:
  params: {system: {series: [{parallel: [{series: [1, 2]}, 3]}, {parallel: [4, 5]}]}, components: {"1": {reliability: 0.75}, "2": {reliability: 0.85}, "3": {reliability: 0.7}, "4": {reliability: 0.5}, "5": {reliability: 0.85}}, to: 0.95, component: 2}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of blocks B and C in series. Block C consists of components 4 and 5 in parallel. Block B consists of block A and component 3 in parallel. Block A consists of components 1 and 2 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.75 | 0.85 | 0.70 | 0.50 | 0.85 |

    Calculate by how much the reliability of the system rises if component 2 alone is replaced by one that works with probability 0.95.
  answer: 0.0208125
which:
  params: {system: {series: [1, 2, {parallel: [3, {series: [4, 5]}]}]}, components: {"1": {reliability: 0.75}, "2": {reliability: 0.7}, "3": {reliability: 0.8}, "4": {reliability: 0.7}, "5": {reliability: 0.5}}, to: 0.92}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 1, component 2 and block B in series. Block B consists of component 3 and block A in parallel. Block A consists of components 4 and 5 in series.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.75 | 0.70 | 0.80 | 0.70 | 0.50 |

    Exactly one component is to be replaced by one that works with probability 0.92. Determine which replacement makes the system most reliable. Choose among the five that are marked in the figure.
  choices:
    A: Component 1
    B: Component 2
    C: Component 3
    D: Component 4
    E: Component 5
  answer: B
gain:
  params: {system: {parallel: [{series: [{parallel: [1, 2]}, 3, 4]}, 5]}, components: {default: {reliability: 0.75}}, to: 0.9}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of block B and component 5 in parallel. Block B consists of block A, component 3 and component 4 in series. Block A consists of components 1 and 2 in parallel.

    The components work independently of one another, each with probability 0.75.

    Exactly one component is to be replaced by one that works with probability 0.9. Calculate the largest rise in the reliability of the system that this can bring.
  answer: 0.0708984
new-reliability:
  params: {system: {parallel: [1, {series: [2, 3, {parallel: [4, 5]}]}]}, components: {"1": {reliability: 0.8}, "2": {reliability: 0.65}, "3": {reliability: 0.6}, "4": {reliability: 0.75}, "5": {reliability: 0.8}}, to: 0.9}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 1 and block B in parallel. Block B consists of component 2, component 3 and block A in series. Block A consists of components 4 and 5 in parallel.

    The components work independently of one another, with these probabilities:

    | Component | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Probability | 0.80 | 0.65 | 0.60 | 0.75 | 0.80 |

    Exactly one component is to be replaced by one that works with probability 0.9. Calculate the highest reliability that the system can then have.
  answer: 0.93705
spare:
  params: {system: {series: [{parallel: [1, {series: [{parallel: [2, 3]}, 4]}]}, 5]}, components: {default: {reliability: 0.56}}}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of block C and component 5 in series. Block C consists of component 1 and block B in parallel. Block B consists of block A and component 4 in series. Block A consists of components 2 and 3 in parallel.

    The components work independently of one another, each with probability 0.56.

    Exactly one component of the system as shown is to get a spare: an independent copy of itself, in parallel with it. Determine which component's spare makes the system most reliable. Choose among the five that are marked in the figure.
  choices:
    A: Component 1
    B: Component 2
    C: Component 3
    D: Component 4
    E: Component 5
  answer: E
