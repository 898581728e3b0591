poisson:
  params: {n: 12, mean: 2.16, r: 3}
  stem: |-
    You are given:

    - A display board has 12 lamps.
    - Each fails in its first year with probability 0.18, independently of the others.
    - \(N\) is the number that fail.

    Calculate the Poisson approximation to \(P(N = 3)\).
  answer: 0.193702
binomial:
  params: {n: 14, mean: 1.68, r: 2}
  stem: |-
    You are given:

    - A display board has 14 lamps.
    - Each fails in its first year with probability 0.12, independently of the others.
    - \(N\) is the number that fail.

    Calculate the exact value of \(P(N = 2)\).
  answer: 0.282615
error:
  params: {n: 21, mean: 2.31, r: 3}
  stem: |-
    You are given:

    - A display board has 21 lamps.
    - Each fails in its first year with probability 0.11, independently of the others.
    - \(N\) is the number that fail.

    Calculate the Poisson approximation to \(P(N = 3)\) minus its exact value.
  answer: -0.0133729
tail-ratio:
  params: {n: 8, mean: 2.24, r: 3}
  stem: |-
    You are given:

    - A display board has 8 lamps.
    - Each fails in its first year with probability 0.28, independently of the others.
    - \(N\) is the number that fail.

    You are also given:

    - A store holds 3 spare lamps, and runs short if \(N\) is more than that.
    - A planner finds the probability of running short by the Poisson approximation.

    Calculate the planner's figure divided by the exact probability.
  answer: 1.18292
