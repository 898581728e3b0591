censored:
  params: {scenario: censored, model: {family: exponential}, data: [90, 430, 640, 1060], limit: 1100, censored: 3}
  stem: |-
    You are given:

    - Claim amounts follow an exponential distribution with unknown mean \(\theta\).
    - In a random sample, 4 values are known exactly: 90; 430; 640; 1,060.
    - The sample also has 3 values that are known only to exceed 1,100.

    Calculate the maximum likelihood estimate of \(\theta\).
  answer: 1380
truncated:
  params: {scenario: truncated, model: {family: weibull, tau: 2}, data: [680, 840, 960, 1110, 1500], deductible: 650}
  stem: |-
    You are given:

    - Claim amounts, before any deductible, follow a Weibull distribution with \(\tau = 2\) and unknown \(\theta\).
    - There is a deductible of 650, and smaller amounts are never reported.
    - A random sample of reported amounts, before the deductible is subtracted, is: 680; 840; 960; 1,110; 1,500.

    Calculate the maximum likelihood estimate of \(\theta\).
  answer: 831.769
grouped:
  params: {scenario: grouped, family: exponential, unit: 500, counts: [58, 16, 7]}
  stem: |-
    You are given:

    - Claim amounts follow an exponential distribution with unknown mean \(\theta\).
    - A random sample is grouped as in the table.

    | Amount | Count |
    | --- | --- |
    | 0 to 500 | 58 |
    | 500 to 1,000 | 16 |
    | Over 1,000 | 7 |

    Calculate the maximum likelihood estimate of \(\theta\).
  answer: 402.19
payments:
  params: {scenario: payments, model: {family: exponential}, claims: [{deductible: 150, cap: 750, paid: 290}, {deductible: 150, cap: 1150, paid: 490}, {deductible: 350, cap: 1600, paid: 1600}, {deductible: 350, cap: 900, paid: 900}, {deductible: 150, cap: 1150, paid: 210}]}
  stem: |-
    You are given:

    - Ground-up fire losses follow an exponential distribution with unknown mean \(\theta\).
    - Each policy pays the part of a loss above its deductible, up to its maximum payment.
    - Losses below the deductible are never reported.
    - The table shows 5 independent claims.

    | Deductible | Maximum payment | Amount paid |
    | --- | --- | --- |
    | 150 | 750 | 290 |
    | 150 | 1,150 | 490 |
    | 350 | 1,600 | 1,600 |
    | 350 | 900 | 900 |
    | 150 | 1,150 | 210 |

    Calculate the maximum likelihood estimate of \(\theta\).
  answer: 1163.33
