distribution:
  params: {x: {normal: {mean: 0.6, sd: 0.7}}, c: 22, exponent: -0.5, y: 16, level: 0.9}
  stem: |-
    You are given:

    - The lifetime of a component, in years, is \(Y = 22\,e^{-0.5X}\).
    - \(X\), a material index, is normal, with mean 0.6 and standard deviation 0.7.

    Calculate the probability that the component fails within 16 years. The table gives \(P(Z > z)\) for a standard normal \(Z\), where \(z\) is the row's number plus the column's. Interpolate linearly if needed.

    | Row | 0.0 | 0.1 | 0.2 | 0.3 | 0.4 |
    | --- | --- | --- | --- | --- | --- |
    | 0.0 | 0.5000 | 0.4602 | 0.4207 | 0.3821 | 0.3446 |
    | 0.5 | 0.3085 | 0.2743 | 0.2420 | 0.2119 | 0.1841 |
    | 1.0 | 0.1587 | 0.1357 | 0.1151 | 0.09680 | 0.08076 |
    | 1.5 | 0.06681 | 0.05480 | 0.04457 | 0.03593 | 0.02872 |
    | 2.0 | 0.02275 | 0.01786 | 0.01390 | 0.01072 | 0.008198 |
  answer: 0.478976
density:
  params: {x: {exponential: {rate: 1.5}}, c: 6, exponent: 1, y: 13.4, level: 0.9}
  stem: |-
    You are given:

    - The lifetime of a component, in years, is \(Y = 6\,e^{X}\).
    - \(X\), a material index, is exponential, with rate 1.5.

    Calculate the probability density of \(Y\) at \(y = 13.4\).
  answer: 0.0335395
quantile:
  params: {x: {exponential: {rate: 1.5}}, c: 9, power: -0.5, y: 19.6, level: 0.05}
  stem: |-
    You are given:

    - The lifetime of a component, in years, is \(Y = 9\,X^{-0.5}\).
    - \(X\), a material index, is exponential, with rate 1.5.

    Calculate the time, in years, by which 5% of such components have failed.
  answer: 6.36849
hazard:
  params: {x: {exponential: {rate: 2.5}}, c: 3, exponent: 0.5, y: 3.4, level: 0.05}
  stem: |-
    You are given:

    - The lifetime of a component, in years, is \(Y = 3\,e^{0.5X}\).
    - \(X\), a material index, is exponential, with rate 2.5.

    Calculate the hazard rate of the component, per year, at the age of 3.4 years.
  answer: 1.47059
