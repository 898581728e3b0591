harmful-rate:
  params: {rate: 4, mean: 240, sd: 20, threshold: 272, t: 5, life: 250}
  stem: |-
    You are given:

    - A power converter meets voltage surges according to a Poisson process, at a rate of 4 per year.
    - Their peaks are normal with mean 240 V and standard deviation 20 V, independently of one another and of their times.
    - The power converter fails at the first voltage surge whose peak exceeds its limit, and from no other cause.
    - Its limit is 272 V.

    Calculate the expected number of voltage surges per year that exceed the limit. The table gives \(P(Z > z)\) for a standard normal \(Z\), where \(z\) is the row's number plus the column's. Interpolate linearly if needed.

    | Row | 0.0 | 0.1 | 0.2 | 0.3 | 0.4 |
    | --- | --- | --- | --- | --- | --- |
    | 0.0 | 0.5000 | 0.4602 | 0.4207 | 0.3821 | 0.3446 |
    | 0.5 | 0.3085 | 0.2743 | 0.2420 | 0.2119 | 0.1841 |
    | 1.0 | 0.1587 | 0.1357 | 0.1151 | 0.09680 | 0.08076 |
    | 1.5 | 0.06681 | 0.05480 | 0.04457 | 0.03593 | 0.02872 |
    | 2.0 | 0.02275 | 0.01786 | 0.01390 | 0.01072 | 0.008198 |
  answer: 0.219197
mean:
  params: {rate: 8, mean: 300, sd: 60, threshold: 444, t: 18, life: 125}
  stem: |-
    You are given:

    - A power converter meets voltage surges according to a Poisson process, at a rate of 8 per year.
    - Their peaks are normal with mean 300 V and standard deviation 60 V, independently of one another and of their times.
    - The power converter fails at the first voltage surge whose peak exceeds its limit, and from no other cause.
    - Its limit is 444 V.

    Calculate the expected lifetime of the power converter, in years. The table gives \(P(Z > z)\) for a standard normal \(Z\), where \(z\) is the row's number plus the column's. Interpolate linearly if needed.

    | Row | 0.0 | 0.1 | 0.2 | 0.3 | 0.4 |
    | --- | --- | --- | --- | --- | --- |
    | 0.0 | 0.5000 | 0.4602 | 0.4207 | 0.3821 | 0.3446 |
    | 0.5 | 0.3085 | 0.2743 | 0.2420 | 0.2119 | 0.1841 |
    | 1.0 | 0.1587 | 0.1357 | 0.1151 | 0.09680 | 0.08076 |
    | 1.5 | 0.06681 | 0.05480 | 0.04457 | 0.03593 | 0.02872 |
    | 2.0 | 0.02275 | 0.01786 | 0.01390 | 0.01072 | 0.008198 |
    | 2.5 | 0.006210 | 0.004661 | 0.003467 | 0.002555 | 0.001866 |
  answer: 15.2485
reliability:
  params: {rate: 10, mean: 200, sd: 30, threshold: 254, t: 2, life: 100}
  stem: |-
    You are given:

    - A power converter meets voltage surges according to a Poisson process, at a rate of 10 per year.
    - Their peaks are normal with mean 200 V and standard deviation 30 V, independently of one another and of their times.
    - The power converter fails at the first voltage surge whose peak exceeds its limit, and from no other cause.
    - Its limit is 254 V.

    Calculate the probability that the power converter survives for 2 years. The table gives \(P(Z > z)\) for a standard normal \(Z\), where \(z\) is the row's number plus the column's. Interpolate linearly if needed.

    | Row | 0.0 | 0.1 | 0.2 | 0.3 | 0.4 |
    | --- | --- | --- | --- | --- | --- |
    | 0.0 | 0.5000 | 0.4602 | 0.4207 | 0.3821 | 0.3446 |
    | 0.5 | 0.3085 | 0.2743 | 0.2420 | 0.2119 | 0.1841 |
    | 1.0 | 0.1587 | 0.1357 | 0.1151 | 0.09680 | 0.08076 |
    | 1.5 | 0.06681 | 0.05480 | 0.04457 | 0.03593 | 0.02872 |
    | 2.0 | 0.02275 | 0.01786 | 0.01390 | 0.01072 | 0.008198 |
  answer: 0.487431
threshold-needed:
  params: {rate: 5, mean: 380, threshold: 1150, t: 2, life: 200}
  stem: |-
    You are given:

    - A power converter meets voltage surges according to a Poisson process, at a rate of 5 per year.
    - Their peaks are exponential with mean 380 V, independently of one another and of their times.
    - The power converter fails at the first voltage surge whose peak exceeds its limit, and from no other cause.
    - Its limit is 1,150 V.

    A redesigned power converter is to have an expected lifetime of 200 years. Calculate the limit that it needs, in V.
  answer: 2624.95
