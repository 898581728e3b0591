paths:
  params: {system: {parallel: [{series: [1, {parallel: [2, 3, 4]}]}, {series: [{parallel: [5, 6]}, {parallel: [7, 8]}, 9]}]}}
  stem: |-
    The figure is the reliability block diagram of a system. The system works when there is an unbroken route from one end to the other through parts that work.

    *Figure.* Block diagram. The system consists of blocks B and E in parallel. Block E consists of block C, block D and component 9 in series. Block D consists of components 7 and 8 in parallel. Block C consists of components 5 and 6 in parallel. Block B consists of component 1 and block A in series. Block A consists of components 2, 3 and 4 in parallel.

    Calculate the number of minimal path sets of the system.
  answer: 7
cuts:
  params: {system: {parallel: [A, B]}, blocks: {A: {k: 8, of: [A1, A2, A3, A4, A5, A6, A7, A8, A9]}, B: {k: 3, of: [B1, B2, B3, B4, B5, B6, B7]}}}
  stem: |-
    The figure is the reliability block diagram of a system. The system works when there is an unbroken route from one end to the other through parts that work.

    *Figure.* Block diagram. The system consists of blocks A and B in parallel. Block B consists of 7 components, of which at least 3 must work. Block A consists of 9 components, of which at least 8 must work.

    Block A consists of 9 components, of which at least 8 must work. Block B consists of 7 components, of which at least 3 must work. No component is in more than one place.

    Calculate the number of minimal cut sets of the system.
  answer: 756
