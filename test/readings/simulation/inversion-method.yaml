continuous:
  params: {scenario: continuous, law: {family: inverse-exponential, theta: 2000}, uniforms: [0.18, 0.16, 0.8], deductible: 1450, cap: 10900}
  stem: |-
    You are given:

    - Fire losses have an inverse exponential distribution with \(\theta = 2{,}000\).
    - The inversion method is used, with small uniform numbers giving small values.

    Calculate the loss that is simulated from the uniform number 0.18.
  answer: 1166.32
payments:
  params: {scenario: continuous, law: {family: weibull, theta: 550, tau: 2}, uniforms: [0.15, 0.29, 0.36], deductible: 300, cap: 500}
  stem: |-
    You are given:

    - Fire losses have a Weibull distribution with \(\theta = 550\) and \(\tau = 2\).
    - The inversion method is used, with small uniform numbers giving small values.

    An insurer pays the part of each loss above 300, but no more than 500 on one loss. One loss is simulated from each of the uniform numbers 0.15, 0.29 and 0.36. Calculate the total that the insurer pays.
  answer: 89.3007
from-density:
  params: {scenario: triangle, peak: 6, end: 17, u: 0.6}
  stem: |-
    You are given:

    - The time to settle a claim, in days, has the density \[f(x) = \begin{cases} 2x/102, & 0 \le x < 6 \\ 2(17 - x)/187, & 6 \le x \le 17. \end{cases}\]
    - The inversion method is used, with small uniform numbers giving small values.

    Calculate the time that is simulated from the uniform number 0.6.
  answer: 8.3513
discrete:
  params: {scenario: discrete, law: {lambda: 2.7}, uniforms: [0.31, 0.63, 0.4, 0.83, 0.64], mean: 1000}
  stem: |-
    You are given:

    - The annual number of claims of a fleet is Poisson with mean 2.7.
    - The inversion method is used, with small uniform numbers giving small values.

    One year is simulated from each of the uniform numbers 0.31, 0.63, 0.40, 0.83 and 0.64. Calculate the total number of claims in these 5 years.
  answer: 14
aggregate:
  params: {scenario: discrete, law: {m: 6, q: 0.35}, uniforms: [0.39, 0.16, 0.56, 0.62, 0.18], mean: 1900}
  stem: |-
    You are given:

    - The annual number of claims of a fleet is binomial with \(m = 6\) and \(q = 0.35\).
    - The inversion method is used, with small uniform numbers giving small values.

    Claim amounts are independent and exponential with mean 1,900. One year's number of claims is simulated from the uniform number 0.39. The amounts are then simulated from as many as are needed of 0.16, 0.56, 0.62 and 0.18, in that order. Calculate the year's total amount.
  answer: 1891.13
