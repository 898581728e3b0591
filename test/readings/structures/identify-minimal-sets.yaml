paths:
  params: {system: {parallel: [{series: [{parallel: [{k: 2, of: [4, 3, 5]}, 1, 7]}, 2]}, 6]}}
  stem: |-
    The figure is the reliability block diagram of a system.

    *Figure.* Block diagram. The system consists of block C and component 6 in parallel. Block C consists of block B and component 2 in series. Block B consists of block A, component 1 and component 7 in parallel. Block A consists of components 4, 3 and 5, of which at least 2 must work.

    A circle marked \(k/n\) needs at least \(k\) of the \(n\) branches that enter it to work.

    Determine which of these sets would count as a minimal path set of the system.
  choices:
    A: "{1, 2, 3}"
    B: "{2, 4, 6}"
    C: "{2, 3, 4, 5}"
    D: "{2, 4}"
    E: "{2, 3, 5}"
  answer: E
cuts:
  params: {system: {parallel: [5, {series: [4, {parallel: [6, 3]}, {parallel: [2, 1, 7]}]}]}}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 5 and block C in parallel. Block C consists of component 4, block A and block B in series. Block B consists of components 2, 1 and 7 in parallel. Block A consists of components 6 and 3 in parallel.

    Determine which of these sets would count as a minimal cut set of the system. Select all that apply.
  choices:
    A: "{4, 5}"
    B: "{3, 5, 6}"
    C: "{1, 3, 5, 6}"
    D: "{1, 2, 5}"
    E: "{2, 3, 5}"
  answer: AB
single-cut:
  params: {system: {series: [6, {parallel: [{k: 2, of: [5, 2, 4]}, 1, {series: [7, 3]}]}]}}
  stem: |-
    The figure is the reliability block diagram of a system.

    *Figure.* Block diagram. The system consists of component 6 and block C in series. Block C consists of block A, component 1 and block B in parallel. Block B consists of components 7 and 3 in series. Block A consists of components 5, 2 and 4, of which at least 2 must work.

    A circle marked \(k/n\) needs at least \(k\) of the \(n\) branches that enter it to work.

    Determine which component of the system is a cut set by itself. Choose among the five that are marked in the figure.
  choices:
    A: Component 6
    B: Component 3
    C: Component 1
    D: Component 5
    E: Component 4
  answer: A
last-straw:
  params: {system: {series: [{parallel: [5, {k: 2, of: [6, 2, 1]}]}, {parallel: [4, 3]}]}, failed: [4]}
  stem: |-
    The figure is the reliability block diagram of a system.

    *Figure.* Block diagram. The system consists of blocks B and C in series. Block C consists of components 4 and 3 in parallel. Block B consists of component 5 and block A in parallel. Block A consists of components 6, 2 and 1, of which at least 2 must work.

    A circle marked \(k/n\) needs at least \(k\) of the \(n\) branches that enter it to work.

    Suppose that component 4 has failed and that all others work. Determine which component would now stop the system if it failed too. Choose among the five that are marked in the figure.
  choices:
    A: Component 2
    B: Component 6
    C: Component 1
    D: Component 3
    E: Component 5
  answer: D
cuts-after-failure:
  params: {system: {network: {links: {"1": [D, E], "2": [A, B], "3": [B, C], "4": [B, D], "5": [A, C], "6": [C, D]}, terminals: [A, E]}}, failed: [6]}
  stem: |-
    The figure shows a system as a network. Its components are the links, which can be used in either direction; the round nodes never fail. It works when working links connect the nodes A and E.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes A and E connected (component 1 joins D and E; component 2 joins A and B; component 3 joins B and C; component 4 joins B and D; component 5 joins A and C; component 6 joins C and D).

    Suppose that component 6 has failed for good, so that the system now consists of the other components. Determine which of these sets would count as a minimal cut set of what remains. Select all that apply.
  choices:
    A: "{1, 5}"
    B: "{2, 5}"
    C: "{1, 2}"
    D: "{1, 3}"
    E: "{4, 5}"
  answer: B
