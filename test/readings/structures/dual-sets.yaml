stops-system:
  params: {system: {cuts: [[2, 3, 5], [1, 2, 4, 5], [1, 4, 5, 6]]}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {2, 3, 5}, {1, 2, 4, 5} and {1, 4, 5, 6}.

    Each choice lists the components that have failed, while all others work. Determine which of these would stop the system. Select all that apply.
  choices:
    A: "{1, 2, 4, 6}"
    B: "{1, 2, 3, 5}"
    C: "{1, 2, 4, 5}"
    D: "{1, 4, 5, 6}"
    E: "{3, 4, 5, 6}"
  answer: BCD
cuts:
  params: {system: {paths: [[1, 3, 4], [1, 4, 5], [2, 3, 4], [1, 2, 3, 5]]}}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {1, 3, 4}, {1, 4, 5}, {2, 3, 4} and {1, 2, 3, 5}.

    Determine which of these sets would count as a minimal cut set of the system. Select all that apply.
  choices:
    A: "{3, 4}"
    B: "{2, 5}"
    C: "{1, 2}"
    D: "{1, 3, 5}"
    E: "{3, 5}"
  answer: ACE
cut-count:
  params: {system: {paths: [[2, 5], [3, 5], [1, 3, 4]]}}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal path sets are {2, 5}, {3, 5} and {1, 3, 4}.

    Calculate the number of minimal cut sets of the system.
  answer: 4
paths:
  params: {system: {cuts: [[1, 2, 4], [1, 3, 4], [2, 3, 5], [2, 4, 5]]}}
  stem: |-
    A system has 5 components, numbered 1 to 5. Its minimal cut sets are {1, 2, 4}, {1, 3, 4}, {2, 3, 5} and {2, 4, 5}.

    Determine which of these sets would count as a minimal path set of the system. Select all that apply.
  choices:
    A: "{1, 4}"
    B: "{3, 4}"
    C: "{2, 5}"
    D: "{3, 5}"
    E: "{1, 4, 5}"
  answer: B
path-count:
  params: {system: {cuts: [[2, 6], [2, 3, 4], [2, 4, 5], [1, 3, 4, 5]]}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {2, 6}, {2, 3, 4}, {2, 4, 5} and {1, 3, 4, 5}.

    Calculate the number of minimal path sets of the system.
  answer: 6
dual-system:
  params: {system: {cuts: [[1, 3, 5], [2, 3, 5], [2, 5, 6], [3, 4, 6]]}}
  stem: |-
    A system has 6 components, numbered 1 to 6. Its minimal cut sets are {1, 3, 5}, {2, 3, 5}, {2, 5, 6} and {3, 4, 6}.

    The dual of a system with structure function \(\phi\) has the structure function \(\phi^D(x) = 1 - \phi(1 - x)\). Determine which of these sets would count as a minimal cut set of the dual of this system. Select all that apply.
  choices:
    A: "{1, 5, 6}"
    B: "{1, 6}"
    C: "{1, 2, 6}"
    D: "{3, 6}"
    E: "{1, 5}"
  answer: CD
