paths:
  params: {system: {network: {links: {"1": [B, F], "2": [C, D], "3": [B, C], "4": [A, B], "5": [B, E], "6": [A, F], "7": [B, D]}}}}
  stem: |-
    A network joins the nodes A, B, C, D, E and F by the 7 two-way links shown. The links are its components, and the nodes never fail. It works when every node can be reached from every other along working links.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes B, F, C, D, A and E connected (component 1 joins B and F; component 2 joins C and D; component 3 joins B and C; component 4 joins A and B; component 5 joins B and E; component 6 joins A and F; component 7 joins B and D).

    Determine which of these sets of links would count as a minimal path set of the network. Select all that apply.
  choices:
    A: "{1, 2, 4, 5, 7}"
    B: "{1, 2, 3, 6, 7}"
    C: "{1, 2, 3, 4, 7}"
    D: "{1, 2, 3, 5, 7}"
    E: "{1, 2, 4, 6, 7}"
  answer: A
cuts:
  params: {system: {network: {links: {"1": [B, D], "2": [A, B], "3": [A, E], "4": [B, C], "5": [A, D], "6": [C, D]}}}}
  stem: |-
    A network joins the nodes A, B, C, D and E by the 6 two-way links shown. The links are its components, and the nodes never fail. It works when every node can be reached from every other along working links.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes B, D, A, E and C connected (component 1 joins B and D; component 2 joins A and B; component 3 joins A and E; component 4 joins B and C; component 5 joins A and D; component 6 joins C and D).

    Determine which of these sets of links would count as a minimal cut set of the network. Select all that apply.
  choices:
    A: "{4, 6}"
    B: "{2, 4}"
    C: "{1, 2}"
    D: "{1, 2, 4}"
    E: "{3, 4, 5, 6}"
  answer: AD
path-count:
  params: {system: {network: {links: {"1": [B, F], "2": [C, E], "3": [B, D], "4": [B, C], "5": [A, F], "6": [D, E], "7": [A, B]}}}}
  stem: |-
    A network joins the nodes A, B, C, D, E and F by the 7 two-way links shown. The links are its components, and the nodes never fail. It works when every node can be reached from every other along working links.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes B, F, C, E, D and A connected (component 1 joins B and F; component 2 joins C and E; component 3 joins B and D; component 4 joins B and C; component 5 joins A and F; component 6 joins D and E; component 7 joins A and B).

    Calculate the number of minimal path sets of the network.
  answer: 12
cut-count:
  params: {system: {network: {links: {"1": [B, C], "2": [A, B], "3": [B, D], "4": [A, D], "5": [D, E], "6": [A, E], "7": [B, E]}}}}
  stem: |-
    A network joins the nodes A, B, C, D and E by the 7 two-way links shown. The links are its components, and the nodes never fail. It works when every node can be reached from every other along working links.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes B, C, A, D and E connected (component 1 joins B and C; component 2 joins A and B; component 3 joins B and D; component 4 joins A and D; component 5 joins D and E; component 6 joins A and E; component 7 joins B and E).

    Calculate the number of minimal cut sets of the network.
  answer: 8
given-failures:
  params: {system: {network: {links: {"1": [A, B], "2": [B, D], "3": [B, C], "4": [A, C], "5": [D, E], "6": [E, F], "7": [D, F]}}}, failures: 2}
  stem: |-
    A network joins the nodes A, B, C, D, E and F by the 7 two-way links shown. The links are its components, and the nodes never fail. It works when every node can be reached from every other along working links.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes A, B, D, C, E and F connected (component 1 joins A and B; component 2 joins B and D; component 3 joins B and C; component 4 joins A and C; component 5 joins D and E; component 6 joins E and F; component 7 joins D and F).

    Suppose that exactly 2 of the links have failed, and that all sets of that size are equally likely. Calculate the probability that the network works.
  answer: 0.428571
connected:
  params: {system: {network: {links: {"1": [C, D], "2": [B, C], "3": [A, C], "4": [B, D], "5": [A, D], "6": [A, B]}}}, components: {default: {reliability: 0.84}}}
  stem: |-
    A network joins the nodes A, B, C and D by the 6 two-way links shown. The links are its components, and the nodes never fail. It works when every node can be reached from every other along working links.

    *Figure.* Network diagram. The system consists of a network of two-way links that must keep the nodes C, D, B and A connected (component 1 joins C and D; component 2 joins B and C; component 3 joins A and C; component 4 joins B and D; component 5 joins A and D; component 6 joins A and B).

    Suppose that each link works with probability 0.84, independently of the others. Calculate the probability that the network works.
  answer: 0.982808
