table-gaps:
  params: {scenario: gaps, n: 33, groups: 5, residualMeanSquare: 39.1, total: 2229}
  stem: |-
    You are given:

    - A one-factor analysis of variance compares the repair cost of 33 vehicles across 5 levels of Territory.
    - The table is incomplete.

    | Source | Degrees of freedom | Sum of squares | Mean square |
    | --- | --- | --- | --- |
    | Territory | ? | ? | ? |
    | Residual | ? | ? | 39.1 |
    | Total | ? | 2,229 |  |

    Calculate the \(F\) statistic for the hypothesis that all of the levels have the same mean.
  answer: 7.25192
one-factor:
  params: {scenario: groups, groups: [{n: 5, mean: 34, variance: 27.5}, {n: 7, mean: 26, variance: 37}, {n: 4, mean: 36.1, variance: 15.5}]}
  stem: |-
    You are given:

    - The table summarizes the repair cost of vehicles by territory.
    - The observations are independent and normal, with a common variance.
    - The sample variances are unbiased.

    | Territory | Sample size | Mean | Sample variance |
    | --- | --- | --- | --- |
    | Urban | 5 | 34.0 | 27.5 |
    | Suburban | 7 | 26.0 | 37.0 |
    | Rural | 4 | 36.1 | 15.5 |

    Calculate the \(F\) statistic for the hypothesis that all of the levels have the same mean.
  answer: 5.56458
test:
  params: {scenario: groups, groups: [{n: 4, mean: 40.5, variance: 36.5}, {n: 6, mean: 45.9, variance: 15}, {n: 5, mean: 38.5, variance: 32.5}]}
  stem: |-
    You are given:

    - The table summarizes the repair cost of vehicles by territory.
    - The observations are independent and normal, with a common variance.
    - The sample variances are unbiased.

    | Territory | Sample size | Mean | Sample variance |
    | --- | --- | --- | --- |
    | Urban | 4 | 40.5 | 36.5 |
    | Suburban | 6 | 45.9 | 15.0 |
    | Rural | 5 | 38.5 | 32.5 |

    Determine the result of the \(F\) test of \(H_0\): all of the levels have the same mean.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: B
interaction:
  params: {scenario: layout, rows: 4, columns: 2, replicates: 4, squares: [330, 340.4, 108, 1132.8]}
  stem: |-
    You are given:

    - A model for repair cost has the factors Territory, with 4 levels, and Insurer, with 2 levels, and their interaction.
    - There are 4 vehicles for each combination of levels.

    | Source | Sum of squares |
    | --- | --- |
    | Territory | 330.0 |
    | Insurer | 340.4 |
    | Interaction | 108.0 |
    | Residual | 1,132.8 |

    Calculate the \(F\) statistic for the hypothesis that there is no interaction.
  answer: 0.762712
two-factor:
  params: {scenario: cells, cells: [[34, 43, 30, 47], [32, 39, 26, 45], [34, 43, 27, 44]]}
  stem: |-
    You are given:

    - The table shows one observation of repair cost for each territory in each year.
    - The model has main effects for Territory and Year, and no interaction.
    - The total sum of squares about the grand mean is 602.

    | Territory | Year 1 | Year 2 | Year 3 | Year 4 |
    | --- | --- | --- | --- | --- |
    | Urban | 34 | 43 | 30 | 47 |
    | Suburban | 32 | 39 | 26 | 45 |
    | Rural | 34 | 43 | 27 | 44 |

    Calculate the \(F\) statistic for the hypothesis that Territory has no effect.
  answer: 6.23077
