row:
  params: {scenario: discount, premiums: [1500, 1350, 1200, 1050, 900], claims: [0.61, 0.3, 0.09], drop: 1, level: 3}
  stem: |-
    You are given:

    - An auto insurer has discount levels 1 to 5.
    - After a year with no claims, a policyholder moves up one level, but not above level 5.
    - After a year with one claim, the policyholder moves down one level, but not below level 1.
    - After a year with two or more claims, the policyholder goes to level 1.
    - Each year, independently, the probabilities of no claims, one claim, and two or more claims are 0.61, 0.3 and 0.09.

    The states of a Markov chain are the levels, in increasing order. Determine row 3 of its transition matrix.
  choices:
    A: (0.09, 0.30, 0.00, 0.61, 0.00)
    B: (0.39, 0.61, 0.00, 0.00, 0.00)
    C: (0.09, 0.30, 0.00, 0.00, 0.61)
    D: (0.39, 0.00, 0.00, 0.61, 0.00)
    E: (0.09, 0.00, 0.00, 0.30, 0.61)
  answer: A
premium:
  params: {scenario: discount, premiums: [1100, 960, 820, 680, 540], claims: [0.79, 0.16, 0.05], drop: 2, level: 5}
  stem: |-
    You are given:

    - An auto insurer has discount levels 1 to 5.
    - After a year with no claims, a policyholder moves up one level, but not above level 5.
    - After a year with one claim, the policyholder moves down two levels, but not below level 1.
    - After a year with two or more claims, the policyholder goes to level 1.
    - Each year, independently, the probabilities of no claims, one claim, and two or more claims are 0.79, 0.16 and 0.05.

    | Level | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Annual premium | 1,100 | 960 | 820 | 680 | 540 |

    A policyholder is at level 5 in year 1. Calculate the expected premium in year 3.
  answer: 656.494
two-step-memory:
  params: {scenario: memory, chances: [0.85, 0.4, 0.3, 0.1], start: 2, ahead: 2}
  stem: |-
    You are given:

    - Whether a policyholder has a claim in a year depends on the past only through the two years before it.
    - The table shows the probability of a claim after each history.

    | A claim two years before | A claim one year before | Probability of a claim |
    | --- | --- | --- |
    | Yes | Yes | 0.85 |
    | No | Yes | 0.4 |
    | Yes | No | 0.3 |
    | No | No | 0.1 |

    The policyholder had no claim in year 1 and a claim in year 2. Calculate the probability of a claim in year 4.
  answer: 0.52
memory-long-run:
  params: {scenario: memory, chances: [0.6, 0.55, 0.25, 0.2], start: 2, ahead: 2}
  stem: |-
    You are given:

    - Whether a policyholder has a claim in a year depends on the past only through the two years before it.
    - The table shows the probability of a claim after each history.

    | A claim two years before | A claim one year before | Probability of a claim |
    | --- | --- | --- |
    | Yes | Yes | 0.6 |
    | No | Yes | 0.55 |
    | Yes | No | 0.25 |
    | No | No | 0.2 |

    Calculate the long-run proportion of years with a claim.
  answer: 0.333333
