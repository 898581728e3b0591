mean:
  params: {rate: 27, t: 7, size: {amounts: [200, 700, 1300], chances: [0.5, 0.4, 0.1]}, threshold: 104000, loading: 0.05, level: 0.975}
  stem: |-
    You are given:

    - Claims reach a dental plan according to a Poisson process, at a rate of 27 per week.
    - The amount of a claim is 200 (with probability 0.5), 700 (with probability 0.4) or 1,300 (with probability 0.1).
    - The amounts are independent of each other and of the number of claims.

    Calculate the expected value of the total amount of the claims in the next 7 weeks.
  answer: 96390
variance:
  params: {rate: 28, t: 5, size: {family: uniform, a: 0, b: 4500}, threshold: 355000, loading: 0.16, level: 0.99}
  stem: |-
    You are given:

    - Claims reach a dental plan according to a Poisson process, at a rate of 28 per week.
    - The claim amounts have a uniform distribution between 0 and 4,500.
    - The amounts are independent of each other and of the number of claims.

    Calculate the variance of the total amount of the claims in the next 5 weeks.
  answer: 945000000
normal-approximation:
  params: {rate: 11, t: 6, size: {family: uniform, a: 0, b: 4600}, threshold: 172000, loading: 0.08, level: 0.975}
  stem: |-
    You are given:

    - Claims reach a dental plan according to a Poisson process, at a rate of 11 per week.
    - The claim amounts have a uniform distribution between 0 and 4,600.
    - The amounts are independent of each other and of the number of claims.

    Using the normal approximation, with no continuity correction, calculate the probability that the total amount of the claims in the next 6 weeks exceeds 172,000.
  answer: 0.174578
horizon:
  params: {rate: 9, t: 5, size: {family: pareto, alpha: 5, theta: 1750}, threshold: 21000, loading: 0.05, level: 0.9}
  stem: |-
    You are given:

    - Claims reach a dental plan according to a Poisson process, at a rate of 9 per week.
    - The claim amounts have a Pareto distribution with \(\alpha = 5\) and \(\theta = 1{,}750\).
    - The amounts are independent of each other and of the number of claims.

    The budget for any period is 5% more than the expected total amount of its claims. Using the normal approximation, with no continuity correction, calculate the length of the period, in weeks, for which the budget is enough with probability 0.9. The length need not be a whole number.
  answer: 194.652
