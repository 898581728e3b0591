probability:
  params: {rate: 0.65, s: 3, t: 6, event: {relation: at least, count: 2}, early: 3, total: 6}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.65 per day.

    Calculate the probability of at least 2 claims between the end of day 3 and the end of day 6.
  answer: 0.580291
joint:
  params: {rate: 0.45, s: 4, t: 7, event: {relation: at most, count: 1}, early: 3, total: 4}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.45 per day.
    - \(N(t)\) is the number of claims in the first \(t\) days.

    Calculate \(P(N(4) = 3 \text{ and } N(7) = 4)\).
  answer: 0.0562306
given-total:
  params: {rate: 0.4, s: 2, t: 6, event: {relation: at most, count: 3}, early: 1, total: 2}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.4 per day.

    The first 6 days brought exactly 2 claims. Calculate the probability that exactly 1 of them came in the first 2 days.
  answer: 0.444444
product-moment:
  params: {rate: 0.6, s: 4, t: 7, event: {relation: at most, count: 2}, early: 1, total: 3}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.6 per day.
    - \(N(t)\) is the number of claims in the first \(t\) days.

    Calculate \(E[N(4)\,N(7)]\).
  answer: 12.48
