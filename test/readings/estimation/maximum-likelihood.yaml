estimate:
  params: {scenario: one-parameter, model: {family: power}, data: [0.52, 0.7, 0.84, 0.91, 0.98], threshold: 0.9}
  stem: |-
    You are given:

    - Claim amounts, as fractions of the policy limit, follow the density \(f(x) = \alpha x^{\alpha - 1}\) for \(0 < x < 1\), with unknown \(\alpha\).
    - A random sample of size 5 is: 0.52; 0.70; 0.84; 0.91; 0.98.

    Calculate the maximum likelihood estimate of \(\alpha\).
  answer: 3.84773
invariance:
  params: {scenario: one-parameter, model: {family: inverse-exponential}, data: [12, 26, 59, 86, 743], threshold: 125}
  stem: |-
    You are given:

    - Claim amounts, in hundreds, follow an inverse exponential distribution with unknown \(\theta\).
    - A random sample of size 5 is: 12; 26; 59; 86; 743.

    Calculate the maximum likelihood estimate of the probability that a value exceeds 125.
  answer: 0.231756
poisson-probability:
  params: {scenario: counts, counts: [3, 0, 3, 1, 3, 4, 6], event: {relation: at least, count: 2}}
  stem: |-
    You are given:

    - The number of claims per week is Poisson with unknown mean, and weeks are independent.
    - The counts in 7 weeks were: 3; 0; 3; 1; 3; 4; 6.

    Calculate the maximum likelihood estimate of the probability of at least 2 claims in one week.
  answer: 0.778474
two-samples:
  params: {scenario: two-samples, first: [80, 310, 490, 1360], second: [570, 1960, 5480], factor: 2.5}
  stem: |-
    You are given:

    - Losses on cars are exponential with mean \(\theta\).
    - Losses on trucks are exponential with mean \(2.5\theta\).
    - A random sample of losses on cars is: 80; 310; 490; 1,360.
    - An independent random sample of losses on trucks is: 570; 1,960; 5,480.

    Calculate the maximum likelihood estimate of \(\theta\).
  answer: 777.714
lognormal-mean:
  params: {scenario: lognormal, data: [40, 110, 310, 2910]}
  stem: |-
    You are given:

    - Claim amounts follow a lognormal distribution with unknown \(\mu\) and \(\sigma\).
    - A random sample of size 4 is: 40; 110; 310; 2,910.

    Calculate the maximum likelihood estimate of the mean of the distribution.
  answer: 887.422
