limit:
  params: {law: {family: uniform, a: 0, b: 3000}, deductible: 1200, limit: 1800, coinsurance: 0.6, inflation: 0.25, eliminated: 0.2}
  stem: |-
    You are given:

    - Property losses have a uniform distribution between 0 and 3,000.

    A policy pays each loss up to a limit of 1,800, with no deductible. Calculate the expected payment per loss.
  answer: 1260
deductible:
  params: {law: {family: pareto, alpha: 4, theta: 7000}, deductible: 1150, limit: 2500, coinsurance: 0.65, inflation: 0.1, eliminated: 0.2}
  stem: |-
    You are given:

    - Property losses have a Pareto distribution with \(\alpha = 4\) and \(\theta = 7{,}000\).

    A policy pays the part of each loss above a deductible of 1,150, with no limit. Calculate the expected payment per loss, counting losses on which nothing is paid.
  answer: 1478.42
per-payment:
  params: {law: {family: uniform, a: 0, b: 4200}, deductible: 1050, limit: 3400, coinsurance: 0.8, inflation: 0.2, eliminated: 0.2}
  stem: |-
    You are given:

    - Property losses have a uniform distribution between 0 and 4,200.

    A policy pays 80% of the part of each loss above a deductible of 1,050, with no limit. Calculate the expected payment per payment.
  answer: 1260
inflation:
  params: {law: {family: pareto, alpha: 5, theta: 3000}, deductible: 150, limit: 1000, coinsurance: 0.85, inflation: 0.15, eliminated: 0.4}
  stem: |-
    You are given:

    - Property losses this year have a Pareto distribution with \(\alpha = 5\) and \(\theta = 3{,}000\).

    Next year, every loss will be 15% larger. A policy for next year pays 85% of the part of each loss between 150 and 1,000, so it pays at most 722.5. Calculate the expected payment per loss, counting losses on which nothing is paid.
  answer: 353.506
deductible-needed:
  params: {law: {family: pareto, alpha: 5, theta: 7500}, deductible: 700, limit: 1800, coinsurance: 0.6, inflation: 0.2, eliminated: 0.25}
  stem: |-
    You are given:

    - Property losses have a Pareto distribution with \(\alpha = 5\) and \(\theta = 7{,}500\).

    A policy pays the part of each loss above a deductible, with no limit. Calculate the deductible that makes the expected payment per loss 25% less than the expected loss.
  answer: 559.274
