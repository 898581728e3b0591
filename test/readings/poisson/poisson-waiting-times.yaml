mean-time:
  params: {rate: 0.4, rank: 4, t: 10, total: 5, s: 5, seen: 1}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.4 per day.

    The first 5 days brought exactly 1 claim. Calculate the expected time of the fourth claim, in days from the start of the process.
  answer: 12.5
wait:
  params: {rate: 0.45, rank: 4, t: 10, total: 5, s: 8, seen: 3}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.45 per day.

    Calculate the probability that the wait for the fourth claim is longer than 10 days.
  answer: 0.342296
mean-given-count:
  params: {rate: 0.3, rank: 3, t: 8, total: 3, s: 5, seen: 2}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.3 per day.

    The first 8 days brought exactly 3 claims. Calculate the expected time of the third of them, in days from the start of that period.
  answer: 6
probability-given-count:
  params: {rate: 0.65, rank: 3, t: 5, total: 5, s: 2, seen: 2}
  stem: |-
    You are given:

    - Claims reach an insurer according to a Poisson process, at a rate of 0.65 per day.

    The first 5 days brought exactly 5 claims. Calculate the probability that the third of them came within the first 2 days.
  answer: 0.31744
