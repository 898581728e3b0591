index:
  params: {strength: {mean: 155, sd: 26}, load: {mean: 120, sd: 17}, target: 0.001}
  stem: |-
    You are given:

    - The strength of a tie rod is normal, with mean 155 kN and standard deviation 26 kN.
    - The load that it meets is normal, with mean 120 kN and standard deviation 17 kN.
    - The two are independent.
    - The tie rod fails if the load exceeds the strength.

    Let \(M\) be the strength minus the load. Calculate the reliability index, the mean of \(M\) divided by its standard deviation.
  answer: 1.12669
failure:
  params: {strength: {mean: 200, sd: 19}, load: {mean: 160, sd: 18}, target: 0.001}
  stem: |-
    You are given:

    - The strength of a tie rod is normal, with mean 200 kN and standard deviation 19 kN.
    - The load that it meets is normal, with mean 160 kN and standard deviation 18 kN.
    - The two are independent.
    - The tie rod fails if the load exceeds the strength.

    Calculate the probability that the tie rod fails. The table gives \(P(Z > z)\) for a standard normal \(Z\), where \(z\) is the row's number plus the column's. Interpolate linearly if needed.

    | Row | 0.0 | 0.1 | 0.2 | 0.3 | 0.4 |
    | --- | --- | --- | --- | --- | --- |
    | 0.0 | 0.5000 | 0.4602 | 0.4207 | 0.3821 | 0.3446 |
    | 0.5 | 0.3085 | 0.2743 | 0.2420 | 0.2119 | 0.1841 |
    | 1.0 | 0.1587 | 0.1357 | 0.1151 | 0.09680 | 0.08076 |
    | 1.5 | 0.06681 | 0.05480 | 0.04457 | 0.03593 | 0.02872 |
    | 2.0 | 0.02275 | 0.01786 | 0.01390 | 0.01072 | 0.008198 |
  answer: 0.0632164
margin:
  params: {strength: {mean: 285, variance: 440}, load: {mean: 250, variance: 100}, target: 0.01}
  stem: |-
    You are given:

    - The strength of a tie rod is normal, with variance 440 kN².
    - The load that it meets is normal, with variance 100 kN².
    - The two are independent.
    - The tie rod fails if the load exceeds the strength.

    The mean strength can be set freely, with no effect on its standard deviation. Calculate by how much it must exceed the mean load, in kN, for the probability of failure to be 0.01. A standard normal variable exceeds each value with the probability beside it.

    | Probability | Value | Probability | Value |
    | --- | --- | --- | --- |
    | 0.1 | 1.282 | 0.01 | 2.326 |
    | 0.05 | 1.645 | 0.005 | 2.576 |
    | 0.025 | 1.960 | 0.001 | 3.090 |
  answer: 54.0594
strength-spread:
  params: {strength: {mean: 215, sd: 39}, load: {mean: 150, sd: 10}, target: 0.025}
  stem: |-
    You are given:

    - The strength of a tie rod is normal, with mean 215 kN.
    - The load that it meets is normal, with mean 150 kN and standard deviation 10 kN.
    - The two are independent.
    - The tie rod fails if the load exceeds the strength.

    Quality control can set the standard deviation of the strength, with no effect on its mean. Calculate the largest standard deviation of the strength, in kN, for which the probability of failure is at most 0.025. A standard normal variable exceeds each value with the probability beside it.

    | Probability | Value | Probability | Value |
    | --- | --- | --- | --- |
    | 0.1 | 1.282 | 0.01 | 2.326 |
    | 0.05 | 1.645 | 0.005 | 2.576 |
    | 0.025 | 1.960 | 0.001 | 3.090 |
  answer: 31.6203
