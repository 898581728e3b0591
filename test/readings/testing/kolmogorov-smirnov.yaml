statistic:
  params: {x: [49, 61, 104, 161, 188], family: inverse-exponential, scale: 75}
  stem: |-
    You are given:

    - A random sample of 5 claim amounts gives 49, 61, 104, 161, 188.
    - The null hypothesis \(H_0\) is that \(F(x) = e^{-75/x}\) for \(x > 0\).

    Calculate the Kolmogorov–Smirnov statistic.
  answer: 0.328966
decision:
  params: {x: [28, 36, 46, 58, 648], family: exponential, scale: 700}
  stem: |-
    You are given:

    - A random sample of 5 claim amounts gives 28, 36, 46, 58, 648.
    - The null hypothesis \(H_0\) is that \(F(x) = 1 - e^{-x/700}\) for \(x > 0\).

    For this sample size, the Kolmogorov–Smirnov test has these critical values.

    | Level | 10% | 5% | 2.5% | 1% |
    | --- | --- | --- | --- | --- |
    | Critical value | 0.509 | 0.563 | 0.613 | 0.669 |

    Determine the result of the test.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: E
censored:
  params: {x: [35, 36, 52, 59, 113], family: pareto, scale: 65, limit: 55}
  stem: |-
    You are given:

    - A random sample of 5 claim amounts includes 35, 36, 52.
    - The other 2 values are known only to exceed 55.
    - The null hypothesis \(H_0\) is that \(F(x) = 1 - \left(\frac{65}{x + 65}\right)^2\) for \(x > 0\).

    Calculate the Kolmogorov–Smirnov statistic, over the values of \(x\) from 0 to 55.
  answer: 0.5775
