survival:
  params: {age: 76, other: 79, years: 16, window: 4, survivors: exactly one}
  stem: |-
    You are given:

    - Mortality follows the Illustrative Life Table.
    - Ages are exact.

    Calculate the probability that a policyholder aged 76 dies before age 92.
  answer: 0.866585
deferred-death:
  params: {age: 67, other: 71, years: 9, window: 3, survivors: both}
  stem: |-
    You are given:

    - Mortality follows the Illustrative Life Table.
    - Ages are exact.

    Calculate the probability that a policyholder aged 67 reaches age 76 but not age 79.
  answer: 0.123859
expectation:
  params: {age: 64, other: 68, years: 12, window: 3, survivors: exactly one}
  stem: |-
    You are given:

    - Mortality follows the Illustrative Life Table.
    - Ages are exact.

    Calculate the 3-year temporary curtate expectation of life of a policyholder aged 76.
  answer: 2.65454
two-lives:
  params: {age: 61, other: 63, years: 14, window: 4, survivors: exactly one}
  stem: |-
    You are given:

    - Mortality follows the Illustrative Life Table.
    - Ages are exact.

    Two policyholders, aged 61 and 63, have independent lifetimes. Calculate the probability that exactly one of them is alive 14 years from now.
  answer: 0.460602
second-death:
  params: {age: 64, other: 60, years: 13, window: 3, survivors: exactly one}
  stem: |-
    You are given:

    - Mortality follows the Illustrative Life Table.
    - Ages are exact.

    Two policyholders, aged 64 and 60, have independent lifetimes. Calculate the probability that the second death comes between 13 and 16 years from now.
  answer: 0.0810617
