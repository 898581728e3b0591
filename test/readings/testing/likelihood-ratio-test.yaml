statistic:
  params: {scenario: mean, n: 31, total: 7831, "null": 200}
  stem: |-
    You are given:

    - Claim amounts are exponential with mean \(\theta\).
    - A random sample of 31 has a total of 7,831.
    - The hypotheses are \(H_0: \theta = 200\) and \(H_1: \theta \ne 200\).

    Calculate the likelihood ratio statistic, \(-2 \ln \Lambda\), for this sample.
  answer: 1.83046
decision:
  params: {scenario: mean, n: 39, total: 4592, "null": 180}
  stem: |-
    You are given:

    - Claim amounts are exponential with mean \(\theta\).
    - A random sample of 39 has a total of 4,592.
    - The hypotheses are \(H_0: \theta = 180\) and \(H_1: \theta \ne 180\).

    Determine the result of the likelihood ratio test, using its large-sample distribution.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: D
groups:
  params: {scenario: groups, groups: [{policies: 200, claims: 27}, {policies: 160, claims: 21}, {policies: 300, claims: 21}]}
  stem: |-
    You are given:

    - The policies' claim counts are independent and Poisson.
    - A policy's mean depends only on its territory.

    | Territory | Policies | Claims |
    | --- | --- | --- |
    | 1 | 200 | 27 |
    | 2 | 160 | 21 |
    | 3 | 300 | 21 |

    Calculate the likelihood ratio statistic, \(-2 \ln \Lambda\), for the null hypothesis that the mean is the same in every territory.
  answer: 6.51217
least-likelihood:
  params: {scenario: nested, smaller: 3, larger: 6, logLikelihood: -43.38, level: 0.05}
  stem: |-
    You are given:

    - A model with 3 parameters has a maximum log-likelihood of −43.38.
    - It is a special case of a model with 6 parameters, which is fitted to the same data.

    Calculate the value that the larger model's maximum log-likelihood must exceed, for the likelihood ratio test to reject the smaller model at the 5% level.
  answer: -39.4726
