fit:
  params: {scenario: fit, observed: [49, 55, 16], chances: [0.45, 0.35, 0.2]}
  stem: |-
    You are given:

    - A random sample of 120 claims is classified by cause.
    - The null hypothesis \(H_0\) is that the probabilities are those in the table.

    | Cause | Claims | Probability |
    | --- | --- | --- |
    | Water | 49 | 0.45 |
    | Wind | 55 | 0.35 |
    | Theft | 16 | 0.20 |

    Calculate the chi-square goodness-of-fit statistic.
  answer: 7.15344
fit-decision:
  params: {scenario: fit, observed: [60, 71, 29], chances: [0.45, 0.35, 0.2]}
  stem: |-
    You are given:

    - A random sample of 160 claims is classified by cause.
    - The null hypothesis \(H_0\) is that the probabilities are those in the table.

    | Cause | Claims | Probability |
    | --- | --- | --- |
    | Water | 60 | 0.45 |
    | Wind | 71 | 0.35 |
    | Theft | 29 | 0.20 |

    Determine the result of the chi-square goodness-of-fit test.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: C
estimated-mean:
  params: {scenario: poisson, observed: [95, 106, 30, 5]}
  stem: |-
    You are given:

    - A random sample of 236 policies is classified by number of claims. None had more than 3.
    - The null hypothesis \(H_0\) is that the number is Poisson, with a mean that is estimated by the sample mean.
    - The test uses the four cells 0, 1, 2 and "3 or more".

    | Claims | 0 | 1 | 2 | 3 |
    | --- | --- | --- | --- | --- |
    | Policies | 95 | 106 | 30 | 5 |

    Determine the result of the chi-square goodness-of-fit test.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: E
independence:
  params: {scenario: cross, rows: [[55, 96, 82], [63, 99, 41]]}
  stem: |-
    You are given:

    - A random sample of policies is classified by area and by deductible.
    - The null hypothesis \(H_0\) is that the two classifications are independent.

    | Area | Low | Medium | High | Total |
    | --- | --- | --- | --- | --- |
    | Urban | 55 | 96 | 82 | 233 |
    | Rural | 63 | 99 | 41 | 203 |
    | Total | 118 | 195 | 123 | 436 |

    Calculate the chi-square statistic for the test of independence.
  answer: 12.249
independence-decision:
  params: {scenario: cross, rows: [[90, 58, 43], [89, 103, 41]]}
  stem: |-
    You are given:

    - A random sample of policies is classified by area and by deductible.
    - The null hypothesis \(H_0\) is that the two classifications are independent.

    | Area | Low | Medium | High | Total |
    | --- | --- | --- | --- | --- |
    | Urban | 90 | 58 | 43 | 191 |
    | Rural | 89 | 103 | 41 | 233 |
    | Total | 179 | 161 | 84 | 424 |

    Determine the result of the chi-square test of independence.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: D
