largest:
  params: {scenario: known-law, law: {family: exponential, theta: 900}, n: 7, rank: 5, high: 1750, x: 800}
  stem: |-
    You are given:

    - Claim amounts follow an exponential distribution with mean 900.
    - A random sample of size 7 is drawn.

    Calculate the probability that the largest value in the sample exceeds 1,750.
  answer: 0.660665
rank-probability:
  params: {scenario: known-law, law: {family: uniform, a: 600, b: 2350}, n: 7, rank: 6, high: 2250, x: 2100}
  stem: |-
    You are given:

    - Claim amounts follow a uniform distribution between 600 and 2,350.
    - A random sample of size 7 is drawn.

    Calculate the probability that the sixth smallest value in the sample is at most 2,100.
  answer: 0.736486
rank-mean:
  params: {scenario: known-law, law: {family: uniform, a: 300, b: 2800}, n: 5, rank: 4, high: 2250, x: 2000}
  stem: |-
    You are given:

    - Claim amounts follow a uniform distribution between 300 and 2,800.
    - A random sample of size 5 is drawn.

    Calculate the expected value of the fourth smallest value in the sample.
  answer: 1966.67
range:
  params: {scenario: known-law, law: {family: exponential, theta: 750}, n: 6, rank: 5, high: 1700, x: 1300}
  stem: |-
    You are given:

    - Claim amounts follow an exponential distribution with mean 750.
    - A random sample of size 6 is drawn.

    Calculate the expected value of the sample range.
  answer: 1712.5
coverage:
  params: {scenario: unknown-law, n: 9, low: 3, high: 7, percent: 70}
  stem: |-
    You are given:

    - Claim amounts follow an unknown continuous distribution.
    - \(Y_1 < \cdots < Y_{9}\) are the order statistics of a random sample of size 9.

    Calculate the probability that the interval \((Y_{3}, Y_{7})\) contains the 70th percentile of the distribution.
  answer: 0.532878
