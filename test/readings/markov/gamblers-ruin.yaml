goal:
  params: {p: 0.47, start: 6, goal: 10, stake: 20, won: 2, lost: 1, dip: 5}
  stem: |-
    You are given:

    - A gambler starts with a fortune of 120.
    - On each round, independently, the fortune rises by 20 with probability 0.47, and otherwise falls by 20.
    - The gambler stops as soon as the fortune reaches 0 or 200.

    Calculate the probability that the fortune reaches 200.
  answer: 0.454302
after-some-rounds:
  params: {p: 0.58, start: 8, goal: 15, stake: 50, won: 1, lost: 2, dip: 3}
  stem: |-
    You are given:

    - A gambler starts with a fortune of 400.
    - On each round, independently, the fortune rises by 50 with probability 0.58, and otherwise falls by 50.
    - The gambler stops as soon as the fortune reaches 0 or 750.

    The first 3 rounds bring 1 rise and 2 falls. Given this, calculate the probability that the fortune ends at 0.
  answer: 0.0972853
final-amount:
  params: {p: 0.44, start: 7, goal: 14, stake: 5, won: 2, lost: 1, dip: 3}
  stem: |-
    You are given:

    - A gambler starts with a fortune of 35.
    - On each round, independently, the fortune rises by 5 with probability 0.44, and otherwise falls by 5.
    - The gambler stops as soon as the fortune reaches 0 or 70.

    Calculate the expected fortune when the gambler stops.
  answer: 10.9215
duration:
  params: {p: 0.52, start: 8, goal: 15, stake: 50, won: 3, lost: 1, dip: 4}
  stem: |-
    You are given:

    - A gambler starts with a fortune of 400.
    - On each round, independently, the fortune rises by 50 with probability 0.52, and otherwise falls by 50.
    - The gambler stops as soon as the fortune reaches 0 or 750.

    Calculate the expected number of rounds until the gambler stops.
  answer: 53.6956
dip-and-recover:
  params: {p: 0.42, start: 8, goal: 14, stake: 100, won: 2, lost: 1, dip: 3}
  stem: |-
    You are given:

    - A gambler starts with a fortune of 800.
    - On each round, independently, the fortune rises by 100 with probability 0.42, and otherwise falls by 100.
    - The gambler stops as soon as the fortune reaches 0 or 1,400.

    Calculate the probability that the fortune falls to 300 at some time and still ends at 1,400.
  answer: 0.015864
