exactly:
  params: {n: 21, q: 0.08, r: 3, lots: 3}
  stem: |-
    You are given:

    - A box has 21 fuses.
    - Each fuse is defective with probability 0.08, independently of all others.

    Calculate the probability that the box has exactly 3 defective fuses.
  answer: 0.151811
at-most:
  params: {n: 21, q: 0.05, r: 2, lots: 4}
  stem: |-
    You are given:

    - A box has 21 fuses.
    - Each fuse is defective with probability 0.05, independently of all others.

    Calculate the probability that the box has at most 2 defective fuses.
  answer: 0.915082
at-least:
  params: {n: 20, q: 0.08, r: 2, lots: 4}
  stem: |-
    You are given:

    - A box has 20 fuses.
    - Each fuse is defective with probability 0.08, independently of all others.

    Calculate the probability that the box has at least 2 defective fuses.
  answer: 0.483144
given-one:
  params: {n: 6, q: 0.27, r: 3, lots: 2}
  stem: |-
    You are given:

    - A box has 6 fuses.
    - Each fuse is defective with probability 0.27, independently of all others.

    A test of the whole box shows only that at least one of its fuses is defective. Calculate the probability that at least 3 are.
  answer: 0.238366
lots:
  params: {n: 25, q: 0.05, r: 2, lots: 3}
  stem: |-
    You are given:

    - A box has 25 fuses.
    - Each fuse is defective with probability 0.05, independently of all others.

    A box is rejected if it has at least 2 defective fuses. Calculate the probability that exactly one of 3 such boxes is rejected.
  answer: 0.442717
