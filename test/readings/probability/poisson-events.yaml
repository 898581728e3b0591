none:
  params: {rate: 0.45, t: 4, r: 2, quiet: 3, periods: 5}
  stem: |-
    You are given:

    - A plant's pumps have failures according to a Poisson process.
    - The rate is 0.45 per year.

    Calculate the probability that there is no failure in the next 4 years.
  answer: 0.165299
at-least:
  params: {rate: 1.12, t: 2, r: 2, quiet: 1, periods: 7}
  stem: |-
    You are given:

    - A plant's pumps have failures according to a Poisson process.
    - The rate is 1.12 per year.

    Calculate the probability of at least 2 failures in the next 2 years.
  answer: 0.655074
periods-to-first:
  params: {rate: 0.25, t: 5, r: 4, quiet: 5, periods: 6}
  stem: |-
    You are given:

    - A plant's pumps have failures according to a Poisson process.
    - The rate is 0.25 per year.

    The coming years are numbered 1, 2, 3 and so on. The first failure occurs in year number \(K\). Calculate \(E[K]\).
  answer: 4.52081
quiet-periods:
  params: {rate: 1.43, t: 2, r: 3, quiet: 1, periods: 4}
  stem: |-
    You are given:

    - A plant's pumps have failures according to a Poisson process.
    - The rate is 1.43 per year.

    Calculate the probability that exactly 1 of the next 4 years passes without a failure.
  answer: 0.421351
