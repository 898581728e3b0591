one-sample:
  params: {scenario: one, x: [69, 57, 68, 60, 65, 65], mean: 61, sides: 1, confidence: 0.95}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and unknown variance.
    - A random sample gives 69, 57, 68, 60, 65, 65.

    Calculate the \(t\) statistic for a test of \(H_0: \mu = 61\).
  answer: 1.58114
decision:
  params: {scenario: one, x: [75, 74, 73, 73, 82, 73], mean: 73, sides: 1, confidence: 0.95}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and unknown variance.
    - A random sample gives 75, 74, 73, 73, 82, 73.

    Determine the result of the \(t\) test of \(H_0: \mu = 73\) against \(H_1: \mu > 73\).
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: A
upper-limit:
  params: {scenario: one, x: [61, 60, 57, 53, 54], mean: 53, sides: 2, confidence: 0.95}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and unknown variance.
    - A random sample gives 61, 60, 57, 53, 54.

    Calculate the upper limit of the two-sided 95% confidence interval for \(\mu\).
  answer: 61.3899
two-sample:
  params: {scenario: two, x: [64, 61, 62, 64, 71, 68], y: [51, 52, 50, 55], confidence: 0.9}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal, with mean \(\mu_1\) for the city office and \(\mu_2\) for the rural office.
    - The two variances are equal but unknown.
    - A random sample for the city office gives 64, 61, 62, 64, 71, 68.
    - An independent random sample for the rural office gives 51, 52, 50, 55.

    Calculate the absolute value of the \(t\) statistic for a test of \(H_0: \mu_1 = \mu_2\).
  answer: 6.14249
difference-limit:
  params: {scenario: two, x: [50, 46, 53, 54, 49, 54], y: [44, 39, 47, 50], confidence: 0.95}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal, with mean \(\mu_1\) for the city office and \(\mu_2\) for the rural office.
    - The two variances are equal but unknown.
    - A random sample for the city office gives 50, 46, 53, 54, 49, 54.
    - An independent random sample for the rural office gives 44, 39, 47, 50.

    Calculate the upper limit of the two-sided 95% confidence interval for \(\mu_1 - \mu_2\).
  answer: 11.7168
paired:
  params: {scenario: paired, before: [77, 69, 63, 82, 49], after: [68, 67, 56, 85, 43]}
  stem: |-
    You are given:

    - The table shows the number of injuries in a year for each depot in a random sample, before and after a safety course.
    - The changes are normal.
    - \(H_0\) is that the mean has not changed, and \(H_1\) is that it has fallen.

    | Depot | 1 | 2 | 3 | 4 | 5 |
    | --- | --- | --- | --- | --- | --- |
    | Before | 77 | 69 | 63 | 82 | 49 |
    | After | 68 | 67 | 56 | 85 | 43 |

    Determine the result of the appropriate \(t\) test.
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: B
from-interval:
  params: {scenario: interval, n: 12, lower: 40.5, upper: 44.7, mean: 39, confidence: 0.9}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean \(\mu\) and unknown variance.
    - From a random sample of 12, the two-sided 90% confidence interval for \(\mu\) runs from 40.5 to 44.7.

    Calculate the \(t\) statistic that the same sample gives for a test of \(H_0: \mu = 39\).
  answer: 3.07866
